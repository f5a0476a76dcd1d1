/**
 * @file historical.h
 * @brief The Julian calendar, the Gregorian reform, and Easter.
 *
 * A day number means the same day in every calendar, so arithmetic and weekdays work across a
 * reform. Years start on 1 January and year 0 is 1 BC, whatever a place's records did at the time.
 */
#ifndef DAYCALC_HISTORICAL_H
#define DAYCALC_HISTORICAL_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The first Gregorian day in some countries, as day numbers. */
enum daycalc_reforms {
    DAYCALC_REFORM_ROME = 578041,    /**< 1582-10-15, which followed 4 October. */
    DAYCALC_REFORM_BRITAIN = 640102, /**< 1752-09-14, which followed 2 September. */
    DAYCALC_REFORM_RUSSIA = 700519,  /**< 1918-02-14, which followed 31 January. */
    DAYCALC_REFORM_GREECE = 702360   /**< 1923-03-01, which followed 15 February. */
};

/** The two ways to fix the date of Easter. */
enum daycalc_rites {
    DAYCALC_EASTER_WESTERN = 0, /**< By the Gregorian rules. */
    DAYCALC_EASTER_ORTHODOX = 1 /**< By the Julian rules. */
};

/**
 * Convert a date in the Julian calendar to a day.
 *
 * Every fourth year is a leap year, also before the calendar was introduced.
 *
 * @param year      The year.
 * @param month     1 to 12.
 * @param mday      1 to the length of the month.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The date is outside the range of days.
 * @retval DAYCALC_E_MONTH  There is no such month.
 * @retval DAYCALC_E_DAY    The month has no such day.
 * @since 1.0
 */
daycalc_status daycalc_from_julian(int32_t year, int32_t month, int32_t mday, daycalc_day *out);

/**
 * Convert a day to its date in the Julian calendar.
 *
 * @param day         The day.
 * @param[out] year   The year.
 * @param[out] month  1 to 12.
 * @param[out] mday   1 to 31.
 * @retval DAYCALC_E_MISSING  The day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_to_julian(daycalc_day day, int32_t *year, int32_t *month, int32_t *mday);

/**
 * Convert a date to a day, in a place that changed from the Julian to the Gregorian calendar.
 *
 * A date before the reform is Julian. In Britain, 2 September 1752 is the day before 14 September.
 *
 * @param year      The year.
 * @param month     1 to 12.
 * @param mday      1 to the length of the month.
 * @param reform    The first Gregorian day, such as a `DAYCALC_REFORM_` constant.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_ARGUMENT  The reform is before 0200-03-01, so that dates would repeat.
 * @retval DAYCALC_E_RANGE     The date is outside the range of days.
 * @retval DAYCALC_E_MONTH     There is no such month.
 * @retval DAYCALC_E_DAY       The month has no such day, or the reform skipped it.
 * @since 1.0
 */
daycalc_status daycalc_from_historical(int32_t year, int32_t month, int32_t mday,
                                       daycalc_day reform, daycalc_day *out);

/**
 * Convert a day to a date, in a place that changed from the Julian to the Gregorian calendar.
 *
 * A day before the reform gets its Julian date, and any other day its Gregorian date.
 *
 * @param day         The day.
 * @param reform      The first Gregorian day, such as a `DAYCALC_REFORM_` constant.
 * @param[out] year   The year.
 * @param[out] month  1 to 12.
 * @param[out] mday   1 to 31.
 * @retval DAYCALC_E_ARGUMENT  The reform is before 0200-03-01, so that dates would repeat.
 * @since 1.0
 */
daycalc_status daycalc_to_historical(daycalc_day day, daycalc_day reform, int32_t *year,
                                     int32_t *month, int32_t *mday);

/**
 * Find Easter Sunday.
 *
 * The rite's rules are applied to any year, also to years before the church adopted them. The
 * result is a day number. For Orthodox Easter 2024, daycalc_to_ymd() gives the civil date, 5 May,
 * and daycalc_to_julian() gives the church's date, 22 April.
 *
 * @param year      The year, in the rite's own calendar.
 * @param rite      A `DAYCALC_EASTER_` constant.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_easter(int32_t year, int32_t rite, daycalc_day *out);

#ifdef __cplusplus
}
#endif

#endif
