/* The arithmetic calendars by counting: each month's length, and years added up from the first. */
#ifndef TESTS_WORLD_COUNTER_H
#define TESTS_WORLD_COUNTER_H

#include "testing.h"

static const struct {
    int32_t calendar;
    ref_date start;      /* of its year 1 */
    int32_t cycle_years; /* after which it repeats */
} counted_calendars[] = {
    {DAYCALC_CALENDAR_HEBREW, {-3760, 9, 7}, 689472},
    {DAYCALC_CALENDAR_ISLAMIC_CIVIL, {622, 7, 19}, 30},
    {DAYCALC_CALENDAR_ISLAMIC_TBLA, {622, 7, 18}, 30},
    {DAYCALC_CALENDAR_COPTIC, {284, 8, 29}, 4},
    {DAYCALC_CALENDAR_ETHIOPIC, {8, 8, 27}, 4},
    {DAYCALC_CALENDAR_INDIAN, {79, 3, 22}, 400},
};

/* Reingold and Dershowitz's form, which has the last two postponements as lengths of years. */
static inline int64_t hebrew_elapsed(int64_t year)
{
    const int64_t months = ref_div(235 * year - 234, 19);
    const int64_t days = 29 * months + ref_div(12084 + 13753 * months, 25920);
    return days + (ref_mod(3 * (days + 1), 7) < 3);
}

static inline int64_t hebrew_new_year(int64_t year)
{
    const int64_t days = hebrew_elapsed(year);
    return days +
           (hebrew_elapsed(year + 1) - days == 356 ? 2 : days - hebrew_elapsed(year - 1) == 382);
}

typedef struct {
    int32_t days;
    int32_t count;
    int32_t months[13];
    int32_t lengths[13];
} counted_year;

static inline void add_month(counted_year *year, int32_t month, int32_t length)
{
    year->months[year->count] = month;
    year->lengths[year->count++] = length;
    year->days += length;
}

static inline counted_year count_hebrew_year(int64_t number)
{
    const int64_t days = hebrew_new_year(number + 1) - hebrew_new_year(number);
    counted_year year = {0};
    for (int32_t month = 1; month <= 12; month++) {
        add_month(&year, month,
                  29 + month % 2 + (month == 2 && days % 10 == 5) - (month == 3 && days % 10 == 3));
        if (month == 5 && days > 380) {
            add_month(&year, 105, 30);
        }
    }
    return year;
}

static inline counted_year count_year(int32_t calendar, int64_t number)
{
    static const bool islamic_leap[30] = {
        [2] = 1,  [5] = 1,  [7] = 1,  [10] = 1, [13] = 1, [16] = 1,
        [18] = 1, [21] = 1, [24] = 1, [26] = 1, [29] = 1};
    if (calendar == DAYCALC_CALENDAR_HEBREW) {
        return count_hebrew_year(number);
    }
    const bool coptic =
        calendar == DAYCALC_CALENDAR_COPTIC || calendar == DAYCALC_CALENDAR_ETHIOPIC;
    counted_year year = {0};
    for (int32_t month = 1; month <= 12 + coptic; month++) {
        if (coptic) {
            add_month(&year, month, month < 13 ? 30 : 5 + (ref_mod(number, 4) == 3));
        } else if (calendar == DAYCALC_CALENDAR_INDIAN) {
            add_month(&year, month, month == 1 ? 30 + ref_is_leap(number + 78) : 30 + (month <= 6));
        } else {
            add_month(&year, month,
                      29 + (month % 2 == 1 || (month == 12 && islamic_leap[ref_mod(number, 30)])));
        }
    }
    return year;
}

static inline void check_counted_day(int32_t calendar, int64_t day, ref_date date)
{
    int32_t got[3] = {0};
    daycalc_day back = 0;
    const daycalc_status status =
        daycalc_from_calendar(calendar, (int32_t)date.year, date.month, date.mday, &back);
    EXPECT(gave_day(status, back, day) &&
               (!ref_is_day(day) ||
                (daycalc_to_calendar(back, calendar, &got[0], &got[1], &got[2]) == DAYCALC_OK &&
                 ref_same((ref_date){got[0], got[1], got[2]}, date))),
           "day %" PRId64, day);
}

/* Checks the years that hold some wide days: every day, or only the two ends of each month. */
static inline void walk_calendar(int which, int64_t from, int64_t to, bool every_day)
{
    const int32_t calendar = counted_calendars[which].calendar;
    int64_t cycle_days = count_year(calendar, 1).days;
    for (int32_t number = 2; number <= counted_calendars[which].cycle_years; number++) {
        cycle_days += count_year(calendar, number).days;
    }
    const int64_t cycles = ref_div(from - ref_day(counted_calendars[which].start), cycle_days);
    int64_t day = ref_day(counted_calendars[which].start) + cycles * cycle_days;
    for (int64_t number = 1 + cycles * counted_calendars[which].cycle_years; day <= to; number++) {
        const counted_year year = count_year(calendar, number);
        int64_t first = day;
        day += year.days;
        for (int32_t i = 0; i < year.count && day > from; first += year.lengths[i++]) {
            const int32_t length = year.lengths[i];
            EXPECT(daycalc_calendar_days_in_month(calendar, (int32_t)number, year.months[i]) ==
                       length,
                   "year %" PRId64, number);
            for (int32_t mday = 1; mday <= length; mday += every_day ? 1 : length - 1) {
                check_counted_day(calendar, first + mday - 1,
                                  (ref_date){number, year.months[i], mday});
            }
        }
    }
}

#endif
