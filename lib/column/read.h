/* Reading a column of text in any layout. */
#ifndef DAYCALC_COLUMN_READ_H
#define DAYCALC_COLUMN_READ_H

#include "array/job.h"
#include "column/routes.h"

/* From the numbers of a batch to its days. The job's elements are the batch's rows. */
typedef struct {
    dc_batch *batch;
    void *days;
    /* The days that are in the range, and that the output can hold. */
    daycalc_day first;
    daycalc_day last;
} dc_days_call;

DC_DECLARE_KERNELS(days_of_batch)

/* The reader for a column, in the order found for it if the pattern says so. NULL is ISO 8601. */
dc_reader daycalc_private_reader_for(const daycalc_pattern *pattern, const dc_texts *column);

static inline dc_reading dc_read_row(const dc_texts *column, size_t index, const dc_reader *reader)
{
    dc_row row = {0};
    const daycalc_status status = dc_row_at(column, index, &row);
    return status == DAYCALC_OK ? dc_read(reader, row.bytes, row.size) : dc_fault(status, 0);
}

/* Reads the rows as an array call does. The arguments are valid. */
daycalc_status daycalc_private_read_texts(const dc_texts *column, const dc_reader *reader,
                                          daycalc_day epoch, void *days, size_t *first_failed);

#endif
