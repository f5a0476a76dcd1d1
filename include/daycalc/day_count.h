/**
 * @file day_count.h
 * @brief Financial day counts: the fraction of a year between two days.
 *
 * Equal days give 0, and reversed days the negative. In the 30/360 bases every month has 30
 * days and the year 360; they differ in when a day of the month is taken as the 30th.
 */
#ifndef DAYCALC_DAY_COUNT_H
#define DAYCALC_DAY_COUNT_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The day count bases. */
enum daycalc_bases {
    /** Actual days over 360. */
    DAYCALC_BASIS_ACT_360 = 1,
    /** Actual days over 365. */
    DAYCALC_BASIS_ACT_365_FIXED = 2,
    /** Days in leap years over 366, plus days in other years over 365. */
    DAYCALC_BASIS_ACT_ACT_ISDA = 3,
    /** A start on the 31st is the 30th. An end on the 31st is too, if the start now is. */
    DAYCALC_BASIS_30_360_BOND = 4,
    /** First, a start on February's last day is the 30th, and then so is such an end; then Bond. */
    DAYCALC_BASIS_30_360_US = 5,
    /** Any 31st is the 30th. */
    DAYCALC_BASIS_30E_360 = 6,
    /** Any last day of a month is the 30th. */
    DAYCALC_BASIS_30E_360_ISDA = 7,
    /** The same where the later day is the maturity: in February, that day stays. */
    DAYCALC_BASIS_30E_360_ISDA_FINAL = 8,
    /** Actual days, less each 29 February after the start and up to the end, over 365. */
    DAYCALC_BASIS_NL_365 = 9,
    /** DAYS360: a start on any month's last day is the 30th. Then as Bond. Since 1.1. */
    DAYCALC_BASIS_30_360_PSA = 10,
    /** As US, but an end on the 31st is tested against the start's day as given. Since 1.1. */
    DAYCALC_BASIS_YEARFRAC_0 = 11,
    /**
     * Up to a year, actual days over 366 if both days are in one leap year or the span, with its
     * ends, holds a 29 February, and else over 365. Beyond, over the mean length of the calendar
     * years that it touches. Since 1.1.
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
 * It is the days between them, over the days of the coupon period times the coupons a year. The
 * period is never guessed. For a long stub, add the results for each notional period in it.
 *
 * @param from          The start, in the period or at one of its ends.
 * @param to            The end, likewise.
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
