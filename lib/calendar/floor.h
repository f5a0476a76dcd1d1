/* Division that floors, which the calendar needs below zero, and division by multiplying. */
#ifndef DAYCALC_CALENDAR_FLOOR_H
#define DAYCALC_CALENDAR_FLOOR_H

#include "api.h"

/* Both take any dividend and a positive divisor. */
static inline int64_t dc_floor_div(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

static inline int64_t dc_floor_mod(int64_t dividend, int64_t divisor)
{
    const int64_t rest = dividend % divisor;
    return rest < 0 ? rest + divisor : rest;
}

/* 2^64 / divisor, rounded up. It is exact while dividend * divisor is below 2^64. */
#define DC_RECIPROCAL(divisor) (UINT64_MAX / (divisor) + 1)

/* The high 64 bits of a product: with a reciprocal, a quotient. */
static inline uint64_t dc_multiply_high(uint64_t first, uint64_t second)
{
#if defined(__SIZEOF_INT128__)
    return (uint64_t)(__extension__(unsigned __int128) first * second >> 64);
#else
    const uint64_t low = (first & UINT32_MAX) * (second & UINT32_MAX);
    const uint64_t middle = (first >> 32) * (second & UINT32_MAX) + (low >> 32);
    const uint64_t other_middle = (first & UINT32_MAX) * (second >> 32) + (middle & UINT32_MAX);
    return (first >> 32) * (second >> 32) + (middle >> 32) + (other_middle >> 32);
#endif
}

#endif
