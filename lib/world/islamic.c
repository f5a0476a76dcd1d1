/*
 * The Islamic calendars. In the two tabular ones, months have 30 and 29 days in turn, and the last
 * has 30 in the years 2, 5, 7, 10, 13, 16, 18, 21, 24, 26 and 29 of each thirty.
 */
#include "world/islamic_table.h"
#include "world/lunar.h"

enum {
    CIVIL_ORIGIN = 227320, /* Friday, Julian 622-07-16; the other starts a day earlier */
    CYCLE_YEARS = 30,
    CYCLE_DAYS = 10631,
};

_Static_assert(DC_COUNT(dc_umalqura_years) == DC_UMALQURA_LAST - DC_UMALQURA_FIRST + 1, "years");

/* Whole cycles, which make divisions unsigned. */
#define BIAS_CYCLES (INT64_C(1) << 27)

static inline int64_t new_year(int64_t year, bool civil)
{
    const uint64_t years = (uint64_t)(year - 1 + BIAS_CYCLES * CYCLE_YEARS);
    return (int64_t)((years * CYCLE_DAYS + 14) / CYCLE_YEARS) - BIAS_CYCLES * CYCLE_DAYS +
           CIVIL_ORIGIN - !civil;
}

/* Umm al-Qura needs only the year of this, and is a quarter faster for having it inline. */
static inline dc_world_date tabular_date(daycalc_day day, bool civil)
{
    const uint64_t days = (uint64_t)(BIAS_CYCLES * CYCLE_DAYS + day - CIVIL_ORIGIN + !civil);
    const uint64_t thirtieths = days * CYCLE_YEARS + 15;
    const uint32_t in_year = (uint32_t)(thirtieths % CYCLE_DAYS) / CYCLE_YEARS;
    const uint32_t months = (11 * in_year + 5) / 325;
    return dc_world_date_of((int64_t)(thirtieths / CYCLE_DAYS) - BIAS_CYCLES * CYCLE_YEARS + 1,
                            months + 1, in_year - (59 * months + 1) / 2 + 1);
}

dc_world_date daycalc_private_tabular_date(daycalc_day day, bool civil)
{
    return tabular_date(day, civil);
}

dc_month daycalc_private_tabular_month(int32_t year, int32_t month, bool civil)
{
    if (DC_UNLIKELY(!dc_between(month, 1, 12))) {
        return (dc_month){0};
    }
    const int64_t first = new_year(year, civil) + 59 * month / 2 - 29;
    return (dc_month){first, month < 12 ? 29 + (month & 1)
                                        : (int32_t)(new_year((int64_t)year + 1, civil) - first)};
}

/* The year is in the table. */
static inline dc_lunar_year umalqura_year(int32_t year)
{
    const uint32_t entry = dc_umalqura_years[year - DC_UMALQURA_FIRST];
    return (dc_lunar_year){new_year(year, false) + (entry >> 12), entry & 0xFFF, 0};
}

dc_world_date daycalc_private_umalqura_date(daycalc_day day)
{
    /* No year starts before the earlier of the tabular ones, or over two days after it. */
    return dc_find_lunar_date(umalqura_year, DC_UMALQURA_FIRST, DC_UMALQURA_LAST,
                              tabular_date(day, false).year, day);
}

dc_month daycalc_private_umalqura_month(int32_t year, int32_t month)
{
    return dc_between(year, DC_UMALQURA_FIRST, DC_UMALQURA_LAST)
               ? dc_lunar_month(umalqura_year(year), month)
               : (dc_month){0};
}
