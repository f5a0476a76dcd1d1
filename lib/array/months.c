/* daycalc/array.h: month arithmetic and the starts of periods. */
#include "calendar/months.h"

#include "array/call.h"

static inline daycalc_status add_months(dc_job *job, size_t index)
{
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(job, 0, index, &day);
    if (status == DAYCALC_OK) {
        status = dc_add_months_and_days(day, job->amount, 0, job->rule, &day);
    }
    return dc_store_day(job, index, status, day);
}

DC_FLATTEN daycalc_status daycalc_array_add_months(const int32_t *days, size_t count,
                                                   daycalc_day epoch, int32_t months,
                                                   int32_t month_end, int32_t *out,
                                                   size_t *first_failed)
{
    dc_job job = {.in = {days},
                  .out = {out},
                  .count = count,
                  .epoch = epoch,
                  .rule = month_end,
                  .amount = months};
    return dc_check_and_run(dc_is_month_end_rule(month_end), &job,
                            daycalc_private_kernels()->add_months, add_months, first_failed);
}

static inline daycalc_status diff_months(dc_job *job, size_t index)
{
    daycalc_day from = 0;
    daycalc_day to = 0;
    const daycalc_status status = dc_load_days(job, index, &from, &to);
    return dc_store_result(job, index, status,
                           dc_complete_months(dc_date_of(from), dc_date_of(to)));
}

DC_FLATTEN daycalc_status daycalc_array_diff_months(const int32_t *from, const int32_t *to,
                                                    size_t count, daycalc_day epoch, int32_t *out,
                                                    size_t *first_failed)
{
    dc_job job = {.in = {from, to}, .out = {out}, .count = count, .epoch = epoch};
    return dc_check_and_run(dc_given(to, count), &job, daycalc_private_kernels()->diff_months,
                            diff_months, first_failed);
}

static inline daycalc_status start_of(dc_job *job, size_t index)
{
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(job, 0, index, &day);
    if (status == DAYCALC_OK) {
        status = dc_give_day(dc_period_start(day, job->rule, job->amount, 0), &day);
    }
    return dc_store_day(job, index, status, day);
}

DC_FLATTEN daycalc_status daycalc_array_start_of(const int32_t *days, size_t count,
                                                 daycalc_day epoch, int32_t unit, int32_t first,
                                                 int32_t *out, size_t *first_failed)
{
    dc_job job = {
        .in = {days}, .out = {out}, .count = count, .epoch = epoch, .rule = unit, .amount = first};
    return dc_check_and_run(dc_is_period(unit, first), &job, daycalc_private_kernels()->start_of,
                            start_of, first_failed);
}
