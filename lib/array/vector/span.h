/* Moving a block of elements, or the tail that is less than one, between arrays and lanes. */
#ifndef DAYCALC_ARRAY_VECTOR_SPAN_H
#define DAYCALC_ARRAY_VECTOR_SPAN_H

#include "array/vector/lanes.h"

enum {
    V_LANES_32 = V_BLOCK / 2,
    V_LANES_64 = V_BLOCK / 4,
};

/* A tail's spare lanes load as 0, and are never stored. */
typedef struct {
    size_t at;
    size_t count;
    bool whole;
} v_span;

/*
 * Calls step(..., span) for each block from `at` on and then for the tail, for as long as it
 * returns true, and leaves `at` where that ended. The two calls are compiled apart, so that whole
 * blocks pay nothing for the tail.
 */
#define V_RUN(at, count, step, ...)                                                                \
    do {                                                                                           \
        const size_t total = (count);                                                              \
        const size_t blocks_end = v_end_of_blocks(at, total);                                      \
        while ((at) < blocks_end && step(__VA_ARGS__, v_block_at(at))) {                           \
            (at) += V_BLOCK;                                                                       \
        }                                                                                          \
        if ((at) == blocks_end && (at) < total &&                                                  \
            step(__VA_ARGS__, (v_span){at, total - (at), false})) {                                \
            (at) = total;                                                                          \
        }                                                                                          \
    } while (0)

/* Where the whole blocks from an index on end. */
DC_INLINE size_t v_end_of_blocks(size_t at, size_t count)
{
    return count - (count - at) % V_BLOCK;
}

DC_INLINE v_span v_block_at(size_t at)
{
    return (v_span){at, V_BLOCK, true};
}

/* For kernels that are too long to be compiled twice. */
DC_INLINE v_span v_span_at(size_t at, size_t count)
{
    return count - at >= V_BLOCK ? v_block_at(at) : (v_span){at, count - at, false};
}

/* A bit for each of its elements. */
DC_INLINE uint32_t v_span_bits(v_span span)
{
    return (uint32_t)((UINT64_C(1) << span.count) - 1);
}

/* One vector of elements of 4 or 8 bytes, from the span's element `first` on. */
DC_INLINE vu32 v_load_part(const void *array, v_span span, size_t width, size_t first)
{
    return DC_LIKELY(span.whole)
               ? v_load(dc_input(array, span.at + first, width))
               : v_load_some(dc_input(array, span.at, width), span.count, width, first);
}

DC_INLINE void v_store_part(void *array, v_span span, size_t width, size_t first, vu32 vector)
{
    if (DC_LIKELY(span.whole)) {
        v_store(dc_output(array, span.at + first, width), vector);
    } else if (first < span.count) {
        v_store_some(dc_output(array, span.at, width), span.count, width, first, vector);
    }
}

DC_INLINE v_pair v_load_pair(const void *array, v_span span)
{
    return v_arrange(
        (v_pair){v_load_part(array, span, 4, 0), v_load_part(array, span, 4, V_LANES_32)});
}

DC_INLINE void v_store_pair(void *array, v_span span, v_pair pair)
{
    const v_pair ordered = v_arrange(pair);
    v_store_part(array, span, 4, 0, ordered.a);
    v_store_part(array, span, 4, V_LANES_32, ordered.b);
}

/* A block of 64-bit values, in memory order. */
typedef struct {
    vu64 of[4];
} v_quad;

DC_INLINE v_quad v_load_quad(const void *array, v_span span)
{
    v_quad quad;
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        quad.of[i] = (vu64)v_load_part(array, span, 8, i * V_LANES_64);
    }
    return quad;
}

/* The low or the high half of each value. */
DC_INLINE v_pair v_narrow_quad(v_quad quad, bool high)
{
    return v_arrange((v_pair){v_narrow_64(quad.of[0], quad.of[1], high),
                              v_narrow_64(quad.of[2], quad.of[3], high)});
}

DC_INLINE vu16 v_load_byte_span(const void *array, v_span span)
{
    const void *const from = dc_input(array, span.at, 1);
    return span.whole ? v_load_bytes(from) : v_load_some_bytes(from, span.count);
}

DC_INLINE void v_store_byte_span(void *array, v_span span, vu16 values)
{
    if (span.whole) {
        v_store_bytes(dc_output(array, span.at, 1), values);
    } else {
        v_store_some_bytes(dc_output(array, span.at, 1), span.count, values);
    }
}

/* Each element's place in its block. */
DC_INLINE v_pair v_counting(void)
{
    static const uint32_t numbers[32] = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10,
                                         11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21,
                                         22, 23, 24, 25, 26, 27, 28, 29, 30, 31};
    return v_load_pair(numbers, v_block_at(0));
}

DC_INLINE v_flags v_missing_at(const void *array, v_span span)
{
    return v_equals(v_load_pair(array, span), V_MISSING);
}

DC_INLINE v_pair v_or_missing(v_flags missing, v_pair result)
{
    return v_choose(missing, v_all_32(V_MISSING), result);
}

/* Has the element function do those that `hard` masks, and stores the results of the others. */
DC_INLINE void v_store_except(dc_job *job, void *out, v_span span, v_pair result, vu16 hard)
{
    /* It goes first, since the output may be its input. */
    daycalc_private_run_flagged(job, span.at, v_bits_of(hard) & v_span_bits(span));
    v_store_pair(out, span, v_choose(v_equals(v_widen(hard), 0), result, v_load_pair(out, span)));
}

DC_INLINE void v_store_checked(dc_job *job, void *out, v_span span, v_pair result, vu16 hard)
{
    if (DC_LIKELY((v_bits_of(hard) & v_span_bits(span)) == 0)) {
        v_store_pair(out, span, result);
    } else {
        v_store_except(job, out, span, result, hard);
    }
}

#endif
