#include "array/job.h"

void daycalc_private_run_flagged(dc_job *job, size_t first, uint32_t flags)
{
    /* Neighbours go in one run, so that a block of such elements costs little more than they do. */
    for (uint64_t left = flags; left != 0;) {
        const size_t start = (size_t)__builtin_ctzll(left);
        left += UINT64_C(1) << start;
        job->method->elements(job, first + start, first + (size_t)__builtin_ctzll(left));
        left &= left - 1;
    }
}

/*
 * A column's tail is less than a block. If elements may be done twice, one more block does it,
 * which ends where the column does. Otherwise narrower kernels do, and the element function the
 * last few.
 */
void daycalc_private_finish(dc_job *job, uint32_t cpu, size_t at)
{
    const dc_method *const method = job->method;
    const size_t count = job->count;
    while (cpu > 0 && at < count) {
        const uint32_t next = dc_narrower(cpu);
        if (count - at >= dc_block_of(cpu)) {
            /* The kernel could not do this block, and may not do the next either. */
            const size_t end = count - at > DC_LARGEST_BLOCK ? at + DC_LARGEST_BLOCK : count;
            method->elements(job, at, end);
            at = count - end >= dc_block_of(cpu) ? method->kernels[cpu](job, end) : end;
        } else if (job->repeatable && (next == 0 || count - at > dc_block_of(next))) {
            at = method->kernels[cpu](job, count - dc_block_of(cpu)) == count ? count : at;
            break;
        } else {
            cpu = next;
            at = cpu > 0 && count - at >= dc_block_of(cpu) ? method->kernels[cpu](job, at) : at;
        }
    }
    if (at < count) {
        method->elements(job, at, count);
    }
}
