#include "text/pattern/shape.h"

#include "text/loose/quick.h"
#include "text/pattern/time.h"

enum {
    BASIC_LENGTH = sizeof "YYYYMMDD" - 1,
};

/* Once a step has failed, the shape is not used, but stays within its arrays. */
typedef struct {
    dc_reading_shape *shape;
    bool failed;
} builder;

static void add_byte(builder *in, char byte, uint8_t limit)
{
    dc_reading_shape *const shape = in->shape;
    in->failed |= shape->length == DC_SHAPE_BYTES || byte == '\0';
    if (!in->failed) {
        shape->bytes[shape->length] = (uint8_t)byte;
        shape->limits[shape->length++] = limit;
    }
}

static void add_pair(builder *in, dc_pair pair, bool may_be_short)
{
    dc_reading_shape *const shape = in->shape;
    in->failed |= dc_shape_has(shape, pair);
    shape->present |= (uint8_t)(1U << pair);
    if (may_be_short && !in->failed && shape->length + 1 < DC_SHAPE_ROW) {
        shape->shorts[shape->short_count++] = shape->length; /* a month, a day or an hour */
    }
    in->failed |= shape->length + 2 > DC_SHAPE_BYTES;
    for (size_t digit = 0; digit < 2 && !in->failed; digit++) {
        shape->places[shape->length / DC_SHAPE_ROW][(size_t)2 * pair + digit] =
            shape->length % DC_SHAPE_ROW;
        add_byte(in, '0', 9);
    }
}

static void add_year(builder *in, bool with_century)
{
    if (with_century) {
        add_pair(in, DC_PAIR_CENTURY, false);
    }
    add_pair(in, DC_PAIR_YEAR, false);
}

/* Minutes or seconds. A leap second does not fit. */
static void add_sixtieths(builder *in)
{
    add_byte(in, '0', 5);
    add_byte(in, '0', 9);
}

static void add_digits(builder *in, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        add_byte(in, '0', 9);
    }
}

static void add_literals(builder *in, const char *text, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        add_byte(in, text[i], 0);
    }
}

/* Three numbers in an order. The separator may be NUL, for none. */
static void add_date(builder *in, int32_t order, char separator, bool with_century, bool loose)
{
    for (size_t i = 0; i < 3; i++) {
        add_literals(in, &separator, i > 0 && separator != '\0');
        const size_t year_at = order == DAYCALC_ORDER_YMD ? 0 : 2;
        const size_t month_at = order == DAYCALC_ORDER_MDY ? 0 : 1;
        if (i == year_at) {
            add_year(in, with_century);
        } else {
            add_pair(in, i == month_at ? DC_PAIR_MONTH : DC_PAIR_MDAY, loose);
        }
    }
}

/*
 * A time that dc_is_quick_time() accepts. Its zone is a part of the shape, but AM or PM cannot be.
 */
static void add_quick_time(builder *in, const char *text, size_t length)
{
    dc_cursor time = dc_cursor_at(text, length, 1);
    const dc_clock clock = dc_take_clock(&time, ':');
    const char *const point = text + time.at;
    const size_t fraction = dc_take_fraction(&time, clock);
    add_literals(in, text, 1);
    add_pair(in, DC_PAIR_HOUR, true);
    for (int32_t field = 1; field < clock.fields; field++) {
        add_literals(in, ":", 1);
        add_sixtieths(in);
    }
    add_literals(in, point, fraction > 0);
    add_digits(in, fraction);
    in->failed |= length - time.at == 3 && text[length - 1] == 'M';
    add_literals(in, text + time.at, length - time.at);
}

static void add_loose(builder *in, const dc_settings *settings, const char *sample, size_t length)
{
    const bool year_last = dc_has_year_last(settings);
    if (!year_last && length == BASIC_LENGTH &&
        dc_count_digits(sample, length, 0, length) == length) {
        add_date(in, DAYCALC_ORDER_YMD, '\0', true, false);
        return;
    }
    const size_t end = dc_before_quick_time(sample, length, settings->names == NULL);
    dc_three_numbers numbers;
    if (!dc_split_numbers(sample, end, &numbers) || !(numbers.year_first || year_last)) {
        in->failed = true;
        return;
    }
    add_date(in, numbers.year_first ? DAYCALC_ORDER_YMD : settings->order, numbers.separator,
             !numbers.short_year, true);
    if (end < length) {
        add_quick_time(in, sample + end, length - end);
    }
}

/* `rest` is the sample from the step's place on. */
static void add_number(builder *in, const dc_step *step, bool touches, const char *rest,
                       size_t length)
{
    const bool may_be_short = !touches && step->fewest_digits == 1;
    if (step->field == DC_YEAR || step->field == DC_SHORT_YEAR) {
        add_year(in, step->field == DC_YEAR);
    } else if (step->field == DC_MONTH || step->field == DC_MDAY) {
        add_pair(in, step->field == DC_MONTH ? DC_PAIR_MONTH : DC_PAIR_MDAY, may_be_short);
    } else if (step->field == DC_HOUR) {
        add_pair(in, DC_PAIR_HOUR, may_be_short);
    } else if (step->field == DC_MINUTE || step->field == DC_SECOND) {
        add_sixtieths(in);
    } else {
        const size_t digits = dc_count_digits(rest, length, 0, DC_MOST_FRACTION_DIGITS);
        in->failed |= step->field != DC_FRACTION || digits == 0;
        add_digits(in, digits);
    }
    /* Numbers that touch must divide in one way only. */
    in->failed |= touches && step->fewest_digits != step->most_digits;
}

static void add_steps(builder *in, const daycalc_pattern *pattern, const char *sample,
                      size_t length)
{
    for (size_t i = 0; i < pattern->step_count && !in->failed; i++) {
        const dc_step *const step = &pattern->steps[i];
        const size_t at = DC_MIN(in->shape->length, length);
        if (step->kind == DC_STEP_LITERAL) {
            in->failed |= dc_is_digit(step->byte);
            add_byte(in, step->byte, 0);
        } else if (step->kind == DC_STEP_NUMBER) {
            const bool touches = step->open_ended || (i > 0 && step[-1].kind == DC_STEP_NUMBER);
            add_number(in, step, touches, sample + at, length - at);
        } else {
            /* A zone at the end is the sample's. */
            in->failed |= step->kind < DC_STEP_OFFSET || i + 1 < pattern->step_count ||
                          at == length ||
                          dc_time_word_length(step, sample + at, length - at) != length - at;
            add_literals(in, sample + at, length - at);
        }
    }
}

bool daycalc_private_reading_shape(const dc_reader *reader, const char *sample, size_t length,
                                   dc_reading_shape *out)
{
    builder in = {out, false};
    memset(out->bytes, 0, sizeof out->bytes);
    memset(out->limits, 0, sizeof out->limits);
    memset(out->places, DC_NOWHERE, sizeof out->places);
    out->short_count = out->length = out->present = 0;
    out->first_year = reader != NULL ? reader->settings.first_year : 0;
    if (reader == NULL) {
        add_date(&in, DAYCALC_ORDER_YMD, length == BASIC_LENGTH ? '\0' : '-', true, false);
    } else if (dc_reads_loosely(reader)) {
        add_loose(&in, &reader->settings, sample, length);
    } else {
        add_steps(&in, reader->pattern, sample, length);
    }
    out->wide = out->length > DC_SHAPE_ROW;
    return !in.failed &&
           (dc_shape_has(out, DC_PAIR_CENTURY) || dc_is_near_first_year(out->first_year));
}

/* Unless `source` is DC_NOWHERE, the bytes stand for the digits of the pairs from there on. */
static bool put_bytes(dc_writing_shape *out, const char *bytes, size_t count, size_t source)
{
    if (count > (size_t)DC_SHAPE_BYTES - out->length) {
        return false;
    }
    for (size_t i = 0; i < count; i++, out->length++) {
        out->bytes[out->length] = (uint8_t)bytes[i];
        out->sources[out->length] = (uint8_t)(source == DC_NOWHERE ? source : source + i);
    }
    return true;
}

static bool put_step(dc_writing_shape *out, const dc_step *step)
{
    /* Plus one, so that 0 is a field that the pairs lack. */
    static const uint8_t sources[DC_DATE_FIELDS] = {[DC_YEAR] = 1 + 2 * DC_PAIR_CENTURY,
                                                    [DC_CENTURY] = 1 + 2 * DC_PAIR_CENTURY,
                                                    [DC_SHORT_YEAR] = 1 + 2 * DC_PAIR_YEAR,
                                                    [DC_MONTH] = 1 + 2 * DC_PAIR_MONTH,
                                                    [DC_MDAY] = 1 + 2 * DC_PAIR_MDAY};
    if (step->kind == DC_STEP_LITERAL) {
        return put_bytes(out, &step->byte, 1, DC_NOWHERE);
    }
    if (step->kind != DC_STEP_NUMBER || step->byte != '0') {
        return step->kind == DC_STEP_HALF && put_bytes(out, "AM", 2, DC_NOWHERE);
    }
    if (step->field >= DC_DATE_FIELDS) {
        return put_bytes(out, step->field == DC_HOUR_OF_12 ? "12" : "000000", step->width,
                         DC_NOWHERE);
    }
    return sources[step->field] != 0 &&
           put_bytes(out, "0000", step->width, sources[step->field] - 1U);
}

bool daycalc_private_writing_shape(const daycalc_pattern *pattern, dc_writing_shape *out)
{
    static const dc_writing_shape iso = {
        "0000-00-00", {0, 1, 2, 3, DC_NOWHERE, 4, 5, DC_NOWHERE, 6, 7}, 10};
    *out = iso;
    if (pattern == NULL) {
        return true;
    }
    out->length = 0;
    for (size_t i = 0; i < pattern->step_count; i++) {
        if (!put_step(out, &pattern->steps[i])) {
            return false;
        }
    }
    return true;
}
