#include "patterns.h"

static const struct {
    const char *pattern, *text;
    outcome expected;
} readings[] = {
    {"%d-%b-%Y", "12-AUG-2020", IS(2020, 8, 12)},
    {"%d-%b-%Y", "12-AUG-20", FAILS(SYNTAX, 9)},
    {"%d-%b-%Y", "12-augUST-2020", IS(2020, 8, 12)},
    {"%d-%b-%Y", "12-Au", FAILS(SYNTAX, 3)},
    {"%d-%b-%-Y", "12-AUG-20", IS(20, 8, 12)},
    {"%d-%m-%y", "01-01-50", IS(2050, 1, 1)},
    {"%d-%m-%y", "01-01-68", IS(2068, 1, 1)},
    {"%d-%m-%y", "01-01-69", IS(1969, 1, 1)},
    {"%d-%m-%y", "01-01-5", FAILS(SYNTAX, 7)},
    {"%d-%m-%y", "01-01-2050", FAILS(SYNTAX, 8)},
    {"%d/%m/%Y", "1/2/2024", IS(2024, 2, 1)},
    {"%d/%m/%Y", "30/02/2024", FAILS(DAY, 0)},
    {"%d/%m/%Y", "01/13/2024", FAILS(MONTH, 3)},
    {"%d/%m/%Y", "01/02/2024 ", FAILS(SYNTAX, 10)},
    {"%d/%m/%Y", "01/02/02024", FAILS(SYNTAX, 10)},
    {"%d/%m/%Y", "01/02/9999999", FAILS(RANGE, 6)},
    {"%d/%m/%Y", "01/02/-0000", FAILS(SYNTAX, 6)},
    {"%d/%m/%Y", "", FAILS(SYNTAX, 0)},
    {"%Y%m%d", "20240229", IS(2024, 2, 29)},
    {"%Y%m%d", "2024111", FAILS(SYNTAX, 7)},
    {"%Y%m%d", "202401011", FAILS(SYNTAX, 8)},
    {"%Y%-m%-d", "2024111", FAILS(AMBIGUOUS, 4)},
    {"%Y%-m%-d", "2024131", IS(2024, 1, 31)},
    {"%Y%-m%-d", "2024232", FAILS(MONTH, 4)},
    {"%-d%-d%-d%-d%-d%-d%-d%-d %m %Y", "1111111111111111 01 2024", FAILS(AMBIGUOUS, 12)},
    {"%d%b%Y", "1FEB2024", IS(2024, 2, 1)},
    {"%d%b%Y", "29FEB2024", IS(2024, 2, 29)},
    {"%b %e %Y", "Feb  1 2024", IS(2024, 2, 1)},
    {"%b %e %Y", "Feb 1 2024", IS(2024, 2, 1)},
    {"%b %e %Y", "Feb  11 2024", FAILS(SYNTAX, 6)},
    {"%a %F", "thu 2024-02-29", IS(2024, 2, 29)},
    {"%a %F", "Fri 2024-02-29", FAILS(DAY, 0)},
    {"%F %j", "2024-02-29 061", FAILS(DAY, 11)},
    {"%F %b", "2024-02-29 Mar", FAILS(MONTH, 11)},
    {"%F %V", "2024-02-29 10", FAILS(WEEK, 11)},
    {"%F %d", "2024-02-29 28", FAILS(DAY, 11)},
    {"%F %y", "2024-02-29 23", FAILS(AMBIGUOUS, 11)},
    {"%F %G", "2024-12-31 2024", FAILS(AMBIGUOUS, 11)},
    {"%C%y-%j", "1800-059", IS(1800, 2, 28)},
    {"%Y-%j", "2023-366", FAILS(DAY, 5)},
    {"%G-W%V-%u", "2021-W53-1", FAILS(WEEK, 6)},
    {"%Y %g-W%V-%a", "1799 00-W01-Tue", IS(1799, 12, 31)},
    {"%C%g-W%V-%u", "2099-W52-6", FAILS(AMBIGUOUS, 2)},
    {"%C%g-W%V-%u", "2199-W53-5", IS(2100, 1, 1)},
    {"%C%g-W%V-%u", "1700-W01-1", FAILS(AMBIGUOUS, 2)},
    {"%C%g-W%V-%u %b", "2099-W52-6 Jan", IS(2000, 1, 1)},
    {"%y %g-W%V-%u", "68 69-W01-1", FAILS(AMBIGUOUS, 3)},
    {"%Y %-y%-m %d", "2021 211 05", IS(2021, 1, 5)},
    {"%Y %-y%-m %d", "2021 221 05", FAILS(AMBIGUOUS, 5)},
    {"%d %b %Y", "05 Sept 2024", IS(2024, 9, 5)},
    {"%a %F", "THURS 2024-02-29", IS(2024, 2, 29)},
    {"%d %b %Y", "05 Septe 2024", FAILS(SYNTAX, 7)},
    {"%Y%b%a%d", "2024SepTue03", IS(2024, 9, 3)},
    {"%Y%b%a%d", "2024SeptTues03", IS(2024, 9, 3)},
    {"%Y%d%bT%H", "202403SepT14", IS(2024, 9, 3)},
    {"%F Q%q", "2024-03-05 Q1", IS(2024, 3, 5)},
    {"%F Q%q", "2024-03-05 Q2", FAILS(MONTH, 12)},
    {"%F %T", "2024-03-05 23:59:60", IS(2024, 3, 5)},
    {"%F %T", "2024-03-05 24:00:00", FAILS(SYNTAX, 11)},
    {"%F %T", "2024-03-05 23:60:00", FAILS(SYNTAX, 14)},
    {"%F %T", "2024-03-05 23:59:61", FAILS(SYNTAX, 17)},
    {"%R %F", "2:07 2024-03-05", IS(2024, 3, 5)},
    {"%Y%m%d%H%M%S%f", "20240305140709123", IS(2024, 3, 5)},
    {"%F %T.%f", "2024-03-05 14:07:09.000000001", IS(2024, 3, 5)},
    {"%F %T.%f", "2024-03-05 14:07:09.0000000001", FAILS(SYNTAX, 29)},
    {"%F %T.%f", "2024-03-05 14:07:09.", FAILS(SYNTAX, 20)},
    {"%F %I%p", "2024-03-05 12am", IS(2024, 3, 5)},
    {"%F %I%p", "2024-03-05 0PM", FAILS(SYNTAX, 11)},
    {"%F %I%p", "2024-03-05 13PM", FAILS(SYNTAX, 11)},
    {"%F %I%p", "2024-03-05 1XM", FAILS(SYNTAX, 12)},
    {"%FT%R%z", "2024-03-05T23:30Z", IS(2024, 3, 5)},
    {"%FT%R%z", "2024-03-05T23:30-08", IS(2024, 3, 5)},
    {"%FT%R%z", "2024-03-05T23:30-0800", IS(2024, 3, 5)},
    {"%FT%R%z", "2024-03-05T23:30+00:53:28", IS(2024, 3, 5)},
    {"%FT%R%z", "2024-03-05T23:30+8", FAILS(SYNTAX, 16)},
    {"%FT%R%z", "2024-03-05T23:30+24:00", FAILS(SYNTAX, 16)},
    {"%FT%R%z", "2024-03-05T23:30", FAILS(SYNTAX, 16)},
    {"%z%F", "+01002024-03-05", IS(2024, 3, 5)},
    {"%z%F", "+01:002024-03-05", IS(2024, 3, 5)},
    {"%a %b %e %T %Z %Y", "Tue Mar  5 14:07:09 CET 2024", IS(2024, 3, 5)},
    {"%a %b %e %T %Z %Y", "Tue Mar  5 14:07:09 +03 2024", IS(2024, 3, 5)},
    {"%F %Z", "2024-03-05 GMT+01:00", IS(2024, 3, 5)},
    {"%F %Z%z", "2024-03-05 GMT+0100", IS(2024, 3, 5)},
    {"%F[%Z]", "2024-03-05[Europe/Paris]", IS(2024, 3, 5)},
    {"%F %T %Z", "0044-03-15 00:00:00 BC", FAILS(SYNTAX, 20)},
    {"%Y %U %w", "2024 00 1", IS(2024, 1, 1)},
    {"%Y %U %w", "2024 00 0", FAILS(DAY, 8)},
    {"%Y %U %w", "2024 01 7", FAILS(DAY, 8)},
    {"%Y %W %u", "2024 00 7", FAILS(WEEK, 5)},
    {"%Y %W %u", "2024 54 1", FAILS(WEEK, 5)},
    {"%Y %W %u", "9999999 01 1", FAILS(RANGE, 0)},
    {"%Y年%m月%d日", "2024年2月29日", IS(2024, 2, 29)},
    {"%Y-%m", "2024-02", FAILS(ARGUMENT, 0)},
    {"%C-%m-%d", "20-02-29", FAILS(ARGUMENT, 0)},
    {"%G-%m-%d", "2024-02-29", FAILS(ARGUMENT, 0)},
    {"%Y-W%V-%u", "2024-W09-4", FAILS(ARGUMENT, 0)},
    {"", "", FAILS(ARGUMENT, 0)},
};

START_TEST(text_is_read_or_refused)
{
    daycalc_pattern *const pattern = compile(readings[_i].pattern);
    check_read(pattern, readings[_i].text, readings[_i].expected);
    daycalc_pattern_free(pattern);
}
END_TEST

static const struct {
    const char *pattern;
    ref_date date;
    const char *text;
} writings[] = {
    {"%A, %B %-d, %Y", {2024, 2, 9}, "Friday, February 9, 2024"},
    {"%e|%0e|%_m|%_j|%-j|%n%t%%", {2024, 2, 9}, " 9|09| 2| 40|40|\n\t%"},
    {"%D %G-%V %g", {2024, 12, 31}, "12/31/24 2025-01 25"},
    {"%Y|%-Y|%_Y|%C|%y", {20, 6, 1}, "0020|20|  20|00|20"},
    {"%F|%C|%y", {-20, 6, 1}, "-0020-06-01|-01|80"},
    {"%F|%C|%y", {12345, 6, 1}, "12345-06-01|123|45"},
    {"%q|%T|%R|%-H|%I %p|%f", {2024, 10, 1}, "4|00:00:00|00:00|0|12 AM|000000"},
    {"", {2024, 2, 9}, ""},
};

START_TEST(days_are_written)
{
    daycalc_pattern *const pattern = compile(writings[_i].pattern);
    check_written(pattern, writings[_i].date, writings[_i].text);
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(a_pattern_with_a_zone_cannot_write)
{
    daycalc_pattern *const pattern = compile(_i == 0 ? "%F%z" : "%F %Z");
    char text[40] = "x";
    ck_assert_int_eq(daycalc_pattern_format(pattern, 0, text, sizeof text, NULL),
                     DAYCALC_E_ARGUMENT);
    ck_assert_str_eq(text, "");
    daycalc_pattern_free(pattern);
}
END_TEST

/* These say less than a date at the turn of a century, but never a wrong one. */
static const char *const short_patterns[] = {"%C%g-W%V-%u", "%C %y %g %V %u", "%C%y %G-W%V-%u",
                                             "%Y %-y%-m %d"};

START_TEST(what_is_written_is_read_back_or_ambiguous)
{
    daycalc_pattern *const pattern = compile(short_patterns[_i]);
    for (int32_t year = 100; year < 2900; year += 100) {
        const daycalc_day turn = (daycalc_day)ref_day((ref_date){year, 1, 1});
        for (daycalc_day day = turn - 400; day < turn + 400; day++) {
            char text[40];
            size_t length = 0;
            daycalc_day back = UNSET;
            daycalc_pattern_format(pattern, day, text, sizeof text, &length);
            const daycalc_status status = daycalc_pattern_parse(pattern, text, length, &back, NULL);
            EXPECT(back == day ||
                       (_i == 0 && status == DAYCALC_E_AMBIGUOUS && abs(day - turn) < 14),
                   "%s", text);
        }
    }
    daycalc_pattern_free(pattern);
}
END_TEST

static const char *const whole_patterns[] = {
    "%F",          "%a %e %h %Y",
    "%-d.%-m.%-Y", "%_Y/%_j",
    "%G-W%V-%u",   "%G %V %A",
    "%Y %U %w",    "%Y %W %a",
    "%C %y %m%d",  "%Y %C %y %m %d %j %u %w %G %g %V %U %W %B",
};

START_TEST(any_day_is_read_back)
{
    daycalc_pattern *const pattern = compile(whole_patterns[_i]);
    for (int32_t i = 0; i < 20000; i++) {
        const daycalc_day day = random_day();
        char text[100];
        size_t length = 0;
        daycalc_day back = UNSET;
        EXPECT(daycalc_pattern_format(pattern, day, text, sizeof text, &length) == DAYCALC_OK &&
                   daycalc_pattern_parse(pattern, text, length, &back, NULL) == DAYCALC_OK &&
                   back == day,
               "%s", text);
    }
    daycalc_pattern_free(pattern);
}
END_TEST

static const struct {
    const char *pattern;
    size_t error_at;
} bad_patterns[] = {
    {"%Y-%Q", 3},      {"%F %s", 3},      {"%F%", 2},
    {"%F%-", 2},       {"%4Y", 0},        {"%EY", 0},
    {"%F\xFF", 2},     {"%F\xC0\x80", 2}, {"%F\xED\xA0\x80", 2},
    {"%F\xE5\xB9", 2}, {"\xE5%F", 0},     {"\xF4\x90\x80\x80", 0},
};

START_TEST(a_bad_pattern_is_refused_with_its_place)
{
    const size_t length = strlen(bad_patterns[_i].pattern);
    size_t at = UNSET;
    daycalc_pattern *pattern = (daycalc_pattern *)&at;
    ck_assert_int_eq(
        daycalc_pattern_new(at_page_end(bad_patterns[_i].pattern, length), length, &pattern, &at),
        DAYCALC_E_SYNTAX);
    ck_assert_ptr_null(pattern);
    ck_assert_uint_eq(at, bad_patterns[_i].error_at);
}
END_TEST

START_TEST(a_pattern_may_have_1024_bytes)
{
    char text[1026];
    for (size_t i = 0; i < sizeof text; i++) {
        text[i] = "%F"[i % 2];
    }
    daycalc_pattern *pattern = NULL;
    size_t at = UNSET;
    ck_assert_int_eq(daycalc_pattern_new(text, 1026, &pattern, &at), DAYCALC_E_SYNTAX);
    ck_assert_uint_eq(at, 1024);
    ck_assert_int_eq(daycalc_pattern_new(text, 1024, &pattern, &at), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_format(pattern, 0, text, sizeof text, &at), DAYCALC_E_BUFFER);
    ck_assert_uint_eq(at, 5120);
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(a_small_buffer_gets_no_text_and_the_length_needed)
{
    daycalc_pattern *const pattern = compile("%B %e, %Y");
    for (size_t size = 0; size <= 15; size++) {
        char text[] = "xxxxxxxxxxxxxxxx";
        size_t length = UNSET;
        ck_assert_int_eq(daycalc_pattern_format(pattern, 0, text, size, &length),
                         size == 15 ? DAYCALC_OK : DAYCALC_E_BUFFER);
        ck_assert_uint_eq(length, 14);
        ck_assert_uint_eq(strspn(text + size, "x"), 16 - size);
        ck_assert(size == 0 || strcmp(text, size == 15 ? "March  1, 0000" : "") == 0);
    }
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, text_is_read_or_refused, readings);
    ADD_TABLE(tests, days_are_written, writings);
    tcase_add_loop_test(tests, a_pattern_with_a_zone_cannot_write, 0, 2);
    ADD_TABLE(tests, what_is_written_is_read_back_or_ambiguous, short_patterns);
    ADD_TABLE(tests, any_day_is_read_back, whole_patterns);
    ADD_TABLE(tests, a_bad_pattern_is_refused_with_its_place, bad_patterns);
    tcase_add_test(tests, a_pattern_may_have_1024_bytes);
    tcase_add_test(tests, a_small_buffer_gets_no_text_and_the_length_needed);
}
