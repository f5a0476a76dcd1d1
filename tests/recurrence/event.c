/* recurrence_parse: events as they are saved, and each query on their added and removed days. */
#include <stdio.h>

#include "testing.h"

#define HOURS(n) ((int32_t)((n)*3600))
#define UNKNOWN DAYCALC_OFFSET_UNKNOWN
#define NEW_YORK "DTSTART;TZID=America/New_York:20260105T090000\n"
#define ALL_DAY "DTSTART;VALUE=DATE:20260105\n"
#define THREE_WEEKS "RRULE:FREQ=WEEKLY;COUNT=3\n"
#define THREE_DAYS "RRULE:FREQ=DAILY;COUNT=3\n"

/* The days are counted from Sunday 4 January 2026, so the start of most is 1. */
static const struct {
    const char *text;
    int32_t offset;
    const char *days;
} events[] = {
    {"DTSTART:20260105", UNKNOWN, "1 "},
    {"dtstart;value=date:20260105\nrrule:\nexdate:", UNKNOWN, "1 "},
    /* UNTIL. */
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260119T045959Z", HOURS(-5), "1 8 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260119T140000Z", HOURS(-5), "1 8 15 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260119T135959Z", HOURS(-5), "1 8 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260116T000000Z", UNKNOWN, "1 8 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260119T085959", UNKNOWN, "1 8 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260119", UNKNOWN, "1 8 15 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260119T045959Z\nEXDATE:20260119", UNKNOWN, "1 8 "},
    {"DTSTART:20260105T090000Z\nRRULE:FREQ=WEEKLY;UNTIL=20260119T045959Z", HOURS(9), "1 8 "},
    {"DTSTART;TZID=Etc/UTC:20260105T090000\nRRULE:FREQ=WEEKLY;UNTIL=20260119T085959Z", UNKNOWN,
     "1 8 "},
    {"DTSTART:20260105\nRRULE:FREQ=WEEKLY;UNTIL=20260119T000000Z", HOURS(-5), "1 8 15 "},
    {"DTSTART:20260105T235960\nRRULE:FREQ=DAILY;UNTIL=20260106T235959", UNKNOWN, "1 2 "},
    /* A series that ends on a day before its start loses the start. */
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260104", UNKNOWN, ""},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260104T225959Z", UNKNOWN, ""},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260104T230000Z", UNKNOWN, "1 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260105T095959Z", HOURS(-10), ""},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20250101", UNKNOWN, ""},
    {NEW_YORK "RRULE:FREQ=DAILY;UNTIL=20260105T045959Z", HOURS(-5), ""},
    {NEW_YORK "RRULE:FREQ=DAILY;UNTIL=20260105T050000Z", HOURS(-5), "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T045958Z", UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T095959Z", UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260104T100000Z", UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260104T095959Z", UNKNOWN, ""},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T080000", UNKNOWN, "1 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260104\nRDATE:20260107", UNKNOWN, "3 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260104\nRDATE:20260105", UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=DAILY;UNTIL=20260104\nRDATE:20260105T150000\nEXDATE:20260105T090000",
     UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=DAILY;UNTIL=20260104\nRDATE:20260105T150000\nEXDATE:20260105T150000",
     UNKNOWN, ""},
    /* So does one that ends a second before it, which in UTC only an offset can show. */
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T135959Z", HOURS(-5), ""},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T135958Z", HOURS(-5), "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T140000Z", HOURS(-5), "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T135959Z", UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=20260105T085959", UNKNOWN, ""},
    {"DTSTART:20260105T090000Z\nRRULE:FREQ=WEEKLY;UNTIL=20260105T085959Z", UNKNOWN, ""},
    {"DTSTART:20260105T000001\nRRULE:FREQ=WEEKLY;UNTIL=20260105", UNKNOWN, "1 "},
    /* Otherwise the start is an occurrence, and counts. */
    {NEW_YORK "RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=3", UNKNOWN, "1 3 10 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=1", UNKNOWN, "1 "},
    {NEW_YORK "RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30", UNKNOWN, "1 "},
    {NEW_YORK THREE_WEEKS "EXDATE:20260105T090000", UNKNOWN, "8 15 "},
    {NEW_YORK "EXDATE;VALUE=DATE:20260105", UNKNOWN, ""},
    {NEW_YORK "RRULE:FREQ=DAILY;COUNT=2;BYHOUR=9;BYMINUTE=0,0;BYSECOND=0", UNKNOWN, "1 2 "},
    {"DTSTART:20260105\nRRULE:FREQ=DAILY;COUNT=2;BYHOUR=9,17", UNKNOWN, "1 2 "},
    /* Added and removed days. */
    {"RDATE:20260110,20260101,20260110,\nEXDATE:20260112,20260101\n" THREE_WEEKS NEW_YORK
     "RDATE:20260119,20260103",
     UNKNOWN, "-1 1 6 15 "},
    {NEW_YORK "RDATE;VALUE=PERIOD:20260106T100000/PT2H,20260107T230000/20260108T010000", UNKNOWN,
     "1 2 3 "},
    {NEW_YORK "RDATE:20260107T020000Z", HOURS(-5), "1 2 "},
    {NEW_YORK THREE_WEEKS "EXDATE:20260112T140000Z", UNKNOWN, "1 15 "},
    {NEW_YORK THREE_WEEKS "EXDATE:20260114T140000Z", HOURS(-5), "1 8 15 "},
    {NEW_YORK THREE_DAYS "EXDATE:20260106T140000Z", HOURS(-4), "1 3 "},
    {NEW_YORK THREE_DAYS "EXDATE:20260108T140000Z", HOURS(-4), "1 2 3 "},
    {NEW_YORK THREE_DAYS "EXDATE;TZID=\"America/New_York\":20260106T235959", UNKNOWN, "1 3 "},
    {ALL_DAY THREE_DAYS "EXDATE;TZID=Asia/Tokyo:20260106T000000,20260107T230000", UNKNOWN, "1 "},
    {ALL_DAY "RDATE:20260107Z, 20260109", UNKNOWN, "1 3 5 "},
    {NEW_YORK "RRULE:FREQ=WEEKLY;COUNT=4;BYDAY=MO, TU,  WE", UNKNOWN, "1 2 3 8 "},
    /* Without a time in the start, a time in UTC is a local midnight, or the second before one. */
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260118T220000Z", UNKNOWN, "1 8 15 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260118T215959Z", UNKNOWN, "1 8 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260119T050000Z", UNKNOWN, "1 8 15 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260119T045959Z", UNKNOWN, "1 8 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260118T235959Z", UNKNOWN, "1 8 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260116T110000Z", UNKNOWN, "1 8 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260118T110000Z", HOURS(13), "1 8 15 "},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=20260118T110000Z", HOURS(-11), "1 8 "},
    {ALL_DAY THREE_DAYS "EXDATE:20260105T220000Z", UNKNOWN, "1 3 "},
    {ALL_DAY "RDATE:20260107T181500Z,20260110T094500Z,20260112T121500Z", UNKNOWN, "1 4 6 9 "},
    {ALL_DAY "RDATE:20260107T221000Z,20260110T030001Z", UNKNOWN, "1 3 6 "},
    {ALL_DAY "RDATE:20260107T100000Z,20260110T120000Z,20260112T115959Z", HOURS(11), "1 4 7 8 "},
    {ALL_DAY "RDATE:20260107T100000Z,20260110T120000Z,20260112T115959Z", HOURS(10.75), "1 3 6 7 "},
    /* An anniversary keeps its month, but no other rule does. */
    {ALL_DAY "RRULE:FREQ=YEARLY;BYMONTHDAY=5;COUNT=3", UNKNOWN, "1 366 731 "},
    {"DTSTART:20260131\nRRULE:FREQ=YEARLY;BYMONTHDAY=-1;COUNT=2", UNKNOWN, "27 392 "},
    {ALL_DAY "RRULE:FREQ=YEARLY;BYMONTHDAY=6;COUNT=3", UNKNOWN, "1 2 33 "},
    {ALL_DAY "RRULE:FREQ=YEARLY;BYMONTHDAY=5,6;COUNT=3", UNKNOWN, "1 2 32 "},
    {ALL_DAY "RRULE:FREQ=YEARLY;BYMONTHDAY=5;BYDAY=TH;COUNT=2", UNKNOWN, "1 32 "},
    {ALL_DAY "RRULE:FREQ=MONTHLY;BYMONTHDAY=5;COUNT=2", UNKNOWN, "1 32 "},
    /* A task or a journal entry is read, unless there is an event. */
    {"BEGIN:VTODO\n" ALL_DAY THREE_DAYS "BEGIN:VALARM\nend:valarm\nEND:VTODO", UNKNOWN, "1 2 3 "},
    {"BEGIN:VCALENDAR\nBEGIN:VJOURNAL\n" ALL_DAY "END:VJOURNAL\nEND:VCALENDAR", UNKNOWN, "1 "},
    {"BEGIN:VTODO\nDTSTART:20260101\nEND:VTODO\nBEGIN:VEVENT\n" ALL_DAY "END:VEVENT", UNKNOWN,
     "1 "},
    {ALL_DAY "BEGIN:A\nBEGIN:B\nBEGIN:C\nBEGIN:D\nBEGIN:E\nBEGIN:F\nBEGIN:G\nBEGIN:H\nBEGIN:I\n"
             "END:I\nEND:H\nEND:G\nEND:F\nEND:E\nEND:D\nEND:C\nEND:B\nEND:A",
     UNKNOWN, "1 "},
    /* An hour of summer time does no harm near midnight. */
    {"DTSTART:20260105T001500\n" THREE_DAYS "EXDATE:20260105T231500Z\nRDATE:20260109T231500Z", 0,
     "1 3 6 "},
    {"DTSTART:20260105T234500\n" THREE_DAYS "EXDATE:20260107T004500Z\nRDATE:20260111T004500Z", 0,
     "1 3 6 "},
    /* A day stays while one of its occurrences does. */
    {NEW_YORK THREE_DAYS "EXDATE:20260106T090000\nRDATE:20260106T150000", UNKNOWN, "1 2 3 "},
    {NEW_YORK THREE_DAYS "EXDATE:20260106T150000\nRDATE:20260106T150000", UNKNOWN, "1 2 3 "},
    {NEW_YORK THREE_DAYS "EXDATE:20260106T090000\nRDATE:20260106T090000", UNKNOWN, "1 3 "},
    {NEW_YORK THREE_DAYS "EXDATE:20260106\nRDATE:20260106T150000", UNKNOWN, "1 3 "},
    /* As files have them. */
    {"\xEF\xBB\xBF"
     "BEGIN:VCALENDAR\r\nBEGIN:VTIMEZONE\r\nBEGIN:STANDARD\r\nDTSTART:19701101T020000\r\n"
     "RRULE:FREQ=YEARLY\r\nEND:STANDARD\r\nEND:VTIMEZONE\r\nBEGIN:VEVENT\r\nSUMMARY:RRULE:x\r\n"
     "DESCRIPTION:a\r\n EXDATE:20260105\r\nRRULE-X:y\r\n\r\n"
     "DTSTART;X-A=\"b:c;TZID=UTC\";TZID=\"(UTC+01:00) Rome\":20260105T090000 \r\n" THREE_DAYS
     "BEGIN:VALARM\r\nRRULE:FREQ=HOURLY\r\nEND:VALARM\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"
     "EXDATE;TZID=\"(UTC+01:00) Rome\":20260106T090000",
     UNKNOWN, "1 3 "},
};

static const daycalc_day day_0 = 739925;

static daycalc_status parse(const char *text, size_t length, int32_t offset,
                            daycalc_recurrence **out, size_t *at)
{
    return daycalc_recurrence_parse(at_page_end(text, length), length, offset, out, at);
}

static void check_days(const char *text, size_t length, int32_t offset, const char *expected)
{
    daycalc_recurrence *event = NULL;
    size_t at = UNSET;
    EXPECT(parse(text, length, offset, &event, &at) == DAYCALC_OK && at == 0, "%s", text);
    daycalc_day days[9];
    size_t count = 0;
    daycalc_recurrence_list(event, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY, days, COUNT(days), &count);
    char found[200] = "";
    for (size_t i = 0; i < count; i++) {
        ck_assert_int_gt(snprintf(found + strlen(found), 20, "%d ", (int)(days[i] - day_0)), 0);
    }
    ck_assert_str_eq(found, expected);
    daycalc_recurrence_free(event);
}

START_TEST(an_event_has_its_days_wherever_it_is_folded)
{
    const char *const text = events[_i].text;
    check_days(text, strlen(text), events[_i].offset, events[_i].days);
    for (size_t at = 0; at <= strlen(text); at++) {
        char folded[600];
        /* A line end or a fold cannot be folded. */
        if (at > 0 && (text[at - 1] == '\r' || strncmp(text + at - 1, "\n ", 2) == 0)) {
            continue;
        }
        const int length = snprintf(folded, sizeof folded, "%.*s%s%s", (int)at, text,
                                    at % 2 == 0 ? "\r\n " : "\n\t", text + at);
        check_days(folded, (size_t)length, events[_i].offset, events[_i].days);
    }
}
END_TEST

/* A caret stands before the fault. The offset is unknown. */
static const struct {
    const char *text;
    daycalc_status status;
} mistakes[] = {
    {"^", DAYCALC_E_SYNTAX},
    {THREE_DAYS "^", DAYCALC_E_SYNTAX},
    {NEW_YORK "^FREQ=DAILY", DAYCALC_E_SYNTAX},
    {NEW_YORK "RRULE^ :FREQ=DAILY", DAYCALC_E_SYNTAX},
    {NEW_YORK "EXDATE:20260105,\n^20260106", DAYCALC_E_SYNTAX},
    {NEW_YORK "EXDATE;TZID=\"a:20260105^", DAYCALC_E_SYNTAX},
    {NEW_YORK "^" NEW_YORK, DAYCALC_E_SYNTAX},
    {NEW_YORK THREE_DAYS "^" THREE_WEEKS, DAYCALC_E_SYNTAX},
    {NEW_YORK "^EXRULE:FREQ=DAILY", DAYCALC_E_SYNTAX},
    {"BEGIN:VEVENT\n" NEW_YORK "END:VEVENT\n^BEGIN:VEVENT", DAYCALC_E_SYNTAX},
    {"BEGIN:VEVENT\n" NEW_YORK "^", DAYCALC_E_SYNTAX},
    {NEW_YORK "BEGIN:VALARM\n" THREE_DAYS "^", DAYCALC_E_SYNTAX},
    {NEW_YORK "BEGIN:VALARM\n^END:VEVENT", DAYCALC_E_SYNTAX},
    {NEW_YORK "^END:VALARM", DAYCALC_E_SYNTAX},
    {NEW_YORK "BEGIN:VALARM\n^END:VTODO", DAYCALC_E_SYNTAX},
    {NEW_YORK "BEGIN:VALARM\n^END:VALARMS", DAYCALC_E_SYNTAX},
    {"BEGIN:VEVENT\n" NEW_YORK "^END:VTODO", DAYCALC_E_SYNTAX},
    {"BEGIN:VTODO\n" NEW_YORK "^END:VJOURNAL", DAYCALC_E_SYNTAX},
    {"BEGIN:VTODO\n" NEW_YORK "END:VTODO\n^BEGIN:VTODO\nEND:VTODO", DAYCALC_E_SYNTAX},
    {"BEGIN:VTODO\nDUE:20260105\nEND:VTODO^", DAYCALC_E_SYNTAX},
    {ALL_DAY "RRULE:FREQ=WEEKLY;UNTIL=^20260118T110000Z", DAYCALC_E_AMBIGUOUS},
    {ALL_DAY THREE_DAYS "EXDATE:20260105T220000Z,^20260106T120000Z", DAYCALC_E_AMBIGUOUS},
    {"DTSTART:20260105^,20260106", DAYCALC_E_SYNTAX},
    {"DTSTART:20260105T^240000", DAYCALC_E_SYNTAX},
    {"DT\r\n START:2026\r\n 02\r\n ^30", DAYCALC_E_DAY},
    {NEW_YORK "RDATE:2026^1301", DAYCALC_E_MONTH},
    {NEW_YORK "RDATE:20260106^;20260107", DAYCALC_E_SYNTAX},
    {NEW_YORK "RDATE:20260106T090000/^,20260107", DAYCALC_E_SYNTAX},
    {NEW_YORK "RRULE:FREQ=DAILY;BYHOUR=9,^17", DAYCALC_E_SYNTAX},
    {NEW_YORK "RRULE:FREQ=DAILY;BYMINUTE=^30", DAYCALC_E_SYNTAX},
    {NEW_YORK "RRULE:FREQ=DAILY;COUNT=^1000001", DAYCALC_E_RANGE},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=^20260119T045959Z", DAYCALC_E_AMBIGUOUS},
    /* These delete the series in New York and in London, and end it after its start in Sydney. */
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=^20260105T045959Z", DAYCALC_E_AMBIGUOUS},
    {NEW_YORK "RRULE:FREQ=WEEKLY;UNTIL=^20260104T235959Z", DAYCALC_E_AMBIGUOUS},
    {NEW_YORK "RRULE:FREQ=DAILY;UNTIL=20250101\nRDATE:20260106\nRDATE:^20260106T030000Z",
     DAYCALC_E_AMBIGUOUS},
    {NEW_YORK THREE_WEEKS "EXDATE:20260112T140000Z\nRDATE:^20260301T140000Z", DAYCALC_E_AMBIGUOUS},
    {NEW_YORK THREE_DAYS "EXDATE:^20260106T140000Z", DAYCALC_E_AMBIGUOUS},
    /* Both ends of the offsets remove a day that is removed anyway, and the middle ones another. */
    {NEW_YORK THREE_DAYS "EXDATE:20260105,20260107,^20260106T080000Z", DAYCALC_E_AMBIGUOUS},
    {NEW_YORK "EXDATE;TZID=Europe/London:^20260105T140000", DAYCALC_E_AMBIGUOUS},
    {"DTSTART:20260105T090000Z\nRDATE;TZID=Europe/Rome:^20260106T140000", DAYCALC_E_AMBIGUOUS},
};

START_TEST(a_mistake_has_its_cause_and_its_place)
{
    char text[300];
    const size_t caret = strcspn(mistakes[_i].text, "^");
    const int length = snprintf(text, sizeof text, "%.*s%s", (int)caret, mistakes[_i].text,
                                mistakes[_i].text + caret + 1);
    size_t at = UNSET;
    daycalc_recurrence *event = (daycalc_recurrence *)&at;
    ck_assert_int_eq(parse(text, (size_t)length, UNKNOWN, &event, &at), mistakes[_i].status);
    ck_assert_uint_eq(at, caret);
    ck_assert(event == NULL);
}
END_TEST

enum {
    SPAN = 120
};

static char text[(4 << 20) + 1];

static size_t add_line(size_t length, const char *name, int64_t day)
{
    const ref_date date = ref_date_of(day);
    return length + (size_t)snprintf(text + length, 40, "%s:%04d%02d%02d\n", name, (int)date.year,
                                     (int)date.month, (int)date.mday);
}

/* Writes an event that starts on day 20 of the span from `first`, and marks its days. */
static size_t invent(daycalc_day first, bool *occurs)
{
    const int interval = (int)random_between(1, 5);
    const int count = (int)random_between(1, 16);
    size_t length = add_line(0, "DTSTART", first + 20);
    length += (size_t)snprintf(text + length, 60, "RRULE:FREQ=DAILY;INTERVAL=%d;COUNT=%d\n",
                               interval, count);
    for (int i = 0; i < SPAN; i++) {
        occurs[i] = i >= 20 && (i - 20) % interval == 0 && (i - 20) / interval < count;
    }
    for (int removes = 0; removes < 2; removes++) {
        for (int64_t left = random_between(0, removes ? 150 : 30); left > 0; left--) {
            const int64_t day = random_between(0, SPAN - 1);
            length = add_line(length, removes ? "EXDATE" : "RDATE", first + day);
            occurs[day] = !removes;
        }
    }
    return length;
}

static void check_queries(const daycalc_recurrence *event, daycalc_day first, const bool *occurs)
{
    daycalc_day before = DAYCALC_NO_DAY;
    daycalc_day after = DAYCALC_NO_DAY;
    for (int32_t i = 0; i < SPAN; i++) {
        const int32_t back = SPAN - 1 - i;
        daycalc_day found[2];
        before = occurs[i] ? first + i : before;
        after = occurs[back] ? first + back : after;
        daycalc_recurrence_previous(event, first + i, &found[0]);
        daycalc_recurrence_next(event, first + back, &found[1]);
        EXPECT(found[0] == before && found[1] == after, "day %d of %s", (int)i, text);

        const int32_t to = (int32_t)random_between(0, SPAN - 1);
        const size_t size = (size_t)random_between(0, 12);
        daycalc_day days[12];
        size_t count = UNSET;
        size_t expected = 0;
        daycalc_recurrence_list(event, first + i, first + to, days, size, &count);
        for (int32_t day = i; day <= to && expected < size; day++) {
            EXPECT(!occurs[day] || days[expected++] == first + day, "%s", text);
        }
        ck_assert_uint_eq(count, expected);
    }
}

START_TEST(each_query_honours_the_added_and_removed_days)
{
    for (int round = 0; round < 100; round++) {
        const daycalc_day first = round % 4 == 0 ? -60 : day_0; /* -60 is 0000-01-01 */
        bool occurs[SPAN];
        daycalc_recurrence *event = NULL;
        ck_assert_int_eq(daycalc_recurrence_parse(text, invent(first, occurs), 0, &event, NULL),
                         DAYCALC_OK);
        check_queries(event, first, occurs);
        daycalc_recurrence_free(event);
    }
}
END_TEST

START_TEST(the_limits_are_exact)
{
    size_t length = add_line(0, "RRULE:FREQ=DAILY\nDTSTART", day_0);
    for (int32_t i = 0; i < 20000; i++) {
        length = add_line(length, "EXDATE", day_0 + i);
    }
    daycalc_recurrence *event = NULL;
    daycalc_day day = 0;
    size_t at = 0;
    ck_assert_int_eq(daycalc_recurrence_parse(text, add_line(length, "RDATE", 0), 0, &event, &at),
                     DAYCALC_E_RANGE);
    ck_assert_uint_eq(at, length + 6);
    memset(text + length, '\n', sizeof text - length);
    ck_assert_int_eq(daycalc_recurrence_parse(text, sizeof text, 0, &event, &at), DAYCALC_E_SYNTAX);
    ck_assert_int_eq(daycalc_recurrence_parse(text, sizeof text - 1, 0, &event, &at), DAYCALC_OK);
    ck_assert_int_eq(daycalc_recurrence_next(event, 0, &day), DAYCALC_OK);
    ck_assert_int_eq(day, day_0 + 20000);
    daycalc_recurrence_free(event);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, an_event_has_its_days_wherever_it_is_folded, events);
    ADD_TABLE(tests, a_mistake_has_its_cause_and_its_place, mistakes);
    tcase_add_test(tests, each_query_honours_the_added_and_removed_days);
    tcase_add_test(tests, the_limits_are_exact);
}
