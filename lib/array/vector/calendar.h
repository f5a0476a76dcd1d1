/*
 * The calendar in 16-bit lanes, for day numbers in the window from 0 to below 2^23 and the years
 * 0 to 22,967 that they fall in. vector/block.h brings every other day into that window.
 * Day numbers are kept modulo 2^16, which is enough to tell nearby days apart.
 */
#ifndef DAYCALC_ARRAY_VECTOR_CALENDAR_H
#define DAYCALC_ARRAY_VECTOR_CALENDAR_H

#include "array/vector/lanes.h"
#include "calendar/week.h"

enum {
    V_WINDOW_BITS = 23,
    /*
     * 2^24 / 365.2425, rounded down. Dropping a day's low 8 bits loses up to 0.70 of a year, and
     * this rounding up to 0.23 across the window, so the estimate is the year or the one before.
     */
    V_YEARS_PER_256_DAYS = 45934,
    V_HUNDREDTH = 5243, /* 2^19 / 100, rounded up: exact below 43,699 */
    V_MONTH_DAYS = 979, /* 30.6 * 2^5; (979m + 15) >> 5 is (306m + 5) / 10 for m to 11 */
    V_CYCLE_LEAP_DAYS = 97,
};

/* Bits 0 to 15 and 8 to 23 of a day number. */
typedef struct {
    vu16 low;
    vu16 high;
} v_day;

typedef struct {
    vu16 year;
    vu16 month;
    vu16 mday;
} v_date;

typedef struct {
    vu16 year;
    vu16 day; /* from 1 March in v_march_of(), from 1 in v_ordinal_of() */
} v_year_day;

DC_INLINE vu16 v_centuries(vu16 years)
{
    return v_mulhi(years, V_HUNDREDTH) >> 3;
}

DC_INLINE vu16 v_leap_days_before(vu16 march_year)
{
    const vu16 centuries = v_centuries(march_year);
    return (march_year >> 2) - centuries + (centuries >> 2);
}

/* 1 or 0. */
DC_INLINE vu16 v_is_leap(vu16 year)
{
    const vu16 whole_century = (vu16)(v_centuries(year) * 100 == year);
    return 1 - v_min(year & (3 | (whole_century & 12)), v_all(1));
}

/* March is 0. */
DC_INLINE vu16 v_days_before(vu16 march_month)
{
    return (march_month * V_MONTH_DAYS + 15) >> 5;
}

DC_INLINE vu16 v_month_length(vu16 year, vu16 month)
{
    /* Odd months are long up to July, and even ones from August. */
    return v_select((vu16)(month == 2), 28 + v_is_leap(year), 30 | (month ^ month >> 3));
}

DC_INLINE v_year_day v_march_of(v_day day)
{
    const vu16 estimate = v_mulhi(day.high, V_YEARS_PER_256_DAYS);
    const vu16 rest = day.low - estimate * 365;
    const vu16 in_estimate = rest - v_leap_days_before(estimate);
    const vu16 in_next = rest - 365 - v_leap_days_before(estimate + 1);
    /* If the day is before the next year, in_next has wrapped and is the larger. */
    return (v_year_day){estimate + 1 + v_is_negative(in_next), v_min(in_estimate, in_next)};
}

DC_INLINE v_date v_date_of(v_day day)
{
    const v_year_day march = v_march_of(day);
    const vu16 march_month = v_mulhi(march.day + DC_MONTH_SHIFT, DC_MONTH_SLOPE) - 1;
    const vu16 next_year = v_is_less(v_all(DC_JANUARY_1 - 1), march.day);
    return (v_date){march.year - next_year, march_month + 3 - (next_year & 12),
                    march.day - v_days_before(march_month) + 1};
}

DC_INLINE v_year_day v_ordinal_of(v_day day)
{
    const v_year_day march = v_march_of(day);
    const vu16 since_january = march.day - DC_JANUARY_1;
    const vu16 same_year = v_is_negative(since_january);
    return (v_year_day){march.year + 1 + same_year,
                        since_january + 1 + (same_year & (365 + v_is_leap(march.year)))};
}

/*
 * A date's day number, less 365 times its year, plus V_CYCLE_LEAP_DAYS. That comes of counting
 * from one cycle earlier, so that neither January of year 0 nor the result is negative.
 */
DC_INLINE vu16 v_days_past_365s(v_date date)
{
    const vu16 early = v_is_less(date.month, v_all(3));
    return v_leap_days_before(date.year + DC_CYCLE_YEARS + early) +
           v_days_before(date.month - 3 + (early & 12)) - (early & 365) + date.mday - 1;
}

/* The low 16 bits of a date's day number. */
DC_INLINE vu16 v_day_of(v_date date)
{
    return date.year * 365 + v_days_past_365s(date) - V_CYCLE_LEAP_DAYS;
}

/* A mask. The month and the day are below 2^15. */
DC_INLINE vu16 v_is_invalid(v_date date)
{
    return v_is_negative((date.month - 1) | (12 - date.month) | (date.mday - 1) |
                         (v_month_length(date.year, date.month) - date.mday));
}

/* Days since the latest given weekday. */
DC_INLINE vu16 v_days_since(int32_t weekday, v_day day)
{
    /* 2^12 is 1 modulo 7, so the bits above the twelfth can be added to those below. */
    const vu16 sum = (day.high >> 4) + (day.low & 0xFFF); /* < 6,144 */
    return v_remainder(sum + v_all(7 + DC_WEEKDAY_OF_0 - weekday), 7);
}

/* The Thursday of each day's ISO week. That of day 0 is day 1, so it is never negative. */
DC_INLINE v_day v_thursday_of(v_day day)
{
    const vu16 step = (DC_THURSDAY - DC_MONDAY) - v_days_since(DC_MONDAY, day);
    const vu16 carry = (vu16)((vi16)((day.low & 0xFF) + step) >> 8);
    return (v_day){day.low + step, day.high + carry};
}

#endif
