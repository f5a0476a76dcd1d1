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

daycalc_status daycalc_pattern_parse(const daycalc_pattern *pattern, const char *text,
                                     size_t length, daycalc_day *out, size_t *error_at)
{
    if (pattern != NULL && text != NULL && out != NULL && pattern->reader.markers == NULL &&
        dc_read_plain(&pattern->compiled, text, length, out)) {
        dc_put_size(error_at, 0);
        return DAYCALC_OK;
    }
    return parse_any_text(pattern, text, length, out, error_at);
}
