/* Elements of arrays that need not be aligned, and Arrow's bitmap of the slots that are valid. */
#ifndef DAYCALC_ARRAY_MEMORY_H
#define DAYCALC_ARRAY_MEMORY_H

#include <string.h>

#include "api.h"

/* The bit of element i is bit `offset` + i, from the lowest of the first byte. */
typedef struct {
    const uint8_t *bits; /* NULL if all are valid */
    size_t offset;
} dc_validity;

static inline const void *dc_input(const void *array, size_t index, size_t width)
{
    return (const char *)array + index * width;
}

static inline void *dc_output(void *array, size_t index, size_t width)
{
    return (char *)array + index * width;
}

static inline int32_t dc_load(const void *array, size_t index)
{
    int32_t value = 0;
    memcpy(&value, dc_input(array, index, sizeof value), sizeof value);
    return value;
}

static inline void dc_store(void *array, size_t index, int32_t value)
{
    memcpy(dc_output(array, index, sizeof value), &value, sizeof value);
}

static inline int64_t dc_load_64(const void *array, size_t index)
{
    int64_t value = 0;
    memcpy(&value, dc_input(array, index, sizeof value), sizeof value);
    return value;
}

static inline void dc_store_64(void *array, size_t index, int64_t value)
{
    memcpy(dc_output(array, index, sizeof value), &value, sizeof value);
}

static inline bool dc_is_valid(dc_validity validity, size_t index)
{
    const size_t bit = validity.offset + index;
    return validity.bits == NULL || (validity.bits[bit / 8] >> bit % 8 & 1) != 0;
}

#endif
