/* daycalc/array.h: working days. */
#include "array/call.h"
#include "business/queries.h"

DC_INLINE daycalc_status add(const dc_job *job, size_t index)
{
    const dc_workdays_add_call *const call = &job->workdays_add;
    const int32_t n = dc_load(call->n, index);
    daycalc_day day = 0;
    daycalc_status status =
        n == INT32_MIN ? DAYCALC_E_MISSING : dc_load_day(call->days, index, job->epoch, &day);
    if (status == DAYCALC_OK) {
        status = dc_workdays_add(call->calendar, day, n, call->roll, &day);
    }
    return dc_store_day(call->out, index, status, day, job->epoch);
}

DC_ELEMENTS(each_add, add)

daycalc_status daycalc_array_workdays_add(const daycalc_workdays *calendar, const int32_t *days,
                                          const int32_t *n, size_t count, daycalc_day epoch,
                                          int32_t roll, int32_t *out, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .workdays_add = {calendar, days, n, out, roll}};
    return dc_check_and_run(dc_given(calendar, count) && dc_given(days, count) &&
                                dc_given(n, count) && dc_is_roll(roll),
                            &job, dc_kernels_in_use()->workdays_add, each_add, out, first_failed);
}

DC_INLINE daycalc_status count_between(const dc_job *job, size_t index)
{
    const dc_workdays_count_call *const call = &job->workdays_count;
    const dc_two_days days = dc_load_days(call->from, call->to, index, job->epoch);
    int64_t count = 0;
    const daycalc_status status =
        days.status == DAYCALC_OK
            ? dc_workdays_count(call->calendar, days.from, days.to, call->include, &count)
            : days.status;
    return dc_store_result(call->out, index, status, count);
}

DC_ELEMENTS(each_count, count_between)

daycalc_status daycalc_array_workdays_count(const daycalc_workdays *calendar, const int32_t *from,
                                            const int32_t *to, size_t count, daycalc_day epoch,
                                            int32_t include, int32_t *out, size_t *first_failed)
{
    dc_job job = {
        .count = count, .epoch = epoch, .workdays_count = {calendar, from, to, out, include}};
    return dc_check_and_run(dc_given(calendar, count) && dc_given(from, count) &&
                                dc_given(to, count) && dc_is_include(include),
                            &job, dc_kernels_in_use()->workdays_count, each_count, out,
                            first_failed);
}
