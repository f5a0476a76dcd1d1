/*
 * A compiled recurrence. Which days of a month a rule picks depends only on the month, the weekday
 * that it starts on, and where the nearest leap year is. So all that is worked out once, in a
 * table.
 *
 * The rule's time is then a row of numbered chunks: its days, its weeks, or the months of its
 * months or years. Any chunk is found in constant time, as a first day and a bit for each day that
 * occurs. The bits repeat after `cycle` chunks, which proves that a rule never occurs, and turns
 * COUNT into a last day without counting far.
 */
#ifndef DAYCALC_RECURRENCE_RECURRENCE_H
#define DAYCALC_RECURRENCE_RECURRENCE_H

#include "calendar/week.h"
#include "recurrence/rule.h"

enum {
    /*
     * The most days by which a month's chunk reaches beyond it: a year's week 1 can start so early.
     */
    DC_REACH = 3
};

/* Only a rule whose years reach into each other tells the last two from a plain year. */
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
    bool by_table; /* else every chunk has the bits of `weeks` for a whole week */
    bool crosses_years;
    /* What a weekly rule keeps of each set of days of a week that it could have. */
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
