/*
 * The Hebrew calendar. A year starts on the day of the mean new moon of Tishri, the molad, unless
 * one of four rules puts it off. Days here count from the Sunday before the first molad.
 */
#include "world/lunar.h"

enum {
    ORIGIN = -1373123,
    HOUR = 1080, /* parts */
    DAY = 24 * HOUR,
    WEEK = 7 * DAY,
    LUNATION = 29 * DAY + 12 * HOUR + 793,
    CYCLE_YEARS = 19,
    CYCLE_MONTHS = 235,
    LEAP_YEARS = CYCLE_MONTHS - 12 * CYCLE_YEARS,
    SHEVAT = 5,

    /* A molad from noon on counts for the next day, so times here run from noon, not from 6 pm. */
    FIRST_MOLAD = DAY + 11 * HOUR + 204,
    LATE_MONDAY = DAY + 21 * HOUR + 589,
    LATE_TUESDAY = 2 * DAY + 15 * HOUR + 204,
    BARRED_WEEKDAYS = 0x29, /* Sunday, Wednesday and Friday */
};

/* The calendar repeats after this many years and days, so a multiple makes divisions unsigned. */
#define BIAS_YEARS (INT64_C(689472) * 3200)
#define BIAS_DAYS (INT64_C(251827457) * 3200)

/*
 * Days from the Sunday before a molad to the new year. The molad is in parts since then, and may
 * start a leap year or end one.
 */
static inline uint32_t days_to_new_year(uint32_t molad, bool starts_long, bool ends_long)
{
    /* These keep a common year from having 356 days, and a leap year from having 382. */
    const bool too_long = molad - LATE_TUESDAY < 3 * DAY - LATE_TUESDAY;
    const bool too_short = molad - LATE_MONDAY < 2 * DAY - LATE_MONDAY;
    const uint32_t weekday =
        molad / DAY + (uint32_t)((too_long & !starts_long) | (too_short & ends_long));
    return weekday + (BARRED_WEEKDAYS >> weekday & 1);
}

static inline dc_lunar_year year_of(int64_t number)
{
    const uint64_t nineteenths = CYCLE_MONTHS * (uint64_t)(number + BIAS_YEARS - 1) + 1;
    const uint32_t spare = (uint32_t)(nineteenths % CYCLE_YEARS);
    const bool leap = spare >= CYCLE_YEARS - LEAP_YEARS;
    const bool next_leap = spare - (CYCLE_YEARS - 2 * LEAP_YEARS) < LEAP_YEARS;
    const uint64_t molad = FIRST_MOLAD + nineteenths / CYCLE_YEARS * LUNATION;
    const uint32_t in_week = (uint32_t)(molad % WEEK);
    const uint32_t next = in_week + (12U + leap) * LUNATION;
    const uint32_t start = days_to_new_year(in_week, leap, spare < LEAP_YEARS);
    const uint32_t length =
        next / WEEK * 7 + days_to_new_year(next % WEEK, next_leap, leap) - start;
    /* For 353 to 355 days, and for 383 to 385. */
    static const uint16_t long_months[] = {0x551, 0x555, 0x557, 0xAB1, 0xAB5, 0xAB7};
    return (dc_lunar_year){(int64_t)(molad / WEEK * 7 + start) - BIAS_DAYS + ORIGIN,
                           long_months[length - 353 - 27U * leap], (uint32_t)leap * SHEVAT};
}

dc_world_date daycalc_private_hebrew_date(daycalc_day day)
{
    /* The year of the last molad of Tishri by the day's end, which may not have started yet. */
    const uint64_t months =
        ((uint64_t)(day + BIAS_DAYS - ORIGIN + 1) * DAY - 1 - FIRST_MOLAD) / LUNATION;
    const int64_t number =
        (int64_t)((CYCLE_YEARS * months + CYCLE_MONTHS + 17) / CYCLE_MONTHS) - BIAS_YEARS;
    const dc_lunar_year year = year_of(number);
    if (DC_UNLIKELY(day < year.first)) {
        /* It is one of the last days of Elul, which always has 29. */
        return dc_world_date_of(number - 1, 12, (uint32_t)(30 + day - year.first));
    }
    return dc_lunar_date(year, number, day);
}

dc_month daycalc_private_hebrew_month(int32_t year, int32_t month)
{
    return dc_lunar_month(year_of(year), month);
}
