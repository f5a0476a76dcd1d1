/* Matching a text against the steps of a pattern that gives a date. */
#ifndef DAYCALC_TEXT_PATTERN_PARSE_H
#define DAYCALC_TEXT_PATTERN_PARSE_H

#include "text/pattern/pattern.h"

dc_reading daycalc_private_parse_pattern(const dc_pattern *pattern, const char *text,
                                         size_t length);

/* Frees the digits of a template. No given name has a digit. */
void daycalc_private_pattern_template(const dc_pattern *pattern, dc_template *form,
                                      uint8_t *names_at);

/*
 * A short cut for a plain pattern. It gives the day that the steps would give, and leaves every
 * fault to them.
 */
DC_INLINE bool dc_read_plain(const dc_pattern *pattern, const char *text, size_t length,
                             daycalc_day *out)
{
    const dc_plain_pattern *const plain = &pattern->plain;
    const dc_template *const form = &plain->form;
    const dc_settings *const settings = pattern->settings;
    if (length != form->length || length == 0 || !dc_gives_year(form, settings)) {
        return false;
    }
    bool faults = (text[plain->separator_at[0]] != plain->text[plain->separator_at[0]]) |
                  (text[plain->separator_at[1]] != plain->text[plain->separator_at[1]]);
    const uint32_t month = dc_read_two(text + form->ends[DC_PAIR_MONTH] - 2, &faults);
    const uint32_t mday = dc_read_two(text + form->ends[DC_PAIR_MDAY] - 2, &faults);
    const uint32_t short_year = dc_read_two(text + form->ends[DC_PAIR_YEAR] - 2, &faults);
    const int64_t year =
        dc_has_pair(form, DC_PAIR_CENTURY)
            ? 100 * dc_read_two(text + form->ends[DC_PAIR_CENTURY] - 2, &faults) + short_year
            : (uint32_t)dc_expand_near_year(short_year, settings->first_year);
    return !faults && dc_from_ymd(year, (int32_t)month, (int32_t)mday, out) == DAYCALC_OK &&
           dc_is_in_range(settings, *out);
}

#endif
