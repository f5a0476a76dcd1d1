/* daycalc/week.h */
#include "calendar/week.h"

daycalc_status daycalc_to_week(daycalc_day day, int32_t first_month, int32_t first_weekday,
                               int32_t min_days, int32_t *year, int32_t *week)
{
    const dc_week_rule rule = {first_month, first_weekday, min_days};
    const daycalc_status status = dc_check(dc_is_week_rule(rule), day);
    const dc_year_week found = status == DAYCALC_OK ? dc_week_of(day, rule) : (dc_year_week){0};
    dc_put(year, found.year);
    dc_put(week, found.week);
    return status;
}

daycalc_status daycalc_from_week(int32_t year, int32_t week, int32_t weekday, int32_t first_month,
                                 int32_t first_weekday, int32_t min_days, daycalc_day *out)
{
    const dc_week_rule rule = {first_month, first_weekday, min_days};
    return out != NULL && dc_is_week_rule(rule) ? dc_from_week(year, week, weekday, rule, out)
                                                : dc_fail_day(DAYCALC_E_ARGUMENT, out);
}

int32_t daycalc_period_of_week(int32_t week, int32_t periods)
{
    if (!dc_between(week, 1, 53) ||
        (periods != DAYCALC_PERIODS_4_4_5 && periods != DAYCALC_PERIODS_4_5_4 &&
         periods != DAYCALC_PERIODS_5_4_4)) {
        return 0;
    }
    /* The constant's digits are the weeks of a quarter's periods. */
    const int32_t before = (week < 53 ? week : 52) - 1;
    const int32_t first = periods / 100;
    return 3 * (before / 13) + 1 + (before % 13 >= first) +
           (before % 13 >= first + periods / 10 % 10);
}

static daycalc_status find_weekday(daycalc_day day, int32_t weekday, bool after, daycalc_day *out)
{
    const daycalc_status status = dc_check(out != NULL, day);
    if (status != DAYCALC_OK || !dc_between(weekday, DAYCALC_MONDAY, DAYCALC_SUNDAY)) {
        return dc_fail_day(status != DAYCALC_OK ? status : DAYCALC_E_DAY, out);
    }
    return dc_give_day(after ? dc_on_or_after(weekday, day) : dc_on_or_before(weekday, day), out);
}

daycalc_status daycalc_weekday_on_or_after(daycalc_day day, int32_t weekday, daycalc_day *out)
{
    return find_weekday(day, weekday, true, out);
}

daycalc_status daycalc_weekday_on_or_before(daycalc_day day, int32_t weekday, daycalc_day *out)
{
    return find_weekday(day, weekday, false, out);
}
