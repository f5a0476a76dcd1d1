/* The array call for fractions of a year. */
#ifndef DAYCALC_ARRAY_DAY_COUNT_H
#define DAYCALC_ARRAY_DAY_COUNT_H

#include "array/job.h"

typedef struct {
    const void *from, *to;
    void *out;
    int32_t basis;
} dc_year_fraction_call;

DC_DECLARE_KERNELS(year_fraction)

#endif
