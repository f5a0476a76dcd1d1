/**
 * @file week.h
 * @brief Local and fiscal weeks, and the nearest weekday.
 *
 * Three numbers define a system of weeks: `first_month`, `first_weekday` and `min_days`. Each week
 * starts on `first_weekday`. Week 1 is the first week that has at least `min_days` of its days in
 * `first_month`. A year has 52 or 53 whole weeks, and takes its number from the calendar year of
 * its first month.
 *
 * ISO 8601 weeks are (1, Monday, 4). Weeks in the United States are (1, Sunday, 1), and
 * epidemiological weeks are (1, Sunday, 4). The retail year that ends on the Saturday nearest 31
 * January is (2, Sunday, 4). A year that ends on the last Saturday of September is (10, Sunday, 1).
 */
#ifndef DAYCALC_WEEK_H
#define DAYCALC_WEEK_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** How the 13 weeks of a quarter divide into three periods. */
enum daycalc_periods {
    DAYCALC_PERIODS_4_4_5 = 445, /**< Four weeks, then four, then five. */
    DAYCALC_PERIODS_4_5_4 = 454, /**< Four, five and four, as in the retail calendar. */
    DAYCALC_PERIODS_5_4_4 = 544  /**< Five, four and four. */
};

/**
 * Find a day's week, and the year that the week belongs to.
 *
 * @param day            The day.
 * @param first_month    The month that starts the year, 1 to 12.
 * @param first_weekday  The day that starts each week, 1 (Monday) to 7 (Sunday).
 * @param min_days       The fewest days that week 1 has in `first_month`, 1 to 7.
 * @param[out] year      The year.
 * @param[out] week      1 to 53.
 * @retval DAYCALC_E_ARGUMENT  `first_month`, `first_weekday` or `min_days` is outside its range.
 * @since 1.1
 */
daycalc_status daycalc_to_week(daycalc_day day, int32_t first_month, int32_t first_weekday,
                               int32_t min_days, int32_t *year, int32_t *week);

/**
 * Convert a year, a week and a weekday to a day.
 *
 * @param year           The year.
 * @param week           1 to 53.
 * @param weekday        1 (Monday) to 7 (Sunday), whichever day the week starts on.
 * @param first_month    The month that starts the year, 1 to 12.
 * @param first_weekday  The day that starts each week, 1 (Monday) to 7 (Sunday).
 * @param min_days       The fewest days that week 1 has in `first_month`, 1 to 7.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_ARGUMENT  `first_month`, `first_weekday` or `min_days` is outside its range.
 * @retval DAYCALC_E_RANGE     The date is outside the range of days.
 * @retval DAYCALC_E_WEEK      The year has no such week.
 * @retval DAYCALC_E_DAY       There is no such weekday.
 * @since 1.1
 */
daycalc_status daycalc_from_week(int32_t year, int32_t week, int32_t weekday, int32_t first_month,
                                 int32_t first_weekday, int32_t min_days, daycalc_day *out);

/**
 * Find the accounting period that a week is in.
 *
 * @param week     1 to 53.
 * @param periods  A `DAYCALC_PERIODS_` constant.
 * @return 1 to 12, or 0 if there is no such week or constant. Week 53 is in period 12.
 * @since 1.1
 */
int32_t daycalc_period_of_week(int32_t week, int32_t periods);

/**
 * Find the nearest given weekday on or after a day.
 *
 * @param day       The day.
 * @param weekday   1 (Monday) to 7 (Sunday).
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_DAY    There is no such weekday.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @since 1.1
 */
daycalc_status daycalc_weekday_on_or_after(daycalc_day day, int32_t weekday, daycalc_day *out);

/**
 * Find the nearest given weekday on or before a day.
 *
 * @param day       The day.
 * @param weekday   1 (Monday) to 7 (Sunday).
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_DAY    There is no such weekday.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @since 1.1
 */
daycalc_status daycalc_weekday_on_or_before(daycalc_day day, int32_t weekday, daycalc_day *out);

#ifdef __cplusplus
}
#endif

#endif
