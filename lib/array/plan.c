#include "array/plan.h"

enum {
    MOST_SAMPLES = 16, /* a header or a note may come before the dates */
};

static bool find_shape(const dc_texts *column, size_t count, const dc_reader *reader,
                       dc_reading_shape *shape)
{
    size_t samples = 0;
    for (size_t i = 0; i < count && samples < MOST_SAMPLES; i++) {
        dc_text text = {NULL, 0};
        dc_text slot;
        if (dc_text_at(column, i, &text) != DAYCALC_OK ||
            (reader != NULL && dc_reads_as_missing(reader, text.bytes, text.size))) {
            continue;
        }
        if (daycalc_private_reading_shape(reader, text.bytes, text.size, shape)) {
            shape->wide |= dc_slot_at(column, i, &slot) == DAYCALC_OK && slot.size > DC_SHAPE_ROW;
            return true;
        }
        samples++;
    }
    return false;
}

/*
 * The day that the kernel would make of a marker, or DAYCALC_NO_DAY. An element that fits the shape
 * has the shape's letters, whatever their case in the marker.
 */
static daycalc_day day_of_marker(const dc_reader *reader, const dc_reading_shape *shape,
                                 const char *marker, size_t length)
{
    char text[DC_LONGEST_MARKER];
    size_t place = 0;
    for (size_t i = 0; i < length; i++) {
        while (dc_is_letter(marker[i]) && place < shape->length &&
               !dc_is_letter((char)shape->bytes[place])) {
            place++;
        }
        text[i] =
            (char)(dc_is_letter(marker[i]) && place < shape->length ? (char)shape->bytes[place++]
                                                                    : marker[i]);
    }
    return length > 0 ? daycalc_private_read_date(reader, text, length).day : DAYCALC_NO_DAY;
}

bool daycalc_private_plan(const dc_texts *column, size_t count, const dc_reader *reader,
                          dc_plan *out)
{
    out->limited = false;
    out->marker_count = 0;
    if (!find_shape(column, count, reader, &out->shape)) {
        return false;
    }
    if (reader == NULL) {
        return true;
    }
    const size_t markers = reader->pattern != NULL ? reader->pattern->markers.count : 0;
    for (size_t i = 0; i < markers; i++) {
        const daycalc_day day =
            day_of_marker(reader, &out->shape, reader->pattern->markers.of[i].text,
                          reader->pattern->markers.of[i].length);
        out->markers[out->marker_count] = day;
        out->marker_count += day != DAYCALC_NO_DAY;
    }
    out->first = reader->settings.first;
    out->last = reader->settings.last;
    out->limited = out->marker_count > 0 || dc_has_range(&reader->settings);
    /* A marker lacks any space that a pattern has around the date, so its day was not found. */
    const char *bytes = (const char *)out->shape.bytes;
    return markers == 0 || daycalc_private_trim(&bytes, out->shape.length) == out->shape.length;
}

static DC_NOINLINE bool is_new_marker(dc_marker_finder *finder, const char *text, int64_t length)
{
    if (!dc_between(length, 1, DC_SHAPE_ROW) ||
        !dc_is_marker(finder->markers, text, (size_t)length)) {
        return false;
    }
    finder->length = length;
    memcpy(finder->words, text, sizeof finder->words);
    memset(finder->masks, 0, sizeof finder->masks);
    memset(finder->masks, 0xFF, (size_t)length);
    return true;
}

uint32_t daycalc_private_find_markers(dc_marker_finder *finder, const char *text,
                                      int32_t last_start, const void *starts, const void *ends,
                                      uint32_t bits)
{
    uint32_t found = bits;
    for (; bits != 0; bits &= bits - 1) {
        const size_t i = (size_t)__builtin_ctz(bits);
        const int64_t start = dc_load(starts, i);
        const int64_t length = dc_load(ends, i) - start;
        uint64_t words[DC_ROW_WORDS];
        if (DC_LIKELY(dc_between(start, 0, last_start))) {
            memcpy(words, text + start, sizeof words);
            const uint64_t differences = ((words[0] ^ finder->words[0]) & finder->masks[0]) |
                                         ((words[1] ^ finder->words[1]) & finder->masks[1]);
            if (DC_LIKELY(differences == 0 && length == finder->length) ||
                is_new_marker(finder, text + start, length)) {
                continue;
            }
        }
        found &= ~(UINT32_C(1) << i);
    }
    return found;
}
