/* Reading a column of text in any layout. A NULL pattern, or reader, is that of ISO 8601. */
#ifndef DAYCALC_ARRAY_PARSE_H
#define DAYCALC_ARRAY_PARSE_H

#include "array/job.h"
#include "array/order.h"
#include "array/plan.h"

typedef struct {
    const dc_texts *column;
    const dc_reader *reader;
    const dc_plan *plan; /* for the kernel */
    void *days;
} dc_parse_call;

DC_DECLARE_KERNELS(parse)

static inline bool dc_is_reader(const daycalc_pattern *pattern)
{
    return pattern == NULL || dc_can_read(pattern);
}

/* Gives a pattern's reader for some rows, which it puts in `place`. */
static inline const dc_reader *dc_reader_for(const daycalc_pattern *pattern, const dc_rows *rows,
                                             dc_reader *place)
{
    if (pattern == NULL) {
        return NULL;
    }
    *place = (dc_reader){pattern, pattern->settings, false, 0};
    if (pattern->detects) {
        const dc_decision found = daycalc_private_find_order(rows, place);
        place->settings.order = found.order;
        place->unsettled = found.status != DAYCALC_OK;
        place->possible = found.possible;
    }
    return place;
}

DC_INLINE daycalc_status dc_parse_at(const dc_texts *column, size_t index, const dc_reader *reader,
                                     daycalc_day *day)
{
    dc_text text = {NULL, 0};
    const daycalc_status status = dc_text_at(column, index, &text);
    if (status != DAYCALC_OK) {
        return status;
    }
    if (reader == NULL) {
        return daycalc_parse_iso(text.bytes, text.size, day, NULL);
    }
    return dc_reads_as_missing(reader, text.bytes, text.size)
               ? DAYCALC_E_MISSING
               : dc_give_reading(daycalc_private_read_date(reader, text.bytes, text.size), day,
                                 NULL);
}

/* Reads `count` elements as an array call does. The arguments are valid. */
daycalc_status daycalc_private_read_texts(const dc_texts *column, size_t count,
                                          const dc_reader *reader, daycalc_day epoch, void *days,
                                          size_t *first_failed);

#endif
