/*
 * Between SQL's values and C's: texts, numbers and words as arguments, and results.
 *
 * If an optional argument is left out, get_integer() and get_choice() succeed and leave `out` as it
 * is. So the caller puts the default there first.
 */
#ifndef DAYCALC_SQLITE_VALUES_H
#define DAYCALC_SQLITE_VALUES_H

#include "call.h"

/*
 * A blob, as from readfile(), is taken as UTF-8 whatever the encoding of the database. SQLite owns
 * the bytes.
 */
bool get_text(sql_call *call, int32_t place, sql_text *out);

/* get_text() for a date. Digits that a REAL column has turned into 20240305.0 lose their end. */
bool get_written(sql_call *call, int32_t place, sql_text *out);

/* Takes 3, 3.0 and '3', but neither 3.5 nor a number that needs more than 32 bits. */
bool get_integer(sql_call *call, int32_t place, int32_t *out);

/*
 * Gives the index of a text among `count` words, some of which may be NULL, or else -1. As in
 * Python, letter case does not count and a slash or a space is an underscore: ACT/360 is act_360.
 */
int32_t find_word(sql_text text, const char *const *words, int32_t count);

/* find_word() for a function's argument. `words` is static, and the error lists them. */
bool get_choice(sql_call *call, int32_t place, const char *const *words, int32_t count,
                int32_t *out);

/* Sets a function's error, and frees the message. NULL stands for a lack of memory. */
void give_error(sqlite3_context *context, char *message);

/* Sets the result to the day as ISO 8601 text. */
void give_day(sqlite3_context *context, daycalc_day day);

#endif
