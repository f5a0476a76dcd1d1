#include "array/job.h"

enum {
    LARGEST_BLOCK = 32 /* of any kernel */
};

void daycalc_private_run_flagged(dc_job *job, size_t first, uint32_t flags)
{
    /* Neighbours go in one run, so that a block of such elements costs little more than they do. */
    for (uint64_t left = flags; left != 0;) {
        const size_t start = (size_t)__builtin_ctzll(left);
        left += UINT64_C(1) << start;
        job->elements(job, first + start, first + (size_t)__builtin_ctzll(left));
        left &= left - 1;
    }
}

void daycalc_private_finish(dc_job *job, dc_kernel *kernel, size_t at)
{
    while (at < job->count) {
        const bool more = kernel != NULL && job->count - at > LARGEST_BLOCK;
        const size_t end = more ? at + LARGEST_BLOCK : job->count;
        job->elements(job, at, end);
        at = more ? kernel(job, end) : end;
    }
}
