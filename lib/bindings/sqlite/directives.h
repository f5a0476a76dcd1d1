/* The directives in the text of a pattern, and the mistakes that people make with them. */
#ifndef DAYCALC_SQLITE_DIRECTIVES_H
#define DAYCALC_SQLITE_DIRECTIVES_H

#include "call.h"

/* Counts the directives that have one of the letters: '%-d' has a d, but '%%d' has none. */
int32_t count_directives(sql_text pattern, const char *letters);

/*
 * Refuses a pattern that the library takes but that nobody means: 'dd/mm/yyyy', which has no
 * directive, and '%d/%M/%Y', which has no month and more minutes than hours.
 */
bool check_directives(sql_call *call, int32_t place, sql_text pattern);

/*
 * Refuses a text without directives, and shows what was likely meant: '%d/%m/%Y' for 'dd/mm/yyyy'.
 * The message starts with `preface`. Always gives false.
 */
bool refuse_without_directives(sql_call *call, int32_t place, sql_text text, const char *preface);

#endif
