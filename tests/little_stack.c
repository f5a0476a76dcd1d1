/* The deepest calls fit a small thread. interface/hostile.c measures every call on plain input. */
#include <stdio.h>

#include "arrow/build.h"
#include "stack.h"

enum {
    ROWS = 300,
    FIRST_DAY = 739000
};

static const char *const spellings[] = {
    "%F",           "%d-%b-%Y", "%-d/%-m/%Y 9:30 PM", "%A, %-d %B %Y 14:07:09 +0100 (CET)",
    "%Y年%m月%d日", "%Y%m%d",   "%d\u00a0%b\u00a0%Y"};

static int32_t days[ROWS];
static int32_t found[ROWS];
static int32_t offsets[ROWS + 1];
static char text[ROWS * LONGEST_ROW];
static arrow_column views;

static void write_column(const void *pattern)
{
    EXPECT(daycalc_array_format(pattern, days, ROWS, 0, text, sizeof text, offsets, NULL) ==
               DAYCALC_OK,
           "not written");
}

static void read_column(const void *pattern)
{
    EXPECT(daycalc_array_parse(pattern, text, sizeof text, offsets, ROWS, 0, found, NULL) ==
                   DAYCALC_OK &&
               memcmp(days, found, sizeof days) == 0,
           "not read");
    EXPECT(daycalc_arrow_read(&views.schema, &views.array, pattern, 0, found, NULL) == DAYCALC_OK &&
               memcmp(days, found, sizeof days) == 0,
           "not read from Arrow");
}

/* The last row has another order than the rest, so the column is searched for that row too. */
static void find_conflict(const void *unused)
{
    (void)unused;
    int32_t order = 0;
    size_t failed = 0;
    EXPECT(daycalc_arrow_detect_order(&views.schema, &views.array, 0, &order, &failed) ==
                   DAYCALC_E_SYNTAX &&
               failed == ROWS - 1,
           "no conflict");
}

START_TEST(a_mixed_column_is_searched_in_little_stack)
{
    static row rows[ROWS];
    for (size_t i = 0; i < ROWS; i++) {
        rows[i].length =
            (size_t)snprintf(rows[i].text, LONGEST_ROW, "%s/2024%s", i < ROWS - 1 ? "13/1" : "1/13",
                             _i == 0 ? "" : " 9:30 PM");
    }
    build_column(&views, "vu", rows, ROWS, 0);
    run_in_little_stack(find_conflict, NULL);
    free_column(&views);
}
END_TEST

START_TEST(a_column_is_written_and_read_in_little_stack)
{
    static row rows[ROWS];
    daycalc_pattern *pattern = NULL;
    daycalc_pattern *loose = NULL;
    ck_assert_int_eq(daycalc_pattern_new(spellings[_i], strlen(spellings[_i]), &pattern, NULL),
                     DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_new_loose(DAYCALC_ORDER_DETECT, 1950, &loose), DAYCALC_OK);
    for (int32_t i = 0; i < ROWS; i++) {
        days[i] = FIRST_DAY + 3 * i;
    }
    run_in_little_stack(write_column, pattern);
    for (size_t i = 0; i < ROWS; i++) {
        rows[i].length = (size_t)(offsets[i + 1] - offsets[i]);
        memcpy(rows[i].text, text + offsets[i], rows[i].length);
    }
    build_column(&views, "vu", rows, ROWS, 0);
    run_in_little_stack(read_column, pattern);
    run_in_little_stack(read_column, loose);
    free_column(&views);
    daycalc_pattern_free(pattern);
    daycalc_pattern_free(loose);
}
END_TEST

typedef struct {
    int32_t kind;
    const char *text;
} document;

static const document documents[] = {
    {DAYCALC_TEXT_HOLIDAYS, "years 2020 to 2030\njan 1, sat sun to next\neaster -2\nchinese 1 1"},
    {DAYCALC_TEXT_HOLIDAYS, "Holidays\nName,Date\nChristmas 2,25/12/2026"},
    {DAYCALC_TEXT_EVENT, "BEGIN:VEVENT\nDTSTART:20260105T090000\nEXDATE:20270105T090000\n"
                         "RRULE:FREQ=YEARLY;BYWEEKNO=1,53;BYDAY=MO,TU;BYSETPOS=-1;COUNT=9\n"
                         "END:VEVENT"},
};

/* The explanation sets up the handle too. */
static void explain_document(const void *given)
{
    const document *const in = given;
    static char line[DAYCALC_EXPLAIN_SIZE];
    EXPECT(daycalc_explain(in->kind, in->text, strlen(in->text), line, sizeof line, NULL) ==
                   DAYCALC_OK &&
               line[0] == '\0',
           "%s", line);
}

START_TEST(a_document_is_read_in_little_stack)
{
    run_in_little_stack(explain_document, &documents[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, a_column_is_written_and_read_in_little_stack, spellings);
    tcase_add_loop_test(tests, a_mixed_column_is_searched_in_little_stack, 0, 2);
    ADD_TABLE(tests, a_document_is_read_in_little_stack, documents);
}
