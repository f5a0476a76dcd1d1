/* Writing a day with a pattern. */
#include "text/pattern/format.h"

#include "text/write.h"

/* `length` goes on counting once the buffer is full, so that it ends as the length needed. */
typedef struct {
    char *buffer;
    size_t size;
    size_t length;
} writer;

/* The place for some more bytes, or NULL if they do not fit. */
static inline char *reserve(writer *out, size_t bytes)
{
    out->length += bytes;
    return DC_LIKELY(out->length <= out->size) ? out->buffer + (out->length - bytes) : NULL;
}

static inline void write_byte(writer *out, char byte)
{
    char *const place = reserve(out, 1);
    if (place != NULL) {
        *place = byte;
    }
}

static inline void write_number(writer *out, const dc_step *step, int32_t value)
{
    if (DC_LIKELY(step->byte == '0' && step->width == 2 && dc_between(value, 0, 99))) {
        char *const pair = reserve(out, 2);
        if (pair != NULL) {
            dc_write_two_digits(pair, (uint32_t)value);
        }
        return;
    }
    const uint32_t magnitude = (uint32_t)(value < 0 ? -value : value);
    size_t digits = step->width;
    /* Only years and centuries can outgrow their width. */
    if (step->byte != '0' || magnitude >= (step->width == 2 ? 100U : 10000U)) {
        digits = dc_digits_of(magnitude);
        for (size_t padded = digits; step->byte == ' ' && padded < step->width; padded++) {
            write_byte(out, ' ');
        }
    }
    if (value < 0) {
        write_byte(out, '-');
    }
    char *const place = reserve(out, digits);
    if (place != NULL) {
        dc_write_digits(place, magnitude, digits);
    }
}

static inline void write_name(writer *out, const dc_step *step, const dc_names *names)
{
    const dc_name *const name = step->kind == DC_STEP_NAME ? &names->full : &names->abbreviated;
    char *const place = reserve(out, name->length);
    if (place != NULL) {
        memcpy(place, name->text, name->length);
    }
}

size_t daycalc_private_write_steps(const dc_pattern *pattern, size_t first, size_t end,
                                   daycalc_day day, char *buffer, size_t size)
{
    const dc_date date = dc_date_of(day);
    const dc_step *const last = pattern->steps + end;
    writer out = {.size = size};
    out.buffer = buffer;
    for (const dc_step *step = pattern->steps + first; step != last; step++) {
        if (step->kind == DC_STEP_LITERAL) {
            write_byte(&out, step->byte);
            continue;
        }
        const int32_t value = dc_field_of(step->field, day, date);
        if (step->kind == DC_STEP_NUMBER) {
            write_number(&out, step, value);
        } else if (step->kind == DC_STEP_HALF) {
            write_byte(&out, 'A');
            write_byte(&out, 'M');
        } else {
            write_name(&out, step,
                       step->field == DC_MONTH ? &pattern->names->months[value - 1]
                                               : &pattern->names->weekdays[value - 1]);
        }
    }
    return out.length;
}
