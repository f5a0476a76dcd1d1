/* The SQL function write_date(date, pattern). */
#include "directives.h"
#include "functions.h"
#include "patterns.h"
#include "time_value.h"

enum {
    /* A pattern has at most 1,024 bytes, and the two of %F write the most: -5879611-08-22. */
    LONGEST_TEXT = 1024 / 2 * 14
};

/* The library writes every time as midnight, which would be wrong for any other time. */
static bool check_no_time_is_written(sql_call *call)
{
    sql_text pattern;
    return get_text(call, 1, &pattern) &&
           (count_directives(pattern, "HIMSpfTR") == 0 ||
            refuse(call, 0, "only midnight can be written as a time; use strftime() for others"));
}

void write_date(sql_call *call)
{
    time_value date;
    const daycalc_pattern *pattern = NULL;
    char text[LONGEST_TEXT + 1];
    if (get_time_value(call, 0, &date) && get_writing_pattern(call, 1, &pattern) &&
        (date.is_midnight || check_no_time_is_written(call)) &&
        check(call, 1, daycalc_pattern_format(pattern, date.day, text, sizeof text, NULL))) {
        sqlite3_result_text(call->context, text, -1, SQLITE_TRANSIENT);
    }
}
