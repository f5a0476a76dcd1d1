/* The kernels for the starts and the ends of weeks, months, quarters and years. */
#include "array/periods.h"
#include "array/vector/days.h"

enum {
    V_LONGEST_PERIOD = 366
};

DC_INLINE size_t v_edges(const dc_job *job, size_t at, int32_t unit, bool end)
{
    const dc_period_call call = *(const dc_period_call *)job->call;
    v_feed in = v_open(job, call.days, at, end ? 0 : -V_LONGEST_PERIOD, end ? V_LONGEST_PERIOD : 0);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        const v_ints distance = v_widen(v_days_to_edge(days.day, unit, call.first, end));
        const v_ints value = v_load_ints(call.days, at);
        const v_ints edge = end ? v_add(value, distance) : v_subtract(value, distance);
        /*
         * The window starts a month, so to find that start nothing is taken from a missing value.
         */
        v_store_ints(call.out, at,
                     unit == DAYCALC_UNIT_MONTH && !end
                         ? edge
                         : v_or_missing(v_equals(value, V_MISSING), edge));
    }
    return at;
}

/* Months are the commonest unit, and a loop of their own keeps their constants in registers. */
DC_INLINE size_t v_edges_by_unit(const dc_job *job, size_t at, bool end)
{
    const int32_t unit = ((const dc_period_call *)job->call)->unit;
    return unit == DAYCALC_UNIT_MONTH ? v_edges(job, at, DAYCALC_UNIT_MONTH, end)
                                      : v_edges(job, at, unit, end);
}

size_t V_KERNEL(start_of)(dc_job *job, size_t at)
{
    return v_edges_by_unit(job, at, false);
}

size_t V_KERNEL(end_of)(dc_job *job, size_t at)
{
    return v_edges_by_unit(job, at, true);
}
