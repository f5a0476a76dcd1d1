/* The two ways to build a calendar. Both give NULL if an allocation fails. */
#ifndef DAYCALC_BUSINESS_BUILD_H
#define DAYCALC_BUSINESS_BUILD_H

#include "business/index.h"

/* The weekdays that are worked, with bit 0 for Monday, and the days that are covered. */
typedef struct {
    uint32_t weekmask;
    daycalc_day first;
    daycalc_day last;
} dc_outline;

/* Starts a calendar with room for some exceptions, each of which is then added. */
daycalc_workdays *daycalc_private_new_listed(dc_outline outline, size_t room);
/* Ranks them and builds the tables. On failure it frees the calendar. */
daycalc_workdays *daycalc_private_finish_listed(daycalc_workdays *calendar);

/* In any order. Where a day is added both ways, it is a day off. */
static inline void dc_add_exception(daycalc_workdays *calendar, dc_position position, bool works)
{
    calendar->exceptions[calendar->exception_count++] = (dc_exception){position, {0, works}, 0};
}

/*
 * Builds a calendar of at most DC_MOST_TABLE_DAYS from a bitmap in which a working day is 1. The
 * first day is the lowest bit, and there is one spare bit after the last.
 */
daycalc_workdays *daycalc_private_new_tabled(dc_outline outline, const uint8_t *works);

static inline daycalc_status dc_give_calendar(daycalc_workdays *calendar, daycalc_workdays **out)
{
    *out = calendar;
    return calendar != NULL ? DAYCALC_OK : DAYCALC_E_MEMORY;
}

#endif
