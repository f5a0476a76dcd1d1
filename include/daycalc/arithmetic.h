/**
 * @file arithmetic.h
 * @brief Adding, subtracting, and finding the ends of weeks, months, quarters and years.
 *
 * Every call takes constant time and is exact. A result outside the range of days is
 * `DAYCALC_E_RANGE`. Only the final result must be in range, so daycalc_add_ymd() may go past the
 * last day by its years and come back by its days.
 */
#ifndef DAYCALC_ARITHMETIC_H
#define DAYCALC_ARITHMETIC_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What to do when the target month is too short. The examples add a month in a common year. */
enum daycalc_month_ends {
    /** Take the month's last day: 31 January becomes 28 February. */
    DAYCALC_MONTH_END_CLAMP = 0,
    /** Fail with `DAYCALC_E_DAY`. */
    DAYCALC_MONTH_END_REJECT = 1,
    /** Run on into the next month, as mktime does: 31 January becomes 3 March. */
    DAYCALC_MONTH_END_CARRY = 2,
    /** Clamp, and also move a month's last day to a last day: 28 February becomes 31 March. */
    DAYCALC_MONTH_END_KEEP = 3
};

/** The periods that a day lies in. */
enum daycalc_units {
    DAYCALC_UNIT_WEEK = 1,    /**< Seven days. */
    DAYCALC_UNIT_MONTH = 2,   /**< A calendar month. */
    DAYCALC_UNIT_QUARTER = 3, /**< Three calendar months. */
    DAYCALC_UNIT_YEAR = 4     /**< Twelve calendar months. */
};

/**
 * Add days to a day.
 *
 * @param day       The start.
 * @param days      How many; negative goes back.
 * @param[out] out  The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_add_days(daycalc_day day, int64_t days, daycalc_day *out);

/**
 * Add calendar months to a day.
 *
 * This cannot be undone: a month after 31 January is the end of February, and a month before
 * that is 28 or 29 January. So compute each date of a monthly series from its first date.
 *
 * @param day        The start.
 * @param months     How many; negative goes back.
 * @param month_end  A `DAYCALC_MONTH_END_` rule.
 * @param[out] out   The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @retval DAYCALC_E_DAY    The day does not exist and the rule is `DAYCALC_MONTH_END_REJECT`.
 * @since 1.0
 */
daycalc_status daycalc_add_months(daycalc_day day, int32_t months, int32_t month_end,
                                  daycalc_day *out);

/**
 * Add calendar years to a day.
 *
 * A year is twelve months, so `month_end` matters only at the end of February.
 *
 * @param day        The start.
 * @param years      How many; negative goes back.
 * @param month_end  A `DAYCALC_MONTH_END_` rule.
 * @param[out] out   The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @retval DAYCALC_E_DAY    The day does not exist and the rule is `DAYCALC_MONTH_END_REJECT`.
 * @since 1.0
 */
daycalc_status daycalc_add_years(daycalc_day day, int32_t years, int32_t month_end,
                                 daycalc_day *out);

/**
 * Add years, months and days to a day.
 *
 * The years and the months are added together, then `month_end` is applied, and then the days are
 * added. So 2020-02-29 plus a year and a month is 2021-03-29, where two calls would give
 * 2021-03-28.
 *
 * @param day        The start.
 * @param years      How many years, of either sign.
 * @param months     How many months, of either sign.
 * @param days       How many days, of either sign.
 * @param month_end  A `DAYCALC_MONTH_END_` rule.
 * @param[out] out   The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The result is outside the range of days.
 * @retval DAYCALC_E_DAY    The day does not exist and the rule is `DAYCALC_MONTH_END_REJECT`.
 * @since 1.0
 */
daycalc_status daycalc_add_ymd(daycalc_day day, int32_t years, int32_t months, int64_t days,
                               int32_t month_end, daycalc_day *out);

/**
 * Count the days from one day to another.
 *
 * @param from      The start.
 * @param to        The end.
 * @param[out] out  The count, negative when `to` is earlier.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_diff_days(daycalc_day from, daycalc_day to, int64_t *out);

/**
 * Count the complete months from one day to another.
 *
 * A month is complete when the start's day of the month is reached or passed, as in the until
 * method of ECMAScript Temporal. So 15 January to 15 February is 1. From 31 January to 28 February
 * is 0, although adding a month leads there. From 31 March back to 28 February is -1.
 *
 * @param from      The start.
 * @param to        The end.
 * @param[out] out  The count, negative when `to` is earlier.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_diff_months(daycalc_day from, daycalc_day to, int32_t *out);

/**
 * Count the complete years from one day to another.
 *
 * This is how an age is counted. A person born on 29 February is a year older on 1 March of a
 * common year.
 *
 * @param from      The start.
 * @param to        The end.
 * @param[out] out  The count, negative when `to` is earlier.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_diff_years(daycalc_day from, daycalc_day to, int32_t *out);

/**
 * Split the time from one day to another into years, months and days.
 *
 * If `to` is earlier, all three parts are negative or 0. Adding the parts to `from` with
 * daycalc_add_ymd() and `DAYCALC_MONTH_END_CLAMP` always gives `to`; subtracting them from `to`
 * need not give `from`.
 *
 * @param from         The start.
 * @param to           The end.
 * @param[out] years   Complete years.
 * @param[out] months  The complete months that are left, -11 to 11.
 * @param[out] days    The days that are left, -30 to 30.
 * @retval DAYCALC_E_MISSING  A day is `DAYCALC_NO_DAY`.
 * @since 1.0
 */
daycalc_status daycalc_diff_ymd(daycalc_day from, daycalc_day to, int32_t *years, int32_t *months,
                                int32_t *days);

/**
 * Find the first day of the week, month, quarter or year that holds a day.
 *
 * @param day       The day.
 * @param unit      A `DAYCALC_UNIT_` constant.
 * @param first     For a week, its first weekday, 1 to 7. Otherwise the first month of the
 *                  fiscal year, 1 to 12. Pass 1 for ISO weeks and calendar years.
 * @param[out] out  The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_ARGUMENT  The unit is unknown, or `first` is outside its range.
 * @retval DAYCALC_E_RANGE     The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_start_of(daycalc_day day, int32_t unit, int32_t first, daycalc_day *out);

/**
 * Find the last day of the week, month, quarter or year that holds a day.
 *
 * @param day       The day.
 * @param unit      A `DAYCALC_UNIT_` constant.
 * @param first     As for daycalc_start_of().
 * @param[out] out  The result, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_ARGUMENT  The unit is unknown, or `first` is outside its range.
 * @retval DAYCALC_E_RANGE     The result is outside the range of days.
 * @since 1.0
 */
daycalc_status daycalc_end_of(daycalc_day day, int32_t unit, int32_t first, daycalc_day *out);

/**
 * Find a weekday by its place in a month, such as the third Wednesday.
 *
 * @param year      The year.
 * @param month     1 to 12.
 * @param n         1 for the first, 2 for the second; -1 for the last, -2 for the one before.
 * @param weekday   1 (Monday) to 7 (Sunday).
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_ARGUMENT  `n` is 0.
 * @retval DAYCALC_E_RANGE     The result is outside the range of days.
 * @retval DAYCALC_E_MONTH     There is no such month.
 * @retval DAYCALC_E_DAY       There is no such weekday, or no n-th one, such as a fifth Monday.
 * @since 1.0
 */
daycalc_status daycalc_nth_weekday(int32_t year, int32_t month, int32_t n, int32_t weekday,
                                   daycalc_day *out);

#ifdef __cplusplus
}
#endif

#endif
