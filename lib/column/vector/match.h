/*
 * Matching a block of rows with a template. Each row is loaded as one or two strips of 16 bytes,
 * compared with the template, and shuffled so that its pairs of digits come first.
 */
#ifndef DAYCALC_COLUMN_VECTOR_MATCH_H
#define DAYCALC_COLUMN_VECTOR_MATCH_H

#include "column/vector/names.h"

/* A row in each strip; `second` is used only by a wide template. */
typedef struct {
    vu8 first;
    vu8 second;
    vu8 lost; /* not 0 where a byte has been pushed off the end */
} v_text;

typedef struct {
    vu16 year;
    vu16 month_day;
    vu16 misfits;   /* any bits, where a row did not fit */
    vu16 short_day; /* a mask */
    vu16 spare[DC_SPARE_PAIRS];
} v_match;

DC_INLINE vu8 v_places(void)
{
    static const uint8_t places[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return v_each_strip(places);
}

/* In each strip, one of its bytes in all places. */
DC_INLINE vu8 v_spread(vu8 strips, size_t place)
{
    return v_shuffle(strips, (vu8){0} + (uint8_t)place);
}

DC_INLINE vu8 v_select_bytes(vu8 mask, vu8 if_set, vu8 if_clear)
{
    return (mask & if_set) | (~mask & if_clear);
}

/* Of two digits, as bytes from 0 to 9. */
DC_INLINE vu16 v_value_of(vu16 digits)
{
    return v_mullo(digits, 10 * 256 + 1) >> 8;
}

/* All of a strip's bits are set if the number at a place has only one digit. */
DC_INLINE vu8 v_is_short(v_text text, uint8_t place)
{
    return (vu8)((v_spread(text.first, place + 1U) ^ '0') > 9);
}

/* Puts a zero before the number at a place, where that has only one digit. */
DC_INLINE v_text v_pad(v_text text, uint8_t place, bool wide)
{
    const vu8 at_place = (vu8)(v_places() == place);
    const vu8 from_before = v_places() + (vu8)(v_places() > place);
    const vu8 is_short = v_is_short(text, place);
    text.lost |= is_short & (wide ? text.second : text.first);
    if (wide) {
        const vu8 carried = v_shuffle(text.first, (vu8)(v_places() != 0) | (V_STRIP_BYTES - 1));
        text.second =
            v_select_bytes(is_short, v_shuffle(text.second, v_places() - 1) | carried, text.second);
    }
    text.first = v_select_bytes(
        is_short, v_shuffle(text.first, from_before | at_place) | (at_place & '0'), text.first);
    return text;
}

/* Cuts each row to its length, and pads its short numbers. Gives the mask of the short days. */
DC_INLINE vu16 v_cut_and_pad(const dc_arrangement *form, v_text *text, vu16 lengths, bool wide)
{
    vu16 short_day = {0};
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        const vu8 length = v_spread((vu8)lengths, 2 * i);
        text[i].first &= (vu8)(v_places() < length);
        text[i].second &= (vu8)(v_places() + V_STRIP_BYTES < length);
    }
    for (size_t k = 0; k < form->short_count; k++) {
        if (form->shorts[k] == form->mday_place) {
            v_square shorts;
#pragma GCC unroll 8
            for (size_t i = 0; i < 8; i++) {
                shorts.of[i] = (vu16)v_is_short(text[i], form->shorts[k]);
            }
            short_day = v_any_in_strips(shorts);
        }
#pragma GCC unroll 8
        for (size_t i = 0; i < 8; i++) {
            text[i] = v_pad(text[i], form->shorts[k], wide);
        }
    }
    return short_day;
}

/* Takes each row's first bytes from another place, and puts a NUL after them. */
DC_INLINE void v_join_heads(v_text *text, const char *bytes, const v_names *names, size_t at)
{
    const vu8 lengths = (vu8)v_load_lanes(names->head_lengths, at);
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        const vu8 length = v_spread(lengths, 2 * i);
        const vu8 head = (vu8)v_load_strips(bytes, names->heads + at, i);
        text[i].first = (head & (vu8)((vi8)v_places() < (vi8)length)) |
                        (text[i].first & (vu8)((vi8)v_places() > (vi8)length));
    }
}

/*
 * `joined` has the heads of the rows from `at` on, or is NULL. Only a `flexible` match takes rows
 * of other lengths than the template's.
 */
DC_INLINE v_match v_match_rows(const dc_arrangement *form, const char *bytes, const void *starts,
                               const v_names *joined, size_t at, vu16 lengths, bool wide,
                               bool flexible)
{
    v_text text[8];
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        text[i] = (v_text){(vu8)v_load_strips(bytes, starts, i),
                           wide ? (vu8)v_load_strips(bytes + V_STRIP_BYTES, starts, i) : (vu8){0},
                           {0}};
    }
    if (joined != NULL) {
        v_join_heads(text, bytes, joined, at);
    }
    const vu16 short_day = flexible ? v_cut_and_pad(form, text, lengths, wide) : (vu16){0};
    v_square digits;
    v_square faults;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        digits.of[i] = (vu16){0};
        faults.of[i] = (vu16)(text[i].lost & (vu8)(v_places() == V_STRIP_BYTES - 1));
#pragma GCC unroll 2
        for (size_t half = 0; half <= wide; half++) {
            const size_t start = half * V_STRIP_BYTES;
            const vu8 values =
                (half == 0 ? text[i].first : text[i].second) ^ v_each_strip(form->bytes + start);
            /* Unless a row was cut, the bytes after it are the next row's, and may be anything. */
            const vu8 open = (vu8)((vi8)(v_places() + (uint8_t)start) >= (int8_t)form->length);
            faults.of[i] |= (vu16)v_excess(values, v_each_strip(form->limits + start) |
                                                       (flexible ? (vu8){0} : open));
            digits.of[i] |= (vu16)v_shuffle(values, v_each_strip(form->places[half]));
        }
    }
    const v_square lanes = v_transpose(digits);
    v_match match = {
        v_mullo(v_value_of(lanes.of[DC_PAIR_CENTURY]), 100) + v_value_of(lanes.of[DC_PAIR_YEAR]),
        v_value_of(lanes.of[DC_PAIR_MONTH]) << 8 | v_value_of(lanes.of[DC_PAIR_MDAY]),
        v_any_in_strips(faults),
        short_day,
        {lanes.of[DC_FIRST_SPARE], lanes.of[DC_FIRST_SPARE + 1], lanes.of[DC_FIRST_SPARE + 2]}};
    if (form->highest_hour != 0) {
        const vu16 hour = v_value_of(lanes.of[DC_PAIR_HOUR]);
        match.misfits |= v_is_negative((form->highest_hour - hour) | (hour - form->lowest_hour));
    }
    return match;
}

#endif
