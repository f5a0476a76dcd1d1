/* The facts that docs/method.md states, and that the two references agree. */
#include "testing.h"

enum {
    CYCLE_DAYS = 146097
};

START_TEST(month_formula_gives_the_table)
{
    static const int32_t table[] = {0, 31, 61, 92, 122, 153, 184, 214, 245, 275, 306, 337};
    for (int32_t m = 0; m < 12; m++) {
        ck_assert_int_eq(ref_days_before_month(m), table[m]);
    }
}
END_TEST

START_TEST(mean_year_errs_most_in_years_303_and_96)
{
    int64_t errors[400]; /* in ten-thousandths of a day */
    int32_t highest = 0;
    int32_t lowest = 0;
    for (int32_t y = 0; y < 400; y++) {
        errors[y] = INT64_C(3652425) * y - 10000 * ref_days_before_year(y);
        highest = errors[y] > errors[highest] ? y : highest;
        lowest = errors[y] < errors[lowest] ? y : lowest;
    }
    ck_assert_int_eq(highest, 303);
    ck_assert_int_eq(errors[highest], 14775);
    ck_assert_int_eq(lowest, 96);
    ck_assert_int_eq(errors[lowest], -7200);
}
END_TEST

START_TEST(estimate_is_one_too_low_on_351_days_of_a_cycle)
{
    int32_t corrections = 0;
    ref_date date = {0, 3, 1};
    for (int32_t day = 0; day < CYCLE_DAYS; day++, date = ref_next(date)) {
        const int64_t short_by = date.year - (date.month <= 2) - ref_estimate_year(day);
        EXPECT(short_by == 0 || short_by == 1, "day %" PRId32, day);
        corrections += (int32_t)short_by;
    }
    ck_assert_int_eq(corrections, 351);
}
END_TEST

START_TEST(formulas_agree_with_the_counter_on_both_sides_of_zero)
{
    ref_date date = {-800, 3, 1};
    for (int32_t day = -2 * CYCLE_DAYS; day < 2 * CYCLE_DAYS; day++, date = ref_next(date)) {
        EXPECT(ref_day(date) == day && ref_same(ref_date_of(day), date), "day %" PRId32, day);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, month_formula_gives_the_table);
    tcase_add_test(tests, mean_year_errs_most_in_years_303_and_96);
    tcase_add_test(tests, estimate_is_one_too_low_on_351_days_of_a_cycle);
    tcase_add_test(tests, formulas_agree_with_the_counter_on_both_sides_of_zero);
}
