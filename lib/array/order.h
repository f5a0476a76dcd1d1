/* Finding the one order of a loosely written column. */
#ifndef DAYCALC_ARRAY_ORDER_H
#define DAYCALC_ARRAY_ORDER_H

#include "array/texts.h"
#include "column/order.h"
#include "text/pattern/read.h"

/* Gives which of some texts a dictionary's row is, with the statuses of dc_text_at(). */
typedef daycalc_status dc_entry_finder(const void *dictionary, size_t row, size_t *entry);

typedef struct {
    const dc_texts *texts;
    size_t count;
    dc_entry_finder *find_entry; /* or NULL, where the texts are the rows */
    const void *dictionary;
} dc_rows;

/* What the rows that are not malformed say. */
dc_decision daycalc_private_find_order(const dc_rows *rows, const dc_reader *reader);

/* The two public calls for any rows, which are NULL if the call's arguments are bad. */
daycalc_status daycalc_private_detect_order(const dc_rows *rows, int32_t first_year, int32_t *order,
                                            size_t *first_failed);
daycalc_status daycalc_private_tally_order(const dc_rows *rows, const daycalc_pattern *pattern,
                                           uint64_t *tally);

#endif
