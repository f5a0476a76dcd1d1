/* Holiday rules as an argument, and the days that they cover. */
#ifndef DAYCALC_SQLITE_CALENDARS_H
#define DAYCALC_SQLITE_CALENDARS_H

#include "call.h"

/* The calendar lasts as long as any handle from handle_of(). */
bool get_calendar(sql_call *call, int32_t place, const daycalc_workdays **out);

/* Refuses the date at `place`, and says which days the calendar covers. Always gives false. */
bool refuse_uncovered(sql_call *call, int32_t place, const daycalc_workdays *calendar);

/* Refuses the date at `place` if its day is more than `margin` days outside the calendar. */
bool check_covered(sql_call *call, int32_t place, const daycalc_workdays *calendar, daycalc_day day,
                   int32_t margin);

#endif
