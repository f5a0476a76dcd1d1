/* The array calls for month arithmetic. */
#ifndef DAYCALC_ARRAY_MONTHS_H
#define DAYCALC_ARRAY_MONTHS_H

#include "array/job.h"

typedef struct {
    const void *days;
    const void *months_each; /* or NULL, and then all move by `months` */
    void *out;
    int32_t months;
    int32_t month_end;
} dc_add_months_call;

typedef struct {
    const void *from, *to;
    void *out;
} dc_diff_months_call;

DC_DECLARE_KERNELS(add_months)
DC_DECLARE_KERNELS(add_months_each)
DC_DECLARE_KERNELS(diff_months)

#endif
