/* The rows and cells of a CSV file. */
#ifndef DATES_CSV_H
#define DATES_CSV_H

#include <stdbool.h>
#include <stddef.h>

/* What may separate cells. If two are as common in a file, the earlier one does. */
#define SEPARATORS "\t;,|"

typedef struct {
    /* The current row. Its cells have no quotes or outer space. */
    char **cells;
    size_t width;
    size_t line;
    /* The reader's own state. */
    const char *at;
    size_t next_line;
    size_t room;
    char *buffer;
    char separator;
} csv;

/* The separator that most rows have, unless Excel's "sep=" line names one. */
char find_separator(const char *text);

/* With the separator '\0', each whole line is one cell. */
csv open_csv(const char *text, char separator);

/* Moves to the next row that is not empty. Returns false at the end. */
bool next_row(csv *in);

void close_csv(csv *in);

#endif
