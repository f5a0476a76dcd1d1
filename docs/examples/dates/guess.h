/* What the parts of a file look like. A guess chooses which text is read, and never its day. */
#ifndef DATES_GUESS_H
#define DATES_GUESS_H

#include "dates.h"

/* Whether a cell is a header or a title, such as "Sales 2024", and not a misspelt date. */
bool is_like_a_title(const char *text);

/* 2024060 and 2024-060 are day 60 of 2024 in ISO 8601, but in a file they are likelier invoices. */
bool is_like_a_reference(const char *text);

/* Whether a file is a table, and not a list with a date on each line. */
bool has_columns(const char *text);

/* Gives the number of the one column that holds dates, from 1. Or says why not, and gives 0. */
size_t guess_column(const char *text, char separator, const settings *given, report *log);

#endif
