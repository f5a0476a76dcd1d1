/*
 * One array call. Its element function is the definition: it does any one element by the rules
 * for single days. A vector kernel does whole blocks, and hands back the elements it cannot do.
 */
#ifndef DAYCALC_ARRAY_JOB_H
#define DAYCALC_ARRAY_JOB_H

#include <string.h>

#include "api.h"

typedef struct dc_job dc_job;

/* Reads an element's inputs before it writes its outputs, so that the two may be one array. */
typedef daycalc_status dc_element(dc_job *job, size_t index);

/* Does whole blocks from an index on. Returns where it stopped, at one that it cannot do. */
typedef size_t dc_kernel(dc_job *job, size_t at);

struct dc_job {
    /* Untyped, because they need not be aligned. In the order of the call's arguments. */
    const void *in[3];
    void *out[3];
    size_t count;
    daycalc_day epoch;

    int32_t rule;   /* the call's constant: a field, unit, month-end rule, roll or include */
    int32_t amount; /* `months` or `first` */
    int64_t ticks_per_day;
    const daycalc_workdays *calendar;
    size_t size;    /* of the text */
    size_t written; /* to the text so far */

    dc_element *element;
    daycalc_status status;
    size_t first_failed;
};

DC_INLINE const void *dc_input(const void *array, size_t index, size_t width)
{
    return (const char *)array + index * width;
}

DC_INLINE void *dc_output(void *array, size_t index, size_t width)
{
    return (char *)array + index * width;
}

DC_INLINE int32_t dc_load(const void *array, size_t index)
{
    int32_t value = 0;
    memcpy(&value, dc_input(array, index, sizeof value), sizeof value);
    return value;
}

DC_INLINE void dc_store(void *array, size_t index, int32_t value)
{
    memcpy(dc_output(array, index, sizeof value), &value, sizeof value);
}

/* Elements are done in order, so the first failure noted is the first in the array. */
DC_INLINE void dc_note(dc_job *job, size_t index, daycalc_status status)
{
    if (DC_UNLIKELY(status != DAYCALC_OK) && status != DAYCALC_E_MISSING &&
        job->status == DAYCALC_OK) {
        job->status = status;
        job->first_failed = index;
    }
}

/* Runs the element function on those of `count` elements from `first` whose flag is not 0. */
void daycalc_private_run_flagged(dc_job *job, size_t first, size_t count, const uint16_t *flags);

#endif
