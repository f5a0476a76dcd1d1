/*
 * A compiled recurrence. The days that a rule picks in a month depend on three things: which month
 * it is, the weekday that it starts on, and where the nearest leap year is. So the days are worked
 * out once for each such kind of month, and kept in a table.
 *
 * A query sees the rule as numbered chunks. A chunk is one day of a daily rule, one week of a
 * weekly rule, or one month of a monthly or yearly rule. A chunk holds its first day, and one bit
 * for each day, which is set if the rule occurs on that day. Any chunk is found in constant time.
 * The bits repeat after `cycle` chunks. So one cycle is enough to prove that a rule never occurs,
 * and to turn COUNT into a last day.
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

/*
 * A common year is DC_PLAIN_YEAR for most rules. If a rule can pick a day in the year before or
 * after, it also matters whether that neighbour is a leap year.
 */
typedef enum {
    DC_PLAIN_YEAR,
    DC_LEAP_YEAR,
    DC_AFTER_LEAP_YEAR,
    DC_BEFORE_LEAP_YEAR,
    DC_YEAR_KINDS
} dc_year_kind;

/*
 * A difference between an event and its rule. If `adds` is set, the event also occurs on one day,
 * which is both `first` and `last`. Otherwise it does not occur from `first` to `last`.
 */
typedef struct {
    daycalc_day first;
    daycalc_day last;
    bool adds;
} dc_change;

struct daycalc_recurrence {
    dc_frequency frequency;
    int64_t interval;
    /*
     * Where chunk 0 starts. For a daily or weekly rule this is a day. For a monthly or yearly rule
     * it is a month, counted from January of year 0.
     */
    int64_t origin;
    int64_t cycle; /* the number of chunks after which the bits repeat */
    /* The rule occurs only from `first` to `last`. If it never occurs, `last` is before `first`. */
    int64_t first;
    int64_t last;
    bool by_table;      /* if not, `months` is unused, and every week has the same days */
    bool crosses_years; /* whether a year's rule can pick a day in the year before or after */
    int32_t reach;      /* the most days by which a chunk of this rule reaches beyond its month */
    /* For each of the 128 sets of weekdays, the days that BYDAY and BYSETPOS keep. */
    uint8_t weeks[DC_WHOLE_WEEK + 1];
    /*
     * The days that the rule picks, by the kind of year, the month, and the weekday of its 1st.
     * Bit DC_REACH is the 1st. SKIP and week numbers may set bits outside the month.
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

/* How BYWEEKNO numbers weeks. In a rule with BYWEEKNO, a year runs from week 1 to its last week. */
static inline dc_week_rule dc_weeks_of(const dc_rule *rule)
{
    return (dc_week_rule){1, rule->week_start, 4};
}

/*
 * Gives a handle with room for `changes` changes, or NULL if the allocation fails. Call
 * daycalc_private_end_rule() next: until then, a query over many days may be slow.
 */
daycalc_recurrence *daycalc_private_compile_rule(dc_rule *rule, daycalc_day start, int64_t until,
                                                 size_t changes);

/*
 * Sets the last day from COUNT, which may be DC_ENDLESS. A rule that never occurs gets a last day
 * before its start.
 */
void daycalc_private_end_rule(daycalc_recurrence *rule, int32_t count);

/*
 * Sets the fields from `by_table` to `months`. The parts that a rule takes from its start, such as
 * the weekday of a plain FREQ=WEEKLY, must already be filled in.
 */
void daycalc_private_tabulate(const dc_rule *rule, daycalc_recurrence *out);

#endif
