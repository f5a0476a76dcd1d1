/* daycalc/day_count.h. Each basis is a ratio of integers, so its result is rounded only once. */
#include "business/day_count.h"

#include <math.h>

#include "calendar/week.h"

typedef struct {
    int64_t numerator; /* below 2^41 */
    int64_t denominator;
} ratio;

static bool is_february_end(dc_date date)
{
    return date.month == 2 && dc_is_month_end(date);
}

static int64_t days_30_360(dc_date start, dc_date end, int32_t basis)
{
    bool start_is_30 = start.mday >= 30;
    bool end_is_30 = end.mday >= 30;
    if (basis == DAYCALC_BASIS_30_360_BOND || basis == DAYCALC_BASIS_30_360_US) {
        const bool february = basis == DAYCALC_BASIS_30_360_US && is_february_end(start);
        start_is_30 |= february;
        end_is_30 = (end_is_30 && start_is_30) || (february && is_february_end(end));
    } else if (basis != DAYCALC_BASIS_30E_360) {
        start_is_30 |= is_february_end(start);
        end_is_30 |= basis == DAYCALC_BASIS_30E_360_ISDA && is_february_end(end);
    }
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
    default:
        return (ratio){days_30_360(dc_date_of(earlier), dc_date_of(later), basis), 360};
    }
}

static daycalc_status give(daycalc_status status, ratio fraction, double *out)
{
    if (out != NULL) {
        *out = status == DAYCALC_OK ? (double)fraction.numerator / (double)fraction.denominator
                                    : (double)NAN;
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
    /* The denominator is below 2^32 * 2^31. It is never 0: a compiler may divide before it tests. */
    const int64_t year = status == DAYCALC_OK ? ((int64_t)period_end - period_start) * per_year : 1;
    return give(status, (ratio){(int64_t)to - from, year}, out);
}
