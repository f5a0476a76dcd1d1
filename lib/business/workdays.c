/* daycalc/workdays.h: the queries. */
#include "business/queries.h"

int32_t daycalc_workdays_contains(const daycalc_workdays *calendar, daycalc_day day)
{
    return calendar != NULL && dc_covers(calendar, dc_position_of(day)) &&
           dc_rank(calendar, dc_position_of(day)).works;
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
    daycalc_status status =
        dc_check_two(calendar != NULL && out != NULL && dc_is_include(include), from, to);
    if (DC_LIKELY(status == DAYCALC_OK)) {
        status = dc_workdays_count(calendar, from, to, include, out);
    }
    if (DC_UNLIKELY(status != DAYCALC_OK) && out != NULL) {
        *out = 0;
    }
    return status;
}

daycalc_status daycalc_workdays_coverage(const daycalc_workdays *calendar, daycalc_day *first,
                                         daycalc_day *last)
{
    dc_put(first, calendar != NULL ? dc_edge_of(calendar, false) : DAYCALC_NO_DAY);
    dc_put(last, calendar != NULL ? dc_edge_of(calendar, true) : DAYCALC_NO_DAY);
    return calendar != NULL ? DAYCALC_OK : DAYCALC_E_ARGUMENT;
}
