/* daycalc/array.h: the order of a column. */
#include "array/order.h"

/* Counts the rows from `first` up to `end`. Gives the first that is malformed, or `end`. */
static size_t count_rows(const dc_rows *rows, const dc_reader *reader, size_t first, size_t end,
                         dc_tally *tally)
{
    size_t malformed = end;
    for (size_t row = first; row < end; row++) {
        size_t entry = row;
        dc_text text;
        daycalc_day days[DAYCALC_ORDER_YMD + 1];
        daycalc_status status =
            rows->find_entry != NULL ? rows->find_entry(rows->dictionary, row, &entry) : DAYCALC_OK;
        status = status == DAYCALC_OK ? dc_text_at(rows->texts, entry, &text) : status;
        malformed = status == DAYCALC_E_ARGUMENT ? DC_MIN(malformed, row) : malformed;
        if (status == DAYCALC_OK && !dc_reads_as_missing(reader, text.bytes, text.size)) {
            daycalc_private_count(
                tally, daycalc_private_judge(text.bytes, text.size, &reader->settings, days), 1);
        }
    }
    return malformed;
}

dc_decision daycalc_private_find_order(const dc_rows *rows, const dc_reader *reader)
{
    dc_tally tally = {0};
    count_rows(rows, reader, 0, rows->count, &tally);
    return daycalc_private_decide(&tally);
}

/* The row that rules out the last order. */
static size_t find_conflict(const dc_rows *rows, const dc_reader *reader, const dc_tally *whole)
{
    dc_tally part = {0};
    size_t row = 0;
    for (; !daycalc_private_shows_conflict(&part, whole); row++) {
        count_rows(rows, reader, row, row + 1, &part);
    }
    return row - 1;
}

daycalc_status daycalc_private_detect_order(const dc_rows *rows, int32_t first_year, int32_t *order,
                                            size_t *first_failed)
{
    const dc_reader reader = {NULL, dc_settings_of(DAYCALC_ORDER_UNKNOWN, first_year), false, 0};
    dc_decision found = {DAYCALC_E_ARGUMENT, DAYCALC_ORDER_UNKNOWN, 0};
    dc_tally tally = {0};
    size_t at = 0;
    if (rows != NULL && order != NULL) {
        at = count_rows(rows, &reader, 0, rows->count, &tally);
        found = at == rows->count ? daycalc_private_decide(&tally) : found;
    }
    at = found.status == DAYCALC_E_SYNTAX ? find_conflict(rows, &reader, &tally) : at;
    dc_put(order, found.order);
    dc_put_size(first_failed, found.status == DAYCALC_E_AMBIGUOUS ? 0 : at);
    return found.status;
}

daycalc_status daycalc_private_tally_order(const dc_rows *rows, const daycalc_pattern *pattern,
                                           uint64_t *tally)
{
    dc_tally part = {0};
    if (rows == NULL || pattern == NULL || !pattern->loose || tally == NULL ||
        count_rows(rows, &(dc_reader){pattern, pattern->settings, false, 0}, 0, rows->count,
                   &part) < rows->count) {
        return DAYCALC_E_ARGUMENT;
    }
    daycalc_private_add_tally(tally, &part);
    return DAYCALC_OK;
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

daycalc_status daycalc_array_tally_order(const daycalc_pattern *pattern, const char *text,
                                         size_t size, const int32_t *offsets, size_t count,
                                         uint64_t *tally)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, true);
    const dc_rows rows = {&column, count, NULL, NULL};
    return daycalc_private_tally_order(dc_has_offsets(&column, count) ? &rows : NULL, pattern,
                                       tally);
}
