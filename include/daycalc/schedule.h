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

/** Where a period that is not regular goes. With a first stub the anchor is the end; else the start. */
enum daycalc_stubs {
    DAYCALC_STUB_NONE = 0,        /**< There must be none. */
    DAYCALC_STUB_SHORT_FIRST = 1, /**< At the start. */
    DAYCALC_STUB_LONG_FIRST = 2,  /**< At the start, taking in any regular date next to it. */
    DAYCALC_STUB_SHORT_LAST = 3,  /**< At the end. */
    DAYCALC_STUB_LONG_LAST = 4    /**< At the end, taking in any regular date next to it. */
};

/** Days of the month for a schedule, beside 1 to 31. */
enum daycalc_mdays {
    DAYCALC_MDAY_OF_ANCHOR = 0,       /**< That of the anchor: from 30 April it is the 30th. */
    DAYCALC_MDAY_THIRD_WEDNESDAY = -1 /**< The third Wednesday, as for IMM dates. */
};

/**
 * List a schedule: the start, the regular dates strictly between, and the end.
 *
 * Regular dates lie in the months that are a multiple of `months` from the anchor's, on day
 * `mday`, or on the last day of a shorter month. The anchor must itself be a regular date. If the
 * other end is not, there is a stub. No date is moved off a holiday: daycalc_workdays_roll() does
 * that.
 *
 * @param start       The first date.
 * @param end         The last, which is later.
 * @param months      Between regular dates, 1 or more.
 * @param mday        1 to 31, where 31 is the month's end, or a `DAYCALC_MDAY_` constant.
 * @param stub        A `DAYCALC_STUB_` constant.
 * @param[out] out    The dates in order; on failure all `size` are `DAYCALC_NO_DAY`. It may be NULL
 *                    only where `size` is too small, as when asking for the count.
 * @param size        How many it holds.
 * @param[out] count  How many there are, also on `DAYCALC_E_BUFFER`, or NULL.
 * @retval DAYCALC_E_ARGUMENT  `end` is not after `start`, or a number is outside its range.
 * @retval DAYCALC_E_DAY       The anchor is no regular date, or `DAYCALC_STUB_NONE` needs a stub.
 * @retval DAYCALC_E_BUFFER    There are more than `size` dates.
 * @since 1.1
 */
daycalc_status daycalc_schedule(daycalc_day start, daycalc_day end, int32_t months, int32_t mday,
                                int32_t stub, daycalc_day *out, size_t size, size_t *count);

#ifdef __cplusplus
}
#endif

#endif
