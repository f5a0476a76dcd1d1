/* daycalc_pattern_explain(): each cause of a refused date has its own sentence and its place. */
#include "../../lib/text/reasons.h"
#include "testing.h"

#define ISO NULL
#define LOOSE "?"
#define DMY "d"
#define MDY "m"
#define SHORT_YEARS "s" /* loose, with the first year 1950 */
#define RANGED "r"      /* loose, for the years 2020 to 2026 */
#define NAMED "n"       /* loose, where two months are called Ju */
#define TALLIED "t"     /* loose, after the tally of a column that has only 05032024 */
#define LONG "                                                                 "

typedef struct {
    const char *how; /* a pattern, or one of the above */
    const char *text;
    const char *line; /* how the explanation starts */
} refusal;

/* One for each reason. */
static const refusal causes[] = {
    {LOOSE, "", "column 1: the text is empty"},
    {LOOSE, "March 2024", "column 11: this is only a part of a date"},
    {LOOSE, "2024-03-05 25:00", "column 12: the time or its zone"},
    {LOOSE, "01/02/24", "column 7: a year of two digits needs its century; give a first year"},
    {NAMED, "5 Ju 2024", "column 3: this name was given for more than one"},
    {MDY, "13/02/2024", "column 1: there is no month 13;"},
    {LOOSE, "31/04/2024", "column 1: April has 30 days"},
    {ISO, "2024-W53-1", "column 7: the year has no such week"},
    {ISO, "2023-366", "column 6: the year or the week has no such day"},
    {LOOSE, "Mon 5 Mar 2024", "column 1: the weekday is wrong; that date is a Tuesday"},
    {ISO, "+9999999-01-01", "column 1: the year is beyond the limit"},
    {RANGED, "5 Mar 2567",
     "column 7: the date is outside the range that was given, 2020-01-01 to 2026-12-31"},
    {ISO, "05/03/2024", "column 3: ISO 8601 is needed"},
    {ISO, "2024-03-05T10:00", "column 11: nothing may follow"},
    {"%d/%m/%Y", "05-03-2024", "column 3: the pattern expects \"/\" here"},
    {"%d/%m/%Y", "05/03/2024 ", "column 11: the pattern ends before"},
    {"%-m%-d %Y", "111 2024", "column 1: the pattern can read this as more than one day"},
    {"%F %j", "2024-03-05 001", "column 12: this field disagrees"},
    {LOOSE, LONG LONG LONG LONG "2024-03-05", "column 257: the text is longer"},
    {LOOSE, "5 Mrz 2024", "column 3: a number or a month's name"},
    {LOOSE, "45356", "column 1: this number is no date"},
    {LOOSE, "2024-03 05", "column 8: the same mark"},
    {LOOSE, "April 12-13, 2024", "column 9: this may be a range"},
    {LOOSE, "2024-03-05 or so", "column 12: only a weekday, a time"},
    {DMY, "5/2024/03", "column 3: this part does not fit the order"},
    {DMY, "5/3/202", "column 5: a year has four digits"},
    {LOOSE, "5 Mar 0000 BC", "column 7: BC and AD need"},
    {LOOSE, "01/02/2024",
     "column 1: this may be 1 February or 2 January; say whether the day or the month comes first"},
    {LOOSE, "12012024", "column 5: these digits need an order"},
    {DMY, "20120305", "column 1: these digits may also be another date"},
    {TALLIED, "2017092", "column 1: other rows have eight digits, so a zero may be lost"},
    {TALLIED, "200109", "column 1: other rows have eight digits, so this may be only a month"},
    {TALLIED, "05032024", "column 1: the rows show no one order"},
};

static const refusal others[] = {
    {SHORT_YEARS, "01/02/03",
     "column 1: this may be 1 February 2003, 2 January 2003 or 3 February 2001; say in which"},
    {SHORT_YEARS, "14/03/24", "column 1: this may be 14 March 2024 or 24 March 2014;"},
    {DMY, "04-Nov-9", "column 8: a year has four digits"},
    {DMY, "2041995", "column 5: these digits may also be another date"},
    {DMY, "2023366", "column 5: the year or the week has no such day"},
    {ISO, "2023-02-29", "column 9: February has 28 days in that year"},
    {ISO, "2024-02-30", "column 9: February has 28 or 29 days"},
    {ISO, "2024-03-00", "column 9: there is no day 0"},
    {ISO, "2024-03", "column 8: this is only a part"},
    {LOOSE, "2024年3月", "column 8: this is only a part"},
    {LOOSE, "Mar 5 14:07", "column 12: this is only a part"},
    {LOOSE, "2024-03-05 to 2024-03-09", "column 12: this may be a range"},
    {LOOSE, "2024-03-05 - 2024-03-09", "column 14: this may be a range"},
    {LOOSE, "12-13 April 2024", "column 6: this may be a range"},
    {LOOSE, "2024-03-05T14:60", "column 15: the time"},
    {LOOSE, "\u00A0２０２４-02-30", "column 10: February has"},
    {"%d %b %Y", "05 Mrz 2024", "column 4: the pattern expects a month's name here"},
    {"%d/%m/%Y", "05/03/24", "column 9: the pattern expects a year of four digits here"},
    {"%Y年%m月%d日", "2024-03-05", "column 5: the pattern expects other text here"},
    {"%F %I %p", "2024-03-05 10 h", "column 15: the pattern expects AM or PM here"},
    {"%F %z", "2024-03-05 x", "column 12: the pattern expects a zone here"},
    {"%F %R", "2024-03-05 24:00", "column 12: the time"},
    {"%a %F", "Mon 2024-03-05", "column 1: the weekday is wrong; that date is a Tuesday"},
};

static daycalc_pattern *make(const char *how)
{
    daycalc_pattern *out = NULL;
    if (how == ISO) {
        return NULL;
    }
    if (*how == '%') {
        ck_assert_int_eq(daycalc_pattern_new(how, strlen(how), &out, NULL), DAYCALC_OK);
        return out;
    }
    const int32_t order = *how == *DMY   ? DAYCALC_ORDER_DMY
                          : *how == *MDY ? DAYCALC_ORDER_MDY
                                         : DAYCALC_ORDER_UNKNOWN;
    daycalc_pattern_new_loose(order, *how == *SHORT_YEARS ? 1950 : 0, &out);
    if (*how == *RANGED) {
        daycalc_pattern_set_range(out, (daycalc_day)ref_day((ref_date){2020, 1, 1}),
                                  (daycalc_day)ref_day((ref_date){2026, 12, 31}));
    }
    if (*how == *TALLIED) {
        uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
        daycalc_array_tally_order(out, "05032024", 8, (const int32_t[]){0, 8}, 1, tally);
        ck_assert_int_eq(daycalc_pattern_apply_tally(out, tally), DAYCALC_E_AMBIGUOUS);
    }
    for (int32_t month = 6; month <= 7 && *how == *NAMED; month++) {
        daycalc_pattern_set_month_name(out, month, "Ju", 2, "Ju", 2);
    }
    return out;
}

/* Gives the sentence after the place. */
static const char *check_refusal(const refusal *row, char *line)
{
    daycalc_pattern *const pattern = make(row->how);
    const size_t length = strlen(row->text);
    size_t written = UNSET;
    ck_assert_int_eq(daycalc_pattern_explain(pattern, at_page_end(row->text, length), length, line,
                                             DAYCALC_EXPLAIN_SIZE, &written),
                     DAYCALC_OK);
    EXPECT(written == strlen(line) && strncmp(line, row->line, strlen(row->line)) == 0, "%s: %s",
           row->text, line);
    daycalc_pattern_free(pattern);
    return line + strcspn(line, ":");
}

START_TEST(each_reason_is_reached_and_has_a_sentence_of_its_own)
{
    static char lines[COUNT(causes)][DAYCALC_EXPLAIN_SIZE];
    const char *sentences[COUNT(causes)];
    for (size_t i = 0; i < COUNT(causes); i++) {
        sentences[i] = check_refusal(&causes[i], lines[i]);
        for (size_t k = 0; k < i; k++) {
            EXPECT(strcmp(sentences[i], sentences[k]) != 0, "%s", lines[i]);
        }
    }
    ck_assert_uint_eq(COUNT(causes), DC_REASONS - DC_WHY_EMPTY);
}
END_TEST

START_TEST(a_refusal_has_its_place_and_its_cause)
{
    char line[DAYCALC_EXPLAIN_SIZE];
    check_refusal(&others[_i], line);
}
END_TEST

START_TEST(a_date_and_a_marker_have_the_empty_line)
{
    static const char *const texts[] = {"2024-03-05", " na ", ""};
    daycalc_pattern *const pattern = make(_i == 0 ? LOOSE : "%F");
    daycalc_pattern_add_missing(pattern, "NA", 2);
    daycalc_pattern_add_missing(pattern, "", 0);
    for (size_t i = 0; i < COUNT(texts); i++) {
        char line[1] = {'x'};
        size_t written = UNSET;
        ck_assert_int_eq(
            daycalc_pattern_explain(pattern, texts[i], strlen(texts[i]), line, 1, &written),
            DAYCALC_OK);
        ck_assert(line[0] == '\0' && written == 0);
    }
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(a_short_buffer_and_a_pattern_that_cannot_read_are_errors)
{
    char line[DAYCALC_EXPLAIN_SIZE] = "x";
    size_t needed = 0;
    ck_assert_int_eq(daycalc_pattern_explain(NULL, "", 0, line, 5, &needed), DAYCALC_E_BUFFER);
    ck_assert(line[0] == '\0' && needed == strlen(causes[0].line));
    daycalc_pattern *const pattern = make("%Y");
    ck_assert_int_eq(daycalc_pattern_explain(pattern, "2024", 4, line, sizeof line, NULL),
                     DAYCALC_E_ARGUMENT);
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_reason_is_reached_and_has_a_sentence_of_its_own);
    ADD_TABLE(tests, a_refusal_has_its_place_and_its_cause, others);
    tcase_add_loop_test(tests, a_date_and_a_marker_have_the_empty_line, 0, 2);
    tcase_add_test(tests, a_short_buffer_and_a_pattern_that_cannot_read_are_errors);
}
