/* The loose parser, for the patterns and the columns that are built on it. */
#ifndef DAYCALC_TEXT_LOOSE_PARSE_H
#define DAYCALC_TEXT_LOOSE_PARSE_H

#include "text/names.h"

DC_INLINE bool dc_is_order(int32_t order)
{
    return dc_between(order, DAYCALC_ORDER_UNKNOWN, DAYCALC_ORDER_YMD);
}

/* daycalc_parse_loose() with valid arguments, and with more names or NULL. */
daycalc_status daycalc_private_parse_loose(const char *text, size_t length, int32_t order,
                                           int32_t first_year, const dc_vocabulary *names,
                                           daycalc_day *out, size_t *error_at);

#endif
