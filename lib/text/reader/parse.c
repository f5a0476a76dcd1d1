/* daycalc/text.h: reading one text with a pattern. */
#include "text/loose/quick.h"
#include "text/reader/handle.h"

/* Kept out of line, so that the short cut saves no registers for it. */
static DC_NOINLINE daycalc_status parse_any_text(const daycalc_pattern *pattern, const char *text,
                                                 size_t length, daycalc_day *out, size_t *error_at)
{
    const bool valid = pattern != NULL && text != NULL && out != NULL && dc_can_read(pattern);
    return dc_give_reading(valid ? daycalc_private_read(&pattern->reader, text, length)
                                 : dc_fault(DAYCALC_E_ARGUMENT, 0),
                           out, error_at);
}

daycalc_status daycalc_pattern_parse(const daycalc_pattern *pattern, const char *text,
                                     size_t length, daycalc_day *out, size_t *error_at)
{
    dc_three_numbers numbers;
    if (pattern != NULL && pattern->three.separator != '\0' && text != NULL && out != NULL &&
        pattern->reader.markers == NULL && dc_split_numbers(text, length, &numbers) &&
        numbers.separator == pattern->three.separator &&
        numbers.short_year == pattern->three.short_year &&
        numbers.year_first == (pattern->three.order == DAYCALC_ORDER_YMD) &&
        dc_read_numbers(&numbers, pattern->three.order, pattern->reader.settings.first_year, out) &&
        dc_is_in_range(&pattern->reader.settings, *out)) {
        dc_put_size(error_at, 0);
        return DAYCALC_OK;
    }
    return parse_any_text(pattern, text, length, out, error_at);
}
