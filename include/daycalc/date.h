/**
 * @file date.h
 * @brief Calendar, ordinal and ISO week dates.
 *
 * Every conversion is exact for every day, negative years included.
 */
#ifndef DAYCALC_DATE_H
#define DAYCALC_DATE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The weekdays, as in ISO 8601. */
enum daycalc_weekdays {
    DAYCALC_MONDAY = 1,    /**< Monday. */
    DAYCALC_TUESDAY = 2,   /**< Tuesday. */
    DAYCALC_WEDNESDAY = 3, /**< Wednesday. */
    DAYCALC_THURSDAY = 4,  /**< Thursday. */
    DAYCALC_FRIDAY = 5,    /**< Friday. */
    DAYCALC_SATURDAY = 6,  /**< Saturday. */
    DAYCALC_SUNDAY = 7     /**< Sunday. */
};

/**
 * Convert a year, month and day of the month to a day.
 *
 * @param year      The year; 0 is 1 BC.
 * @param month     1 to 12.
 * @param mday      1 to the length of the month.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The date is outside the range of days.
 * @retval DAYCALC_E_MONTH  There is no such month.
 * @retval DAYCALC_E_DAY    The month has no such day.
 * @since 1.0
 */
daycalc_status daycalc_from_ymd(int32_t year, int32_t month, int32_t mday, daycalc_day *out);

/**
 * Convert a day to its year, month and day of the month.
 *
 * @param day         The day.
 * @param[out] year   The year; 0 is 1 BC.
 * @param[out] month  1 to 12.
 * @param[out] mday   1 to 31.
 * @retval DAYCALC_E_MISSING  The day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_to_ymd(daycalc_day day, int32_t *year, int32_t *month, int32_t *mday);

/**
 * Convert a year and a day of the year to a day.
 *
 * @param year      The year.
 * @param yday      1 for 1 January, to 365 or 366.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The date is outside the range of days.
 * @retval DAYCALC_E_DAY    The year has no such day.
 * @since 1.0
 */
daycalc_status daycalc_from_ordinal(int32_t year, int32_t yday, daycalc_day *out);

/**
 * Convert a day to its year and day of the year.
 *
 * @param day        The day.
 * @param[out] year  The year.
 * @param[out] yday  1 to 366.
 * @retval DAYCALC_E_MISSING  The day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_to_ordinal(daycalc_day day, int32_t *year, int32_t *yday);

/**
 * Convert an ISO 8601 week date to a day.
 *
 * Weeks start on Monday, and week 1 is the one that holds 4 January.
 *
 * @param iso_year  The week-numbering year.
 * @param week      1 to 52 or 53.
 * @param weekday   1 (Monday) to 7 (Sunday).
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The date is outside the range of days.
 * @retval DAYCALC_E_WEEK   The year has no such week.
 * @retval DAYCALC_E_DAY    There is no such weekday.
 * @since 1.0
 */
daycalc_status daycalc_from_iso_week(int32_t iso_year, int32_t week, int32_t weekday,
                                     daycalc_day *out);

/**
 * Convert a day to its ISO 8601 week date.
 *
 * Around New Year the week-numbering year is not the calendar year: 2024-12-31 is 2025-W01-2.
 *
 * @param day            The day.
 * @param[out] iso_year  The year that holds the week's Thursday.
 * @param[out] week      1 to 53.
 * @param[out] weekday   1 (Monday) to 7 (Sunday).
 * @retval DAYCALC_E_MISSING  The day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_to_iso_week(daycalc_day day, int32_t *iso_year, int32_t *week,
                                   int32_t *weekday);

/**
 * Give the day of the week.
 *
 * @param day  The day.
 * @return 1 (Monday) to 7 (Sunday), or 0 for `DAYCALC_NO_DAY`.
 * @since 1.0
 */
int32_t daycalc_weekday(daycalc_day day);

/**
 * Tell whether a year has a 29 February.
 *
 * @param year  Any year, also one outside the range of days.
 * @return 1 or 0.
 * @since 1.0
 */
int32_t daycalc_is_leap_year(int32_t year);

/**
 * Give the length of a month.
 *
 * @param year   Any year, also one outside the range of days.
 * @param month  1 to 12.
 * @return 28 to 31, or 0 if there is no such month.
 * @since 1.0
 */
int32_t daycalc_days_in_month(int32_t year, int32_t month);

#ifdef __cplusplus
}
#endif

#endif
