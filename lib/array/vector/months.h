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
    /* Each element's own step is done here if it is within 2^14 months, made positive by cycles. */
    V_STEP_BITS = 14,
    V_STEP_CYCLES = 4,
    V_LONGEST_STEP = 31 << V_STEP_BITS,
};

/* The same day of the month, unchecked, 0 to 12 months and some years later. */
DC_INLINE v_date v_months_after(v_date date, vu16 years, vu16 months)
{
    const vu16 month = date.month + months;
    const vu16 next_year = v_is_less(v_all(12), month);
    return (v_date){date.year + years - next_year, month - (next_year & 12), date.mday};
}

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

DC_INLINE void v_store_moved(dc_job *job, const dc_add_months_call *call, v_span span,
                             v_pair result, vu16 too_late)
{
    if (DC_UNLIKELY(call->month_end == DAYCALC_MONTH_END_REJECT)) {
        v_store_checked(job, call->out, span, result, too_late);
    } else {
        v_store_pair(call->out, span, result);
    }
}

/* A number of months, as whole cycles and the rest. */
typedef struct {
    int32_t months;   /* beyond the cycles */
    int32_t shortest; /* fewer days than those months ever are */
    int64_t days;     /* the cycles and `shortest` */
} v_step;

DC_INLINE bool v_add_months_span(dc_job *job, const dc_add_months_call *call, v_step step,
                                 v_reader *in, v_span span)
{
    v_days days;
    if (!v_take(in, span, &days)) {
        return false;
    }
    const v_date from = v_date_of(days.day);
    v_date to = v_months_after(from, v_all(step.months / 12), v_all(step.months % 12));
    const vu16 too_late = v_settle(from, &to, call->month_end);
    const v_pair value = v_load_pair(call->days, span);
    const v_pair result = v_add(v_plus(value, step.days),
                                v_widen(v_day_of(to) - days.day.low - v_all(step.shortest)));
    v_store_moved(job, call, span, v_or_missing(v_equals(value, V_MISSING), result), too_late);
    return true;
}

static size_t v_add_months(dc_job *job, size_t at)
{
    const dc_add_months_call call = job->add_months;
    const int64_t cycles = dc_floor_div(call.months, DC_CYCLE_MONTHS);
    v_step step = {.months = (int32_t)(call.months - cycles * DC_CYCLE_MONTHS)};
    step.shortest =
        step.months * DC_CYCLE_DAYS / DC_CYCLE_MONTHS - V_MONTH_SLACK; /* 4800 * 146097 < 2^30 */
    step.days = cycles * DC_CYCLE_DAYS + step.shortest;
    v_reader in = v_open(job, call.days, at, step.days, step.days + V_MONTH_SLACK + V_MONTH_SLACK);
    V_RUN(at, job->count, v_add_months_span, job, &call, step, &in);
    return at;
}

DC_INLINE bool v_add_each_span(dc_job *job, const dc_add_months_call *call, v_reader *in,
                               v_span span)
{
    const v_pair given = v_load_pair(call->months_each, span);
    const v_flags no_step = v_equals(given, V_MISSING);
    const v_pair raised = v_clear(no_step, v_plus(given, 1 << V_STEP_BITS));
    v_days days;
    if (DC_UNLIKELY(v_any_wider(raised, V_STEP_BITS + 1)) || !v_take(in, span, &days)) {
        return false;
    }
    const vu16 months = v_narrow(raised) + (V_STEP_CYCLES * DC_CYCLE_MONTHS - (1 << V_STEP_BITS));
    const vu16 years = v_divide(months >> 2, 3); /* below 3,000 */
    const v_date from = v_date_of(days.day);
    v_date to = v_months_after(from, years, months - v_mullo(years, 12));
    const vu16 too_late = v_settle(from, &to, call->month_end);
    const v_pair value = v_load_pair(call->days, span);
    const v_pair result =
        v_add(v_plus(value, -V_STEP_CYCLES * (int64_t)DC_CYCLE_DAYS),
              v_multiply_add(years, 365, v_day_of(to) - days.day.low - v_mullo(years, 365)));
    v_store_moved(job, call, span,
                  v_or_missing(v_either(no_step, v_equals(value, V_MISSING)), result), too_late);
    return true;
}

static size_t v_add_months_each(dc_job *job, size_t at)
{
    const dc_add_months_call call = job->add_months;
    v_reader in = v_open(job, call.days, at, -V_LONGEST_STEP, V_LONGEST_STEP);
    V_RUN(at, job->count, v_add_each_span, job, &call, &in);
    return at;
}

DC_INLINE bool v_diff_months_span(const dc_diff_months_call *call, v_reader *starts, v_reader *ends,
                                  v_span span)
{
    v_days first;
    v_days second;
    if (!v_take(starts, span, &first) || !v_take(ends, span, &second)) {
        return false;
    }
    const v_date from = v_march_date_of(first.day);
    const v_date to = v_march_date_of(second.day);
    const vu16 days = to.mday - from.mday;
    const v_pair floor =
        v_add(v_multiply_add(to.year - from.year, 12, to.month - from.month + v_is_negative(days)),
              v_multiply_add(second.cycles - first.cycles, DC_CYCLE_MONTHS, (vu16){0}));
    /* Complete months round towards 0: below it, up by one where days are left over. */
    const v_pair left_over = v_widen(v_min(days, v_all(1)));
    const v_pair result = {floor.a + (floor.a >> 31 & left_over.a),
                           floor.b + (floor.b >> 31 & left_over.b)};
    const v_flags missing = v_either(v_missing_at(call->from, span), v_missing_at(call->to, span));
    v_store_pair(call->out, span, v_or_missing(missing, result));
    return true;
}

static size_t v_diff_months(dc_job *job, size_t at)
{
    const dc_diff_months_call call = job->diff_months;
    v_reader starts = v_open(job, call.from, at, 0, 0);
    v_reader ends = v_open(job, call.to, at, 0, 0);
    V_RUN(at, job->count, v_diff_months_span, &call, &starts, &ends);
    return at;
}

#endif
