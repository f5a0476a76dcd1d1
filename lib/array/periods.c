/* daycalc/array.h: the starts and the ends of periods. */
#include "array/periods.h"

#include "array/call.h"
#include "calendar/months.h"

/* A period ends the day before the next starts. */
DC_INLINE daycalc_status find_edge(const dc_period_call *call, daycalc_day epoch, size_t index,
                                   bool end)
{
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(call->days, index, epoch, &day);
    if (status == DAYCALC_OK) {
        status = dc_give_day(dc_period_start(day, call->unit, call->first, end) - end, &day);
    }
    return dc_store_day(call->out, index, status, day, epoch);
}

static inline daycalc_status start_of(const dc_period_call *call, daycalc_day epoch, size_t index)
{
    return find_edge(call, epoch, index, false);
}

static inline daycalc_status end_of(const dc_period_call *call, daycalc_day epoch, size_t index)
{
    return find_edge(call, epoch, index, true);
}

DC_METHOD(start_of, dc_period_call, start_of);
DC_METHOD(end_of, dc_period_call, end_of);

daycalc_status daycalc_array_start_of(const int32_t *days, size_t count, daycalc_day epoch,
                                      int32_t unit, int32_t first, int32_t *out,
                                      size_t *first_failed)
{
    const dc_period_call call = {days, out, unit, first};
    return dc_check_and_run(dc_given(days, count) && dc_is_period(unit, first),
                            dc_job_of(&start_of_method, &call, count, epoch, out != days), out,
                            first_failed);
}

daycalc_status daycalc_array_end_of(const int32_t *days, size_t count, daycalc_day epoch,
                                    int32_t unit, int32_t first, int32_t *out, size_t *first_failed)
{
    const dc_period_call call = {days, out, unit, first};
    return dc_check_and_run(dc_given(days, count) && dc_is_period(unit, first),
                            dc_job_of(&end_of_method, &call, count, epoch, out != days), out,
                            first_failed);
}
