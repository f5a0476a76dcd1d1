/*
 * The Coptic and Ethiopic calendars, which differ only in their first year: twelve months of 30
 * days and one of five, which has six in the year before each multiple of four.
 */
#include "calendar/julian.h"
#include "world/families.h"

enum {
    COPTIC_ORIGIN = 103910, /* Julian 284-08-29 */
    ETHIOPIC_ORIGIN = 3101, /* Julian 8-08-29 */
};

/* The first day of the year 0, from which the leap day is last in each four years. */
static inline int32_t year_zero(bool ethiopic)
{
    return (ethiopic ? ETHIOPIC_ORIGIN : COPTIC_ORIGIN) - 365;
}

dc_world_date daycalc_private_coptic_date(daycalc_day day, bool ethiopic)
{
    const dc_march split = dc_julian_years_in((int64_t)day - year_zero(ethiopic));
    return dc_world_date_of(split.year, split.day / 30 + 1, split.day % 30 + 1);
}

dc_month daycalc_private_coptic_month(int32_t year, int32_t month, bool ethiopic)
{
    if (DC_UNLIKELY(!dc_between(month, 1, 13))) {
        return (dc_month){0};
    }
    return (dc_month){year_zero(ethiopic) + dc_floor_div((int64_t)year * DC_OLYMPIAD_DAYS, 4) +
                          INT64_C(30) * (month - 1),
                      month < 13 ? 30 : 5 + ((uint32_t)year % 4 == 3)};
}
