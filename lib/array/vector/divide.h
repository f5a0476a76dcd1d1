/*
 * Dividing ticks by the ticks of a day. These CPUs divide no vectors of integers, so the quotient
 * is estimated in floating point, closely enough that its nearest integer is the floor or one more.
 * The sign of the exact remainder tells which.
 */
#ifndef DAYCALC_ARRAY_VECTOR_DIVIDE_H
#define DAYCALC_ARRAY_VECTOR_DIVIDE_H

#include "array/vector/block.h"

#define V_MISSING_TICKS 0x8000000000000000U
/* Adding such a number rounds to an integer, and leaves that, with an offset, in the low bits. */
#define V_DAY_BIAS (0x1p52 + 0x1p31)
#define V_DAY_BIAS_HIGH 0x43300000U
#define V_NEAR_BIAS 0x1.8p23F
#define V_NEAR_BIAS_BITS 0x4B400000U

enum {
    V_NEAR_DAYS = 1 << 19, /* 1,435 years, at which five roundings of a float add up to under 0.2 */
    V_FEWEST_TICKS = 1 << 14, /* a day; what cancels between the halves then adds under 0.2 too */
};

typedef struct {
    int64_t per_day;
    double inverse;
    /*
     * Floats will do for near days if `per_day` is 31 bits times a power of two, as all units are.
     */
    bool by_floats;
    int32_t twos;
    uint32_t rest;
} v_divisor;

DC_INLINE bool v_rounds_to_nearest(void)
{
    const vf32 bias = (vf32)v_opaque((vu32){0} + V_NEAR_BIAS_BITS);
    return ((vu32)(bias + (vf32){0.25F, 0.75F}))[0] == V_NEAR_BIAS_BITS &&
           ((vu32)(bias + (vf32){0.25F, 0.75F}))[1] == V_NEAR_BIAS_BITS + 1;
}

DC_INLINE v_divisor v_divisor_of(int64_t per_day)
{
    const int32_t twos = __builtin_ctzll((uint64_t)per_day | 1U << 31);
    const bool by_floats = per_day >= V_FEWEST_TICKS && twos > 0 && per_day >> twos <= INT32_MAX &&
                           v_rounds_to_nearest();
    return (v_divisor){per_day, 1 / (double)per_day, by_floats, twos, (uint32_t)(per_day >> twos)};
}

/* The floors, as far as they are within V_NEAR_DAYS; the others are outside that too. */
DC_INLINE vu32 v_divide_near(vu32 high, vu32 low, v_divisor by)
{
    const vf32 estimate = __builtin_convertvector((vi32)high, vf32) * (float)(by.inverse * 0x1p32) +
                          __builtin_convertvector((vi32)(low >> 1), vf32) * (float)(by.inverse * 2);
    const vu32 nearest = (vu32)(estimate + V_NEAR_BIAS) - V_NEAR_BIAS_BITS;
    const vu32 remainder = (low >> by.twos | high << (32 - by.twos)) - nearest * by.rest;
    return nearest - (remainder >> 31);
}

/* Each floor plus 2^31, below V_DAY_BIAS_HIGH if it has 32 bits. Doubles are off by under 2^-19. */
DC_INLINE vu64 v_divide_far(vu64 ticks, v_divisor by)
{
    const vu64 nearest = (vu64)(v_round(v_to_double((vi64)ticks) * by.inverse) + V_DAY_BIAS);
    const uint64_t bias_ticks = (uint64_t)by.per_day << 31;
    const vu64 remainder = ticks + bias_ticks - v_multiply_32(nearest, (uint64_t)by.per_day);
    return nearest - (remainder >> 63);
}

#endif
