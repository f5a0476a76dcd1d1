/* The SQL functions for calendar months and years. */
#include "functions.h"
#include "time_value.h"

enum {
    NO_MONTH_END = -1
};

/* add_months(date, months [, month_end]) */
void add_months(sql_call *call)
{
    static const char *const rules[] = {
        [DAYCALC_MONTH_END_CLAMP] = "clamp",
        [DAYCALC_MONTH_END_REJECT] = "reject",
        [DAYCALC_MONTH_END_CARRY] = "carry",
        [DAYCALC_MONTH_END_KEEP] = "keep",
    };
    daycalc_day day = 0;
    int32_t months = 0;
    int32_t month_end = DAYCALC_MONTH_END_CLAMP;
    if (!get_day(call, 0, &day) || !get_integer(call, 1, &months) ||
        !get_choice(call, 2, rules, COUNT_OF(rules), &month_end)) {
        return;
    }
    const daycalc_status status = daycalc_add_months(day, months, month_end, &day);
    if (status == DAYCALC_E_DAY) {
        refuse(call, 0, "the month of the result has no such day, and month_end is reject");
    } else if (check(call, 1, status)) {
        give_day(call->context, day);
    }
}

/* The most months that can be added to `start` without passing `end`, in either direction. */
static int32_t months_that_fit(daycalc_day start, daycalc_day end, int32_t month_end,
                               int32_t complete_months)
{
    /* No rule fits more than one month beyond the complete ones, and 0 months always fit. */
    const int32_t step = end < start ? -1 : 1;
    int32_t months = complete_months + step;
    daycalc_day day = 0;
    while (daycalc_add_months(start, months, month_end, &day) != DAYCALC_OK ||
           (end < start ? day < end : day > end)) {
        months -= step;
    }
    return months;
}

static void give_between(sql_call *call, int32_t months_each)
{
    static const char *const rules[] = {
        [DAYCALC_MONTH_END_CLAMP] = "clamp",
        [DAYCALC_MONTH_END_CARRY] = "carry",
        [DAYCALC_MONTH_END_KEEP] = "keep",
    };
    daycalc_day start = 0;
    daycalc_day end = 0;
    int32_t month_end = NO_MONTH_END;
    if (get_day(call, 0, &start) && get_day(call, 1, &end) &&
        get_choice(call, 2, rules, COUNT_OF(rules), &month_end)) {
        int32_t months = 0;
        daycalc_diff_months(start, end, &months); /* It fails only for a missing day. */
        if (month_end != NO_MONTH_END) {
            months = months_that_fit(start, end, month_end, months);
        }
        sqlite3_result_int(call->context, months / months_each);
    }
}

/* months_between(start, end [, month_end]) */
void months_between(sql_call *call)
{
    give_between(call, 1);
}

/* years_between(start, end [, month_end]) */
void years_between(sql_call *call)
{
    give_between(call, 12);
}
