/* daycalc/world.h */
#include "calendar/civil.h"
#include "world/calendars.h"

daycalc_status daycalc_to_calendar(daycalc_day day, int32_t calendar, int32_t *year, int32_t *month,
                                   int32_t *mday)
{
    const daycalc_status status = dc_check(dc_is_calendar(calendar), day);
    const dc_world_date date = dc_date_in(DC_LIKELY(status == DAYCALC_OK) ? calendar : 0, day);
    const bool unknown = status == DAYCALC_OK && date.month == 0;
    return dc_give_date(DC_UNLIKELY(unknown) ? DAYCALC_E_RANGE : status,
                        (dc_date){date.year, date.month, date.mday}, year, month, mday);
}

/* Why a month lacks a day. */
static DC_NOINLINE daycalc_status fault_of(int32_t calendar, int32_t year, int32_t month_length)
{
    const dc_years years = dc_years_of(calendar);
    if (!dc_between(year, years.first, years.last)) {
        return DAYCALC_E_RANGE;
    }
    return month_length == 0 ? DAYCALC_E_MONTH : DAYCALC_E_DAY;
}

daycalc_status daycalc_from_calendar(int32_t calendar, int32_t year, int32_t month, int32_t mday,
                                     daycalc_day *out)
{
    if (DC_UNLIKELY(out == NULL || !dc_is_calendar(calendar))) {
        return dc_fail_day(DAYCALC_E_ARGUMENT, out);
    }
    const dc_month found = dc_month_in(calendar, year, month);
    if (DC_UNLIKELY(!dc_between(mday, 1, found.length))) {
        return dc_fail_day(fault_of(calendar, year, found.length), out);
    }
    return dc_give_day(found.first_day + mday - 1, out);
}

int32_t daycalc_calendar_days_in_month(int32_t calendar, int32_t year, int32_t month)
{
    return dc_is_calendar(calendar) ? dc_month_in(calendar, year, month).length : 0;
}
