/* The SQL functions for working days. */
#include "calendars.h"
#include "functions.h"
#include "time_value.h"

static bool get_roll(sqlite3_context *context, sqlite3_value *value, int32_t *out)
{
    static const char *const rolls[] = {
        [DAYCALC_ROLL_NONE] = "none",
        [DAYCALC_ROLL_FOLLOWING] = "following",
        [DAYCALC_ROLL_PRECEDING] = "preceding",
        [DAYCALC_ROLL_MODIFIED_FOLLOWING] = "modified_following",
        [DAYCALC_ROLL_MODIFIED_PRECEDING] = "modified_preceding",
        [DAYCALC_ROLL_REJECT] = "reject",
        NULL,
    };
    return get_choice(context, value, rolls,
                      "the roll must be none, following, preceding, modified_following, "
                      "modified_preceding or reject",
                      out);
}

/* Sets the error of a query that failed, and gives whether it succeeded. */
static bool check(sqlite3_context *context, sqlite3_value *date, const daycalc_workdays *calendar,
                  daycalc_status status)
{
    if (status != DAYCALC_E_NOT_COVERED) {
        return status == DAYCALC_OK || refuse(context, date, daycalc_strerror(status));
    }
    daycalc_day ends[2];
    char texts[2][DAYCALC_ISO_SIZE];
    daycalc_workdays_coverage(calendar, &ends[0], &ends[1]);
    daycalc_format_iso(ends[0], texts[0], sizeof texts[0], NULL);
    daycalc_format_iso(ends[1], texts[1], sizeof texts[1], NULL);
    char cause[DAYCALC_EXPLAIN_SIZE];
    sqlite3_snprintf(sizeof cause, cause,
                     "the answer is not covered by the rules, which run from %s to %s", texts[0],
                     texts[1]);
    return refuse(context, date, cause);
}

/* add_workdays(date, days, rules [, roll]) */
void add_workdays(sqlite3_context *context, int count, sqlite3_value **values)
{
    daycalc_day day = 0;
    int32_t days = 0;
    const daycalc_workdays *calendar = NULL;
    int32_t roll = DAYCALC_ROLL_FOLLOWING;
    if (has_null(count, values) || !get_day(context, values[0], &day) ||
        !get_integer(context, values[1], &days) || !get_calendar(context, values[2], &calendar) ||
        (count > 3 && !get_roll(context, values[3], &roll))) {
        return;
    }
    const daycalc_status status = daycalc_workdays_add(calendar, day, days, roll, &day);
    if (check(context, values[0], calendar, status)) {
        give_day(context, day);
    }
}

static void give_count(sqlite3_context *context, sqlite3_value *date,
                       const daycalc_workdays *calendar, daycalc_day start, daycalc_day end,
                       int32_t include)
{
    int64_t result = 0;
    const daycalc_status status = daycalc_workdays_count(calendar, start, end, include, &result);
    if (check(context, date, calendar, status)) {
        sqlite3_result_int64(context, result);
    }
}

/* count_workdays(start, end, rules) */
void count_workdays(sqlite3_context *context, int count, sqlite3_value **values)
{
    daycalc_day start = 0;
    daycalc_day end = 0;
    const daycalc_workdays *calendar = NULL;
    if (!has_null(count, values) && get_day(context, values[0], &start) &&
        get_day(context, values[1], &end) && get_calendar(context, values[2], &calendar)) {
        /* The end is not counted, so the rules need to cover only the day before it. */
        const bool forward = start < end;
        const bool starts_well =
            daycalc_workdays_count(calendar, start, start, 0, &(int64_t){0}) == DAYCALC_OK;
        give_count(context, values[starts_well ? 1 : 0], calendar, start, forward ? end - 1 : end,
                   DAYCALC_INCLUDE_FROM | (forward ? DAYCALC_INCLUDE_TO : 0));
    }
}

/* is_workday(date, rules) */
void is_workday(sqlite3_context *context, int count, sqlite3_value **values)
{
    daycalc_day day = 0;
    const daycalc_workdays *calendar = NULL;
    if (!has_null(count, values) && get_day(context, values[0], &day) &&
        get_calendar(context, values[1], &calendar)) {
        /* daycalc_workdays_contains() would call a day that the rules do not cover a day off. */
        give_count(context, values[0], calendar, day, day,
                   DAYCALC_INCLUDE_FROM | DAYCALC_INCLUDE_TO);
    }
}
