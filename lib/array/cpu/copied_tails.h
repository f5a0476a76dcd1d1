/* The moves of cpu/types.h for a part of a block, by way of a vector's worth of stack. */
#ifndef DAYCALC_ARRAY_CPU_COPIED_TAILS_H
#define DAYCALC_ARRAY_CPU_COPIED_TAILS_H

#include "array/cpu/types.h"

/* Copies up to 32 bytes as two pieces that may overlap, which is quicker than calling memcpy. */
DC_INLINE void v_copy_few(uint8_t *to, const uint8_t *from, size_t bytes)
{
#pragma GCC unroll 5
    for (size_t piece = DC_VECTOR_BYTES / 2; piece > 0; piece /= 2) {
        if (bytes >= piece) {
            memcpy(to, from, piece);
            memcpy(to + bytes - piece, from + bytes - piece, piece);
            return;
        }
    }
}

DC_INLINE vu16 v_load_some_bytes(const void *from, size_t count)
{
    uint8_t bytes[DC_VECTOR_BYTES] = {0};
    v_copy_few(bytes, from, count % V_BLOCK);
    return v_load_bytes(bytes);
}

DC_INLINE void v_store_some_bytes(void *to, size_t count, vu16 values)
{
    uint8_t bytes[DC_VECTOR_BYTES];
    v_store_bytes(bytes, values);
    v_copy_few(to, bytes, count % V_BLOCK);
}

DC_INLINE vu32 v_load_some(const void *from, size_t count, size_t width, size_t first)
{
    if (count >= first + DC_VECTOR_BYTES / width) {
        return v_load(dc_input(from, first, width));
    }
    uint8_t bytes[DC_VECTOR_BYTES] = {0};
    if (count > first) {
        v_copy_few(bytes, dc_input(from, first, width), (count - first) * width % DC_VECTOR_BYTES);
    }
    return v_load(bytes);
}

DC_INLINE void v_store_some(void *to, size_t count, size_t width, size_t first, vu32 vector)
{
    uint8_t bytes[DC_VECTOR_BYTES];
    if (count >= first + DC_VECTOR_BYTES / width) {
        v_store(dc_output(to, first, width), vector);
    } else if (count > first) {
        v_store(bytes, vector);
        v_copy_few(dc_output(to, first, width), bytes, (count - first) * width % DC_VECTOR_BYTES);
    }
}

#endif
