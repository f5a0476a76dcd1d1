/* The frame of every public array call: its checks, its run, and the days of its elements. */
#ifndef DAYCALC_ARRAY_CALL_H
#define DAYCALC_ARRAY_CALL_H

#include "array/dispatch.h"

/*
 * Defines a dc_elements from a function of a job and an index. That function reads the element's
 * inputs before it writes its outputs, so that the two may be one array.
 */
#define DC_ELEMENTS(name, element)                                                                 \
    static void name(dc_job *job, size_t at, size_t end)                                           \
    {                                                                                              \
        /* No store to an array can alias this copy, so it stays in registers. */                  \
        const dc_job copy = *job;                                                                  \
        for (; at < end; at++) {                                                                   \
            dc_note(job, at, element(&copy, at));                                                  \
        }                                                                                          \
    }

DC_INLINE bool dc_given(const void *array, size_t count)
{
    return array != NULL || count == 0;
}

DC_INLINE void dc_fill_missing(void *array, size_t count)
{
    for (size_t i = 0; array != NULL && i < count; i++) {
        dc_store(array, i, INT32_MIN);
    }
}

/* Ends a call that is wrong as a whole, with its 32-bit output all missing. */
DC_INLINE daycalc_status dc_refuse(daycalc_status status, void *array, size_t count,
                                   size_t *first_failed)
{
    dc_fill_missing(array, count);
    dc_put_size(first_failed, 0);
    return status;
}

/* The kernel may be NULL. */
DC_INLINE daycalc_status dc_run(dc_job *job, dc_kernel *kernel, dc_elements *elements,
                                size_t *first_failed)
{
    job->elements = elements;
    job->first_failed = job->count;
    const size_t at = DC_LIKELY(kernel != NULL) ? kernel(job, 0) : 0;
    if (DC_UNLIKELY(at < job->count)) {
        daycalc_private_finish(job, kernel, at);
    }
    dc_put_size(first_failed, job->first_failed);
    return job->status;
}

/* The whole of a call with one 32-bit output. */
DC_INLINE daycalc_status dc_check_and_run(bool arguments_valid, dc_job *job, dc_kernel *kernel,
                                          dc_elements *elements, void *out, size_t *first_failed)
{
    const daycalc_status status =
        dc_check(arguments_valid && dc_given(out, job->count), job->epoch);
    return status == DAYCALC_OK ? dc_run(job, kernel, elements, first_failed)
                                : dc_refuse(status, out, job->count, first_failed);
}

/* The day of an input's element. A missing one is DAYCALC_E_MISSING, which is no failure. */
DC_INLINE daycalc_status dc_load_day(const void *array, size_t index, daycalc_day epoch,
                                     daycalc_day *day)
{
    const int32_t value = dc_load(array, index);
    return value == INT32_MIN ? dc_fail_day(DAYCALC_E_MISSING, day)
                              : dc_give_day((int64_t)value + epoch, day);
}

typedef struct {
    daycalc_status status;
    daycalc_day from;
    daycalc_day to;
} dc_two_days;

/* If either day is missing, so is the element. */
DC_INLINE dc_two_days dc_load_days(const void *from, const void *to, size_t index,
                                   daycalc_day epoch)
{
    dc_two_days days;
    const daycalc_status first = dc_load_day(from, index, epoch, &days.from);
    const daycalc_status second = dc_load_day(to, index, epoch, &days.to);
    days.status = first == DAYCALC_OK || second == DAYCALC_E_MISSING ? second : first;
    return days;
}

/* Stores a result if the status is good and the output can hold it, and otherwise missing. */
DC_INLINE daycalc_status dc_store_result(void *array, size_t index, daycalc_status status,
                                         int64_t result)
{
    int32_t value = INT32_MIN;
    if (DC_LIKELY(status == DAYCALC_OK)) {
        status = dc_give_day(result, &value);
    }
    dc_store(array, index, value);
    return status;
}

DC_INLINE daycalc_status dc_store_day(void *array, size_t index, daycalc_status status,
                                      daycalc_day day, daycalc_day epoch)
{
    return dc_store_result(array, index, status, (int64_t)day - epoch);
}

/* For the outputs of bytes, which are all optional. */
DC_INLINE void dc_store_byte(void *array, size_t index, int32_t value)
{
    if (array != NULL) {
        ((uint8_t *)array)[index] = (uint8_t)value;
    }
}

#endif
