/* The loose parser, for the patterns and the columns that are built on it. */
#ifndef DAYCALC_TEXT_LOOSE_PARSE_H
#define DAYCALC_TEXT_LOOSE_PARSE_H

#include "text/names.h"

enum {
    DC_MAX_LOOSE = 256
};

/* A text in which characters that mean the same are one ASCII byte, without space around it. */
typedef struct {
    size_t length;
    bool had_marks; /* invisible ones */
    char text[DC_MAX_LOOSE];
    uint16_t offsets[DC_MAX_LOOSE + 1]; /* of each byte in the original */
} dc_simple;

static inline bool dc_is_order(int32_t order)
{
    return dc_between(order, DAYCALC_ORDER_UNKNOWN, DAYCALC_ORDER_YMD);
}

/* The length is at most DC_MAX_LOOSE. Invisible marks become spaces, or are left out. */
void daycalc_private_simplify(const char *text, size_t length, bool drop_marks, dc_simple *out);

/* daycalc_parse_loose() with valid arguments, and with more names, simplified, or NULL. */
daycalc_status daycalc_private_parse_loose(const char *text, size_t length, int32_t order,
                                           int32_t first_year, const dc_vocabulary *names,
                                           daycalc_day *out, size_t *error_at);

/*
 * Sets days[order] for DMY, MDY and YMD, to DAYCALC_NO_DAY where that order does not read the text.
 * Returns false if the text looks like a slip, such as 31/04/21 or 00/04/21.
 */
bool daycalc_private_read_in_each_order(const char *text, size_t length, int32_t first_year,
                                        daycalc_day *days);

#endif
