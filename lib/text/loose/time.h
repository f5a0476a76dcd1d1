/* The time of day beside a loose date. It is checked, so that no half date passes as one. */
#ifndef DAYCALC_TEXT_LOOSE_TIME_H
#define DAYCALC_TEXT_LOOSE_TIME_H

#include "text/loose/scanner.h"

/*
 * A time with colons, or with a word such as PM, is one anywhere. These spellings could be
 * something else, so they count only where the caller allows them.
 */
enum {
    DC_TIME_DOTS = 1,         /* 14.07, and 14.07.09 with a fraction or PM */
    DC_TIME_DOTS_ALONE = 2,   /* 14.07.09 */
    DC_TIME_HYPHENS = 4,      /* 14-07-09 */
    DC_TIME_SIX_DIGITS = 8,   /* 140709, or nine with milliseconds */
    DC_TIME_FOUR_DIGITS = 16, /* 1407 */
    DC_TIME_HOUR = 32,        /* 14 */
    DC_TIME_NEEDS_SECONDS = 64,
};

bool daycalc_private_take_time(dc_scanner *in, uint32_t allowed);

#endif
