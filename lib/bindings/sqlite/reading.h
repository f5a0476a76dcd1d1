/* What the functions that read text share with date_order. */
#ifndef DAYCALC_SQLITE_READING_H
#define DAYCALC_SQLITE_READING_H

#include "values.h"

/* The name of each DAYCALC_ORDER_ constant that SQL may give, and then NULL. */
extern const char *const order_names[];

bool get_first_year(sqlite3_context *context, sqlite3_value *value, int32_t *out);

/* Makes a loose pattern that takes blank text as missing. Gives NULL after setting the error. */
daycalc_pattern *new_reader(sqlite3_context *context, int32_t order, int32_t first_year);

#endif
