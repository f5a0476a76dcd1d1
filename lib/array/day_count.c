/* daycalc/array.h: fractions of a year. */
#include "array/day_count.h"

#include <math.h>

#include "array/call.h"
#include "business/day_count.h"

static inline void store_double(void *array, size_t index, double value)
{
    memcpy(dc_output(array, index, sizeof value), &value, sizeof value);
}

static inline daycalc_status year_fraction(const dc_year_fraction_call *call, daycalc_day epoch,
                                           size_t index)
{
    const dc_two_days days = dc_load_days(call->from, call->to, index, epoch);
    double fraction = 0;
    /* A day that failed is DAYCALC_NO_DAY, which gives NaN. */
    daycalc_year_fraction(days.from, days.to, call->basis, &fraction);
    store_double(call->out, index, fraction);
    return days.status;
}

DC_METHOD(year_fraction, dc_year_fraction_call, year_fraction);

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
    const dc_year_fraction_call call = {from, to, out, basis};
    return dc_run(dc_job_of(&year_fraction_method, &call, count, epoch, true), first_failed);
}
