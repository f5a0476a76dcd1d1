/* What the kernel that reads text is told about a column. A plan changes only the speed. */
#ifndef DAYCALC_ARRAY_PLAN_H
#define DAYCALC_ARRAY_PLAN_H

#include "array/texts.h"
#include "text/pattern/shape.h"

enum {
    DC_ROW_WORDS = DC_SHAPE_ROW / 8
};

/* The last element that was a marker. The next marker in a column is most often the same. */
typedef struct {
    const dc_markers *markers; /* or NULL if there are none */
    int64_t length;
    uint64_t words[DC_ROW_WORDS];
    uint64_t masks[DC_ROW_WORDS];
} dc_marker_finder;

typedef struct {
    dc_reading_shape shape;
    /* If `limited`, the kernel leaves these days to the element function: */
    bool limited;
    daycalc_day first; /* those outside the range, */
    daycalc_day last;
    size_t marker_count; /* and those that a marker spells, as 9999-12-31 does */
    daycalc_day markers[DC_MOST_MARKERS];
} dc_plan;

/* Returns false if the first elements have no shape. A NULL reader is that of ISO 8601. */
bool daycalc_private_plan(const dc_texts *column, size_t count, const dc_reader *reader,
                          dc_plan *out);

/*
 * Of the elements whose bit is set, gives some that are markers. Each has a 32-bit start and end,
 * and a row of text can be read at any start up to `last_start`.
 */
uint32_t daycalc_private_find_markers(dc_marker_finder *finder, const char *text,
                                      int32_t last_start, const void *starts, const void *ends,
                                      uint32_t bits);

#endif
