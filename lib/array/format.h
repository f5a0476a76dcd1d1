/* The array calls that write text. */
#ifndef DAYCALC_ARRAY_FORMAT_H
#define DAYCALC_ARRAY_FORMAT_H

#include "array/job.h"
#include "text/pattern/shape.h"

typedef struct {
    const void *days;
    const daycalc_pattern *pattern; /* NULL for ISO 8601 */
    const dc_writing_shape *shape;  /* for the kernel */
    void *text, *offsets;
    size_t size;
    size_t *written; /* so far */
} dc_format_call;

DC_DECLARE_KERNELS(format)

#endif
