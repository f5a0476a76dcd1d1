/* Writing a day with a pattern, for single days and for columns. */
#ifndef DAYCALC_TEXT_PATTERN_FORMAT_H
#define DAYCALC_TEXT_PATTERN_FORMAT_H

#include "text/pattern/pattern.h"

/*
 * Gives the length of the text of the steps from `first` up to `end`, which is at most DC_MAX_NAME
 * for each, and writes what fits, without a NUL. The pattern can write. The buffer may be NULL if
 * its size is 0.
 */
size_t daycalc_private_write_steps(const dc_pattern *pattern, size_t first, size_t end,
                                   daycalc_day day, char *buffer, size_t size);

static inline size_t dc_write(const dc_pattern *pattern, daycalc_day day, char *buffer, size_t size)
{
    return daycalc_private_write_steps(pattern, 0, pattern->step_count, day, buffer, size);
}

#endif
