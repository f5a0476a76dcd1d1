/**
 * @file workdays.h
 * @brief Working days: calendars with weekends and holidays.
 *
 * The cost of a query depends neither on the distance nor on how long a run of holidays is. The
 * library ships no holiday data.
 */
#ifndef DAYCALC_WORKDAYS_H
#define DAYCALC_WORKDAYS_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A working-day calendar, from daycalc_workdays_new(). It never changes. */
typedef struct daycalc_workdays daycalc_workdays;

/** Where a day off goes. A working day always stays. */
enum daycalc_rolls {
    DAYCALC_ROLL_NONE = 0,               /**< It stays. */
    DAYCALC_ROLL_FOLLOWING = 1,          /**< To the next working day. */
    DAYCALC_ROLL_PRECEDING = 2,          /**< To the previous working day. */
    DAYCALC_ROLL_MODIFIED_FOLLOWING = 3, /**< To the next; the previous if that leaves the month. */
    DAYCALC_ROLL_MODIFIED_PRECEDING = 4, /**< To the previous; the next if that leaves the month. */
    DAYCALC_ROLL_REJECT = 5              /**< Nowhere: it is `DAYCALC_E_NOT_WORKDAY`. */
};

/** Bits that name the ends of a span to count. */
enum daycalc_includes {
    DAYCALC_INCLUDE_FROM = 1, /**< Count the day `from`. */
    DAYCALC_INCLUDE_TO = 2    /**< Count the day `to`. */
};

/**
 * Build a working-day calendar.
 *
 * The lists are copied, may be unsorted or hold duplicates, and may be NULL when empty. A day
 * in both is a holiday. The calendar takes under 1 MiB, plus memory in proportion to the lists.
 *
 * @param weekmask       The weekdays that are worked, with bit 0 for Monday: 31 is Monday to
 *                       Friday.
 * @param holidays       Days that are not worked.
 * @param holiday_count  How many.
 * @param extra          Days that are worked although the mask says no.
 * @param extra_count    How many.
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
 * @return 1 for a working day; 0 for a day off, `DAYCALC_NO_DAY` or a NULL calendar.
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
 * @retval DAYCALC_E_RANGE        The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_workdays_add(const daycalc_workdays *calendar, daycalc_day day, int64_t n,
                                    int32_t roll, daycalc_day *out);

/**
 * Count working days.
 *
 * Those strictly between the two days count, and each end that `include` names, if it is
 * worked. Equal days count 1 only with both bits set.
 *
 * @param calendar  The calendar.
 * @param from      The start.
 * @param to        The end.
 * @param include   `DAYCALC_INCLUDE_` bits, or 0.
 * @param[out] out  The count, negative when `to` is earlier.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_workdays_count(const daycalc_workdays *calendar, daycalc_day from,
                                      daycalc_day to, int32_t include, int64_t *out);

#ifdef __cplusplus
}
#endif

#endif
