/* daycalc/array.h: the order of a column. */
#include "array/order.h"

#include "text/loose/parse.h"

#define BIT(order) (1U << (order))
#define YEAR_FIRST BIT(DAYCALC_ORDER_YMD)
#define YEAR_LAST (BIT(DAYCALC_ORDER_DMY) | BIT(DAYCALC_ORDER_MDY))
#define ALL_ORDERS (YEAR_FIRST | YEAR_LAST)

/* Which of some orders read every row that any of them reads. */
typedef struct {
    uint32_t alive;
    size_t ended_at; /* the row that ruled out the last order */
} contest;

/* What the rows of a column say. Slips, and rows that no order reads, are not counted. */
typedef struct {
    contest all;
    contest year_last;
    uint32_t
        differs[DAYCALC_ORDER_YMD + 1]; /* from each order, the later ones that gave another day */
    bool any_read;
    size_t telling; /* rows that the three orders do not read alike */
    size_t against_year_first;
    size_t against_year_last;
} poll;

static void add_to_contest(contest *so_far, uint32_t readers, size_t row)
{
    if (readers != 0 && (so_far->alive & ~readers) != 0) {
        so_far->alive &= readers;
        so_far->ended_at = row;
    }
}

static void add_to_poll(poll *so_far, const daycalc_day *days, size_t row)
{
    const daycalc_day dmy = days[DAYCALC_ORDER_DMY];
    const daycalc_day mdy = days[DAYCALC_ORDER_MDY];
    const daycalc_day ymd = days[DAYCALC_ORDER_YMD];
    const uint32_t readers = (uint32_t)(dmy != DAYCALC_NO_DAY) << DAYCALC_ORDER_DMY |
                             (uint32_t)(mdy != DAYCALC_NO_DAY) << DAYCALC_ORDER_MDY |
                             (uint32_t)(ymd != DAYCALC_NO_DAY) << DAYCALC_ORDER_YMD;
    so_far->any_read |= readers != 0;
    if (dmy == mdy && mdy == ymd) {
        return;
    }
    so_far->telling++;
    so_far->against_year_first += (readers & YEAR_FIRST) == 0;
    so_far->against_year_last += (readers & YEAR_LAST) == 0;
    add_to_contest(&so_far->all, readers, row);
    add_to_contest(&so_far->year_last, readers & YEAR_LAST, row);
    for (int32_t order = DAYCALC_ORDER_DMY; order < DAYCALC_ORDER_YMD; order++) {
        for (int32_t other = order + 1; other <= DAYCALC_ORDER_YMD; other++) {
            const uint32_t differs = (readers >> order & 1) & (days[order] != days[other]);
            so_far->differs[order] |= differs << other & readers;
        }
    }
}

/* Up to 1 in 100 of the telling rows, or one row of more than ten. */
static bool is_few(const poll *rows, size_t count)
{
    return count <= rows->telling / 100 || (count == 1 && rows->telling > 10);
}

/*
 * With two-digit years, both DMY and YMD read every good row of 2001 to 2028, as different days. So
 * a few rows, which may be bad ones, do not choose between the year first and the year last.
 */
static contest final_contest(const poll *rows)
{
    const bool rivals =
        ((rows->differs[DAYCALC_ORDER_DMY] | rows->differs[DAYCALC_ORDER_MDY]) & YEAR_FIRST) != 0;
    const bool first = rivals && is_few(rows, rows->against_year_first);
    const bool last = rivals && is_few(rows, rows->against_year_last);
    if (first) {
        return (contest){last ? ALL_ORDERS : YEAR_FIRST, 0};
    }
    return last ? rows->year_last : rows->all;
}

static daycalc_status give_order(daycalc_status status, int32_t found, size_t at, int32_t *order,
                                 size_t *first_failed)
{
    dc_put(order, found);
    dc_put_size(first_failed, at);
    return status;
}

daycalc_status daycalc_private_detect_order(dc_text_source *source, const void *column,
                                            size_t count, int32_t first_year, int32_t *order,
                                            size_t *first_failed)
{
    if (source == NULL || order == NULL) {
        return give_order(DAYCALC_E_ARGUMENT, 0, 0, order, first_failed);
    }
    poll rows = {.all = {ALL_ORDERS, 0}, .year_last = {YEAR_LAST, 0}};
    for (size_t i = 0; i < count; i++) {
        dc_text text;
        daycalc_day days[DAYCALC_ORDER_YMD + 1];
        const daycalc_status status = source(column, i, &text);
        if (status == DAYCALC_E_ARGUMENT) {
            return give_order(status, 0, i, order, first_failed);
        }
        if (status == DAYCALC_OK &&
            daycalc_private_read_in_each_order(text.bytes, text.size, first_year, days)) {
            add_to_poll(&rows, days, i);
        }
    }
    const contest left = final_contest(&rows);
    if (left.alive == 0) {
        return give_order(DAYCALC_E_SYNTAX, 0, left.ended_at, order, first_failed);
    }
    bool agree = rows.any_read;
    for (int32_t one = DAYCALC_ORDER_DMY; one < DAYCALC_ORDER_YMD; one++) {
        agree &= (left.alive & BIT(one)) == 0 || (rows.differs[one] & left.alive) == 0;
    }
    return agree ? give_order(DAYCALC_OK, __builtin_ctz(left.alive), count, order, first_failed)
                 : give_order(DAYCALC_E_AMBIGUOUS, 0, 0, order, first_failed);
}

static daycalc_status text_at(const void *column, size_t index, dc_text *out)
{
    return dc_text_at(column, index, out);
}

daycalc_status daycalc_array_detect_order(const char *text, size_t size, const int32_t *offsets,
                                          size_t count, int32_t first_year, int32_t *order,
                                          size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, true);
    return daycalc_private_detect_order(dc_has_offsets(&column, count) ? text_at : NULL, &column,
                                        count, first_year, order, first_failed);
}
