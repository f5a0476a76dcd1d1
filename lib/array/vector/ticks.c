/* The kernels for timestamps and Excel's serials. */
#include "array/ticks.h"
#include "array/vector/days.h"
#include "array/vector/divide.h"
#include "array/vector/excel.h"

DC_INLINE bool v_from_near_ticks(const dc_from_ticks_call *call, v_divisor by, size_t at)
{
    const v_quad ticks = v_load_quad(call->ticks, at);
    const v_ints high = v_halves_in_order(ticks, true);
    const v_ints low = v_halves_in_order(ticks, false);
    const v_flags missing =
        v_equals((v_ints){(high.a ^ V_MISSING) | low.a, (high.b ^ V_MISSING) | low.b}, 0);
    const v_ints days = {v_divide_near(high.a, low.a, by), v_divide_near(high.b, low.b, by)};
    if (DC_UNLIKELY(v_any_wider(v_clear(missing, v_plus(days, V_NEAR_DAYS)),
                                __builtin_ctz(2 * V_NEAR_DAYS)))) {
        return false;
    }
    v_store_in_order(call->days, at, v_or_missing(missing, days));
    return true;
}

DC_INLINE bool v_from_far_ticks(const dc_from_ticks_call *call, v_divisor by, size_t at)
{
    const uint64_t bias = (uint64_t)V_DAY_BIAS_HIGH << 32;
    v_quad floors = v_load_quad(call->ticks, at);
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
    v_store_in_order(call->days, at, v_plus(v_halves_in_order(floors, false), V_MISSING));
    return true;
}

/* A column that has one far day is likely to have more, so doubles then do all the rest. */
size_t V_KERNEL(from_ticks)(dc_job *job, size_t at)
{
    const dc_from_ticks_call call = *(const dc_from_ticks_call *)job->call;
    const v_divisor by = v_divisor_of(call.per_day);
    const size_t end = v_end_of_blocks(job, at);
    while (by.by_floats && at < end && v_from_near_ticks(&call, by, at)) {
        at += V_BLOCK;
    }
    while (at < end && v_from_far_ticks(&call, by, at)) {
        at += V_BLOCK;
    }
    return at;
}

size_t V_KERNEL(to_ticks)(dc_job *job, size_t at)
{
    const dc_to_ticks_call call = *(const dc_to_ticks_call *)job->call;
    const int32_t limit = (int32_t)DC_MIN(INT64_MAX / call.per_day, INT32_MAX);
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        const v_ints values = v_load_in_order(call.days, at);
        if (DC_UNLIKELY(
                v_any_outside(v_clear(v_equals(values, V_MISSING), values), -limit, limit))) {
            break;
        }
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            const vi64 days = v_half_widened(i < 2 ? values.a : values.b, i % 2 != 0);
            const vu64 missing = (vu64)(days == INT32_MIN);
            const vu64 ticks = (vu64)days * (uint64_t)call.per_day;
            v_store(dc_output(call.ticks, at + i * V_LANES_64, 8),
                    (vu32)((ticks & ~missing) | (missing & V_MISSING_TICKS)));
        }
    }
    return at;
}

size_t V_KERNEL(from_excel)(dc_job *job, size_t at)
{
    const dc_from_excel_call call = *(const dc_from_excel_call *)job->call;
    const int64_t shift = (int64_t)dc_excel_epoch(call.system) - job->epoch - V_SERIAL_BIAS_HIGH;
    v_safe safe;
    const size_t end = v_find_safe(job->epoch, 0, 0, &safe) ? v_end_of_blocks(job, at) : at;
    for (; at < end; at += V_BLOCK) {
        vu16 hard;
        const v_ints days = v_days_of_serials(v_load_quad(call.serials, at), shift, &hard);
        v_store_checked(job, call.days, at, days, hard);
    }
    return at;
}
