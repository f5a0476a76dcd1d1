/* daycalc/array.h: from a tally to an order. */
#include "column/order.h"

#include <string.h>

static const dc_contrast *contrast(const dc_tally *rows, int32_t first, int32_t second)
{
    return &rows->contrasts[dc_contrast_index(first, second)];
}

/*
 * The sides that stay possible, if some rows speak against each. Both DMY and YMD read every good
 * row of 2001 to 2028 with a two-digit year, as different days. So where the sides are rivals, a
 * few rows do not rule one out: up to 1 in 100 of the telling rows, or one row of more than ten.
 */
static uint32_t sides_left(const dc_tally *rows, uint64_t against_first, uint64_t against_last)
{
    const bool rivals = contrast(rows, DAYCALC_ORDER_DMY, DAYCALC_ORDER_YMD)->differing > 0 ||
                        contrast(rows, DAYCALC_ORDER_MDY, DAYCALC_ORDER_YMD)->differing > 0;
    const uint64_t few = rivals && rows->telling > 10 ? DC_MAX(rows->telling / 100, 1) : 0;
    return (against_first <= few ? DC_YEAR_FIRST : 0U) | (against_last <= few ? DC_YEAR_LAST : 0U);
}

/* Rows such as 33-09-24 count only if there are more than one, and more than 3 in 100. */
static uint64_t against(const dc_tally *rows, const dc_side *side)
{
    const bool slips = side->near_days <= DC_MAX(3 * rows->telling / 100, 1);
    return side->unread - (slips ? side->near_days : 0);
}

static uint32_t sides_by_text(const dc_tally *rows)
{
    return sides_left(rows, against(rows, &rows->year_first), against(rows, &rows->year_last));
}

/* A range is itself wrong if more than one row, and more than 1 in 10, fit it in no order. */
static bool trusts_range(const dc_tally *rows)
{
    return rows->outside <= DC_MAX((rows->inside + rows->outside) / 10, 1);
}

/*
 * A range never chooses a side that cannot read some row, as the rows within it might prove the
 * other.
 */
static uint32_t sides_by_range(const dc_tally *rows)
{
    const uint32_t left = sides_left(rows, rows->year_first.outside, rows->year_last.outside);
    const dc_side *const chosen = left == DC_YEAR_FIRST ? &rows->year_first : &rows->year_last;
    const bool reads_all = chosen->unread == (chosen->near_days == 1); /* but for one slip */
    return left != 0 && trusts_range(rows) && reads_all ? left : DC_ALL_ORDERS;
}

/* Whether a lead is ruled out. The range does that only if the rival fits every row. */
static bool is_beaten(const dc_tally *rows, const dc_lead *lead, const dc_lead *rival)
{
    return lead->unread > 0 ||
           (rival->unread == 0 && rival->outside == 0 && trusts_range(rows) &&
            lead->outside > contrast(rows, DAYCALC_ORDER_DMY, DAYCALC_ORDER_MDY)->differing / 2);
}

static uint32_t possible_orders(const dc_tally *rows)
{
    uint32_t sides = sides_by_text(rows);
    sides = sides == DC_ALL_ORDERS ? sides_by_range(rows) : sides;
    const uint32_t leads = (is_beaten(rows, &rows->day_first, &rows->month_first) ? 0U : DC_DMY) |
                           (is_beaten(rows, &rows->month_first, &rows->day_first) ? 0U : DC_MDY);
    /* That DMY and MDY rule each other out is no proof of YMD. */
    return sides == DC_ALL_ORDERS && leads == 0 ? sides : sides & (leads | DC_YEAR_FIRST);
}

/* Several possible orders are as good as one if they read every row alike. The lowest is given. */
dc_decision daycalc_private_decide(const dc_tally *tally)
{
    const uint32_t possible = possible_orders(tally);
    if (possible == 0) {
        return (dc_decision){DAYCALC_E_SYNTAX, DAYCALC_ORDER_UNKNOWN, 0};
    }
    const int32_t lowest = __builtin_ctz(possible);
    bool alike = tally->inside > 0;
    for (int32_t other = lowest + 1; other <= DAYCALC_ORDER_YMD; other++) {
        alike &= (possible & DC_BIT(other)) == 0 || contrast(tally, lowest, other)->unlike == 0;
    }
    return alike ? (dc_decision){DAYCALC_OK, lowest, possible}
                 : (dc_decision){DAYCALC_E_AMBIGUOUS, DAYCALC_ORDER_UNKNOWN, possible};
}

bool daycalc_private_shows_conflict(const dc_tally *part, const dc_tally *whole)
{
    return (part->day_first.unread > 0 && part->month_first.unread > 0) ||
           (sides_by_text(whole) == 0 && part->year_first.unread > 0 && part->year_last.unread > 0);
}

/* The fewest rows that speak against any rival that would give other days, or 0 without one. */
static uint64_t proofs_of(const dc_tally *rows, int32_t order)
{
    uint64_t fewest = UINT64_MAX;
    for (int32_t rival = DAYCALC_ORDER_DMY; rival <= DAYCALC_ORDER_YMD; rival++) {
        if (rival != order && contrast(rows, order, rival)->differing > 0) {
            fewest = DC_MIN(fewest, rows->proofs[order - 1][rival - 1]);
        }
    }
    return fewest != UINT64_MAX ? DC_MAX(fewest, 1) : 0;
}

daycalc_status daycalc_order_from_tally(const uint64_t *tally, int32_t *order, uint64_t *proofs)
{
    dc_tally rows;
    dc_decision found = {DAYCALC_E_ARGUMENT, DAYCALC_ORDER_UNKNOWN, 0};
    if (tally != NULL) {
        memcpy(&rows, tally, sizeof rows);
        found = daycalc_private_decide(&rows);
    }
    dc_put(order, found.order);
    if (proofs != NULL) {
        *proofs = found.status == DAYCALC_OK ? proofs_of(&rows, found.order) : 0;
    }
    return found.status;
}
