/* daycalc/epoch.h: plain counts of days and ticks. */
#include "calendar/floor.h"

daycalc_status daycalc_from_serial(int64_t serial, daycalc_day epoch, daycalc_day *out)
{
    return daycalc_add_days(epoch, serial, out);
}

daycalc_status daycalc_to_serial(daycalc_day day, daycalc_day epoch, int64_t *out)
{
    return daycalc_diff_days(epoch, day, out);
}

daycalc_status daycalc_from_ticks(int64_t ticks, int64_t ticks_per_day, daycalc_day epoch,
                                  daycalc_day *out)
{
    if (ticks_per_day <= 0) {
        return dc_fail_day(DAYCALC_E_ARGUMENT, out);
    }
    return daycalc_add_days(epoch, dc_floor_div(ticks, ticks_per_day), out);
}

daycalc_status daycalc_to_ticks(daycalc_day day, int64_t ticks_per_day, daycalc_day epoch,
                                int64_t *out)
{
    daycalc_status status = dc_check_two(out != NULL && ticks_per_day > 0, day, epoch);
    int64_t ticks = 0;
    if (status == DAYCALC_OK &&
        __builtin_mul_overflow((int64_t)day - epoch, ticks_per_day, &ticks)) {
        status = DAYCALC_E_RANGE;
    }
    if (out != NULL) {
        *out = status == DAYCALC_OK ? ticks : 0;
    }
    return status;
}
