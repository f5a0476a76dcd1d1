/* Columns of text: finding their order, and what a pattern must be able to do. */
#include "../text/patterns.h"

enum {
    DMY = DAYCALC_ORDER_DMY,
    MDY = DAYCALC_ORDER_MDY,
    YMD = DAYCALC_ORDER_YMD,
};

/* A bar ends each element. */
static const struct {
    const char *elements;
    int32_t first_year;
    daycalc_status status;
    int32_t order;
    size_t first_failed;
} columns[] = {
    {"01/02/2024|13/02/2024|", 0, DAYCALC_OK, DMY, 2},
    {"date||01/02/2024|n/a|02/13/2024|31/31/2024|", 0, DAYCALC_OK, MDY, 6},
    {"2024-01-02|5 March 2024|", 0, DAYCALC_OK, DMY, 2},
    {"01/01/2024|02/02/2024|", 0, DAYCALC_OK, DMY, 2},
    {"20240229|20120305|", 0, DAYCALC_OK, YMD, 2},
    {"99/01/02|01/02/03|", 1950, DAYCALC_OK, YMD, 2},
    {"12-AUG-20|12-AUG-99|", 1950, DAYCALC_OK, DMY, 2},
    {"12-AUG-20|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"01/02/2024|03/03/2024|", 0, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"13/02/24|", 0, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"date||", 0, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"", 0, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"13/02/2024|01/02/2024|x|02/13/2024|14/02/2024|", 0, DAYCALC_E_SYNTAX, 0, 3},
};

START_TEST(a_column_has_one_order_or_none)
{
    char text[100];
    int32_t offsets[10] = {0};
    size_t size = 0;
    size_t count = 0;
    /* NULs stand for the bars, as padding. */
    for (const char *c = columns[_i].elements; *c != '\0'; c++) {
        text[size++] = (char)(*c == '|' ? '\0' : *c);
        count += *c == '|';
        offsets[count + (*c != '|')] = (int32_t)size;
    }
    int32_t order = UNSET;
    size_t failed = UNSET;
    ck_assert_int_eq(daycalc_array_detect_order(at_page_end(text, size), size, offsets, count,
                                                columns[_i].first_year, &order, &failed),
                     columns[_i].status);
    ck_assert_int_eq(order, columns[_i].order);
    ck_assert_uint_eq(failed, columns[_i].first_failed);
}
END_TEST

START_TEST(only_the_new_calls_take_nuls_as_padding)
{
    const int32_t offsets[] = {0, 12, 24, 36, 48};
    const char text[4][12] = {"1970-01-02", "", "1970-01-03", "1970-01-04"};
    int32_t days[4];
    ck_assert_int_eq(daycalc_array_parse(NULL, (const char *)text, sizeof text, offsets, 4,
                                         DAYCALC_EPOCH_UNIX, days, NULL),
                     DAYCALC_OK);
    ck_assert_mem_eq(days, ((int32_t[]){1, INT32_MIN, 2, 3}), sizeof days);
    ck_assert_int_eq(daycalc_array_parse_iso((const char *)text, sizeof text, offsets, 4,
                                             DAYCALC_EPOCH_UNIX, days, NULL),
                     DAYCALC_E_SYNTAX);
    ck_assert_int_eq(days[0], INT32_MIN);
}
END_TEST

START_TEST(a_pattern_that_cannot_do_the_job_is_a_fault_of_the_call)
{
    daycalc_pattern *const pattern = compile("%Y %z");
    int32_t offsets[] = {0, 0, 0};
    int32_t days[] = {1, 2};
    size_t failed = UNSET;
    ck_assert_int_eq(daycalc_array_format(pattern, days, 2, 0, NULL, 0, offsets, &failed),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_array_parse(pattern, "", 0, offsets, 2, 0, days, &failed),
                     DAYCALC_E_ARGUMENT);
    ck_assert_uint_eq(failed, 0);
    ck_assert_int_eq(days[1], INT32_MIN);
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, a_column_has_one_order_or_none, columns);
    tcase_add_test(tests, only_the_new_calls_take_nuls_as_padding);
    tcase_add_test(tests, a_pattern_that_cannot_do_the_job_is_a_fault_of_the_call);
}
