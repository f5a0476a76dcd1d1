/* A year whose months have 29 or 30 days in any pattern, perhaps with a leap month. */
#ifndef DAYCALC_WORLD_LUNAR_H
#define DAYCALC_WORLD_LUNAR_H

#include "world/families.h"

typedef struct {
    int64_t first;
    uint32_t long_months; /* a bit for each month of 30 days, by its place in the year from 0 */
    uint32_t leap;        /* the month that a leap month follows, or 0 */
} dc_lunar_year;

/* Days in the months before a place, 0 to 13. */
static inline uint32_t dc_lunar_days_before(dc_lunar_year year, uint32_t place)
{
    /* The multiply and the mask give each bit a hex digit, and the next multiply sums those. */
    const uint64_t bits = year.long_months & ((1U << place) - 1);
    const uint64_t ones = UINT64_C(0x1111111111111111);
    return 29 * place + (uint32_t)((bits * UINT64_C(0x200040008001) & ones) * ones >> 60);
}

/* The day after the year. */
static inline int64_t dc_lunar_end(dc_lunar_year year)
{
    return year.first + dc_lunar_days_before(year, year.leap != 0 ? 13 : 12);
}

/* The day is in the year, which has that number. */
static inline dc_world_date dc_lunar_date(dc_lunar_year year, int64_t number, daycalc_day day)
{
    const uint32_t days = (uint32_t)(day - year.first);
    /* No month has over 30 days, so this is the place or the one before. */
    const uint32_t guess = days / 30;
    const uint32_t rest = days - dc_lunar_days_before(year, guess);
    const uint32_t length = 29 + (year.long_months >> guess & 1);
    const uint32_t past = rest >= length;
    const uint32_t place = guess + past;
    const uint32_t leap_place = year.leap != 0 ? year.leap : UINT32_MAX;
    return dc_world_date_of(
        number, place + (place < leap_place) + (uint32_t)(place == leap_place) * DAYCALC_LEAP_MONTH,
        rest - past * length + 1);
}

/* Gives a year of a table that has it. */
typedef dc_lunar_year dc_lunar_table(int32_t year);

/* The date of a day in a table of some years, or zeros. Its year is `latest` or the one before. */
static inline dc_world_date dc_find_lunar_date(dc_lunar_table *table, int32_t first, int32_t last,
                                               int32_t latest, daycalc_day day)
{
    const int32_t year = latest - (latest == last + 1 ||
                                   (dc_between(latest, first, last) && day < table(latest).first));
    if (DC_UNLIKELY(!dc_between(year, first, last))) {
        return (dc_world_date){0};
    }
    const dc_lunar_year found = table(year);
    return year < last || day < dc_lunar_end(found) ? dc_lunar_date(found, year, day)
                                                    : (dc_world_date){0};
}

static inline dc_month dc_lunar_month(dc_lunar_year year, int32_t month)
{
    const uint32_t number = (uint32_t)month;
    const bool plain = dc_between(month, 1, 12);
    if (DC_UNLIKELY(!plain && (year.leap == 0 || number != DAYCALC_LEAP_MONTH + year.leap))) {
        return (dc_month){0};
    }
    const uint32_t place = plain ? number - 1 + (number - 1 > year.leap - 1) : year.leap;
    return (dc_month){year.first + dc_lunar_days_before(year, place),
                      (int32_t)(29 + (year.long_months >> place & 1))};
}

#endif
