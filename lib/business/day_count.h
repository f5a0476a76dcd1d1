/* What the day counts for single days and for columns share. */
#ifndef DAYCALC_BUSINESS_DAY_COUNT_H
#define DAYCALC_BUSINESS_DAY_COUNT_H

#include "api.h"

static inline bool dc_is_basis(int32_t basis)
{
    return dc_between(basis, DAYCALC_BASIS_ACT_360, DAYCALC_BASIS_YEARFRAC_1);
}

/* When a 30/360 basis takes a day of the month as the 30th. A start on the 31st always is. */
enum {
    DC_FEBRUARY_START = 1,  /* a start on February's last day */
    DC_FEBRUARY_END = 2,    /* an end on it, */
    DC_FEBRUARY_BOTH = 4,   /* or only if the start is on one too */
    DC_END_ON_31 = 8,       /* an end on the 31st always; otherwise if the start is the 30th now, */
    DC_START_AS_GIVEN = 16, /* or was so before February's rule */
};

static inline uint32_t dc_rules_of_30_360(int32_t basis)
{
    static const uint8_t rules[] = {
        [DAYCALC_BASIS_30_360_BOND] = 0,
        [DAYCALC_BASIS_30_360_US] = DC_FEBRUARY_START | DC_FEBRUARY_BOTH,
        [DAYCALC_BASIS_30E_360] = DC_END_ON_31,
        [DAYCALC_BASIS_30E_360_ISDA] = DC_END_ON_31 | DC_FEBRUARY_START | DC_FEBRUARY_END,
        [DAYCALC_BASIS_30E_360_ISDA_FINAL] = DC_END_ON_31 | DC_FEBRUARY_START,
        [DAYCALC_BASIS_30_360_PSA] = DC_FEBRUARY_START,
        [DAYCALC_BASIS_YEARFRAC_0] = DC_FEBRUARY_START | DC_FEBRUARY_BOTH | DC_START_AS_GIVEN,
    };
    return rules[basis];
}

#endif
