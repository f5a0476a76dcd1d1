#include "testing.h"

enum {
    CLAMP = DAYCALC_MONTH_END_CLAMP,
    REJECT = DAYCALC_MONTH_END_REJECT,
    CARRY = DAYCALC_MONTH_END_CARRY,
    KEEP = DAYCALC_MONTH_END_KEEP,
    ROUNDS = 100000,
};

static const struct {
    ref_date from;
    int32_t years, months;
    int64_t days;
    int32_t rule;
    daycalc_status status;
    ref_date to;
} sums[] = {
    {{2019, 12, 31}, 0, 2, 0, CLAMP, DAYCALC_OK, {2020, 2, 29}},
    {{2019, 12, 31}, 0, 3, 0, CLAMP, DAYCALC_OK, {2020, 3, 31}},
    {{2019, 12, 31}, 0, 4, 0, CLAMP, DAYCALC_OK, {2020, 4, 30}},
    {{2021, 4, 30}, 0, 1, 0, CLAMP, DAYCALC_OK, {2021, 5, 30}},
    {{2021, 4, 30}, 0, 1, 0, KEEP, DAYCALC_OK, {2021, 5, 31}},
    {{2023, 1, 31}, 0, 1, 0, CARRY, DAYCALC_OK, {2023, 3, 3}},
    {{2023, 1, 31}, 0, 1, 0, REJECT, DAYCALC_E_DAY, {0}},
    {{2023, 2, 28}, 1, 0, 0, KEEP, DAYCALC_OK, {2024, 2, 29}},
    {{2020, 2, 29}, 1, 1, 0, CLAMP, DAYCALC_OK, {2021, 3, 29}},
    {{2020, 2, 29}, 1, 1, 0, REJECT, DAYCALC_OK, {2021, 3, 29}},
    /* The years alone leave the range, and the days come back: five million cycles. */
    {{2024, 5, 6}, 2000000000, 0, -730485000000, CLAMP, DAYCALC_OK, {2024, 5, 6}},
    {{2024, 5, 6}, 100000000, -1200000001, 0, CLAMP, DAYCALC_OK, {2024, 4, 6}},
    {{2024, 5, 6}, INT32_MAX, INT32_MAX, INT64_MAX, CLAMP, DAYCALC_E_RANGE, {0}},
    {{2024, 5, 6}, INT32_MIN, INT32_MIN, INT64_MIN, CLAMP, DAYCALC_E_RANGE, {0}},
    {{2024, 5, 6}, 0, 0, 0, KEEP + 1, DAYCALC_E_ARGUMENT, {0}},
};

START_TEST(sums_follow_the_month_end_rule)
{
    daycalc_day out;
    EXPECT_DAY(daycalc_add_ymd((daycalc_day)ref_day(sums[_i].from), sums[_i].years, sums[_i].months,
                               sums[_i].days, sums[_i].rule, &out),
               out, sums[_i].status, sums[_i].to);
}
END_TEST

static bool gave_sum(daycalc_status status, daycalc_day out, daycalc_day day, int64_t months,
                     int64_t days, int32_t rule)
{
    const ref_date from = ref_date_of(day);
    const int64_t index = 12 * from.year + from.month - 1 + months;
    ref_date to = {ref_div(index, 12), (int32_t)ref_mod(index, 12) + 1, from.mday};
    const bool exists = to.mday <= ref_month_length(to);
    if ((!exists && rule != CARRY) || (rule == KEEP && from.mday == ref_month_length(from))) {
        to.mday = ref_month_length(to);
    }
    const int64_t expected = llabs(days / 2) < INT64_C(1) << 60 ? ref_day(to) + days : INT64_MAX;
    if (!exists && rule == REJECT && ref_is_day(expected)) {
        return status == DAYCALC_E_DAY && out == DAYCALC_NO_DAY;
    }
    return gave_day(status, out, expected);
}

START_TEST(sums_agree_with_the_reference_for_any_argument)
{
    for (int32_t i = 0; i < ROUNDS; i++) {
        const daycalc_day day = random_day();
        const int32_t years = random_int32();
        const int32_t months = random_int32();
        const int64_t days = random_int64();
        const int32_t rule = i % 4;
        daycalc_day out = UNSET;
        daycalc_status status = daycalc_add_days(day, days, &out);
        EXPECT(gave_sum(status, out, day, 0, days, CLAMP), "add_days, round %" PRId32, i);
        status = daycalc_add_months(day, months, rule, &out);
        EXPECT(gave_sum(status, out, day, months, 0, rule), "add_months, round %" PRId32, i);
        status = daycalc_add_years(day, years, rule, &out);
        EXPECT(gave_sum(status, out, day, INT64_C(12) * years, 0, rule),
               "add_years, round %" PRId32, i);
        status = daycalc_add_ymd(day, years, months, days, rule, &out);
        EXPECT(gave_sum(status, out, day, INT64_C(12) * years + months, days, rule),
               "add_ymd, round %" PRId32, i);
    }
}
END_TEST

static const struct {
    ref_date from, to;
    int32_t parts[3];
} differences[] = {
    {{2023, 1, 31}, {2023, 2, 28}, {0, 0, 28}},
    {{2023, 1, 31}, {2023, 3, 1}, {0, 1, 1}},
    {{1970, 1, 29}, {1971, 2, 28}, {1, 0, 30}},
    {{2023, 3, 31}, {2023, 2, 28}, {0, -1, 0}},
    {{2020, 2, 29}, {2021, 2, 28}, {0, 11, 30}},
    {{2020, 2, 29}, {2021, 3, 1}, {1, 0, 1}},
    {{-5879611, 8, 22}, {5879610, 9, 9}, {11759221, 0, 18}},
};

START_TEST(a_month_is_complete_when_its_day_is_reached)
{
    int32_t got[3];
    ck_assert_int_eq(daycalc_diff_ymd((daycalc_day)ref_day(differences[_i].from),
                                      (daycalc_day)ref_day(differences[_i].to), &got[0], &got[1],
                                      &got[2]),
                     DAYCALC_OK);
    ck_assert_mem_eq(got, differences[_i].parts, sizeof got);
}
END_TEST

/* Where a date stands among all triples, those that are no date included. */
static int64_t place_of(ref_date date, int64_t months_later)
{
    return (12 * date.year + date.month + months_later) * 32 + date.mday;
}

static void check_difference(daycalc_day from, daycalc_day to)
{
    int32_t years, months, days, all_months, all_years;
    int64_t all_days;
    const daycalc_status status = daycalc_diff_ymd(from, to, &years, &months, &days) |
                                  daycalc_diff_months(from, to, &all_months) |
                                  daycalc_diff_years(from, to, &all_years) |
                                  daycalc_diff_days(from, to, &all_days);
    /* The months do not pass `to`, and one more would. */
    const int64_t sign = to < from ? -1 : 1;
    const int64_t left =
        sign * (place_of(ref_date_of(to), 0) - place_of(ref_date_of(from), all_months));
    daycalc_day back = UNSET;
    EXPECT(status == DAYCALC_OK && left >= 0 && left < 32 && all_days == (int64_t)to - from &&
               all_years == years && all_months == 12 * years + months && sign * years >= 0 &&
               sign * months >= 0 && sign * months < 12 && sign * days >= 0 && sign * days <= 30 &&
               daycalc_add_ymd(from, years, months, days, CLAMP, &back) == DAYCALC_OK && back == to,
           "%" PRId32 " to %" PRId32, from, to);
}

START_TEST(adding_a_difference_gives_the_other_day)
{
    const daycalc_day start = (daycalc_day)ref_day((ref_date){2023, 1, 1});
    for (daycalc_day from = start; from < start + 500; from++) {
        for (daycalc_day to = from - 400; to < from + 400; to++) {
            check_difference(from, to);
        }
    }
    for (int32_t i = 0; i < ROUNDS; i++) {
        const daycalc_day from = random_day();
        check_difference(from, random_day());
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, sums_follow_the_month_end_rule, sums);
    tcase_add_test(tests, sums_agree_with_the_reference_for_any_argument);
    ADD_TABLE(tests, a_month_is_complete_when_its_day_is_reached, differences);
    tcase_add_test(tests, adding_a_difference_gives_the_other_day);
}
