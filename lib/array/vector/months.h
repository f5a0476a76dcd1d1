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

static size_t v_add_months(dc_job *job, size_t at)
{
    const dc_job call = *job;
    const int64_t cycles = dc_floor_div(call.amount, DC_CYCLE_MONTHS);
    const int32_t months = (int32_t)(call.amount - cycles * DC_CYCLE_MONTHS);
    const int32_t shortest =
        months * DC_CYCLE_DAYS / DC_CYCLE_MONTHS - V_MONTH_SLACK; /* 4800 * 146097 < 2^30 */
    const int64_t step = cycles * DC_CYCLE_DAYS + shortest;
    for (v_reader in = v_open(&call, 0, at, step, step + V_MONTH_SLACK + V_MONTH_SLACK);
         at < in.end; at += V_BLOCK) {
        const v_day day = v_take(&in, at).day;
        const v_date from = v_date_of(day);
        v_date to = v_months_after(from, v_all(months / 12), v_all(months % 12));
        const vu16 length = v_month_length(to.year, to.month);
        if (call.rule == DAYCALC_MONTH_END_CLAMP) {
            to.mday = v_min(to.mday, length);
        } else if (call.rule == DAYCALC_MONTH_END_KEEP) {
            to.mday =
                v_min(to.mday | (vu16)(from.mday == v_month_length(from.year, from.month)), length);
        }
        const v_pair value = v_load_pair(in.array, at);
        const v_flags missing = v_equals(value, V_MISSING);
        const v_pair result = v_or_missing(
            missing, v_add(v_plus(value, step), v_widen(v_day_of(to) - day.low - v_all(shortest))));
        if (DC_UNLIKELY(call.rule == DAYCALC_MONTH_END_REJECT) &&
            v_any(v_is_less(length, to.mday))) {
            v_store_except(job, at, result, v_is_less(length, to.mday));
        } else {
            v_store_pair(call.out[0], at, result);
        }
    }
    return at;
}

static size_t v_diff_months(dc_job *job, size_t at)
{
    const dc_job call = *job;
    v_reader starts = v_open(&call, 0, at, 0, 0);
    for (v_reader ends = v_open(&call, 1, at, 0, 0); at < starts.end && at < ends.end;
         at += V_BLOCK) {
        const v_days first = v_take(&starts, at);
        const v_days second = v_take(&ends, at);
        const v_date from = v_march_date_of(first.day);
        const v_date to = v_march_date_of(second.day);
        const vu16 days = to.mday - from.mday;
        const v_pair floor = v_add(
            v_multiply_add(to.year - from.year, 12, to.month - from.month + v_is_negative(days)),
            v_multiply_add(second.cycles - first.cycles, DC_CYCLE_MONTHS, (vu16){0}));
        /* Complete months round towards 0: below it, up by one where days are left over. */
        const v_pair left_over = v_widen(v_min(days, v_all(1)));
        const v_pair result = {floor.a + (floor.a >> 31 & left_over.a),
                               floor.b + (floor.b >> 31 & left_over.b)};
        v_store_pair(
            call.out[0], at,
            v_or_missing(v_either(v_missing_at(starts.array, at), v_missing_at(ends.array, at)),
                         result));
    }
    return at;
}

DC_INLINE vu16 v_days_into_period(v_day day, int32_t unit, int32_t first)
{
    if (unit == DAYCALC_UNIT_WEEK) {
        return v_days_since(first, day);
    }
    if (unit == DAYCALC_UNIT_MONTH) {
        return v_march_date_of(day).mday;
    }
    const v_date date = v_date_of(day);
    const vu16 elapsed =
        v_remainder(date.month + v_all(12 - first), unit == DAYCALC_UNIT_QUARTER ? 3 : 12);
    v_date start = v_months_after(date, v_all(-1), 12 - elapsed);
    start.mday = v_all(1);
    return day.low - v_day_of(start);
}

DC_INLINE size_t v_start_of_unit(const dc_job *job, size_t at, int32_t unit)
{
    const dc_job call = *job;
    for (v_reader in = v_open(&call, 0, at, -V_LONGEST_PERIOD, 0); at < in.end; at += V_BLOCK) {
        const v_pair elapsed = v_widen(v_days_into_period(v_take(&in, at).day, unit, call.amount));
        const v_pair value = v_load_pair(in.array, at);
        const v_pair start = v_subtract(value, elapsed);
        /* The window starts a month, so for that unit nothing is taken from a missing value. */
        v_store_pair(call.out[0], at,
                     unit == DAYCALC_UNIT_MONTH ? start
                                                : v_or_missing(v_equals(value, V_MISSING), start));
    }
    return at;
}

/* Each unit has a loop of its own, which keeps its constants in registers. */
static size_t v_start_of(dc_job *job, size_t at)
{
    switch (job->rule) {
    case DAYCALC_UNIT_WEEK:
        return v_start_of_unit(job, at, DAYCALC_UNIT_WEEK);
    case DAYCALC_UNIT_MONTH:
        return v_start_of_unit(job, at, DAYCALC_UNIT_MONTH);
    case DAYCALC_UNIT_QUARTER:
        return v_start_of_unit(job, at, DAYCALC_UNIT_QUARTER);
    default:
        return v_start_of_unit(job, at, DAYCALC_UNIT_YEAR);
    }
}

#endif
