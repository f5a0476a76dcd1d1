/* parse_iso, and that the array kernel reads the same text the same way. */
#include "fuzz.h"

enum {
    COPIES = 66
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    daycalc_day day = 0;
    size_t at = SIZE_MAX;
    const daycalc_status status = daycalc_parse_iso((const char *)data, size, &day, &at);
    require_reading(status, day, at, size);
    require_date_explanation(NULL, (const char *)data, size, status);
    if (size == 0 || size > DAYCALC_ISO_SIZE) {
        require(status == DAYCALC_E_SYNTAX);
        return 0;
    }
    char text[COPIES * DAYCALC_ISO_SIZE];
    int32_t offsets[COPIES + 1] = {0};
    int32_t days[COPIES];
    for (size_t i = 0; i < COPIES; i++) {
        memcpy(text + i * size, data, size);
        offsets[i + 1] = (int32_t)((i + 1) * size);
    }
    require(daycalc_array_parse_iso(text, COPIES * size, offsets, COPIES, 0, days, NULL) ==
                status &&
            days[0] == day && days[COPIES - 1] == day);
    return 0;
}
