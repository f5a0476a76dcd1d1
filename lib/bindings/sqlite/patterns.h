/* A pattern such as '%d/%m/%Y' as an argument. It lasts as long as any handle from handle_of(). */
#ifndef DAYCALC_SQLITE_PATTERNS_H
#define DAYCALC_SQLITE_PATTERNS_H

#include "call.h"

enum {
    DEFAULT_FIRST_YEAR = -1 /* This keeps the hundred years that a new pattern has. */
};

/* The pattern gives a whole date, and takes blank text as missing. */
bool get_reading_pattern(sql_call *call, int32_t place, int32_t first_year,
                         const daycalc_pattern **out);

/* The pattern has no zone. */
bool get_writing_pattern(sql_call *call, int32_t place, const daycalc_pattern **out);

#endif
