/* The public daycalc_pattern: a reader, and the memory that it points to. */
#ifndef DAYCALC_TEXT_READER_HANDLE_H
#define DAYCALC_TEXT_READER_HANDLE_H

#include "text/cursor.h"
#include "text/reader/reader.h"

struct daycalc_pattern {
    dc_reader reader;
    int32_t stated;      /* the order that the caller gave. A tally may give the reader another. */
    bool detects;        /* the order of each column */
    dc_pattern compiled; /* which has no steps if the reader is loose */
    dc_vocabulary names;
    dc_markers markers;
    dc_step steps[];
};

static inline bool dc_is_loose(const daycalc_pattern *pattern)
{
    return pattern->reader.kind != DC_PATTERN_READER;
}

static inline bool dc_can_read(const daycalc_pattern *pattern)
{
    return pattern->compiled.route != DC_ROUTE_NONE || dc_is_loose(pattern);
}

/* Makes a handle from a pattern's text. Gives NULL at a fault, which the cursor then has. */
daycalc_pattern *daycalc_private_read_pattern(dc_cursor *in);

#endif
