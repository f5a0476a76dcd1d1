/* The days of a recurrence's rule alone, without those that an event adds or removes. */
#ifndef DAYCALC_RECURRENCE_WALK_H
#define DAYCALC_RECURRENCE_WALK_H

#include "recurrence/recurrence.h"

/* Writes the first `size` days of a span, and gives how many there were. */
size_t daycalc_private_list_rule(const daycalc_recurrence *rule, int64_t from, int64_t to,
                                 daycalc_day *out, size_t size);

static inline bool dc_occurs_within(const daycalc_recurrence *rule, int64_t from, int64_t to)
{
    daycalc_day day = 0;
    return daycalc_private_list_rule(rule, from, to, &day, 1) == 1;
}

/* The last day of a span, or DAYCALC_NO_DAY. */
daycalc_day daycalc_private_last_of_rule(const daycalc_recurrence *rule, int64_t from, int64_t to);

/*
 * The day of an occurrence, counted from 1. It is before the start if the rule never occurs, and
 * otherwise `last` if that comes first.
 */
int64_t daycalc_private_find_occurrence(const daycalc_recurrence *rule, int64_t number);

#endif
