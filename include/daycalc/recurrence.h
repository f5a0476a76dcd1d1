/**
 * @file recurrence.h
 * @brief Recurring dates, from an event or an RRULE of iCalendar.
 *
 * Rules follow RFC 5545, with RSCALE=GREGORIAN and SKIP from RFC 7529. They give days, not times.
 * The days come in order, and none comes twice. A query does not step through the earlier days, so
 * it is fast at any distance from the start. A search always ends, even for 30 February, because
 * the calendar repeats after 400 years.
 */
#ifndef DAYCALC_RECURRENCE_H
#define DAYCALC_RECURRENCE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The days of a rule or of an event. It never changes. */
typedef struct daycalc_recurrence daycalc_recurrence;

/** A value for the offset of a zone. */
enum daycalc_offset {
    DAYCALC_OFFSET_UNKNOWN = -2147483647 - 1 /**< You have not looked the offset up. */
};

/**
 * Read the days of an iCalendar event, as a file or a calendar service gives it.
 *
 * The text is the event's lines, with or without BEGIN:VEVENT, folded or not. It must have a
 * DTSTART, and may have one RRULE and any RDATE and EXDATE. Other properties, and nested components
 * such as alarms, are passed over. The start is an occurrence even if the rule does not give it,
 * and counts toward COUNT. EXDATE is applied last, so COUNT=3 with one of its days removed gives
 * two days. If the text has no other start, a VTODO or a VJOURNAL is the event.
 *
 * A series whose UNTIL is on a day before its start, or one second before the start, has only the
 * days of RDATE, since that is how Google ends a series that never began. With
 * `DAYCALC_OFFSET_UNKNOWN`, that must hold at every offset. But an UNTIL such as 04:59:59Z, which
 * may be the last second before the start's day, needs the offset.
 *
 * DTEND and DURATION are passed over, so an event from 27 July to 14 August gives only 27 July.
 * STATUS and RECURRENCE-ID are passed over too. For a moved instance, add its RECURRENCE-ID to the
 * series as an EXDATE, and read the instance without any RRULE or RDATE that it has kept. That does
 * not work for RANGE=THISANDFUTURE, which moves all later instances too. Do not read an instance
 * that is cancelled, or that a higher SEQUENCE has replaced. Convert a RECURRENCE-ID to the start's
 * zone if it names another.
 *
 * FREQ=YEARLY;BYMONTHDAY=14 from a 14 February is every 14 February, since a birthday is written
 * so. If the start has no time, a time in UTC on a quarter of an hour is taken as a local midnight:
 * UNTIL=20260817T220000Z then includes 18 August.
 *
 * The days are those of the start's own zone. The offset is needed only for a time in UTC, such as
 * UNTIL=20260119T045959Z, when the start is not in UTC. Pass `DAYCALC_OFFSET_UNKNOWN` first: the
 * event is read if each quarter of an hour from -12 h to +14 h gives the same days, apart from
 * the loss of the start as above. The manual's page on recurring dates has the details.
 *
 * @param text           The event, at most 4 MiB.
 * @param length         Its length in bytes.
 * @param utc_offset     The seconds east of UTC of the start's zone where the series ends, such as
 *                       -18000 for New York in winter; or `DAYCALC_OFFSET_UNKNOWN`.
 * @param[out] out       The handle, for daycalc_recurrence_free(), or NULL on failure.
 * @param[out] error_at  The byte offset of the fault.
 * @retval DAYCALC_E_AMBIGUOUS  The days depend on the unknown offset, or a time is in another named
 *                              zone than the start. `error_at` is at that value.
 * @retval DAYCALC_E_SYNTAX     The text is too long, has no start, or has a second event, a second
 *                              rule, an EXRULE, or a malformed line or rule.
 * @retval DAYCALC_E_RANGE      RDATE and EXDATE have over 20,000 values, or the rule passes a
 *                              limit.
 * @retval DAYCALC_E_MONTH      A date has no such month.
 * @retval DAYCALC_E_DAY        A date has no such day.
 * @retval DAYCALC_E_ARGUMENT   `utc_offset` is 24 hours or more from UTC.
 * @retval DAYCALC_E_MEMORY     An allocation failed.
 * @since 1.2
 */
daycalc_status daycalc_recurrence_parse(const char *text, size_t length, int32_t utc_offset,
                                        daycalc_recurrence **out, size_t *error_at);

/**
 * Compile a recurrence rule.
 *
 * Use this for a rule of your own. For the rule of a calendar's event, use
 * daycalc_recurrence_parse(), which also obeys the event's times and its added and removed days.
 *
 * A rule looks like FREQ=MONTHLY;BYDAY=3WE, with or without "RRULE:", in any letter case. The start
 * is an occurrence only if it matches the rule. A time in UNTIL is dropped. A rule that never
 * occurs is no error.
 *
 * BYHOUR, BYMINUTE and BYSECOND may have one value each, as in BYHOUR=9. That does not change the
 * days.
 *
 * YEARLY;BYMONTHDAY=15 is every month's 15th. BYWEEKNO without a day takes the start's weekday.
 * With BYWEEKNO, a year runs from its week 1 to its last week, so 2024-12-30 belongs to 2025.
 * INTERVAL and BYSETPOS count in those years too.
 *
 * @param text           The rule, at most 4,096 bytes.
 * @param length         Its length in bytes.
 * @param start          DTSTART: the first day on which it can occur.
 * @param[out] out       The handle, for daycalc_recurrence_free(), or NULL on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX  The rule is too long, occurs several times a day, has an RSCALE that is
 *                           not Gregorian, or is forbidden by the RFCs.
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
 * @retval DAYCALC_E_NO_OCCURRENCE  No occurrence follows within the range of days.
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
 * @retval DAYCALC_E_NO_OCCURRENCE  There is no occurrence on or before the day.
 * @since 1.1
 */
daycalc_status daycalc_recurrence_previous(const daycalc_recurrence *recurrence, daycalc_day day,
                                           daycalc_day *out);

/**
 * List the occurrences from one day to another, both included.
 *
 * A full buffer is not an error. To get more, call again from the day after the last day that was
 * written. A span that has no occurrence, or that ends before it starts, gives a count of 0.
 *
 * @param recurrence  The recurrence.
 * @param from        The first day.
 * @param to          The last day.
 * @param[out] out    The days in order. On failure it is filled with `DAYCALC_NO_DAY`. It may be
 *                    NULL only if `size` is 0.
 * @param size        How many days `out` can hold.
 * @param[out] count  How many days were written. May be NULL.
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
