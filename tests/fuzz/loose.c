/*
 * parse_loose and loose patterns. A day found without an order is found with one, and with no
 * other; and the short cut agrees with the stages.
 */
#include "fuzz.h"

static daycalc_day read_checked(const char *text, size_t size, int32_t order, int32_t first_year)
{
    daycalc_day day = 0;
    size_t at = SIZE_MAX;
    const daycalc_status status = daycalc_parse_loose(text, size, order, first_year, &day, &at);
    require_reading(status, day, at, size);
    if (size < 40) {
        char spaced[41] = " ";
        daycalc_day staged = 0;
        memcpy(spaced + 1, text, size);
        require(daycalc_parse_loose(spaced, size + 1, order, first_year, &staged, NULL) == status &&
                staged == day);
    }
    return day;
}

/* The end of the text also names a month and a weekday. */
static void read_with_names(const char *text, size_t size)
{
    daycalc_pattern *pattern = NULL;
    const size_t tail = size < 3 ? size : 3;
    require(daycalc_pattern_new_loose((int32_t)(size % 5), 1950, &pattern) == DAYCALC_OK);
    daycalc_pattern_add_missing(pattern, "NA", 2);
    daycalc_pattern_set_month_name(pattern, 3, "März.", 6, text + size - tail, tail);
    daycalc_pattern_set_weekday_name(pattern, 2, "mar", 3, text + size - tail, tail / 2);
    daycalc_day day = 0;
    size_t at = SIZE_MAX;
    const daycalc_status status = daycalc_pattern_parse(pattern, text, size, &day, &at);
    require_reading(status, day, at, size);
    require_date_explanation(pattern, text, size, status);
    daycalc_pattern_free(pattern);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const int32_t first_years[] = {0, 1950, INT32_MIN};
    const int32_t first_year = first_years[size > 0 ? (size + data[0]) % 3 : 0];
    daycalc_day days[DAYCALC_ORDER_YMD + 1];
    bool confirmed = false;
    bool contradicted = false;
    for (int32_t order = DAYCALC_ORDER_UNKNOWN; order <= DAYCALC_ORDER_YMD; order++) {
        days[order] = read_checked((const char *)data, size, order, first_year);
        confirmed |= order != DAYCALC_ORDER_UNKNOWN && days[order] == days[0];
        contradicted |= days[order] != DAYCALC_NO_DAY && days[order] != days[0];
    }
    /* Eight bare digits, of any script, are the exception: without an order they are YYYYMMDD. */
    size_t run = 0;
    for (size_t k = 0; k < size && run < 8; k++) {
        run = (data[k] >= '0' && data[k] <= '9') || data[k] >= 0x80 ? run + 1 : 0;
    }
    require(days[0] == DAYCALC_NO_DAY || (confirmed && (!contradicted || run == 8)));
    read_with_names((const char *)data, size);
    return 0;
}
