/* daycalc/week.h, against a counter that starts each year as the header words it. */
#include "testing.h"

static bool starts_year(int64_t day, int32_t first_month, int32_t min_days)
{
    int32_t inside[2] = {0, 0}; /* days of the month in the week before, and in this one */
    for (int64_t i = 0; i < 14; i++) {
        inside[i / 7] += ref_date_of(day - 7 + i).month == first_month;
    }
    return inside[1] >= min_days && inside[0] < min_days && ref_date_of(day + 6).mday < 14 &&
           ref_date_of(day + 6).month == first_month;
}

static void check_years(int64_t from, int64_t to, int32_t month, int32_t weekday, int32_t min_days)
{
    int64_t year = 0;
    int32_t week = 0;
    for (int64_t day = from - 380; day <= to; day++) {
        if (ref_weekday(day) == weekday && starts_year(day, month, min_days)) {
            daycalc_day none = UNSET;
            EXPECT(day < from || daycalc_from_week((int32_t)year, week + 1, weekday, month, weekday,
                                                   min_days, &none) == DAYCALC_E_WEEK,
                   "day %" PRId64, day);
            year = ref_date_of(day + 6).year;
            week = 0;
        }
        week += ref_weekday(day) == weekday;
        int32_t got[2] = {UNSET, UNSET};
        daycalc_day back = UNSET;
        EXPECT(day < from || (daycalc_to_week((daycalc_day)day, month, weekday, min_days, &got[0],
                                              &got[1]) == DAYCALC_OK &&
                              got[0] == year && got[1] == week &&
                              daycalc_from_week(got[0], week, ref_weekday(day), month, weekday,
                                                min_days, &back) == DAYCALC_OK &&
                              back == day),
               "day %" PRId64 " by %" PRId32 ", %" PRId32 ", %" PRId32, day, month, weekday,
               min_days);
    }
}

START_TEST(every_rule_agrees_with_the_counter)
{
    for (int32_t i = 0; i < 49; i++) {
        const int64_t from = random_between(-200000, 800000);
        check_years(from, from + 2500, _i, i / 7 + 1, i % 7 + 1);
        check_years(DAYCALC_MIN_DAY, DAYCALC_MIN_DAY + 50, _i, i / 7 + 1, i % 7 + 1);
        check_years(DAYCALC_MAX_DAY - 50, DAYCALC_MAX_DAY, _i, i / 7 + 1, i % 7 + 1);
    }
}
END_TEST

START_TEST(the_retail_year_2023_has_53_weeks)
{
    daycalc_day day;
    EXPECT_DAY(daycalc_from_week(2023, 1, DAYCALC_SUNDAY, 2, DAYCALC_SUNDAY, 4, &day), day,
               DAYCALC_OK, ((ref_date){2023, 1, 29}));
    EXPECT_DAY(daycalc_from_week(2023, 53, DAYCALC_SATURDAY, 2, DAYCALC_SUNDAY, 4, &day), day,
               DAYCALC_OK, ((ref_date){2024, 2, 3}));
}
END_TEST

static const struct {
    int32_t periods, weeks[3];
} quarters[] = {{DAYCALC_PERIODS_4_4_5, {4, 4, 5}},
                {DAYCALC_PERIODS_4_5_4, {4, 5, 4}},
                {DAYCALC_PERIODS_5_4_4, {5, 4, 4}}};

START_TEST(periods_have_their_weeks)
{
    int32_t week = 1;
    for (int32_t period = 1; period <= 12; period++) {
        for (int32_t i = 0; i < quarters[_i].weeks[(period - 1) % 3] + (period == 12); i++) {
            ck_assert_int_eq(daycalc_period_of_week(week++, quarters[_i].periods), period);
        }
    }
    ck_assert_int_eq(daycalc_period_of_week(54, quarters[_i].periods), 0);
    ck_assert_int_eq(daycalc_period_of_week(0, quarters[_i].periods), 0);
    ck_assert_int_eq(daycalc_period_of_week(1, 444), 0);
}
END_TEST

START_TEST(the_nearest_weekday_is_found_by_walking)
{
    for (int32_t i = 0; i < 20000; i++) {
        const daycalc_day day = random_day();
        const int32_t weekday = (int32_t)random_between(DAYCALC_MONDAY, DAYCALC_SUNDAY);
        int64_t expected = day;
        while (ref_weekday(expected) != weekday) {
            expected += i % 2 == 0 ? 1 : -1;
        }
        daycalc_day out = UNSET;
        const daycalc_status status =
            (i % 2 == 0 ? daycalc_weekday_on_or_after : daycalc_weekday_on_or_before)(day, weekday,
                                                                                      &out);
        EXPECT(gave_day(status, out, expected), "day %" PRId32, day);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_rule_agrees_with_the_counter, 1, 13);
    tcase_add_test(tests, the_retail_year_2023_has_53_weeks);
    ADD_TABLE(tests, periods_have_their_weeks, quarters);
    tcase_add_test(tests, the_nearest_weekday_is_found_by_walking);
}
