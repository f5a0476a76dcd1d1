/* daycalc/text.h: the setters of a pattern. */
#include <string.h>

#include "text/loose/parse.h"
#include "text/pattern/resolve.h"
#include "text/reader/handle.h"
#include "text/utf8.h"

daycalc_status daycalc_pattern_set_first_year(daycalc_pattern *pattern, int32_t first_year)
{
    if (pattern == NULL) {
        return DAYCALC_E_ARGUMENT;
    }
    pattern->reader.settings.first_year = first_year;
    return DAYCALC_OK;
}

daycalc_status daycalc_pattern_set_order(daycalc_pattern *pattern, int32_t order)
{
    const bool detects = order == DAYCALC_ORDER_DETECT;
    if (pattern == NULL || !dc_is_loose(pattern) || !(detects || dc_is_order(order))) {
        return DAYCALC_E_ARGUMENT;
    }
    pattern->stated = detects ? DAYCALC_ORDER_UNKNOWN : order;
    pattern->reader.kind = DC_LOOSE_READER;
    pattern->reader.settings.order = pattern->stated;
    pattern->reader.settings.column = DC_ANY_COLUMN;
    pattern->detects = detects;
    return DAYCALC_OK;
}

daycalc_status daycalc_pattern_set_range(daycalc_pattern *pattern, daycalc_day first,
                                         daycalc_day last)
{
    const daycalc_status status = dc_check_two(pattern != NULL, first, last);
    if (status != DAYCALC_OK || first > last) {
        return status != DAYCALC_OK ? status : DAYCALC_E_ARGUMENT;
    }
    pattern->reader.settings.first = first;
    pattern->reader.settings.last = last;
    return DAYCALC_OK;
}

daycalc_status daycalc_pattern_set_partial(daycalc_pattern *pattern, int32_t allowed)
{
    if (pattern == NULL || !dc_between(allowed, 0, dc_is_loose(pattern) ? 0 : 1)) {
        return DAYCALC_E_ARGUMENT;
    }
    daycalc_private_choose_route(&pattern->compiled, allowed != 0);
    return DAYCALC_OK;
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
    pattern->reader.markers = markers;
    markers->lengths |= UINT64_C(1) << length;
    return DAYCALC_OK;
}

static daycalc_status copy_name(dc_name *name, const char *text, size_t length)
{
    if (text == NULL || length == 0 || length > DC_MAX_NAME) {
        return DAYCALC_E_ARGUMENT;
    }
    memcpy(name->text, text, length);
    name->length = (uint8_t)length;
    return daycalc_private_valid_length(text, length) == length ? DAYCALC_OK : DAYCALC_E_SYNTAX;
}

/* A loose pattern looks for its names in simplified text. */
static void simplify_name(dc_name *name)
{
    dc_simple simple;
    daycalc_private_simplify(name->text, name->length, false, &simple);
    memcpy(name->text, simple.text, simple.length);
    name->length = (uint8_t)simple.length;
}

/* `slot` is NULL where there is no such month or weekday, and that is the status `no_slot`. */
static daycalc_status set_names(daycalc_pattern *pattern, dc_names *slot, daycalc_status no_slot,
                                const char *name, size_t name_length, const char *short_name,
                                size_t short_length)
{
    dc_names names = {.given = true};
    const daycalc_status full = copy_name(&names.full, name, name_length);
    const daycalc_status abbreviated = copy_name(&names.abbreviated, short_name, short_length);
    if (full == DAYCALC_E_ARGUMENT || abbreviated == DAYCALC_E_ARGUMENT) {
        return DAYCALC_E_ARGUMENT;
    }
    if (slot == NULL) {
        return no_slot;
    }
    if (full != DAYCALC_OK || abbreviated != DAYCALC_OK) {
        return DAYCALC_E_SYNTAX;
    }
    if (dc_is_loose(pattern)) {
        simplify_name(&names.full);
        simplify_name(&names.abbreviated);
    }
    *slot = names;
    pattern->reader.settings.names = &pattern->names;
    pattern->reader.digits_in_names |=
        dc_has_digit(names.full.text, names.full.length) ||
        dc_has_digit(names.abbreviated.text, names.abbreviated.length);
    return DAYCALC_OK;
}

daycalc_status daycalc_pattern_set_month_name(daycalc_pattern *pattern, int32_t month,
                                              const char *name, size_t name_length,
                                              const char *short_name, size_t short_length)
{
    if (pattern == NULL) {
        return DAYCALC_E_ARGUMENT;
    }
    return set_names(pattern, dc_between(month, 1, 12) ? &pattern->names.months[month - 1] : NULL,
                     DAYCALC_E_MONTH, name, name_length, short_name, short_length);
}

daycalc_status daycalc_pattern_set_weekday_name(daycalc_pattern *pattern, int32_t weekday,
                                                const char *name, size_t name_length,
                                                const char *short_name, size_t short_length)
{
    if (pattern == NULL) {
        return DAYCALC_E_ARGUMENT;
    }
    return set_names(pattern,
                     dc_between(weekday, 1, 7) ? &pattern->names.weekdays[weekday - 1] : NULL,
                     DAYCALC_E_DAY, name, name_length, short_name, short_length);
}
