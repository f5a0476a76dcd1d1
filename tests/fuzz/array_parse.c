/*
 * array_parse and array_detect_order, against pattern_parse. The input is a pattern, or one byte
 * for a loose one's order, and then elements, each after a bar. They are repeated to fill blocks.
 */
#include "fuzz.h"

enum {
    COUNT = 70,
    MOST_ELEMENTS = 16
};

static daycalc_day read_one(const daycalc_pattern *pattern, const char *text, size_t length)
{
    daycalc_day day = DAYCALC_NO_DAY;
    while (length > 0 && text[length - 1] == '\0') {
        length--;
    }
    if (pattern == NULL) {
        daycalc_parse_iso(text, length, &day, NULL);
    } else {
        daycalc_pattern_parse(pattern, text, length, &day, NULL);
    }
    return day;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *const start = (const char *)data;
    const char *bars[MOST_ELEMENTS + 1];
    size_t elements = 0;
    for (size_t i = 0; i < size && elements < MOST_ELEMENTS; i++) {
        bars[elements] = start + i;
        elements += start[i] == '|';
    }
    if (elements == 0) {
        return 0;
    }
    bars[elements] = start + size;
    daycalc_pattern *pattern = NULL;
    if (bars[0] == start + 1) {
        daycalc_pattern_new_loose(data[0] % 4, 1950, &pattern);
    } else if (bars[0] != start) {
        daycalc_pattern_new(start, (size_t)(bars[0] - start), &pattern, NULL);
        daycalc_pattern_set_partial(pattern, 1);
    }
    int32_t offsets[COUNT + 1] = {0};
    for (size_t i = 0; i < COUNT; i++) {
        offsets[i + 1] = offsets[i] + (int32_t)(bars[i % elements + 1] - bars[i % elements] - 1);
    }
    const size_t length = (size_t)offsets[COUNT];
    char *const text = malloc(length > 0 ? length : 1);
    require(text != NULL);
    for (size_t i = 0; i < COUNT; i++) {
        memcpy(text + offsets[i], bars[i % elements] + 1, (size_t)(offsets[i + 1] - offsets[i]));
    }
    daycalc_day days[COUNT];
    daycalc_array_parse(pattern, text, length, offsets, COUNT, 0, days, NULL);
    for (size_t i = 0; i < COUNT; i++) {
        require(days[i] == (i < elements ? read_one(pattern, text + offsets[i],
                                                    (size_t)(offsets[i + 1] - offsets[i]))
                                         : days[i - elements]));
    }
    int32_t order = -1;
    const daycalc_status status =
        daycalc_array_detect_order(text, length, offsets, elements, 1950, &order, NULL);
    require((status == DAYCALC_OK) == (order != DAYCALC_ORDER_UNKNOWN));
    free(text);
    daycalc_pattern_free(pattern);
    return 0;
}
