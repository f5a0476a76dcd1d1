/* A date of iCalendar, perhaps with a time: 20260105, 20260105T090000 or 20260105T140000Z. */
#ifndef DAYCALC_RECURRENCE_MOMENT_H
#define DAYCALC_RECURRENCE_MOMENT_H

#include "text/clock.h"

typedef enum {
    DC_WHOLE_DAY,
    DC_LOCAL_TIME,
    DC_UTC_TIME
} dc_time_kind;

typedef struct {
    daycalc_day day;
    int32_t second; /* of the day. A leap second counts as the one before it. */
    dc_time_kind kind;
    uint32_t at;
} dc_moment;

dc_moment daycalc_private_take_moment(dc_cursor *in);

/* Takes the comma between two values of a list, and the spaces that Exchange puts after it. */
static inline bool dc_take_comma(dc_cursor *in)
{
    const bool found = dc_take_byte(in, ',');
    while (found && dc_take_byte(in, ' ')) {
    }
    return found;
}

#endif
