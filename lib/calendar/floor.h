/* Division that floors, which the calendar needs below zero and C does not have. */
#ifndef DAYCALC_CALENDAR_FLOOR_H
#define DAYCALC_CALENDAR_FLOOR_H

#include "api.h"

/* Both take any dividend and a positive divisor. */
DC_INLINE int64_t dc_floor_div(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

DC_INLINE int64_t dc_floor_mod(int64_t dividend, int64_t divisor)
{
    const int64_t rest = dividend % divisor;
    return rest < 0 ? rest + divisor : rest;
}

#endif
