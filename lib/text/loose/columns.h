/* What a column asks of the loose parser, beside reading a text. */
#ifndef DAYCALC_TEXT_LOOSE_COLUMNS_H
#define DAYCALC_TEXT_LOOSE_COLUMNS_H

#include "text/settings.h"
#include "text/template.h"

/*
 * Sets keys[order] for DMY, MDY and YMD, to DAYCALC_NO_DAY where that order does not read the text.
 * The other keys are equal where the days are. Returns false if the text looks like a slip, such as
 * 31/04/21 or 00/04/21.
 */
bool daycalc_private_read_in_each_order(const char *text, size_t length,
                                        const dc_settings *settings, int32_t *keys);

/*
 * Frees the digits in the template of a text that the parser has read. No given name has a digit.
 */
void daycalc_private_loose_template(const char *text, size_t length, const dc_settings *settings,
                                    dc_template *form);

#endif
