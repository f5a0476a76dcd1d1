/* Reading a text with a pattern, for the columns that are built on it. */
#ifndef DAYCALC_TEXT_PATTERN_READ_H
#define DAYCALC_TEXT_PATTERN_READ_H

#include "text/pattern/pattern.h"
#include "text/template.h"

/* A pattern, with settings of its own, so that a column can be read in the order found for it. */
typedef struct {
    const daycalc_pattern *pattern; /* or NULL, for loose text with no markers */
    dc_settings settings;
    bool unsettled;    /* the column's order was not found */
    uint32_t possible; /* then, the orders that stay possible */
} dc_reader;

static inline bool dc_reads_loosely(const dc_reader *reader)
{
    return reader->pattern == NULL || reader->pattern->loose;
}

static inline bool dc_reads_as_missing(const dc_reader *reader, const char *text, size_t length)
{
    return reader->pattern != NULL && dc_is_marker(&reader->pattern->markers, text, length);
}

/* Reads a text as a date, even if it is a marker. */
dc_reading daycalc_private_read_date(const dc_reader *reader, const char *text, size_t length);

/* Frees the digits in the template of a text that the pattern's steps have read. */
void daycalc_private_pattern_template(const daycalc_pattern *pattern, const char *text,
                                      size_t length, dc_template *form);

#endif
