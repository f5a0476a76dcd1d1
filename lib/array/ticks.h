/* The array calls for timestamps and Excel's serials. */
#ifndef DAYCALC_ARRAY_TICKS_H
#define DAYCALC_ARRAY_TICKS_H

#include "array/job.h"

typedef struct {
    const void *ticks;
    void *days;
    int64_t per_day;
} dc_from_ticks_call;

typedef struct {
    const void *days;
    void *ticks;
    int64_t per_day;
} dc_to_ticks_call;

typedef struct {
    const void *serials;
    void *days;
    int32_t system;
} dc_from_excel_call;

DC_DECLARE_KERNELS(from_ticks)
DC_DECLARE_KERNELS(to_ticks)
DC_DECLARE_KERNELS(from_excel)

#endif
