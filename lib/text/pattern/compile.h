/* The reader of a pattern's text. */
#ifndef DAYCALC_TEXT_PATTERN_COMPILE_H
#define DAYCALC_TEXT_PATTERN_COMPILE_H

#include "text/cursor.h"

/* Gives NULL at a fault, which the cursor then has. */
daycalc_pattern *daycalc_private_read_pattern(dc_cursor *in);

#endif
