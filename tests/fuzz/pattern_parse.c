/* pattern_parse. The input is a pattern, a bar and the text, whose start also names a month. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *const start = (const char *)data;
    const char *const bar = memchr(start, '|', size);
    daycalc_pattern *pattern = NULL;
    if (bar == NULL ||
        daycalc_pattern_new(start, (size_t)(bar - start), &pattern, NULL) != DAYCALC_OK) {
        return 0;
    }
    const char *const text = bar + 1;
    const size_t length = size - (size_t)(text - start);
    daycalc_pattern_set_month_name(pattern, 3, "März", 5, text, length % 5);
    daycalc_pattern_set_partial(pattern, (int32_t)(size % 2));
    daycalc_day day = 0;
    size_t at = SIZE_MAX;
    const daycalc_status status = daycalc_pattern_parse(pattern, text, length, &day, &at);
    require_reading(status, day, at, length);
    require_date_explanation(pattern, text, length, status);
    daycalc_pattern_free(pattern);
    return 0;
}
