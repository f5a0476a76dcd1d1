/*
 * The Hebrew calendar. A year starts on the day of the mean new moon of Tishri, the molad, unless
 * one of four rules puts it off. Days here count from the Sunday before the first molad.
 */
#include "world/lunar.h"

enum {
    ORIGIN = -1373123,
    HOUR = 1080, /* times are in parts, from 6 pm of the day before */
    DAY = 24 * HOUR,
    LUNATION = 29 * DAY + 12 * HOUR + 793,
    FIRST_MOLAD = DAY + 5 * HOUR + 204,
    CYCLE_YEARS = 19,
    CYCLE_MONTHS = 235,
    LEAP_YEARS = CYCLE_MONTHS - 12 * CYCLE_YEARS,

    MONDAY = 1,
    TUESDAY = 2,
    BARRED_WEEKDAYS = 0x29, /* Sunday, Wednesday and Friday */

    /* The long months of a year of 354 days and of 384, and the two months that vary. */
    COMMON_MONTHS = 0x555,
    LEAP_MONTHS = 0xAB5,
    HESHVAN = 2,
    KISLEV = 4,
    SHEVAT = 5,
};

/* The calendar repeats after this many years and days, so a multiple makes divisions unsigned. */
#define BIAS_YEARS (INT64_C(689472) * 3200)
#define BIAS_DAYS (INT64_C(251827457) * 3200)

typedef struct {
    int64_t day;
    bool leap;
} new_year;

DC_INLINE new_year new_year_of(int64_t year)
{
    const uint64_t nineteenths = CYCLE_MONTHS * (uint64_t)(year + BIAS_YEARS - 1) + 1;
    const uint64_t molad = FIRST_MOLAD + nineteenths / CYCLE_YEARS * LUNATION;
    const uint64_t spare = nineteenths % CYCLE_YEARS;
    const bool leap = spare >= CYCLE_YEARS - LEAP_YEARS;
    const bool after_leap = spare < LEAP_YEARS;
    const uint32_t in_week = (uint32_t)(molad % (UINT64_C(7) * DAY));
    const uint32_t weekday = in_week / DAY;
    const uint32_t time = in_week % DAY;
    const uint32_t late = (uint32_t)(time >= 18 * HOUR) |
                          (uint32_t)((weekday == TUESDAY) & (time >= 9 * HOUR + 204) & !leap) |
                          (uint32_t)((weekday == MONDAY) & (time >= 15 * HOUR + 589) & after_leap);
    const uint32_t barred = (BARRED_WEEKDAYS | 1U << 7) >> (weekday + late) & 1;
    return (new_year){(int64_t)(molad / DAY + late + barred) - BIAS_DAYS + ORIGIN, leap};
}

DC_INLINE dc_lunar_year year_between(new_year start, new_year next)
{
    const int64_t excess = next.day - start.day - (start.leap ? 384 : 354);
    const uint32_t varied = (uint32_t)(excess > 0) * HESHVAN | (uint32_t)(excess < 0) * KISLEV;
    return (dc_lunar_year){start.day, (start.leap ? LEAP_MONTHS : COMMON_MONTHS) ^ varied,
                           start.leap ? SHEVAT : 0};
}

dc_world_date daycalc_private_hebrew_date(daycalc_day day)
{
    /* The year of the last molad of Tishri by the day's end, which may not have started yet. */
    const uint64_t months =
        ((uint64_t)(day + BIAS_DAYS - ORIGIN + 1) * DAY - 1 - FIRST_MOLAD) / LUNATION;
    const int64_t year =
        (int64_t)((CYCLE_YEARS * months + CYCLE_MONTHS + 17) / CYCLE_MONTHS) - BIAS_YEARS;
    const new_year start = new_year_of(year);
    if (DC_UNLIKELY(day < start.day)) {
        /* It is one of the last days of Elul, which always has 29. */
        return dc_world_date_of(year - 1, 12, (uint32_t)(30 + day - start.day));
    }
    return dc_lunar_date(year_between(start, new_year_of(year + 1)), year, day);
}

dc_world_month daycalc_private_hebrew_month(int32_t year, int32_t month)
{
    return dc_lunar_month(year_between(new_year_of(year), new_year_of((int64_t)year + 1)), month);
}
