/* daycalc/array.h: timestamps and Excel's serials. */
#include "array/call.h"
#include "calendar/excel.h"
#include "calendar/floor.h"

DC_INLINE daycalc_status from_ticks(const dc_job *job, size_t index)
{
    const dc_from_ticks_call *const call = &job->from_ticks;
    const int64_t ticks = dc_load_64(call->ticks, index);
    return dc_store_result(call->days, index, ticks == INT64_MIN ? DAYCALC_E_MISSING : DAYCALC_OK,
                           dc_floor_div(ticks, call->per_day));
}

DC_ELEMENTS(each_from_ticks, from_ticks)

daycalc_status daycalc_array_from_ticks(const int64_t *ticks, size_t count, int64_t ticks_per_day,
                                        int32_t *days, size_t *first_failed)
{
    dc_job job = {.count = count, .from_ticks = {ticks, days, ticks_per_day}};
    return dc_check_and_run(dc_given(ticks, count) && ticks_per_day > 0, &job,
                            dc_kernels_in_use()->from_ticks, each_from_ticks, days, first_failed);
}

DC_INLINE daycalc_status to_ticks(const dc_job *job, size_t index)
{
    const dc_to_ticks_call *const call = &job->to_ticks;
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(call->days, index, 0, &day);
    int64_t ticks = 0;
    if (status == DAYCALC_OK &&
        (__builtin_mul_overflow((int64_t)day, call->per_day, &ticks) || ticks == INT64_MIN)) {
        status = DAYCALC_E_RANGE;
    }
    dc_store_64(call->ticks, index, status == DAYCALC_OK ? ticks : INT64_MIN);
    return status;
}

DC_ELEMENTS(each_to_ticks, to_ticks)

daycalc_status daycalc_array_to_ticks(const int32_t *days, size_t count, int64_t ticks_per_day,
                                      int64_t *ticks, size_t *first_failed)
{
    if (!dc_given(days, count) || !dc_given(ticks, count) || ticks_per_day <= 0) {
        for (size_t i = 0; ticks != NULL && i < count; i++) {
            dc_store_64(ticks, i, INT64_MIN);
        }
        return dc_refuse(DAYCALC_E_ARGUMENT, NULL, 0, first_failed);
    }
    dc_job job = {.count = count, .to_ticks = {days, ticks, ticks_per_day}};
    return dc_run(&job, dc_kernels_in_use()->to_ticks, each_to_ticks, first_failed);
}

DC_INLINE daycalc_status from_excel(const dc_job *job, size_t index)
{
    const dc_from_excel_call *const call = &job->from_excel;
    const uint64_t bits = (uint64_t)dc_load_64(call->serials, index);
    daycalc_day day = 0;
    const daycalc_status status = (bits & ~DC_SIGN_BIT) > DC_INFINITY_BITS
                                      ? DAYCALC_E_MISSING
                                      : dc_from_excel(bits, call->system, &day);
    return dc_store_day(call->days, index, status, day, job->epoch);
}

DC_ELEMENTS(each_from_excel, from_excel)

daycalc_status daycalc_array_from_excel(const double *serials, size_t count, int32_t system,
                                        daycalc_day epoch, int32_t *days, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .from_excel = {serials, days, system}};
    return dc_check_and_run(dc_given(serials, count) && dc_is_excel_system(system), &job,
                            dc_kernels_in_use()->from_excel, each_from_excel, days, first_failed);
}
