/* The reader of a pattern's text. */
#ifndef DAYCALC_TEXT_PATTERN_COMPILE_H
#define DAYCALC_TEXT_PATTERN_COMPILE_H

#include "text/cursor.h"
#include "text/pattern/pattern.h"

/* `out` has no steps yet, and room for all that the text can make. A fault is the cursor's. */
void daycalc_private_compile_pattern(dc_cursor *in, dc_pattern *out);

#endif
