/* Looking up the names in a window of rows, and taking them out. column/names.h explains why. */
#ifndef DAYCALC_COLUMN_VECTOR_NAMES_H
#define DAYCALC_COLUMN_VECTOR_NAMES_H

#include "column/vector/extents.h"
#include "column/vector/numbers.h"
#include "column/vector/square.h"

/*
 * A row without its inner name is joined from two places: its first bytes are at its head, and the
 * others are where they would be if the row started later.
 */
typedef struct {
    int32_t heads[V_MOST_EXTENTS];
    uint16_t head_lengths[V_MOST_EXTENTS];
    int32_t starts[V_MOST_EXTENTS];
    uint16_t values[V_MOST_EXTENTS]; /* 256 times the month plus the weekday, or 0 for a misfit */
} v_names;

/* What is found at some places in a text. The value and the length are 0 for no known spelling. */
typedef struct {
    vu16 value;
    vu16 length;
    vu16 after_digit; /* a mask: the spelling starts one byte later, after a digit */
} v_spelled;

/* The number of the spelling that some pairs of bytes start with, or 0. */
DC_INLINE vu16 v_spelling_of(const dc_spellings *names, v_square pairs, size_t most_pairs)
{
    vu16 sum = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < DC_KEY_PAIRS; i++) {
        sum += (pairs.of[i] & names->masks[i]) * names->factors[i];
    }
    const vu16 hash = sum >> (16 - DC_KEY_HASH_BITS);
    const vu16 number = v_select((vu16)(hash < 16), v_lookup(names->by_hash, hash & 15),
                                 v_lookup(names->by_hash + 16, hash & 15)) &
                        0xFF;
    vu8 faults = {0};
#pragma GCC unroll 8
    for (size_t i = 0; i < most_pairs; i++) {
        if (2 * i >= names->longest) {
            break;
        }
        const vu8 known = (vu8)(v_lookup(names->bytes[2 * i], number) |
                                v_lookup(names->bytes[2 * i + 1], number) << 8);
        faults |= (known ^ (vu8)pairs.of[i]) & (vu8)(known != 0);
    }
    return number & (vu16)((vu16)faults == 0);
}

DC_INLINE v_spelled v_look_up(const dc_spellings *names, const char *bytes, const int32_t *starts,
                              bool may_follow_digit)
{
    v_square rows;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        rows.of[i] = v_load_strips(bytes, starts, i);
    }
    v_square pairs = v_transpose(rows);
    const vu16 after_digit = (vu16)((pairs.of[0] & 0xFF) - '0' < 10) & v_all(-may_follow_digit);
    /* The last lane lacks a byte after it, but no spelling is long enough to need that. */
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        const vu16 later = pairs.of[i] >> 8 | pairs.of[DC_MIN(i + 1, 7)] << 8;
        pairs.of[i] = v_select(after_digit, later, pairs.of[i]);
    }
    const vu16 found = v_spelling_of(names, pairs, 8);
    return (v_spelled){v_lookup(names->values, found), v_lookup(names->lengths, found),
                       after_digit};
}

/* A row with an unknown name keeps its start. */
static DC_NOINLINE void v_take_names_out(const dc_scan *scan, const v_extents *rows,
                                         v_names *restrict out)
{
    const v_extents in = *rows;
    const bool leads = scan->has_name[DC_LEADING_NAME];
    const int32_t reach = DC_STRIP + scan->lead + scan->names[DC_LEADING_NAME].longest;
    const int32_t last_start = (int32_t)DC_MIN(in.text.size, INT32_MAX) - reach;
    for (size_t at = 0; at < in.count; at += V_BLOCK) {
        const v_ints starts = v_load_ints(in.starts, at);
        const v_ints far = v_outside(starts, 0, last_start);
        v_ints heads = v_and_not(starts, far);
        vu16 misfits = v_narrow(far);
        vu16 values = {0};
        vu16 dropped = {0};
        for (size_t place = !leads; place <= scan->has_name[DC_INNER_NAME]; place++) {
            const dc_spellings *const names = &scan->names[place];
            const bool is_inner = place == DC_INNER_NAME;
            v_store_ints(out->starts, at, v_plus(heads, is_inner ? scan->lead : 0));
            const v_spelled name = v_look_up(names, in.text.bytes, out->starts + at, is_inner);
            misfits |= (vu16)(name.value == 0);
            values |= names->is_weekday ? name.value : name.value << 8;
            dropped += name.length - v_all(is_inner); /* A NUL takes the inner name's place. */
            heads = is_inner ? heads : v_add(heads, v_widen(name.length));
            v_store_lanes(out->head_lengths, at, v_all(scan->lead) - name.after_digit);
        }
        /* A name must end before its row does, or the row would pass for an empty one. */
        const v_ints rest =
            v_subtract(v_subtract(v_load_ints(in.ends, at), starts), v_widen(dropped));
        misfits |= v_narrow(v_outside(rest, 1, INT32_MAX));
        v_store_ints(out->heads, at, heads);
        v_store_ints(out->starts, at, v_add(starts, v_widen(dropped & ~misfits)));
        v_store_lanes(out->values, at, values & ~misfits);
    }
}

/* Gives the matched rows their months, and leaves those whose names are unknown or wrong. */
static DC_NOINLINE void v_put_names_back(const v_names *names, dc_batch *batch, size_t first,
                                         size_t count)
{
    for (size_t at = 0; at < count; at += V_BLOCK) {
        const vu16 values = v_load_lanes(names->values, at);
        const vu16 readings = v_load_lanes(batch->readings, first + at);
        const vu16 weekday = values & 0xFF;
        vu16 wrong = (vu16)(values == 0);
        v_store_lanes(batch->month_days, first + at,
                      v_load_lanes(batch->month_days, first + at) | (values - weekday));
        if (v_any(weekday)) {
            wrong |= ~v_falls_on(weekday, v_numbers_at(batch, first + at));
        }
        wrong &= (vu16)(readings != 0);
        if (DC_UNLIKELY(v_any(wrong))) {
            v_leave(batch, first + at, wrong);
            v_store_lanes(batch->readings, first + at, readings & ~wrong);
        }
    }
}

#endif
