/* The SQL functions and tables, which docs/sqlite.md describes. extension.c registers them. */
#ifndef DAYCALC_SQLITE_FUNCTIONS_H
#define DAYCALC_SQLITE_FUNCTIONS_H

#include "table.h"

/* It sets a result or makes the call fail, or else it gives NULL. No argument is NULL. */
typedef void sql_function(sql_call *call);

/* reading.c */
sql_function read_date, try_read_date, explain_date;

/* order.c */
sql_function date_order_step;
void date_order_final(sqlite3_context *context);

/* writing.c */
sql_function write_date;

/* periods.c */
sql_function date_field, start_of, end_of;

/* months.c */
sql_function add_months, months_between, years_between;

/* day_count.c */
sql_function year_fraction;

/* excel.c */
sql_function from_excel;

/* workdays.c */
sql_function add_workdays, count_workdays, is_workday;
extern const sql_table workdays_table;

/* occurrences.c */
extern const sql_table occurrences_table;

#endif
