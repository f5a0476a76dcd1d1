/* The SQL functions for calendar months and years. */
#include "functions.h"
#include "time_value.h"

/* add_months(date, months) */
void add_months(sqlite3_context *context, int count, sqlite3_value **values)
{
    daycalc_day day = 0;
    int32_t months = 0;
    if (has_null(count, values) || !get_day(context, values[0], &day) ||
        !get_integer(context, values[1], &months)) {
        return;
    }
    const daycalc_status status = daycalc_add_months(day, months, DAYCALC_MONTH_END_CLAMP, &day);
    if (status == DAYCALC_OK) {
        give_day(context, day);
    } else {
        refuse(context, values[1], daycalc_strerror(status));
    }
}

static void between(sqlite3_context *context, int count, sqlite3_value **values,
                    daycalc_status (*difference)(daycalc_day, daycalc_day, int32_t *))
{
    daycalc_day start = 0;
    daycalc_day end = 0;
    if (!has_null(count, values) && get_day(context, values[0], &start) &&
        get_day(context, values[1], &end)) {
        int32_t result = 0;
        difference(start, end, &result); /* It fails only for a missing day. */
        sqlite3_result_int(context, result);
    }
}

/* months_between(start, end) */
void months_between(sqlite3_context *context, int count, sqlite3_value **values)
{
    between(context, count, values, daycalc_diff_months);
}

/* years_between(start, end) */
void years_between(sqlite3_context *context, int count, sqlite3_value **values)
{
    between(context, count, values, daycalc_diff_years);
}
