#include "array/stamps.h"

#include "array/call.h"

DC_INLINE daycalc_status read_stamp(const dc_job *job, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_stamp_at(job->stamps.column, index, &day);
    return dc_store_day(job->stamps.days, index, status, day, job->epoch);
}

DC_ELEMENTS(each_stamp, read_stamp)

daycalc_status daycalc_private_read_stamps(const dc_stamps *column, size_t count, daycalc_day epoch,
                                           void *days, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .stamps = {column, days}};
    return dc_run(&job, dc_kernels_in_use()->stamps, each_stamp, first_failed);
}
