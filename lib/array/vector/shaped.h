/*
 * Reading a block of text by its shape. Each element is loaded as one or two rows of 16 bytes,
 * compared with the shape, and shuffled so that its pairs of digits come first.
 */
#ifndef DAYCALC_ARRAY_VECTOR_SHAPED_H
#define DAYCALC_ARRAY_VECTOR_SHAPED_H

#include "array/vector/calendar.h"
#include "array/vector/square.h"

/* An element in each row; `second` is used only by a wide shape. */
typedef struct {
    vu8 first;
    vu8 second;
    vu8 lost; /* not 0 where a byte has been pushed off the end */
} v_text;

/* The pairs of digits of a block, and where its text did not fit the shape. */
typedef struct {
    vu16 pairs[DC_PAIRS];
    vu16 misfits;
} v_reading;

DC_INLINE vu8 v_places(void)
{
    static const uint8_t places[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return v_each_row(places);
}

/* In each row, one of its bytes in all places. */
DC_INLINE vu8 v_spread(vu8 rows, size_t place)
{
    return v_shuffle(rows, (vu8){0} + (uint8_t)place);
}

DC_INLINE vu8 v_select_bytes(vu8 mask, vu8 if_set, vu8 if_clear)
{
    return (mask & if_set) | (~mask & if_clear);
}

/* Puts a zero before the number at a place, where that has only one digit. */
DC_INLINE v_text v_pad(v_text text, uint8_t place, bool wide)
{
    const vu8 at_place = (vu8)(v_places() == place);
    const vu8 at_end = (vu8)(v_places() == V_ROW_BYTES - 1);
    const vu8 from_before = v_places() + (vu8)(v_places() > place);
    const vu8 is_short = (vu8)((v_spread(text.first, place + 1U) ^ '0') > 9);
    text.lost |= is_short & at_end & (wide ? text.second : text.first);
    if (wide) {
        const vu8 carried = v_shuffle(text.first, (vu8)(v_places() != 0) | (V_ROW_BYTES - 1));
        text.second =
            v_select_bytes(is_short, v_shuffle(text.second, v_places() - 1) | carried, text.second);
    }
    text.first = v_select_bytes(
        is_short, v_shuffle(text.first, from_before | at_place) | (at_place & '0'), text.first);
    return text;
}

/*
 * Only the first `reach` bytes of each element are looked at, which may be more than the shape has.
 * With `flexible`, the text is first cut to its length, and its short numbers are padded.
 */
DC_INLINE v_reading v_read_rows(const dc_reading_shape *shape, const char *bytes,
                                const void *starts, vu16 lengths, size_t reach, bool flexible)
{
    const bool wide = reach > V_ROW_BYTES;
    v_text text[8];
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        text[i] = (v_text){(vu8)v_load_rows(bytes, starts, i),
                           wide ? (vu8)v_load_rows(bytes + V_ROW_BYTES, starts, i) : (vu8){0},
                           {0}};
        if (flexible) {
            const vu8 length = v_spread((vu8)lengths, 2 * i);
            text[i].first &= (vu8)(v_places() < length);
            text[i].second &= (vu8)(v_places() + V_ROW_BYTES < length);
        }
    }
    for (size_t k = 0; flexible && k < shape->short_count; k++) {
#pragma GCC unroll 8
        for (size_t i = 0; i < 8; i++) {
            text[i] = v_pad(text[i], shape->shorts[k], wide);
        }
    }
    /* Unless it was cut, what follows the text belongs to the next element, and may be anything. */
    const uint8_t checked = flexible ? DC_SHAPE_BYTES : shape->length;
    const vu8 tops[2] = {(vu8)(v_places() < checked) & 0x80,
                         (vu8)(v_places() + V_ROW_BYTES < checked) & 0x80};
    v_square digits;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        /* A byte above its limit sets its top bit. No digit has that, so it can travel with them. */
        vu8 row = (vu8)(text[i].lost != 0);
#pragma GCC unroll 2
        for (size_t half = 0; half <= wide; half++) {
            const vu8 values = (half == 0 ? text[i].first : text[i].second) ^
                               v_each_row(shape->bytes + half * V_ROW_BYTES);
            const vu8 raised =
                v_saturated_sum(values, 0x7F - v_each_row(shape->limits + half * V_ROW_BYTES));
            row |= v_shuffle(values, v_each_row(shape->places[half])) | (raised & tops[half]);
        }
        digits.of[i] = (vu16)row;
    }
    const v_square lanes = v_transpose(digits);
    v_reading reading = {.misfits = {0}};
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        if (2 * i < reach) {
            reading.misfits |= lanes.of[i];
        }
        if (i < DC_PAIRS) {
            reading.pairs[i] = v_mullo(lanes.of[i], 10 * 256 + 1) >> 8;
        }
    }
    /* Taking an hour above 23 from 23 sets the top bits too. */
    reading.misfits =
        (vu16)(((reading.misfits | (23 - reading.pairs[DC_PAIR_HOUR])) & 0x8080) != 0);
    return reading;
}

DC_INLINE v_date v_date_read(const dc_reading_shape *shape, const v_reading *reading)
{
    const vu16 *const pairs = reading->pairs;
    v_date date = {v_mullo(pairs[DC_PAIR_CENTURY], 100) + pairs[DC_PAIR_YEAR], pairs[DC_PAIR_MONTH],
                   pairs[DC_PAIR_MDAY]};
    if (DC_LIKELY((~shape->present & ((1U << DC_PAIR_HOUR) - 1)) == 0)) {
        return date;
    }
    if ((shape->present >> DC_PAIR_CENTURY & 1) == 0) {
        date.year += v_all(shape->first_year / 100 * 100) +
                     (v_is_less(date.year, v_all(shape->first_year % 100)) & 100);
    }
    date.month += v_all(~shape->present >> DC_PAIR_MONTH & 1);
    date.mday += v_all(~shape->present >> DC_PAIR_MDAY & 1);
    return date;
}

#endif
