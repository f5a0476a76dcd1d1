/**
 * @file schedule.h
 * @brief Payment schedules: the dates from a start to an end, some months apart.
 */
#ifndef DAYCALC_SCHEDULE_H
#define DAYCALC_SCHEDULE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Where the stub goes. A stub is a period that is shorter or longer than the others. */
enum daycalc_stubs {
    DAYCALC_STUB_NONE = 0,        /**< Every period must be regular. */
    DAYCALC_STUB_SHORT_FIRST = 1, /**< The first period may be short. */
    DAYCALC_STUB_LONG_FIRST = 2,  /**< A short first period is joined to the second. */
    DAYCALC_STUB_SHORT_LAST = 3,  /**< The last period may be short. */
    DAYCALC_STUB_LONG_LAST = 4    /**< A short last period is joined to the one before it. */
};

/** Days of the month for a schedule, beside 1 to 31. */
enum daycalc_mdays {
    DAYCALC_MDAY_OF_ANCHOR = 0,       /**< The anchor's own day: from 30 April it is the 30th. */
    DAYCALC_MDAY_THIRD_WEDNESDAY = -1 /**< The third Wednesday, as for IMM dates. */
};

/**
 * List a schedule: the start, the regular dates strictly between, and the end.
 *
 * The regular dates are counted from the anchor, in steps of `months`. The anchor is `end` if the
 * stub comes first, and otherwise `start`. Each regular date is on day `mday`, or on the last day
 * of a shorter month. The anchor must itself be a regular date. If the other end is not a regular
 * date, the period beside it is the stub.
 *
 * For example, monthly from 15 January to 30 April with a short last stub, the dates between are 15
 * February, 15 March and 15 April. No date is moved off a holiday: daycalc_workdays_roll() does
 * that.
 *
 * @param start       The first date.
 * @param end         The last date, which must be after `start`.
 * @param months      The months from one regular date to the next, 1 or more.
 * @param mday        1 to 31, where 31 is the month's end, or a `DAYCALC_MDAY_` constant.
 * @param stub        A `DAYCALC_STUB_` constant.
 * @param[out] out    The dates in order. On failure it is filled with `DAYCALC_NO_DAY`. It may be
 *                    NULL only if `size` is too small: pass NULL and 0 to ask for the count.
 * @param size        How many dates `out` can hold.
 * @param[out] count  How many dates the schedule has, also on `DAYCALC_E_BUFFER`. May be NULL.
 * @retval DAYCALC_E_ARGUMENT  `end` is not after `start`, or a number is outside its range.
 * @retval DAYCALC_E_DAY       The anchor is not a regular date, or there is a stub and `stub` is
 *                             `DAYCALC_STUB_NONE`.
 * @retval DAYCALC_E_BUFFER    There are more than `size` dates.
 * @since 1.1
 */
daycalc_status daycalc_schedule(daycalc_day start, daycalc_day end, int32_t months, int32_t mday,
                                int32_t stub, daycalc_day *out, size_t size, size_t *count);

#ifdef __cplusplus
}
#endif

#endif
