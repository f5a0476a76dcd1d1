/* A borrowed column of text, in any layout. Everything that reads one takes its rows from here. */
#ifndef DAYCALC_COLUMN_TEXTS_H
#define DAYCALC_COLUMN_TEXTS_H

#include "array/memory.h"

typedef enum {
    DC_OFFSETS_32,
    DC_OFFSETS_64,
    DC_VIEWS,
    DC_FIXED_WIDTH,
    DC_INDIRECT /* a function finds each row, as for the indexes of a dictionary */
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
    const char *bytes;
    size_t size;
    size_t room; /* how many bytes of its buffer there are from its start on */
} dc_row;

typedef struct {
    dc_layout layout;
    size_t count;
    bool padded;       /* NULs at the end of a row are no part of it */
    const void *slots; /* the offsets, the views, or what find_row is given */
    dc_text text;      /* that the offsets, or the fixed rows, are in */
    size_t width;      /* of fixed rows */
    dc_validity validity;
    /* What the views point into, and the size of each, as an int64_t. */
    const void *const *buffers;
    const void *buffer_sizes;
    size_t buffer_count;
    daycalc_status (*find_row)(const void *slots, size_t index, dc_row *out);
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

static inline daycalc_status dc_cut(dc_text whole, int64_t start, int64_t end, dc_row *out)
{
    if (DC_UNLIKELY(start < 0 || end < start || (uint64_t)end > whole.size)) {
        return DAYCALC_E_ARGUMENT;
    }
    if (end == start) {
        return DAYCALC_E_MISSING;
    }
    *out = (dc_row){whole.bytes + start, (size_t)(end - start), whole.size - (size_t)start};
    return DAYCALC_OK;
}

/* A row with its padding, whether or not it is null. */
daycalc_status daycalc_private_slot_at(const dc_texts *column, size_t index, dc_row *out);

/* Leaves out the NULs at the end of a row. */
DC_INLINE daycalc_status dc_unpad(daycalc_status status, dc_row *row)
{
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a NULL buffer has no size, so no cut */
    while (status == DAYCALC_OK && DC_UNLIKELY(row->bytes[row->size - 1] == '\0')) {
        status = --row->size == 0 ? DAYCALC_E_MISSING : status;
    }
    return status;
}

/* A null or empty row is DAYCALC_E_MISSING, and one out of its buffer DAYCALC_E_ARGUMENT. */
DC_INLINE daycalc_status dc_row_at(const dc_texts *column, size_t index, dc_row *out)
{
    if (!dc_is_valid(column->validity, index)) {
        return DAYCALC_E_MISSING;
    }
    daycalc_status status = DAYCALC_OK;
    if (DC_LIKELY(column->layout == DC_OFFSETS_32)) {
        status = dc_cut(column->text, dc_load(column->slots, index),
                        dc_load(column->slots, index + 1), out);
    } else {
        dc_row slot = {0}; /* apart from `out`, so that `out` can stay in registers */
        status = daycalc_private_slot_at(column, index, &slot);
        *out = slot;
    }
    return column->padded ? dc_unpad(status, out) : status;
}

static inline dc_texts dc_texts_with_offsets(const char *text, size_t size, const void *offsets,
                                             size_t count)
{
    return (dc_texts){.layout = DC_OFFSETS_32,
                      .count = count,
                      .padded = true,
                      .slots = offsets,
                      .text = {text, size}};
}

/* Whether the arguments that made such a column are enough for its rows. */
static inline bool dc_has_offsets(const dc_texts *column)
{
    return column->count == 0 ||
           (column->slots != NULL && (column->text.bytes != NULL || column->text.size == 0));
}

#endif
