/*
 * The working-day calendars that a connection has built.
 *
 * Building a calendar takes as long as hundreds of queries of it. The rules may differ from row to
 * row, as in a join with a table of countries, so many calendars are kept and found by their text.
 */
#ifndef DAYCALC_SQLITE_CALENDARS_H
#define DAYCALC_SQLITE_CALENDARS_H

#include "values.h"

enum {
    CALENDARS_KEPT = 256
};

typedef struct {
    char *rules;
    size_t length;
    daycalc_workdays *calendar;
} kept_calendar;

/* The places fill from the first. After that, each new calendar replaces the oldest. */
typedef struct {
    kept_calendar places[CALENDARS_KEPT];
    size_t next;
} calendar_cache;

/* The calendar is the connection's, and lasts until the next call of this function. */
bool get_calendar(sqlite3_context *context, sqlite3_value *rules, const daycalc_workdays **out);

void free_calendars(calendar_cache *cache);

#endif
