/* Reading and printing dates with the library. */
#ifndef DATES_DATES_H
#define DATES_DATES_H

#include <daycalc.h>

#include "report.h"

/* The options, which main.c describes. */
typedef struct {
    int32_t order;
    int32_t first_year; /* or 0 */
    daycalc_day from;
    daycalc_day to;
    const char *column; /* or NULL */
} settings;

/* Cells as the library takes them: cell i runs from text[offsets[i]] to text[offsets[i + 1]]. */
typedef struct {
    char *text;
    int32_t *offsets;
    size_t *lines; /* of the file, for messages */
    size_t count;
} column;

/* Prints both days, and the days between them. Returns false if a text is no date. */
bool print_difference(const settings *given, const char *first, const char *second);

/* Prints the day of each cell, and reports the cells that have none. */
void print_column(const settings *given, const column *in, report *log);

/* Whether a text is a marker for no date, such as NA. */
bool is_marker(const char *text);

/* Whether a text is written as a date, even as a wrong one such as April 31, 2024. */
bool has_form_of_date(const char *text);

/* Some day that a text may mean, or DAYCALC_NO_DAY. It tells dates from other text, no more. */
daycalc_day possible_day(const char *text);

/* Whether a day is in 1900 to 2099. */
bool is_modern(daycalc_day day);

/* These read the value of an option. A bound may be a year, which means its first or last day. */
bool read_order(const char *value, int32_t *order);
bool read_year(const char *value, int32_t *year);
bool read_bound(const char *value, bool last, daycalc_day *day);

#endif
