/*
 * The Indian national calendar. Its year starts on the 81st day of the Gregorian year that is 78
 * higher, and the first month lacks its 31st day unless that is a leap year.
 */
#include "calendar/civil.h"
#include "world/solar.h"

enum {
    YEARS_BEHIND = 78,
    SECOND_MONTH = 51, /* days from 1 March to 21 April, where the second month always starts */
};

/* Whole cycles, which make any year positive. */
#define BIAS_CYCLES (INT64_C(1) << 23)

/* The first day of a year, if its first month had 31 days. */
static inline int64_t full_start(int64_t year)
{
    return dc_first_of_month((uint64_t)(year + YEARS_BEHIND + BIAS_CYCLES * DC_CYCLE_YEARS), 3) -
           BIAS_CYCLES * DC_CYCLE_DAYS + SECOND_MONTH - 31;
}

static inline bool lacks_a_day(int64_t year, uint32_t months_before)
{
    return months_before == 0 && !dc_is_leap(year + YEARS_BEHIND);
}

dc_world_date daycalc_private_indian_date(daycalc_day day)
{
    const int32_t year = dc_date_of((int64_t)day - 80).year - YEARS_BEHIND;
    const uint32_t days = (uint32_t)(day - full_start(year));
    const uint32_t months = dc_months_in_solar_days(days);
    return dc_world_date_of(year, months + 1,
                            days - dc_solar_days_before(months) + 1 - lacks_a_day(year, months));
}

dc_month daycalc_private_indian_month(int32_t year, int32_t month)
{
    if (DC_UNLIKELY(!dc_between(month, 1, 12))) {
        return (dc_month){0};
    }
    const uint32_t months = (uint32_t)month - 1;
    const bool lacks = lacks_a_day(year, months);
    return (dc_month){full_start(year) + dc_solar_days_before(months) + lacks,
                      30 + (month <= 6) - lacks};
}
