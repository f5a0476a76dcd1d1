/*
 * An iCalendar event. lines.c reads it, changes.c settles its days, and event.c makes the handle.
 */
#ifndef DAYCALC_RECURRENCE_EVENT_H
#define DAYCALC_RECURRENCE_EVENT_H

#include "recurrence/recurrence.h"

enum {
    DC_MOST_EVENT_VALUES = 20000, /* of RDATE and EXDATE together */
    DC_OFFSET_STEP = 15 * 60,     /* every zone's offset is a multiple of it */
};

typedef struct {
    dc_moment moment;
    bool adds; /* RDATE, and not EXDATE */
} dc_value;

/*
 * Each moment is a whole day, a time in the start's zone, or a time in UTC when the start is not.
 */
typedef struct {
    dc_moment start;
    bool has_rule;
    dc_rule rule;
    dc_value *values;
    size_t value_count;
    bool omits_start; /* since the series ends before it */
} dc_event;

/* Reads unfolded text. `values` must have room for all that the text can hold. */
void daycalc_private_read_lines(dc_cursor *in, dc_event *out);

/* The last day that the rule may have, if the start's zone has an offset. */
int64_t daycalc_private_until_day(const dc_event *event, int32_t offset);

/* The seconds from the start to UNTIL, if the start's zone has an offset. */
int64_t daycalc_private_seconds_to_until(const dc_event *event, int32_t offset);

/* The numbers that each of the two arrays below needs beyond one for each value. */
enum {
    DC_SPARE_CHANGES = 3
};

/*
 * Lists the days on which an event differs from its compiled rule, if the start's zone has an
 * offset. Each is written as twice the day, plus 1 if it is added. Gives how many there are. The
 * days rise, so two offsets give the same days exactly if they give the same list.
 */
size_t daycalc_private_list_changes(const dc_event *event, const daycalc_recurrence *rule,
                                    int32_t offset, int64_t *scratch, int64_t *out);

/* Gives NULL at a fault, which the cursor then has. */
daycalc_recurrence *daycalc_private_read_event(dc_cursor *in, int32_t offset);

#endif
