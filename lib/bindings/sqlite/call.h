/*
 * One call of an SQL function or of a table: its arguments, and the message of its error.
 *
 * Throughout the extension, a function whose name starts with get_ reads the argument at a `place`,
 * where the first place is 0. It gives false after it has left its message in the call, so a row of
 * them can be joined with &&. Whoever made the call then hands that message to SQLite.
 */
#ifndef DAYCALC_SQLITE_CALL_H
#define DAYCALC_SQLITE_CALL_H

#include <daycalc.h>
#include <sqlite3ext.h>
#include <stdbool.h>

SQLITE_EXTENSION_INIT3

#define COUNT_OF(array) ((int32_t)(sizeof(array) / sizeof(array)[0]))

enum {
    MOST_ARGUMENTS = 5,
    /* The word "character" is three bytes longer than the word "column" that it replaces. */
    EXPLANATION_SIZE = DAYCALC_EXPLAIN_SIZE + 3,
};

/* UTF-8 that need not end in NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} sql_text;

typedef struct {
    const char *name;
    int32_t required;                          /* The arguments after these may be left out. */
    const char *arguments[MOST_ARGUMENTS + 1]; /* Their names, and then NULL. */
} sql_signature;

typedef struct {
    const sql_signature *signature;
    int32_t count;
    sqlite3_value **values;
    struct cache *cache;
    sqlite3_context *context; /* It takes a function's result. A table has none. */
    struct cache_entry *held; /* A table holds this reference while it lists its rows. */
    bool has_failed;
    char *message; /* For sqlite3_free(). It is NULL if the failure was a lack of memory. */
} sql_call;

/* Makes the call fail with a message from sqlite3_mprintf(). Always gives false. */
bool fail_with(sql_call *call, char *message);

/*
 * Makes the call fail with a message such as "'1.5': not an integer (argument months of
 * add_months)". The cause is a format for sqlite3_mprintf(). Always gives false.
 */
bool refuse(sql_call *call, int32_t place, const char *cause, ...);

/* Gives whether the status is DAYCALC_OK, and otherwise refuses the argument. */
bool check(sql_call *call, int32_t place, daycalc_status status);

/* Gives "'value': cause" for sqlite3_free(), or NULL if there is no memory. */
char *describe(sqlite3_value *value, const char *cause);

/*
 * These write the library's explanation of a text, which is empty if the text has no fault.
 * They say "character 7" where it says "column 7", since a column is something else in SQL.
 */

/*
 * For a text of a DAYCALC_TEXT_ kind, whose reader gave `status`. If memory was or is lacking, this
 * makes the call fail and gives false.
 */
bool explain_failure(sql_call *call, daycalc_status status, int32_t kind, sql_text text,
                     char why[EXPLANATION_SIZE]);

void explain_reading(const daycalc_pattern *reader, sql_text text, char why[EXPLANATION_SIZE]);

#endif
