/* Deciding a column's order from its tally. docs/columns.md gives the rule to users. */
#ifndef DAYCALC_COLUMN_ORDER_H
#define DAYCALC_COLUMN_ORDER_H

#include "column/tally.h"

typedef struct {
    daycalc_status status; /* as for daycalc_order_from_tally() */
    int32_t order;         /* or DAYCALC_ORDER_UNKNOWN */
    uint32_t possible;     /* the orders that stay possible, a bit each */
} dc_decision;

dc_decision daycalc_private_decide(const dc_tally *tally);

/* Whether the rows of a part of a column show why no order is possible for the whole. */
bool daycalc_private_shows_conflict(const dc_tally *part, const dc_tally *whole);

#endif
