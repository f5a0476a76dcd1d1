/* Month arithmetic and the periods around a day, for single days. */
#ifndef DAYCALC_CALENDAR_MONTHS_H
#define DAYCALC_CALENDAR_MONTHS_H

#include "calendar/week.h"

enum {
    DC_CYCLE_MONTHS = 12 * DC_CYCLE_YEARS
};

static inline bool dc_is_month_end_rule(int32_t rule)
{
    return dc_between(rule, DAYCALC_MONTH_END_CLAMP, DAYCALC_MONTH_END_KEEP);
}

static inline bool dc_is_period(int32_t unit, int32_t first)
{
    return dc_between(unit, DAYCALC_UNIT_WEEK, DAYCALC_UNIT_YEAR) &&
           dc_between(first, 1, unit == DAYCALC_UNIT_WEEK ? 7 : 12);
}

/* Months since January of the year 0. */
static inline int64_t dc_month_number(dc_date date)
{
    return 12 * (int64_t)date.year + date.month - 1;
}

/* The month that lies some months, below 2^40, after that of a date. */
DC_INLINE dc_month dc_month_after(dc_date date, int64_t months)
{
    /* This bias is larger than the usual one, so the year may be far outside the range of days. */
    const int64_t cycles = INT64_C(1) << 28;
    const uint64_t index = (uint64_t)(dc_month_number(date) + months + cycles * DC_CYCLE_MONTHS);
    const uint64_t year = dc_multiply_high(index, DC_RECIPROCAL(12));
    const int32_t month = (int32_t)(index - 12 * year) + 1;
    return (dc_month){dc_first_of_month(year, month) - cycles * DC_CYCLE_DAYS,
                      dc_days_in_month((int64_t)year, month)};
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

static inline int32_t dc_complete_months(dc_date from, dc_date to)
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
    if (unit == DAYCALC_UNIT_MONTH) {
        return later == 0 ? (int64_t)day - date.mday + 1 : dc_month_after(date, later).first_day;
    }
    const int32_t since_first = date.month + 12 - first;
    return dc_month_after(date, unit == DAYCALC_UNIT_QUARTER ? 3 * later - since_first % 3
                                                             : 12 * later - since_first % 12)
        .first_day;
}

#endif
