/* The whole of a loose text: a date, and what may stand before and after it. */
#ifndef DAYCALC_TEXT_LOOSE_FRAME_H
#define DAYCALC_TEXT_LOOSE_FRAME_H

#include "text/loose/written.h"

/* Scans a text of at most DC_MAX_LOOSE bytes, and takes all of it. `names` may be NULL. */
bool daycalc_private_split(const char *text, size_t length, const dc_vocabulary *names,
                           dc_scanner *in, dc_written *out);

#endif
