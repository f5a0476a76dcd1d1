/* Some rows of a column on their way from text to numbers. routes.c explains the way. */
#ifndef DAYCALC_COLUMN_BATCH_H
#define DAYCALC_COLUMN_BATCH_H

#include "api.h"

enum {
    DC_BATCH = 256
};

/* The numbers are as a template names them. Nothing has checked that they are a date. */
typedef struct {
    size_t first;
    size_t count;
    uint16_t years[DC_BATCH];
    uint16_t month_days[DC_BATCH]; /* 256 times the month, plus the day */
    uint16_t readings[DC_BATCH];   /* those of the row's template, or 0 if the row has no numbers */
    /* The rows that are left to the next route, counted from the first, in no particular order. */
    size_t left_count;
    uint8_t left[DC_BATCH];
} dc_batch;

static inline void dc_leave(dc_batch *batch, size_t row)
{
    batch->left[batch->left_count++] = (uint8_t)row;
}

#endif
