/* What the day counts for single days and for columns share. */
#ifndef DAYCALC_BUSINESS_DAY_COUNT_H
#define DAYCALC_BUSINESS_DAY_COUNT_H

#include "api.h"

DC_INLINE bool dc_is_basis(int32_t basis)
{
    return dc_between(basis, DAYCALC_BASIS_ACT_360, DAYCALC_BASIS_NL_365);
}

#endif
