/* Rolling, adding and counting working days, in terms of rank and select. */
#ifndef DAYCALC_BUSINESS_QUERIES_H
#define DAYCALC_BUSINESS_QUERIES_H

#include "business/index.h"
#include "calendar/civil.h"

static inline bool dc_is_roll(int32_t roll)
{
    return dc_between(roll, DAYCALC_ROLL_NONE, DAYCALC_ROLL_REJECT);
}

static inline bool dc_is_include(int32_t include)
{
    return dc_between(include, 0, DAYCALC_INCLUDE_FROM | DAYCALC_INCLUDE_TO);
}

/* The status of an answer before the first covered day, or after the last. */
static inline daycalc_status dc_beyond(const daycalc_workdays *calendar, bool last)
{
    const daycalc_day edge = dc_edge_of(calendar, last);
    return edge == (last ? DAYCALC_MAX_DAY : DAYCALC_MIN_DAY) ? DAYCALC_E_RANGE
                                                              : DAYCALC_E_NOT_COVERED;
}

static inline bool dc_has_rank(const daycalc_workdays *calendar, int64_t rank)
{
    return rank >= calendar->first_rank && rank < calendar->end_rank;
}

/*
 * Whether the working day of a rank next to a day's is in that day's month. If the calendar has no
 * such rank, it is whether the month goes on beyond the calendar's edge.
 */
static inline bool dc_is_in_month(const daycalc_workdays *calendar, int64_t rank, daycalc_day day)
{
    const bool after = rank >= calendar->first_rank;
    const int64_t other = DC_LIKELY(dc_has_rank(calendar, rank))
                              ? dc_day_at(dc_select(calendar, (uint32_t)rank))
                              : (int64_t)dc_edge_of(calendar, after) + (after ? 1 : -1);
    const dc_date date = dc_date_of(day);
    return dc_between(other - day + date.mday, 1, dc_days_in_month(date.year, date.month));
}

static inline daycalc_status dc_workdays_add(const daycalc_workdays *calendar, daycalc_day day,
                                             int64_t n, int32_t roll, daycalc_day *out)
{
    if (DC_UNLIKELY(!dc_covers(calendar, dc_position_of(day)))) {
        return dc_fail_day(DAYCALC_E_NOT_COVERED, out);
    }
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
    /* Beyond the range of days the weeks go on as they are, but beyond a limit nothing is known. */
    if (DC_UNLIKELY(!dc_has_rank(calendar, start)) && roll != DAYCALC_ROLL_NONE &&
        dc_beyond(calendar, !back) == DAYCALC_E_NOT_COVERED) {
        return dc_fail_day(DAYCALC_E_NOT_COVERED, out);
    }
    if (DC_UNLIKELY(!dc_between(n, calendar->first_rank - start, calendar->end_rank - start - 1))) {
        return dc_fail_day(dc_beyond(calendar, n >= calendar->first_rank - start), out);
    }
    *out = dc_day_at(dc_select(calendar, (uint32_t)(start + n)));
    return DAYCALC_OK;
}

static inline daycalc_status dc_workdays_count(const daycalc_workdays *calendar, daycalc_day from,
                                               daycalc_day to, int32_t include, int64_t *out)
{
    if (DC_UNLIKELY(!dc_covers(calendar, dc_position_of(from)) ||
                    !dc_covers(calendar, dc_position_of(to)))) {
        return DAYCALC_E_NOT_COVERED;
    }
    const dc_place start = dc_rank(calendar, dc_position_of(from));
    const dc_place end = dc_rank(calendar, dc_position_of(to));
    const bool with_from = (include & DAYCALC_INCLUDE_FROM) != 0;
    const bool with_to = (include & DAYCALC_INCLUDE_TO) != 0;
    if (DC_UNLIKELY(from == to)) {
        *out = with_from & with_to & start.works;
        return DAYCALC_OK;
    }
    /* Ranks count the earlier end and not the later, so each is put right if that is wrong. */
    const bool forward = from < to;
    *out = ((int64_t)end.rank + (end.works & (with_to == forward))) -
           ((int64_t)start.rank + (start.works & (with_from != forward)));
    return DAYCALC_OK;
}

#endif
