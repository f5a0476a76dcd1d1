/*
 * Two references that share nothing with the library or with each other: the method's formulas,
 * written plainly in 64 bits, and a counter that turns the pages of a calendar.
 */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t year;
    int32_t month;
    int32_t mday;
} ref_date;

static inline int64_t ref_div(int64_t a, int64_t b)
{
    return a < 0 ? -((-(a + 1)) / b) - 1 : a / b;
}

static inline int64_t ref_mod(int64_t a, int64_t b)
{
    return (a % b + b) % b;
}

static inline bool ref_is_day(int64_t day)
{
    return day > INT32_MIN && day <= INT32_MAX;
}

static inline bool ref_same(ref_date a, ref_date b)
{
    return a.year == b.year && a.month == b.month && a.mday == b.mday;
}

/* The formulas. Years and months here start in March. */

static inline int64_t ref_days_before_year(int64_t y)
{
    return 365 * y + ref_div(y, 4) - ref_div(y, 100) + ref_div(y, 400);
}

static inline int32_t ref_days_before_month(int32_t m)
{
    return (306 * m + 5) / 10;
}

static inline int64_t ref_estimate_year(int64_t day)
{
    return ref_div(day * 10000, 3652425);
}

static inline int64_t ref_day(ref_date date)
{
    return ref_days_before_year(date.year - (date.month <= 2)) +
           ref_days_before_month((date.month + 9) % 12) + date.mday - 1;
}

static inline ref_date ref_date_of(int64_t day)
{
    int64_t y = ref_estimate_year(day);
    if (ref_days_before_year(y + 1) <= day) {
        y++;
    }
    const int32_t n = (int32_t)(day - ref_days_before_year(y));
    const int32_t m = (100 * n + 52) / 3060;
    return (ref_date){y + (m >= 10), (m + 2) % 12 + 1, n - ref_days_before_month(m) + 1};
}

/* 2001-01-01 was a Monday. */
static inline int32_t ref_weekday(int64_t day)
{
    return (int32_t)ref_mod(day - ref_day((ref_date){2001, 1, 1}), 7) + 1;
}

/* The counter. */

static inline bool ref_is_leap(int64_t year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static inline int32_t ref_length(int32_t month, bool leap)
{
    if (month == 2) {
        return leap ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

static inline int32_t ref_month_length(ref_date date)
{
    return ref_length(date.month, ref_is_leap(date.year));
}

static inline ref_date ref_turn_page(ref_date date, bool leap)
{
    if (date.mday < ref_length(date.month, leap)) {
        return (ref_date){date.year, date.month, date.mday + 1};
    }
    return date.month < 12 ? (ref_date){date.year, date.month + 1, 1}
                           : (ref_date){date.year + 1, 1, 1};
}

static inline ref_date ref_next(ref_date date)
{
    return ref_turn_page(date, date.month == 2 && ref_is_leap(date.year));
}

#endif
