/* daycalc/epoch.h: struct tm. */
#include <time.h>

#include "calendar/week.h"

enum {
    TM_YEAR_0 = 1900
};

daycalc_status daycalc_from_tm(const struct tm *fields, daycalc_day *out)
{
    if (fields == NULL || out == NULL) {
        return dc_fail_day(DAYCALC_E_ARGUMENT, out);
    }
    const int32_t month = dc_between(fields->tm_mon, 0, 11) ? fields->tm_mon + 1 : 0;
    return dc_from_ymd((int64_t)fields->tm_year + TM_YEAR_0, month, fields->tm_mday, out);
}

daycalc_status daycalc_to_tm(daycalc_day day, struct tm *out)
{
    const daycalc_status status = dc_check(out != NULL, day);
    if (out != NULL) {
        *out = (struct tm){0};
    }
    if (status == DAYCALC_OK) {
        const dc_date date = dc_date_of(day);
        out->tm_year = date.year - TM_YEAR_0;
        out->tm_mon = date.month - 1;
        out->tm_mday = date.mday;
        out->tm_wday = dc_days_since(DAYCALC_SUNDAY, day);
        out->tm_yday = dc_ordinal_of(day).yday - 1;
        out->tm_isdst = -1;
    }
    return status;
}
