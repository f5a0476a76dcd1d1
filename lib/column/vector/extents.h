/*
 * Where the rows of a column of text are. Each layout of column/texts.h becomes windows of
 * 32-bit starts and ends in one piece of text, which is all that the kernel that reads them knows.
 */
#ifndef DAYCALC_COLUMN_VECTOR_EXTENTS_H
#define DAYCALC_COLUMN_VECTOR_EXTENTS_H

#include "array/vector/block.h"
#include "column/scan.h"

enum {
    V_MOST_EXTENTS = 64
};

/* Nothing is checked yet. A row that is not in `text` has a negative start. */
typedef struct {
    dc_text text;
    const void *starts;
    const void *ends;
    size_t count;
} v_extents;

/* For the layouts that have no such offsets of their own. */
typedef struct {
    int32_t starts[V_MOST_EXTENTS + V_BLOCK];
    int32_t ends[V_MOST_EXTENTS];
} v_extent_room;

/* Offsets are taken from the window's first, so that they fit. */
DC_INLINE v_extents v_extents_by_large_offsets(const dc_texts *column, size_t first, size_t count,
                                               v_extent_room *room)
{
    const void *const offsets = dc_input(column->slots, first, 8);
    const uint64_t start = (uint64_t)dc_load_64(offsets, 0);
    const size_t base = start < column->text.size ? (size_t)start : 0;
    for (size_t at = 0; at < count; at += V_BLOCK) {
        v_quad starts = v_load_quad(offsets, at);
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            starts.of[i] -= (uint64_t)base;
        }
        v_store_ints(room->starts, at,
                     v_choose(v_equals(v_narrow_quad(starts, true), 0),
                              v_narrow_quad(starts, false), v_all_32(-1)));
    }
    const uint64_t end = (uint64_t)dc_load_64(offsets, count) - base;
    room->starts[count] = end <= INT32_MAX ? (int32_t)end : -1;
    return (v_extents){{column->text.bytes + base, column->text.size - base},
                       room->starts,
                       room->starts + 1,
                       count};
}

DC_INLINE v_extents v_extents_by_width(const dc_texts *column, size_t first, size_t count,
                                       v_extent_room *room)
{
    const size_t base = first * column->width;
    /* Rows that are too wide for a template all get a negative start. */
    const uint32_t width = column->width <= DC_TEMPLATE_BYTES ? (uint32_t)column->width : 0;
    v_ints starts = v_plus(v_times(v_counting(), width), width == 0 ? -1 : 0);
    for (size_t at = 0; at <= count; at += V_BLOCK) {
        v_store_ints(room->starts, at, starts);
        starts = v_plus(starts, (int64_t)V_BLOCK * width);
    }
    return (v_extents){{column->text.bytes + base, column->text.size - base},
                       room->starts,
                       room->starts + 1,
                       count};
}

enum {
    V_INLINE = -1 /* as the number of a buffer: the views themselves */
};

/* Returns false if a row is in another buffer than the window's. */
DC_INLINE bool v_open_views(const void *views, int32_t buffer, v_extent_room *room, size_t at)
{
    v_quad even; /* lengths and buffers */
    v_quad odd;  /* first bytes and starts */
    /* As 64-bit values the block is two. */
#pragma GCC unroll 2
    for (size_t half = 0; half < 2; half++) {
        const v_quad quad = v_load_quad(views, 2 * at + half * V_BLOCK);
#pragma GCC unroll 2
        for (size_t i = 0; i < 2; i++) {
            even.of[2 * half + i] = (vu64)v_narrow_64(quad.of[2 * i], quad.of[2 * i + 1], false);
            odd.of[2 * half + i] = (vu64)v_narrow_64(quad.of[2 * i], quad.of[2 * i + 1], true);
        }
    }
    const v_ints lengths = v_narrow_quad(even, false);
    const v_ints is_long = v_outside(lengths, 0, DC_LONGEST_INLINE);
    v_ints starts;
    if (buffer == V_INLINE) {
        starts = v_plus(v_times(v_counting(), DC_VIEW_BYTES), (int64_t)at * DC_VIEW_BYTES + 4);
        starts = v_or(starts, is_long);
    } else {
        starts = v_choose(v_equals(v_narrow_quad(even, true), (uint32_t)buffer),
                          v_narrow_quad(odd, true), v_all_32(-1));
        starts =
            v_clear(v_equals(lengths, 0), (v_ints){starts.a | ~is_long.a, starts.b | ~is_long.b});
    }
    v_store_ints(room->starts, at, starts);
    v_store_ints(room->ends, at, v_add(starts, lengths));
    return !v_any_wider(starts, 31);
}

/* A window is in the buffer of its first text, and ends with the block in which that changes. */
DC_INLINE v_extents v_extents_by_views(const dc_texts *column, size_t first, size_t count,
                                       v_extent_room *room)
{
    const void *const views = dc_input(column->slots, first, DC_VIEW_BYTES);
    size_t sample = 0;
    while (sample + 1 < count &&
           (dc_load(dc_input(views, sample, DC_VIEW_BYTES), DC_VIEW_LENGTH) == 0 ||
            !dc_is_valid(column->validity, first + sample))) {
        sample++;
    }
    const void *const view = dc_input(views, sample, DC_VIEW_BYTES);
    const bool is_inline =
        dc_load(view, DC_VIEW_LENGTH) <= DC_LONGEST_INLINE || dc_load(view, DC_VIEW_BUFFER) < 0;
    const int32_t buffer = is_inline ? V_INLINE : dc_load(view, DC_VIEW_BUFFER);
    size_t at = 0;
    for (bool same = true; DC_LIKELY(same) && at < count; at += V_BLOCK) {
        same = v_open_views(views, buffer, room, at);
    }
    const dc_text text = is_inline ? (dc_text){views, (column->count - first) * DC_VIEW_BYTES}
                                   : dc_view_buffer(column, buffer);
    return (v_extents){text, room->starts, room->ends, at};
}

/* The window from the row `first` on, of at most `whole` rows, which fill whole blocks. */
static DC_NOINLINE v_extents v_find_extents(const dc_texts *column, size_t first, size_t whole,
                                            v_extent_room *room)
{
    const size_t count = DC_MIN(whole, V_MOST_EXTENTS);
    switch (column->layout) {
    case DC_OFFSETS_32:
        return (v_extents){column->text, dc_input(column->slots, first, 4),
                           dc_input(column->slots, first + 1, 4), whole};
    case DC_OFFSETS_64:
        return v_extents_by_large_offsets(column, first, count, room);
    case DC_FIXED_WIDTH:
        return v_extents_by_width(column, first, count, room);
    default:
        return v_extents_by_views(column, first, count, room);
    }
}

#endif
