/* parse_loose, and that a day found without an order is found with one, and with no other. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const int32_t first_years[] = {0, 1950, INT32_MIN};
    for (size_t i = 0; i < sizeof first_years / sizeof *first_years; i++) {
        daycalc_day days[DAYCALC_ORDER_YMD + 1];
        bool confirmed = false;
        bool contradicted = false;
        for (int32_t order = DAYCALC_ORDER_UNKNOWN; order <= DAYCALC_ORDER_YMD; order++) {
            size_t at = SIZE_MAX;
            const daycalc_status status = daycalc_parse_loose((const char *)data, size, order,
                                                              first_years[i], &days[order], &at);
            require_reading(status, days[order], at, size);
            confirmed |= order != DAYCALC_ORDER_UNKNOWN && days[order] == days[0];
            contradicted |= status == DAYCALC_OK && days[order] != days[0];
        }
        /* Eight bare digits are the exception: without an order they are YYYYMMDD. */
        size_t run = 0;
        for (size_t k = 0; k < size && run < 8; k++) {
            run = data[k] >= '0' && data[k] <= '9' ? run + 1 : 0;
        }
        require(days[0] == DAYCALC_NO_DAY || (confirmed && (!contradicted || run == 8)));
    }
    return 0;
}
