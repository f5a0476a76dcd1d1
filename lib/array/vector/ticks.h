/* The kernels for timestamps, in 64-bit lanes. A step does two vectors of ticks. */
#ifndef DAYCALC_ARRAY_VECTOR_TICKS_H
#define DAYCALC_ARRAY_VECTOR_TICKS_H

#include "array/vector/block.h"

enum {
    V_TICK_LANES = DC_VECTOR_BYTES / 8,
    V_TICK_STEP = 2 * V_TICK_LANES,
};

/* Adding this to a whole double below 2^51 leaves it, as an integer, in the low bits. */
#define V_INTEGER_BIAS 0x1.8p52
#define V_INTEGER_BIAS_BITS 0x4338000000000000U
#define V_MISSING_TICKS 0x8000000000000000U

/*
 * No CPU divides vectors of 64-bit integers. A quotient that can be a day has 31 bits, so in
 * doubles it is off by under 2^-19, and its nearest integer is the floor or one more. The sign
 * of the exact remainder tells which. A quotient too large sets high bits of `outside`.
 */
DC_INLINE vu64 v_floor_ticks(const void *from, int64_t ticks_per_day, double inverse, vu64 *outside)
{
    const vu64 written = (vu64)v_load(from);
    const vu64 missing = (vu64)(written == V_MISSING_TICKS);
    const vu64 ticks = written & ~missing;
    const vu64 nearest =
        (vu64)(v_round(v_to_double((vi64)ticks) * inverse) + V_INTEGER_BIAS) - V_INTEGER_BIAS_BITS;
    *outside |= (nearest + (V_MISSING - 2)) | (nearest + V_MISSING);
    return (nearest - ((ticks - nearest * (uint64_t)ticks_per_day) >> 63)) | (missing & V_MISSING);
}

static size_t v_from_ticks(dc_job *job, size_t at)
{
    const dc_job call = *job;
    const double inverse = 1 / (double)call.ticks_per_day;
    for (const size_t end = v_end_of_blocks(at, call.count); at < end; at += V_TICK_STEP) {
        vu64 outside = {0};
        const vu64 first =
            v_floor_ticks(dc_input(call.in[0], at, 8), call.ticks_per_day, inverse, &outside);
        const vu64 second = v_floor_ticks(dc_input(call.in[0], at + V_TICK_LANES, 8),
                                          call.ticks_per_day, inverse, &outside);
        if (DC_UNLIKELY(v_any((vu16)(outside >> 32)))) {
            break;
        }
        v_store(dc_output(call.out[0], at, 4), v_narrow_64(first, second));
    }
    return at;
}

static size_t v_to_ticks(dc_job *job, size_t at)
{
    const dc_job call = *job;
    const int32_t limit = (int32_t)v_smaller(INT64_MAX / call.ticks_per_day, INT32_MAX);
    for (const size_t end = v_end_of_blocks(at, call.count); at < end; at += V_BLOCK) {
        const v_pair values = v_load_pair(call.in[0], at);
        if (DC_UNLIKELY(
                v_any_outside(v_clear(v_equals(values, V_MISSING), values), -limit, limit))) {
            break;
        }
#pragma GCC unroll 4
        for (size_t lane = 0; lane < V_BLOCK; lane += V_TICK_LANES) {
            const vi64 days = v_load_widened(dc_input(call.in[0], at + lane, 4));
            const vu64 missing = (vu64)(days == INT32_MIN);
            const vu64 ticks = (vu64)days * (uint64_t)call.ticks_per_day;
            v_store(dc_output(call.out[0], at + lane, 8),
                    (vu32)((ticks & ~missing) | (missing & V_MISSING_TICKS)));
        }
    }
    return at;
}

#endif
