/* daycalc/array.h: timestamps and Excel's serials. */
#include "array/ticks.h"

#include "array/call.h"
#include "calendar/excel.h"
#include "calendar/floor.h"

static inline daycalc_status from_ticks(const dc_from_ticks_call *call, daycalc_day epoch,
                                        size_t index)
{
    (void)epoch; /* the days count from that of the ticks */
    const int64_t ticks = dc_load_64(call->ticks, index);
    return dc_store_result(call->days, index, ticks == INT64_MIN ? DAYCALC_E_MISSING : DAYCALC_OK,
                           dc_floor_div(ticks, call->per_day));
}

DC_METHOD(from_ticks, dc_from_ticks_call, from_ticks);

daycalc_status daycalc_array_from_ticks(const int64_t *ticks, size_t count, int64_t ticks_per_day,
                                        int32_t *days, size_t *first_failed)
{
    const dc_from_ticks_call call = {ticks, days, ticks_per_day};
    return dc_check_and_run(dc_given(ticks, count) && ticks_per_day > 0,
                            dc_job_of(&from_ticks_method, &call, count, 0, true), days,
                            first_failed);
}

static inline daycalc_status to_ticks(const dc_to_ticks_call *call, daycalc_day epoch, size_t index)
{
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(call->days, index, 0, &day);
    (void)epoch;
    int64_t ticks = 0;
    if (status == DAYCALC_OK &&
        (__builtin_mul_overflow((int64_t)day, call->per_day, &ticks) || ticks == INT64_MIN)) {
        status = DAYCALC_E_RANGE;
    }
    dc_store_64(call->ticks, index, status == DAYCALC_OK ? ticks : INT64_MIN);
    return status;
}

DC_METHOD(to_ticks, dc_to_ticks_call, to_ticks);

daycalc_status daycalc_array_to_ticks(const int32_t *days, size_t count, int64_t ticks_per_day,
                                      int64_t *ticks, size_t *first_failed)
{
    if (!dc_given(days, count) || !dc_given(ticks, count) || ticks_per_day <= 0) {
        for (size_t i = 0; ticks != NULL && i < count; i++) {
            dc_store_64(ticks, i, INT64_MIN);
        }
        return dc_refuse(DAYCALC_E_ARGUMENT, NULL, 0, first_failed);
    }
    const dc_to_ticks_call call = {days, ticks, ticks_per_day};
    return dc_run(dc_job_of(&to_ticks_method, &call, count, 0, true), first_failed);
}

static inline daycalc_status from_excel(const dc_from_excel_call *call, daycalc_day epoch,
                                        size_t index)
{
    const uint64_t bits = (uint64_t)dc_load_64(call->serials, index);
    daycalc_day day = 0;
    const daycalc_status status = (bits & ~DC_SIGN_BIT) > DC_INFINITY_BITS
                                      ? DAYCALC_E_MISSING
                                      : dc_from_excel(bits, call->system, &day);
    return dc_store_day(call->days, index, status, day, epoch);
}

DC_METHOD(from_excel, dc_from_excel_call, from_excel);

daycalc_status daycalc_array_from_excel(const double *serials, size_t count, int32_t system,
                                        daycalc_day epoch, int32_t *days, size_t *first_failed)
{
    const dc_from_excel_call call = {serials, days, system};
    return dc_check_and_run(dc_given(serials, count) && dc_is_excel_system(system),
                            dc_job_of(&from_excel_method, &call, count, epoch, true), days,
                            first_failed);
}
