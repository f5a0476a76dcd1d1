/* What a column asks of the loose parser, beside reading a text. */
#ifndef DAYCALC_TEXT_LOOSE_COLUMNS_H
#define DAYCALC_TEXT_LOOSE_COLUMNS_H

#include "text/settings.h"
#include "text/template.h"

/*
 * Frees the digits in the template of a text that the parser has read. No given name has a digit.
 */
void daycalc_private_loose_template(const char *text, size_t length, const dc_settings *settings,
                                    dc_template *form);

#endif
