/*
 * One array call. Its element function is the definition: it does any one element by the rules for
 * single days. A vector kernel does whole blocks of elements, and hands back those it cannot do.
 *
 * A topic, such as months, has three files. array/months.h has the arguments of its calls, and
 * array/months.c their checks and element functions. array/vector/months.c has their kernels, and
 * is compiled once for each CPU.
 */
#ifndef DAYCALC_ARRAY_JOB_H
#define DAYCALC_ARRAY_JOB_H

#include "array/dispatch.h"
#include "array/memory.h"

enum {
    DC_LARGEST_BLOCK = 32 /* of any CPU */
};

typedef struct dc_job dc_job;

/* Runs the element function on the elements from `at` up to `end`. */
typedef void dc_elements(dc_job *job, size_t at, size_t end);

/*
 * Does whole blocks from an index on, where at least one is left. Returns where it stopped: after
 * the last, or at one that it cannot do.
 */
typedef size_t dc_kernel(dc_job *job, size_t at);

/* How a call is done. */
typedef struct {
    dc_elements *elements;
    dc_kernel *kernels[1 + DC_CPUS]; /* by CPU; NULL where there is none */
} dc_method;

/* The kernel of the call `field` for AVX2 is daycalc_private_field_avx2. */
#define DC_KERNEL_NAME(call, cpu) daycalc_private_##call##_##cpu
#define DC_DECLARE_KERNEL(call, number, cpu) dc_kernel DC_KERNEL_NAME(call, cpu);
#define DC_LIST_KERNEL(call, number, cpu) [number] = DC_KERNEL_NAME(call, cpu),
#define DC_DECLARE_KERNELS(call) DC_FOR_EACH_CPU(DC_DECLARE_KERNEL, call)
#define DC_KERNELS(call)                                                                           \
    {                                                                                              \
        NULL, DC_FOR_EACH_CPU(DC_LIST_KERNEL, call)                                                \
    }

struct dc_job {
    const dc_method *method;
    /* The topic's arguments. Its arrays are untyped, because they need not be aligned. */
    const void *call;
    size_t count;
    daycalc_day epoch;
    bool repeatable; /* an element may be done twice, which is not so if an output is an input */
    daycalc_status status;
    size_t first_failed; /* once the status is a failure */
};

/* Elements are first done in order, so the first failure noted is the first in the array. */
static inline void dc_note(dc_job *job, size_t index, daycalc_status status)
{
    if (DC_UNLIKELY(status != DAYCALC_OK) && status != DAYCALC_E_MISSING &&
        job->status == DAYCALC_OK) {
        job->status = status;
        job->first_failed = index;
    }
}

/* Runs the element function on those elements from `first` whose bit is set. */
void daycalc_private_run_flagged(dc_job *job, size_t first, uint32_t flags);

/* Does the elements from `at` on, where the kernel of a CPU stopped. */
void daycalc_private_finish(dc_job *job, uint32_t cpu, size_t at);

#endif
