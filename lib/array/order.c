/* daycalc/array.h: the order of a column. */
#include "array/order.h"

#include "array/call.h"
#include "array/parse.h"
#include "text/loose/columns.h"

enum {
    FIRST_BATCH = 16, /* rows; later batches double */
    LARGEST_BATCH = 1024,
};

#define YEAR_FIRST DC_BIT(DAYCALC_ORDER_YMD)
#define YEAR_LAST (DC_BIT(DAYCALC_ORDER_DMY) | DC_BIT(DAYCALC_ORDER_MDY))
#define ALL_ORDERS (YEAR_FIRST | YEAR_LAST)

/* The orders, a bit each, that have read every row that any of their rivals has read. */
typedef struct {
    uint32_t alive;
    size_t ended_at; /* the row that ruled out the last order */
} contest;

/* What the rows of a column say. Slips, and rows that no order reads, are not counted. */
typedef struct {
    contest all;
    contest year_last;
    /* For each order, a bit for each later order that read some row as another day. */
    uint32_t differs[DAYCALC_ORDER_YMD + 1];
    bool any_read;
    size_t telling; /* rows that the three orders do not read alike */
    size_t against_year_first;
    size_t against_year_last;
    size_t first_malformed; /* or the count of the rows */
} poll;

static void add_to_contest(contest *so_far, uint32_t readers, size_t row)
{
    if (((readers != 0) & ((so_far->alive & ~readers) != 0)) != 0) {
        so_far->alive &= readers;
        so_far->ended_at = row;
    }
}

/* The row stands for `weight` rows that are like it. */
static void add_to_poll(poll *so_far, const daycalc_day *days, size_t row, size_t weight)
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
    so_far->telling += weight;
    so_far->against_year_first += (readers & YEAR_FIRST) == 0 ? weight : 0;
    so_far->against_year_last += (readers & YEAR_LAST) == 0 ? weight : 0;
    add_to_contest(&so_far->all, readers, row);
    add_to_contest(&so_far->year_last, readers & YEAR_LAST, row);
    const uint32_t from_dmy =
        (uint32_t)(dmy != mdy) << DAYCALC_ORDER_MDY | (uint32_t)(dmy != ymd) << DAYCALC_ORDER_YMD;
    const uint32_t from_mdy = (uint32_t)(mdy != ymd) << DAYCALC_ORDER_YMD;
    so_far->differs[DAYCALC_ORDER_DMY] |= from_dmy & readers & -(uint32_t)(dmy != DAYCALC_NO_DAY);
    so_far->differs[DAYCALC_ORDER_MDY] |= from_mdy & readers & -(uint32_t)(mdy != DAYCALC_NO_DAY);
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

static void poll_row(const dc_rows *rows, const dc_reader *reader, size_t row, size_t weight,
                     poll *so_far)
{
    size_t entry = row;
    dc_text text;
    daycalc_day days[DAYCALC_ORDER_YMD + 1];
    daycalc_status status =
        rows->find_entry != NULL ? rows->find_entry(rows->dictionary, row, &entry) : DAYCALC_OK;
    status = status == DAYCALC_OK ? dc_text_at(rows->texts, entry, &text) : status;
    if (status == DAYCALC_E_ARGUMENT && row < so_far->first_malformed) {
        so_far->first_malformed = row;
    }
    if (status == DAYCALC_OK && !dc_reads_as_missing(reader, text.bytes, text.size) &&
        daycalc_private_read_in_each_order(text.bytes, text.size, &reader->settings, days)) {
        add_to_poll(so_far, days, row, weight);
    }
}

static void leave_unread(dc_job *job, size_t at, size_t end)
{
    dc_fill_missing(dc_output(((const dc_parse_call *)job->call)->days, at, sizeof(int32_t)),
                    end - at);
}

/*
 * Has the kernel read the plain rows of a batch, and leaves the others missing. Plain rows have a
 * year of four digits and one shape, and all say the same: each order reads 2024-03-05 alike, only
 * YMD reads a likely 20240305, and once MDY is ruled out, it no longer matters if MDY reads
 * 05/03/2024 too.
 */
static bool read_plain_rows(const dc_texts *batch, size_t count, dc_reader reader,
                            const poll *so_far, daycalc_day *days)
{
    static const dc_method method = {leave_unread, DC_KERNELS(parse)};
    const uint32_t alive = so_far->year_last.alive;
    const uint32_t cpu = dc_cpu_for(count);
    dc_plan plan;
    reader.settings.order =
        alive == YEAR_LAST || alive == 0 ? DAYCALC_ORDER_YMD : __builtin_ctz(alive);
    if (cpu == 0 || !daycalc_private_plan(batch, count, &reader, &plan) ||
        !dc_shape_has(&plan.shape, DC_PAIR_CENTURY)) {
        return false;
    }
    if (plan.shape.short_count == 0) { /* only bare digits have no number that may be short */
        const daycalc_day first = (daycalc_day)dc_day_of(DC_FIRST_LIKELY_YEAR, 1, 1);
        const daycalc_day last = (daycalc_day)dc_day_of(DC_LAST_LIKELY_YEAR, 12, 31);
        plan.limited = true;
        plan.first = DC_MAX(plan.first, first);
        plan.last = DC_MIN(plan.last, last);
    }
    if (plan.first > plan.last) {
        return false;
    }
    const dc_parse_call call = {batch, &reader, &plan, days};
    dc_run_on(cpu, dc_job_of(&method, &call, count, 0, true), NULL);
    return true;
}

static void poll_batch(const dc_rows *rows, const dc_reader *reader, size_t first, size_t count,
                       poll *so_far)
{
    daycalc_day days[LARGEST_BATCH];
    size_t plain = 0;
    if (rows->find_entry == NULL) {
        const dc_texts batch = dc_texts_from(*rows->texts, first);
        if (read_plain_rows(&batch, count, *reader, so_far, days)) {
            daycalc_array_to_validity(days, count, NULL, &plain);
            plain = count - plain;
        }
    }
    /* The first plain row stands for all of them. */
    size_t weight = plain;
    for (size_t i = 0; i < (plain < count ? count : 1); i++) {
        if (plain == 0 || days[i] == DAYCALC_NO_DAY) {
            poll_row(rows, reader, first + i, 1, so_far);
        } else if (weight > 0) {
            poll_row(rows, reader, first + i, weight, so_far);
            weight = 0;
        }
    }
}

static void take_poll(const dc_rows *rows, const dc_reader *reader, poll *out)
{
    *out =
        (poll){.all = {ALL_ORDERS, 0}, .year_last = {YEAR_LAST, 0}, .first_malformed = rows->count};
    size_t batch = FIRST_BATCH;
    for (size_t first = 0; first < rows->count;) {
        const size_t count = DC_MIN(rows->count - first, batch);
        poll_batch(rows, reader, first, count, out);
        first += count;
        batch *= batch < LARGEST_BATCH ? 2 : 1;
    }
}

/* The lowest of the orders that are left, if they all give the same days. */
static int32_t winner(const poll *rows, uint32_t alive)
{
    bool agree = rows->any_read && alive != 0;
    for (int32_t order = DAYCALC_ORDER_DMY; order < DAYCALC_ORDER_YMD; order++) {
        agree &= (alive & DC_BIT(order)) == 0 || (rows->differs[order] & alive) == 0;
    }
    return agree ? __builtin_ctz(alive) : DAYCALC_ORDER_UNKNOWN;
}

int32_t daycalc_private_find_order(const dc_rows *rows, const dc_reader *reader)
{
    poll found;
    take_poll(rows, reader, &found);
    return winner(&found, final_contest(&found).alive);
}

static daycalc_status give_order(daycalc_status status, int32_t found, size_t at, int32_t *order,
                                 size_t *first_failed)
{
    dc_put(order, found);
    dc_put_size(first_failed, at);
    return status;
}

daycalc_status daycalc_private_detect_order(const dc_rows *rows, int32_t first_year, int32_t *order,
                                            size_t *first_failed)
{
    if (rows == NULL || order == NULL) {
        return give_order(DAYCALC_E_ARGUMENT, 0, 0, order, first_failed);
    }
    poll found;
    take_poll(rows, &(dc_reader){NULL, dc_settings_of(DAYCALC_ORDER_UNKNOWN, first_year)}, &found);
    if (found.first_malformed < rows->count) {
        return give_order(DAYCALC_E_ARGUMENT, 0, found.first_malformed, order, first_failed);
    }
    const contest left = final_contest(&found);
    const int32_t sole = winner(&found, left.alive);
    if (left.alive == 0) {
        return give_order(DAYCALC_E_SYNTAX, 0, left.ended_at, order, first_failed);
    }
    return sole != DAYCALC_ORDER_UNKNOWN
               ? give_order(DAYCALC_OK, sole, rows->count, order, first_failed)
               : give_order(DAYCALC_E_AMBIGUOUS, 0, 0, order, first_failed);
}

daycalc_status daycalc_array_detect_order(const char *text, size_t size, const int32_t *offsets,
                                          size_t count, int32_t first_year, int32_t *order,
                                          size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, true);
    const dc_rows rows = {&column, count, NULL, NULL};
    return daycalc_private_detect_order(dc_has_offsets(&column, count) ? &rows : NULL, first_year,
                                        order, first_failed);
}
