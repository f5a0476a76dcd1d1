/* Reading a column of text in any layout, with a pattern or, for NULL, as ISO 8601. */
#ifndef DAYCALC_ARRAY_PARSE_H
#define DAYCALC_ARRAY_PARSE_H

#include "array/job.h"
#include "array/texts.h"
#include "text/pattern/pattern.h"
#include "text/pattern/shape.h"

typedef struct {
    const dc_texts *column;
    const daycalc_pattern *pattern;
    const dc_reading_shape *shape; /* for the kernel */
    void *days;
} dc_parse_call;

DC_DECLARE_KERNELS(parse)

static inline bool dc_is_reader(const daycalc_pattern *pattern)
{
    return pattern == NULL || dc_can_read(pattern);
}

static inline daycalc_status dc_parse_at(const dc_texts *column, size_t index,
                                         const daycalc_pattern *pattern, daycalc_day *day)
{
    dc_text text;
    const daycalc_status status = dc_text_at(column, index, &text);
    if (status != DAYCALC_OK) {
        return status;
    }
    return pattern == NULL ? daycalc_parse_iso(text.bytes, text.size, day, NULL)
                           : daycalc_pattern_parse(pattern, text.bytes, text.size, day, NULL);
}

/* Reads `count` elements as an array call does. The arguments are valid. */
daycalc_status daycalc_private_read_texts(const dc_texts *column, size_t count,
                                          const daycalc_pattern *pattern, daycalc_day epoch,
                                          void *days, size_t *first_failed);

#endif
