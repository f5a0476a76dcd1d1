/* Month arithmetic and the periods around a day, for single days. */
#ifndef DAYCALC_CALENDAR_MONTHS_H
#define DAYCALC_CALENDAR_MONTHS_H

#include "calendar/floor.h"
#include "calendar/week.h"

enum {
    DC_CYCLE_MONTHS = 12 * DC_CYCLE_YEARS
};

DC_INLINE bool dc_is_month_end_rule(int32_t rule)
{
    return dc_between(rule, DAYCALC_MONTH_END_CLAMP, DAYCALC_MONTH_END_KEEP);
}

DC_INLINE bool dc_is_period(int32_t unit, int32_t first)
{
    return dc_between(unit, DAYCALC_UNIT_WEEK, DAYCALC_UNIT_YEAR) &&
           dc_between(first, 1, unit == DAYCALC_UNIT_WEEK ? 7 : 12);
}

/* For any unit but the week. */
DC_INLINE int32_t dc_months_in(int32_t unit)
{
    if (unit == DAYCALC_UNIT_MONTH) {
        return 1;
    }
    return unit == DAYCALC_UNIT_QUARTER ? 3 : 12;
}

typedef struct {
    int64_t first_day; /* wide */
    int32_t length;
} dc_month;

/* The month that lies some months, below 2^40, after that of a date. */
DC_INLINE dc_month dc_month_after(dc_date date, int64_t months)
{
    const int64_t index = 12 * (int64_t)date.year + date.month - 1 + months;
    /* Whole cycles are taken out, so that the year may be far outside the range of days. */
    const int64_t cycles = dc_floor_div(index, DC_CYCLE_MONTHS);
    const uint32_t rest = (uint32_t)(index - cycles * DC_CYCLE_MONTHS);
    const int32_t year = (int32_t)(rest / 12);
    const int32_t month = (int32_t)(rest % 12) + 1;
    return (dc_month){cycles * DC_CYCLE_DAYS + dc_day_of(year, month, 1),
                      dc_month_length(month, dc_is_leap(year))};
}

DC_INLINE daycalc_status dc_add_months_and_days(daycalc_day day, int64_t months, int64_t days,
                                                int32_t rule, daycalc_day *out)
{
    const dc_date date = dc_date_of(day);
    const dc_month target = dc_month_after(date, months);
    int32_t mday = date.mday;
    if (rule != DAYCALC_MONTH_END_CARRY && mday > target.length) {
        mday = target.length;
    }
    if (rule == DAYCALC_MONTH_END_KEEP && dc_is_month_end(date)) {
        mday = target.length;
    }
    int64_t result = 0;
    if (__builtin_add_overflow(target.first_day + mday - 1, days, &result)) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    if (rule == DAYCALC_MONTH_END_REJECT && mday != date.mday && dc_is_day(result)) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_give_day(result, out);
}

DC_INLINE int32_t dc_complete_months(dc_date from, dc_date to)
{
    const int32_t months = 12 * (to.year - from.year) + to.month - from.month; /* < 2^28 */
    return months - ((months > 0) & (to.mday < from.mday)) + ((months < 0) & (to.mday > from.mday));
}

/* The wide first day of the period that holds a day, or of one some periods later. */
DC_INLINE int64_t dc_period_start(daycalc_day day, int32_t unit, int32_t first, int64_t later)
{
    if (unit == DAYCALC_UNIT_WEEK) {
        return dc_on_or_before(first, day) + 7 * later;
    }
    const dc_date date = dc_date_of(day);
    const int32_t length = dc_months_in(unit);
    const int32_t elapsed = (date.month + 12 - first) % length;
    return dc_month_after(date, later * length - elapsed).first_day;
}

#endif
