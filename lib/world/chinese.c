/* The Chinese calendar, and the Korean one, whose days start an hour earlier. Both are tables. */
#include "calendar/civil.h"
#include "world/chinese_table.h"
#include "world/lunar.h"

_Static_assert(DC_COUNT(dc_chinese_years) == DC_CHINESE_LAST - DC_CHINESE_FIRST + 1, "years");
_Static_assert(DC_COUNT(dc_dangi_years) == DC_DANGI_LAST - DC_CHINESE_FIRST + 1, "years");

static inline dc_lunar_year unpack(int32_t year, const uint8_t *bytes)
{
    const uint32_t entry = (uint32_t)bytes[0] << 16 | (uint32_t)bytes[1] << 8 | bytes[2];
    return (dc_lunar_year){dc_day_of(year, 1, (int32_t)(entry >> 17)), entry & 0x1FFF,
                           entry >> 13 & 15};
}

static inline dc_lunar_year chinese_year(int32_t year)
{
    return unpack(year, dc_chinese_years[year - DC_CHINESE_FIRST]);
}

static inline dc_lunar_year dangi_year(int32_t year)
{
    return unpack(year, dc_dangi_years[year - DC_CHINESE_FIRST]);
}

dc_world_date daycalc_private_chinese_date(daycalc_day day, bool dangi)
{
    const int32_t gregorian = dc_date_of(day).year;
    return dangi ? dc_find_lunar_date(dangi_year, DC_CHINESE_FIRST, DC_DANGI_LAST, gregorian, day)
                 : dc_find_lunar_date(chinese_year, DC_CHINESE_FIRST, DC_CHINESE_LAST, gregorian,
                                      day);
}

dc_month daycalc_private_chinese_month(int32_t year, int32_t month, bool dangi)
{
    return dc_between(year, DC_CHINESE_FIRST, dangi ? DC_DANGI_LAST : DC_CHINESE_LAST)
               ? dc_lunar_month(dangi ? dangi_year(year) : chinese_year(year), month)
               : (dc_month){0};
}
