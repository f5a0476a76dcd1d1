/*
 * Matching a block of rows with a template. Each row is loaded as one or two strips of 16 bytes,
 * compared with the template, and shuffled so that its pairs of digits come first.
 */
#ifndef DAYCALC_COLUMN_VECTOR_MATCH_H
#define DAYCALC_COLUMN_VECTOR_MATCH_H

#include "column/scan.h"
#include "column/vector/square.h"

/* A row in each strip; `second` is used only by a wide template. */
typedef struct {
    vu8 first;
    vu8 second;
    vu8 lost;      /* not 0 where a byte has been pushed off the end */
    vu8 short_day; /* 1 in the last byte if the day had one digit */
} v_text;

typedef struct {
    vu16 pairs[DC_SCANNED_PAIRS];
    vu16 misfits;   /* any bits, where a row did not fit */
    vu16 short_day; /* a mask */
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

/* Puts a zero before the number at a place, where that has only one digit. */
DC_INLINE v_text v_pad(v_text text, uint8_t place, bool is_day, bool wide)
{
    const vu8 at_place = (vu8)(v_places() == place);
    const vu8 at_end = (vu8)(v_places() == V_STRIP_BYTES - 1);
    const vu8 from_before = v_places() + (vu8)(v_places() > place);
    const vu8 is_short = (vu8)((v_spread(text.first, place + 1U) ^ '0') > 9);
    text.lost |= is_short & at_end & (wide ? text.second : text.first);
    text.short_day |= is_short & (at_end & (uint8_t)is_day);
    if (wide) {
        const vu8 carried = v_shuffle(text.first, (vu8)(v_places() != 0) | (V_STRIP_BYTES - 1));
        text.second =
            v_select_bytes(is_short, v_shuffle(text.second, v_places() - 1) | carried, text.second);
    }
    text.first = v_select_bytes(
        is_short, v_shuffle(text.first, from_before | at_place) | (at_place & '0'), text.first);
    return text;
}

/* With `flexible`, each row is first cut to its length, and its short numbers are padded. */
DC_INLINE v_match v_match_rows(const dc_scan *scan, const char *bytes, const void *starts,
                               vu16 lengths, bool wide, bool flexible)
{
    v_text text[8];
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        text[i] = (v_text){(vu8)v_load_strips(bytes, starts, i),
                           wide ? (vu8)v_load_strips(bytes + V_STRIP_BYTES, starts, i) : (vu8){0},
                           {0},
                           {0}};
        if (flexible) {
            const vu8 length = v_spread((vu8)lengths, 2 * i);
            text[i].first &= (vu8)(v_places() < length);
            text[i].second &= (vu8)(v_places() + V_STRIP_BYTES < length);
        }
    }
    for (size_t k = 0; flexible && k < scan->short_count; k++) {
#pragma GCC unroll 8
        for (size_t i = 0; i < 8; i++) {
            text[i] = v_pad(text[i], scan->shorts[k], scan->shorts[k] == scan->mday_place, wide);
        }
    }
    /* Unless it was cut, what follows the text belongs to the next row, and may be anything. */
    const uint8_t checked = flexible ? DC_TEMPLATE_BYTES : scan->length;
    const vu8 tops[2] = {(vu8)(v_places() < checked) & 0x80,
                         (vu8)(v_places() + V_STRIP_BYTES < checked) & 0x80};
    v_square digits;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        /*
         * A byte above its limit sets its top bit. No digit has that, so it can travel with them.
         */
        vu8 strip = (vu8)(text[i].lost != 0) | text[i].short_day;
#pragma GCC unroll 2
        for (size_t half = 0; half <= wide; half++) {
            const vu8 values = (half == 0 ? text[i].first : text[i].second) ^
                               v_each_strip(scan->bytes + half * V_STRIP_BYTES);
            const vu8 raised =
                v_saturated_sum(values, 0x7F - v_each_strip(scan->limits + half * V_STRIP_BYTES));
            strip |= v_shuffle(values, v_each_strip(scan->places[half])) | (raised & tops[half]);
        }
        digits.of[i] = (vu16)strip;
    }
    const v_square lanes = v_transpose(digits);
    v_match match = {.short_day = flexible ? v_is_negative(lanes.of[7] << 7) : (vu16){0}};
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        match.misfits |= lanes.of[i];
        if (i < DC_SCANNED_PAIRS) {
            match.pairs[i] = v_value_of(lanes.of[i]);
        }
    }
    /*
     * An hour outside its limits makes one of these differences negative, which sets the top bit
     * too.
     */
    const vu16 hour = match.pairs[DC_PAIR_HOUR];
    match.misfits =
        (match.misfits | (scan->highest_hour - hour) | (hour - scan->lowest_hour)) & 0x8080;
    return match;
}

#endif
