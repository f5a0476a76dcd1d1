/*
 * Lists the dates of every event in an .ics file.
 *
 *     events 2026-01-01 2026-12-31 < calendar.ics
 *
 * A moved instance is an event of its own, with the UID of its series. Its RECURRENCE-ID is added
 * to the series as an EXDATE. A zone's offset is looked up only when the library asks for it.
 */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#include <daycalc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Reads the input without its folds and carriage returns, so that a property is one line. */
static char *read_unfolded(void)
{
    char *text = NULL;
    size_t length = 0;
    FILE *const out = open_memstream(&text, &length);
    for (int c = getchar(), before = '\n'; out != NULL && c != EOF; before = c, c = getchar()) {
        const int is_fold = before == '\n' && (c == ' ' || c == '\t');
        if (before == '\n' && !is_fold) {
            (void)putc('\n', out);
        }
        if (c != '\n' && c != '\r' && !is_fold) {
            (void)putc(c, out);
        }
    }
    return out != NULL && fclose(out) == 0 ? text : NULL;
}

/* What follows the name of an event's own property, such as "\nUID", up to the end of the text. */
static const char *property(const char *event, const char *name)
{
    const char *found = strcasestr(event, name);
    for (const char *alarm = strcasestr(event, "\nBEGIN:VALARM"); found && alarm && alarm < found;
         alarm = strcasestr(alarm + 1, "\nBEGIN:VALARM")) {
        const char *const end = strcasestr(alarm, "\nEND:VALARM");
        found = end != NULL ? strcasestr(end, name) : NULL;
    }
    return found != NULL ? found + strlen(name) : "";
}

static int line_length(const char *text)
{
    return (int)strcspn(text, "\n");
}

/* The offset of the start's zone where the series ends, or else at the value that is in doubt. */
static int32_t look_up_offset(const char *event, const char *doubted)
{
    const char *const start = property(event, "\nDTSTART");
    const char *const zone = strcasestr(start, "TZID=");
    const char *const until = strcasestr(property(event, "\nRRULE"), "UNTIL=");
    const char *const form = "%Y%m%dT%H%M%SZ";
    char path[200] = ":/usr/share/zoneinfo/";
    struct tm fields = {0};
    /* libc takes a zone that it does not know for UTC, so look for its file first. */
    if (zone == NULL || zone > start + line_length(start) ||
        sscanf(zone + 5 + (zone[5] == '"'), "%99[^\":;.\n]", path + strlen(path)) != 1 ||
        access(path + 1, R_OK) != 0 || setenv("TZ", path, 1) != 0 ||
        !((until && strptime(until + 6, form, &fields)) || strptime(doubted, form, &fields))) {
        return DAYCALC_OFFSET_UNKNOWN;
    }
    const time_t instant = timegm(&fields);
    tzset();
    return localtime_r(&instant, &fields) ? (int32_t)fields.tm_gmtoff : DAYCALC_OFFSET_UNKNOWN;
}

/* The events stand one after another up to `end`, each with a NUL after it. */
static char *with_moved_instances(const char *event, const char *first, const char *end)
{
    char *text = NULL;
    size_t length = 0;
    FILE *const out = open_memstream(&text, &length);
    if (out == NULL) {
        return NULL;
    }
    (void)fputs(event, out);
    const char *const uid = property(event, "\nUID");
    const int is_series = *uid != '\0' && *property(event, "\nRECURRENCE-ID") == '\0';
    for (const char *other = first; is_series && other < end; other += strlen(other) + 1) {
        const char *const id = property(other, "\nRECURRENCE-ID");
        const char *const theirs = property(other, "\nUID");
        if (*id != '\0' && strncmp(uid, theirs, (size_t)line_length(uid) + 1) == 0) {
            (void)fprintf(out, "\nEXDATE%.*s", line_length(id), id);
        }
    }
    return fclose(out) == 0 ? text : NULL;
}

/* Returns 1 if the event is refused. */
static int list(const char *text, daycalc_day from, daycalc_day to)
{
    const char *summary = strchrnul(property(text, "\nSUMMARY"), ':');
    summary += *summary != '\0';
    daycalc_recurrence *event = NULL;
    size_t at = 0;
    if (daycalc_recurrence_parse(text, strlen(text), DAYCALC_OFFSET_UNKNOWN, &event, &at) ==
        DAYCALC_E_AMBIGUOUS) {
        daycalc_recurrence_parse(text, strlen(text), look_up_offset(text, text + at), &event, NULL);
    }
    if (event == NULL) {
        char why[DAYCALC_EXPLAIN_SIZE];
        daycalc_explain(DAYCALC_TEXT_EVENT, text, strlen(text), why, sizeof why, NULL);
        (void)fprintf(stderr, "in the event \"%.*s\", %s\n", line_length(summary), summary, why);
        return 1;
    }
    for (daycalc_day day = 0; daycalc_recurrence_next(event, from, &day) == DAYCALC_OK && day <= to;
         daycalc_add_days(day, 1, &from)) {
        char date[DAYCALC_ISO_SIZE];
        daycalc_format_iso(day, date, sizeof date, NULL);
        printf("%s %.*s\n", date, line_length(summary), summary);
    }
    daycalc_recurrence_free(event);
    return 0;
}

int main(int argc, char **argv)
{
    daycalc_day from = 0;
    daycalc_day to = 0;
    if (argc != 3 || daycalc_parse_iso(argv[1], strlen(argv[1]), &from, NULL) != DAYCALC_OK ||
        daycalc_parse_iso(argv[2], strlen(argv[2]), &to, NULL) != DAYCALC_OK) {
        (void)fputs("usage: events YYYY-MM-DD YYYY-MM-DD < calendar.ics\n", stderr);
        return 2;
    }
    char *const file = read_unfolded();
    char *const first = file != NULL ? strcasestr(file, "\nBEGIN:VEVENT") : NULL;
    if (first == NULL) {
        (void)fputs("events: the input has no event\n", stderr);
        free(file);
        return 1;
    }
    const char *const end = first + strlen(first);
    for (char *next = first; next != NULL; next = strcasestr(next + 1, "\nBEGIN:VEVENT")) {
        *next = '\0';
    }
    int status = 0;
    for (const char *event = first + 1; event < end; event += strlen(event) + 1) {
        if (strncasecmp(property(event, "\nSTATUS"), ":CANCELLED", 10) != 0) {
            char *const text = with_moved_instances(event, first + 1, end);
            status |= text == NULL || list(text, from, to);
            free(text);
        }
    }
    free(file);
    return status;
}
