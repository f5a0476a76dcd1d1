/* The kernels for timestamps, in 64-bit lanes. A step does two vectors of ticks. */
#ifndef DAYCALC_ARRAY_VECTOR_TICKS_H
#define DAYCALC_ARRAY_VECTOR_TICKS_H

#include "array/vector/block.h"

enum {
    V_TICK_LANES = DC_VECTOR_BYTES / 8,
    V_TICK_STEP = 2 * V_TICK_LANES,
};

#define V_MISSING_TICKS 0x8000000000000000U
/* Adding this to a day, as a double, leaves the day plus 2^31 in the low half and this above. */
#define V_DAY_BIAS (0x1p52 + 0x1p31)
#define V_DAY_BIAS_HIGH 0x4330000000000000U

typedef struct {
    vu64 nearest; /* with V_DAY_BIAS */
    vu64 floor;   /* in the low half, plus 2^31 */
    vu64 missing;
} v_quotient;

/*
 * These CPUs divide no vectors of integers. A quotient that can be a day has 31 bits, so in
 * doubles it is off by under 2^-19, and its nearest integer is the floor or one more. The sign
 * of the exact remainder tells which.
 */
DC_INLINE v_quotient v_divide_ticks(const void *from, int64_t ticks_per_day, double inverse)
{
    const vu64 ticks = (vu64)v_load(from);
    const vu64 nearest = (vu64)(v_round(v_to_double((vi64)ticks) * inverse) + V_DAY_BIAS);
    const uint64_t bias_ticks = (uint64_t)ticks_per_day << 31;
    const vu64 remainder = ticks + bias_ticks - v_multiply_32(nearest, (uint64_t)ticks_per_day);
    return (v_quotient){nearest, nearest - (remainder >> 63), (vu64)(ticks == V_MISSING_TICKS)};
}

/* Has high bits set unless the floor, whichever it is, is a day. */
DC_INLINE vu64 v_misfit(v_quotient quotient)
{
    return ~quotient.missing &
           ((quotient.nearest ^ V_DAY_BIAS_HIGH) | ((quotient.nearest - 2) ^ V_DAY_BIAS_HIGH));
}

static size_t v_from_ticks(dc_job *job, size_t at)
{
    const dc_job call = *job;
    const double inverse = 1 / (double)call.ticks_per_day;
    for (const size_t end = v_end_of_blocks(at, call.count); at < end; at += V_TICK_STEP) {
        const v_quotient first =
            v_divide_ticks(dc_input(call.in[0], at, 8), call.ticks_per_day, inverse);
        const v_quotient second =
            v_divide_ticks(dc_input(call.in[0], at + V_TICK_LANES, 8), call.ticks_per_day, inverse);
        if (DC_UNLIKELY(v_any((vu16)((v_misfit(first) | v_misfit(second)) >> 32)))) {
            break;
        }
        /* Taking off the 2^31 turns 0 into the missing value. */
        v_store(dc_output(call.out[0], at, 4),
                v_narrow_64(first.floor & ~first.missing, second.floor & ~second.missing) ^
                    V_MISSING);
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
