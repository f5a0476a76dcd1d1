/*
 * A date argument, which SQLite calls a time value.
 *
 * SQLite's own date() says which day a value is, so the two always agree. It runs on an empty
 * database of its own. A statement that was kept on the user's connection would stop that
 * connection from closing, and would call whatever the user has named date().
 */
#ifndef DAYCALC_SQLITE_TIME_VALUE_H
#define DAYCALC_SQLITE_TIME_VALUE_H

#include "values.h"

/* Both are NULL until a value needs date(). */
typedef struct {
    sqlite3 *database;
    sqlite3_stmt *statement;
} date_query;

bool get_day(sqlite3_context *context, sqlite3_value *value, daycalc_day *out);

void close_date_query(date_query *query);

#endif
