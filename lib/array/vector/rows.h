/* Where the elements of a block of text are, in each layout of array/texts.h. */
#ifndef DAYCALC_ARRAY_VECTOR_ROWS_H
#define DAYCALC_ARRAY_VECTOR_ROWS_H

#include "array/vector/block.h"

/* Nothing is checked yet. An element that is not in `text` has a negative start. */
typedef struct {
    dc_text text;
    v_pair starts;
    v_pair lengths;
} v_rows;

DC_INLINE v_rows v_rows_by_offsets(const dc_texts *column, v_span span)
{
    const v_pair starts = v_load_pair(column->slots, span);
    const v_pair ends = v_load_pair(dc_input(column->slots, 1, 4), span);
    return (v_rows){column->text, starts, v_subtract(ends, starts)};
}

/* Offsets are taken from the block's first, so that they fit 32 bits. */
DC_INLINE v_rows v_rows_by_large_offsets(const dc_texts *column, v_span span)
{
    const uint64_t first = (uint64_t)dc_load_64(column->slots, span.at);
    const size_t base = first < column->text.size ? (size_t)first : 0;
    v_quad starts = v_load_quad(column->slots, span);
    v_quad ends = v_load_quad(dc_input(column->slots, 1, 8), span);
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        starts.of[i] -= (uint64_t)base;
        ends.of[i] -= (uint64_t)base;
        starts.of[i] |= (vu64)((starts.of[i] | ends.of[i]) >> 31 != 0);
    }
    const v_pair narrow = v_narrow_quad(starts, 0);
    return (v_rows){{column->text.bytes + base, column->text.size - base},
                    narrow,
                    v_subtract(v_narrow_quad(ends, 0), narrow)};
}

DC_INLINE v_rows v_rows_by_width(const dc_texts *column, v_span span)
{
    const size_t base = span.at * column->width;
    return (v_rows){{column->text.bytes + base, column->text.size - base},
                    v_times(v_counting(), (uint32_t)column->width),
                    v_all_32((int64_t)column->width)};
}

/* A block is read from the views themselves, or if any text is long from that text's buffer. */
DC_INLINE v_rows v_rows_by_views(const dc_texts *column, size_t count, v_flags nulls, v_span span)
{
    /* As 64-bit values, the block is two of which the first may be all that a tail has. */
    const void *const views = dc_input(column->slots, span.at, DC_VIEW_BYTES);
    v_quad even; /* lengths and buffers */
    v_quad odd;  /* first bytes and starts */
#pragma GCC unroll 2
    for (size_t half = 0; half < 2; half++) {
        const size_t words = 2 * span.count > half * V_BLOCK ? 2 * span.count : half * V_BLOCK;
        const v_quad quad = v_load_quad(views, v_span_at(half * V_BLOCK, words));
#pragma GCC unroll 2
        for (size_t i = 0; i < 2; i++) {
            even.of[2 * half + i] = (vu64)v_narrow_64(quad.of[2 * i], quad.of[2 * i + 1]);
            odd.of[2 * half + i] =
                (vu64)v_narrow_64(quad.of[2 * i] >> 32, quad.of[2 * i + 1] >> 32);
        }
    }
    const v_pair lengths = v_clear(nulls, v_narrow_quad(even, 0));
    const v_pair is_long = v_outside(lengths, 0, DC_LONGEST_INLINE);
    const uint32_t long_ones = v_bits_of(v_narrow(is_long));
    if (long_ones == 0) {
        return (v_rows){{views, (count - span.at) * DC_VIEW_BYTES},
                        v_plus(v_times(v_counting(), DC_VIEW_BYTES), 4),
                        lengths};
    }
    const int32_t buffer =
        dc_load(dc_input(views, (size_t)__builtin_ctz(long_ones), DC_VIEW_BYTES), DC_VIEW_BUFFER);
    const v_pair starts = v_choose(v_equals(v_narrow_quad(even, 32), (uint32_t)buffer),
                                   v_narrow_quad(odd, 32), v_all_32(-1));
    return (v_rows){
        dc_view_buffer(column, buffer),
        v_clear(v_equals(lengths, 0), (v_pair){starts.a | ~is_long.a, starts.b | ~is_long.b}),
        lengths};
}

DC_INLINE v_rows v_find_rows(const dc_texts *column, size_t count, v_flags nulls, v_span span)
{
    switch (column->layout) {
    case DC_OFFSETS_32:
        return v_rows_by_offsets(column, span);
    case DC_OFFSETS_64:
        return v_rows_by_large_offsets(column, span);
    case DC_FIXED_WIDTH:
        return v_rows_by_width(column, span);
    default:
        return v_rows_by_views(column, count, nulls, span);
    }
}

#endif
