/* Taking each row of a column by the fastest route that can read it. */
#ifndef DAYCALC_COLUMN_ROUTES_H
#define DAYCALC_COLUMN_ROUTES_H

#include "column/batch.h"
#include "column/texts.h"
#include "text/reader/reader.h"

/*
 * What is done with the rows. Both functions are given the task, as the start of a larger struct.
 */
typedef struct dc_task dc_task;
struct dc_task {
    const dc_texts *column;
    const dc_reader *reader;
    /* Takes the rows that have numbers, or leaves some of them. It is NULL to leave all. */
    void (*take_numbers)(dc_task *task, dc_batch *batch);
    /* Takes some rows with the reader. This is the definition; the other routes are only faster. */
    void (*take_texts)(dc_task *task, size_t first, size_t end);
};

/* Does the rows from `first` up to `end`. Each is taken once, but not always in order. */
void daycalc_private_route_rows(dc_task *task, size_t first, size_t end);

#endif
