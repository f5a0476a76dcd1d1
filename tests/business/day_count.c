#include <math.h>

#include "testing.h"

static const struct {
    ref_date from, to;
    int32_t basis;
    double days, of;
} fractions[] = {
    {{2007, 2, 28}, {2007, 3, 31}, DAYCALC_BASIS_30_360_US, 30, 360},
    {{2007, 2, 28}, {2007, 3, 31}, DAYCALC_BASIS_30_360_BOND, 33, 360},
    {{2007, 2, 28}, {2007, 3, 31}, DAYCALC_BASIS_30E_360, 32, 360},
    {{2007, 2, 28}, {2007, 3, 31}, DAYCALC_BASIS_30E_360_ISDA_FINAL, 30, 360},
    {{2007, 2, 28}, {2008, 2, 29}, DAYCALC_BASIS_30_360_US, 360, 360},
    {{2007, 1, 31}, {2007, 2, 28}, DAYCALC_BASIS_30_360_US, 28, 360},
    {{2008, 2, 28}, {2008, 3, 31}, DAYCALC_BASIS_30_360_US, 33, 360},
    {{2007, 1, 30}, {2007, 3, 31}, DAYCALC_BASIS_30_360_BOND, 60, 360},
    {{2020, 2, 5}, {2020, 2, 29}, DAYCALC_BASIS_30E_360_ISDA, 25, 360},
    {{2020, 2, 5}, {2020, 2, 29}, DAYCALC_BASIS_30E_360_ISDA_FINAL, 24, 360},
    {{2020, 2, 29}, {2020, 2, 29}, DAYCALC_BASIS_30E_360_ISDA_FINAL, 0, 360},
    {{2003, 11, 1}, {2004, 5, 1}, DAYCALC_BASIS_ACT_360, 182, 360},
    {{2003, 11, 1}, {2004, 5, 1}, DAYCALC_BASIS_ACT_365_FIXED, 182, 365},
    {{2003, 11, 1}, {2004, 5, 1}, DAYCALC_BASIS_NL_365, 181, 365},
    {{2003, 11, 1}, {2004, 5, 1}, DAYCALC_BASIS_ACT_ACT_ISDA, 61 * 366 + 121 * 365, 365 * 366},
    {{-5879610, 1, 1}, {5879610, 1, 1}, DAYCALC_BASIS_ACT_ACT_ISDA, 11759220, 1},
    {{-5879610, 1, 1}, {5879610, 1, 1}, DAYCALC_BASIS_30E_360, 11759220, 1},
    {{-5879610, 1, 1}, {5879610, 1, 1}, DAYCALC_BASIS_NL_365, 11759220, 1},
    {{2024, 2, 29}, {2025, 2, 28}, DAYCALC_BASIS_30_360_PSA, 358, 360},
    {{2023, 2, 28}, {2023, 3, 31}, DAYCALC_BASIS_30_360_PSA, 30, 360},
    {{2023, 1, 29}, {2023, 3, 31}, DAYCALC_BASIS_30_360_PSA, 62, 360},
    {{2023, 2, 28}, {2023, 2, 28}, DAYCALC_BASIS_30_360_PSA, 0, 360},
    {{2023, 2, 28}, {2023, 3, 31}, DAYCALC_BASIS_YEARFRAC_0, 31, 360},
    {{2024, 2, 29}, {2025, 2, 28}, DAYCALC_BASIS_YEARFRAC_0, 360, 360},
    {{2023, 1, 31}, {2023, 3, 31}, DAYCALC_BASIS_YEARFRAC_0, 60, 360},
    {{2024, 3, 1}, {2024, 12, 31}, DAYCALC_BASIS_YEARFRAC_1, 305, 366},
    {{2024, 3, 1}, {2025, 3, 1}, DAYCALC_BASIS_YEARFRAC_1, 365, 365},
    {{2024, 2, 29}, {2025, 2, 28}, DAYCALC_BASIS_YEARFRAC_1, 365, 366},
    {{2023, 12, 1}, {2024, 2, 28}, DAYCALC_BASIS_YEARFRAC_1, 89, 365},
    {{2023, 12, 1}, {2024, 2, 29}, DAYCALC_BASIS_YEARFRAC_1, 90, 366},
    {{2023, 3, 1}, {2024, 3, 2}, DAYCALC_BASIS_YEARFRAC_1, 367 * 2, 365 + 366},
    /* These years are whole cycles, and the product of their count and the days passes 2^53. */
    {{-5000000, 1, 1}, {4999999, 12, 30}, DAYCALC_BASIS_YEARFRAC_1, 3652424998.0 * 400, 146097},
};

static double fraction(int64_t from, int64_t to, int32_t basis)
{
    double out = NAN;
    EXPECT(daycalc_year_fraction((daycalc_day)from, (daycalc_day)to, basis, &out) == DAYCALC_OK,
           "basis %" PRId32, basis);
    return out;
}

START_TEST(each_basis_follows_its_rule_in_both_directions)
{
    const int64_t earlier = ref_day(fractions[_i].from);
    const int64_t later = ref_day(fractions[_i].to);
    const double expected = fractions[_i].days / fractions[_i].of;
    ck_assert_double_eq(fraction(earlier, later, fractions[_i].basis), expected);
    ck_assert_double_eq(fraction(later, earlier, fractions[_i].basis), -expected);
}
END_TEST

START_TEST(actual_bases_agree_with_a_day_by_day_sum)
{
    for (int32_t i = 0; i < 2000; i++) {
        const int64_t from = random_day();
        int64_t to = from;
        int32_t days_by_leap[2] = {0, 0};
        int32_t no_leap = 0;
        for (int64_t left = random_between(0, 1500); left > 0 && ref_is_day(to + 1); left--) {
            days_by_leap[ref_is_leap(ref_date_of(to).year)]++;
            const ref_date reached = ref_date_of(++to);
            no_leap += reached.month != 2 || reached.mday != 29;
        }
        EXPECT(fabs(fraction(from, to, DAYCALC_BASIS_ACT_ACT_ISDA) -
                    (days_by_leap[0] / 365.0 + days_by_leap[1] / 366.0)) < 1e-14 &&
                   fabs(fraction(from, to, DAYCALC_BASIS_NL_365) - no_leap / 365.0) < 1e-14,
               "from %" PRId64, from);
    }
}
END_TEST

static const struct {
    ref_date from, to;
    int32_t per_year;
    daycalc_status status;
    double expected;
} coupons[] = {
    {{2018, 7, 23}, {2018, 8, 15}, 2, DAYCALC_OK, 23.0 / 362},
    {{2018, 8, 15}, {2018, 7, 23}, 2, DAYCALC_OK, -23.0 / 362},
    {{2018, 2, 15}, {2018, 8, 15}, 2, DAYCALC_OK, 0.5},
    {{2018, 2, 14}, {2018, 8, 15}, 2, DAYCALC_E_ARGUMENT, 0},
    {{2018, 2, 15}, {2018, 8, 16}, 2, DAYCALC_E_ARGUMENT, 0},
    {{2018, 2, 15}, {2018, 8, 15}, 0, DAYCALC_E_ARGUMENT, 0},
};

START_TEST(icma_stays_inside_the_given_period)
{
    const daycalc_day start = (daycalc_day)ref_day((ref_date){2018, 2, 15});
    const daycalc_day end = (daycalc_day)ref_day((ref_date){2018, 8, 15});
    double out = 1;
    ck_assert_int_eq(daycalc_year_fraction_icma((daycalc_day)ref_day(coupons[_i].from),
                                                (daycalc_day)ref_day(coupons[_i].to), start, end,
                                                coupons[_i].per_year, &out),
                     coupons[_i].status);
    ck_assert(coupons[_i].status == DAYCALC_OK ? out == coupons[_i].expected : isnan(out));
    ck_assert_int_eq(daycalc_year_fraction_icma(end, end, end, end, 2, &out), DAYCALC_E_ARGUMENT);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, each_basis_follows_its_rule_in_both_directions, fractions);
    tcase_add_test(tests, actual_bases_agree_with_a_day_by_day_sum);
    ADD_TABLE(tests, icma_stays_inside_the_given_period, coupons);
}
