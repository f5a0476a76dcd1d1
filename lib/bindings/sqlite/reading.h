/* What the functions that read text share with date_order. */
#ifndef DAYCALC_SQLITE_READING_H
#define DAYCALC_SQLITE_READING_H

#include "values.h"

/* The name of each DAYCALC_ORDER_ constant that SQL may give. */
extern const char *const order_names[DAYCALC_ORDER_YMD + 1];

/* Gives 0 if the argument is left out. */
bool get_first_year(sql_call *call, int32_t place, int32_t *out);

/* Makes a loose pattern that takes blank text as missing. Gives NULL after the call has failed. */
daycalc_pattern *new_reader(sql_call *call, int32_t order, int32_t first_year);

#endif
