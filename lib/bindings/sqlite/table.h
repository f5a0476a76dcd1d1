/*
 * A table-valued function that lists days, such as workdays(first, last, rules).
 *
 * To SQLite it is a virtual table with the column `day`, and a hidden column for each argument.
 * Each row is found only when SQLite asks for it, so a table takes constant memory.
 */
#ifndef DAYCALC_SQLITE_TABLE_H
#define DAYCALC_SQLITE_TABLE_H

#include "cache.h"

/* A table's rows are the days of `handle` from `first` to `last`, both included. */
typedef struct {
    const void *handle;
    daycalc_day first;
    daycalc_day last;
} listing;

typedef struct {
    sql_signature signature;
    int32_t nullable_place; /* NULL gives no rows, except as this argument. It may be -1. */
    /* Reads the arguments. If it gives false and the call has not failed, there are no rows. */
    bool (*get_listing)(sql_call *call, listing *out);
    /*
     * Gives the handle's nearest day on or after `from`, or on or before it if `backward`. Gives
     * DAYCALC_NO_DAY if there is none, or if it has made the call fail.
     */
    daycalc_day (*find)(sql_call *call, const listing *days, daycalc_day from, bool backward);
} sql_table;

/* Gives SQLite's status. */
int register_table(sqlite3 *database, const sql_table *definition, cache *shared);

#endif
