/* Deciding a column's order from its tally. docs/columns.md gives the rule to users. */
#ifndef DAYCALC_COLUMN_ORDER_H
#define DAYCALC_COLUMN_ORDER_H

#include "column/tally.h"
#include "text/reader/reader.h"

/* All that a tally decides. Detecting, an applied tally and its explanations follow this value. */
typedef struct {
    daycalc_status status; /* as for daycalc_order_from_tally() */
    int32_t order;         /* or DAYCALC_ORDER_UNKNOWN */
    uint8_t possible;      /* the orders that stay possible, a bit each */
    uint8_t column;        /* a dc_column_kind */
    bool year_conflict;    /* some rows need the year first, and others need it last */
} dc_decision;

/* The tally is that of a whole column, and is used up. `stated` is the caller's order, if any. */
dc_decision daycalc_private_decide(dc_tally *rows, int32_t stated);

/* Sets a loose reader to read any row of the column. */
void daycalc_private_follow(dc_reader *reader, dc_decision found);

/* The ways in which rows can be at odds, as bits: some need the day first, and some the month. */
enum {
    DC_LEADS_AT_ODDS = 3,
    DC_SIDES_AT_ODDS = 12, /* some need the year first, and some need it last */
};

/* Those halves of a conflict that a part shows, if no order is possible for the whole column. */
uint32_t daycalc_private_signs_of_conflict(dc_tally *part, dc_decision whole);

#endif
