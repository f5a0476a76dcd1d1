/* pattern_new, and that what a pattern writes is never read back as another day. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    daycalc_pattern *pattern = NULL;
    size_t at = SIZE_MAX;
    const bool accepted =
        daycalc_pattern_new((const char *)data, size, &pattern, &at) == DAYCALC_OK;
    require_explanation(DAYCALC_TEXT_PATTERN, data, size, accepted);
    if (!accepted) {
        require(pattern == NULL && at < size);
        return 0;
    }
    /* All but the last two are in the default hundred years of a two-digit year. */
    static const daycalc_day days[] = {739200, 739261,          739310,
                                       739616, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY};
    for (size_t i = 0; i < sizeof days / sizeof *days; i++) {
        char none = 'x';
        size_t length = 0;
        if (daycalc_pattern_format(pattern, days[i], &none, 0, &length) != DAYCALC_E_BUFFER) {
            require(memchr(data, 'z', size) != NULL || memchr(data, 'Z', size) != NULL);
            break;
        }
        char *const text = malloc(length + 1);
        require(text != NULL &&
                daycalc_pattern_format(pattern, days[i], text, length + 1, NULL) == DAYCALC_OK &&
                strlen(text) == length);
        daycalc_day back = 0;
        const daycalc_status status = daycalc_pattern_parse(pattern, text, length, &back, &at);
        require_reading(status, back, at, length);
        require(status != DAYCALC_OK || back == days[i] || i >= 4);
        free(text);
    }
    daycalc_pattern_free(pattern);
    return 0;
}
