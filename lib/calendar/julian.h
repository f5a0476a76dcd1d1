/* Day numbers to and from dates in the Julian calendar. */
#ifndef DAYCALC_CALENDAR_JULIAN_H
#define DAYCALC_CALENDAR_JULIAN_H

#include "calendar/civil.h"

enum {
    DC_JULIAN_ORIGIN = -2 /* the day of Julian 0000-03-01 */
};

/* The wide day of a Julian date in any year, unchecked. */
static inline int64_t dc_julian_day_of(int32_t year, int32_t month, int32_t mday)
{
    const int64_t march_year = (int64_t)year - (month < 3);
    return DC_JULIAN_ORIGIN + dc_floor_div(march_year * DC_OLYMPIAD_DAYS, 4) +
           dc_days_before(month) + mday - 1;
}

/*
 * Splits the days since the start of a year 0 into years, of which every fourth ends in a leap day.
 */
static inline dc_march dc_julian_years_in(int64_t days)
{
    const int64_t bias = (int64_t)DC_BIAS_YEARS / 4 * DC_OLYMPIAD_DAYS;
    return dc_split_julian_years(4 * (uint64_t)(bias + days) + 3);
}

static inline dc_date dc_julian_date_of(daycalc_day day)
{
    return dc_date_of_march(dc_julian_years_in((int64_t)day - DC_JULIAN_ORIGIN));
}

#endif
