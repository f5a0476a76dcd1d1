/**
 * @file base.h
 * @brief The day number, statuses, and the rules that every function follows.
 *
 * Dates are in the proleptic Gregorian calendar, where year 0 is 1 BC. Months are 1 to 12, and
 * weekdays 1 (Monday) to 7 (Sunday). Nothing is normalised: 30 February is an error.
 *
 * A call that can fail returns a status and writes through pointers. On failure a day output
 * gets `DAYCALC_NO_DAY`, a handle NULL, a double NaN, a text buffer the empty string and any
 * other number 0. Check the status before using such a number: as a serial or a timestamp, 0 is
 * the epoch.
 *
 * Where a call has several outputs, any may be NULL. So may `error_at`, `length` and
 * `first_failed`. Any other NULL, or an unknown constant, is `DAYCALC_E_ARGUMENT`. A day or an
 * epoch that is `DAYCALC_NO_DAY` is `DAYCALC_E_MISSING`. Where a call has several faults, a bad
 * argument is reported first, then a missing day, then the fields of a date from the year down.
 *
 * Text is UTF-8, passed as pointer and length, and need not end in NUL. `error_at` gets the byte
 * offset of a fault in the text, and otherwise 0. Written text ends in NUL; `length` excludes
 * it, and on `DAYCALC_E_BUFFER` is the length needed.
 *
 * Any function may be called from any thread, and a handle that is set up can be shared. Only the
 * set-up of a handle and daycalc_explain() allocate. The library never prints, aborts, starts a
 * thread, or reads the locale or the time zone. It raises no floating-point exception but that of
 * rounding.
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
    DAYCALC_E_NO_OCCURRENCE = 12, /**< A recurrence has no such date. */
    DAYCALC_E_NOT_COVERED = 13    /**< A calendar does not know a day that the answer needs. */
};

/**
 * Give the version of the library that is running.
 *
 * @return A static string such as "1.2.0".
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
