/* Matching a text against the steps of a pattern that gives a date. */
#ifndef DAYCALC_TEXT_PATTERN_PARSE_H
#define DAYCALC_TEXT_PATTERN_PARSE_H

#include "text/pattern/pattern.h"
#include "text/template.h"

dc_reading daycalc_private_parse_pattern(const dc_pattern *pattern, const char *text,
                                         size_t length);

/* Frees the digits of a template. No given name has a digit. */
void daycalc_private_pattern_template(const dc_pattern *pattern, dc_template *form,
                                      uint8_t *names_at);

#endif
