/* Columns of text: finding their order, and what a pattern must be able to do. */
#include <stdio.h>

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
    /* A slip never decides. */
    {"14/03/21|15/03/21|16/03/21|31/04/21|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"14/03/21|15/03/21|00/04/21|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"21/03/14|21/02/29|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"14-Mar-21|31-Apr-21|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"140321|310421|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"14/03/21|٣١/٠٤/٢١|", 1950, DAYCALC_E_AMBIGUOUS, 0, 0},
    {"14/03/99|31/04/21|", 1950, DAYCALC_OK, DMY, 2},
    {"20240229|20110431|", 0, DAYCALC_OK, YMD, 2},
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

/* Each column has some rows of each of these, in turn. */
static const char kinds[][9] = {
    "14/03/21", /* DMY or YMD */
    "41/03/21", /* YMD */
    "14/03/41", /* DMY */
    "03/14/21", /* MDY */
    "05/05/05", /* the same in each order */
};

static const struct {
    size_t rows[COUNT(kinds)];
    daycalc_status status;
    int32_t order;
} mixtures[] = {
    {{9, 1, 0, 0, 50}, DAYCALC_OK, YMD},
    {{10, 1, 0, 0, 0}, DAYCALC_E_AMBIGUOUS, 0},
    {{10, 0, 1, 0, 0}, DAYCALC_E_AMBIGUOUS, 0},
    {{197, 2, 0, 0, 50}, DAYCALC_OK, YMD},
    {{198, 2, 0, 0, 0}, DAYCALC_E_AMBIGUOUS, 0},
    {{196, 2, 2, 0, 0}, DAYCALC_E_AMBIGUOUS, 0},
    {{195, 3, 2, 0, 0}, DAYCALC_OK, YMD},
    {{195, 2, 3, 0, 0}, DAYCALC_OK, DMY},
    {{194, 3, 3, 0, 0}, DAYCALC_E_SYNTAX, 0},
    {{194, 2, 3, 1, 0}, DAYCALC_E_SYNTAX, 0},
    /* Where no row is read both ways, one row does count. */
    {{0, 1, 199, 0, 0}, DAYCALC_E_SYNTAX, 0},
};

START_TEST(few_rows_do_not_choose_where_the_year_is)
{
    char text[250][8];
    int32_t offsets[251] = {0};
    size_t count = 0;
    for (size_t kind = 0; kind < COUNT(kinds); kind++) {
        for (size_t i = 0; i < mixtures[_i].rows[kind]; i++, count++) {
            memcpy(text[count], kinds[kind], 8);
            offsets[count + 1] = offsets[count] + 8;
        }
    }
    int32_t order = UNSET;
    ck_assert_int_eq(daycalc_array_detect_order((const char *)text, 8 * count, offsets, count, 1950,
                                                &order, NULL),
                     mixtures[_i].status);
    ck_assert_int_eq(order, mixtures[_i].order);
}
END_TEST

START_TEST(one_slip_never_gives_a_wrong_order)
{
    int32_t found = 0;
    for (int32_t round = 0; round < 2500; round++) {
        const int32_t written = DMY + round % 3;
        const size_t count = (size_t)random_between(3, 60);
        const int64_t first = random_between(727000, 740000); /* 1990 to 2026 */
        char text[60 * 8 + 1];
        int32_t offsets[61] = {0};
        for (size_t i = 0; i < count; i++) {
            ref_date date = ref_date_of(first + random_between(0, 1000));
            if (i == (size_t)round % count) {
                date.month = 2 + 2 * (round % 2);
                date.mday = 30 + round % 2;
            }
            const int year = (int)(date.year % 100);
            const int parts[][3] = {[DMY] = {date.mday, date.month, year},
                                    [MDY] = {date.month, date.mday, year},
                                    [YMD] = {year, date.month, date.mday}};
            const int *const part = parts[written];
            EXPECT(snprintf(text + 8 * i, 9, "%02d/%02d/%02d", part[0], part[1], part[2]) == 8,
                   "row %zu", i);
            offsets[i + 1] = offsets[i] + 8;
        }
        int32_t order = UNSET;
        const daycalc_status status =
            daycalc_array_detect_order(text, 8 * count, offsets, count, 1950, &order, NULL);
        EXPECT(status == DAYCALC_E_AMBIGUOUS || (status == DAYCALC_OK && order == written), "%s",
               text);
        found += status == DAYCALC_OK;
    }
    ck_assert_int_gt(found, 1000);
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

/* Seven weekdays, twelve months and two widths of the day need more templates than are kept. */
START_TEST(a_column_may_have_more_templates_than_are_kept)
{
    enum {
        ROWS = 9000
    };
    static char text[ROWS * sizeof "Wed 30 Sep 2024"];
    static int32_t written[ROWS], read[ROWS], offsets[ROWS + 1];
    for (size_t i = 0; i < ROWS; i++) {
        written[i] = (int32_t)random_between(727000, 740000);
    }
    daycalc_pattern *const pattern = compile("%a %-d %b %Y");
    ck_assert_int_eq(
        daycalc_array_format(pattern, written, ROWS, 0, text, sizeof text, offsets, NULL),
        DAYCALC_OK);
    ck_assert_int_eq(daycalc_array_parse(pattern, text, sizeof text, offsets, ROWS, 0, read, NULL),
                     DAYCALC_OK);
    ck_assert_mem_eq(read, written, sizeof read);
    daycalc_pattern_free(pattern);
}
END_TEST

static const char *const named[] = {"%d-%b-%y",      "%-d-%b-%y", "%b %-d %y",
                                    "%y %B %-d",     "%-d%b%Y",   "%B %-d, %Y",
                                    "%a, %-d %b %Y", "%A %F",     "%a %b %e %Y"};

/* One row is too few for a kernel, so its tally is the reader's. */
START_TEST(a_column_with_names_has_the_tally_of_its_rows)
{
    enum {
        ROWS = 1500
    };
    static char text[ROWS * sizeof "Wednesday 2024-09-30"];
    static int32_t days[ROWS], offsets[ROWS + 1];
    uint64_t whole[DAYCALC_TALLY_SIZE] = {0};
    uint64_t by_rows[DAYCALC_TALLY_SIZE] = {0};
    daycalc_pattern *const writer = compile(named[_i]);
    daycalc_pattern *loose = NULL;
    daycalc_pattern_new_loose(DAYCALC_ORDER_DETECT, 1950, &loose);
    daycalc_pattern_set_range(loose, 728000, 739000);
    for (size_t i = 0; i < ROWS; i++) {
        days[i] = (int32_t)random_between(727000, 740000);
    }
    ck_assert_int_eq(daycalc_array_format(writer, days, ROWS, 0, text, sizeof text, offsets, NULL),
                     DAYCALC_OK);
    const size_t size = (size_t)offsets[ROWS];
    for (size_t i = 0; i < ROWS / 8; i++) {
        text[random_bits() % size] = "0139 -,anu"[random_bits() % 11];
        offsets[1 + random_bits() % (ROWS - 1)] += i % 16 == 0;
    }
    for (size_t i = 0; i < ROWS; i++) {
        daycalc_array_tally_order(loose, text, size, offsets + i, 1, by_rows);
    }
    ck_assert_int_eq(daycalc_array_tally_order(loose, text, size, offsets, ROWS, whole),
                     DAYCALC_OK);
    ck_assert_mem_eq(whole, by_rows, sizeof whole);
    daycalc_pattern_free(loose);
    daycalc_pattern_free(writer);
}
END_TEST

/* Without its name such a row has no bytes, but it is not an empty row. */
START_TEST(a_name_alone_is_a_bad_row)
{
    enum {
        ROWS = 600,
        BAD = 333
    };
    static char text[ROWS * sizeof "Tue 2024-03-05"];
    static int32_t days[ROWS], offsets[ROWS + 1];
    for (size_t i = 0; i < ROWS; i++) {
        offsets[i + 1] = offsets[i] + (i == BAD ? 4 : 14);
        memcpy(text + offsets[i], "Tue 2024-03-05", sizeof "Tue 2024-03-05");
    }
    daycalc_pattern *const pattern = compile("%a %F");
    size_t failed = UNSET;
    ck_assert_int_eq(
        daycalc_array_parse(pattern, text, sizeof text, offsets, ROWS, 0, days, &failed),
        DAYCALC_E_SYNTAX);
    ck_assert_uint_eq(failed, BAD);
    daycalc_pattern_free(pattern);
}
END_TEST

/* The kernel looks a month up in its place until it meets a name of another length. */
START_TEST(names_may_change_their_length_late_in_a_column)
{
    enum {
        ROWS = 1200,
        FIRST_DAY = 19783, /* 1 March 2024, in Unix days */
        FIRST_LONG = 700
    };
    static char text[ROWS * sizeof "1 April 2024"];
    static int32_t days[ROWS], offsets[ROWS + 1];
    for (int32_t i = 0; i < ROWS; i++) {
        const char *const name = i >= FIRST_LONG && i % 2 != 0 ? "April" : "Mar";
        offsets[i + 1] = offsets[i] + snprintf(text + offsets[i], sizeof "1 April 2024",
                                               "%d %s 2024", 1 + (int)i % 9, name);
    }
    daycalc_pattern *loose = NULL;
    daycalc_pattern_new_loose(DMY, 0, &loose);
    ck_assert_int_eq(daycalc_array_parse(loose, text, sizeof text, offsets, ROWS,
                                         DAYCALC_EPOCH_UNIX, days, NULL),
                     DAYCALC_OK);
    for (int32_t i = 0; i < ROWS; i++) {
        EXPECT(days[i] == FIRST_DAY + i % 9 + (i >= FIRST_LONG && i % 2 != 0 ? 31 : 0), "row %d",
               (int)i);
    }
    daycalc_pattern_free(loose);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, names_may_change_their_length_late_in_a_column);
    ADD_TABLE(tests, a_column_with_names_has_the_tally_of_its_rows, named);
    tcase_add_test(tests, a_name_alone_is_a_bad_row);
    tcase_add_test(tests, a_column_may_have_more_templates_than_are_kept);
    ADD_TABLE(tests, a_column_has_one_order_or_none, columns);
    ADD_TABLE(tests, few_rows_do_not_choose_where_the_year_is, mixtures);
    tcase_add_test(tests, one_slip_never_gives_a_wrong_order);
    tcase_add_test(tests, only_the_new_calls_take_nuls_as_padding);
    tcase_add_test(tests, a_pattern_that_cannot_do_the_job_is_a_fault_of_the_call);
}
