/*
 * The kernels for month arithmetic. Those that give a day find how far it is from the input,
 * which fits 16 bits and is the same in every cycle, and add that to the input.
 */
#ifndef DAYCALC_ARRAY_VECTOR_MONTHS_H
#define DAYCALC_ARRAY_VECTOR_MONTHS_H

#include "array/vector/block.h"
#include "calendar/months.h"

enum {
    /* A step of some months is never this many days longer or shorter than it is on average. */
    V_MONTH_SLACK = 16,
    V_LONGEST_PERIOD = 366,
};

/* The same day of the month, unchecked, 0 to 12 months and some years later. */
DC_INLINE v_date v_months_after(v_date date, vu16 years, vu16 months)
{
    const vu16 month = date.month + months;
    const vu16 next_year = v_is_less(v_all(12), month);
    return (v_date){date.year + years - next_year, month - (next_year & 12), date.mday};
}

static size_t v_add_months(dc_job *job)
{
    const dc_job call = *job;
    const int64_t cycles = dc_floor_div(call.amount, DC_CYCLE_MONTHS);
    const int32_t months = (int32_t)(call.amount - cycles * DC_CYCLE_MONTHS);
    const int32_t average = months * DC_CYCLE_DAYS / DC_CYCLE_MONTHS; /* the product is < 2^30 */
    const int64_t step = cycles * DC_CYCLE_DAYS + average;
    v_safe safe;
    const size_t end = v_find_safe(call.epoch, step - V_MONTH_SLACK, step + V_MONTH_SLACK, &safe)
                           ? v_whole_blocks(call.count)
                           : 0;
    for (size_t at = 0; at < end; at += V_BLOCK) {
        v_days days;
        if (!v_load_days(call.in[0], at, call.epoch, safe, &days)) {
            daycalc_private_run_elements(job, at, V_BLOCK);
            continue;
        }
        const v_date from = v_date_of(days.day);
        v_date to = v_months_after(from, v_all(months / 12), v_all(months % 12));
        const vu16 length = v_month_length(to.year, to.month);
        vu16 rejected = {0};
        if (call.rule == DAYCALC_MONTH_END_CLAMP) {
            to.mday = v_min(to.mday, length);
        } else if (call.rule == DAYCALC_MONTH_END_KEEP) {
            to.mday =
                v_min(to.mday | (vu16)(from.mday == v_month_length(from.year, from.month)), length);
        } else if (call.rule == DAYCALC_MONTH_END_REJECT) {
            rejected = v_is_less(length, to.mday) & ~v_narrow(days.missing);
        }
        const v_pair deviation = v_widen_signed(v_day_of(to) - days.day.low - v_all(average));
        v_store_except(job, call.out[0], at,
                       v_or_missing(days.missing, v_add(v_plus(days.value, step), deviation)),
                       rejected);
    }
    return end;
}

/* Takes one step towards 0 where the last month is not complete. The signs are masks. */
DC_INLINE vu32 v_complete(vu32 months, vu32 days)
{
    const vi32 short_forward = ((vi32)months > 0) & ((vi32)days < 0);
    const vi32 short_back = ((vi32)months < 0) & ((vi32)days > 0);
    return months + (vu32)short_forward - (vu32)short_back;
}

static size_t v_diff_months(dc_job *job)
{
    const dc_job call = *job;
    v_safe safe;
    const size_t end = v_find_safe(call.epoch, 0, 0, &safe) ? v_whole_blocks(call.count) : 0;
    for (size_t at = 0; at < end; at += V_BLOCK) {
        v_days first;
        v_days second;
        if (!v_load_days(call.in[0], at, call.epoch, safe, &first) ||
            !v_load_days(call.in[1], at, call.epoch, safe, &second)) {
            daycalc_private_run_elements(job, at, V_BLOCK);
            continue;
        }
        const v_date from = v_date_of(first.day);
        const v_date to = v_date_of(second.day);
        const v_pair years =
            v_add(v_subtract(second.years, first.years), v_widen_signed(to.year - from.year));
        const v_pair months = v_add(v_times(years, 12), v_widen_signed(to.month - from.month));
        const v_pair days = v_join((vu16){0}, to.mday - from.mday); /* only the sign counts */
        const v_pair result = {v_complete(months.a, days.a), v_complete(months.b, days.b)};
        v_store_pair(call.out[0], at, v_or_missing(v_or(first.missing, second.missing), result));
    }
    return end;
}

DC_INLINE vu16 v_days_into_period(v_day day, int32_t unit, int32_t first)
{
    if (unit == DAYCALC_UNIT_WEEK) {
        return v_days_since(first, day);
    }
    const v_date date = v_date_of(day);
    if (unit == DAYCALC_UNIT_MONTH) {
        return date.mday - 1;
    }
    const vu16 since_first = date.month + v_all(12 - first);
    const vu16 elapsed =
        unit == DAYCALC_UNIT_QUARTER ? v_remainder(since_first, 3) : v_remainder(since_first, 12);
    /* Going back is going forward by a cycle less those months, which keeps the year positive. */
    v_date start = v_months_after(date, v_all(DC_CYCLE_YEARS - 1), 12 - elapsed);
    start.mday = v_all(1);
    return day.low + v_all(DC_CYCLE_DAYS) - v_day_of(start);
}

static size_t v_start_of(dc_job *job)
{
    const dc_job call = *job;
    v_safe safe;
    const size_t end =
        v_find_safe(call.epoch, -V_LONGEST_PERIOD, 0, &safe) ? v_whole_blocks(call.count) : 0;
    for (size_t at = 0; at < end; at += V_BLOCK) {
        v_days days;
        if (v_load_days(call.in[0], at, call.epoch, safe, &days)) {
            /* A missing value stays so if nothing is taken from it. */
            const v_pair elapsed = v_widen(v_days_into_period(days.day, call.rule, call.amount));
            v_store_pair(call.out[0], at, v_subtract(days.value, v_unless(days.missing, elapsed)));
        } else {
            daycalc_private_run_elements(job, at, V_BLOCK);
        }
    }
    return end;
}

#endif
