/* daycalc/text.h: the texts that stand for no date. */
#include "text/loose/parse.h"
#include "text/pattern/pattern.h"
#include "text/utf8.h"

size_t daycalc_private_trim(const char **text, size_t length)
{
    size_t start = length;
    size_t end = length;
    for (size_t at = 0; at < length;) {
        const dc_character found = daycalc_private_decode(*text + at, length - at);
        const size_t next = at + (found.length != 0 ? found.length : 1);
        if (!daycalc_private_is_space(found.code)) {
            start = DC_MIN(start, at);
            end = next;
        }
        at = next;
    }
    *text += start;
    return end - start;
}

daycalc_status daycalc_pattern_add_missing(daycalc_pattern *pattern, const char *text,
                                           size_t length)
{
    if (pattern == NULL || text == NULL) {
        return DAYCALC_E_ARGUMENT;
    }
    dc_markers *const markers = &pattern->markers;
    length = daycalc_private_trim(&text, length);
    if (length > DC_LONGEST_MARKER) {
        return DAYCALC_E_ARGUMENT;
    }
    if (daycalc_private_valid_length(text, length) != length) {
        return DAYCALC_E_SYNTAX;
    }
    if (dc_is_trimmed_marker(markers, text, length)) {
        return DAYCALC_OK;
    }
    if (markers->count == DC_MOST_MARKERS) {
        return DAYCALC_E_RANGE;
    }
    for (size_t i = 0; i < length; i++) {
        markers->of[markers->count].text[i] = dc_ascii_lower(text[i]);
    }
    markers->of[markers->count++].length = (uint8_t)length;
    markers->lengths |= UINT64_C(1) << length;
    return DAYCALC_OK;
}
