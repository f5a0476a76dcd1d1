/* The public daycalc_pattern: a reader, and the memory that it points to. */
#ifndef DAYCALC_TEXT_READER_HANDLE_H
#define DAYCALC_TEXT_READER_HANDLE_H

#include "text/cursor.h"
#include "text/reader/reader.h"

/* A pattern such as "%d/%m/%Y", for which the loose parser's short cut can stand in. */
typedef struct {
    char separator; /* or NUL if the pattern is of another kind */
    bool short_year;
    int32_t order;
} dc_three_steps;

struct daycalc_pattern {
    dc_reader reader;
    bool detects; /* the order of each column */
    dc_three_steps three;
    dc_pattern compiled; /* which has no steps if the reader is loose */
    dc_vocabulary names;
    dc_markers markers;
    dc_step steps[];
};

static inline bool dc_is_loose(const daycalc_pattern *pattern)
{
    return pattern->reader.kind == DC_LOOSE_READER;
}

static inline bool dc_can_read(const daycalc_pattern *pattern)
{
    return pattern->compiled.route != DC_ROUTE_NONE || dc_is_loose(pattern);
}

/* Makes a handle from a pattern's text. Gives NULL at a fault, which the cursor then has. */
daycalc_pattern *daycalc_private_read_pattern(dc_cursor *in);

#endif
