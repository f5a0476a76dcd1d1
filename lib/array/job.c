#include "array/job.h"

void daycalc_private_run_flagged(dc_job *job, size_t first, size_t count, const uint16_t *flags)
{
    for (size_t i = 0; i < count; i++) {
        if (DC_UNLIKELY(flags[i] != 0)) {
            dc_note(job, first + i, job->element(job, first + i));
        }
    }
}
