/* daycalc/arithmetic.h */
#include "calendar/months.h"

daycalc_status daycalc_add_days(daycalc_day day, int64_t days, daycalc_day *out)
{
    const daycalc_status status = dc_check(out != NULL, day);
    if (status != DAYCALC_OK) {
        return dc_fail_day(status, out);
    }
    int64_t sum = 0;
    return __builtin_add_overflow(days, day, &sum) ? dc_fail_day(DAYCALC_E_RANGE, out)
                                                   : dc_give_day(sum, out);
}

daycalc_status daycalc_add_months(daycalc_day day, int32_t months, int32_t month_end,
                                  daycalc_day *out)
{
    return daycalc_add_ymd(day, 0, months, 0, month_end, out);
}

daycalc_status daycalc_add_years(daycalc_day day, int32_t years, int32_t month_end,
                                 daycalc_day *out)
{
    return daycalc_add_ymd(day, years, 0, 0, month_end, out);
}

daycalc_status daycalc_add_ymd(daycalc_day day, int32_t years, int32_t months, int64_t days,
                               int32_t month_end, daycalc_day *out)
{
    const daycalc_status status = dc_check(out != NULL && dc_is_month_end_rule(month_end), day);
    if (status != DAYCALC_OK) {
        return dc_fail_day(status, out);
    }
    return dc_add_months_and_days(day, 12 * (int64_t)years + months, days, month_end, out);
}

daycalc_status daycalc_diff_days(daycalc_day from, daycalc_day to, int64_t *out)
{
    const daycalc_status status = dc_check_two(out != NULL, from, to);
    if (out != NULL) {
        *out = status == DAYCALC_OK ? (int64_t)to - from : 0;
    }
    return status;
}

daycalc_status daycalc_diff_months(daycalc_day from, daycalc_day to, int32_t *out)
{
    const daycalc_status status = dc_check_two(out != NULL, from, to);
    dc_put(out, status == DAYCALC_OK ? dc_complete_months(dc_date_of(from), dc_date_of(to)) : 0);
    return status;
}

daycalc_status daycalc_diff_years(daycalc_day from, daycalc_day to, int32_t *out)
{
    const daycalc_status status = daycalc_diff_months(from, to, out);
    if (status == DAYCALC_OK) {
        *out /= 12;
    }
    return status;
}

daycalc_status daycalc_diff_ymd(daycalc_day from, daycalc_day to, int32_t *years, int32_t *months,
                                int32_t *days)
{
    int32_t complete = 0;
    const daycalc_status status = daycalc_diff_months(from, to, &complete);
    daycalc_day reached = to;
    if (status == DAYCALC_OK) {
        /* This lands between the two days, so it cannot fail. */
        dc_add_months_and_days(from, complete, 0, DAYCALC_MONTH_END_CLAMP, &reached);
    }
    dc_put(years, complete / 12);
    dc_put(months, complete % 12);
    dc_put(days, to - reached);
    return status;
}

daycalc_status daycalc_start_of(daycalc_day day, int32_t unit, int32_t first, daycalc_day *out)
{
    const daycalc_status status = dc_check(out != NULL && dc_is_period(unit, first), day);
    return status == DAYCALC_OK ? dc_give_day(dc_period_start(day, unit, first, 0), out)
                                : dc_fail_day(status, out);
}

daycalc_status daycalc_end_of(daycalc_day day, int32_t unit, int32_t first, daycalc_day *out)
{
    const daycalc_status status = dc_check(out != NULL && dc_is_period(unit, first), day);
    return status == DAYCALC_OK ? dc_give_day(dc_period_start(day, unit, first, 1) - 1, out)
                                : dc_fail_day(status, out);
}

daycalc_status daycalc_nth_weekday(int32_t year, int32_t month, int32_t n, int32_t weekday,
                                   daycalc_day *out)
{
    const daycalc_status status =
        out != NULL && n != 0 ? dc_check_year_month(year, month) : DAYCALC_E_ARGUMENT;
    if (status != DAYCALC_OK) {
        return dc_fail_day(status, out);
    }
    if (!dc_between(weekday, DAYCALC_MONDAY, DAYCALC_SUNDAY)) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    const int64_t first = dc_day_of(year, month, 1);
    const int64_t last = first + dc_days_in_month(year, month) - 1;
    const int64_t day = n > 0 ? dc_on_or_after(weekday, first) + 7 * ((int64_t)n - 1)
                              : dc_on_or_before(weekday, last) + 7 * ((int64_t)n + 1);
    return dc_between(day, first, last) ? dc_give_day(day, out) : dc_fail_day(DAYCALC_E_DAY, out);
}
