/*
 * A borrowed view of an Arrow column. Opening it makes the checks that take constant time, and
 * applies the array's offset. Each element is checked as it is read.
 */
#ifndef DAYCALC_ARROW_COLUMN_H
#define DAYCALC_ARROW_COLUMN_H

#include "array/tick_column.h"
#include "column/texts.h"

typedef enum {
    DC_ALL_NULL,
    DC_TICKS,
    DC_TEXTS
} dc_value_kind;

typedef struct {
    dc_value_kind kind;
    size_t count;
    dc_tick_column ticks;
    dc_texts texts;
} dc_values;

typedef struct {
    const void *slots;
    dc_validity validity;
    size_t width; /* in bytes, or 0 where the column has no dictionary */
    bool is_signed;
} dc_indexes;

typedef struct {
    size_t count;
    dc_values values; /* its elements, or its dictionary's */
    dc_indexes indexes;
} dc_column;

/* The array's length, or 0 if it has none that an output could have. */
size_t daycalc_private_arrow_length(const struct ArrowArray *array);

/* Returns false if the column is malformed, or of a type that holds no dates. */
bool daycalc_private_open_column(const struct ArrowSchema *schema, const struct ArrowArray *array,
                                 dc_column *out);

/* The unsigned number in a slot of some bytes. */
static inline uint64_t dc_index_at(const void *slots, size_t width, size_t index)
{
    uint16_t two = 0;
    switch (width) {
    case 1:
        return ((const uint8_t *)slots)[index];
    case 2:
        memcpy(&two, dc_input(slots, index, sizeof two), sizeof two);
        return two;
    case 4:
        return (uint32_t)dc_load(slots, index);
    default:
        return (uint64_t)dc_load_64(slots, index);
    }
}

/* Which of the values an element is. `width` is that of the indexes, given apart to be constant. */
static inline daycalc_status dc_find_value(const dc_column *column, size_t width, size_t index,
                                           size_t *value)
{
    *value = index;
    if (width == 0) {
        return DAYCALC_OK;
    }
    if (!dc_is_valid(column->indexes.validity, index)) {
        return DAYCALC_E_MISSING;
    }
    const uint64_t entry = dc_index_at(column->indexes.slots, width, index);
    const bool negative = column->indexes.is_signed && entry >> (8 * width - 1) != 0;
    *value = (size_t)entry;
    return entry < column->values.count && !negative ? DAYCALC_OK : DAYCALC_E_ARGUMENT;
}

#endif
