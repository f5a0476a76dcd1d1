#include "array/stamps.h"

#include "array/call.h"

static inline daycalc_status read_stamp(const dc_stamps_call *call, daycalc_day epoch, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_stamp_at(call->column, index, &day);
    return dc_store_day(call->days, index, status, day, epoch);
}

DC_METHOD(stamps, dc_stamps_call, read_stamp);

daycalc_status daycalc_private_read_stamps(const dc_stamps *column, size_t count, daycalc_day epoch,
                                           void *days, size_t *first_failed)
{
    const dc_stamps_call call = {column, days};
    return dc_run(dc_job_of(&stamps_method, &call, count, epoch, days != column->values),
                  first_failed);
}
