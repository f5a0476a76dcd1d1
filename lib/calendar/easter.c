/* daycalc/historical.h: Easter, the Sunday after the church's first full moon from 21 March. */
#include "calendar/julian.h"
#include "calendar/week.h"

/*
 * Days from 21 March to that moon. Twelve lunar months are 11 days short of a year, so it comes
 * 19 days later each year, modulo 30, from 5 April at the start of the 19-year cycle.
 */
static int64_t days_to_moon(int64_t year_of_cycle, int64_t correction)
{
    return dc_floor_mod(19 * year_of_cycle + 15 + correction, 30);
}

static int64_t julian_moon(int32_t year)
{
    return dc_julian_day_of(year, 3, 21) + days_to_moon(dc_floor_mod(year, 19), 0);
}

static int64_t gregorian_moon(int32_t year)
{
    const int64_t year_of_cycle = dc_floor_mod(year, 19);
    const int64_t century = dc_floor_div(year, 100);
    const int64_t dropped_leap_days = century - dc_floor_div(century, 4);
    const int64_t lunar_drift = dc_floor_div(8 * century + 13, 25); /* 8 days in 2,500 years */
    const int64_t days = days_to_moon(year_of_cycle, dropped_leap_days - lunar_drift);
    /* The moon is never after 18 April, nor twice on that day in one cycle. */
    const bool moved_back = days == 29 || (days == 28 && year_of_cycle > 10);
    return dc_day_of(year, 3, 21) + days - moved_back;
}

daycalc_status daycalc_easter(int32_t year, int32_t rite, daycalc_day *out)
{
    if (out == NULL || !dc_between(rite, DAYCALC_EASTER_WESTERN, DAYCALC_EASTER_ORTHODOX)) {
        return dc_fail_day(DAYCALC_E_ARGUMENT, out);
    }
    if (!dc_is_year(year)) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    const int64_t moon = rite == DAYCALC_EASTER_WESTERN ? gregorian_moon(year) : julian_moon(year);
    return dc_give_day(dc_on_or_after(DAYCALC_SUNDAY, moon + 1), out);
}
