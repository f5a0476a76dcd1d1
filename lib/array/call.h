/* The frame of every public array call: its checks, its run, and the days of its elements. */
#ifndef DAYCALC_ARRAY_CALL_H
#define DAYCALC_ARRAY_CALL_H

#include "array/job.h"

/*
 * Defines NAME_method, from the kernels of that name and an element function. That function takes
 * the call's arguments, the epoch and an index. It reads the element's inputs before it writes its
 * outputs, so that the two may be one array.
 */
#define DC_METHOD(name, call_type, element)                                                        \
    static void name##_elements(dc_job *job, size_t at, size_t end)                                \
    {                                                                                              \
        /* No store to an array can alias these copies, so they stay in registers. */              \
        const call_type call = *(const call_type *)job->call;                                      \
        const daycalc_day epoch = job->epoch;                                                      \
        for (; at < end; at++) {                                                                   \
            dc_note(job, at, element(&call, epoch, at));                                           \
        }                                                                                          \
    }                                                                                              \
    static const dc_method name##_method = {name##_elements, DC_KERNELS(name)}

static inline dc_job dc_job_of(const dc_method *method, const void *call, size_t count,
                               daycalc_day epoch, bool repeatable)
{
    return (dc_job){method, call, count, epoch, repeatable, DAYCALC_OK, count};
}

static inline bool dc_given(const void *array, size_t count)
{
    return array != NULL || count == 0;
}

static inline void dc_fill_missing(void *array, size_t count)
{
    for (size_t i = 0; array != NULL && i < count; i++) {
        dc_store(array, i, INT32_MIN);
    }
}

/* Ends a call that is wrong as a whole, with its 32-bit output all missing. */
static inline daycalc_status dc_refuse(daycalc_status status, void *array, size_t count,
                                       size_t *first_failed)
{
    dc_fill_missing(array, count);
    dc_put_size(first_failed, 0);
    return status;
}

/* Does a job that is at least one block long with a CPU's kernel. CPU 0 uses no kernel. */
static inline daycalc_status dc_run_on(uint32_t cpu, dc_job job, size_t *first_failed)
{
    const size_t at = DC_LIKELY(cpu > 0) ? job.method->kernels[cpu](&job, 0) : 0;
    if (at < job.count) {
        daycalc_private_finish(&job, cpu, at);
    }
    dc_put_size(first_failed, job.first_failed);
    return job.status;
}

static inline daycalc_status dc_run(dc_job job, size_t *first_failed)
{
    return dc_run_on(dc_cpu_for(job.count), job, first_failed);
}

/* The whole of a call with one 32-bit output. */
static inline daycalc_status dc_check_and_run(bool arguments_valid, dc_job job, void *out,
                                              size_t *first_failed)
{
    const daycalc_status status = dc_check(arguments_valid && dc_given(out, job.count), job.epoch);
    return status == DAYCALC_OK ? dc_run(job, first_failed)
                                : dc_refuse(status, out, job.count, first_failed);
}

/* The day of an input's element. A missing one is DAYCALC_E_MISSING, which is no failure. */
static inline daycalc_status dc_load_day(const void *array, size_t index, daycalc_day epoch,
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
static inline dc_two_days dc_load_days(const void *from, const void *to, size_t index,
                                       daycalc_day epoch)
{
    dc_two_days days;
    const daycalc_status first = dc_load_day(from, index, epoch, &days.from);
    const daycalc_status second = dc_load_day(to, index, epoch, &days.to);
    days.status = first == DAYCALC_OK || second == DAYCALC_E_MISSING ? second : first;
    return days;
}

/* Stores a result if the status is good and the output can hold it, and otherwise missing. */
static inline daycalc_status dc_store_result(void *array, size_t index, daycalc_status status,
                                             int64_t result)
{
    int32_t value = INT32_MIN;
    if (DC_LIKELY(status == DAYCALC_OK)) {
        status = dc_give_day(result, &value);
    }
    dc_store(array, index, value);
    return status;
}

static inline daycalc_status dc_store_day(void *array, size_t index, daycalc_status status,
                                          daycalc_day day, daycalc_day epoch)
{
    return dc_store_result(array, index, status, (int64_t)day - epoch);
}

/* For the outputs of bytes, which are all optional. */
static inline void dc_store_byte(void *array, size_t index, int32_t value)
{
    if (array != NULL) {
        ((uint8_t *)array)[index] = (uint8_t)value;
    }
}

#endif
