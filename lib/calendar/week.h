/* Weekdays, days of the year and numbered weeks, for single days. */
#ifndef DAYCALC_CALENDAR_WEEK_H
#define DAYCALC_CALENDAR_WEEK_H

#include "calendar/civil.h"

enum {
    DC_WEEKDAY_OF_0 = 3, /* 0000-03-01 was a Wednesday */
    DC_WHOLE_WEEK = 127, /* a bit for each weekday, with Monday lowest */
};

typedef struct {
    int32_t year;
    int32_t yday;
} dc_ordinal;

typedef struct {
    int32_t year;
    int32_t week;
} dc_year_week;

/* As in daycalc/week.h. */
typedef struct {
    int32_t first_month;
    int32_t first_weekday;
    int32_t min_days;
} dc_week_rule;

#define DC_ISO_WEEKS ((dc_week_rule){1, DAYCALC_MONDAY, 4})

static inline bool dc_is_week_rule(dc_week_rule rule)
{
    return dc_between(rule.first_month, 1, 12) &&
           dc_between(rule.first_weekday, DAYCALC_MONDAY, DAYCALC_SUNDAY) &&
           dc_between(rule.min_days, 1, 7);
}

/* Days since the latest given weekday, 0 to 6. The day may be wide by up to 300 years. */
static inline int32_t dc_days_since(int32_t weekday, int64_t day)
{
    return (int32_t)((uint64_t)(day + DC_BIAS_DAYS + DC_WEEKDAY_OF_0 - weekday) % 7);
}

static inline int32_t dc_weekday(int64_t day)
{
    return dc_days_since(DAYCALC_MONDAY, day) + 1;
}

static inline int64_t dc_on_or_before(int32_t weekday, int64_t day)
{
    return day - dc_days_since(weekday, day);
}

static inline int64_t dc_on_or_after(int32_t weekday, int64_t day)
{
    return dc_on_or_before(weekday, day + 6);
}

/* Turns a bit for each weekday, so that the lowest is for the weekday some days after Monday. */
static inline uint32_t dc_weekdays_from(uint32_t weekdays, int32_t after_monday)
{
    /* The bits above the seventh go on into the next week. */
    return (weekdays << 7 | weekdays) >> after_monday;
}

static inline int32_t dc_year_length(int64_t year)
{
    return 365 + dc_is_leap(year);
}

/* A day in a year that starts with some month, and has the number of that month's. */
static inline dc_ordinal dc_fiscal_ordinal_of(int64_t day, int32_t first_month)
{
    const dc_march march = dc_march_of(day);
    const int32_t since = (int32_t)march.day - (int32_t)dc_days_before(first_month);
    const int32_t earlier = since < 0;
    return (dc_ordinal){march.year + (first_month < 3) - earlier,
                        since + 1 + earlier * dc_year_length(march.year)};
}

static inline dc_ordinal dc_ordinal_of(int64_t day)
{
    return dc_fiscal_ordinal_of(day, 1);
}

/* A week belongs to the year of the first of its last `min_days` days: for ISO, its Thursday. */
static inline dc_year_week dc_week_of(int64_t day, dc_week_rule rule)
{
    const dc_ordinal pivot = dc_fiscal_ordinal_of(
        dc_on_or_before(rule.first_weekday, day) + 7 - rule.min_days, rule.first_month);
    return (dc_year_week){pivot.year, (pivot.yday + 6) / 7};
}

static inline dc_year_week dc_iso_week_of(daycalc_day day)
{
    return dc_week_of(day, DC_ISO_WEEKS);
}

/* The wide day on which week 1 starts. */
static inline int64_t dc_first_week(int32_t year, dc_week_rule rule)
{
    return dc_on_or_after(rule.first_weekday,
                          dc_day_of(year, rule.first_month, 1) - 7 + rule.min_days);
}

static inline daycalc_status dc_from_ordinal(int64_t year, int32_t yday, daycalc_day *out)
{
    if (!dc_is_year(year)) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    if (!dc_between(yday, 1, dc_year_length(year))) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_give_day(dc_day_of((int32_t)year, 1, yday), out);
}

static inline daycalc_status dc_from_week(int64_t year, int32_t week, int32_t weekday,
                                          dc_week_rule rule, daycalc_day *out)
{
    /* The first days can be in a fiscal year that began before the first calendar year. */
    if (!dc_is_year(year) && (rule.first_month == 1 || year != DC_MIN_YEAR - 1)) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    const int64_t start = dc_first_week((int32_t)year, rule) + 7 * ((int64_t)week - 1);
    if (week < 1 || (week > 52 && start >= dc_first_week((int32_t)year + 1, rule))) {
        return dc_fail_day(DAYCALC_E_WEEK, out);
    }
    if (!dc_between(weekday, DAYCALC_MONDAY, DAYCALC_SUNDAY)) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    return dc_give_day(start + (weekday + 7 - rule.first_weekday) % 7, out);
}

static inline daycalc_status dc_from_iso_week(int64_t year, int32_t week, int32_t weekday,
                                              daycalc_day *out)
{
    return dc_from_week(year, week, weekday, DC_ISO_WEEKS, out);
}

#endif
