/* daycalc/array.h: working days. These are table look-ups, which vectors would not speed up. */
#include "array/call.h"
#include "business/queries.h"

static inline daycalc_status add(dc_job *job, size_t index)
{
    const int32_t n = dc_load(job->in[1], index);
    daycalc_day day = 0;
    daycalc_status status = n == INT32_MIN ? DAYCALC_E_MISSING : dc_load_day(job, 0, index, &day);
    if (status == DAYCALC_OK) {
        status = dc_workdays_add(job->calendar, day, n, job->rule, &day);
    }
    return dc_store_day(job, index, status, day);
}

DC_FLATTEN daycalc_status daycalc_array_workdays_add(const daycalc_workdays *calendar,
                                                     const int32_t *days, const int32_t *n,
                                                     size_t count, daycalc_day epoch, int32_t roll,
                                                     int32_t *out, size_t *first_failed)
{
    dc_job job = {.in = {days, n},
                  .out = {out},
                  .count = count,
                  .epoch = epoch,
                  .rule = roll,
                  .calendar = calendar};
    return dc_check_and_run(dc_given(calendar, count) && dc_given(n, count) && dc_is_roll(roll),
                            &job, NULL, add, first_failed);
}

static inline daycalc_status count_between(dc_job *job, size_t index)
{
    daycalc_day from = 0;
    daycalc_day to = 0;
    const daycalc_status status = dc_load_days(job, index, &from, &to);
    return dc_store_result(job, index, status,
                           dc_workdays_count(job->calendar, from, to, job->rule));
}

DC_FLATTEN daycalc_status daycalc_array_workdays_count(const daycalc_workdays *calendar,
                                                       const int32_t *from, const int32_t *to,
                                                       size_t count, daycalc_day epoch,
                                                       int32_t include, int32_t *out,
                                                       size_t *first_failed)
{
    dc_job job = {.in = {from, to},
                  .out = {out},
                  .count = count,
                  .epoch = epoch,
                  .rule = include,
                  .calendar = calendar};
    return dc_check_and_run(dc_given(calendar, count) && dc_given(to, count) &&
                                dc_is_include(include),
                            &job, NULL, count_between, first_failed);
}
