/* The array calls for dates and their fields. */
#ifndef DAYCALC_ARRAY_DATE_H
#define DAYCALC_ARRAY_DATE_H

#include "array/job.h"
#include "calendar/week.h"

typedef struct {
    const void *days;
    void *years, *months, *mdays;
} dc_to_ymd_call;

typedef struct {
    const void *years, *months, *mdays;
    void *days;
} dc_from_ymd_call;

typedef struct {
    const void *days;
    void *out;
    int32_t field;
} dc_field_call;

typedef struct {
    const void *days;
    void *years, *weeks;
    dc_week_rule rule;
} dc_to_week_call;

DC_DECLARE_KERNELS(to_ymd)
DC_DECLARE_KERNELS(from_ymd)
DC_DECLARE_KERNELS(field)
DC_DECLARE_KERNELS(to_week)

#endif
