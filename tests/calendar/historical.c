#include "testing.h"

/* Julian 1582-10-05 is Gregorian 1582-10-15, and Julian dates repeat every 1,461 days. */
static int64_t julian_october_5(int32_t fours_of_years)
{
    return ref_day((ref_date){1582, 10, 15}) + INT64_C(1461) * fours_of_years;
}

/* The first and the last walk cross an end of the range. */
static const int32_t walks[] = {-1470300, -450, -50, 1469450};

START_TEST(julian_dates_agree_with_a_day_by_day_count)
{
    ref_date date = {1582 + 4 * (int64_t)walks[_i], 10, 5};
    for (int64_t day = julian_october_5(walks[_i]); day < julian_october_5(walks[_i] + 100);
         day++) {
        daycalc_day out = UNSET;
        int32_t got[3];
        const daycalc_status status =
            daycalc_from_julian((int32_t)date.year, date.month, date.mday, &out);
        EXPECT(gave_day(status, out, day), "day %" PRId64, day);
        EXPECT(status != DAYCALC_OK ||
                   (daycalc_to_julian(out, &got[0], &got[1], &got[2]) == DAYCALC_OK &&
                    ref_same((ref_date){got[0], got[1], got[2]}, date)),
               "day %" PRId64, day);
        date = ref_turn_page(date, date.year % 4 == 0);
    }
}
END_TEST

static const struct {
    ref_date julian;
    daycalc_status status;
    ref_date gregorian;
} julian_dates[] = {
    {{1000, 2, 29}, DAYCALC_OK, {1000, 3, 6}}, {{-1975, 11, 7}, DAYCALC_OK, {-1975, 10, 21}},
    {{1001, 2, 29}, DAYCALC_E_DAY, {0}},       {{1001, 2, 0}, DAYCALC_E_DAY, {0}},
    {{1001, 13, 1}, DAYCALC_E_MONTH, {0}},     {{INT32_MIN, 1, 1}, DAYCALC_E_RANGE, {0}},
};

START_TEST(julian_dates_are_converted_or_refused)
{
    const ref_date date = julian_dates[_i].julian;
    daycalc_day day;
    EXPECT_DAY(daycalc_from_julian((int32_t)date.year, date.month, date.mday, &day), day,
               julian_dates[_i].status, julian_dates[_i].gregorian);
}
END_TEST

static const struct {
    daycalc_day reform;
    ref_date last_julian, first_gregorian;
} reforms[] = {
    {DAYCALC_REFORM_ROME, {1582, 10, 4}, {1582, 10, 15}},
    {DAYCALC_REFORM_BRITAIN, {1752, 9, 2}, {1752, 9, 14}},
    {DAYCALC_REFORM_RUSSIA, {1918, 1, 31}, {1918, 2, 14}},
    {DAYCALC_REFORM_GREECE, {1923, 2, 15}, {1923, 3, 1}},
    {620912, {1700, 2, 18}, {1700, 3, 1}}, /* Denmark, which skipped a Julian leap day */
    {73048, {200, 2, 29}, {200, 3, 1}},    /* the earliest, which skips nothing */
};

static void check_historical(daycalc_day day, daycalc_day reform, ref_date date)
{
    int32_t got[3];
    daycalc_day back = UNSET;
    EXPECT(daycalc_to_historical(day, reform, &got[0], &got[1], &got[2]) == DAYCALC_OK &&
               ref_same((ref_date){got[0], got[1], got[2]}, date) &&
               daycalc_from_historical(got[0], got[1], got[2], reform, &back) == DAYCALC_OK &&
               back == day,
           "day %" PRId32, day);
}

START_TEST(a_reform_skips_dates_but_no_day)
{
    const daycalc_day reform = reforms[_i].reform;
    ref_date date = reforms[_i].last_julian;
    ck_assert_int_eq(reform, ref_day(reforms[_i].first_gregorian));
    date.year -= 200;
    for (daycalc_day day = reform - 1 - 50 * 1461; day < reform; day++) {
        check_historical(day, reform, date);
        date = ref_turn_page(date, date.year % 4 == 0);
    }
    daycalc_day out;
    for (; !ref_same(date, reforms[_i].first_gregorian);
         date = ref_turn_page(date, date.year % 4 == 0)) {
        EXPECT_DAY(daycalc_from_historical((int32_t)date.year, date.month, date.mday, reform, &out),
                   out, DAYCALC_E_DAY, date);
    }
    for (daycalc_day day = reform; day < reform + 50 * 1461; day++, date = ref_next(date)) {
        check_historical(day, reform, date);
    }
    EXPECT_DAY(daycalc_from_historical(2100, 2, 29, reform, &out), out, DAYCALC_E_DAY, date);
}
END_TEST

START_TEST(a_reform_that_would_repeat_dates_is_refused)
{
    const daycalc_day reform = (daycalc_day)ref_day((ref_date){200, 2, 28});
    daycalc_day day;
    int32_t year = UNSET;
    EXPECT_DAY(daycalc_from_historical(2000, 1, 1, reform, &day), day, DAYCALC_E_ARGUMENT,
               (ref_date){0});
    ck_assert_int_eq(daycalc_to_historical(0, reform, &year, NULL, NULL), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(year, 0);
}
END_TEST

START_TEST(any_day_survives_any_reform)
{
    for (int32_t i = 0; i < 100000; i++) {
        const daycalc_day day = random_day();
        const daycalc_day reform =
            i % 2 == 0 ? DAYCALC_MAX_DAY : (daycalc_day)random_between(73048, 900000);
        int32_t got[3];
        daycalc_day back = UNSET;
        EXPECT(daycalc_to_historical(day, reform, &got[0], &got[1], &got[2]) == DAYCALC_OK &&
                   daycalc_from_historical(got[0], got[1], got[2], reform, &back) == DAYCALC_OK &&
                   back == day,
               "day %" PRId32, day);
    }
}
END_TEST

static const struct {
    int32_t rite;
    ref_date date;
} easters[] = {
    {DAYCALC_EASTER_WESTERN, {2024, 3, 31}},  {DAYCALC_EASTER_WESTERN, {1818, 3, 22}},
    {DAYCALC_EASTER_WESTERN, {2038, 4, 25}},  {DAYCALC_EASTER_WESTERN, {1954, 4, 18}},
    {DAYCALC_EASTER_WESTERN, {1981, 4, 19}},  {DAYCALC_EASTER_ORTHODOX, {2024, 5, 5}},
    {DAYCALC_EASTER_ORTHODOX, {2025, 4, 20}},
};

START_TEST(easter_falls_on_its_known_days)
{
    daycalc_day day;
    EXPECT_DAY(daycalc_easter((int32_t)easters[_i].date.year, easters[_i].rite, &day), day,
               DAYCALC_OK, easters[_i].date);
}
END_TEST

/* The dates repeat after 5,700,000 years, and after 532: so early years match later ones. */
START_TEST(easter_repeats_with_its_cycle)
{
    static const int32_t years[] = {5700000, 532 * 10000};
    static const int64_t days[] = {INT64_C(5700000) / 400 * 146097,
                                   INT64_C(532) * 10000 / 4 * 1461};
    for (int32_t i = 0; i < 50000; i++) {
        const int32_t rite = i % 2;
        const int32_t year = (int32_t)random_between(-179000, 5879000);
        daycalc_day late = UNSET;
        daycalc_day early = UNSET;
        EXPECT(daycalc_easter(year, rite, &late) == DAYCALC_OK &&
                   daycalc_easter(year - years[rite], rite, &early) == DAYCALC_OK &&
                   (int64_t)late - early == days[rite] && ref_weekday(late) == 7,
               "year %" PRId32, year);
    }
    daycalc_day day;
    EXPECT_DAY(daycalc_easter(-5879611, DAYCALC_EASTER_WESTERN, &day), day, DAYCALC_E_RANGE,
               (ref_date){0});
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, julian_dates_agree_with_a_day_by_day_count, walks);
    ADD_TABLE(tests, julian_dates_are_converted_or_refused, julian_dates);
    ADD_TABLE(tests, a_reform_skips_dates_but_no_day, reforms);
    tcase_add_test(tests, a_reform_that_would_repeat_dates_is_refused);
    tcase_add_test(tests, any_day_survives_any_reform);
    ADD_TABLE(tests, easter_falls_on_its_known_days, easters);
    tcase_add_test(tests, easter_repeats_with_its_cycle);
}
