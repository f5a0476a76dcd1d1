/* daycalc/array.h: month arithmetic and the ends of periods. */
#include "calendar/months.h"

#include "array/call.h"

DC_INLINE daycalc_status add(const dc_job *job, size_t index, int32_t months)
{
    const dc_add_months_call *const call = &job->add_months;
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(call->days, index, job->epoch, &day);
    if (status == DAYCALC_OK) {
        status = dc_add_months_and_days(day, months, 0, call->month_end, &day);
    }
    return dc_store_day(call->out, index, status, day, job->epoch);
}

DC_INLINE daycalc_status add_same(const dc_job *job, size_t index)
{
    return add(job, index, job->add_months.months);
}

DC_INLINE daycalc_status add_own(const dc_job *job, size_t index)
{
    const int32_t months = dc_load(job->add_months.months_each, index);
    return months != INT32_MIN ? add(job, index, months)
                               : dc_store_result(job->add_months.out, index, DAYCALC_E_MISSING, 0);
}

DC_ELEMENTS(each_add_same, add_same)
DC_ELEMENTS(each_add_own, add_own)

daycalc_status daycalc_array_add_months(const int32_t *days, size_t count, daycalc_day epoch,
                                        int32_t months, int32_t month_end, int32_t *out,
                                        size_t *first_failed)
{
    dc_job job = {
        .count = count, .epoch = epoch, .add_months = {days, NULL, out, months, month_end}};
    return dc_check_and_run(dc_given(days, count) && dc_is_month_end_rule(month_end), &job,
                            dc_kernels_in_use()->add_months, each_add_same, out, first_failed);
}

daycalc_status daycalc_array_add_months_each(const int32_t *days, const int32_t *months,
                                             size_t count, daycalc_day epoch, int32_t month_end,
                                             int32_t *out, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .add_months = {days, months, out, 0, month_end}};
    return dc_check_and_run(
        dc_given(days, count) && dc_given(months, count) && dc_is_month_end_rule(month_end), &job,
        dc_kernels_in_use()->add_months_each, each_add_own, out, first_failed);
}

DC_INLINE daycalc_status diff_months(const dc_job *job, size_t index)
{
    const dc_diff_months_call *const call = &job->diff_months;
    const dc_two_days days = dc_load_days(call->from, call->to, index, job->epoch);
    return dc_store_result(call->out, index, days.status,
                           dc_complete_months(dc_date_of(days.from), dc_date_of(days.to)));
}

DC_ELEMENTS(each_diff_months, diff_months)

daycalc_status daycalc_array_diff_months(const int32_t *from, const int32_t *to, size_t count,
                                         daycalc_day epoch, int32_t *out, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .diff_months = {from, to, out}};
    return dc_check_and_run(dc_given(from, count) && dc_given(to, count), &job,
                            dc_kernels_in_use()->diff_months, each_diff_months, out, first_failed);
}

/* A period ends the day before the next starts. */
DC_INLINE daycalc_status find_edge(const dc_job *job, size_t index, bool end)
{
    const dc_period_call *const call = &job->period;
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(call->days, index, job->epoch, &day);
    if (status == DAYCALC_OK) {
        status = dc_give_day(dc_period_start(day, call->unit, call->first, end) - end, &day);
    }
    return dc_store_day(call->out, index, status, day, job->epoch);
}

DC_INLINE daycalc_status start_of(const dc_job *job, size_t index)
{
    return find_edge(job, index, false);
}

DC_INLINE daycalc_status end_of(const dc_job *job, size_t index)
{
    return find_edge(job, index, true);
}

DC_ELEMENTS(each_start_of, start_of)
DC_ELEMENTS(each_end_of, end_of)

daycalc_status daycalc_array_start_of(const int32_t *days, size_t count, daycalc_day epoch,
                                      int32_t unit, int32_t first, int32_t *out,
                                      size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .period = {days, out, unit, first}};
    return dc_check_and_run(dc_given(days, count) && dc_is_period(unit, first), &job,
                            dc_kernels_in_use()->start_of, each_start_of, out, first_failed);
}

daycalc_status daycalc_array_end_of(const int32_t *days, size_t count, daycalc_day epoch,
                                    int32_t unit, int32_t first, int32_t *out, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .period = {days, out, unit, first}};
    return dc_check_and_run(dc_given(days, count) && dc_is_period(unit, first), &job,
                            dc_kernels_in_use()->end_of, each_end_of, out, first_failed);
}
