/* Any of the other calendars, by its constant. */
#ifndef DAYCALC_WORLD_CALENDARS_H
#define DAYCALC_WORLD_CALENDARS_H

#include "world/families.h"

static inline bool dc_is_calendar(int32_t calendar)
{
    return dc_between(calendar, DAYCALC_CALENDAR_HEBREW, DAYCALC_CALENDAR_DANGI);
}

/* The calendar 0 has no dates. */
static inline dc_world_date dc_date_in(int32_t calendar, daycalc_day day)
{
    switch (calendar) {
    case DAYCALC_CALENDAR_HEBREW:
        return daycalc_private_hebrew_date(day);
    case DAYCALC_CALENDAR_ISLAMIC_CIVIL:
    case DAYCALC_CALENDAR_ISLAMIC_TBLA:
        return daycalc_private_tabular_date(day, calendar == DAYCALC_CALENDAR_ISLAMIC_CIVIL);
    case DAYCALC_CALENDAR_ISLAMIC_UMALQURA:
        return daycalc_private_umalqura_date(day);
    case DAYCALC_CALENDAR_PERSIAN:
        return daycalc_private_persian_date(day);
    case DAYCALC_CALENDAR_COPTIC:
    case DAYCALC_CALENDAR_ETHIOPIC:
        return daycalc_private_coptic_date(day, calendar == DAYCALC_CALENDAR_ETHIOPIC);
    case DAYCALC_CALENDAR_INDIAN:
        return daycalc_private_indian_date(day);
    case DAYCALC_CALENDAR_CHINESE:
    case DAYCALC_CALENDAR_DANGI:
        return daycalc_private_chinese_date(day, calendar == DAYCALC_CALENDAR_DANGI);
    default:
        return (dc_world_date){0};
    }
}

/* The calendar is one of the ten. */
static inline dc_month dc_month_in(int32_t calendar, int32_t year, int32_t month)
{
    switch (calendar) {
    case DAYCALC_CALENDAR_HEBREW:
        return daycalc_private_hebrew_month(year, month);
    case DAYCALC_CALENDAR_ISLAMIC_CIVIL:
    case DAYCALC_CALENDAR_ISLAMIC_TBLA:
        return daycalc_private_tabular_month(year, month,
                                             calendar == DAYCALC_CALENDAR_ISLAMIC_CIVIL);
    case DAYCALC_CALENDAR_ISLAMIC_UMALQURA:
        return daycalc_private_umalqura_month(year, month);
    case DAYCALC_CALENDAR_PERSIAN:
        return daycalc_private_persian_month(year, month);
    case DAYCALC_CALENDAR_COPTIC:
    case DAYCALC_CALENDAR_ETHIOPIC:
        return daycalc_private_coptic_month(year, month, calendar == DAYCALC_CALENDAR_ETHIOPIC);
    case DAYCALC_CALENDAR_INDIAN:
        return daycalc_private_indian_month(year, month);
    default:
        return daycalc_private_chinese_month(year, month, calendar == DAYCALC_CALENDAR_DANGI);
    }
}

typedef struct {
    int32_t first;
    int32_t last;
} dc_years;

/* The years that are published, or that hold a day. */
static inline dc_years dc_years_of(int32_t calendar)
{
    switch (calendar) {
    case DAYCALC_CALENDAR_ISLAMIC_UMALQURA:
        return (dc_years){DC_UMALQURA_FIRST, DC_UMALQURA_LAST};
    case DAYCALC_CALENDAR_PERSIAN:
        return (dc_years){DC_PERSIAN_FIRST, DC_PERSIAN_LAST};
    case DAYCALC_CALENDAR_CHINESE:
        return (dc_years){DC_CHINESE_FIRST, DC_CHINESE_LAST};
    case DAYCALC_CALENDAR_DANGI:
        return (dc_years){DC_CHINESE_FIRST, DC_DANGI_LAST};
    default:
        return (dc_years){dc_date_in(calendar, DAYCALC_MIN_DAY).year,
                          dc_date_in(calendar, DAYCALC_MAX_DAY).year};
    }
}

#endif
