/* daycalc/array.h: timestamps. */
#include "array/call.h"
#include "calendar/floor.h"

DC_INLINE void store_ticks(void *array, size_t index, int64_t ticks)
{
    memcpy(dc_output(array, index, sizeof ticks), &ticks, sizeof ticks);
}

static inline daycalc_status from_ticks(dc_job *job, size_t index)
{
    int64_t ticks = 0;
    memcpy(&ticks, dc_input(job->in[0], index, sizeof ticks), sizeof ticks);
    return dc_store_result(job, index, ticks == INT64_MIN ? DAYCALC_E_MISSING : DAYCALC_OK,
                           dc_floor_div(ticks, job->ticks_per_day));
}

DC_FLATTEN daycalc_status daycalc_array_from_ticks(const int64_t *ticks, size_t count,
                                                   int64_t ticks_per_day, int32_t *days,
                                                   size_t *first_failed)
{
    dc_job job = {.in = {ticks}, .out = {days}, .count = count, .ticks_per_day = ticks_per_day};
    return dc_check_and_run(ticks_per_day > 0, &job, daycalc_private_kernels()->from_ticks,
                            from_ticks, first_failed);
}

static inline daycalc_status to_ticks(dc_job *job, size_t index)
{
    daycalc_day day = 0;
    daycalc_status status = dc_load_day(job, 0, index, &day);
    int64_t ticks = 0;
    if (status == DAYCALC_OK &&
        (__builtin_mul_overflow((int64_t)day, job->ticks_per_day, &ticks) || ticks == INT64_MIN)) {
        status = DAYCALC_E_RANGE;
    }
    store_ticks(job->out[0], index, status == DAYCALC_OK ? ticks : INT64_MIN);
    return status;
}

DC_FLATTEN daycalc_status daycalc_array_to_ticks(const int32_t *days, size_t count,
                                                 int64_t ticks_per_day, int64_t *ticks,
                                                 size_t *first_failed)
{
    if (!dc_given(days, count) || !dc_given(ticks, count) || ticks_per_day <= 0) {
        for (size_t i = 0; ticks != NULL && i < count; i++) {
            store_ticks(ticks, i, INT64_MIN);
        }
        return dc_refuse(DAYCALC_E_ARGUMENT, NULL, 0, first_failed);
    }
    dc_job job = {.in = {days}, .out = {ticks}, .count = count, .ticks_per_day = ticks_per_day};
    return dc_run(&job, daycalc_private_kernels()->to_ticks, to_ticks, first_failed);
}
