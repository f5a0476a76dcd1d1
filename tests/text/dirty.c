/* A pattern's range and markers, on single texts. */
#include <stdio.h>

#include "loose.h"
#include "patterns.h"

/* A NULL pattern is a loose one, in an order. */
static daycalc_pattern *pattern_of(const char *text, int32_t order)
{
    daycalc_pattern *pattern = text != NULL ? compile(text) : NULL;
    if (text == NULL) {
        ck_assert_int_eq(daycalc_pattern_new_loose(order, 1950, &pattern), DAYCALC_OK);
    }
    return pattern;
}

static daycalc_status add_missing(daycalc_pattern *pattern, const char *text)
{
    return daycalc_pattern_add_missing(pattern, at_page_end(text, strlen(text)), strlen(text));
}

/* Read with the range 1990-01-01 to 2024-01-31. */
static const struct {
    const char *pattern;
    int32_t order;
    const char *text;
    outcome expected;
} ranged[] = {
    {NULL, DMY, "1/1/1990", IS(1990, 1, 1)},
    {NULL, DMY, "31/12/1989", FAILS(RANGE, 6)},
    {NULL, DMY, "31/1/2024", IS(2024, 1, 31)},
    {NULL, DMY, "1/2/2024", FAILS(RANGE, 4)},
    {NULL, ANY, "5/3/2567", FAILS(RANGE, 4)},
    {NULL, ANY, "13/3/2567", FAILS(RANGE, 5)},
    {NULL, ANY, "Mon 5 Mar 1400", FAILS(RANGE, 10)},
    {NULL, ANY, "2567-W10-2", FAILS(RANGE, 0)},
    {NULL, ANY, "2030065", FAILS(RANGE, 0)},
    {NULL, ANY, "25670305", FAILS(RANGE, 0)},
    {NULL, DMY, "30/2/2000", FAILS(DAY, 0)},
    /* A day outside makes nothing ambiguous. */
    {NULL, ANY, "1/2/2024", IS(2024, 1, 2)},
    {NULL, ANY, "14/03/31", IS(2014, 3, 31)},
    {NULL, ANY, "14/03/21", FAILS(AMBIGUOUS, 0)},
    {NULL, DAYCALC_ORDER_DETECT, "14/03/21", FAILS(AMBIGUOUS, 0)},
    {NULL, DAYCALC_ORDER_DETECT, "31-Mar-14", IS(2014, 3, 31)},
    {NULL, MDY, "2012065", IS(2012, 3, 5)},
    {NULL, DMY, "20120305", FAILS(RANGE, 4)},
    {NULL, DMY, "20301205T14", FAILS(RANGE, 0)},
    {NULL, ANY, "201203051407", FAILS(AMBIGUOUS, 0)},
    {"%F", 0, "20245-01-01", FAILS(RANGE, 0)},
    {"%d %b %Y", 0, "5 Mar 1400", FAILS(RANGE, 6)},
    {"%G-W%V-%u", 0, "2024-W05-4", FAILS(RANGE, 0)},
    {"%Y%-m%-d", 0, "2024111", IS(2024, 1, 11)},
    {"%Y%-m%-d", 0, "2023111", FAILS(AMBIGUOUS, 4)},
    {"%Y%-m%-d", 0, "2030131", FAILS(RANGE, 0)},
    {"%Y-Q%q", 0, "2024-Q1", IS(2024, 1, 1)},
    {"%Y-Q%q", 0, "2024-Q2", FAILS(RANGE, 0)},
};

START_TEST(a_day_outside_the_range_is_no_reading)
{
    daycalc_pattern *const pattern = pattern_of(ranged[_i].pattern, ranged[_i].order);
    const daycalc_day first = (daycalc_day)ref_day((ref_date){1990, 1, 1});
    const daycalc_day last = (daycalc_day)ref_day((ref_date){2024, 1, 31});
    ck_assert_int_eq(daycalc_pattern_set_partial(pattern, ranged[_i].pattern != NULL), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_set_range(pattern, first, last), DAYCALC_OK);
    /* These fail, and so change nothing. */
    ck_assert_int_eq(daycalc_pattern_set_range(pattern, first, first - 1), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_pattern_set_range(pattern, 0, DAYCALC_NO_DAY), DAYCALC_E_MISSING);
    check_read(pattern, ranged[_i].text, ranged[_i].expected);
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(a_range_may_be_one_day_and_does_not_affect_writing)
{
    daycalc_pattern *const pattern = compile("%F");
    ck_assert_int_eq(daycalc_pattern_set_range(pattern, 0, 0), DAYCALC_OK);
    check_read(pattern, "0000-03-01", (outcome)IS(0, 3, 1));
    check_written(pattern, (ref_date){2567, 3, 5}, "2567-03-05");
    daycalc_pattern_free(pattern);
}
END_TEST

static const struct {
    const char *text;
    outcome expected;
} marked[] = {
    {"NA", FAILS(MISSING, 0)},         {"nA", FAILS(MISSING, 0)},
    {" \tna\r\n", FAILS(MISSING, 0)},  {"N/A", FAILS(MISSING, 0)},
    {"9999-12-31", FAILS(MISSING, 0)}, {"\uFEFF9999-12-31\u00A0\u200E", FAILS(MISSING, 0)},
    {"entfällt", FAILS(MISSING, 0)},   {"9999-12-30", IS(9999, 12, 30)},
    {"ENTFÄLLT", FAILS(SYNTAX, 0)},    {"NAN", FAILS(SYNTAX, 0)},
    {"N A", FAILS(SYNTAX, 0)},         {"", FAILS(SYNTAX, 0)},
};

START_TEST(a_marker_is_missing_in_any_ascii_case_and_with_any_space_around_it)
{
    for (int32_t loose = 0; loose < 2; loose++) {
        daycalc_pattern *const pattern = pattern_of(loose ? NULL : "%F", ANY);
        check_read(pattern, "9999-12-31", (outcome)IS(9999, 12, 31));
        ck_assert_int_eq(add_missing(pattern, "Na") | add_missing(pattern, " n/a ") |
                             add_missing(pattern, "9999-12-31") | add_missing(pattern, "Entfällt"),
                         DAYCALC_OK);
        check_read(pattern, marked[_i].text, marked[_i].expected);
        daycalc_pattern_free(pattern);
    }
}
END_TEST

START_TEST(the_limits_on_markers_are_exact)
{
    daycalc_pattern *const pattern = compile("%F");
    char text[40];
    ck_assert_int_eq(add_missing(pattern, "123456789012345678901234567890123"), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(add_missing(pattern, "\xFF"), DAYCALC_E_SYNTAX);
    ck_assert_int_eq(add_missing(pattern, " "), DAYCALC_OK);
    for (int i = 1; i <= 32; i++) {
        ck_assert_int_eq(snprintf(text, sizeof text, "x%031d ", i), 33);
        ck_assert_int_eq(add_missing(pattern, text), i < 32 ? DAYCALC_OK : DAYCALC_E_RANGE);
        check_read(pattern, text, i < 32 ? (outcome)FAILS(MISSING, 0) : (outcome)FAILS(SYNTAX, 0));
    }
    ck_assert_int_eq(add_missing(pattern, ""), DAYCALC_OK);
    check_read(pattern, "\t", (outcome)FAILS(MISSING, 0));
    check_read(pattern, "", (outcome)FAILS(MISSING, 0));
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, a_day_outside_the_range_is_no_reading, ranged);
    tcase_add_test(tests, a_range_may_be_one_day_and_does_not_affect_writing);
    ADD_TABLE(tests, a_marker_is_missing_in_any_ascii_case_and_with_any_space_around_it, marked);
    tcase_add_test(tests, the_limits_on_markers_are_exact);
}
