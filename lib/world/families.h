/*
 * What each family of calendars supplies: the date of a day, and a month of any year. Outside the
 * years that a calendar is known for, both give all zeros.
 */
#ifndef DAYCALC_WORLD_FAMILIES_H
#define DAYCALC_WORLD_FAMILIES_H

#include "calendar/civil.h"

/* The years that an authority has published. */
enum {
    DC_UMALQURA_FIRST = 1300,
    DC_UMALQURA_LAST = 1600,
    DC_PERSIAN_FIRST = 1206,
    DC_PERSIAN_LAST = 1498,
    DC_CHINESE_FIRST = 1901, /* also of Dangi */
    DC_CHINESE_LAST = 2099,
    DC_DANGI_LAST = 2049,
};

/* It fits one register. */
typedef struct {
    int32_t year;
    uint16_t month;
    uint16_t mday;
} dc_world_date;

static inline dc_world_date dc_world_date_of(int64_t year, uint32_t month, uint32_t mday)
{
    return (dc_world_date){(int32_t)year, (uint16_t)month, (uint16_t)mday};
}

dc_world_date daycalc_private_hebrew_date(daycalc_day day);
dc_month daycalc_private_hebrew_month(int32_t year, int32_t month);

dc_world_date daycalc_private_tabular_date(daycalc_day day, bool civil);
dc_month daycalc_private_tabular_month(int32_t year, int32_t month, bool civil);
dc_world_date daycalc_private_umalqura_date(daycalc_day day);
dc_month daycalc_private_umalqura_month(int32_t year, int32_t month);

dc_world_date daycalc_private_persian_date(daycalc_day day);
dc_month daycalc_private_persian_month(int32_t year, int32_t month);

dc_world_date daycalc_private_coptic_date(daycalc_day day, bool ethiopic);
dc_month daycalc_private_coptic_month(int32_t year, int32_t month, bool ethiopic);

dc_world_date daycalc_private_indian_date(daycalc_day day);
dc_month daycalc_private_indian_month(int32_t year, int32_t month);

dc_world_date daycalc_private_chinese_date(daycalc_day day, bool dangi);
dc_month daycalc_private_chinese_month(int32_t year, int32_t month, bool dangi);

#endif
