/* daycalc/day_count.h. Each basis is a ratio of integers, so its result is rounded only once. */
#include "business/day_count.h"

#include <math.h>

#include "calendar/week.h"

typedef struct {
    int64_t numerator; /* below 2^56 */
    int64_t denominator;
} ratio;

static bool is_february_end(dc_date date)
{
    return date.month == 2 && dc_is_month_end(date);
}

static int64_t days_30_360(dc_date start, dc_date end, int32_t basis)
{
    const uint32_t rules = dc_rules_of_30_360(basis);
    const bool february = (rules & DC_FEBRUARY_START) != 0 && is_february_end(start);
    const bool start_is_30 = start.mday >= 30 || february;
    const bool cuts_31 = (rules & DC_END_ON_31) != 0 ||
                         ((rules & DC_START_AS_GIVEN) != 0 ? start.mday >= 30 : start_is_30);
    const bool cuts_february =
        (rules & DC_FEBRUARY_END) != 0 || ((rules & DC_FEBRUARY_BOTH) != 0 && february);
    const bool end_is_30 = (cuts_31 && end.mday == 31) || (cuts_february && is_february_end(end));
    const int64_t months = 12 * ((int64_t)end.year - start.year) + end.month - start.month;
    return 30 * months + (end_is_30 ? 30 : end.mday) - (start_is_30 ? 30 : start.mday);
}

/* Years since year 0, in units of which both lengths of day are multiples: 1 / (365 * 366). */
static int64_t isda_time(daycalc_day day)
{
    const dc_ordinal date = dc_ordinal_of(day);
    return (int64_t)date.year * 365 * 366 +
           (int64_t)(date.yday - 1) * (dc_is_leap(date.year) ? 365 : 366);
}

/* A count in which 29 February is the same day as the 28th. */
static int64_t no_leap_days(daycalc_day day)
{
    const dc_march march = dc_march_of(day);
    return 365 * (int64_t)march.year + (march.day < 365 ? march.day : 364);
}

static ratio spreadsheet_actual(daycalc_day earlier, daycalc_day later)
{
    const dc_date start = dc_date_of(earlier);
    const dc_date end = dc_date_of(later);
    const int64_t days = (int64_t)later - earlier;
    const int64_t years = (int64_t)end.year - start.year + 1;
    if (years > 2 || (years == 2 && 32 * end.month + end.mday > 32 * start.month + start.mday)) {
        return (ratio){days * years, dc_day_of(end.year + 1, 1, 1) - dc_day_of(start.year, 1, 1)};
    }
    const bool starts_in_time = dc_is_leap(start.year) && (years == 1 || start.month <= 2);
    const bool ends_in_time = dc_is_leap(end.year) && 32 * end.month + end.mday >= 32 * 2 + 29;
    return (ratio){days, 365 + (starts_in_time || ends_in_time)};
}

static ratio fraction_of(daycalc_day earlier, daycalc_day later, int32_t basis)
{
    switch (basis) {
    case DAYCALC_BASIS_ACT_360:
        return (ratio){(int64_t)later - earlier, 360};
    case DAYCALC_BASIS_ACT_365_FIXED:
        return (ratio){(int64_t)later - earlier, 365};
    case DAYCALC_BASIS_ACT_ACT_ISDA:
        return (ratio){isda_time(later) - isda_time(earlier), INT64_C(365) * 366};
    case DAYCALC_BASIS_NL_365:
        return (ratio){no_leap_days(later) - no_leap_days(earlier), 365};
    case DAYCALC_BASIS_YEARFRAC_1:
        return spreadsheet_actual(earlier, later);
    default:
        return (ratio){days_30_360(dc_date_of(earlier), dc_date_of(later), basis), 360};
    }
}

/*
 * A numerator that a double cannot hold has a quotient of 20 to 24 bits, and a divisor of 33 at
 * most.
 */
static double divide(ratio fraction)
{
    const int64_t size = fraction.numerator < 0 ? -fraction.numerator : fraction.numerator;
    if (DC_LIKELY(size <= INT64_C(1) << 53)) {
        return (double)fraction.numerator / (double)fraction.denominator;
    }
    int64_t quotient = size / fraction.denominator;
    int64_t rest = size % fraction.denominator;
    for (size_t i = 0; i < 2; i++) {
        quotient = (quotient << 19) + (rest << 19) / fraction.denominator;
        rest = (rest << 19) % fraction.denominator;
    }
    /* The lowest bit stands for all that was cut off, so the one rounding is still right. */
    quotient |= rest != 0;
    return (double)(fraction.numerator < 0 ? -quotient : quotient) * 0x1p-38;
}

static daycalc_status give(daycalc_status status, ratio fraction, double *out)
{
    if (out != NULL) {
        *out = status == DAYCALC_OK ? divide(fraction) : (double)NAN;
    }
    return status;
}

daycalc_status daycalc_year_fraction(daycalc_day from, daycalc_day to, int32_t basis, double *out)
{
    const daycalc_status status = dc_check_two(out != NULL && dc_is_basis(basis), from, to);
    ratio fraction = {0, 1};
    if (status == DAYCALC_OK && from < to) {
        fraction = fraction_of(from, to, basis);
    } else if (status == DAYCALC_OK && from > to) {
        fraction = fraction_of(to, from, basis);
        fraction.numerator = -fraction.numerator;
    }
    return give(status, fraction, out);
}

daycalc_status daycalc_year_fraction_icma(daycalc_day from, daycalc_day to,
                                          daycalc_day period_start, daycalc_day period_end,
                                          int32_t per_year, double *out)
{
    daycalc_status status = dc_check_two(out != NULL && per_year > 0, from, to);
    if (status == DAYCALC_OK) {
        status = dc_check_two(true, period_start, period_end);
    }
    if (status == DAYCALC_OK &&
        (period_start >= period_end || !dc_between(from, period_start, period_end) ||
         !dc_between(to, period_start, period_end))) {
        status = DAYCALC_E_ARGUMENT;
    }
    /*
     * The denominator is below 2^32 * 2^31. It is never 0: a compiler may divide before it tests.
     */
    const int64_t year = status == DAYCALC_OK ? ((int64_t)period_end - period_start) * per_year : 1;
    return give(status, (ratio){(int64_t)to - from, year}, out);
}
