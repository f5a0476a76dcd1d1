/*
 * The kernel that reads text of a shape. Each element is loaded as one or two rows of 16 bytes,
 * compared with the shape, and shuffled so that its pairs of digits come first.
 */
#ifndef DAYCALC_ARRAY_VECTOR_PARSE_H
#define DAYCALC_ARRAY_VECTOR_PARSE_H

#include "array/vector/date.h"
#include "array/vector/rows.h"
#include "array/vector/square.h"
#include "array/vector/validity.h"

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
    const vu8 after = flexible
                          ? (vu8){0}
                          : (vu8)(v_places() + (uint8_t)(wide ? V_ROW_BYTES : 0) >= shape->length);
    const vu8 first_after = flexible || !wide ? after : (vu8)(v_places() >= shape->length);
    v_square digits;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        const vu8 first = text[i].first ^ v_each_row(shape->bytes);
        vu8 faults = text[i].lost | v_excess(first, v_each_row(shape->limits) | first_after);
        vu8 row = v_shuffle(first, v_each_row(shape->places[0]));
        if (wide) {
            const vu8 second = text[i].second ^ v_each_row(shape->bytes + V_ROW_BYTES);
            faults |= v_excess(second, v_each_row(shape->limits + V_ROW_BYTES) | after);
            row |= v_shuffle(second, v_each_row(shape->places[1]));
        }
        /* No digit has the top bit, so faults can travel with them. */
        digits.of[i] = (vu16)(row | (vu8)(faults != 0));
    }
    const v_square lanes = v_transpose(digits);
    v_reading reading = {.misfits = {0}};
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        reading.misfits |= lanes.of[i];
        if (i < DC_PAIRS) {
            reading.pairs[i] = v_mullo(lanes.of[i], 10 * 256 + 1) >> 8;
        }
    }
    reading.misfits = (vu16)((reading.misfits & 0x8080) != 0);
    return reading;
}

static DC_NOINLINE void v_read_flexibly(const dc_reading_shape *shape, const char *bytes,
                                        const void *starts, const vu16 *lengths, v_reading *out)
{
    *out = shape->wide ? v_read_rows(shape, bytes, starts, *lengths, true, true)
                       : v_read_rows(shape, bytes, starts, *lengths, false, true);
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

/* Reads rows that may all be loaded. Those that `skipped` masks are of no interest. */
DC_INLINE v_reading v_read_block(const dc_reading_shape *shape, bool padded, bool wide,
                                 const char *bytes, const void *starts, vu16 lengths, vu16 skipped)
{
    const vu16 other_length = (vu16)(lengths != shape->length);
    const bool may_vary = padded && v_any(other_length & ~skipped);
    v_reading reading;
    if (DC_LIKELY(!may_vary)) {
        reading = v_read_rows(shape, bytes, starts, lengths, wide, false);
        reading.misfits |= other_length;
        /* Padding can bring a short date to the full length. */
        if (DC_LIKELY(!padded || !v_any(reading.misfits & ~skipped))) {
            return reading;
        }
    }
    v_reading flexible;
    const vu16 lengths_copy = lengths;
    v_read_flexibly(shape, bytes, starts, &lengths_copy, &flexible);
    return flexible;
}

DC_INLINE bool v_parse_span(dc_job *job, const dc_texts *column, const dc_reading_shape *shape,
                            bool wide, v_span span)
{
    const int32_t row_bytes = wide ? 2 * V_ROW_BYTES : V_ROW_BYTES;
    const v_flags nulls = v_nulls_at(column->validity, job->count, span);
    v_rows rows = v_find_rows(column, job->count, nulls, span);
    if (DC_UNLIKELY(rows.text.size < (size_t)row_bytes)) {
        return false;
    }
    /* An element that ends too near the end of the text, or is too long, is not loaded. */
    const int32_t last_start =
        (int32_t)(rows.text.size < INT32_MAX ? rows.text.size : INT32_MAX) - row_bytes;
    const v_pair far = v_outside(rows.starts, 0, last_start);
    const v_pair too_long = v_outside(rows.lengths, 0, row_bytes);
    const v_pair unfit = {far.a | too_long.a, far.b | too_long.b};
    int32_t copied[V_BLOCK];
    const void *starts = copied;
    vu16 unread = {0};
    if (DC_LIKELY(column->layout == DC_OFFSETS_32 && span.whole &&
                  !v_any((vu16)(unfit.a | unfit.b)))) {
        starts = dc_input(column->slots, span.at, 4);
    } else {
        unread = v_narrow(unfit);
        v_store_pair(copied, (v_span){0, V_BLOCK, true},
                     (v_pair){rows.starts.a & ~far.a, rows.starts.b & ~far.b});
    }
    const vu16 lengths = v_narrow(rows.lengths);
    const vu16 absent = v_mask_of(nulls) | ((vu16)(lengths == 0) & ~unread);
    const v_reading reading = v_read_block(shape, column->padded, wide, rows.text.bytes, starts,
                                           lengths, absent | unread);
    const v_date date = v_date_read(shape, &reading);
    const vu16 hard = unread | reading.misfits | v_is_less(v_all(23), reading.pairs[DC_PAIR_HOUR]) |
                      v_is_invalid(date);
    const v_pair result =
        v_choose(v_equals(v_widen(absent), 0), v_plus(v_day_number_of(date), -(int64_t)job->epoch),
                 v_all_32(V_MISSING));
    v_store_checked(job, job->parse.days, span, result, hard & ~absent);
    return true;
}

DC_INLINE size_t v_parse_rows(dc_job *job, size_t at, bool wide)
{
    const dc_texts column = *job->parse.column;
    const dc_reading_shape shape = *job->parse.shape;
    while (at < job->count) {
        const v_span span = v_span_at(at, job->count);
        if (!v_parse_span(job, &column, &shape, wide, span)) {
            break;
        }
        at += span.count;
    }
    return at;
}

static size_t v_parse(dc_job *job, size_t at)
{
    v_safe safe;
    if (!v_find_safe(job->epoch, 0, 0, &safe)) {
        return at;
    }
    return job->parse.shape->wide ? v_parse_rows(job, at, true) : v_parse_rows(job, at, false);
}

#endif
