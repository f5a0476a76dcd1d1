/* Which day a loose date means. */
#ifndef DAYCALC_TEXT_LOOSE_INTERPRET_H
#define DAYCALC_TEXT_LOOSE_INTERPRET_H

#include "text/loose/written.h"

/* The offset of a fault is the scanner's. */
dc_reading daycalc_private_interpret(const dc_scanner *in, const dc_written *date, int32_t order,
                                     int32_t first_year);

#endif
