/* The version and the wording of statuses. */
#include "api.h"

const char *daycalc_version(void)
{
    return DC_VERSION;
}

const char *daycalc_strerror(daycalc_status status)
{
    static const char *const messages[] = {
        [DAYCALC_OK] = "success",
        [DAYCALC_E_ARGUMENT] = "invalid argument",
        [DAYCALC_E_RANGE] = "out of range",
        [DAYCALC_E_MONTH] = "no such month",
        [DAYCALC_E_DAY] = "no such day",
        [DAYCALC_E_WEEK] = "no such week",
        [DAYCALC_E_SYNTAX] = "text is not in the expected form",
        [DAYCALC_E_AMBIGUOUS] = "text can be read as more than one date",
        [DAYCALC_E_BUFFER] = "buffer too small",
        [DAYCALC_E_MEMORY] = "out of memory",
        [DAYCALC_E_MISSING] = "missing day",
        [DAYCALC_E_NOT_WORKDAY] = "not a working day",
        [DAYCALC_E_NO_OCCURRENCE] = "no such occurrence",
        [DAYCALC_E_NOT_COVERED] = "not covered by the calendar",
    };
    return (uint32_t)status < DC_COUNT(messages) ? messages[status] : "unknown status";
}
