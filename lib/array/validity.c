/* daycalc/array.h: between missing values and Arrow's validity bitmaps. */
#include "array/validity.h"

#include "array/call.h"

static inline daycalc_status from_validity(const dc_from_validity_call *call, daycalc_day epoch,
                                           size_t index)
{
    (void)epoch;
    dc_store(call->out, index,
             dc_is_valid(call->validity, index) ? dc_load(call->values, index) : INT32_MIN);
    return DAYCALC_OK;
}

DC_METHOD(from_validity, dc_from_validity_call, from_validity);

daycalc_status daycalc_array_from_validity(const int32_t *values, size_t count,
                                           const uint8_t *bitmap, size_t bit_offset, int32_t *out)
{
    const dc_from_validity_call call = {values, {bitmap, bit_offset}, out};
    return dc_check_and_run(dc_given(values, count) && bit_offset <= SIZE_MAX - count,
                            dc_job_of(&from_validity_method, &call, count, 0, true), out, NULL);
}

/* Blocks are whole bytes of the bitmap, so `at` is at the start of one. */
static void each_to_validity(dc_job *job, size_t at, size_t end)
{
    const dc_to_validity_call call = *(const dc_to_validity_call *)job->call;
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

static const dc_method to_validity_method = {each_to_validity, DC_KERNELS(to_validity)};

daycalc_status daycalc_array_to_validity(const int32_t *values, size_t count, uint8_t *bitmap,
                                         size_t *null_count)
{
    size_t nulls = 0;
    daycalc_status status = DAYCALC_E_ARGUMENT;
    if (dc_given(values, count)) {
        const dc_to_validity_call call = {values, bitmap, &nulls};
        status = dc_run(dc_job_of(&to_validity_method, &call, count, 0, false), NULL);
    } else if (bitmap != NULL) {
        memset(bitmap, 0, count / 8 + (count % 8 != 0));
    }
    dc_put_size(null_count, nulls);
    return status;
}
