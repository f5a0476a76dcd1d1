/* Messages about a file. Only the first few cells of each cause are named. */
#ifndef DATES_REPORT_H
#define DATES_REPORT_H

#include <stdbool.h>
#include <stddef.h>

/* Why a cell is named. The causes from BAD_ROW on are errors, and those before it only notes. */
typedef enum {
    TITLE,
    MARKER,
    FAR_YEAR,
    BAD_ROW,
    NO_DATE,
    OUT_OF_RANGE,
    AMBIGUOUS,
    CAUSES
} cause;

typedef struct {
    const char *text;
    size_t length;
    size_t line; /* 0 for an argument */
} cell;

typedef struct {
    const char *source;
    size_t counts[CAUSES];
    bool failed;
} report;

void report_cell(report *log, cause kind, cell bad, const char *why);

/* Reports an error of the whole file. */
void fail(report *log, const char *why);

/* Says how many cells were not named. Returns whether there was no error. */
bool end_report(const report *log);

#endif
