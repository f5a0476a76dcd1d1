/* The array calls for working days. */
#ifndef DAYCALC_ARRAY_WORKDAYS_H
#define DAYCALC_ARRAY_WORKDAYS_H

#include "array/job.h"

typedef struct {
    const daycalc_workdays *calendar;
    const void *days, *n;
    void *out;
    int32_t roll;
} dc_workdays_add_call;

typedef struct {
    const daycalc_workdays *calendar;
    const void *from, *to;
    void *out;
    int32_t include;
} dc_workdays_count_call;

DC_DECLARE_KERNELS(workdays_add)
DC_DECLARE_KERNELS(workdays_count)

#endif
