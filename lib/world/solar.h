/* A year of six months of 31 days and then months of 30, as in Persia and India. */
#ifndef DAYCALC_WORLD_SOLAR_H
#define DAYCALC_WORLD_SOLAR_H

#include "world/families.h"

static inline uint32_t dc_solar_days_before(uint32_t months)
{
    return 30 * months + DC_MIN(months, 6);
}

/* The whole months in some days, up to 365. */
static inline uint32_t dc_months_in_solar_days(uint32_t days)
{
    /* Each is too small in one half of the year. The second is (days - 6) / 30, or 0 up to 6. */
    const uint32_t if_long = days / 31;
    const uint32_t if_short = (days < 6 ? 0 : days - 6) / 30;
    return DC_MAX(if_long, if_short);
}

#endif
