/* Arrow's validity bitmaps, as flags and as kernels. */
#ifndef DAYCALC_ARRAY_VECTOR_VALIDITY_H
#define DAYCALC_ARRAY_VECTOR_VALIDITY_H

#include "array/vector/span.h"

/* Which elements are null. The column has `count`, and no byte after theirs is read. */
DC_INLINE v_flags v_nulls_at(dc_validity validity, size_t count, v_span span)
{
    static const uint32_t lane_bits[32] = {
#define FOUR_BITS(n) 1U << (n), 2U << (n), 4U << (n), 8U << (n)
        FOUR_BITS(0),  FOUR_BITS(4),  FOUR_BITS(8), FOUR_BITS(12), FOUR_BITS(16),
        FOUR_BITS(20), FOUR_BITS(24), FOUR_BITS(28)
#undef FOUR_BITS
    };
    const size_t first = validity.offset + span.at;
    uint64_t bits = UINT64_MAX;
    if (validity.bits != NULL && DC_LIKELY(count - span.at >= 64)) {
        memcpy(&bits, validity.bits + first / 8, sizeof bits);
    } else if (validity.bits != NULL) {
        for (size_t i = (first % 8 + span.count + 7) / 8; i-- > 0;) {
            bits = bits << 8 | validity.bits[first / 8 + i];
        }
    }
    const uint32_t valid = (uint32_t)(bits >> first % 8);
    const v_pair lanes = v_load_pair(lane_bits, (v_span){0, V_BLOCK, true});
    return v_equals((v_pair){lanes.a & valid, lanes.b & valid}, 0);
}

DC_INLINE bool v_from_validity_span(const dc_from_validity_call *call, dc_validity validity,
                                    size_t count, v_span span)
{
    v_store_pair(call->out, span,
                 v_or_missing(v_nulls_at(validity, count, span), v_load_pair(call->values, span)));
    return true;
}

static size_t v_from_validity(dc_job *job, size_t at)
{
    const dc_from_validity_call call = job->from_validity;
    const dc_validity validity = *call.validity;
    const size_t count = job->count;
    V_RUN(at, count, v_from_validity_span, &call, validity, count);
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
