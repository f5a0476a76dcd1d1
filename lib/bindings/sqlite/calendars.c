/* Holiday rules as an argument, and the days that they cover. */
#include "calendars.h"

#include "cache.h"

static void *build_calendar(sql_call *call, int32_t place, sql_text rules, int32_t setting,
                            size_t *extra_bytes)
{
    (void)setting;
    daycalc_workdays *calendar = NULL;
    const daycalc_status status =
        daycalc_workdays_parse(rules.bytes, rules.length, &calendar, NULL);
    if (status != DAYCALC_OK) {
        char why[EXPLANATION_SIZE];
        if (explain_failure(call, status, DAYCALC_TEXT_HOLIDAYS, rules, why)) {
            fail_with(call, sqlite3_mprintf("the %s: %s", call->signature->arguments[place], why));
        }
        return NULL;
    }
    daycalc_day first = 0;
    daycalc_day last = 0;
    daycalc_workdays_coverage(calendar, &first, &last);
    *extra_bytes = (size_t)(last - first) * 9 / 2; /* workdays.h allows 4.5 bytes a day. */
    return calendar;
}

static void free_calendar(void *calendar)
{
    daycalc_workdays_free(calendar);
}

bool get_calendar(sql_call *call, int32_t place, const daycalc_workdays **out)
{
    static const handle_kind calendars = {build_calendar, free_calendar};
    *out = handle_of(call, place, &calendars, 0);
    return *out != NULL;
}

bool refuse_uncovered(sql_call *call, int32_t place, const daycalc_workdays *calendar)
{
    daycalc_day ends[2];
    char texts[2][DAYCALC_ISO_SIZE];
    daycalc_workdays_coverage(calendar, &ends[0], &ends[1]);
    daycalc_format_iso(ends[0], texts[0], sizeof texts[0], NULL);
    daycalc_format_iso(ends[1], texts[1], sizeof texts[1], NULL);
    return refuse(call, place, "the answer is not covered by the rules, which run from %s to %s",
                  texts[0], texts[1]);
}

bool check_covered(sql_call *call, int32_t place, const daycalc_workdays *calendar, daycalc_day day,
                   int32_t margin)
{
    /* Rules cover at most the years 1 to 9999, so adding the margin cannot overflow. */
    daycalc_day first = 0;
    daycalc_day last = 0;
    daycalc_workdays_coverage(calendar, &first, &last);
    return (day >= first - margin && day <= last + margin) ||
           refuse_uncovered(call, place, calendar);
}
