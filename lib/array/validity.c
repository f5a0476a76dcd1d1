/* daycalc/array.h: between missing values and Arrow's validity bitmaps. */
#include "array/call.h"

DC_INLINE daycalc_status from_validity(const dc_job *job, size_t index)
{
    const dc_from_validity_call *const call = &job->from_validity;
    dc_store(call->out, index,
             dc_is_valid(*call->validity, index) ? dc_load(call->values, index) : INT32_MIN);
    return DAYCALC_OK;
}

DC_ELEMENTS(each_from_validity, from_validity)

daycalc_status daycalc_array_from_validity(const int32_t *values, size_t count,
                                           const uint8_t *bitmap, size_t bit_offset, int32_t *out)
{
    const dc_validity validity = {bitmap, bit_offset};
    dc_job job = {.count = count, .from_validity = {values, &validity, out}};
    return dc_check_and_run(dc_given(values, count) && bit_offset <= SIZE_MAX - count, &job,
                            dc_kernels_in_use()->from_validity, each_from_validity, out, NULL);
}

/* The kernel does every element or none, so `at` is at the start of a byte. */
static void each_to_validity(dc_job *job, size_t at, size_t end)
{
    const dc_to_validity_call call = job->to_validity;
    for (; at < end; at += 8) {
        int32_t byte = 0;
        for (size_t bit = 0; bit < 8 && at + bit < end; bit++) {
            const bool valid = dc_load(call.values, at + bit) != INT32_MIN;
            byte |= valid << bit;
            *call.null_count += !valid;
        }
        dc_store_byte(call.bitmap, at / 8, byte);
    }
}

daycalc_status daycalc_array_to_validity(const int32_t *values, size_t count, uint8_t *bitmap,
                                         size_t *null_count)
{
    size_t nulls = 0;
    daycalc_status status = DAYCALC_E_ARGUMENT;
    if (dc_given(values, count)) {
        dc_job job = {.count = count, .to_validity = {values, bitmap, &nulls}};
        status = dc_run(&job, dc_kernels_in_use()->to_validity, each_to_validity, NULL);
    } else if (bitmap != NULL) {
        memset(bitmap, 0, count / 8 + (count % 8 != 0));
    }
    dc_put_size(null_count, nulls);
    return status;
}
