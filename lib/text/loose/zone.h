/* The zone of a loose date, and comments on it. */
#ifndef DAYCALC_TEXT_LOOSE_ZONE_H
#define DAYCALC_TEXT_LOOSE_ZONE_H

#include "text/loose/scanner.h"

/* Takes the zone after a time, if there is one, and then sets `zoned`. */
bool daycalc_private_take_zone(dc_scanner *in, bool *zoned);

/* Whether what is ahead is plainly a zone, although no time comes before it. */
bool daycalc_private_is_plain_zone(dc_scanner *in);

/* Takes those that are there. Free text counts as one after a zone, or if it ends in "time". */
void daycalc_private_take_comments(dc_scanner *in, bool zoned);

#endif
