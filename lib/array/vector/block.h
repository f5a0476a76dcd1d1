/* Loading and storing a block of elements. `at` is the index of its first. */
#ifndef DAYCALC_ARRAY_VECTOR_BLOCK_H
#define DAYCALC_ARRAY_VECTOR_BLOCK_H

#include "array/vector/lanes.h"

enum {
    V_LANES_32 = V_BLOCK / 2,
    V_LANES_64 = V_BLOCK / 4,
};

#define V_ALL_BITS (UINT32_MAX >> (32 - V_BLOCK)) /* one for each element */

/* Where the whole blocks from an index on end. */
DC_INLINE size_t v_end_of_blocks(const dc_job *job, size_t at)
{
    return job->count - (job->count - at) % V_BLOCK;
}

/* The values in memory order. Only operations that widen or narrow them need v_arrange(). */
DC_INLINE v_ints v_load_in_order(const void *array, size_t at)
{
    return (v_ints){v_load(dc_input(array, at, 4)), v_load(dc_input(array, at + V_LANES_32, 4))};
}

DC_INLINE void v_store_in_order(void *array, size_t at, v_ints ints)
{
    v_store(dc_output(array, at, 4), ints.a);
    v_store(dc_output(array, at + V_LANES_32, 4), ints.b);
}

DC_INLINE v_ints v_load_ints(const void *array, size_t at)
{
    return v_arrange(v_load_in_order(array, at));
}

DC_INLINE void v_store_ints(void *array, size_t at, v_ints ints)
{
    v_store_in_order(array, at, v_arrange(ints));
}

/* A block of 64-bit values, in memory order. */
typedef struct {
    vu64 of[4];
} v_quad;

DC_INLINE v_quad v_load_quad(const void *array, size_t at)
{
    v_quad quad;
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        quad.of[i] = (vu64)v_load(dc_input(array, at + i * V_LANES_64, 8));
    }
    return quad;
}

/* The low or the high half of each value, in memory order. */
DC_INLINE v_ints v_halves_in_order(v_quad quad, bool high)
{
    return (v_ints){v_narrow_64(quad.of[0], quad.of[1], high),
                    v_narrow_64(quad.of[2], quad.of[3], high)};
}

DC_INLINE v_ints v_narrow_quad(v_quad quad, bool high)
{
    return v_arrange(v_halves_in_order(quad, high));
}

/* Each element's place in its block. */
DC_INLINE v_ints v_counting(void)
{
    static const uint32_t numbers[32] = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                         11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,
                                         22, 23, 24, 25, 26, 27, 28, 29, 30, 31};
    return v_load_ints(numbers, 0);
}

DC_INLINE v_flags v_missing_at(const void *array, size_t at)
{
    return v_equals(v_load_ints(array, at), V_MISSING);
}

DC_INLINE v_ints v_or_missing(v_flags missing, v_ints result)
{
    return v_choose(missing, v_all_32(V_MISSING), result);
}

/* Has the element function do those that `hard` masks, and stores the results of the others. */
DC_INLINE void v_store_except(dc_job *job, void *out, size_t at, v_ints result, vu16 hard)
{
    if (job->repeatable) {
        v_store_ints(out, at, result);
        daycalc_private_run_flagged(job, at, v_bits_of(hard));
        return;
    }
    /* It goes first here, since the output may be its input. */
    daycalc_private_run_flagged(job, at, v_bits_of(hard));
    v_store_ints(out, at, v_choose(v_equals(v_widen(hard), 0), result, v_load_ints(out, at)));
}

DC_INLINE void v_store_checked(dc_job *job, void *out, size_t at, v_ints result, vu16 hard)
{
    if (DC_LIKELY(!v_any(hard))) {
        v_store_ints(out, at, result);
    } else {
        v_store_except(job, out, at, result, hard);
    }
}

#endif
