/**
 * @file day_count.h
 * @brief Financial day counts: the fraction of a year between two days.
 *
 * Equal days give 0, and swapping the two days changes only the sign. In the 30/360 bases every
 * month has 30 days and the year has 360. These bases differ in which days they change to the 30th.
 * Below, the start is the earlier day and the end is the later day.
 */
#ifndef DAYCALC_DAY_COUNT_H
#define DAYCALC_DAY_COUNT_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The day count bases. */
enum daycalc_bases {
    /** The days, divided by 360. */
    DAYCALC_BASIS_ACT_360 = 1,
    /** The days, divided by 365. */
    DAYCALC_BASIS_ACT_365_FIXED = 2,
    /** The days in leap years divided by 366, plus the days in other years divided by 365. */
    DAYCALC_BASIS_ACT_ACT_ISDA = 3,
    /**
     * A start on the 31st becomes the 30th. An end on the 31st becomes the 30th if the start is now
     * the 30th. So 30 March to 31 May is 60 days, and 29 March to 31 May is 62.
     */
    DAYCALC_BASIS_30_360_BOND = 4,
    /**
     * A start on the last day of February becomes the 30th. If the end is also a last day of
     * February, it becomes the 30th too. Then the rules of 30_360_BOND apply.
     */
    DAYCALC_BASIS_30_360_US = 5,
    /** A start or an end on the 31st becomes the 30th. */
    DAYCALC_BASIS_30E_360 = 6,
    /** A start or an end on the last day of any month becomes the 30th. */
    DAYCALC_BASIS_30E_360_ISDA = 7,
    /** As 30E_360_ISDA, for a period that ends at maturity: an end in February is not changed. */
    DAYCALC_BASIS_30E_360_ISDA_FINAL = 8,
    /** The days, less each 29 February after the start and up to the end, divided by 365. */
    DAYCALC_BASIS_NL_365 = 9,
    /**
     * A spreadsheet's DAYS360. A start on the last day of any month becomes the 30th. Then the
     * rules of 30_360_BOND apply. Since 1.1.
     */
    DAYCALC_BASIS_30_360_PSA = 10,
    /**
     * A spreadsheet's YEARFRAC with basis 0. It is as 30_360_US, but an end on the 31st becomes the
     * 30th only if the start was given as the 30th or 31st. Since 1.1.
     */
    DAYCALC_BASIS_YEARFRAC_0 = 11,
    /**
     * A spreadsheet's YEARFRAC with basis 1. A span of up to a year is divided by 366 if it lies in
     * one leap year or holds a 29 February, its ends included, and otherwise by 365. A longer span
     * is divided by the mean length of the calendar years that it touches. Since 1.1.
     */
    DAYCALC_BASIS_YEARFRAC_1 = 12
};

/**
 * Give the fraction of a year between two days.
 *
 * @param from      The start.
 * @param to        The end.
 * @param basis     A `DAYCALC_BASIS_` constant.
 * @param[out] out  The double nearest to the fraction, or NaN on failure.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_year_fraction(daycalc_day from, daycalc_day to, int32_t basis, double *out);

/**
 * Give the fraction of a year between two days by Actual/Actual ICMA.
 *
 * The fraction is days / (days of the coupon period * `per_year`). So 91 days of a half-yearly
 * period of 182 days are 0.25. You must give the coupon period, which is never guessed. For a long
 * stub, call this once for each notional period in it, and add the results.
 *
 * @param from          The start, in the period or at one of its ends.
 * @param to            The end, in the period or at one of its ends.
 * @param period_start  The coupon date that starts the period.
 * @param period_end    The next coupon date.
 * @param per_year      Coupons a year, 1 or more.
 * @param[out] out      The fraction, or NaN on failure.
 * @retval DAYCALC_E_ARGUMENT  A day is outside the period, the period is empty, or `per_year`
 *                             is not positive.
 * @since 1.0
 */
daycalc_status daycalc_year_fraction_icma(daycalc_day from, daycalc_day to,
                                          daycalc_day period_start, daycalc_day period_end,
                                          int32_t per_year, double *out);

#ifdef __cplusplus
}
#endif

#endif
