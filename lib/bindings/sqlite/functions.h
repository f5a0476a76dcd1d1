/* The SQL functions, which docs/sqlite.md describes. extension.c registers them. */
#ifndef DAYCALC_SQLITE_FUNCTIONS_H
#define DAYCALC_SQLITE_FUNCTIONS_H

#include "values.h"

typedef void sql_function(sqlite3_context *context, int count, sqlite3_value **values);

/* reading.c */
sql_function read_date, try_read_date, explain_date;

/* order.c */
sql_function date_order_step;
void date_order_final(sqlite3_context *context);

/* months.c */
sql_function add_months, months_between, years_between;

/* workdays.c */
sql_function add_workdays, count_workdays, is_workday;

#endif
