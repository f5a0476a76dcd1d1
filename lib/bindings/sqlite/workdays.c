/* The SQL functions and the table for working days. */
#include "calendars.h"
#include "functions.h"
#include "time_value.h"

/* add_workdays(date, days, rules [, roll]) */
void add_workdays(sql_call *call)
{
    static const char *const rolls[] = {
        [DAYCALC_ROLL_NONE] = "none",
        [DAYCALC_ROLL_FOLLOWING] = "following",
        [DAYCALC_ROLL_PRECEDING] = "preceding",
        [DAYCALC_ROLL_MODIFIED_FOLLOWING] = "modified_following",
        [DAYCALC_ROLL_MODIFIED_PRECEDING] = "modified_preceding",
        [DAYCALC_ROLL_REJECT] = "reject",
    };
    daycalc_day day = 0;
    int32_t days = 0;
    const daycalc_workdays *calendar = NULL;
    int32_t roll = DAYCALC_ROLL_FOLLOWING;
    if (!get_day(call, 0, &day) || !get_integer(call, 1, &days) ||
        !get_calendar(call, 2, &calendar) || !get_choice(call, 3, rolls, COUNT_OF(rolls), &roll)) {
        return;
    }
    const daycalc_status status = daycalc_workdays_add(calendar, day, days, roll, &day);
    if (status == DAYCALC_E_NOT_COVERED) {
        refuse_uncovered(call, 0, calendar);
    } else if (check(call, 0, status)) {
        give_day(call->context, day);
    }
}

/* count_workdays(start, end, rules [, include]) */
void count_workdays(sql_call *call)
{
    enum {
        BOTH = DAYCALC_INCLUDE_FROM | DAYCALC_INCLUDE_TO
    };
    static const char *const ends[] = {
        [0] = "neither",
        [DAYCALC_INCLUDE_FROM] = "start",
        [DAYCALC_INCLUDE_TO] = "end",
        [BOTH] = "both",
    };
    daycalc_day start = 0;
    daycalc_day end = 0;
    const daycalc_workdays *calendar = NULL;
    int32_t include = DAYCALC_INCLUDE_FROM;
    if (!get_day(call, 0, &start) || !get_day(call, 1, &end) || !get_calendar(call, 2, &calendar) ||
        !get_choice(call, 3, ends, COUNT_OF(ends), &include)) {
        return;
    }
    /* An end that is not counted moves a day inward, so it may lie a day outside the calendar. */
    const int32_t start_moves = (include & DAYCALC_INCLUDE_FROM) == 0;
    const int32_t end_moves = (include & DAYCALC_INCLUDE_TO) == 0;
    if (!check_covered(call, 0, calendar, start, start_moves) ||
        !check_covered(call, 1, calendar, end, end_moves)) {
        return;
    }
    const bool forward = start <= end;
    const daycalc_day first = forward ? start + start_moves : end + end_moves;
    const daycalc_day last = forward ? end - end_moves : start - start_moves;
    int64_t count = 0;
    if (first > last ||
        check(call, 0, daycalc_workdays_count(calendar, first, last, BOTH, &count))) {
        sqlite3_result_int64(call->context, forward ? count : -count);
    }
}

/* is_workday(date, rules) */
void is_workday(sql_call *call)
{
    daycalc_day day = 0;
    const daycalc_workdays *calendar = NULL;
    if (get_day(call, 0, &day) && get_calendar(call, 1, &calendar) &&
        check_covered(call, 0, calendar, day, 0)) {
        sqlite3_result_int(call->context, daycalc_workdays_contains(calendar, day));
    }
}

static bool get_workdays(sql_call *call, listing *out)
{
    const daycalc_workdays *calendar = NULL;
    const bool is_good = get_day(call, 0, &out->first) && get_day(call, 1, &out->last) &&
                         get_calendar(call, 2, &calendar);
    out->handle = calendar;
    return is_good;
}

static daycalc_day find_workday(sql_call *call, const listing *days, daycalc_day from,
                                bool backward)
{
    const int32_t roll = backward ? DAYCALC_ROLL_PRECEDING : DAYCALC_ROLL_FOLLOWING;
    daycalc_day day = DAYCALC_NO_DAY;
    /* If the search leaves the calendar, the table may end only if it asks for nothing outside. */
    if (daycalc_workdays_roll(days->handle, from, roll, &day) != DAYCALC_OK &&
        check_covered(call, 0, days->handle, days->first, 0)) {
        check_covered(call, 1, days->handle, days->last, 0);
    }
    return day;
}

const sql_table workdays_table = {
    .signature = {"workdays", 3, {"first", "last", "rules"}},
    .nullable_place = -1,
    .get_listing = get_workdays,
    .find = find_workday,
};
