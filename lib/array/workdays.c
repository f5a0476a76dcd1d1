/* daycalc/array.h: working days. */
#include "array/workdays.h"

#include "array/call.h"
#include "business/queries.h"

static inline daycalc_status add(const dc_workdays_add_call *call, daycalc_day epoch, size_t index)
{
    const int32_t n = dc_load(call->n, index);
    daycalc_day day = 0;
    daycalc_status status =
        n == INT32_MIN ? DAYCALC_E_MISSING : dc_load_day(call->days, index, epoch, &day);
    if (status == DAYCALC_OK) {
        status = dc_workdays_add(call->calendar, day, n, call->roll, &day);
    }
    return dc_store_day(call->out, index, status, day, epoch);
}

DC_METHOD(workdays_add, dc_workdays_add_call, add);

daycalc_status daycalc_array_workdays_add(const daycalc_workdays *calendar, const int32_t *days,
                                          const int32_t *n, size_t count, daycalc_day epoch,
                                          int32_t roll, int32_t *out, size_t *first_failed)
{
    const dc_workdays_add_call call = {calendar, days, n, out, roll};
    return dc_check_and_run(
        dc_given(calendar, count) && dc_given(days, count) && dc_given(n, count) &&
            dc_is_roll(roll),
        dc_job_of(&workdays_add_method, &call, count, epoch, out != days && out != n), out,
        first_failed);
}

static inline daycalc_status count_between(const dc_workdays_count_call *call, daycalc_day epoch,
                                           size_t index)
{
    const dc_two_days days = dc_load_days(call->from, call->to, index, epoch);
    int64_t count = 0;
    const daycalc_status status =
        days.status == DAYCALC_OK
            ? dc_workdays_count(call->calendar, days.from, days.to, call->include, &count)
            : days.status;
    return dc_store_result(call->out, index, status, count);
}

DC_METHOD(workdays_count, dc_workdays_count_call, count_between);

daycalc_status daycalc_array_workdays_count(const daycalc_workdays *calendar, const int32_t *from,
                                            const int32_t *to, size_t count, daycalc_day epoch,
                                            int32_t include, int32_t *out, size_t *first_failed)
{
    const dc_workdays_count_call call = {calendar, from, to, out, include};
    return dc_check_and_run(
        dc_given(calendar, count) && dc_given(from, count) && dc_given(to, count) &&
            dc_is_include(include),
        dc_job_of(&workdays_count_method, &call, count, epoch, out != from && out != to), out,
        first_failed);
}
