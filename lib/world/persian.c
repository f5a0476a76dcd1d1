/*
 * The Persian calendar: six months of 31 days, five of 30, and one of 29 or 30. Its year starts at
 * the equinox, which in the published years is what eight leap years in each 33 give.
 */
#include "world/solar.h"

enum {
    ORIGIN = 227200,
    CYCLE_YEARS = 33,
    CYCLE_DAYS = 33 * 365 + 8,
};

static inline int32_t new_year(int32_t year)
{
    return ORIGIN + (int32_t)(((uint32_t)(year - 1) * CYCLE_DAYS + 29) / CYCLE_YEARS);
}

dc_world_date daycalc_private_persian_date(daycalc_day day)
{
    if (DC_UNLIKELY(day < new_year(DC_PERSIAN_FIRST) || day >= new_year(DC_PERSIAN_LAST + 1))) {
        return (dc_world_date){0};
    }
    const uint32_t parts = (uint32_t)(day - ORIGIN) * CYCLE_YEARS + 3;
    const uint32_t days = parts % CYCLE_DAYS / CYCLE_YEARS;
    const uint32_t months = dc_months_in_solar_days(days);
    return dc_world_date_of(parts / CYCLE_DAYS + 1, months + 1,
                            days - dc_solar_days_before(months) + 1);
}

dc_month daycalc_private_persian_month(int32_t year, int32_t month)
{
    if (DC_UNLIKELY(!dc_between(year, DC_PERSIAN_FIRST, DC_PERSIAN_LAST) ||
                    !dc_between(month, 1, 12))) {
        return (dc_month){0};
    }
    const int32_t first = new_year(year) + (int32_t)dc_solar_days_before((uint32_t)month - 1);
    return (dc_month){first, month < 12 ? 30 + (month <= 6) : new_year(year + 1) - first};
}
