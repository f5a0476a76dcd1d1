/*
 * A date argument, which SQLite calls a time value.
 *
 * The forms are those of SQLite's date(), but they are read here. An index needs the same day on
 * every host, and versions of date() disagree on a time such as 23:59:59.999999.
 */
#ifndef DAYCALC_SQLITE_TIME_VALUE_H
#define DAYCALC_SQLITE_TIME_VALUE_H

#include "values.h"

bool get_day(sqlite3_context *context, sqlite3_value *value, daycalc_day *out);

#endif
