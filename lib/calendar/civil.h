/*
 * The method for single days: day numbers to and from Gregorian dates. docs/method.md has the
 * plain formulas, and the exhaustive suite proves these forms equal to them.
 *
 * A "wide" day is an int64_t that may lie outside the range of daycalc_day.
 */
#ifndef DAYCALC_CALENDAR_CIVIL_H
#define DAYCALC_CALENDAR_CIVIL_H

#include "calendar/floor.h"

enum {
    DC_CYCLE_YEARS = 400,
    DC_CYCLE_DAYS = 146097,  /* 400 * 365 + 97, and a whole number of weeks */
    DC_OLYMPIAD_DAYS = 1461, /* 4 * 365 + 1 */
    DC_MIN_YEAR = -5879611,  /* of DAYCALC_MIN_DAY */
    DC_MAX_YEAR = 5879610,   /* of DAYCALC_MAX_DAY */
    DC_JANUARY_1 = 306,      /* days from 1 March to 1 January */

    /* The calendar repeats each cycle, so whole cycles can be added to make a division unsigned. */
    DC_BIAS_CYCLES = 14700, /* the fewest that hold 2^31 days */
    DC_BIAS_YEARS = DC_BIAS_CYCLES * DC_CYCLE_YEARS,
};

#define DC_BIAS_DAYS ((int64_t)DC_BIAS_CYCLES * DC_CYCLE_DAYS)

typedef struct {
    int32_t year;
    int32_t month;
    int32_t mday;
} dc_date;

/* A month of any calendar. */
typedef struct {
    int64_t first_day; /* wide */
    int32_t length;    /* 0 if there is no such month */
} dc_month;

/* A day as a year that starts on 1 March, and the days since then, 0 to 365. */
typedef struct {
    int32_t year;
    uint32_t day;
} dc_march;

typedef struct {
    uint8_t month;
    uint8_t mday;
} dc_month_day;

/* By the day of a March year. One load is quicker than the three multiplies that it replaces. */
extern const dc_month_day daycalc_private_month_days[366] DC_HIDDEN;

static inline bool dc_is_year(int64_t year)
{
    return dc_between(year, DC_MIN_YEAR, DC_MAX_YEAR);
}

static inline bool dc_is_leap(int64_t year)
{
    /* A multiple of 25 is one of 100 or 400 when it is one of 4 or 16. */
    return ((uint64_t)year & (year % 25 == 0 ? 15U : 3U)) == 0;
}

/* Days from 1 March to the first of a month, 1 to 12: (306m + 5) / 10, with March as m = 0. */
static inline uint32_t dc_days_before(int32_t month)
{
    static const uint16_t days[] = {0, 306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275};
    return days[month];
}

static inline int32_t dc_month_length(int32_t month, bool leap)
{
    static const uint8_t days[] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month] + (int32_t)((month == 2) & leap);
}

static inline int32_t dc_days_in_month(int64_t year, int32_t month)
{
    return dc_month_length(month, dc_is_leap(year));
}

/* Days from 0000-03-01 to the first of a month, in a year from 1 to 2^50. */
static inline int64_t dc_first_of_month(uint64_t year, int32_t month)
{
    const uint64_t years = year - (month < 3);
    const uint64_t centuries = dc_multiply_high(years, DC_RECIPROCAL(100));
    return (int64_t)(years * DC_OLYMPIAD_DAYS / 4 - centuries + centuries / 4 +
                     dc_days_before(month));
}

/* The wide day of a date, unchecked. The year is within 300 of dc_is_year(). */
static inline int64_t dc_day_of(int32_t year, int32_t month, int32_t mday)
{
    return dc_first_of_month((uint32_t)(year + DC_BIAS_YEARS), month) + mday - 1 - DC_BIAS_DAYS;
}

/*
 * Splits a time since a 1 March into years with a leap day in every fourth. The time is four
 * times the biased days, plus 3, which puts that day at the end of its year. It is below 2^35.
 */
static inline dc_march dc_split_julian_years(uint64_t quarters)
{
    const uint64_t years = dc_multiply_high(quarters, DC_RECIPROCAL(DC_OLYMPIAD_DAYS));
    return (dc_march){(int32_t)years - DC_BIAS_YEARS,
                      (uint32_t)(quarters - years * DC_OLYMPIAD_DAYS) / 4};
}

/* The day may be wide by up to 300 years. */
static inline dc_march dc_march_of(int64_t day)
{
    const uint64_t quarters = 4 * (uint64_t)(day + DC_BIAS_DAYS) + 3;
    /* Centuries split as years do, with a long one in every four (Neri and Schneider). */
    const uint64_t centuries = dc_multiply_high(quarters, DC_RECIPROCAL(DC_CYCLE_DAYS));
    /* Putting back the leap days that they dropped leaves Julian years. */
    return dc_split_julian_years(quarters + 4 * (centuries - centuries / 4));
}

static inline dc_date dc_date_of_march(dc_march march)
{
    const dc_month_day *const entry = &daycalc_private_month_days[march.day];
    return (dc_date){march.year + (march.day >= DC_JANUARY_1), entry->month, entry->mday};
}

static inline dc_date dc_date_of(int64_t day)
{
    return dc_date_of_march(dc_march_of(day));
}

static inline bool dc_is_month_end(dc_date date)
{
    return date.mday == dc_days_in_month(date.year, date.month);
}

static inline daycalc_status dc_check_year_month(int64_t year, int32_t month)
{
    if (DC_UNLIKELY(!dc_is_year(year))) {
        return DAYCALC_E_RANGE;
    }
    return DC_LIKELY(dc_between(month, 1, 12)) ? DAYCALC_OK : DAYCALC_E_MONTH;
}

static inline daycalc_status dc_from_ymd(int64_t year, int32_t month, int32_t mday,
                                         daycalc_day *out)
{
    const daycalc_status status = dc_check_year_month(year, month);
    if (DC_UNLIKELY(status != DAYCALC_OK)) {
        return dc_fail_day(status, out);
    }
    /* Only 29 February pays for the leap test. */
    if (DC_UNLIKELY((uint32_t)mday - 1 >= (uint32_t)dc_month_length(month, false)) &&
        mday != dc_days_in_month(year, month)) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_give_day(dc_day_of((int32_t)year, month, mday), out);
}

/* Writes a date to three optional outputs, and passes the status on. */
static inline daycalc_status dc_give_date(daycalc_status status, dc_date date, int32_t *year,
                                          int32_t *month, int32_t *mday)
{
    dc_put(year, date.year);
    dc_put(month, date.month);
    dc_put(mday, date.mday);
    return status;
}

#endif
