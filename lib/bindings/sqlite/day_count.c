/* The SQL function year_fraction(start, end, basis). */
#include "functions.h"
#include "time_value.h"

void year_fraction(sql_call *call)
{
    static const char *const bases[] = {
        [DAYCALC_BASIS_ACT_360] = "act_360",
        [DAYCALC_BASIS_ACT_365_FIXED] = "act_365_fixed",
        [DAYCALC_BASIS_ACT_ACT_ISDA] = "act_act_isda",
        [DAYCALC_BASIS_30_360_BOND] = "30_360_bond",
        [DAYCALC_BASIS_30_360_US] = "30_360_us",
        [DAYCALC_BASIS_30E_360] = "30e_360",
        [DAYCALC_BASIS_30E_360_ISDA] = "30e_360_isda",
        [DAYCALC_BASIS_30E_360_ISDA_FINAL] = "30e_360_isda_final",
        [DAYCALC_BASIS_NL_365] = "nl_365",
        [DAYCALC_BASIS_30_360_PSA] = "30_360_psa",
        [DAYCALC_BASIS_YEARFRAC_0] = "yearfrac_0",
        [DAYCALC_BASIS_YEARFRAC_1] = "yearfrac_1",
    };
    daycalc_day start = 0;
    daycalc_day end = 0;
    int32_t basis = 0;
    double fraction = 0;
    if (get_day(call, 0, &start) && get_day(call, 1, &end) &&
        get_choice(call, 2, bases, COUNT_OF(bases), &basis) &&
        check(call, 2, daycalc_year_fraction(start, end, basis, &fraction))) {
        sqlite3_result_double(call->context, fraction);
    }
}
