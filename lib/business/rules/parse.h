/* The reader of a calendar's text. */
#ifndef DAYCALC_BUSINESS_RULES_PARSE_H
#define DAYCALC_BUSINESS_RULES_PARSE_H

#include "text/cursor.h"

/* Gives NULL at a fault, which the cursor then has. */
daycalc_workdays *daycalc_private_read_calendar(dc_cursor *in);

#endif
