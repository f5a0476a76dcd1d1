/* An ISO 8601 date inside a longer text. */
#ifndef DAYCALC_TEXT_ISO_READ_H
#define DAYCALC_TEXT_ISO_READ_H

#include "text/cursor.h"

/*
 * Takes a date in any of the forms. A fault of syntax is the cursor's, and a date that does not
 * exist is a fault of the reading. A week's W may be in lower case.
 */
dc_reading daycalc_private_take_iso(dc_cursor *in);

/* daycalc_parse_iso() without its short cut. `whole` may be NULL, or gets the reason too. */
daycalc_status daycalc_private_parse_iso(const char *text, size_t length, daycalc_day *out,
                                         size_t *error_at, dc_reading *whole);

/* Takes exactly some bytes as a date. Any fault is the cursor's, and gives the day 0. */
static inline daycalc_day dc_take_iso(dc_cursor *in, size_t bytes)
{
    daycalc_day day = 0;
    size_t fault = 0;
    const daycalc_status status =
        daycalc_parse_iso(in->text + in->at, dc_has_more(in) ? bytes : 0, &day, &fault);
    if (status != DAYCALC_OK) {
        dc_fail(in, status, in->at + fault);
    }
    dc_advance(in, bytes);
    return status == DAYCALC_OK ? day : 0;
}

#endif
