/*
 * The kernels for month arithmetic. Those that give a day find how far it is from the input,
 * which fits 16 bits and is the same in every cycle, and add that to the input.
 */
#include "array/months.h"
#include "array/vector/days.h"
#include "calendar/months.h"

enum {
    /* A step of some months is never this many days longer or shorter than it is on average. */
    V_MONTH_SLACK = 16,
    /* Each element's own step is done here if it is within 2^14 months, made positive by cycles. */
    V_STEP_BITS = 14,
    V_STEP_CYCLES = 4,
    V_LONGEST_STEP = 31 << V_STEP_BITS,
};

/* Applies a month-end rule to `to`. Gives a mask of the days that the rule rejects. */
DC_INLINE vu16 v_settle(v_date from, v_date *to, int32_t rule)
{
    const vu16 length = v_month_length(to->year, to->month);
    if (rule == DAYCALC_MONTH_END_CLAMP) {
        to->mday = v_min(to->mday, length);
    } else if (rule == DAYCALC_MONTH_END_KEEP) {
        to->mday =
            v_min(to->mday | (vu16)(from.mday == v_month_length(from.year, from.month)), length);
    }
    return v_is_less(length, to->mday);
}

DC_INLINE void v_store_moved(dc_job *job, const dc_add_months_call *call, size_t at, v_ints result,
                             vu16 too_late)
{
    if (DC_UNLIKELY(call->month_end == DAYCALC_MONTH_END_REJECT)) {
        v_store_checked(job, call->out, at, result, too_late);
    } else {
        v_store_ints(call->out, at, result);
    }
}

size_t V_KERNEL(add_months)(dc_job *job, size_t at)
{
    const dc_add_months_call call = *(const dc_add_months_call *)job->call;
    /* The step is whole cycles and some months, which are never as few days as `shortest`. */
    const int64_t cycles = dc_floor_div(call.months, DC_CYCLE_MONTHS);
    const int32_t months = (int32_t)(call.months - cycles * DC_CYCLE_MONTHS);
    const int32_t shortest = months * DC_CYCLE_DAYS / DC_CYCLE_MONTHS - V_MONTH_SLACK; /* < 2^30 */
    const int64_t least = cycles * DC_CYCLE_DAYS + shortest;
    v_feed in = v_open(job, call.days, at, least, least + V_MONTH_SLACK + V_MONTH_SLACK);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        const v_date from = v_date_of(days.day);
        v_date to = v_months_after(from, v_all(months / 12), v_all(months % 12));
        const vu16 too_late = v_settle(from, &to, call.month_end);
        const v_ints value = v_load_ints(call.days, at);
        const v_ints result =
            v_add(v_plus(value, least), v_widen(v_day_of(to) - days.day.low - v_all(shortest)));
        v_store_moved(job, &call, at, v_or_missing(v_equals(value, V_MISSING), result), too_late);
    }
    return at;
}

size_t V_KERNEL(add_months_each)(dc_job *job, size_t at)
{
    const dc_add_months_call call = *(const dc_add_months_call *)job->call;
    v_feed in = v_open(job, call.days, at, -V_LONGEST_STEP, V_LONGEST_STEP);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        const v_ints given = v_load_ints(call.months_each, at);
        const v_flags no_step = v_equals(given, V_MISSING);
        const v_ints raised = v_clear(no_step, v_plus(given, 1 << V_STEP_BITS));
        if (DC_UNLIKELY(v_any_wider(raised, V_STEP_BITS + 1))) {
            break;
        }
        const vu16 months =
            v_narrow(raised) + (V_STEP_CYCLES * DC_CYCLE_MONTHS - (1 << V_STEP_BITS));
        const vu16 years = v_divide(months >> 2, 3); /* below 3,000 */
        const v_date from = v_date_of(days.day);
        v_date to = v_months_after(from, years, months - v_mullo(years, 12));
        const vu16 too_late = v_settle(from, &to, call.month_end);
        const v_ints value = v_load_ints(call.days, at);
        const v_ints result =
            v_add(v_plus(value, -V_STEP_CYCLES * (int64_t)DC_CYCLE_DAYS),
                  v_multiply_add(years, 365, v_day_of(to) - days.day.low - v_mullo(years, 365)));
        v_store_moved(job, &call, at,
                      v_or_missing(v_either(no_step, v_equals(value, V_MISSING)), result),
                      too_late);
    }
    return at;
}

size_t V_KERNEL(diff_months)(dc_job *job, size_t at)
{
    const dc_diff_months_call call = *(const dc_diff_months_call *)job->call;
    v_feed starts = v_open(job, call.from, at, 0, 0);
    v_feed ends = v_open(job, call.to, at, 0, 0);
    for (v_days first, second; v_take(&starts, at, &first) && v_take(&ends, at, &second);
         at += V_BLOCK) {
        const v_date from = v_march_date_of(first.day);
        const v_date to = v_march_date_of(second.day);
        const vu16 days = to.mday - from.mday;
        const v_ints floor = v_add(
            v_multiply_add(to.year - from.year, 12, to.month - from.month + v_is_negative(days)),
            v_multiply_add(second.cycles - first.cycles, DC_CYCLE_MONTHS, (vu16){0}));
        /* Complete months round towards 0: below it, up by one where days are left over. */
        const v_ints left_over = v_widen(v_min(days, v_all(1)));
        const v_ints result = {floor.a + (floor.a >> 31 & left_over.a),
                               floor.b + (floor.b >> 31 & left_over.b)};
        const v_flags missing = v_either(v_missing_at(call.from, at), v_missing_at(call.to, at));
        v_store_ints(call.out, at, v_or_missing(missing, result));
    }
    return at;
}
