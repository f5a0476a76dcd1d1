/* daycalc/array.h: from a tally to an order. */
#include "column/order.h"

#include <string.h>

#include "text/reader/handle.h"

static const dc_contrast *contrast(const dc_tally *rows, int32_t first, int32_t second)
{
    return &rows->contrasts[dc_contrast_index(first, second)];
}

/* Whether some rows are at most one, or at most a percentage of a total. */
static bool are_few(uint64_t rows, uint64_t percent, uint64_t total)
{
    return rows <= DC_MAX(percent * total / 100, 1);
}

/*
 * The places of the year that stay possible, given the rows against each. DMY and YMD both read
 * every row of 2001 to 2028 with a two-digit year, so a few mistyped rows must not choose.
 */
static uint32_t sides_left(const dc_tally *rows, uint64_t against_first, uint64_t against_last)
{
    const bool rivals = contrast(rows, DAYCALC_ORDER_DMY, DAYCALC_ORDER_YMD)->differing > 0 ||
                        contrast(rows, DAYCALC_ORDER_MDY, DAYCALC_ORDER_YMD)->differing > 0;
    const uint64_t few = rivals && rows->telling > 10 ? DC_MAX(rows->telling / 100, 1) : 0;
    return (against_first <= few ? DC_YEAR_FIRST : 0U) | (against_last <= few ? DC_YEAR_LAST : 0U);
}

/*
 * The rows that a side cannot read. A few rows such as 33-09-24 may be mistyped, and do not count.
 */
static uint64_t unread_by(const dc_tally *rows, const dc_side *side)
{
    return side->unread - (are_few(side->near_days, 3, rows->telling) ? side->near_days : 0);
}

/* The steps have the numbers of "The rule" in docs/columns.md. */
dc_decision daycalc_private_decide(dc_tally *rows, int32_t stated)
{
    /* 1. The tally has left some rows aside. 200109 counts unless a date has eight digits. */
    const bool eight_digits = rows->full_digits > 0;
    daycalc_private_count_cut_rows(rows, eight_digits);

    /* 2. A range that too many rows miss decides nothing. */
    const bool trusted = are_few(rows->outside, 10, rows->inside + rows->outside);

    /* 3. The text says whether the year is first or last. */
    uint32_t sides =
        sides_left(rows, unread_by(rows, &rows->year_first), unread_by(rows, &rows->year_last));
    const bool year_conflict = sides == 0;

    /* 4. Otherwise the range does. It must not overturn a row, unless that is one mistyped row. */
    const uint32_t fitting = sides_left(rows, rows->year_first.outside, rows->year_last.outside);
    const dc_side *const side = fitting == DC_YEAR_FIRST ? &rows->year_first : &rows->year_last;
    if (sides == DC_ALL_ORDERS && trusted && fitting != 0 &&
        side->unread == (side->near_days == 1)) {
        sides = fitting;
    }

    /* 5. The text says whether the day or the month is first. */
    uint32_t leads =
        (rows->day_first.unread == 0 ? DC_DMY : 0U) | (rows->month_first.unread == 0 ? DC_MDY : 0U);

    /* 6. Otherwise the range does, if one order fits every row and the other misses over half. */
    const uint64_t half = contrast(rows, DAYCALC_ORDER_DMY, DAYCALC_ORDER_MDY)->differing / 2;
    const uint64_t dmy_misses = rows->day_first.outside;
    const uint64_t mdy_misses = rows->month_first.outside;
    if (leads == DC_YEAR_LAST && trusted && DC_MIN(dmy_misses, mdy_misses) == 0 &&
        DC_MAX(dmy_misses, mdy_misses) > half) {
        leads = dmy_misses == 0 ? DC_DMY : DC_MDY;
    }

    /* 7. An order must pass both questions. Ruling out DMY and MDY is no proof of YMD. */
    const uint32_t possible =
        sides == DC_ALL_ORDERS && leads == 0 ? sides : sides & (leads | DC_YEAR_FIRST);

    /* 8. The first of those is the order, if the others read every row alike. */
    const int32_t first = __builtin_ctz(possible | DC_YEAR_FIRST);
    bool alike = possible != 0 && rows->inside > 0;
    for (int32_t other = first + 1; other <= DAYCALC_ORDER_YMD; other++) {
        alike &= (possible & DC_BIT(other)) == 0 || contrast(rows, first, other)->unlike == 0;
    }

    /* A stated order is kept. A lost zero is restored only if the order is stated or proved. */
    const bool is_stated = stated != DAYCALC_ORDER_UNKNOWN;
    const bool is_sure = is_stated || (alike && possible == DC_BIT(first));
    const daycalc_status failure = possible != 0 ? DAYCALC_E_AMBIGUOUS : DAYCALC_E_SYNTAX;
    const dc_column_kind column = is_sure ? DC_EIGHT_IN_ORDER : DC_EIGHT_DIGITS;
    return (dc_decision){is_stated || alike ? DAYCALC_OK : failure,
                         is_stated || !alike ? stated : first, (uint8_t)possible,
                         (uint8_t)(eight_digits ? column : DC_ANY_COLUMN), year_conflict};
}

void daycalc_private_follow(dc_reader *reader, dc_decision found)
{
    reader->kind = found.status == DAYCALC_OK ? DC_LOOSE_READER : DC_EACH_ORDER_READER;
    reader->possible = found.possible;
    reader->settings.order = found.order;
    reader->settings.column = (dc_column_kind)found.column;
}

uint32_t daycalc_private_signs_of_conflict(dc_tally *part, dc_decision whole)
{
    daycalc_private_count_cut_rows(part, whole.column != DC_ANY_COLUMN);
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
        found = daycalc_private_decide(&rows, DAYCALC_ORDER_UNKNOWN);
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
    const dc_decision found = daycalc_private_decide(&rows, pattern->stated);
    daycalc_private_follow(&pattern->reader, found);
    pattern->detects = false;
    return found.status;
}
