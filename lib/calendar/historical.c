/* daycalc/historical.h: Julian dates, and dates on either side of a reform. */
#include "calendar/julian.h"

enum {
    /* 0200-03-01, the first day that both calendars name alike. Before it the Julian is ahead. */
    EARLIEST_REFORM = 73048
};

static bool has_julian_day(int32_t year, int32_t month, int32_t mday)
{
    return dc_between(mday, 1, dc_month_length(month, year % 4 == 0));
}

static bool is_reform_or_missing(daycalc_day reform)
{
    return reform >= EARLIEST_REFORM || reform == DAYCALC_NO_DAY;
}

daycalc_status daycalc_from_julian(int32_t year, int32_t month, int32_t mday, daycalc_day *out)
{
    daycalc_status status = out != NULL ? dc_check_year_month(year, month) : DAYCALC_E_ARGUMENT;
    if (status == DAYCALC_OK && !has_julian_day(year, month, mday)) {
        status = DAYCALC_E_DAY;
    }
    return status == DAYCALC_OK ? dc_give_day(dc_julian_day_of(year, month, mday), out)
                                : dc_fail_day(status, out);
}

daycalc_status daycalc_to_julian(daycalc_day day, int32_t *year, int32_t *month, int32_t *mday)
{
    if (day == DAYCALC_NO_DAY) {
        return dc_give_date(DAYCALC_E_MISSING, (dc_date){0}, year, month, mday);
    }
    return dc_give_date(DAYCALC_OK, dc_julian_date_of(day), year, month, mday);
}

daycalc_status daycalc_from_historical(int32_t year, int32_t month, int32_t mday,
                                       daycalc_day reform, daycalc_day *out)
{
    daycalc_status status = dc_check(out != NULL && is_reform_or_missing(reform), reform);
    if (status == DAYCALC_OK) {
        status = dc_check_year_month(year, month);
    }
    if (status != DAYCALC_OK) {
        return dc_fail_day(status, out);
    }
    if (has_julian_day(year, month, mday) && dc_julian_day_of(year, month, mday) < reform) {
        return dc_give_day(dc_julian_day_of(year, month, mday), out);
    }
    if (dc_day_of(year, month, mday) < reform) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_from_ymd(year, month, mday, out);
}

daycalc_status daycalc_to_historical(daycalc_day day, daycalc_day reform, int32_t *year,
                                     int32_t *month, int32_t *mday)
{
    const daycalc_status status = dc_check_two(is_reform_or_missing(reform), day, reform);
    if (status != DAYCALC_OK) {
        return dc_give_date(status, (dc_date){0}, year, month, mday);
    }
    return day < reform ? daycalc_to_julian(day, year, month, mday)
                        : daycalc_to_ymd(day, year, month, mday);
}
