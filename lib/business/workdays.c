/* daycalc/workdays.h: the queries. */
#include "business/queries.h"

int32_t daycalc_workdays_contains(const daycalc_workdays *calendar, daycalc_day day)
{
    return calendar != NULL && dc_rank(calendar, dc_position_of(day)).works;
}

daycalc_status daycalc_workdays_roll(const daycalc_workdays *calendar, daycalc_day day,
                                     int32_t roll, daycalc_day *out)
{
    return daycalc_workdays_add(calendar, day, 0, roll, out);
}

daycalc_status daycalc_workdays_add(const daycalc_workdays *calendar, daycalc_day day, int64_t n,
                                    int32_t roll, daycalc_day *out)
{
    const daycalc_status status =
        dc_check(calendar != NULL && out != NULL && dc_is_roll(roll), day);
    return status == DAYCALC_OK ? dc_workdays_add(calendar, day, n, roll, out)
                                : dc_fail_day(status, out);
}

daycalc_status daycalc_workdays_count(const daycalc_workdays *calendar, daycalc_day from,
                                      daycalc_day to, int32_t include, int64_t *out)
{
    const daycalc_status status =
        dc_check_two(calendar != NULL && out != NULL && dc_is_include(include), from, to);
    if (out != NULL) {
        *out = status == DAYCALC_OK ? dc_workdays_count(calendar, from, to, include) : 0;
    }
    return status;
}
