/* The Chinese calendar, and the Korean one, whose days start an hour earlier. Both are tables. */
#include "calendar/civil.h"
#include "world/chinese_table.h"
#include "world/lunar.h"

_Static_assert(DC_COUNT(dc_chinese_years) == DC_CHINESE_LAST - DC_CHINESE_FIRST + 1, "years");
_Static_assert(DC_COUNT(dc_dangi_years) == DC_DANGI_LAST - DC_CHINESE_FIRST + 1, "years");

DC_INLINE int32_t last_year(bool dangi)
{
    return dangi ? DC_DANGI_LAST : DC_CHINESE_LAST;
}

/* The year is in the table. */
DC_INLINE dc_lunar_year year_of(int32_t year, bool dangi)
{
    const uint8_t *const bytes =
        (dangi ? dc_dangi_years : dc_chinese_years)[year - DC_CHINESE_FIRST];
    const uint32_t entry = (uint32_t)bytes[0] << 16 | (uint32_t)bytes[1] << 8 | bytes[2];
    return (dc_lunar_year){dc_day_of(year, 1, (int32_t)(entry >> 17)), entry & 0x1FFF,
                           entry >> 13 & 15};
}

dc_world_date daycalc_private_chinese_date(daycalc_day day, bool dangi)
{
    /* The Gregorian year, or the one before. */
    int32_t year = dc_date_of(day).year;
    year -= year == last_year(dangi) + 1 || (dc_between(year, DC_CHINESE_FIRST, last_year(dangi)) &&
                                             day < year_of(year, dangi).first);
    if (DC_UNLIKELY(!dc_between(year, DC_CHINESE_FIRST, last_year(dangi)))) {
        return (dc_world_date){0};
    }
    const dc_lunar_year found = year_of(year, dangi);
    return year < last_year(dangi) || day < dc_lunar_end(found) ? dc_lunar_date(found, year, day)
                                                                : (dc_world_date){0};
}

dc_world_month daycalc_private_chinese_month(int32_t year, int32_t month, bool dangi)
{
    return dc_between(year, DC_CHINESE_FIRST, last_year(dangi))
               ? dc_lunar_month(year_of(year, dangi), month)
               : (dc_world_month){0};
}
