/*
 * Reading a block of text by its shape. Each element is loaded as one or two rows of 16 bytes,
 * compared with the shape, and shuffled so that its pairs of digits come first.
 */
#ifndef DAYCALC_ARRAY_VECTOR_SHAPED_H
#define DAYCALC_ARRAY_VECTOR_SHAPED_H

#include "array/vector/calendar.h"
#include "array/vector/square.h"
#include "text/pattern/shape.h"

/* An element in each row; `second` is used only by a wide shape. */
typedef struct {
    vu8 first;
    vu8 second;
    vu8 lost; /* not 0 where a byte has been pushed off the end */
} v_text;

/* The pairs of digits of a block, and where its text did not fit the shape. */
typedef struct {
    vu16 pairs[DC_PAIRS];
    vu16 misfits; /* any bits, not a mask */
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

/* Of two digits, as bytes from 0 to 9. */
DC_INLINE vu16 v_value_of(vu16 digits)
{
    return v_mullo(digits, 10 * 256 + 1) >> 8;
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

/* With `flexible`, the text is first cut to its length, and its short numbers are padded. */
DC_INLINE v_reading v_read_rows(const dc_reading_shape *shape, const char *bytes,
                                const void *starts, vu16 lengths, bool wide, bool flexible)
{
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
        /*
         * A byte above its limit sets its top bit. No digit has that, so it can travel with them.
         */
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
        reading.misfits |= lanes.of[i];
        if (i < DC_PAIRS) {
            reading.pairs[i] = v_value_of(lanes.of[i]);
        }
    }
    /* Taking an hour above 23 from 23 sets the top bits too. */
    reading.misfits = (reading.misfits | (23 - reading.pairs[DC_PAIR_HOUR])) & 0x8080;
    return reading;
}

/*
 * A date alone, with at most two other bytes, fits the five pairs whole: those bytes take the place
 * of the hour. It is then quicker to check five vectors after transposing than eight before.
 */
typedef struct {
    uint8_t places[DC_SHAPE_ROW];
    uint16_t expected[DC_PAIRS];
} v_brief_shape;

DC_INLINE bool v_find_brief_shape(const dc_reading_shape *shape, v_brief_shape *out)
{
    size_t marks = 0;
    memcpy(out->places, shape->places[0], sizeof out->places);
    out->expected[DC_PAIR_HOUR] = 0;
    for (size_t i = 0; i < DC_PAIR_HOUR; i++) {
        out->expected[i] = dc_shape_has(shape, (dc_pair)i) ? 0x3030 : 0;
    }
    for (uint8_t place = 0; place < shape->length && marks < 2; place++) {
        if (shape->limits[place] == 0) {
            out->places[(size_t)2 * DC_PAIR_HOUR + marks] = place;
            out->expected[DC_PAIR_HOUR] |= (uint16_t)(shape->bytes[place] << 8 * marks++);
        }
    }
    return shape->present >> DC_PAIR_HOUR == 0 &&
           shape->length == 2 * (size_t)__builtin_popcount(shape->present) + marks;
}

DC_INLINE v_reading v_read_brief_rows(const v_brief_shape *shape, const char *bytes,
                                      const void *starts)
{
    v_square rows;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        rows.of[i] = (vu16)v_shuffle((vu8)v_load_rows(bytes, starts, i), v_each_row(shape->places));
    }
    const v_square lanes = v_transpose(rows);
    v_reading reading = {.misfits = {0}};
#pragma GCC unroll 4
    for (size_t i = 0; i < DC_PAIR_HOUR; i++) {
        const vu16 digits = lanes.of[i] ^ shape->expected[i];
        reading.misfits |= (vu16)v_saturated_sum((vu8)digits, (vu8){0} + (0x7F - 9));
        reading.pairs[i] = v_value_of(digits);
    }
    reading.misfits =
        (reading.misfits & 0x8080) | (lanes.of[DC_PAIR_HOUR] ^ shape->expected[DC_PAIR_HOUR]);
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
    if (!dc_shape_has(shape, DC_PAIR_CENTURY)) {
        date.year += v_all(shape->first_year / 100 * 100) +
                     (v_is_less(date.year, v_all(shape->first_year % 100)) & 100);
    }
    date.month += v_all(!dc_shape_has(shape, DC_PAIR_MONTH));
    date.mday += v_all(!dc_shape_has(shape, DC_PAIR_MDAY));
    return date;
}

#endif
