/* The array calls that write text. */
#ifndef DAYCALC_COLUMN_WRITE_H
#define DAYCALC_COLUMN_WRITE_H

#include "array/job.h"
#include "text/pattern/pattern.h"
#include "text/template.h"

/* The text of a pattern that is all padded numbers, for the years 0 to 9999. */
typedef struct {
    uint8_t bytes[DC_TEMPLATE_BYTES];   /* the text, with 0 for each digit of the date */
    uint8_t sources[DC_TEMPLATE_BYTES]; /* which digit of the pairs each byte has, or DC_NOWHERE */
    uint8_t length;
} dc_writing_template;

typedef struct {
    const void *days;
    const dc_pattern *pattern;       /* NULL for ISO 8601 */
    const dc_writing_template *form; /* for the kernel */
    void *text, *offsets;
    size_t size;
    size_t *written; /* so far */
} dc_format_call;

DC_DECLARE_KERNELS(format)

#endif
