/*
 * Between SQL's values and C's: arguments, results and errors.
 *
 * Throughout the extension, a function whose name starts with get_ reads an argument. It gives
 * false after it has set the call's error, so a row of them can be joined with &&.
 */
#ifndef DAYCALC_SQLITE_VALUES_H
#define DAYCALC_SQLITE_VALUES_H

#include <daycalc.h>
#include <sqlite3ext.h>
#include <stdbool.h>

SQLITE_EXTENSION_INIT3

/* UTF-8 that SQLite owns. It need not end in NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} sql_text;

/* A call with a NULL argument sets no result, and so gives NULL. */
bool has_null(int count, sqlite3_value **values);

/* A blob, as from readfile(), is taken as UTF-8 whatever the encoding of the database. */
bool get_text(sqlite3_context *context, sqlite3_value *value, sql_text *out);

/* get_text() for a date. Digits that a REAL column has turned into 20240305.0 lose their end. */
bool get_written(sqlite3_context *context, sqlite3_value *value, sql_text *out);

/* Takes 3, 3.0 and '3', but neither 3.5 nor a number that needs more than 32 bits. */
bool get_integer(sqlite3_context *context, sqlite3_value *value, int32_t *out);

/* Finds a word in `words`, which ends in NULL. Letter case does not count. */
bool get_choice(sqlite3_context *context, sqlite3_value *value, const char *const *words,
                const char *complaint, int32_t *index);

/* Sets the result to the day as ISO 8601 text. */
void give_day(sqlite3_context *context, daycalc_day day);

/* Gives "'value': cause" for sqlite3_free(), or NULL if there is no memory. */
char *describe(sqlite3_value *value, const char *cause);

/* Sets the error to a message from sqlite3_mprintf(), which it frees. Always gives false. */
bool fail_with(sqlite3_context *context, char *message);

/* Sets the error to "'value': cause". Always gives false. */
bool refuse(sqlite3_context *context, sqlite3_value *value, const char *cause);

#endif
