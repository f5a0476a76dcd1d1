/* Finding the one order of a loosely written column, an element at a time. */
#ifndef DAYCALC_ARRAY_ORDER_H
#define DAYCALC_ARRAY_ORDER_H

#include "array/texts.h"

/* Gives an element of some column, with the statuses of dc_text_at(). */
typedef daycalc_status dc_text_source(const void *column, size_t index, dc_text *out);

/* daycalc_array_detect_order() for any source, which is NULL if the call's arguments are bad. */
daycalc_status daycalc_private_detect_order(dc_text_source *source, const void *column,
                                            size_t count, int32_t first_year, int32_t *order,
                                            size_t *first_failed);

#endif
