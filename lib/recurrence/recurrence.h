/*
 * A compiled recurrence. The days that a rule picks in a month depend on three things: which month
 * it is, the weekday that it starts on, and where the nearest leap year is. So the days are worked
 * out once for each such kind of month, and kept in a table.
 *
 * A query sees the rule as numbered chunks. A chunk is one day of a daily rule, one week of a
 * weekly rule, or one month of a monthly or yearly rule. Any chunk is found in constant time, as
 * its first day and a bit for each day that occurs. The bits repeat after `cycle` chunks. So one
 * cycle is enough to prove that a rule never occurs, and to turn COUNT into a last day.
 */
#ifndef DAYCALC_RECURRENCE_RECURRENCE_H
#define DAYCALC_RECURRENCE_RECURRENCE_H

#include "calendar/week.h"
#include "recurrence/rule.h"

enum {
    /*
     * The most days by which a month's chunk can reach beyond its month. A year's week 1 may start
     * 3 days before January, and SKIP may move a date to the week before that.
     */
    DC_REACH = 10
};

/* The last two kinds are used only if a rule can pick a day in the year before or after. */
typedef enum {
    DC_PLAIN_YEAR,
    DC_LEAP_YEAR,
    DC_AFTER_LEAP_YEAR,
    DC_BEFORE_LEAP_YEAR,
    DC_YEAR_KINDS
} dc_year_kind;

/* A day that an event adds to its rule, or a run of days from which it removes the rule's. */
typedef struct {
    daycalc_day first;
    daycalc_day last;
    bool adds;
} dc_change;

struct daycalc_recurrence {
    dc_frequency frequency;
    int64_t interval;
    int64_t origin; /* the first chunk's day, or its month from January of year 0 */
    int64_t cycle;
    /* The days between which it occurs. The last is before the first if it never does. */
    int64_t first;
    int64_t last;
    bool by_table; /* if not, `months` is unused, and every week has the same days */
    bool crosses_years;
    int32_t reach; /* the most days by which one of its chunks reaches beyond its month */
    /* For each of the 128 sets of days of a week, those that BYDAY and BYSETPOS keep. */
    uint8_t weeks[DC_WHOLE_WEEK + 1];
    /*
     * Bit DC_REACH is the month's first day. SKIP and week numbers may set bits outside the month.
     */
    uint64_t months[DC_YEAR_KINDS][12][7];
    size_t change_count;
    dc_change changes[]; /* in order, and all within a few days of the years 0 to 9999 */
};

static inline dc_year_kind dc_kind_of(int64_t year, bool crosses_years)
{
    if (dc_is_leap(year)) {
        return DC_LEAP_YEAR;
    }
    if (crosses_years && dc_is_leap(year - 1)) {
        return DC_AFTER_LEAP_YEAR;
    }
    return crosses_years && dc_is_leap(year + 1) ? DC_BEFORE_LEAP_YEAR : DC_PLAIN_YEAR;
}

/* How BYWEEKNO numbers weeks. With it, a rule's years are those of its weeks. */
static inline dc_week_rule dc_weeks_of(const dc_rule *rule)
{
    return (dc_week_rule){1, rule->week_start, 4};
}

/*
 * Gives a handle with room for some changes, or NULL. Until daycalc_private_end_rule() has run, a
 * query over many days may be slow.
 */
daycalc_recurrence *daycalc_private_compile_rule(dc_rule *rule, daycalc_day start, int64_t until,
                                                 size_t changes);

/*
 * Sets the last day from COUNT, which may be DC_ENDLESS. A rule that never occurs gets a last day
 * before its start.
 */
void daycalc_private_end_rule(daycalc_recurrence *rule, int32_t count);

/* Sets the fields from `by_table` to `months`, for a rule with nothing left implicit. */
void daycalc_private_tabulate(const dc_rule *rule, daycalc_recurrence *out);

#endif
