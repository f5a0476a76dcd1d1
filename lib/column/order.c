/* daycalc/array.h: from a tally to an order. */
#include "column/order.h"

#include <string.h>

#include "text/reader/handle.h"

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
dc_decision daycalc_private_decide(dc_tally *tally)
{
    const bool eight_digits = tally->full_digits > 0;
    if (!eight_digits) {
        daycalc_private_count_cut_rows(tally);
    }
    const uint32_t possible = possible_orders(tally);
    dc_decision found = {DAYCALC_E_SYNTAX, DAYCALC_ORDER_UNKNOWN, (uint8_t)possible, eight_digits,
                         sides_by_text(tally) == 0};
    if (possible != 0) {
        const int32_t lowest = __builtin_ctz(possible);
        bool alike = tally->inside > 0;
        for (int32_t other = lowest + 1; other <= DAYCALC_ORDER_YMD; other++) {
            alike &= (possible & DC_BIT(other)) == 0 || contrast(tally, lowest, other)->unlike == 0;
        }
        found.status = alike ? DAYCALC_OK : DAYCALC_E_AMBIGUOUS;
        found.order = alike ? lowest : DAYCALC_ORDER_UNKNOWN;
    }
    return found;
}

void daycalc_private_follow(dc_reader *reader, int32_t stated, dc_decision found)
{
    const bool is_stated = stated != DAYCALC_ORDER_UNKNOWN;
    const bool is_proved = found.possible == DC_BIT(found.order);
    reader->kind = is_stated || found.status == DAYCALC_OK ? DC_LOOSE_READER : DC_EACH_ORDER_READER;
    reader->possible = found.possible;
    reader->settings.order = is_stated ? stated : found.order;
    reader->settings.column = !found.eight_digits      ? DC_ANY_COLUMN
                              : is_stated || is_proved ? DC_EIGHT_IN_ORDER
                                                       : DC_EIGHT_DIGITS;
}

uint32_t daycalc_private_signs_of_conflict(dc_tally *part, dc_decision whole)
{
    if (!whole.eight_digits) {
        daycalc_private_count_cut_rows(part);
    }
    const uint32_t leads =
        (part->day_first.unread > 0 ? 1U : 0U) | (part->month_first.unread > 0 ? 2U : 0U);
    const uint32_t sides =
        (part->year_first.unread > 0 ? 4U : 0U) | (part->year_last.unread > 0 ? 8U : 0U);
    return whole.year_conflict ? leads | sides : leads;
}

/* The fewest rows that speak against any rival that would give other days, or 0 without one. */
static uint64_t proofs_of(const dc_tally *rows, int32_t order)
{
    uint64_t fewest = UINT64_MAX;
    for (int32_t rival = DAYCALC_ORDER_DMY; rival <= DAYCALC_ORDER_YMD; rival++) {
        if (rival != order && contrast(rows, order, rival)->differing > 0) {
            fewest = DC_MIN(fewest, rows->proofs[dc_proof_index(order, rival)]);
        }
    }
    return fewest != UINT64_MAX ? DC_MAX(fewest, 1) : 0;
}

daycalc_status daycalc_order_from_tally(const uint64_t *tally, int32_t *order, uint64_t *proofs)
{
    dc_tally rows;
    dc_decision found = {.status = DAYCALC_E_ARGUMENT, .order = DAYCALC_ORDER_UNKNOWN};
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

daycalc_status daycalc_pattern_apply_tally(daycalc_pattern *pattern, const uint64_t *tally)
{
    if (pattern == NULL || !dc_is_loose(pattern) || tally == NULL) {
        return DAYCALC_E_ARGUMENT;
    }
    dc_tally rows;
    memcpy(&rows, tally, sizeof rows);
    const dc_decision found = daycalc_private_decide(&rows);
    daycalc_private_follow(&pattern->reader, pattern->stated, found);
    pattern->detects = false;
    return pattern->stated != DAYCALC_ORDER_UNKNOWN ? DAYCALC_OK : found.status;
}
