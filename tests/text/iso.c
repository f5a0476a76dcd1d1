#include <stdio.h>

#include "outcome.h"

static const struct {
    const char *text;
    outcome expected;
} texts[] = {
    {"2024-02-29", IS(2024, 2, 29)},
    {"20240229", IS(2024, 2, 29)},
    {"2024-060", IS(2024, 2, 29)},
    {"2024060", IS(2024, 2, 29)},
    {"2024-W09-4", IS(2024, 2, 29)},
    {"2024W094", IS(2024, 2, 29)},
    {"2020-W53-1", IS(2020, 12, 28)},
    {"0000-01-01", IS(0, 1, 1)},
    {"-1000-02-03", IS(-1000, 2, 3)},
    {"+2024-060", IS(2024, 2, 29)},
    {"+12024-W09-4", IS(12024, 2, 29)},
    {"-00001-365", IS(-1, 12, 31)},
    {"+5879610-09-09", IS(5879610, 9, 9)},
    {"-5879611-08-22", IS(-5879611, 8, 22)},
    {"+5879610-09-10", FAILS(RANGE, 0)},
    {"-9999999-01-01", FAILS(RANGE, 0)},
    {"2021-W53-1", FAILS(WEEK, 6)},
    {"2021-W00-1", FAILS(WEEK, 6)},
    {"2021-W01-8", FAILS(DAY, 9)},
    {"2022-02-29", FAILS(DAY, 8)},
    {"20220229", FAILS(DAY, 6)},
    {"2022-366", FAILS(DAY, 5)},
    {"2022-000", FAILS(DAY, 5)},
    {"2022-13-01", FAILS(MONTH, 5)},
    {"2022-00-00", FAILS(MONTH, 5)},
    {"", FAILS(SYNTAX, 0)},
    {" 2024-02-29", FAILS(SYNTAX, 0)},
    {"2024-02-29 ", FAILS(SYNTAX, 10)},
    {"2024-02-29T00:00", FAILS(SYNTAX, 10)},
    {"2024-13-291", FAILS(SYNTAX, 10)},
    {"2024-2-29", FAILS(SYNTAX, 6)},
    {"24-02-29", FAILS(SYNTAX, 2)},
    {"2024-02", FAILS(SYNTAX, 7)},
    {"202402", FAILS(SYNTAX, 6)},
    {"202402291", FAILS(SYNTAX, 8)},
    {"2024-0229", FAILS(SYNTAX, 8)},
    {"202402-29", FAILS(SYNTAX, 6)},
    {"2024-W094", FAILS(SYNTAX, 8)},
    {"2024W09-4", FAILS(SYNTAX, 7)},
    {"2024-w09-4", FAILS(SYNTAX, 5)},
    {"2024-W09", FAILS(SYNTAX, 8)},
    {"12024-02-29", FAILS(SYNTAX, 5)},
    {"+024-02-29", FAILS(SYNTAX, 4)},
    {"+00002024-02-29", FAILS(SYNTAX, 8)},
    {"+2024W094", FAILS(SYNTAX, 5)},
    {"+20240229", FAILS(SYNTAX, 8)},
    {"-000000-01-01", FAILS(SYNTAX, 0)},
    {"-", FAILS(SYNTAX, 1)},
};

START_TEST(iso_text_is_read_or_refused)
{
    const size_t length = strlen(texts[_i].text);
    daycalc_day day = UNSET;
    size_t at = UNSET;
    const daycalc_status status =
        daycalc_parse_iso(at_page_end(texts[_i].text, length), length, &day, &at);
    check_outcome(texts[_i].text, status, day, at, texts[_i].expected);
}
END_TEST

START_TEST(a_negative_year_has_its_known_unix_day)
{
    daycalc_day day = UNSET;
    ck_assert_int_eq(daycalc_parse_iso("-1000-02-03", 11, &day, NULL), DAYCALC_OK);
    ck_assert_int_eq(day - DAYCALC_EPOCH_UNIX, -1084737);
}
END_TEST

START_TEST(any_wrong_byte_is_a_syntax_error)
{
    for (size_t at = 0; at < 10; at++) {
        for (int32_t byte = 0; byte < 256; byte++) {
            char text[] = "2024-11-11";
            const bool same_kind = text[at] == '-' ? byte == '-' : byte >= '0' && byte <= '9';
            text[at] = (char)byte;
            daycalc_day day;
            EXPECT((daycalc_parse_iso(text, 10, &day, NULL) == DAYCALC_E_SYNTAX) != same_kind,
                   "byte %" PRId32 " at %zu", byte, at);
        }
    }
}
END_TEST

static void check_written(daycalc_day day)
{
    const ref_date date = ref_date_of(day);
    char expected[40];
    const int expected_length =
        snprintf(expected, sizeof expected,
                 date.year >= 0 && date.year <= 9999 ? "%04" PRId64 "-%02d-%02d"
                                                     : "%+07" PRId64 "-%02d-%02d",
                 date.year, date.month, date.mday);
    char text[DAYCALC_ISO_SIZE];
    size_t length = UNSET;
    daycalc_day back = UNSET;
    EXPECT(daycalc_format_iso(day, text, sizeof text, &length) == DAYCALC_OK &&
               strcmp(text, expected) == 0 && length == (size_t)expected_length &&
               daycalc_parse_iso(text, length, &back, NULL) == DAYCALC_OK && back == day,
           "%s", expected);
}

START_TEST(every_kind_of_year_is_written_and_read_back)
{
    static const int32_t edges[] = {-999999, -99999, -9999, 0, 1000, 10000, 100000, 1000000};
    for (size_t i = 0; i < COUNT(edges); i++) {
        const daycalc_day new_year = (daycalc_day)ref_day((ref_date){edges[i], 1, 1});
        check_written(new_year - 1);
        check_written(new_year);
    }
    for (int32_t i = 0; i < 100000; i++) {
        check_written(random_day());
    }
}
END_TEST

START_TEST(a_small_buffer_gets_no_text_and_the_length_needed)
{
    for (size_t size = 0; size <= 11; size++) {
        char text[] = "xxxxxxxxxxxx";
        size_t length = UNSET;
        ck_assert_int_eq(daycalc_format_iso(0, text, size, &length),
                         size == 11 ? DAYCALC_OK : DAYCALC_E_BUFFER);
        ck_assert_uint_eq(length, 10);
        ck_assert_int_eq(text[size], 'x');
        ck_assert(size == 0 || strcmp(text, size == 11 ? "0000-03-01" : "") == 0);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, iso_text_is_read_or_refused, texts);
    tcase_add_test(tests, a_negative_year_has_its_known_unix_day);
    tcase_add_test(tests, any_wrong_byte_is_a_syntax_error);
    tcase_add_test(tests, every_kind_of_year_is_written_and_read_back);
    tcase_add_test(tests, a_small_buffer_gets_no_text_and_the_length_needed);
}
