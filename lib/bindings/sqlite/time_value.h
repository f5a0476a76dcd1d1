/*
 * A date argument, which SQLite calls a time value.
 *
 * The forms are those of SQLite's date(), but they are read here. An index needs the same day on
 * every host, and versions of date() disagree on a time such as 23:59:59.999999.
 */
#ifndef DAYCALC_SQLITE_TIME_VALUE_H
#define DAYCALC_SQLITE_TIME_VALUE_H

#include "values.h"

typedef struct {
    daycalc_day day;
    bool is_midnight; /* in UTC. A date without a time is at midnight. */
    bool is_moved;    /* by its offset, so that `day` is not the day that is written */
} time_value;

bool get_time_value(sql_call *call, int32_t place, time_value *out);

/* get_time_value() without the time. */
bool get_day(sql_call *call, int32_t place, daycalc_day *out);

/* Reads '+01:00' or 'Z' as seconds east of UTC. '' and no argument leave `out` as it is. */
bool get_utc_offset(sql_call *call, int32_t place, int32_t *out);

#endif
