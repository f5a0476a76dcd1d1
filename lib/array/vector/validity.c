/* The kernels for Arrow's validity bitmaps. */
#include "array/validity.h"
#include "array/vector/bitmap.h"

size_t V_KERNEL(from_validity)(dc_job *job, size_t at)
{
    const dc_from_validity_call call = *(const dc_from_validity_call *)job->call;
    const v_bitmap bitmap = v_bitmap_of(call.validity, at, job->count);
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        v_store_ints(call.out, at,
                     v_or_missing(v_nulls_at(bitmap, at), v_load_ints(call.values, at)));
    }
    return at;
}

size_t V_KERNEL(to_validity)(dc_job *job, size_t at)
{
    const dc_to_validity_call call = *(const dc_to_validity_call *)job->call;
    size_t nulls = 0;
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        const uint32_t missing = v_bits_of(v_mask_of(v_missing_at(call.values, at)));
        const uint32_t valid = ~missing;
        nulls += (size_t)__builtin_popcount(missing);
        if (call.bitmap != NULL) {
            memcpy(call.bitmap + at / 8, &valid, V_BLOCK / 8);
        }
    }
    *call.null_count += nulls;
    return at;
}
