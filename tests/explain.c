/* daycalc_explain(): each reason is reached by some text, and has its own sentence and place. */
#include <stdio.h>

#include "../lib/text/reasons.h"
#include "testing.h"

enum {
    HOLIDAYS = DAYCALC_TEXT_HOLIDAYS,
    RRULE = DAYCALC_TEXT_RRULE,
    EVENT = DAYCALC_TEXT_EVENT,
    PATTERN = DAYCALC_TEXT_PATTERN,
    LONGEST_PLACE = sizeof "line 4194305, column 4194305: " - 1,
};

#define YEARS "years 2020 to 2030\n"
#define START "DTSTART:20260105T090000\r\n"
#define DAILY "FREQ=DAILY;"

/* The text is a head, and then a line that is repeated. A tilde stands for a NUL. */
static const struct {
    int32_t kind;
    int32_t repeats;
    const char *head;
    const char *repeated;
    const char *place;
    const char *words;
} refusals[] = {
    {HOLIDAYS, 0, "\xFF\xFEy~e~", "", "line 1, column 1", "UTF-16; save it as UTF-8"},
    {HOLIDAYS, 0, "2024-01-01\n~", "", "line 2, column 1", "NUL"},
    {HOLIDAYS, 1 << 20, "#", "\n", "line 1048576, column 1", "1 MiB"},
    {HOLIDAYS, 0, "", "", "line 1, column 1", "covers no year"},
    {HOLIDAYS, 0, "# days off\r\ndec 25", "", "line 2, column 1", "\"years 2020 to 2030\""},
    {HOLIDAYS, 717, "years 2024\n", "jan 1 to dec 31\n", "line 718, column 1", "262,144"},
    {HOLIDAYS, 2, "years 1 to 9999\n", "jan 1 to jul 31\n", "line 3, column 1", "4,194,304"},
    {HOLIDAYS, 2, "", YEARS, "line 2, column 1", "twice"},
    {HOLIDAYS, 2, YEARS, "weekend sun\r", "line 3, column 1", "same year"},
    {HOLIDAYS, 0, "years 1800\nchinese 1 1", "", "line 2, column 1", "not published"},
    {HOLIDAYS, 0, "2024-1-1 to 2030-1-1\nyears 2024\n1 jan, mon to next", "", "line 3, column 8",
     "cannot move"},
    {HOLIDAYS, 0, "\xEF\xBB\xBF eastre", "", "line 1, column 2", "no statement"},
    {HOLIDAYS, 0, YEARS "dec\u00A025 Christmas", "", "line 2, column 8", "# before a name"},
    {HOLIDAYS, 0, "years 0", "", "line 1, column 7", "1 to 9999"},
    {HOLIDAYS, 0, "years 2024-30", "", "line 1, column 12", "ends before it starts"},
    {HOLIDAYS, 0, "weekend samedi", "", "line 1, column 9", "in English"},
    {HOLIDAYS, 0, "weekend mon tue wed thu fri sat, sun", "", "line 1, column 9", "seven"},
    {HOLIDAYS, 0, "weekend sat, snu", "", "line 1, column 14", "another weekday"},
    {HOLIDAYS, 0, ",2024-01-01", "", "line 1, column 2", "need a header"},
    {HOLIDAYS, 0, "2024-01-01\n2024-07", "", "line 2, column 1", "YYYY-MM-DD"},
    {HOLIDAYS, 0, "Date,Name\n25/12/24,Christmas", "", "line 2, column 1", "four digits"},
    {HOLIDAYS, 0, "Mon 25 Dec 2024", "", "line 1, column 1", "weekday"},
    {HOLIDAYS, 0, "2024-01-01\n04/07/2024", "", "line 2, column 1", "no row shows"},
    {HOLIDAYS, 0, "25/12/2024\n12/26/2024", "", "line 2, column 1", "disagree"},
    {HOLIDAYS, 0, "Date,Name\n", "", "line 1, column 1", "right above"},
    {HOLIDAYS, 0, "Name,Date\nPicnic,TBD", "", "line 2, column 8", "needs a whole date"},
    {HOLIDAYS, 0, "No,Date\n#1,2026-01-01\n2,2026-05-01", "", "line 2, column 1", "or a comment"},
    {HOLIDAYS, 0, "2026-01-01\n#VALUE!", "", "line 2, column 1", "error value"},
    {HOLIDAYS, 0, "Date,Off\n2026-01-02,FALSE", "", "line 2, column 12", "flags"},
    {HOLIDAYS, 0, "2024-25-12", "", "line 1, column 6", "no such date"},
    {HOLIDAYS, 0, "\"2024-12-25,x\"", "", "line 1, column 12", "quote"},
    {HOLIDAYS, 0, "2024-12-24 12:00", "", "line 1, column 12", "whole day"},
    {HOLIDAYS, 0, "2024-07-04,Fête,2024-07-08", "", "line 1, column 17", "second date"},
    {HOLIDAYS, 0, "2024-09-22, sun too next", "", "line 1, column 13", "mistyped clause"},
    {HOLIDAYS, 0, "last mon of mai", "", "line 1, column 13", "month's name"},
    {HOLIDAYS, 0, "30 feb", "", "line 1, column 1", "a day that this month"},
    {HOLIDAYS, 0, "dec 25st", "", "line 1, column 7", "ending"},
    {HOLIDAYS, 0, "5th mon of may", "", "line 1, column 1", "fifth"},
    {HOLIDAYS, 0, "first mon may", "", "line 1, column 11", "weekday of a month"},
    {HOLIDAYS, 0, "mon near may 5", "", "line 1, column 5", "\"on or after\""},
    {HOLIDAYS, 0, "orthodox christmas", "", "line 1, column 10", "\"easter\""},
    {HOLIDAYS, 0, "hebrew tishri 10", "", "line 1, column 8", "number of a month"},
    {HOLIDAYS, 0, "easter +400", "", "line 1, column 9", "366"},
    {HOLIDAYS, 0, "dec 25, Christmas", "", "line 1, column 9", "a comma must be followed"},
    {HOLIDAYS, 0, YEARS "dec 25, until 75", "", "line 2, column 15", "four digits"},
    {HOLIDAYS, 0, "dec 25, from 2021, from 2022", "", "line 1, column 20", "only once"},
    {HOLIDAYS, 0, "dec 25, from 2021, until 2020", "", "line 1, column 20", "earlier"},
    {HOLIDAYS, 0, "dec 25, sat, sun to next", "", "line 1, column 12", "\"sat sun to next\""},
    {HOLIDAYS, 0, "dec 25, sat to fri, sat to mon", "", "line 1, column 21", "two moves"},
    {HOLIDAYS, 0, "dec 25, mon to next mon", "", "line 1, column 16", "own weekday"},

    {RRULE, 4096, DAILY, " ", "column 4097", "4,096"},
    {RRULE, 0, "RRULE FREQ=DAILY", "", "column 6", "colon"},
    {RRULE, 0, "DTSTART:20240101", "", "column 1", "without DTSTART"},
    {RRULE, 2, DAILY, "BYDAY=MO;", "column 21", "twice"},
    {RRULE, 0, "FREQ:DAILY", "", "column 5", "followed by ="},
    {RRULE, 0, "FREQ=DAILY,COUNT=2", "", "column 11", "semicolon"},
    {RRULE, 0, "COUNT=2", "", "column 8", "needs a FREQ"},
    {RRULE, 0, "BYMONTH=13", "", "column 9", "BYMONTH takes"},
    {RRULE, 0, "BYWEEKNO=54", "", "column 10", "BYWEEKNO takes"},
    {RRULE, 0, "BYYEARDAY=0", "", "column 11", "BYYEARDAY takes"},
    {RRULE, 0, "BYMONTHDAY=1,32", "", "column 14", "BYMONTHDAY takes"},
    {RRULE, 0, "BYSETPOS=", "", "column 10", "BYSETPOS takes"},
    {RRULE, 0, "BYDAY=MON", "", "column 7", "BYDAY takes"},
    {RRULE, 0, "BYHOUR=9,17", "", "column 9", "one value"},
    {RRULE, 0, "FREQ=HOURLY", "", "column 6", "FREQ must"},
    {RRULE, 0, "INTERVAL=10001", "", "column 10", "10,000"},
    {RRULE, 0, "COUNT=1000001", "", "column 7", "1,000,000"},
    {RRULE, 0, "UNTIL=2024-12-31", "", "column 7", "20241231"},
    {RRULE, 0, "WKST=1", "", "column 6", "WKST must"},
    {RRULE, 0, "RSCALE=HEBREW", "", "column 8", "RSCALE must"},
    {RRULE, 0, "SKIP=YES", "", "column 6", "SKIP must"},
    {RRULE, 0, DAILY "BYWEEKNO=1", "", "column 12", "BYWEEKNO needs"},
    {RRULE, 0, DAILY "BYYEARDAY=1", "", "column 12", "BYYEARDAY needs"},
    {RRULE, 0, "FREQ=WEEKLY;BYMONTHDAY=1", "", "column 13", "BYMONTHDAY cannot"},
    {RRULE, 0, DAILY "BYSETPOS=1", "", "column 12", "BYSETPOS needs"},
    {RRULE, 0, DAILY "BYDAY=1MO", "", "column 12", "a number in BYDAY"},
    {RRULE, 0, DAILY "COUNT=2;UNTIL=20240101", "", "column 20", "COUNT and UNTIL"},
    {RRULE, 0, DAILY "SKIP=OMIT", "", "column 12", "SKIP needs"},

    {EVENT, 4 << 20, "\n", "\n", "line 4194305, column 1", "4 MiB"},
    {EVENT, 20001, START, "RDATE:20260105\n", "line 20002, column 7", "20,000"},
    {EVENT, 0, START "FREQ=DAILY", "", "line 2, column 1", "a colon"},
    {EVENT, 0, START "BEGIN:VALARM", "", "line 2, column 13", "do not match"},
    {EVENT, 2, "", START, "line 2, column 1", "second event"},
    {EVENT, 0, "RRULE:" DAILY, "", "line 1, column 18", "needs a start"},
    {EVENT, 2, START, "RRULE:FREQ=DAILY\n", "line 3, column 1", "only one RRULE"},
    {EVENT, 0, START "EXRULE:" DAILY, "", "line 2, column 1", "EXRULE"},
    {EVENT, 0, START "RDATE:20260107T090000Z,\r\n 2026-01-08", "", "line 3, column 2",
     "written as"},
    {EVENT, 0, START "RRULE:" DAILY "BYHOUR=10", "", "line 2, column 25", "repeat the time"},
    {EVENT, 0, START "RDATE;TZID=x:20260107T090000", "", "line 2, column 14", "another zone"},
    {EVENT, 0, START "RDATE:20260107T090000Z", "", "line 2, column 7", "offset"},

    {PATTERN, 1025, "", "x", "column 1025", "1,024"},
    {PATTERN, 0, "%d \xE4", "", "column 4", "UTF-8"},
    {PATTERN, 0, "%Y年%K", "", "column 4", "directive"},
    {PATTERN, 0, "%F 100%", "", "column 7", "%%"},
};

static char text[(4 << 20) + 100];

/* Explains some bytes of the text, and gives the sentence after the place. */
static const char *explain(int32_t kind, size_t length, char *line)
{
    size_t written = UNSET;
    ck_assert_int_eq(daycalc_explain(kind, text, length, line, DAYCALC_EXPLAIN_SIZE, &written),
                     DAYCALC_OK);
    ck_assert_uint_eq(written, strlen(line));
    const char *const colon = strchr(line, ':');
    EXPECT(colon != NULL && strlen(colon + 2) + LONGEST_PLACE < DAYCALC_EXPLAIN_SIZE, "%s", line);
    return colon + 2;
}

static const char *explain_row(size_t row, char *line)
{
    size_t length = 0;
    for (int32_t i = -1; i < refusals[row].repeats; i++) {
        for (const char *c = i < 0 ? refusals[row].head : refusals[row].repeated; *c != '\0'; c++) {
            text[length++] = (char)(*c == '~' ? '\0' : *c);
        }
    }
    return explain(refusals[row].kind, length, line);
}

START_TEST(a_refusal_has_its_place_and_its_cause)
{
    char line[DAYCALC_EXPLAIN_SIZE];
    const char *const sentence = explain_row((size_t)_i, line);
    const size_t place = strlen(refusals[_i].place);
    EXPECT(sentence == line + place + 2 && strncmp(line, refusals[_i].place, place) == 0 &&
               strstr(sentence, refusals[_i].words) != NULL,
           "%s", line);
}
END_TEST

START_TEST(each_reason_is_reached_and_has_a_sentence_of_its_own)
{
    static char lines[COUNT(refusals) + 1][DAYCALC_EXPLAIN_SIZE];
    const char *sentences[COUNT(lines)];
    size_t length = 0;
    for (int year = 1000; year < 1065; year++) {
        length += (size_t)snprintf(text + length, 40, "weekend sun from %d\n", year);
    }
    sentences[0] = explain(HOLIDAYS, length, lines[0]);
    ck_assert(strstr(sentences[0], "limit of 64") != NULL);
    for (size_t i = 1; i < COUNT(lines); i++) {
        sentences[i] = explain_row(i - 1, lines[i]);
        for (size_t k = 0; k < i; k++) {
            EXPECT(strcmp(sentences[i], sentences[k]) != 0, "%s", lines[i]);
        }
    }
    ck_assert_uint_eq(COUNT(lines), DC_WHY_EMPTY - 1); /* text/explain.c has the rest */
}
END_TEST

START_TEST(a_good_text_has_the_empty_line)
{
    static const char *const good[] = {
        [HOLIDAYS] = "2024-12-25", [RRULE] = "FREQ=DAILY", [EVENT] = START, [PATTERN] = "%F"};
    for (int32_t kind = 0; kind <= PATTERN; kind++) {
        char line[1] = {'x'};
        size_t written = UNSET;
        const char *const given = good[kind] != NULL ? good[kind] : "";
        ck_assert_int_eq(daycalc_explain(kind, given, strlen(given), line, 1, &written),
                         good[kind] != NULL ? DAYCALC_OK : DAYCALC_E_ARGUMENT);
        ck_assert(line[0] == '\0' && written == 0);
    }
}
END_TEST

START_TEST(a_short_buffer_gets_nothing_but_the_length)
{
    char line[DAYCALC_EXPLAIN_SIZE];
    size_t needed = 0;
    size_t written = 0;
    ck_assert_int_eq(daycalc_explain(RRULE, "", 0, line, 0, &needed), DAYCALC_E_BUFFER);
    ck_assert_int_eq(daycalc_explain(RRULE, "", 0, line, needed + 1, NULL), DAYCALC_OK);
    ck_assert_uint_eq(strlen(line), needed);
    ck_assert_int_eq(daycalc_explain(RRULE, "", 0, line, needed, &written), DAYCALC_E_BUFFER);
    ck_assert(line[0] == '\0' && written == needed);
}
END_TEST

START_TEST(utf16_is_known_without_its_mark)
{
    char line[DAYCALC_EXPLAIN_SIZE];
    text[_i] = 'F';
    text[1 - _i] = '\0';
    ck_assert(strstr(explain(RRULE, 2, line), "UTF-16") != NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, a_refusal_has_its_place_and_its_cause, refusals);
    tcase_add_test(tests, each_reason_is_reached_and_has_a_sentence_of_its_own);
    tcase_add_test(tests, a_good_text_has_the_empty_line);
    tcase_add_test(tests, a_short_buffer_gets_nothing_but_the_length);
    tcase_add_loop_test(tests, utf16_is_known_without_its_mark, 0, 2);
}
