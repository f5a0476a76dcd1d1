/* daycalc/array.h: the order of a column. */
#include "column/detect.h"

#include "array/call.h"
#include "column/order.h"
#include "text/reader/handle.h"

typedef struct {
    dc_task task;
    dc_verdicts_call call;
    size_t first_malformed;
} counting;

static void each_verdict(dc_job *job, size_t at, size_t end)
{
    const dc_verdicts_call *const call = job->call;
    dc_batch *const batch = call->batch;
    for (; at < end; at++) {
        const uint32_t readings = batch->readings[at];
        if (readings == 0) {
            continue;
        }
        const dc_date named = {batch->years[at], batch->month_days[at] >> 8,
                               batch->month_days[at] & 0xFF};
        dc_date dates[] = {named, named, named, named};
        daycalc_day days[DAYCALC_ORDER_YMD + 1];
        uint32_t orders = readings;
        uint32_t flags = 0;
        if ((readings & DC_SWAPS_MONTH) != 0) {
            dates[DAYCALC_ORDER_MDY] = (dc_date){named.year, named.mday, named.month};
            orders |= DC_MDY;
        }
        if ((readings & DC_SWAPS_YEAR) != 0) {
            dates[DAYCALC_ORDER_YMD] =
                (dc_date){dc_expand_near_year((uint32_t)named.mday, call->settings->first_year),
                          named.month, named.year % 100};
            orders |= DC_YEAR_FIRST;
        }
        for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
            const dc_date date = dates[order];
            days[order] = DAYCALC_NO_DAY;
            if ((orders & DC_BIT(order)) != 0 &&
                dc_from_ymd(date.year, date.month, date.mday, &days[order]) == DAYCALC_E_DAY) {
                flags |= dc_flags_of_lacking_day(order, date.mday);
            }
        }
        flags |= (readings & DC_IF_LIKELY) != 0 ? DC_FULL_DIGITS : 0U;
        if ((readings & DC_SIX_DIGITS) != 0 &&
            dc_is_month_and_year(named.mday, named.month, named.year % 100)) {
            flags |= DC_MAY_BE_CUT;
        }
        if ((readings & DC_IF_LIKELY) != 0 &&
            (days[DAYCALC_ORDER_YMD] == DAYCALC_NO_DAY || !dc_is_likely_year(named.year))) {
            dc_leave(batch, at);
        } else {
            daycalc_private_count(
                call->tally, (dc_verdict)(daycalc_private_verdict_of(days, call->settings) | flags),
                1);
        }
    }
}

static void take_numbers(dc_task *task, dc_batch *batch)
{
    static const dc_method method = {each_verdict, DC_KERNELS(verdicts_of_batch)};
    dc_verdicts_call *const call = &((counting *)task)->call;
    call->batch = batch;
    dc_run(dc_job_of(&method, call, batch->count, 0, false), NULL);
}

static void take_texts(dc_task *task, size_t first, size_t end)
{
    counting *const in = (counting *)task;
    for (size_t index = first; index < end; index++) {
        dc_row row = {0};
        daycalc_day days[DAYCALC_ORDER_YMD + 1];
        const daycalc_status status = dc_row_at(task->column, index, &row);
        if (status == DAYCALC_E_ARGUMENT) {
            in->first_malformed = DC_MIN(in->first_malformed, index);
        } else if (status == DAYCALC_OK &&
                   !dc_reads_as_missing(task->reader, row.bytes, row.size)) {
            daycalc_private_count(
                in->call.tally, daycalc_private_judge(row.bytes, row.size, in->call.settings, days),
                1);
        }
    }
}

/* Counts the rows from `first` up to `end`. Gives the first that is malformed, or `end`. */
static size_t count_rows(const dc_texts *column, const dc_reader *given, size_t first, size_t end,
                         dc_tally *tally)
{
    dc_reader reader = *given;
    dc_settings *const settings = &reader.settings;
    settings->first = DC_MAX(settings->first, DAYCALC_MIN_DAY + DC_RANGE_MARGIN) - DC_RANGE_MARGIN;
    settings->last = DC_MIN(settings->last, DAYCALC_MAX_DAY - DC_RANGE_MARGIN) + DC_RANGE_MARGIN;
    counting in = {
        {column, &reader, take_numbers, take_texts},
        {NULL, settings, tally, {dc_date_of(settings->first), dc_date_of(settings->last)}},
        end};
    reader.kind = DC_EACH_ORDER_READER;
    daycalc_private_route_rows(&in.task, first, end);
    return in.first_malformed;
}

/* Sets `end` as count_rows() does. It is out of line, so that its tally leaves the stack. */
static DC_NOINLINE dc_decision decide_column(const dc_texts *column, const dc_reader *reader,
                                             size_t *end)
{
    dc_tally tally = {0};
    *end = count_rows(column, reader, 0, column->count, &tally);
    return daycalc_private_decide(&tally, DAYCALC_ORDER_UNKNOWN);
}

void daycalc_private_detect_reader(const dc_texts *column, dc_reader *reader)
{
    size_t end = 0;
    daycalc_private_follow(reader, decide_column(column, reader, &end));
}

/* The row that rules out the last order. It is approached in ever smaller steps. */
static DC_NOINLINE size_t find_conflict(const dc_texts *column, const dc_reader *reader,
                                        dc_decision whole)
{
    uint32_t before = 0;
    size_t row = 0;
    for (size_t step = 4096; step > 0;) {
        dc_tally part = {0};
        count_rows(column, reader, row, DC_MIN(row + step, column->count), &part);
        const uint32_t after = before | daycalc_private_signs_of_conflict(&part, whole);
        if ((~after & DC_LEADS_AT_ODDS) == 0 || (~after & DC_SIDES_AT_ODDS) == 0) {
            step /= 64;
        } else {
            before = after;
            row += step;
        }
    }
    return row;
}

daycalc_status daycalc_private_detect_order(const dc_texts *column, int32_t first_year,
                                            int32_t *order, size_t *first_failed)
{
    const dc_reader reader = dc_reader_of(DC_LOOSE_READER, DAYCALC_ORDER_UNKNOWN, first_year);
    const dc_decision refused = {.status = DAYCALC_E_ARGUMENT, .order = DAYCALC_ORDER_UNKNOWN};
    dc_decision found = refused;
    size_t at = 0;
    if (column != NULL && order != NULL) {
        found = decide_column(column, &reader, &at);
        found = at == column->count ? found : refused;
        at = found.status == DAYCALC_E_SYNTAX ? find_conflict(column, &reader, found) : at;
    }
    dc_put(order, found.order);
    dc_put_size(first_failed, found.status == DAYCALC_E_AMBIGUOUS ? 0 : at);
    return found.status;
}

daycalc_status daycalc_private_tally_order(const dc_texts *column, const daycalc_pattern *pattern,
                                           uint64_t *tally)
{
    dc_tally part = {0};
    if (column == NULL || pattern == NULL || !dc_is_loose(pattern) || tally == NULL ||
        count_rows(column, &pattern->reader, 0, column->count, &part) < column->count) {
        return DAYCALC_E_ARGUMENT;
    }
    daycalc_private_add_tally(tally, &part);
    return DAYCALC_OK;
}

daycalc_status daycalc_array_detect_order(const char *text, size_t size, const int32_t *offsets,
                                          size_t count, int32_t first_year, int32_t *order,
                                          size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, count);
    return daycalc_private_detect_order(dc_has_offsets(&column) ? &column : NULL, first_year, order,
                                        first_failed);
}

daycalc_status daycalc_array_tally_order(const daycalc_pattern *pattern, const char *text,
                                         size_t size, const int32_t *offsets, size_t count,
                                         uint64_t *tally)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, count);
    return daycalc_private_tally_order(dc_has_offsets(&column) ? &column : NULL, pattern, tally);
}
