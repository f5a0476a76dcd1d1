/* Arrow's validity bitmaps, as flags. */
#ifndef DAYCALC_ARRAY_VECTOR_BITMAP_H
#define DAYCALC_ARRAY_VECTOR_BITMAP_H

#include "array/vector/block.h"

/* A kernel's blocks are whole bytes apart, so their bits are all as far into a byte. */
typedef struct {
    const uint8_t *bytes; /* or NULL */
    size_t size;
    uint32_t shift;
} v_bitmap;

/* For the blocks from an index on. */
DC_INLINE v_bitmap v_bitmap_of(dc_validity validity, size_t at, size_t count)
{
    return (v_bitmap){validity.bits != NULL ? validity.bits + validity.offset / 8 : NULL,
                      (validity.offset % 8 + count + 7) / 8,
                      (uint32_t)(validity.offset % 8 + at % 8)};
}

DC_INLINE v_flags v_nulls_at(v_bitmap bitmap, size_t at)
{
    const size_t first = at / 8;
    uint64_t bits = UINT64_MAX;
    if (bitmap.bytes != NULL && DC_LIKELY(first + sizeof bits <= bitmap.size)) {
        memcpy(&bits, bitmap.bytes + first, sizeof bits);
    } else if (bitmap.bytes != NULL) {
        for (size_t i = bitmap.size; i > first; i--) {
            bits = bits << 8 | bitmap.bytes[i - 1];
        }
    }
    return v_unset_in((uint32_t)(bits >> bitmap.shift));
}

#endif
