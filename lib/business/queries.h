/* Rolling, adding and counting working days, in terms of rank and select. */
#ifndef DAYCALC_BUSINESS_QUERIES_H
#define DAYCALC_BUSINESS_QUERIES_H

#include "business/index.h"
#include "calendar/civil.h"

DC_INLINE bool dc_is_roll(int32_t roll)
{
    return dc_between(roll, DAYCALC_ROLL_NONE, DAYCALC_ROLL_REJECT);
}

DC_INLINE bool dc_is_include(int32_t include)
{
    return dc_between(include, 0, DAYCALC_INCLUDE_FROM | DAYCALC_INCLUDE_TO);
}

/* Whether the working day of a rank, which may be one beyond either end, is in a day's month. */
DC_INLINE bool dc_is_in_month(const daycalc_workdays *calendar, int64_t rank, daycalc_day day)
{
    /* The months at the ends of the range go on for over a week beyond it. */
    daycalc_day other = rank < 0 ? DAYCALC_MIN_DAY : DAYCALC_MAX_DAY;
    if (dc_between(rank, 0, (int64_t)calendar->total - 1)) {
        other = dc_day_at(dc_select(calendar, (uint32_t)rank));
    }
    const dc_date date = dc_date_of(day);
    return dc_between((int64_t)other - day + date.mday, 1, dc_days_in_month(date.year, date.month));
}

DC_INLINE daycalc_status dc_workdays_add(const daycalc_workdays *calendar, daycalc_day day,
                                         int64_t n, int32_t roll, daycalc_day *out)
{
    const dc_place place = dc_rank(calendar, dc_position_of(day));
    /* A day off has the rank of the working day after it; the one before is one less. */
    bool back = roll == DAYCALC_ROLL_PRECEDING;
    if (roll == DAYCALC_ROLL_NONE) {
        if (n == 0) {
            return dc_give_day(day, out);
        }
        back = n > 0;
    } else if (roll > DAYCALC_ROLL_PRECEDING && !place.works) {
        if (roll == DAYCALC_ROLL_REJECT) {
            return dc_fail_day(DAYCALC_E_NOT_WORKDAY, out);
        }
        const bool preceding = roll == DAYCALC_ROLL_MODIFIED_PRECEDING;
        back = dc_is_in_month(calendar, (int64_t)place.rank - preceding, day) == preceding;
    }
    const int64_t start = (int64_t)place.rank - (back & !place.works);
    if (DC_UNLIKELY(!dc_between(n, -start, calendar->total - start - 1))) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    *out = dc_day_at(dc_select(calendar, (uint32_t)(start + n)));
    return DAYCALC_OK;
}

DC_INLINE int64_t dc_workdays_count(const daycalc_workdays *calendar, daycalc_day from,
                                    daycalc_day to, int32_t include)
{
    const dc_place start = dc_rank(calendar, dc_position_of(from));
    const dc_place end = dc_rank(calendar, dc_position_of(to));
    const bool with_from = (include & DAYCALC_INCLUDE_FROM) != 0;
    const bool with_to = (include & DAYCALC_INCLUDE_TO) != 0;
    if (DC_UNLIKELY(from == to)) {
        return with_from & with_to & start.works;
    }
    /* Ranks count the earlier end and not the later, so each is put right if that is wrong. */
    const bool forward = from < to;
    return ((int64_t)end.rank + (end.works & (with_to == forward))) -
           ((int64_t)start.rank + (start.works & (with_from != forward)));
}

#endif
