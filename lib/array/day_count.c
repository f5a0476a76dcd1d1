/* daycalc/array.h: fractions of a year. */
#include "business/day_count.h"

#include <math.h>

#include "array/call.h"

DC_INLINE void store_double(void *array, size_t index, double value)
{
    memcpy(dc_output(array, index, sizeof value), &value, sizeof value);
}

DC_INLINE daycalc_status year_fraction(const dc_job *job, size_t index)
{
    const dc_year_fraction_call *const call = &job->year_fraction;
    const dc_two_days days = dc_load_days(call->from, call->to, index, job->epoch);
    double fraction = 0;
    /* A day that failed is DAYCALC_NO_DAY, which gives NaN. */
    daycalc_year_fraction(days.from, days.to, call->basis, &fraction);
    store_double(call->out, index, fraction);
    return days.status;
}

DC_ELEMENTS(each_year_fraction, year_fraction)

daycalc_status daycalc_array_year_fraction(const int32_t *from, const int32_t *to, size_t count,
                                           daycalc_day epoch, int32_t basis, double *out,
                                           size_t *first_failed)
{
    const daycalc_status status = dc_check(dc_given(from, count) && dc_given(to, count) &&
                                               dc_given(out, count) && dc_is_basis(basis),
                                           epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; out != NULL && i < count; i++) {
            store_double(out, i, (double)NAN);
        }
        return dc_refuse(status, NULL, 0, first_failed);
    }
    dc_job job = {.count = count, .epoch = epoch, .year_fraction = {from, to, out, basis}};
    return dc_run(&job, dc_kernels_in_use()->year_fraction, each_year_fraction, first_failed);
}
