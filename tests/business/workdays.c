#include "testing.h"

enum {
    WEEKDAYS = 31,
    FROM = DAYCALC_INCLUDE_FROM,
    BOTH = DAYCALC_INCLUDE_FROM | DAYCALC_INCLUDE_TO,
};

static daycalc_workdays *calendar;

static daycalc_day day_of(ref_date date)
{
    return (daycalc_day)ref_day(date);
}

static void set_up(void)
{
    /* A Saturday that is worked, a Wednesday that is not, and a Sunday in both lists. */
    const daycalc_day holidays[] = {day_of((ref_date){2025, 1, 29}),
                                    day_of((ref_date){2025, 1, 26}),
                                    day_of((ref_date){2025, 1, 29})};
    const daycalc_day extra[] = {day_of((ref_date){2025, 2, 8}), day_of((ref_date){2025, 1, 26})};
    ck_assert_int_eq(
        daycalc_workdays_new(WEEKDAYS, holidays, COUNT(holidays), extra, COUNT(extra), &calendar),
        DAYCALC_OK);
}

static void tear_down(void)
{
    daycalc_workdays_free(calendar);
}

static const struct {
    ref_date from;
    int64_t n;
    int32_t roll;
    daycalc_status status;
    ref_date to;
} moves[] = {
    {{2024, 10, 12}, 1, DAYCALC_ROLL_NONE, DAYCALC_OK, {2024, 10, 14}},
    {{2024, 10, 12}, 1, DAYCALC_ROLL_FOLLOWING, DAYCALC_OK, {2024, 10, 15}},
    {{2024, 10, 12}, 0, DAYCALC_ROLL_NONE, DAYCALC_OK, {2024, 10, 12}},
    {{2024, 10, 12}, 1, DAYCALC_ROLL_REJECT, DAYCALC_E_NOT_WORKDAY, {0}},
    {{2024, 11, 30}, 0, DAYCALC_ROLL_MODIFIED_FOLLOWING, DAYCALC_OK, {2024, 11, 29}},
    {{2024, 12, 1}, 0, DAYCALC_ROLL_MODIFIED_PRECEDING, DAYCALC_OK, {2024, 12, 2}},
    {{2025, 1, 24}, 3, DAYCALC_ROLL_REJECT, DAYCALC_OK, {2025, 1, 30}},
    {{2025, 2, 7}, 1, DAYCALC_ROLL_NONE, DAYCALC_OK, {2025, 2, 8}},
    /* A cycle has 20,871 weeks. */
    {{2026, 1, 5}, INT64_C(104355) * 10000, DAYCALC_ROLL_NONE, DAYCALC_OK, {4002026, 1, 5}},
    {{2026, 1, 5}, INT64_MAX, DAYCALC_ROLL_NONE, DAYCALC_E_RANGE, {0}},
    {{2026, 1, 5}, INT64_MIN, DAYCALC_ROLL_FOLLOWING, DAYCALC_E_RANGE, {0}},
};

START_TEST(days_roll_and_then_move)
{
    daycalc_day out;
    EXPECT_DAY(
        daycalc_workdays_add(calendar, day_of(moves[_i].from), moves[_i].n, moves[_i].roll, &out),
        out, moves[_i].status, moves[_i].to);
}
END_TEST

static const struct {
    ref_date from, to;
    int32_t include;
    int64_t count;
} counts[] = {
    {{2000, 1, 1}, {1999, 12, 30}, FROM, -1},
    {{2024, 10, 14}, {2024, 10, 14}, BOTH, 1},
    {{2024, 10, 14}, {2024, 10, 14}, FROM, 0},
    {{2023, 1, 1}, {2023, 1, 31}, FROM, 21},
    {{2023, 1, 1}, {2023, 1, 31}, BOTH, 22},
    {{-5800000, 1, 1}, {5800000, 1, 1}, FROM, INT64_C(104355) * 29000},
};

START_TEST(counts_include_the_ends_that_are_named)
{
    int64_t count = UNSET;
    ck_assert_int_eq(daycalc_workdays_count(calendar, day_of(counts[_i].from),
                                            day_of(counts[_i].to), counts[_i].include, &count),
                     DAYCALC_OK);
    ck_assert_int_eq(count, counts[_i].count);
}
END_TEST

START_TEST(a_week_without_rest_counts_every_day)
{
    daycalc_workdays *always = NULL;
    int64_t count = 0;
    daycalc_day out = UNSET;
    ck_assert_int_eq(daycalc_workdays_new(127, NULL, 0, NULL, 0, &always), DAYCALC_OK);
    ck_assert_int_eq(daycalc_workdays_count(always, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY, BOTH, &count),
                     DAYCALC_OK);
    ck_assert_int_eq(count, 4294967295);
    ck_assert_int_eq(
        daycalc_workdays_add(always, DAYCALC_MAX_DAY, 1 - count, DAYCALC_ROLL_NONE, &out),
        DAYCALC_OK);
    ck_assert_int_eq(out, DAYCALC_MIN_DAY);
    ck_assert_int_eq(daycalc_workdays_contains(always, DAYCALC_NO_DAY), 0);
    daycalc_workdays_free(always);
}
END_TEST

START_TEST(a_bad_calendar_is_refused)
{
    const daycalc_day days[] = {5, DAYCALC_NO_DAY};
    daycalc_workdays *bad = calendar;
    ck_assert_int_eq(daycalc_workdays_new(0, NULL, 0, days, 1, &bad), DAYCALC_E_ARGUMENT);
    ck_assert_ptr_null(bad);
    ck_assert_int_eq(daycalc_workdays_new(128 + WEEKDAYS, NULL, 0, NULL, 0, &bad),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_workdays_new(WEEKDAYS, days, 2, NULL, 0, &bad), DAYCALC_E_MISSING);
    ck_assert_int_eq(daycalc_workdays_new(WEEKDAYS, NULL, 0, days, 2, &bad), DAYCALC_E_MISSING);
    ck_assert_int_eq(daycalc_workdays_new(WEEKDAYS, days, 1, days, SIZE_MAX, &bad),
                     DAYCALC_E_MEMORY);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    ADD_TABLE(tests, days_roll_and_then_move, moves);
    ADD_TABLE(tests, counts_include_the_ends_that_are_named, counts);
    tcase_add_test(tests, a_week_without_rest_counts_every_day);
    tcase_add_test(tests, a_bad_calendar_is_refused);
}
