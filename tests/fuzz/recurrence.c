/* recurrence_new, and that next, previous and list tell of the same days. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const daycalc_day starts[] = {739922, 739191,          739556,
                                         0,      DAYCALC_MIN_DAY, DAYCALC_MAX_DAY - 400};
    const daycalc_day start = starts[size % (sizeof starts / sizeof *starts)];
    daycalc_recurrence *rule = NULL;
    size_t at = SIZE_MAX;
    const bool accepted =
        daycalc_recurrence_new((const char *)data, size, start, &rule, &at) == DAYCALC_OK;
    require_explanation(DAYCALC_TEXT_RRULE, data, size, accepted);
    if (!accepted) {
        require(rule == NULL && at <= size);
        return 0;
    }
    daycalc_day days[20];
    size_t count = 0;
    require(daycalc_recurrence_list(rule, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY, days, 20, &count) ==
            DAYCALC_OK);
    daycalc_day last = DAYCALC_NO_DAY;
    daycalc_day found = 0;
    for (size_t i = 0; i < count; last = days[i++]) {
        require(days[i] > last && days[i] >= start);
        daycalc_recurrence_next(rule, last + 1, &found);
        require(found == days[i]);
        daycalc_recurrence_previous(rule, days[i] - 1, &found);
        require(found == last);
    }
    daycalc_recurrence_previous(rule, DAYCALC_MAX_DAY, &found);
    require(count < 20 ? found == last : found >= last);
    daycalc_recurrence_free(rule);
    return 0;
}
