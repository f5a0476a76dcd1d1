/* The kernels for the starts and the ends of weeks, months, quarters and years. */
#ifndef DAYCALC_ARRAY_VECTOR_PERIODS_H
#define DAYCALC_ARRAY_VECTOR_PERIODS_H

#include "array/vector/months.h"

enum {
    V_LONGEST_PERIOD = 366
};

/* How many days back the period starts, or how many forward it ends. */
DC_INLINE vu16 v_days_to_edge(v_day day, int32_t unit, int32_t first, bool end)
{
    if (unit == DAYCALC_UNIT_WEEK) {
        return end ? 6 - v_days_since(first, day) : v_days_since(first, day);
    }
    if (unit == DAYCALC_UNIT_MONTH) {
        const v_date march = v_march_date_of(day);
        return end ? v_last_march_mday(march) - march.mday : march.mday;
    }
    const v_date date = v_date_of(day);
    const uint16_t months = unit == DAYCALC_UNIT_QUARTER ? 3 : 12;
    const vu16 elapsed = v_remainder(date.month + v_all(12 - first), months);
    v_date edge = end ? v_months_after(date, v_all(0), months - elapsed)
                      : v_months_after(date, v_all(-1), 12 - elapsed);
    edge.mday = v_all(end ? 0 : 1);
    return end ? v_day_of(edge) - day.low : day.low - v_day_of(edge);
}

DC_INLINE bool v_edge_span(const dc_period_call *call, int32_t unit, bool end, v_reader *in,
                           v_span span)
{
    v_days days;
    if (!v_take(in, span, &days)) {
        return false;
    }
    const v_pair distance = v_widen(v_days_to_edge(days.day, unit, call->first, end));
    const v_pair value = v_load_pair(call->days, span);
    const v_pair edge = end ? v_add(value, distance) : v_subtract(value, distance);
    /* The window starts a month, so to find that start nothing is taken from a missing value. */
    v_store_pair(
        call->out, span,
        unit == DAYCALC_UNIT_MONTH && !end ? edge : v_or_missing(v_equals(value, V_MISSING), edge));
    return true;
}

DC_INLINE size_t v_edge_of_unit(const dc_job *job, size_t at, int32_t unit, bool end)
{
    const dc_period_call call = job->period;
    v_reader in =
        v_open(job, call.days, at, end ? 0 : -V_LONGEST_PERIOD, end ? V_LONGEST_PERIOD : 0);
    V_RUN(at, job->count, v_edge_span, &call, unit, end, &in);
    return at;
}

/* Each unit has a loop of its own, which keeps its constants in registers. */
DC_INLINE size_t v_edge_of(const dc_job *job, size_t at, bool end)
{
    switch (job->period.unit) {
    case DAYCALC_UNIT_WEEK:
        return v_edge_of_unit(job, at, DAYCALC_UNIT_WEEK, end);
    case DAYCALC_UNIT_MONTH:
        return v_edge_of_unit(job, at, DAYCALC_UNIT_MONTH, end);
    case DAYCALC_UNIT_QUARTER:
        return v_edge_of_unit(job, at, DAYCALC_UNIT_QUARTER, end);
    default:
        return v_edge_of_unit(job, at, DAYCALC_UNIT_YEAR, end);
    }
}

static size_t v_start_of(dc_job *job, size_t at)
{
    return v_edge_of(job, at, false);
}

static size_t v_end_of(dc_job *job, size_t at)
{
    return v_edge_of(job, at, true);
}

#endif
