/* The frame of every public array call: its checks, its run, and the days of its elements. */
#ifndef DAYCALC_ARRAY_CALL_H
#define DAYCALC_ARRAY_CALL_H

#include "array/dispatch.h"

enum {
    DC_LARGEST_BLOCK = 32 /* of any kernel */
};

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

/* The kernel may be NULL. What it leaves is done by the element function, inlined. */
DC_INLINE daycalc_status dc_run(dc_job *job, dc_kernel *kernel, dc_element *element,
                                size_t *first_failed)
{
    job->element = element;
    job->first_failed = job->count;
    for (size_t at = 0; at < job->count;) {
        size_t end = job->count;
        if (kernel != NULL) {
            at = kernel(job, at);
            end = end - at > DC_LARGEST_BLOCK ? at + DC_LARGEST_BLOCK : end;
        }
        /* No store to an array can alias this copy, so it stays in registers. */
        dc_job copy = *job;
        for (; at < end; at++) {
            dc_note(job, at, element(&copy, at));
        }
        job->written = copy.written;
    }
    dc_put_size(first_failed, job->first_failed);
    return job->status;
}

/* The whole of a call with one 32-bit output. */
DC_INLINE daycalc_status dc_check_and_run(bool arguments_valid, dc_job *job, dc_kernel *kernel,
                                          dc_element *element, size_t *first_failed)
{
    const daycalc_status status = dc_check(arguments_valid && dc_given(job->in[0], job->count) &&
                                               dc_given(job->out[0], job->count),
                                           job->epoch);
    return status == DAYCALC_OK ? dc_run(job, kernel, element, first_failed)
                                : dc_refuse(status, job->out[0], job->count, first_failed);
}

/* The day of an input's element. A missing one is DAYCALC_E_MISSING, which is no failure. */
DC_INLINE daycalc_status dc_load_day(const dc_job *job, size_t input, size_t index,
                                     daycalc_day *day)
{
    const int32_t value = dc_load(job->in[input], index);
    return value == INT32_MIN ? dc_fail_day(DAYCALC_E_MISSING, day)
                              : dc_give_day((int64_t)value + job->epoch, day);
}

/* The days of the first two inputs. If either is missing, so is the element. */
DC_INLINE daycalc_status dc_load_days(const dc_job *job, size_t index, daycalc_day *from,
                                      daycalc_day *to)
{
    const daycalc_status first = dc_load_day(job, 0, index, from);
    const daycalc_status second = dc_load_day(job, 1, index, to);
    return first == DAYCALC_OK || second == DAYCALC_E_MISSING ? second : first;
}

/* Stores a result if the status is good and the output can hold it, and otherwise missing. */
DC_INLINE daycalc_status dc_store_result(const dc_job *job, size_t index, daycalc_status status,
                                         int64_t result)
{
    int32_t value = INT32_MIN;
    if (DC_LIKELY(status == DAYCALC_OK)) {
        status = dc_give_day(result, &value);
    }
    dc_store(job->out[0], index, value);
    return status;
}

DC_INLINE daycalc_status dc_store_day(const dc_job *job, size_t index, daycalc_status status,
                                      daycalc_day day)
{
    return dc_store_result(job, index, status, (int64_t)day - job->epoch);
}

#endif
