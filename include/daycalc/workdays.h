/**
 * @file workdays.h
 * @brief Working days: calendars with weekends and holidays.
 *
 * A query does not step from day to day, so it is fast however far it moves, and however long a run
 * of holidays is. The library ships no holiday data.
 *
 * A calendar covers a span of days, such as the years 2020 to 2030. A query is
 * `DAYCALC_E_NOT_COVERED` if the day that it is given, the day that it first rolls to, or its
 * answer is outside that span. It is also not covered if its answer depends on a day outside the
 * span. But daycalc_workdays_contains() has no status, and gives 0 for a day that is not covered.
 */
#ifndef DAYCALC_WORKDAYS_H
#define DAYCALC_WORKDAYS_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A working-day calendar. It never changes. */
typedef struct daycalc_workdays daycalc_workdays;

/** How a day off is rolled to a working day. A working day is never rolled. */
enum daycalc_rolls {
    /** Leave the day off where it is. */
    DAYCALC_ROLL_NONE = 0,
    /** Take the next working day. */
    DAYCALC_ROLL_FOLLOWING = 1,
    /** Take the previous working day. */
    DAYCALC_ROLL_PRECEDING = 2,
    /** Take the next working day, or the previous one if the next is in another month. */
    DAYCALC_ROLL_MODIFIED_FOLLOWING = 3,
    /** Take the previous working day, or the next one if the previous is in another month. */
    DAYCALC_ROLL_MODIFIED_PRECEDING = 4,
    /** Fail with `DAYCALC_E_NOT_WORKDAY`. */
    DAYCALC_ROLL_REJECT = 5
};

/** Weekly masks. */
enum daycalc_weekmasks {
    DAYCALC_WEEKMASK_MONDAY_TO_FRIDAY = 31 /**< Saturday and Sunday are off. */
};

/** Which days a joint calendar works. */
enum daycalc_joins {
    DAYCALC_JOIN_BOTH = 1,  /**< The days that are worked in both calendars. */
    DAYCALC_JOIN_EITHER = 2 /**< The days that are worked in at least one of them. */
};

/** Bits that name the ends of a span to count. */
enum daycalc_includes {
    DAYCALC_INCLUDE_FROM = 1, /**< Count the day `from`. */
    DAYCALC_INCLUDE_TO = 2    /**< Count the day `to`. */
};

/**
 * Build a working-day calendar.
 *
 * The lists are copied, may be unsorted or hold duplicates, and may be NULL when empty. A day in
 * both lists is a holiday. The calendar takes under 1 MiB, plus memory in proportion to the lists.
 *
 * The calendar covers every day. So if your holidays end in 2030, Christmas 2031 is a working day.
 * Use daycalc_workdays_limit() to make a query about such a day an error.
 *
 * @param weekmask       The weekdays that are worked, with bit 0 for Monday, such as
 *                       `DAYCALC_WEEKMASK_MONDAY_TO_FRIDAY`.
 * @param holidays       Days that are not worked.
 * @param holiday_count  How many holidays.
 * @param extra          Days that are worked although the mask says no.
 * @param extra_count    How many extra days.
 * @param[out] out       The handle, for daycalc_workdays_free(), or NULL on failure.
 * @retval DAYCALC_E_ARGUMENT  The mask is not 1 to 127.
 * @retval DAYCALC_E_MISSING   A list holds `DAYCALC_NO_DAY`.
 * @retval DAYCALC_E_MEMORY    An allocation failed.
 * @since 1.0
 */
daycalc_status daycalc_workdays_new(int32_t weekmask, const daycalc_day *holidays,
                                    size_t holiday_count, const daycalc_day *extra,
                                    size_t extra_count, daycalc_workdays **out);

/**
 * Build a working-day calendar from rules, written one to a line.
 *
 * A line gives the years, the weekend or a date: "years 2013 to 2099", "weekend fri sat",
 * "2022-09-19" or "work 2024-02-04". Or it is a yearly rule: "dec 25", "dec 24 to jan 2",
 * "first mon of may", "mon on or after mar 19", "easter -2" or "chinese 1 1". Clauses follow a rule
 * after commas: "from 2021", "except 2012 2022", "sat to fri" and "sat sun to next". A hash starts
 * a comment.
 *
 * A spreadsheet's list may keep its header row and its other columns, and spell a date as
 * 25/12/2026 or 25 Dec 2026. Every row is a day off, so a list with a second column of dates, or
 * with a column of flags that says no, is refused. The manual's page on holidays has the grammar.
 * daycalc_explain() says why a text is refused.
 *
 * The calendar covers the years of its "years" line. A text without yearly rules may leave that
 * line out, and then covers each whole year from its first date to its last. The calendar takes at
 * most 4.5 bytes a day. The text is a stored format: what this release reads keeps its days in
 * later releases, unless those days were wrong.
 *
 * @param text           The text, at most 1 MiB.
 * @param length         Its length in bytes.
 * @param[out] out       The handle, for daycalc_workdays_free(), or NULL on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX     A word is unknown or misplaced, the years are not given, or the text
 *                              is too long or is UTF-16.
 * @retval DAYCALC_E_MONTH      There is no such month.
 * @retval DAYCALC_E_WEEK       There is no such week.
 * @retval DAYCALC_E_DAY        There is no such day, or a move can never land.
 * @retval DAYCALC_E_RANGE      A year is not 1 to 9999, a span goes backwards, a rule's calendar is
 *                              not published for the years, or a limit is passed. The limits are a
 *                              shift of 366 days, 64 weekends, 262,144 rules, and 4,194,304 for the
 *                              yearly rules times the years.
 * @retval DAYCALC_E_AMBIGUOUS  The years, a year's weekend or a weekday's move is given twice; or
 *                              the rows do not settle whether the day or the month comes first.
 * @retval DAYCALC_E_ARGUMENT   A weekend has all seven days.
 * @retval DAYCALC_E_MEMORY     An allocation failed.
 * @since 1.1
 */
daycalc_status daycalc_workdays_parse(const char *text, size_t length, daycalc_workdays **out,
                                      size_t *error_at);

/**
 * Copy a calendar, and narrow what the copy covers.
 *
 * @param calendar  The calendar.
 * @param first     The first day to cover, unless the calendar starts later.
 * @param last      The last day to cover, unless the calendar ends earlier.
 * @param[out] out  The handle, for daycalc_workdays_free(), or NULL on failure.
 * @retval DAYCALC_E_ARGUMENT  The calendar covers none of those days.
 * @retval DAYCALC_E_MEMORY    An allocation failed.
 * @since 1.1
 */
daycalc_status daycalc_workdays_limit(const daycalc_workdays *calendar, daycalc_day first,
                                      daycalc_day last, daycalc_workdays **out);

/**
 * Join two calendars into a new one.
 *
 * The new calendar covers the days that both of them cover. It is a copy, so you may free the two.
 *
 * @param calendar  One calendar.
 * @param other     The other.
 * @param join      A `DAYCALC_JOIN_` constant.
 * @param[out] out  The handle, for daycalc_workdays_free(), or NULL on failure.
 * @retval DAYCALC_E_ARGUMENT  They cover no day in common, or the result has no working weekday.
 * @retval DAYCALC_E_MEMORY    An allocation failed.
 * @since 1.1
 */
daycalc_status daycalc_workdays_join(const daycalc_workdays *calendar,
                                     const daycalc_workdays *other, int32_t join,
                                     daycalc_workdays **out);

/**
 * Give the span of days that a calendar covers.
 *
 * @param calendar    The calendar.
 * @param[out] first  The first day.
 * @param[out] last   The last day.
 * @retval DAYCALC_E_ARGUMENT  The calendar is NULL.
 * @since 1.1
 */
daycalc_status daycalc_workdays_coverage(const daycalc_workdays *calendar, daycalc_day *first,
                                         daycalc_day *last);

/**
 * Free a working-day calendar.
 *
 * @param calendar  The calendar, or NULL to do nothing.
 * @since 1.0
 */
void daycalc_workdays_free(daycalc_workdays *calendar);

/**
 * Tell whether a day is worked.
 *
 * @param calendar  The calendar.
 * @param day       The day.
 * @return 1 for a working day; 0 for a day off, a day that is not covered, `DAYCALC_NO_DAY` or a
 *         NULL calendar.
 * @since 1.0
 */
int32_t daycalc_workdays_contains(const daycalc_workdays *calendar, daycalc_day day);

/**
 * Move a day off to a working day.
 *
 * @param calendar  The calendar.
 * @param day       The day.
 * @param roll      A `DAYCALC_ROLL_` rule.
 * @param[out] out  The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_NOT_WORKDAY  It is a day off and the rule is `DAYCALC_ROLL_REJECT`.
 * @retval DAYCALC_E_NOT_COVERED  The calendar does not cover a day that this needs.
 * @retval DAYCALC_E_RANGE        The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_workdays_roll(const daycalc_workdays *calendar, daycalc_day day,
                                     int32_t roll, daycalc_day *out);

/**
 * Move by a number of working days.
 *
 * The day is rolled first and then moved, as by NumPy's busday_offset. With `DAYCALC_ROLL_NONE`
 * the result is the n-th working day after or before the day as given, as from a spreadsheet's
 * WORKDAY, and 0 gives that day. So one working day after a Saturday is Monday without a roll,
 * and Tuesday with `DAYCALC_ROLL_FOLLOWING`.
 *
 * @param calendar  The calendar.
 * @param day       The start.
 * @param n         How many working days; negative goes back.
 * @param roll      A `DAYCALC_ROLL_` rule.
 * @param[out] out  The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_NOT_WORKDAY  The start is a day off and the rule is `DAYCALC_ROLL_REJECT`.
 * @retval DAYCALC_E_NOT_COVERED  The calendar does not cover a day that this needs.
 * @retval DAYCALC_E_RANGE        The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_workdays_add(const daycalc_workdays *calendar, daycalc_day day, int64_t n,
                                    int32_t roll, daycalc_day *out);

/**
 * Count working days.
 *
 * The working days strictly between the two days always count. An end counts too if it is worked
 * and `include` names it. So Monday to Friday is 3 with no bit set, and 5 with both. If the two
 * days are equal, that day counts only with both bits set.
 *
 * @param calendar  The calendar.
 * @param from      The start.
 * @param to        The end.
 * @param include   `DAYCALC_INCLUDE_` bits, or 0.
 * @param[out] out  The count, negative when `to` is earlier.
 * @retval DAYCALC_E_MISSING      A day is `DAYCALC_NO_DAY`.
 * @retval DAYCALC_E_NOT_COVERED  The calendar does not cover both days.
 * @since 1.0
 */
daycalc_status daycalc_workdays_count(const daycalc_workdays *calendar, daycalc_day from,
                                      daycalc_day to, int32_t include, int64_t *out);

#ifdef __cplusplus
}
#endif

#endif
