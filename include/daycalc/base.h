/**
 * @file base.h
 * @brief The day number, statuses, and the rules that every function follows.
 *
 * Dates are in the Gregorian calendar, also before 1582, and year 0 is 1 BC. Months are 1 to 12,
 * and weekdays are 1 (Monday) to 7 (Sunday). Nothing rolls over: 30 February is an error, not a day
 * in March.
 *
 * A call that can fail returns a status and writes its results through pointers. It writes them on
 * failure too: a day is then `DAYCALC_NO_DAY`, a handle is NULL, a double is NaN, a text is empty,
 * and any other number is 0. So check the status before you use a number, because 0 is also a valid
 * serial or timestamp.
 *
 * If a call has several outputs, pass NULL for those that you do not need, as in
 * daycalc_to_ymd(day, &year, NULL, NULL). The outputs `error_at`, `length` and `first_failed` may
 * always be NULL. Any other NULL, or an unknown constant, is `DAYCALC_E_ARGUMENT`. Passing
 * `DAYCALC_NO_DAY` as a day or an epoch is `DAYCALC_E_MISSING`.
 *
 * If a call has several faults, it reports a bad argument first, then a missing day, and then a bad
 * year, month or day, in that order. So month 13 with day 32 is `DAYCALC_E_MONTH`.
 *
 * Text that you pass is UTF-8, given as a pointer and a length, and need not end in NUL. If the
 * text has a fault, `error_at` gets its byte offset, and otherwise 0. Text that a call writes ends
 * in NUL, and the output `length` does not count that NUL. On `DAYCALC_E_BUFFER`, `length` is the
 * length that the text would have had.
 *
 * Any function may be called from any thread, and threads can share a handle once it is set up. In
 * an optimised build a call takes at most 11 KiB of stack, so a thread with 16 KiB can make it. On
 * s390x it takes at most 12 KiB.
 *
 * Memory is allocated only to set up a handle, and by daycalc_explain(). The library never prints,
 * aborts, starts a thread, or reads the locale or the time zone. The only floating-point exception
 * that it raises is "inexact", from rounding.
 */
#ifndef DAYCALC_BASE_H
#define DAYCALC_BASE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Days since 0000-03-01. Every value but `DAYCALC_NO_DAY` is a date; 1970-01-01 is 719468. */
typedef int32_t daycalc_day;

/** `DAYCALC_OK`, or one of the `DAYCALC_E_` constants. */
typedef int32_t daycalc_status;

/** The ends of the range of days. */
enum daycalc_limits {
    DAYCALC_NO_DAY = -2147483647 - 1, /**< Missing: the one value that is no date. */
    DAYCALC_MIN_DAY = -2147483647,    /**< The first day, -5879611-08-22. */
    DAYCALC_MAX_DAY = 2147483647      /**< The last day, +5879610-09-09. */
};

/** What a call returns. */
enum daycalc_statuses {
    DAYCALC_OK = 0,               /**< Success. */
    DAYCALC_E_ARGUMENT = 1,       /**< A NULL, an unknown constant or an unusable setting. */
    DAYCALC_E_RANGE = 2,          /**< A value is outside what its type or system can hold. */
    DAYCALC_E_MONTH = 3,          /**< There is no such month. */
    DAYCALC_E_DAY = 4,            /**< There is no such day of the month, year or week. */
    DAYCALC_E_WEEK = 5,           /**< There is no such week of the year. */
    DAYCALC_E_SYNTAX = 6,         /**< The text does not have the expected form. */
    DAYCALC_E_AMBIGUOUS = 7,      /**< The text can be read as more than one day. */
    DAYCALC_E_BUFFER = 8,         /**< The result does not fit the buffer. */
    DAYCALC_E_MEMORY = 9,         /**< An allocation failed. */
    DAYCALC_E_MISSING = 10,       /**< An input was `DAYCALC_NO_DAY`. */
    DAYCALC_E_NOT_WORKDAY = 11,   /**< The day is a day off. */
    DAYCALC_E_NO_OCCURRENCE = 12, /**< A recurrence has no date where it was searched. */
    DAYCALC_E_NOT_COVERED = 13    /**< The answer needs a day outside a calendar's span. */
};

/**
 * Give the version of the library that is running.
 *
 * @return A static string such as "1.4.0".
 * @since 1.0
 */
const char *daycalc_version(void);

/**
 * Describe a status in English.
 *
 * The wording may change between releases; compare statuses, not messages.
 *
 * @param status  Any value.
 * @return A static string, never NULL.
 * @since 1.0
 */
const char *daycalc_strerror(daycalc_status status);

#ifdef __cplusplus
}
#endif

#endif
