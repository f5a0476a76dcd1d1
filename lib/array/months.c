/* daycalc/array.h: month arithmetic. */
#include "array/months.h"

#include "array/call.h"
#include "calendar/months.h"

DC_INLINE daycalc_status add(const dc_add_months_call *call, daycalc_day epoch, size_t index,
                             int32_t months)
{
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(call->days, index, epoch, &day);
    if (status == DAYCALC_OK) {
        status = dc_add_months_and_days(day, months, 0, call->month_end, &day);
    }
    return dc_store_day(call->out, index, status, day, epoch);
}

static inline daycalc_status add_same(const dc_add_months_call *call, daycalc_day epoch,
                                      size_t index)
{
    return add(call, epoch, index, call->months);
}

static inline daycalc_status add_own(const dc_add_months_call *call, daycalc_day epoch,
                                     size_t index)
{
    const int32_t months = dc_load(call->months_each, index);
    return months != INT32_MIN ? add(call, epoch, index, months)
                               : dc_store_result(call->out, index, DAYCALC_E_MISSING, 0);
}

DC_METHOD(add_months, dc_add_months_call, add_same);
DC_METHOD(add_months_each, dc_add_months_call, add_own);

daycalc_status daycalc_array_add_months(const int32_t *days, size_t count, daycalc_day epoch,
                                        int32_t months, int32_t month_end, int32_t *out,
                                        size_t *first_failed)
{
    const dc_add_months_call call = {days, NULL, out, months, month_end};
    return dc_check_and_run(dc_given(days, count) && dc_is_month_end_rule(month_end),
                            dc_job_of(&add_months_method, &call, count, epoch, out != days), out,
                            first_failed);
}

daycalc_status daycalc_array_add_months_each(const int32_t *days, const int32_t *months,
                                             size_t count, daycalc_day epoch, int32_t month_end,
                                             int32_t *out, size_t *first_failed)
{
    const dc_add_months_call call = {days, months, out, 0, month_end};
    return dc_check_and_run(
        dc_given(days, count) && dc_given(months, count) && dc_is_month_end_rule(month_end),
        dc_job_of(&add_months_each_method, &call, count, epoch, out != days && out != months), out,
        first_failed);
}

static inline daycalc_status diff_months(const dc_diff_months_call *call, daycalc_day epoch,
                                         size_t index)
{
    const dc_two_days days = dc_load_days(call->from, call->to, index, epoch);
    return dc_store_result(call->out, index, days.status,
                           dc_complete_months(dc_date_of(days.from), dc_date_of(days.to)));
}

DC_METHOD(diff_months, dc_diff_months_call, diff_months);

daycalc_status daycalc_array_diff_months(const int32_t *from, const int32_t *to, size_t count,
                                         daycalc_day epoch, int32_t *out, size_t *first_failed)
{
    const dc_diff_months_call call = {from, to, out};
    return dc_check_and_run(
        dc_given(from, count) && dc_given(to, count),
        dc_job_of(&diff_months_method, &call, count, epoch, out != from && out != to), out,
        first_failed);
}
