/* A borrowed column of text, in any layout. Every reader of text takes its elements from here. */
#ifndef DAYCALC_ARRAY_TEXTS_H
#define DAYCALC_ARRAY_TEXTS_H

#include "array/memory.h"

typedef enum {
    DC_OFFSETS_32,
    DC_OFFSETS_64,
    DC_VIEWS,
    DC_FIXED_WIDTH
} dc_layout;

/* A view is four 32-bit words. A short text stands in the last three. */
enum {
    DC_VIEW_BYTES = 16,
    DC_VIEW_LENGTH = 0,
    DC_VIEW_BUFFER = 2,
    DC_VIEW_START = 3,
    DC_LONGEST_INLINE = 12,
};

typedef struct {
    const char *bytes;
    size_t size;
} dc_text;

typedef struct {
    dc_layout layout;
    bool padded;       /* NULs at the end of an element are no part of it */
    const void *slots; /* the offsets or the views */
    dc_text text;      /* that the offsets, or the fixed elements, are in */
    size_t width;      /* of fixed elements */
    dc_validity validity;
    /* What the views point into, and the size of each, as an int64_t. */
    const void *const *buffers;
    const void *buffer_sizes;
    size_t buffer_count;
} dc_texts;

/* It is empty if there is no such buffer. */
static inline dc_text dc_view_buffer(const dc_texts *column, int32_t number)
{
    if (number < 0 || (size_t)number >= column->buffer_count || column->buffers[number] == NULL) {
        return (dc_text){NULL, 0};
    }
    const int64_t size = dc_load_64(column->buffer_sizes, (size_t)number);
    return (dc_text){column->buffers[number], dc_between(size, 0, PTRDIFF_MAX) ? (size_t)size : 0};
}

static inline daycalc_status dc_cut(dc_text whole, int64_t start, int64_t end, dc_text *out)
{
    if (DC_UNLIKELY(start < 0 || end < start || (uint64_t)end > whole.size)) {
        return DAYCALC_E_ARGUMENT;
    }
    if (end == start) {
        return DAYCALC_E_MISSING;
    }
    *out = (dc_text){whole.bytes + start, (size_t)(end - start)};
    return DAYCALC_OK;
}

DC_INLINE daycalc_status dc_slot_at(const dc_texts *column, size_t index, dc_text *out)
{
    const void *const slots = column->slots;
    if (DC_LIKELY(column->layout == DC_OFFSETS_32)) {
        return dc_cut(column->text, dc_load(slots, index), dc_load(slots, index + 1), out);
    }
    if (column->layout == DC_OFFSETS_64) {
        return dc_cut(column->text, dc_load_64(slots, index), dc_load_64(slots, index + 1), out);
    }
    if (column->layout == DC_FIXED_WIDTH) {
        const int64_t start = (int64_t)(index * column->width);
        return dc_cut(column->text, start, start + (int64_t)column->width, out);
    }
    const char *const view = dc_input(slots, index, DC_VIEW_BYTES);
    const int64_t length = dc_load(view, DC_VIEW_LENGTH);
    if (length <= DC_LONGEST_INLINE) {
        return dc_cut((dc_text){view + 4, DC_LONGEST_INLINE}, 0, length, out);
    }
    const int64_t start = dc_load(view, DC_VIEW_START);
    return dc_cut(dc_view_buffer(column, dc_load(view, DC_VIEW_BUFFER)), start, start + length,
                  out);
}

/* A null or empty element is DAYCALC_E_MISSING, and one out of its buffer DAYCALC_E_ARGUMENT. */
DC_INLINE daycalc_status dc_text_at(const dc_texts *column, size_t index, dc_text *out)
{
    const daycalc_status status =
        dc_is_valid(column->validity, index) ? dc_slot_at(column, index, out) : DAYCALC_E_MISSING;
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a NULL buffer has no size, so no cut */
    while (status == DAYCALC_OK && column->padded && out->bytes[out->size - 1] == '\0') {
        if (--out->size == 0) {
            return DAYCALC_E_MISSING;
        }
    }
    return status;
}

/* How many bytes of its buffer there are from the start of an element's text on. */
static inline size_t dc_room_at(const dc_texts *column, size_t index, size_t count, dc_text text)
{
    dc_text buffer = column->text;
    if (column->layout == DC_VIEWS) {
        const void *const view = dc_input(column->slots, index, DC_VIEW_BYTES);
        buffer = dc_load(view, DC_VIEW_LENGTH) <= DC_LONGEST_INLINE
                     ? (dc_text){column->slots, count * DC_VIEW_BYTES}
                     : dc_view_buffer(column, dc_load(view, DC_VIEW_BUFFER));
    }
    return buffer.size - (size_t)(text.bytes - buffer.bytes);
}

/* The column from an element on. */
static inline dc_texts dc_texts_from(dc_texts column, size_t first)
{
    static const uint8_t slot_bytes[] = {
        [DC_OFFSETS_32] = 4, [DC_OFFSETS_64] = 8, [DC_VIEWS] = DC_VIEW_BYTES};
    if (column.layout != DC_FIXED_WIDTH) {
        column.slots = dc_input(column.slots, first, slot_bytes[column.layout]);
    } else if (column.width > 0) {
        column.text = (dc_text){column.text.bytes + first * column.width,
                                column.text.size - first * column.width};
    }
    column.validity.offset += first;
    return column;
}

static inline dc_texts dc_texts_with_offsets(const char *text, size_t size, const void *offsets,
                                             bool padded)
{
    return (dc_texts){DC_OFFSETS_32, padded, offsets, {text, size}, 0, {NULL, 0}, NULL, NULL, 0};
}

/* Whether the arguments that made such a column are enough for its elements. */
static inline bool dc_has_offsets(const dc_texts *column, size_t count)
{
    return count == 0 ||
           (column->slots != NULL && (column->text.bytes != NULL || column->text.size == 0));
}

#endif
