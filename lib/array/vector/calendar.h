/*
 * The calendar in 16-bit lanes, for a window of 2^22 days: the years 300 to 11,783.
 * vector/days.h brings every day into it. Days are counted from the window's start and kept
 * modulo 2^16, which is enough to tell nearby days apart.
 */
#ifndef DAYCALC_ARRAY_VECTOR_CALENDAR_H
#define DAYCALC_ARRAY_VECTOR_CALENDAR_H

#include "array/vector/lanes.h"
#include "calendar/week.h"

enum {
    V_WINDOW_BITS = 22,
    /* From here the long century is the first of four, so c centuries drop 3c / 4 leap days. */
    V_FIRST_YEAR = 300,
    V_FIRST_DAY = 109572, /* 0300-03-01, a Thursday */
    /*
     * 2^24 / 365.2425, rounded down. Dropping a day's low 8 bits loses up to 0.70 of a year, and
     * this rounding up to 0.12 across the window, so the estimate is the year or the one before.
     */
    V_YEARS_PER_256_DAYS = 45934,
    V_THREE_QUARTERS = 49152, /* of 2^16 */
    V_ONE_25TH = 2622,        /* of 2^16, rounded up: exact to 4,681 */
    V_INVERSE_OF_7 = 28087,   /* 7 times this is 1 modulo 2^16 */
    V_INVERSE_OF_25 = 23593,  /* 25 times this is 1 modulo 2^16 */
    /*
     * For day n of a March year, (n + 31) * 2142 has the month, from 1, in its high 16 bits, and
     * the part of that month gone by in its low 16. Found by search over all 366 days.
     */
    V_MONTH_SLOPE = 2142, /* 2^16 / 30.6, rounded up */
    V_MONTH_SHIFT = 31,
    V_MONTH_DAYS = 490, /* 30.6 * 2^4, rounded up: turns that part into days */
};

/* Bits 0 to 15 and 8 to 23 of a day of the window. */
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

/* In some March years, below 18,700, from the window's start or whole cycles before it. */
DC_INLINE vu16 v_leap_days_in(vu16 years)
{
    const vu16 olympiads = years >> 2;
    return olympiads - v_small_mulhi(v_small_mulhi(olympiads, V_ONE_25TH), V_THREE_QUARTERS);
}

/* 1 or 0. */
DC_INLINE vu16 v_is_leap(vu16 year)
{
    /* Multiplying by the inverse of 25 maps its multiples, and only them, to their quotients. */
    const vu16 of_25 = (vu16)(v_mullo(year, V_INVERSE_OF_25) <= 0xFFFF / 25);
    return 1 - v_min(year & (3 | (of_25 & 12)), v_all(1));
}

/* In a common year. It is 0 where there is no such month. */
DC_INLINE vu16 v_common_month_length(vu16 month)
{
    static const uint8_t lengths[16] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return v_lookup(lengths, v_min(month, v_all(15)));
}

DC_INLINE vu16 v_month_length(vu16 year, vu16 month)
{
    static const uint8_t is_february[16] = {[2] = 1};
    return v_common_month_length(month) +
           (v_lookup(is_february, v_min(month, v_all(15))) & v_is_leap(year));
}

DC_INLINE v_year_day v_march_of(v_day day)
{
    const vu16 estimate = v_small_mulhi(day.high, V_YEARS_PER_256_DAYS);
    const vu16 rest = day.low - v_mullo(estimate, 365);
    const vu16 in_estimate = rest - v_leap_days_in(estimate);
    const vu16 in_next = rest - 365 - v_leap_days_in(estimate + 1);
    /* If the day is before the next year, in_next has wrapped and is the larger. */
    return (v_year_day){estimate + (V_FIRST_YEAR + 1) + v_is_negative(in_next),
                        v_min(in_estimate, in_next)};
}

/* With March as month 1 of its own year, and days of the month from 0. */
DC_INLINE v_date v_date_in_march_year(v_year_day march)
{
    const vu16 shifted = march.day + V_MONTH_SHIFT;
    return (v_date){march.year, v_small_mulhi(shifted, V_MONTH_SLOPE),
                    v_mulhi(v_mullo(shifted, V_MONTH_SLOPE), V_MONTH_DAYS) >> 4};
}

DC_INLINE v_date v_march_date_of(v_day day)
{
    return v_date_in_march_year(v_march_of(day));
}

/* The last day, from 0, of the month of such a date. */
DC_INLINE vu16 v_last_march_mday(v_date march)
{
    static const uint8_t last[16] = {0, 30, 29, 30, 29, 30, 30, 29, 30, 29, 30, 30, 27};
    static const uint8_t is_february[16] = {[12] = 1};
    return v_lookup(last, march.month) +
           (v_lookup(is_february, march.month) & v_is_leap(march.year + 1));
}

DC_INLINE v_date v_date_of_march(v_year_day march_day)
{
    static const uint8_t months[16] = {0, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 1, 2};
    static const uint8_t next_year[16] = {[11] = 1, [12] = 1};
    const v_date march = v_date_in_march_year(march_day);
    return (v_date){march.year + v_lookup(next_year, march.month), v_lookup(months, march.month),
                    march.mday + 1};
}

DC_INLINE v_date v_date_of(v_day day)
{
    return v_date_of_march(v_march_of(day));
}

/* In a year that starts with some month, and has the number of that month's. */
DC_INLINE v_year_day v_fiscal_ordinal_of(v_day day, int32_t first_month)
{
    const v_year_day march = v_march_of(day);
    const vu16 since = march.day - (uint16_t)dc_days_before(first_month);
    const vu16 earlier = v_is_negative(since);
    return (v_year_day){march.year + v_all(first_month < 3) + earlier,
                        since + 1 + (earlier & (365 + v_is_leap(march.year)))};
}

DC_INLINE v_year_day v_ordinal_of(v_day day)
{
    return v_fiscal_ordinal_of(day, 1);
}

/* A date's day number less 365 times its year, which is 0 to 2^14: -60 to about 4,300. */
DC_INLINE vu16 v_days_past_365s(v_date date)
{
    /* How far each month's day 0, counted from 1 March, is below 32 times the month. */
    static const uint8_t shortfall[16] = {0,   92,  93,  97,  98,  100, 101,
                                          103, 104, 105, 107, 108, 110};
    /* From the year -100, a cycle before the window. That adds the 25 leap days up to year 0. */
    const vu16 years =
        date.year + (DC_CYCLE_YEARS - V_FIRST_YEAR) + v_is_less(date.month, v_all(3));
    return v_leap_days_in(years) +
           ((date.month << 5) - v_lookup(shortfall, date.month) + date.mday - 25);
}

/* The low 16 bits of a date's day of the window. */
DC_INLINE vu16 v_day_of(v_date date)
{
    return v_mullo(date.year, 365) + v_days_past_365s(date) - v_all(V_FIRST_DAY);
}

DC_INLINE v_ints v_day_number_of(v_date date)
{
    return v_multiply_add(date.year, 365, v_days_past_365s(date));
}

/* A mask. A day number is a multiple of 7 on a Wednesday, and 365 is 1 modulo 7. */
DC_INLINE vu16 v_falls_on(vu16 weekday, v_date date)
{
    const vu16 days = date.year + v_days_past_365s(date) + (70 + DAYCALC_WEDNESDAY) - weekday;
    return (vu16)(v_mullo(days, V_INVERSE_OF_7) <= 0xFFFF / 7); /* as in v_is_leap() */
}

/* Masks. The day of the month is below 2^15. A date that is doubtful is invalid or 29 February. */
DC_INLINE vu16 v_is_doubtful(v_date date)
{
    return v_is_negative((date.mday - 1) | (v_common_month_length(date.month) - date.mday));
}

DC_INLINE vu16 v_is_invalid(v_date date)
{
    return v_is_negative((date.mday - 1) | (v_month_length(date.year, date.month) - date.mday));
}

/* Days since the latest given weekday. */
DC_INLINE vu16 v_days_since(int32_t weekday, v_day day)
{
    /* 2^12 is 1 modulo 7, so the bits above the twelfth can be added to those below. */
    const vu16 sum = (day.high >> 4) + (day.low & 0xFFF); /* < 5,120 */
    return v_remainder(sum + v_all(7 + DAYCALC_THURSDAY - weekday), 7);
}

/* The step is signed and under 128 days, and does not lead to before the window. */
DC_INLINE v_day v_day_after(v_day day, vu16 step)
{
    const vu16 carry = (vu16)((vi16)((day.low & 0xFF) + step) >> 8);
    return (v_day){day.low + step, day.high + carry};
}

/* The Thursday of each day's ISO week. The window starts on one, so it is never before that. */
DC_INLINE v_day v_thursday_of(v_day day)
{
    return v_day_after(day,
                       (DAYCALC_THURSDAY - DAYCALC_MONDAY) - v_days_since(DAYCALC_MONDAY, day));
}

/* The same day of the month, unchecked, 0 to 12 months and some years later. */
DC_INLINE v_date v_months_after(v_date date, vu16 years, vu16 months)
{
    const vu16 month = date.month + months;
    const vu16 next_year = v_is_less(v_all(12), month);
    return (v_date){date.year + years - next_year, month - (next_year & 12), date.mday};
}

/* How many days back the period starts, or how many forward it ends. */
DC_INLINE vu16 v_days_to_edge(v_day day, int32_t unit, int32_t first, bool end)
{
    if (unit == DAYCALC_UNIT_WEEK) {
        return end ? 6 - v_days_since(first, day) : v_days_since(first, day);
    }
    if (unit == DAYCALC_UNIT_MONTH) {
        const v_date march = v_march_date_of(day);
        return end ? v_last_march_mday(march) - march.mday : march.mday;
    }
    const v_date date = v_date_of(day);
    const uint16_t months = unit == DAYCALC_UNIT_QUARTER ? 3 : 12;
    const vu16 elapsed = v_remainder(date.month + v_all(12 - first), months);
    v_date edge = end ? v_months_after(date, v_all(0), months - elapsed)
                      : v_months_after(date, v_all(-1), 12 - elapsed);
    edge.mday = v_all(end ? 0 : 1);
    return end ? v_day_of(edge) - day.low : day.low - v_day_of(edge);
}

#endif
