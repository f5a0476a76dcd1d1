/* The rules of daycalc/arrow.h for columns that are wrong, as a whole or in one element. */
#include <stdio.h>

#include "../text/patterns.h"
#include "build.h"

enum {
    N = 70,
    SPOILED = 40,
    FIRST_DAY = 19723, /* 2024-01-01 */
};

static arrow_column column;
static int32_t days[N];

static void build(const char *format, const char *ending)
{
    row rows[N] = {0};
    for (int i = 0; i < N; i++) {
        rows[i].length =
            (size_t)snprintf(rows[i].text, LONGEST_ROW, "2024-01-%02d%s", 1 + i % 31, ending);
        rows[i].number = FIRST_DAY;
    }
    build_column(&column, format, rows, N, 0);
}

static void check_refused(size_t filled)
{
    size_t failed = UNSET;
    int32_t order = UNSET;
    memset(days, 0, sizeof days);
    EXPECT(daycalc_arrow_read(&column.schema, &column.array, NULL, 0, days, &failed) ==
                   DAYCALC_E_ARGUMENT &&
               failed == 0,
           "%s is read", column.format);
    for (size_t i = 0; i < N; i++) {
        ck_assert_int_eq(days[i], i < filled ? INT32_MIN : 0);
    }
    ck_assert_int_eq(daycalc_arrow_detect_order(&column.schema, &column.array, 0, &order, NULL),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(order, DAYCALC_ORDER_UNKNOWN);
}

static const char *const other_types[] = {"",
                                          "i",
                                          "l",
                                          "g",
                                          "z",
                                          "Z",
                                          "vz",
                                          "uu",
                                          "+s",
                                          "t",
                                          "td",
                                          "tdDx",
                                          "tts",
                                          "tDs",
                                          "ts",
                                          "tss",
                                          "tsx:",
                                          "tss;",
                                          "w:",
                                          "w:-1",
                                          "w:10x",
                                          "w",
                                          "w:9999999999",
                                          "tsu:Europe/Paris",
                                          "tsu:GMT+5",
                                          "tsu:EST",
                                          "tsu:Etc/GMT+13",
                                          "tsu:Etc/GMT-15",
                                          "tsu:Etc/GMT+",
                                          "tsu:Etc/Z",
                                          "tsu:UTC+1",
                                          "tsu:+24:00",
                                          "tsu:+1",
                                          "tsu:+01:00x",
                                          "tsu:+01:00:30"};

START_TEST(other_types_and_zones_are_refused)
{
    build(other_types[_i][0] == 'u' || other_types[_i][0] == 'z' ? "u" : "tss:", "");
    column.schema.format = other_types[_i];
    check_refused(N);
    free_column(&column);
}
END_TEST

static const char *const types[] = {"tdD", "tsn:", "u", "U", "vu", "w:"};

START_TEST(a_column_of_the_wrong_shape_is_refused)
{
    for (int32_t fault = 0; fault < 16; fault++) {
        build(types[_i], "");
        struct ArrowArray *const array = &column.array;
        int64_t *const numbers[] = {&array->length,
                                    &array->length,
                                    &array->offset,
                                    &array->offset,
                                    &array->null_count,
                                    &array->n_children,
                                    &column.schema.n_children,
                                    &array->n_buffers,
                                    &array->n_buffers};
        const int64_t values[] = {-1,
                                  INT64_MAX,
                                  -1,
                                  INT64_MAX,
                                  -2,
                                  1,
                                  1,
                                  _i < 2 || _i == 5 ? 1 : 2,
                                  _i == 4 ? INT64_MAX : 4};
        if (fault < (int32_t)COUNT(values)) {
            *numbers[fault] = values[fault];
        }
        array->release = fault == 9 ? NULL : array->release;
        column.schema.release = fault == 10 ? NULL : column.schema.release;
        column.schema.format = fault == 11 ? NULL : column.schema.format;
        array->buffers = fault == 12 ? NULL : array->buffers;
        column.buffers[1] = fault == 13 ? NULL : column.buffers[1];
        array->dictionary = fault == 14 ? array : NULL;
        if (fault == 15) {
            column.buffers[0] = NULL;
            array->null_count = 1;
        }
        check_refused(fault < 2 ? 0 : N);
        free_column(&column);
    }
}
END_TEST

START_TEST(a_dictionary_needs_integer_indexes_and_plain_values)
{
    static const char *const index_types[] = {"g", "ii", "i"};
    build("i", "");
    column.schema.format = index_types[_i];
    column.schema.dictionary = &column.schema;
    column.array.dictionary = &column.array;
    check_refused(N);
    free_column(&column);
}
END_TEST

START_TEST(an_empty_column_needs_no_buffers)
{
    size_t failed = UNSET;
    build(types[_i], "");
    column.array.length = 0;
    column.array.n_buffers = _i == 4 ? 3 : column.array.n_buffers;
    memset(column.buffers, 0, sizeof column.buffers);
    ck_assert_int_eq(daycalc_arrow_read(&column.schema, &column.array, NULL, 0, NULL, &failed),
                     DAYCALC_OK);
    ck_assert_uint_eq(failed, 0);
    free_column(&column);
}
END_TEST

/*
 * Which 32-bit word of the slots of the spoiled element gets what, and the elements that it spoils.
 */
static const struct {
    const char *format;
    size_t word;
    int64_t value;
    size_t first, last;
} spoilers[] = {
    {"u", 0, -1, SPOILED - 1, SPOILED},
    {"u", 0, INT32_MAX, SPOILED - 1, SPOILED},
    {"U", 0, -1, SPOILED - 1, SPOILED},
    {"U", 0, (INT64_C(1) << 32) + INT64_C(16) * SPOILED, SPOILED - 1, SPOILED},
    {"U", 0, INT64_MIN, SPOILED - 1, SPOILED},
    {"vu", 0, -1, SPOILED, SPOILED},
    {"vu", 0, INT32_MAX, SPOILED, SPOILED},
    {"vu", 2, -1, SPOILED, SPOILED},
    {"vu", 2, 3, SPOILED, SPOILED},
    {"vu", 3, -1, SPOILED, SPOILED},
    {"vu", 3, INT64_C(16) * N - 15, SPOILED, SPOILED},
};

START_TEST(an_element_outside_its_buffer_is_bad_alone)
{
    daycalc_pattern *const pattern = compile("%F %R");
    const char layout = spoilers[_i].format[0];
    build(spoilers[_i].format, " 14:07");
    if (layout == 'U') {
        ((int64_t *)buffer_of(&column, 1))[SPOILED] = spoilers[_i].value;
    } else {
        ((int32_t *)buffer_of(&column,
                              1))[(size_t)SPOILED * (layout == 'v' ? 4 : 1) + spoilers[_i].word] =
            (int32_t)spoilers[_i].value;
    }
    size_t failed = UNSET;
    int32_t order = UNSET;
    ck_assert_int_eq(daycalc_arrow_read(&column.schema, &column.array, pattern, DAYCALC_EPOCH_UNIX,
                                        days, &failed),
                     DAYCALC_E_ARGUMENT);
    ck_assert_uint_eq(failed, spoilers[_i].first);
    for (size_t i = 0; i < N; i++) {
        ck_assert_int_eq(days[i], i >= spoilers[_i].first && i <= spoilers[_i].last
                                      ? INT32_MIN
                                      : FIRST_DAY + (int32_t)i % 31);
    }
    ck_assert_int_eq(daycalc_arrow_detect_order(&column.schema, &column.array, 0, &order, &failed),
                     DAYCALC_E_ARGUMENT);
    ck_assert_uint_eq(failed, spoilers[_i].first);
    free_column(&column);
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(only_the_entries_that_are_used_decide_the_order)
{
    const row entries[] = {
        {false, 10, "02/13/2024", 0}, {false, 10, "13/02/2024", 0}, {false, 10, "01/02/2024", 0}};
    const row indexes[] = {{.number = 2}, {.null = true}, {.number = 1}};
    arrow_column values;
    int32_t order = UNSET;
    build_column(&values, _i == 0 ? "vu" : "n", entries, 3, 0);
    build_column(&column, "c", indexes, 3, 0);
    column.schema.dictionary = &values.schema;
    column.array.dictionary = &values.array;
    ck_assert_int_eq(daycalc_arrow_detect_order(&column.schema, &column.array, 0, &order, NULL),
                     _i == 0 ? DAYCALC_OK : DAYCALC_E_AMBIGUOUS);
    ck_assert_int_eq(order, _i == 0 ? DAYCALC_ORDER_DMY : DAYCALC_ORDER_UNKNOWN);
    free_column(&column);
    free_column(&values);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, other_types_and_zones_are_refused, other_types);
    ADD_TABLE(tests, a_column_of_the_wrong_shape_is_refused, types);
    tcase_add_loop_test(tests, a_dictionary_needs_integer_indexes_and_plain_values, 0, 3);
    ADD_TABLE(tests, an_empty_column_needs_no_buffers, types);
    ADD_TABLE(tests, an_element_outside_its_buffer_is_bad_alone, spoilers);
    tcase_add_loop_test(tests, only_the_entries_that_are_used_decide_the_order, 0, 2);
}
