/* Arrow's validity bitmaps, as flags and as kernels. */
#ifndef DAYCALC_ARRAY_VECTOR_VALIDITY_H
#define DAYCALC_ARRAY_VECTOR_VALIDITY_H

#include "array/vector/span.h"

/* A block starts at a multiple of eight elements, so its bits are always as far into a byte. */
typedef struct {
    const uint8_t *bytes; /* or NULL */
    size_t size;
    uint32_t shift;
} v_bitmap;

DC_INLINE v_bitmap v_bitmap_of(dc_validity validity, size_t count)
{
    return (v_bitmap){validity.bits != NULL ? validity.bits + validity.offset / 8 : NULL,
                      (validity.offset % 8 + count + 7) / 8, validity.offset % 8};
}

DC_INLINE v_flags v_nulls_at(v_bitmap bitmap, v_span span)
{
    const size_t first = span.at / 8;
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

DC_INLINE bool v_from_validity_span(const dc_from_validity_call *call, v_bitmap bitmap, v_span span)
{
    v_store_pair(call->out, span,
                 v_or_missing(v_nulls_at(bitmap, span), v_load_pair(call->values, span)));
    return true;
}

static size_t v_from_validity(dc_job *job, size_t at)
{
    const dc_from_validity_call call = job->from_validity;
    const v_bitmap bitmap = v_bitmap_of(*call.validity, job->count);
    V_RUN(at, job->count, v_from_validity_span, &call, bitmap);
    return at;
}

DC_INLINE bool v_to_validity_span(const dc_to_validity_call *call, size_t *nulls, v_span span)
{
    const uint32_t missing = v_bits_of(v_mask_of(v_missing_at(call->values, span)));
    const uint32_t valid = ~missing & v_span_bits(span);
    *nulls += (size_t)__builtin_popcount(missing);
    if (call->bitmap != NULL) {
        memcpy(call->bitmap + span.at / 8, &valid, (span.count + 7) / 8);
    }
    return true;
}

static size_t v_to_validity(dc_job *job, size_t at)
{
    const dc_to_validity_call call = job->to_validity;
    size_t nulls = 0;
    V_RUN(at, job->count, v_to_validity_span, &call, &nulls);
    *call.null_count += nulls;
    return at;
}

#endif
