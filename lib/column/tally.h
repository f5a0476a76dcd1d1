/*
 * The counters from which a column's order is decided. Each counts rows, so the tallies of a
 * column's parts add up. tally.c counts, and order.c decides.
 */
#ifndef DAYCALC_COLUMN_TALLY_H
#define DAYCALC_COLUMN_TALLY_H

#include "text/loose/verdict.h"

enum {
    /* People give ranges that are a little too tight. So a tally widens the range by these days. */
    DC_RANGE_MARGIN = 62,
    DC_CUT_VERDICTS = 5, /* see tally.c */
};

/* What speaks against having the year first, or against having it last. */
typedef struct {
    uint64_t unread;    /* rows that no order of this side reads */
    uint64_t near_days; /* those of them that may be slips, as 33-09-24 may */
    uint64_t outside;   /* rows that the side reads, but only outside the range */
} dc_side;

/* What speaks against DMY where MDY is its rival, or the other way round. */
typedef struct {
    uint64_t unread;  /* rows that only the rival reads */
    uint64_t outside; /* rows that it reads outside the range, slips included */
} dc_lead;

/* How two orders compare, slips included. */
typedef struct {
    uint64_t differing; /* rows that they read as different days */
    uint64_t unlike;    /* those, and the rows that only one of them reads */
} dc_contrast;

/* A row that no order reads is not counted. */
typedef struct {
    uint64_t outside; /* rows that no order reads within the range, which no other counter has */
    uint64_t inside;
    dc_contrast contrasts[3]; /* see dc_contrast_index() */
    /* From here on, a slip is counted only where a comment says so. */
    uint64_t telling; /* rows that the three orders do not read alike */
    dc_side year_first;
    dc_side year_last;
    dc_lead day_first;
    dc_lead month_first;
    /* Rows that one order reads within the range, and another does not. See dc_proof_index(). */
    uint64_t proofs[6];
    uint64_t full_digits; /* dates of eight bare digits, with slips and rows outside the range */
    /* Rows that say nothing of the order if there is such a date. No other counter has them yet. */
    uint64_t cut[DC_CUT_VERDICTS];
} dc_tally;

_Static_assert(sizeof(dc_tally) <= DAYCALC_TALLY_SIZE * sizeof(uint64_t), "it fits the caller's");

static inline size_t dc_contrast_index(int32_t first, int32_t second)
{
    return (size_t)dc_third_order(first, second) - 1;
}

static inline size_t dc_proof_index(int32_t order, int32_t rival)
{
    return 2 * dc_contrast_index(order, rival) + (order > rival);
}

/* Counts some rows that have the same verdict. */
void daycalc_private_count(dc_tally *tally, dc_verdict verdict, uint64_t rows);

/* Counts the rows that may be cut short, unless their column has eight digits. Call it once. */
void daycalc_private_count_cut_rows(dc_tally *tally, bool eight_digits);

/* Adds one tally to another. Each is a dc_tally or a caller's array, and need not be aligned. */
void daycalc_private_add_tally(void *sum, const void *part);

#endif
