/**
 * @file recurrence.h
 * @brief Recurring dates, from the RRULE of iCalendar.
 *
 * A rule is that of RFC 5545 at the level of days, with RSCALE=GREGORIAN and SKIP from RFC 7529.
 * Its dates rise, and none comes twice. Finding one costs the same at any distance from the start,
 * and that there is none is proved from the calendar's 400-year cycle.
 */
#ifndef DAYCALC_RECURRENCE_H
#define DAYCALC_RECURRENCE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A rule and its start, from daycalc_recurrence_new(). It never changes. */
typedef struct daycalc_recurrence daycalc_recurrence;

/**
 * Compile a recurrence rule.
 *
 * The text is such as FREQ=MONTHLY;BYDAY=3WE, with or without "RRULE:", in any case. The start is
 * an occurrence only if it matches. A time in UNTIL is dropped. A rule that never occurs is no error.
 *
 * BYHOUR, BYMINUTE and BYSECOND may have one value each, which leaves the days alone.
 *
 * YEARLY;BYMONTHDAY=15 is every month's 15th. BYWEEKNO without a day takes the start's weekday. With
 * BYWEEKNO, a year runs from its week 1 to its last week, for INTERVAL and BYSETPOS too.
 *
 * @param text           The rule, at most 4,096 bytes.
 * @param length         Its length in bytes.
 * @param start          DTSTART: the first day on which it can occur.
 * @param[out] out       The handle, for daycalc_recurrence_free(), or NULL on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX  Several times a day, another scale, what the RFCs forbid, or too long
 *                           a text.
 * @retval DAYCALC_E_RANGE   INTERVAL is over 10,000, or COUNT over 1,000,000.
 * @retval DAYCALC_E_MONTH   UNTIL has no such month.
 * @retval DAYCALC_E_DAY     UNTIL has no such day.
 * @retval DAYCALC_E_MEMORY  The allocation failed.
 * @since 1.1
 */
daycalc_status daycalc_recurrence_new(const char *text, size_t length, daycalc_day start,
                                      daycalc_recurrence **out, size_t *error_at);

/**
 * Free a recurrence.
 *
 * @param recurrence  The recurrence, or NULL to do nothing.
 * @since 1.1
 */
void daycalc_recurrence_free(daycalc_recurrence *recurrence);

/**
 * Find the first occurrence on or after a day.
 *
 * @param recurrence  The recurrence.
 * @param day         The day.
 * @param[out] out    The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_NO_OCCURRENCE  There is none within the range of days.
 * @since 1.1
 */
daycalc_status daycalc_recurrence_next(const daycalc_recurrence *recurrence, daycalc_day day,
                                       daycalc_day *out);

/**
 * Find the last occurrence on or before a day.
 *
 * @param recurrence  The recurrence.
 * @param day         The day.
 * @param[out] out    The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_NO_OCCURRENCE  There is none.
 * @since 1.1
 */
daycalc_status daycalc_recurrence_previous(const daycalc_recurrence *recurrence, daycalc_day day,
                                           daycalc_day *out);

/**
 * List the occurrences from one day to another, both included.
 *
 * A full buffer is no error: go on from the day after the last that was written. Nor is a span with
 * no occurrence, or one that ends before it starts.
 *
 * @param recurrence  The recurrence.
 * @param from        The first day.
 * @param to          The last day.
 * @param[out] out    The days in order; on failure all `size` are `DAYCALC_NO_DAY`. It may be
 *                    NULL only if `size` is 0.
 * @param size        How many it holds.
 * @param[out] count  How many were written, or NULL.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.1
 */
daycalc_status daycalc_recurrence_list(const daycalc_recurrence *recurrence, daycalc_day from,
                                       daycalc_day to, daycalc_day *out, size_t size,
                                       size_t *count);

#ifdef __cplusplus
}
#endif

#endif
