/*
 * array_parse and the order of a column, against pattern_parse. The input is a pattern, or one byte
 * for a loose one's order, and then elements, each after a bar. They are repeated to fill blocks,
 * at last with other digits. The input's size decides whether the pattern has a range, a marker or
 * names.
 */
#include "fuzz.h"

enum {
    COUNT = 326, /* enough for the kernel to take names out */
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

/* The marker and a name are made of the first element. */
static void add_settings(daycalc_pattern *pattern, size_t choice, const char *element,
                         size_t length)
{
    if (choice % 2 == 0) {
        daycalc_pattern_set_range(pattern, 726000, 740000);
    }
    if (choice % 3 == 0) {
        daycalc_pattern_add_missing(pattern, element, length);
    }
    if (choice % 5 == 0 && length > 5) {
        daycalc_pattern_set_month_name(pattern, 3, "März", 5, element + 3, 1 + length % 3);
        daycalc_pattern_set_weekday_name(pattern, 2, "mar", 3, element, 1 + length % 4);
    }
}

/* The column's tally is the sum of its rows' tallies. The pattern gets that tally. */
static void apply_tally(daycalc_pattern *pattern, const char *text, const int32_t *offsets)
{
    const size_t size = (size_t)offsets[COUNT];
    uint64_t whole[DAYCALC_TALLY_SIZE] = {0};
    uint64_t sum[DAYCALC_TALLY_SIZE] = {0};
    require(daycalc_array_tally_order(pattern, text, size, offsets, COUNT, whole) == DAYCALC_OK);
    for (size_t i = 0; i < COUNT; i++) {
        daycalc_array_tally_order(pattern, text, size, offsets + i, 1, sum);
    }
    require(memcmp(whole, sum, sizeof sum) == 0);
    require(daycalc_pattern_apply_tally(pattern, whole) ==
            daycalc_order_from_tally(whole, NULL, NULL));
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
        daycalc_pattern_new_loose(data[0] % 5, 1950, &pattern);
    } else if (bars[0] != start) {
        daycalc_pattern_new(start, (size_t)(bars[0] - start), &pattern, NULL);
        daycalc_pattern_set_partial(pattern, 1);
    }
    add_settings(pattern, size, bars[0] + 1, (size_t)(bars[1] - bars[0] - 1));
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
    for (size_t at = (size_t)offsets[COUNT / 2]; at < length; at++) {
        const uint32_t noise = (uint32_t)(at + size) * 2654435761U >> 24;
        text[at] =
            (char)(text[at] >= '0' && text[at] <= '9' && noise < 50 ? (char)('0' + noise % 10)
                                                                    : text[at]);
    }
    daycalc_day days[COUNT];
    daycalc_array_parse(pattern, text, length, offsets, COUNT, 0, days, NULL);
    if (bars[0] == start + 1 && data[0] % 5 == DAYCALC_ORDER_DETECT) {
        apply_tally(pattern, text, offsets);
    }
    for (size_t i = 0; i < COUNT; i++) {
        require(days[i] ==
                read_one(pattern, text + offsets[i], (size_t)(offsets[i + 1] - offsets[i])));
    }
    int32_t order = -1;
    const daycalc_status status =
        daycalc_array_detect_order(text, length, offsets, elements, 1950, &order, NULL);
    require((status == DAYCALC_OK) == (order != DAYCALC_ORDER_UNKNOWN));
    free(text);
    daycalc_pattern_free(pattern);
    return 0;
}
