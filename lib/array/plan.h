/* What the kernel that reads text is told about a column. It changes no result, only who finds it. */
#ifndef DAYCALC_ARRAY_PLAN_H
#define DAYCALC_ARRAY_PLAN_H

#include "array/texts.h"
#include "text/pattern/shape.h"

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

#endif
