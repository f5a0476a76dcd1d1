/* The words of a loose date. Each step takes one and gives its value, or gives 0 and stays. */
#ifndef DAYCALC_TEXT_LOOSE_WORDS_H
#define DAYCALC_TEXT_LOOSE_WORDS_H

#include "text/loose/written.h"

int32_t daycalc_private_take_month(dc_scanner *in);
int32_t daycalc_private_take_weekday(dc_scanner *in);
/* DC_BC or DC_AD. */
int32_t daycalc_private_take_era(dc_scanner *in);

#endif
