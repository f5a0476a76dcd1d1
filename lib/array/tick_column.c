#include "array/tick_column.h"

#include "array/call.h"

static inline daycalc_status read_ticks(const dc_tick_column_call *call, daycalc_day epoch,
                                        size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_day_of_ticks_at(call->column, index, &day);
    return dc_store_day(call->days, index, status, day, epoch);
}

DC_METHOD(tick_column, dc_tick_column_call, read_ticks);

daycalc_status daycalc_private_read_tick_column(const dc_tick_column *column, size_t count,
                                                daycalc_day epoch, void *days, size_t *first_failed)
{
    const dc_tick_column_call call = {column, days};
    return dc_run(dc_job_of(&tick_column_method, &call, count, epoch, days != column->values),
                  first_failed);
}
