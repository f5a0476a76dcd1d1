#include "patterns.h"

static const struct {
    int32_t first_year;
    outcome expected;
} windows[] = {
    {1900, IS(1950, 1, 1)},       {1950, IS(1950, 1, 1)},   {1951, IS(2050, 1, 1)},
    {-99, IS(-50, 1, 1)},         {0, FAILS(AMBIGUOUS, 6)}, {INT32_MAX, FAILS(RANGE, 6)},
    {INT32_MIN, FAILS(RANGE, 6)},
};

START_TEST(two_digit_years_fall_in_the_chosen_hundred)
{
    daycalc_pattern *const pattern = compile("%D");
    ck_assert_int_eq(daycalc_pattern_set_first_year(pattern, windows[_i].first_year), DAYCALC_OK);
    check_read(pattern, "01/01/50", windows[_i].expected);
    daycalc_pattern_free(pattern);
}
END_TEST

static const struct {
    const char *name, *other_case;
} names[] = {
    {"février", "2024 9 FÉVRIER"},
    {"únor", "2024 9 Únor"},
    {"Şubat", "2024 9 şUBAT"},
    {"Kasım", "2024 9 KASIM"},
    {"Nisan", "2024 9 NİSAN"},
    {"февраля", "2024 9 ФЕВРАЛЯ"},
    {"Φεβρουάριος", "2024 9 ΦΕΒΡΟΥΑΡΙΟΣ"},
    {"փետրվար", "2024 9 ՓԵՏՐՎԱՐ"},
    {"tháng mười", "2024 9 THÁNG MƯỜI"},
    {"Ɔpɛpɔn", "2024 9 ƆPƐPƆN"},
    {"Mäß", "2024 9 MÄSS"},
    {"Μαΐου", "2024 9 ΜΑΪΟΥ"},
    {"aﬃ", "2024 9 AFFI"},
    {"二月", "2024 9 二月"},
};

START_TEST(names_match_in_any_case_in_other_languages)
{
    daycalc_pattern *const pattern = compile("%Y %-d %B");
    check_read(pattern, names[_i].other_case, (outcome)FAILS(SYNTAX, 7));
    ck_assert_int_eq(name_month(pattern, 2, names[_i].name, "x"), DAYCALC_OK);
    check_read(pattern, names[_i].other_case, (outcome)IS(2024, 2, 9));
    check_read(pattern, "2024 9 February", (outcome)FAILS(SYNTAX, 7));
    check_read(pattern, "2024 9 \xD1", (outcome)FAILS(SYNTAX, 7));
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(names_are_written_as_given)
{
    daycalc_pattern *const pattern = compile("%A|%a|%B|%b");
    ck_assert_int_eq(name_month(pattern, 2, "février", "févr."), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 4, "jeudi", 5, "jeu.", 4),
                     DAYCALC_OK);
    check_written(pattern, (ref_date){2024, 2, 29}, "jeudi|jeu.|février|févr.");
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(names_never_make_a_guess)
{
    daycalc_pattern *const pattern = compile("%Y %-d%b");
    ck_assert_int_eq(name_month(pattern, 1, "1月", "1月"), DAYCALC_OK);
    ck_assert_int_eq(name_month(pattern, 11, "11月", "mar"), DAYCALC_OK);
    check_read(pattern, "2024 111月", (outcome)FAILS(AMBIGUOUS, 5));
    check_read(pattern, "2024 21月", (outcome)IS(2024, 1, 2));
    check_read(pattern, "2024 2Mar", (outcome)FAILS(AMBIGUOUS, 6));
    check_read(pattern, "2024 2March", (outcome)IS(2024, 3, 2));
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(a_bad_name_changes_nothing)
{
    char long_name[66] = {0};
    memset(long_name, 'a', 65);
    daycalc_pattern *const pattern = compile("%B %b %A");
    ck_assert_int_eq(name_month(pattern, 2, "x", ""), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(name_month(pattern, 2, long_name, "x"), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(name_month(pattern, 2, "x", "f\xE9v"), DAYCALC_E_SYNTAX);
    ck_assert_int_eq(name_month(pattern, 13, "x", "x"), DAYCALC_E_MONTH);
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 4, "a\0b", 3, "x", 1),
                     DAYCALC_E_SYNTAX);
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 0, "x", 1, "x", 1), DAYCALC_E_DAY);
    check_written(pattern, (ref_date){2024, 2, 29}, "February Feb Thursday");
    ck_assert_int_eq(name_month(pattern, 2, long_name + 1, "x"), DAYCALC_OK);
    daycalc_pattern_free(pattern);
}
END_TEST

static const struct {
    const char *pattern, *text;
    outcome expected;
} periods[] = {
    {"%Y", "2022", IS(2022, 1, 1)},
    {"%C%y", "1822", IS(1822, 1, 1)},
    {"%Y-%m", "2022-02", IS(2022, 2, 1)},
    {"%b-%y %H:%M", "Feb-22 14:07", IS(2022, 2, 1)},
    {"%Y-Q%q", "2020-Q3", IS(2020, 7, 1)},
    {"%Y-Q%q %b", "2020-Q3 Aug", IS(2020, 8, 1)},
    {"%G-W%V", "2021-W32", IS(2021, 8, 9)},
    {"%G", "2020", IS(2019, 12, 30)},
    {"%Y-%m", "2022-13", FAILS(MONTH, 5)},
    {"%Y-Q%q", "2020-Q5", FAILS(MONTH, 6)},
    {"%Y-Q%q", "2020-Q0", FAILS(MONTH, 6)},
    {"%Y-Q%q %b", "2020-Q3 Oct", FAILS(MONTH, 6)},
    {"%G-W%V", "2021-W53", FAILS(WEEK, 6)},
    {"%Y-%m", "-5879611-08", FAILS(RANGE, 0)},
    {"%Y-W%V", "2021-W32", FAILS(ARGUMENT, 0)},
    {"%Y-%m %a", "2022-02 Tue", FAILS(ARGUMENT, 0)},
    {"%Y %d", "2022 02", FAILS(ARGUMENT, 0)},
    {"%m-%d", "02-02", FAILS(ARGUMENT, 0)},
};

START_TEST(a_period_is_its_first_day_once_that_is_allowed)
{
    daycalc_pattern *const pattern = compile(periods[_i].pattern);
    check_read(pattern, periods[_i].text, (outcome)FAILS(ARGUMENT, 0));
    ck_assert_int_eq(daycalc_pattern_set_partial(pattern, 1), DAYCALC_OK);
    check_read(pattern, periods[_i].text, periods[_i].expected);
    ck_assert_int_eq(daycalc_pattern_set_partial(pattern, 0), DAYCALC_OK);
    check_read(pattern, periods[_i].text, (outcome)FAILS(ARGUMENT, 0));
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(allowing_periods_changes_no_whole_date)
{
    daycalc_pattern *const pattern = compile("%F");
    ck_assert_int_eq(daycalc_pattern_set_partial(pattern, 1), DAYCALC_OK);
    check_read(pattern, "2024-03-05", (outcome)IS(2024, 3, 5));
    check_read(pattern, "2024-03", (outcome)FAILS(SYNTAX, 7));
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, two_digit_years_fall_in_the_chosen_hundred, windows);
    ADD_TABLE(tests, names_match_in_any_case_in_other_languages, names);
    tcase_add_test(tests, names_are_written_as_given);
    tcase_add_test(tests, names_never_make_a_guess);
    ADD_TABLE(tests, a_period_is_its_first_day_once_that_is_allowed, periods);
    tcase_add_test(tests, allowing_periods_changes_no_whole_date);
    tcase_add_test(tests, a_bad_name_changes_nothing);
}
