#include "arrow/column.h"

#include "arrow/interface.h"
#include "text/clock.h"
#include "text/zone.h"

enum {
    VALIDITY,
    SLOTS,
    DATA, /* the first of them, for views */
    MOST_WIDTH_DIGITS = 9,
};

size_t daycalc_private_arrow_length(const struct ArrowArray *array)
{
    return array != NULL && dc_between(array->length, 0, PTRDIFF_MAX / DC_VIEW_BYTES)
               ? (size_t)array->length
               : 0;
}

/* What holds for every type that is read here. */
static bool is_sound(const struct ArrowSchema *schema, const struct ArrowArray *array)
{
    return schema != NULL && array != NULL && schema->release != NULL && array->release != NULL &&
           schema->format != NULL && schema->n_children == 0 && array->n_children == 0 &&
           (schema->dictionary == NULL) == (array->dictionary == NULL) &&
           array->length == (int64_t)daycalc_private_arrow_length(array) &&
           dc_between(array->offset, 0, PTRDIFF_MAX / DC_VIEW_BYTES - array->length) &&
           array->null_count >= -1;
}

/* Finds the bitmap, and the first slot of some bytes. A buffer with nothing in it may be NULL. */
static bool open_slots(const struct ArrowArray *array, int64_t buffers, size_t width,
                       dc_validity *validity, const void **slots)
{
    if (array->n_buffers != buffers || array->buffers == NULL) {
        return false;
    }
    const bool empty = array->length == 0 || width == 0;
    *validity = (dc_validity){array->buffers[VALIDITY], (size_t)array->offset};
    if ((validity->bits == NULL && array->null_count > 0) ||
        (array->buffers[SLOTS] == NULL && !empty)) {
        return false;
    }
    *slots = empty ? NULL : dc_input(array->buffers[SLOTS], (size_t)array->offset, width);
    return true;
}

/*
 * The tz database's names for UTC, and its Etc/GMT+5, which is five hours behind, as POSIX has it.
 */
static bool find_fixed_zone(dc_cursor in, int64_t *seconds)
{
    const bool etc = dc_take_word(&in, "etc/") != 0;
    if (dc_take_word(&in, "gmt0 gmt+0 gmt-0 utc uct universal zulu greenwich") != 0 ||
        (!etc && dc_take_word(&in, "z") != 0)) {
        return !dc_has_more(&in);
    }
    dc_require(&in, dc_take_word(&in, "gmt") != 0);
    const bool behind = etc && dc_take_byte(&in, '+');
    if (behind || (etc && dc_take_byte(&in, '-'))) {
        const int32_t hours =
            daycalc_private_take_within(&in, 1, behind ? 12 : 14, DAYCALC_E_RANGE);
        *seconds = (int64_t)(behind ? -hours : hours) * DC_HOUR_SECONDS;
    }
    return in.status == DAYCALC_OK && !dc_has_more(&in);
}

/*
 * The seconds by which a timestamp's zone is ahead of UTC. Returns false if that takes zone data.
 */
static bool find_offset(const char *zone, int64_t *seconds)
{
    const size_t length = strlen(zone);
    const dc_offset offset = daycalc_private_offset_at(zone, length);
    *seconds = 0;
    if (!offset.valid) {
        return length == 0 || find_fixed_zone(dc_cursor_on(zone, length), seconds);
    }
    const int64_t minutes = offset.digits == 4 ? dc_number_at(zone, offset.length - 2, 2).value : 0;
    *seconds = (zone[0] == '-' ? -60 : 60) * (60 * (int64_t)offset.hours + minutes);
    return offset.length == length && (offset.digits == 2 || offset.digits == 4);
}

static bool open_ticks(const char *format, const struct ArrowArray *array, dc_tick_column *out)
{
    static const char units[] = "smun";
    int64_t per_second = 1;
    int64_t seconds = 0;
    if (strcmp(format, "tdD") == 0 || strcmp(format, "tdm") == 0) {
        per_second = format[2] == 'D' ? 0 : 1000;
    } else {
        const char *const unit =
            format[1] == 's' && format[2] != '\0' ? strchr(units, format[2]) : NULL;
        if (unit == NULL || format[3] != ':' || !find_offset(format + 4, &seconds)) {
            return false;
        }
        for (const char *coarser = units; coarser != unit; coarser++) {
            per_second *= 1000;
        }
    }
    out->per_day = DC_DAY_SECONDS * per_second;
    out->ahead = seconds * per_second;
    return open_slots(array, 2, per_second == 0 ? 4 : 8, &out->validity, &out->values);
}

/* The interface gives no size for the text. It is at least the last offset. */
static bool open_offsets(bool large, const struct ArrowArray *array, dc_texts *out)
{
    out->layout = large ? DC_OFFSETS_64 : DC_OFFSETS_32;
    if (!open_slots(array, 3, large ? 8 : 4, &out->validity, &out->slots)) {
        return false;
    }
    const size_t count = (size_t)array->length;
    if (count > 0 && array->buffers[DATA] != NULL) {
        const int64_t size = large ? dc_load_64(out->slots, count) : dc_load(out->slots, count);
        out->text =
            (dc_text){array->buffers[DATA], dc_between(size, 0, PTRDIFF_MAX) ? (size_t)size : 0};
    }
    return true;
}

/* After the buffers that the views point into comes one with their sizes. */
static bool open_views(const struct ArrowArray *array, dc_texts *out)
{
    out->layout = DC_VIEWS;
    if (!dc_between(array->n_buffers, DATA + 1, INT32_MAX) ||
        !open_slots(array, array->n_buffers, DC_VIEW_BYTES, &out->validity, &out->slots)) {
        return false;
    }
    out->buffers = array->buffers + DATA;
    out->buffer_count = (size_t)array->n_buffers - DATA - 1;
    out->buffer_sizes = out->buffers[out->buffer_count];
    return out->buffer_sizes != NULL || out->buffer_count == 0;
}

static bool open_fixed(const char *width, const struct ArrowArray *array, dc_texts *out)
{
    const size_t digits = dc_count_digits(width, strlen(width), 0, MOST_WIDTH_DIGITS);
    const void *first = NULL;
    out->layout = DC_FIXED_WIDTH;
    out->width = (size_t)dc_number_at(width, 0, digits).value;
    if (digits == 0 || width[digits] != '\0' ||
        (out->width > 0 && (size_t)(array->offset + array->length) > PTRDIFF_MAX / out->width) ||
        !open_slots(array, 2, out->width, &out->validity, &first)) {
        return false;
    }
    out->text = (dc_text){first, out->width * (size_t)array->length};
    return true;
}

static bool open_values(const struct ArrowSchema *schema, const struct ArrowArray *array,
                        dc_values *out)
{
    const char *const format = schema->format;
    out->count = (size_t)array->length;
    if (format[0] == 't') {
        out->kind = DC_TICKS;
        return open_ticks(format, array, &out->ticks);
    }
    if (strcmp(format, "n") == 0) {
        out->kind = DC_ALL_NULL;
        return dc_between(array->n_buffers, 0, 1); /* some producers give it an empty bitmap */
    }
    out->kind = DC_TEXTS;
    out->texts = dc_texts_with_offsets(NULL, 0, NULL, out->count);
    if (strcmp(format, "u") == 0 || strcmp(format, "U") == 0) {
        return open_offsets(format[0] == 'U', array, &out->texts);
    }
    if (strcmp(format, "vu") == 0) {
        return open_views(array, &out->texts);
    }
    return format[0] == 'w' && format[1] == ':' && open_fixed(format + 2, array, &out->texts);
}

static bool open_indexes(const char *format, const struct ArrowArray *array, dc_indexes *out)
{
    static const char types[] = "cCsSiIlL";
    const char *const type = strlen(format) == 1 ? strchr(types, format[0]) : NULL;
    if (type == NULL) {
        return false;
    }
    out->width = (size_t)1 << (type - types) / 2;
    out->is_signed = (type - types) % 2 == 0;
    return open_slots(array, 2, out->width, &out->validity, &out->slots);
}

bool daycalc_private_open_column(const struct ArrowSchema *schema, const struct ArrowArray *array,
                                 dc_column *out)
{
    if (!is_sound(schema, array)) {
        return false;
    }
    out->count = (size_t)array->length;
    out->indexes = (dc_indexes){0};
    if (schema->dictionary == NULL) {
        return open_values(schema, array, &out->values);
    }
    return open_indexes(schema->format, array, &out->indexes) &&
           is_sound(schema->dictionary, array->dictionary) &&
           schema->dictionary->dictionary == NULL &&
           open_values(schema->dictionary, array->dictionary, &out->values);
}
