/**
 * @file world.h
 * @brief Ten of the world's other calendars.
 *
 * Years and months are numbered as in ECMAScript Temporal. A month has the same number in every
 * year. A leap month has the number of the month before it plus `DAYCALC_LEAP_MONTH`, so the leap
 * month after month 5 is 105. A day starts at midnight. A religious day that depends on sighting
 * the moon may differ from these calendars.
 *
 * Four calendars cover only the years that an authority has published. The comment on each constant
 * gives those years. A later release may add years, or follow an authority's correction. The other
 * six are arithmetic, and cover every day.
 */
#ifndef DAYCALC_WORLD_H
#define DAYCALC_WORLD_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The calendars, by their names in CLDR. */
enum daycalc_calendars {
    /** The Hebrew calendar. Tishri is month 1, Adar I is 105, and Adar or Adar II is 6. */
    DAYCALC_CALENDAR_HEBREW = 1,
    /** The tabular Islamic calendar that starts on Friday 16 July 622 (Julian). */
    DAYCALC_CALENDAR_ISLAMIC_CIVIL = 2,
    /** The tabular Islamic calendar that starts on Thursday 15 July 622 (Julian). */
    DAYCALC_CALENDAR_ISLAMIC_TBLA = 3,
    /** Saudi Arabia's Umm al-Qura calendar, for its years 1300 to 1600. */
    DAYCALC_CALENDAR_ISLAMIC_UMALQURA = 4,
    /** The Solar Hijri calendar, for its years 1206 to 1498. */
    DAYCALC_CALENDAR_PERSIAN = 5,
    /** The Coptic calendar, which has 13 months. */
    DAYCALC_CALENDAR_COPTIC = 6,
    /** The Ethiopian calendar, which has 13 months, with years of the Amete Mihret era. */
    DAYCALC_CALENDAR_ETHIOPIC = 7,
    /** India's national calendar, with years of the Saka era. */
    DAYCALC_CALENDAR_INDIAN = 8,
    /**
     * China's calendar, for 1901 to 2099. A year has the number of the Gregorian year in which it
     * starts.
     */
    DAYCALC_CALENDAR_CHINESE = 9,
    /** Korea's calendar, for 1901 to 2049. Its years are numbered as the Chinese years are. */
    DAYCALC_CALENDAR_DANGI = 10
};

/** How a leap month is numbered. */
enum daycalc_leap_months {
    DAYCALC_LEAP_MONTH = 100 /**< Added to the number of the month that it follows. */
};

/**
 * Give a day's date in another calendar.
 *
 * @param day         The day.
 * @param calendar    A `DAYCALC_CALENDAR_` constant.
 * @param[out] year   The year. There is a year 0.
 * @param[out] month  From 1, or from `DAYCALC_LEAP_MONTH` + 1 for a leap month.
 * @param[out] mday   The day of the month, from 1.
 * @retval DAYCALC_E_RANGE  The day is outside the years that are published.
 * @since 1.1
 */
daycalc_status daycalc_to_calendar(daycalc_day day, int32_t calendar, int32_t *year, int32_t *month,
                                   int32_t *mday);

/**
 * Give the day of a date in another calendar.
 *
 * @param calendar  A `DAYCALC_CALENDAR_` constant.
 * @param year      The year.
 * @param month     From 1, or from `DAYCALC_LEAP_MONTH` + 1 for a leap month.
 * @param mday      The day of the month, from 1.
 * @param[out] out  The day, or `DAYCALC_NO_DAY` on failure.
 * @retval DAYCALC_E_RANGE  The year is not published, or the date is outside the range of days.
 * @retval DAYCALC_E_MONTH  The year has no such month.
 * @retval DAYCALC_E_DAY    The month has no such day.
 * @since 1.1
 */
daycalc_status daycalc_from_calendar(int32_t calendar, int32_t year, int32_t month, int32_t mday,
                                     daycalc_day *out);

/**
 * Give the length of a month in another calendar.
 *
 * This also tells whether a year has a leap month: month 105 of a common Hebrew year has 0 days.
 *
 * @param calendar  A `DAYCALC_CALENDAR_` constant.
 * @param year      In an arithmetic calendar any year, also one outside the range of days.
 * @param month     From 1, or from `DAYCALC_LEAP_MONTH` + 1 for a leap month.
 * @return 5 to 31, or 0 if there is no such month or calendar, or the year is not published.
 * @since 1.1
 */
int32_t daycalc_calendar_days_in_month(int32_t calendar, int32_t year, int32_t month);

#ifdef __cplusplus
}
#endif

#endif
