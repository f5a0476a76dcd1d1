/* Steps that the pattern suites share. */
#ifndef TESTS_TEXT_PATTERNS_H
#define TESTS_TEXT_PATTERNS_H

#include "outcome.h"

static inline daycalc_pattern *compile(const char *text)
{
    daycalc_pattern *pattern = NULL;
    ck_assert_int_eq(
        daycalc_pattern_new(at_page_end(text, strlen(text)), strlen(text), &pattern, NULL),
        DAYCALC_OK);
    return pattern;
}

static inline daycalc_status name_month(daycalc_pattern *pattern, int32_t month, const char *name,
                                        const char *short_name)
{
    return daycalc_pattern_set_month_name(pattern, month, name, strlen(name), short_name,
                                          strlen(short_name));
}

static inline void check_read(const daycalc_pattern *pattern, const char *text, outcome expected)
{
    daycalc_day day = UNSET;
    size_t at = UNSET;
    const daycalc_status status =
        daycalc_pattern_parse(pattern, at_page_end(text, strlen(text)), strlen(text), &day, &at);
    check_outcome(text, status, day, at, expected);
}

static inline void check_written(const daycalc_pattern *pattern, ref_date date,
                                 const char *expected)
{
    char text[200];
    size_t length = UNSET;
    ck_assert_int_eq(
        daycalc_pattern_format(pattern, (daycalc_day)ref_day(date), text, sizeof text, &length),
        DAYCALC_OK);
    ck_assert_str_eq(text, expected);
    ck_assert_uint_eq(length, strlen(expected));
}

#endif
