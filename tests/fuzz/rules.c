/* workdays_parse, and that the calendar's ranks agree with its days. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    daycalc_workdays *calendar = NULL;
    size_t at = SIZE_MAX;
    const bool accepted =
        daycalc_workdays_parse((const char *)data, size, &calendar, &at) == DAYCALC_OK;
    require_explanation(DAYCALC_TEXT_HOLIDAYS, data, size, accepted);
    if (!accepted) {
        require(calendar == NULL && at <= size);
        return 0;
    }
    daycalc_day first = 0;
    daycalc_day last = 0;
    require(daycalc_workdays_coverage(calendar, &first, &last) == DAYCALC_OK && at == 0 &&
            last - first >= 364);
    int64_t walked = 0;
    int64_t counted = 0;
    for (daycalc_day day = last - 364; day <= last + 1; day++) {
        walked += daycalc_workdays_contains(calendar, day);
    }
    require(daycalc_workdays_count(calendar, last - 364, last, 3, &counted) == DAYCALC_OK &&
            counted == walked);
    daycalc_day out = 0;
    require(daycalc_workdays_add(calendar, last, 1, DAYCALC_ROLL_NONE, &out) ==
            DAYCALC_E_NOT_COVERED);
    daycalc_workdays_free(calendar);
    return 0;
}
