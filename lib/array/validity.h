/* The array calls between missing values and Arrow's validity bitmaps. */
#ifndef DAYCALC_ARRAY_VALIDITY_H
#define DAYCALC_ARRAY_VALIDITY_H

#include "array/job.h"

typedef struct {
    const void *values;
    dc_validity validity;
    void *out;
} dc_from_validity_call;

typedef struct {
    const void *values;
    uint8_t *bitmap;
    size_t *null_count;
} dc_to_validity_call;

DC_DECLARE_KERNELS(from_validity)
DC_DECLARE_KERNELS(to_validity)

#endif
