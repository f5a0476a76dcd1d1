/* Some rows of a column on their way from text to numbers. routes.c explains the way. */
#ifndef DAYCALC_COLUMN_BATCH_H
#define DAYCALC_COLUMN_BATCH_H

#include "api.h"

enum {
    DC_BATCH = 256,
    DC_LEFT_BITS = 32, /* in each word of a batch's `left` */
};

/* The numbers are as a template names them. Nothing has checked that they are a date. */
typedef struct {
    size_t first;
    size_t count;
    uint16_t years[DC_BATCH];
    uint16_t month_days[DC_BATCH]; /* 256 times the month, plus the day */
    uint16_t readings[DC_BATCH];   /* those of the row's template, or 0 if the row has no numbers */
    /* A bit for each row that is left to the next route. The last word stays 0. */
    uint32_t left[DC_BATCH / DC_LEFT_BITS + 1];
} dc_batch;

static inline void dc_leave(dc_batch *batch, size_t row)
{
    batch->left[row / DC_LEFT_BITS] |= 1U << row % DC_LEFT_BITS;
}

/* Leaves those rows from `first` whose bit is set. */
static inline void dc_leave_flagged(dc_batch *batch, size_t first, uint32_t flags)
{
    const uint64_t bits = (uint64_t)flags << first % DC_LEFT_BITS;
    batch->left[first / DC_LEFT_BITS] |= (uint32_t)bits;
    batch->left[first / DC_LEFT_BITS + 1] |= (uint32_t)(bits >> DC_LEFT_BITS);
}

static inline bool dc_has_left(const dc_batch *batch)
{
    uint32_t any = 0;
    for (size_t i = 0; i < DC_BATCH / DC_LEFT_BITS; i++) {
        any |= batch->left[i];
    }
    return any != 0;
}

/* The first row from `row` on that is left, or DC_BATCH. */
static inline size_t dc_next_left(const dc_batch *batch, size_t row)
{
    for (; row < batch->count; row = (row | (DC_LEFT_BITS - 1)) + 1) {
        const uint32_t bits = batch->left[row / DC_LEFT_BITS] >> row % DC_LEFT_BITS;
        if (bits != 0) {
            return row + (size_t)__builtin_ctz(bits);
        }
    }
    return DC_BATCH;
}

#endif
