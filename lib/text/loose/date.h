/* The date itself in loose text: its parts and what separates them, without their meaning. */
#ifndef DAYCALC_TEXT_LOOSE_DATE_H
#define DAYCALC_TEXT_LOOSE_DATE_H

#include "text/loose/written.h"

/* A time that is inside the date, or in one run of digits with it, is taken too. */
bool daycalc_private_take_date(dc_scanner *in, dc_written *out);

/* Takes spaces with at most one mark among them. Gives the mark, a space, or NUL for nothing. */
DC_INLINE char dc_take_separator(dc_scanner *in)
{
    const bool spaced = dc_skip_spaces(in);
    const char mark = dc_peek(in, 0);
    if (mark < ',' || mark > '/') { /* a comma, a hyphen, a dot or a slash */
        return spaced ? ' ' : '\0';
    }
    in->at++;
    dc_skip_spaces(in);
    return mark;
}

#endif
