/* The cells of a file that are to be read as dates. */
#ifndef DATES_COLUMN_H
#define DATES_COLUMN_H

#include "dates.h"

/*
 * Collects the column that the user chose, or the one that holds dates, or each line of a file
 * without columns. Titles and empty cells are left out. Returns false if there is no such column.
 */
bool collect_column(const char *text, const settings *given, column *out, report *log);

void free_column(column *in);

#endif
