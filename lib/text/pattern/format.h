/* Writing a day with a pattern, for single days and for columns. */
#ifndef DAYCALC_TEXT_PATTERN_FORMAT_H
#define DAYCALC_TEXT_PATTERN_FORMAT_H

#include "text/pattern/pattern.h"

/*
 * Gives the length of the text, which is at most DC_MAX_NAME for each step, and writes what fits,
 * without a NUL. The pattern can write, and the buffer may be NULL if its size is 0.
 */
size_t daycalc_private_write(const daycalc_pattern *pattern, daycalc_day day, char *buffer,
                             size_t size);

#endif
