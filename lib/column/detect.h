/*
 * Finding the one order of a loosely written column: its rows are judged, counted and decided on.
 */
#ifndef DAYCALC_COLUMN_DETECT_H
#define DAYCALC_COLUMN_DETECT_H

#include "array/job.h"
#include "column/routes.h"
#include "column/tally.h"

/* From the numbers of a batch to its verdicts. The job's elements are the batch's rows. */
typedef struct {
    dc_batch *batch;
    const dc_settings *settings;
    dc_tally *tally;
    dc_date ends[2]; /* of the range */
} dc_verdicts_call;

DC_DECLARE_KERNELS(verdicts_of_batch)

/* Sets a loose reader to the order of the rows that are not malformed. */
void daycalc_private_detect_reader(const dc_texts *column, dc_reader *reader);

/* The two public calls for any column, which is NULL if the call's arguments are bad. */
daycalc_status daycalc_private_detect_order(const dc_texts *column, int32_t first_year,
                                            int32_t *order, size_t *first_failed);
daycalc_status daycalc_private_tally_order(const dc_texts *column, const daycalc_pattern *pattern,
                                           uint64_t *tally);

#endif
