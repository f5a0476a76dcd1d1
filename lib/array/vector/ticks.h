/* The kernels for timestamps. */
#ifndef DAYCALC_ARRAY_VECTOR_TICKS_H
#define DAYCALC_ARRAY_VECTOR_TICKS_H

#include "array/vector/block.h"
#include "array/vector/divide.h"
#include "array/vector/validity.h"

/* Here the values stay in memory order, which a pair's own operations do not mind. */
DC_INLINE v_pair v_halves_in_order(v_quad quad, bool high)
{
    return (v_pair){v_narrow_64(quad.of[0], quad.of[1], high),
                    v_narrow_64(quad.of[2], quad.of[3], high)};
}

DC_INLINE void v_store_in_order(void *array, v_span span, v_pair pair)
{
    v_store_part(array, span, 4, 0, pair.a);
    v_store_part(array, span, 4, V_LANES_32, pair.b);
}

DC_INLINE bool v_from_near_ticks(const dc_from_ticks_call *call, v_divisor by, v_span span)
{
    const v_quad ticks = v_load_quad(call->ticks, span);
    const v_pair high = v_halves_in_order(ticks, true);
    const v_pair low = v_halves_in_order(ticks, false);
    const v_flags missing =
        v_equals((v_pair){(high.a ^ V_MISSING) | low.a, (high.b ^ V_MISSING) | low.b}, 0);
    const v_pair days = {v_divide_near(high.a, low.a, by), v_divide_near(high.b, low.b, by)};
    if (DC_UNLIKELY(v_any_wider(v_clear(missing, v_plus(days, V_NEAR_DAYS)),
                                __builtin_ctz(2 * V_NEAR_DAYS)))) {
        return false;
    }
    v_store_in_order(call->days, span, v_or_missing(missing, days));
    return true;
}

DC_INLINE bool v_from_far_ticks(const dc_from_ticks_call *call, v_divisor by, v_span span)
{
    const uint64_t bias = (uint64_t)V_DAY_BIAS_HIGH << 32;
    v_quad floors = v_load_quad(call->ticks, span);
    vu64 misfits = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const vu64 present = ~(vu64)(floors.of[i] == V_MISSING_TICKS);
        const vu64 floor = v_divide_far(floors.of[i], by);
        /* The ends of the range are left out, since a quotient there may have wrapped. */
        misfits |= present & ((floor - (bias - 1)) | (floor - (bias + 1)));
        floors.of[i] = floor & present;
    }
    if (DC_UNLIKELY(v_any((vu16)(misfits >> 32)))) {
        return false;
    }
    /* Taking off the 2^31 turns 0 into the missing value. */
    v_store_in_order(call->days, span, v_plus(v_halves_in_order(floors, false), V_MISSING));
    return true;
}

/* A column that has one far day is likely to have more, so doubles then do all the rest. */
static size_t v_from_ticks(dc_job *job, size_t at)
{
    const dc_from_ticks_call call = job->from_ticks;
    const v_divisor by = v_divisor_of(call.per_day);
    if (by.by_floats) {
        V_RUN(at, job->count, v_from_near_ticks, &call, by);
    }
    V_RUN(at, job->count, v_from_far_ticks, &call, by);
    return at;
}

DC_INLINE bool v_to_ticks_span(const dc_to_ticks_call *call, int32_t limit, v_span span)
{
    const v_pair values = {v_load_part(call->days, span, 4, 0),
                           v_load_part(call->days, span, 4, V_LANES_32)};
    if (DC_UNLIKELY(v_any_outside(v_clear(v_equals(values, V_MISSING), values), -limit, limit))) {
        return false;
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const vi64 days = v_half_widened(i < 2 ? values.a : values.b, i % 2 != 0);
        const vu64 missing = (vu64)(days == INT32_MIN);
        const vu64 ticks = (vu64)days * (uint64_t)call->per_day;
        v_store_part(call->ticks, span, 8, i * V_LANES_64,
                     (vu32)((ticks & ~missing) | (missing & V_MISSING_TICKS)));
    }
    return true;
}

static size_t v_to_ticks(dc_job *job, size_t at)
{
    const dc_to_ticks_call call = job->to_ticks;
    const int32_t limit = (int32_t)v_smaller(INT64_MAX / call.per_day, INT32_MAX);
    V_RUN(at, job->count, v_to_ticks_span, &call, limit);
    return at;
}

/* The Unix days of a block of timestamps. Those that are near infinity give INT32_MIN. */
DC_INLINE v_pair v_days_of_stamps(const dc_stamps *column, v_divisor by, v_span span)
{
    const uint32_t margin = 1U << 16; /* of the high half: more than two days of any unit */
    v_quad ticks = v_load_quad(column->values, span);
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        ticks.of[i] += (uint64_t)column->ahead;
    }
    const v_pair high = v_narrow_quad(ticks, true);
    const v_pair low = v_narrow_quad(ticks, false);
    const v_flags extreme = v_equals(v_shift_down(v_plus(high, V_MISSING + margin), 17), 0);
    return v_or_missing(
        extreme, (v_pair){v_divide_near(high.a, low.a, by), v_divide_near(high.b, low.b, by)});
}

/* The divisor is NULL for a column of days. Far days are left to the element function. */
DC_INLINE bool v_stamps_span(dc_job *job, const dc_stamps *column, v_bitmap bitmap, void *out,
                             int64_t shift, const v_divisor *by, v_span span)
{
    const uint32_t reach = by == NULL ? V_UNCHECKED_DAYS / 2 : V_NEAR_DAYS;
    const v_flags nulls = v_nulls_at(bitmap, span);
    const v_pair days =
        by == NULL ? v_load_pair(column->values, span) : v_days_of_stamps(column, *by, span);
    const v_pair result = v_or_missing(nulls, v_plus(days, shift));
    const v_pair raised = v_clear(nulls, v_plus(days, reach));
    if (DC_UNLIKELY(v_any_wider(raised, __builtin_ctz(2 * reach)))) {
        v_store_except(job, out, span, result,
                       v_narrow(v_outside(raised, 0, (int32_t)(2 * reach - 1))));
    } else {
        v_store_pair(out, span, result);
    }
    return true;
}

static size_t v_stamps(dc_job *job, size_t at)
{
    const dc_stamps column = *job->stamps.column;
    const v_bitmap bitmap = v_bitmap_of(column.validity, job->count);
    void *const out = job->stamps.days;
    const int64_t shift = (int64_t)DAYCALC_EPOCH_UNIX - job->epoch;
    v_safe safe;
    if (!v_find_safe(job->epoch, 0, 0, &safe)) {
        return at;
    }
    if (column.per_day == 0) {
        V_RUN(at, job->count, v_stamps_span, job, &column, bitmap, out, shift, NULL);
        return at;
    }
    const v_divisor by = v_divisor_of(column.per_day);
    if (by.by_floats) {
        V_RUN(at, job->count, v_stamps_span, job, &column, bitmap, out, shift, &by);
    }
    return at;
}

#endif
