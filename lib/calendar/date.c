/* daycalc/date.h */
#include "calendar/week.h"

daycalc_status daycalc_from_ymd(int32_t year, int32_t month, int32_t mday, daycalc_day *out)
{
    return DC_LIKELY(out != NULL) ? dc_from_ymd(year, month, mday, out) : DAYCALC_E_ARGUMENT;
}

daycalc_status daycalc_to_ymd(daycalc_day day, int32_t *year, int32_t *month, int32_t *mday)
{
    if (DC_UNLIKELY(day == DAYCALC_NO_DAY)) {
        return dc_give_date(DAYCALC_E_MISSING, (dc_date){0}, year, month, mday);
    }
    return dc_give_date(DAYCALC_OK, dc_date_of(day), year, month, mday);
}

daycalc_status daycalc_from_ordinal(int32_t year, int32_t yday, daycalc_day *out)
{
    return out != NULL ? dc_from_ordinal(year, yday, out) : DAYCALC_E_ARGUMENT;
}

daycalc_status daycalc_to_ordinal(daycalc_day day, int32_t *year, int32_t *yday)
{
    const daycalc_status status = dc_check(true, day);
    const dc_ordinal ordinal = status == DAYCALC_OK ? dc_ordinal_of(day) : (dc_ordinal){0};
    dc_put(year, ordinal.year);
    dc_put(yday, ordinal.yday);
    return status;
}

daycalc_status daycalc_from_iso_week(int32_t iso_year, int32_t week, int32_t weekday,
                                     daycalc_day *out)
{
    return out != NULL ? dc_from_iso_week(iso_year, week, weekday, out) : DAYCALC_E_ARGUMENT;
}

daycalc_status daycalc_to_iso_week(daycalc_day day, int32_t *iso_year, int32_t *week,
                                   int32_t *weekday)
{
    const daycalc_status status = dc_check(true, day);
    const dc_year_week iso = status == DAYCALC_OK ? dc_iso_week_of(day) : (dc_year_week){0};
    dc_put(iso_year, iso.year);
    dc_put(week, iso.week);
    dc_put(weekday, daycalc_weekday(day));
    return status;
}

int32_t daycalc_weekday(daycalc_day day)
{
    return day != DAYCALC_NO_DAY ? dc_weekday(day) : 0;
}

int32_t daycalc_is_leap_year(int32_t year)
{
    return dc_is_leap(year);
}

int32_t daycalc_days_in_month(int32_t year, int32_t month)
{
    return dc_between(month, 1, 12) ? dc_days_in_month(year, month) : 0;
}
