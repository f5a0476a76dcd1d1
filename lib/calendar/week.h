/* Weekdays, days of the year and ISO weeks, for single days. */
#ifndef DAYCALC_CALENDAR_WEEK_H
#define DAYCALC_CALENDAR_WEEK_H

#include "calendar/civil.h"

enum {
    DC_WEEKDAY_OF_0 = 3, /* 0000-03-01 was a Wednesday */
};

typedef struct {
    int32_t year;
    int32_t yday;
} dc_ordinal;

typedef struct {
    int32_t year;
    int32_t week;
} dc_iso_week;

/* Days since the latest given weekday, 0 to 6. The day may be wide by up to 300 years. */
DC_INLINE int32_t dc_days_since(int32_t weekday, int64_t day)
{
    return (int32_t)((uint64_t)(day + DC_BIAS_DAYS + DC_WEEKDAY_OF_0 - weekday) % 7);
}

DC_INLINE int32_t dc_weekday(int64_t day)
{
    return dc_days_since(DAYCALC_MONDAY, day) + 1;
}

DC_INLINE int64_t dc_on_or_before(int32_t weekday, int64_t day)
{
    return day - dc_days_since(weekday, day);
}

DC_INLINE int64_t dc_on_or_after(int32_t weekday, int64_t day)
{
    return dc_on_or_before(weekday, day + 6);
}

DC_INLINE int32_t dc_year_length(int64_t year)
{
    return 365 + dc_is_leap(year);
}

DC_INLINE dc_ordinal dc_ordinal_of(int64_t day)
{
    const dc_march march = dc_march_of(day);
    const int32_t next_year = march.day >= DC_JANUARY_1;
    const int32_t yday = (int32_t)march.day - DC_JANUARY_1 + 1;
    return (dc_ordinal){march.year + next_year,
                        yday + (1 - next_year) * dc_year_length(march.year)};
}

/* A week belongs to the year of its Thursday. */
DC_INLINE dc_iso_week dc_iso_week_of(daycalc_day day)
{
    const dc_ordinal thursday = dc_ordinal_of((int64_t)day + DAYCALC_THURSDAY - dc_weekday(day));
    return (dc_iso_week){thursday.year, (thursday.yday + 6) / 7};
}

DC_INLINE daycalc_status dc_from_ordinal(int64_t year, int32_t yday, daycalc_day *out)
{
    if (!dc_is_year(year)) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    if (!dc_between(yday, 1, dc_year_length(year))) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_give_day(dc_day_of((int32_t)year, 1, yday), out);
}

DC_INLINE daycalc_status dc_from_iso_week(int64_t year, int32_t week, int32_t weekday,
                                          daycalc_day *out)
{
    if (!dc_is_year(year)) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    const int64_t january_1 = dc_day_of((int32_t)year, 1, 1);
    const int64_t thursday = dc_on_or_after(DAYCALC_THURSDAY, january_1) + 7 * ((int64_t)week - 1);
    if (!dc_between(thursday - january_1, 0, dc_year_length(year) - 1)) {
        return dc_fail_day(DAYCALC_E_WEEK, out);
    }
    if (!dc_between(weekday, DAYCALC_MONDAY, DAYCALC_SUNDAY)) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_give_day(thursday + weekday - DAYCALC_THURSDAY, out);
}

#endif
