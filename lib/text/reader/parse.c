/* daycalc/text.h: reading one text with a pattern. */
#include "text/reader/handle.h"

/* Kept out of line, so that the short cut saves no registers for it. */
static DC_NOINLINE daycalc_status parse_any_text(const daycalc_pattern *pattern, const char *text,
                                                 size_t length, daycalc_day *out, size_t *error_at)
{
    const bool valid = pattern != NULL && text != NULL && out != NULL && dc_can_read(pattern);
    return dc_give_reading(valid ? dc_read(&pattern->reader, text, length)
                                 : dc_fault(DAYCALC_E_ARGUMENT, 0),
                           out, error_at);
}

/* Gives the day that the steps would give, and leaves every fault to them. */
static inline bool read_plain(const daycalc_pattern *pattern, const char *text, daycalc_day *out)
{
    const dc_plain_pattern *const plain = &pattern->plain;
    const dc_settings *const settings = &pattern->reader.settings;
    bool faults = (text[plain->separator_at[0]] != plain->separators[0]) |
                  (text[plain->separator_at[1]] != plain->separators[1]);
    const uint32_t month = dc_read_two(text + plain->month_at, &faults);
    const uint32_t mday = dc_read_two(text + plain->mday_at, &faults);
    const uint32_t short_year = dc_read_two(text + plain->year_at, &faults);
    if (!plain->has_century && !dc_is_near_first_year(settings->first_year)) {
        return false;
    }
    const int64_t year = plain->has_century
                             ? 100 * dc_read_two(text + plain->year_at - 2, &faults) + short_year
                             : (uint32_t)dc_expand_near_year(short_year, settings->first_year);
    return !faults && dc_from_ymd(year, (int32_t)month, (int32_t)mday, out) == DAYCALC_OK &&
           dc_is_in_range(settings, *out);
}

daycalc_status daycalc_pattern_parse(const daycalc_pattern *pattern, const char *text,
                                     size_t length, daycalc_day *out, size_t *error_at)
{
    if (pattern != NULL && length == pattern->plain.length && length > 0 && text != NULL &&
        out != NULL && pattern->reader.markers == NULL && read_plain(pattern, text, out)) {
        dc_put_size(error_at, 0);
        return DAYCALC_OK;
    }
    return parse_any_text(pattern, text, length, out, error_at);
}
