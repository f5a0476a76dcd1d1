/*
 * The kernel's route for a column with names. The kernel looks each name up and takes it out, so
 * that all rows fit one template. "Tue, 5 March 2024" is matched as "5", a NUL, and "2024".
 *
 * A month that is always as long, as in "05-Mar-2024", need not be taken out. It stays in the
 * template as bytes that may be anything, and is looked up beside the numbers, at twice the speed.
 *
 * A spelling is learnt from a row whose template is otherwise that of the column, so the reader has
 * vouched for it.
 */
#ifndef DAYCALC_COLUMN_NAMES_H
#define DAYCALC_COLUMN_NAMES_H

#include "column/scan.h"

/* Sets up the kernel for the row `sample`. Returns false if that has no names to take out. */
bool daycalc_private_set_up_names(const dc_reader *reader, const dc_texts *column, size_t sample,
                                  dc_scan *out);

/* Looks at the rows that the kernel has left, and returns whether any has a new spelling. */
bool daycalc_private_learn_names(const dc_reader *reader, const dc_batch *batch, dc_scan *scan);

#endif
