/* The rules of daycalc/array.h, each on a column small enough to read. */
#include "testing.h"

#define MISSING INT32_MIN
#define EXPECT_COLUMN(column, type, ...)                                                           \
    ck_assert_mem_eq(column, ((type[]){__VA_ARGS__}), sizeof(column))

enum {
    UNIX = DAYCALC_EPOCH_UNIX
};

START_TEST(missing_is_no_error_and_a_bad_element_stops_nothing)
{
    const int32_t years[] = {1970, MISSING, 2022, 2022, 2024};
    const uint8_t months[] = {1, 0, 2, 13, 2};
    const uint8_t mdays[] = {1, 0, 29, 1, 29};
    int32_t days[5];
    size_t failed = UNSET;
    ck_assert_int_eq(daycalc_array_from_ymd(years, months, mdays, 2, UNIX, days, &failed),
                     DAYCALC_OK);
    ck_assert_uint_eq(failed, 2);
    ck_assert_int_eq(daycalc_array_from_ymd(years, months, mdays, 5, UNIX, days, &failed),
                     DAYCALC_E_DAY);
    ck_assert_uint_eq(failed, 2);
    EXPECT_COLUMN(days, int32_t, 0, MISSING, MISSING, MISSING, 19782);
}
END_TEST

START_TEST(a_result_that_would_look_missing_is_out_of_range)
{
    const int32_t days[] = {-2, -1};
    int64_t ticks[2];
    ck_assert_int_eq(daycalc_array_to_ticks(days, 2, INT64_C(1) << 62, ticks, NULL),
                     DAYCALC_E_RANGE);
    EXPECT_COLUMN(ticks, int64_t, INT64_MIN, -(INT64_C(1) << 62));
}
END_TEST

START_TEST(offsets_are_never_followed_out_of_the_text)
{
    const int32_t offsets[] = {0, 10, 10, 20, 10, 21, -1, 10, 20};
    int32_t days[8];
    size_t failed = UNSET;
    ck_assert_int_eq(daycalc_array_parse_iso(at_page_end("1970-01-021970-W02-1", 20), 20, offsets,
                                             8, UNIX, days, &failed),
                     DAYCALC_E_ARGUMENT);
    ck_assert_uint_eq(failed, 3);
    EXPECT_COLUMN(days, int32_t, 1, MISSING, 4, MISSING, MISSING, MISSING, MISSING, 4);
    ck_assert_int_eq(daycalc_array_parse_iso(NULL, 0, (int32_t[]){0, 0}, 1, UNIX, days, NULL),
                     DAYCALC_OK);
    ck_assert_int_eq(days[0], MISSING);
}
END_TEST

START_TEST(text_that_does_not_fit_stays_empty)
{
    const int32_t days[] = {0, MISSING, 3000000, 1};
    char text[21] = {0};
    int32_t offsets[5];
    size_t failed = UNSET;
    ck_assert_int_eq(daycalc_array_format_iso(days, 4, UNIX, text, 20, offsets, &failed),
                     DAYCALC_E_BUFFER);
    ck_assert_uint_eq(failed, 2);
    ck_assert_str_eq(text, "1970-01-011970-01-02");
    EXPECT_COLUMN(offsets, int32_t, 0, 10, 10, 10, 20);
}
END_TEST

START_TEST(without_text_the_offsets_give_the_size)
{
    int32_t days[100] = {[40] = MISSING, [50] = 3000000};
    int32_t offsets[101];
    ck_assert_int_eq(daycalc_array_format_iso(days, 100, UNIX, NULL, 0, offsets, NULL), DAYCALC_OK);
    ck_assert_int_eq(offsets[100], 98 * 10 + 13);
}
END_TEST

START_TEST(a_fault_of_the_whole_call_makes_every_result_missing)
{
    const int32_t days[] = {1, 2};
    int32_t out[2] = {UNSET, UNSET};
    size_t failed = UNSET;
    ck_assert_int_eq(daycalc_array_field(days, 2, UNIX, 9, out, &failed), DAYCALC_E_ARGUMENT);
    ck_assert_uint_eq(failed, 0);
    EXPECT_COLUMN(out, int32_t, MISSING, MISSING);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, missing_is_no_error_and_a_bad_element_stops_nothing);
    tcase_add_test(tests, a_result_that_would_look_missing_is_out_of_range);
    tcase_add_test(tests, offsets_are_never_followed_out_of_the_text);
    tcase_add_test(tests, text_that_does_not_fit_stays_empty);
    tcase_add_test(tests, without_text_the_offsets_give_the_size);
    tcase_add_test(tests, a_fault_of_the_whole_call_makes_every_result_missing);
}
