/* What the functions of one connection share. SQLite makes one call at a time on a connection. */
#ifndef DAYCALC_SQLITE_CONNECTION_H
#define DAYCALC_SQLITE_CONNECTION_H

#include "calendars.h"

typedef struct {
    size_t owners; /* SQLite drops each function by itself, and the last one frees this. */
    calendar_cache calendars;
} connection;

static inline connection *connection_of(sqlite3_context *context)
{
    return sqlite3_user_data(context);
}

#endif
