/* The array calls for the starts and the ends of weeks, months, quarters and years. */
#ifndef DAYCALC_ARRAY_PERIODS_H
#define DAYCALC_ARRAY_PERIODS_H

#include "array/job.h"

typedef struct {
    const void *days;
    void *out;
    int32_t unit;
    int32_t first;
} dc_period_call;

DC_DECLARE_KERNELS(start_of)
DC_DECLARE_KERNELS(end_of)

#endif
