/*
 * Reads a file into libical's components.
 *
 * libical's reader of whole files drops or changes what it cannot parse, and goes on. It keeps only
 * 500 values of a line, and lets any END close any BEGIN. So it gets one checked value at a time
 * here, and only from the lines that the days depend on.
 */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
#define _POSIX_C_SOURCE 200809L
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "events.h"

#define TIME "[0-9]{8}(T([01][0-9]|2[0-3])[0-5][0-9]([0-5][0-9]|60)Z?)?"
#define PART(unit) "([0-9]{1,7}" unit ")?"
#define DURATION "[+]?P" PART("W") PART("D") "(T" PART("H") PART("M") PART("S") ")?"
#define OFFSET "[+-]([01][0-9]|2[0-3])([0-5][0-9]){1,2}"

/* The properties that are read. Each value of those with a form must match that form. */
static struct {
    const char *name;
    const char *form;
    regex_t compiled;
} properties[] = {
    {.name = "DTSTART", .form = "^" TIME "$"},
    {.name = "DTEND", .form = "^" TIME "$"},
    {.name = "DURATION", .form = "^" DURATION "$"},
    {.name = "RECURRENCE-ID", .form = "^" TIME "$"},
    {.name = "EXDATE", .form = "^" TIME "$"},
    {.name = "RDATE", .form = "^" TIME "(/(" TIME "|" DURATION "))?$"},
    {.name = "SEQUENCE", .form = "^[+-]?[0-9]{1,18}$"},
    {.name = "TZOFFSETFROM", .form = "^" OFFSET "$"},
    {.name = "TZOFFSETTO", .form = "^" OFFSET "$"},
    {.name = "RRULE"},
    {.name = "SUMMARY"},
    {.name = "UID"},
    {.name = "STATUS"},
    {.name = "METHOD"},
    {.name = "TZID"},
    {.name = "X-WR-TIMEZONE"},
};
enum {
    PROPERTY_COUNT = sizeof properties / sizeof *properties,
    MOST_DEPTH = 8
};

static void require(bool holds, const char *why, const char *line)
{
    if (!holds) {
        fprintf(stderr, "events: %s: %.200s\n", why, line);
        exit(1);
    }
}

static bool is_named(const char *line, const char *name)
{
    return strcspn(line, ";: \t") == strlen(name) && strncasecmp(line, name, strlen(name)) == 0;
}

/*
 * A bad line spoils only its own event or zone, and the system may know that zone too. A bad line
 * of the calendar itself, such as X-WR-TIMEZONE, could change any event.
 */
static void add_fault(icalcomponent *component, const char *why, const char *line)
{
    require(icalcomponent_isa(component) != ICAL_VCALENDAR_COMPONENT, why, line);
    char text[256];
    snprintf(text, sizeof text, "%s: %.200s", why, line);
    icalcomponent_add_property(component, allocated(icalproperty_new_xlicerror(text)));
}

static void add_property(icalcomponent *component, const char *line, bool is_valid)
{
    icalproperty *const property = is_valid ? icalproperty_new_from_string(line) : NULL;
    if (property == NULL) {
        add_fault(component, "this line is not valid", line);
        return;
    }
    const icalproperty_kind name = icalproperty_isa(property);
    const bool is_single = name == ICAL_DTSTART_PROPERTY || name == ICAL_DTEND_PROPERTY ||
                           name == ICAL_DURATION_PROPERTY || name == ICAL_RECURRENCEID_PROPERTY ||
                           name == ICAL_STATUS_PROPERTY || name == ICAL_SEQUENCE_PROPERTY;
    if (is_single && icalcomponent_get_first_property(component, name) != NULL) {
        add_fault(component, "this property is given twice", line);
    }
    if (name == ICAL_SEQUENCE_PROPERTY) { /* Feeds put timestamps there, which need 64 bits. */
        icalproperty_set_value(property, allocated(icalvalue_new_x(strrchr(line, ':') + 1)));
    }
    icalcomponent_add_property(component, property);
}

static bool is_rule(const char *line)
{
    daycalc_recurrence *rule = NULL;
    const daycalc_status status = daycalc_recurrence_new(line, strlen(line), 0, &rule, NULL);
    daycalc_recurrence_free(rule);
    return status == DAYCALC_OK;
}

/* Adds each value of a line, such as EXDATE:20260101,20260108, as a property of its own. */
static void add_values(icalcomponent *component, const char *line, const regex_t *form)
{
    char *const single = allocated(strdup(line));
    char *const value = strrchr(single, ':') + 1;
    for (const char *rest = line + (value - single); *rest != '\0'; rest += strspn(rest, ", ")) {
        const size_t length = strcspn(rest, ", ");
        memcpy(value, rest, length);
        value[length] = '\0';
        if (length > 0) {
            add_property(component, single, regexec(form, value, 0, NULL, 0) == 0);
        }
        rest += length;
    }
    free(single);
}

static void read_property(icalcomponent *component, const char *line)
{
    const icalcomponent_kind kind = icalcomponent_isa(component);
    const char *const colon = strchr(line, ':');
    require(kind != ICAL_VCALENDAR_COMPONENT || !is_named(line, "DTSTART"),
            "this line is outside any event", line);
    if (colon == NULL) {
        add_fault(component, "this line has no colon", line);
    }
    if (kind == ICAL_X_COMPONENT || colon == NULL || colon[1] == '\0') {
        return;
    }
    if (kind == ICAL_VEVENT_COMPONENT && (is_named(line, "RRULE") || is_named(line, "EXRULE"))) {
        /* libdaycalc reads an event's rule, so the line is kept just as it is written. */
        icalproperty *const rule = allocated(icalproperty_new_comment(line));
        icalcomponent_add_property(component, rule);
        return;
    }
    for (size_t i = 0; i < PROPERTY_COUNT; i++) {
        if (is_named(line, properties[i].name) && properties[i].form != NULL) {
            add_values(component, line, &properties[i].compiled);
        } else if (is_named(line, properties[i].name)) {
            add_property(component, line, !is_named(line, "RRULE") || is_rule(line));
        }
    }
}

/* A component that gives no days, such as a VTODO or a VALARM, is an X component here. */
static icalcomponent_kind kind_of(const char *line)
{
    const char *const name = line + strcspn(line, ":");
    const icalcomponent_kind kind = icalcomponent_string_to_kind(name + strspn(name, ": "));
    const bool is_used = kind == ICAL_VCALENDAR_COMPONENT || kind == ICAL_VEVENT_COMPONENT ||
                         kind == ICAL_VTIMEZONE_COMPONENT || kind == ICAL_XSTANDARD_COMPONENT ||
                         kind == ICAL_XDAYLIGHT_COMPONENT;
    return is_used ? kind : ICAL_X_COMPONENT;
}

/* Works as fgets() does, but a NUL byte would hide the rest of its line from libical. */
static char *read_some(char *buffer, size_t size, void *file)
{
    size_t count = 0;
    for (int c = 0; c != '\n' && count + 1 < size && (c = getc(file)) != EOF;) {
        require(c != '\0', "the input has a NUL byte", "save it as UTF-8, not UTF-16");
        buffer[count++] = (char)c;
    }
    buffer[count] = '\0';
    return count > 0 ? buffer : NULL;
}

icalcomponent *read_calendars(FILE *file)
{
    for (size_t i = 0; i < PROPERTY_COUNT; i++) {
        const char *const form = properties[i].form;
        require(!form || regcomp(&properties[i].compiled, form, REG_EXTENDED | REG_NOSUB) == 0,
                "out of memory", properties[i].name);
    }
    icalparser *const parser = allocated(icalparser_new());
    icalparser_set_gen_data(parser, file);
    icalcomponent *const root = allocated(icalcomponent_new(ICAL_XROOT_COMPONENT));
    /* The components that have begun and not ended. The first is for events without a VCALENDAR. */
    icalcomponent *open[MOST_DEPTH + 1] = {allocated(icalcomponent_new_vcalendar())};
    icalcomponent_add_component(root, open[0]);
    size_t depth = 0;
    for (char *text; (text = icalparser_get_line(parser, read_some)) != NULL; free(text)) {
        const char *line = text + (strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
        line += strspn(line, " \t\r\n");
        if (is_named(line, "BEGIN")) {
            require(strchr(line, '\r') == NULL, "lines must end in CRLF or LF, not CR", "BEGIN");
            const icalcomponent_kind kind = kind_of(line);
            const bool is_in_calendar = icalcomponent_isa(open[depth]) == ICAL_VCALENDAR_COMPONENT;
            require(depth < MOST_DEPTH && (is_in_calendar || kind != ICAL_VEVENT_COMPONENT),
                    "an END is missing before this line", line);
            open[++depth] = allocated(icalcomponent_new(kind));
        } else if (is_named(line, "END")) {
            require(depth > 0 && kind_of(line) == icalcomponent_isa(open[depth]),
                    "this END does not match the last BEGIN", line);
            const bool is_calendar = kind_of(line) == ICAL_VCALENDAR_COMPONENT;
            icalcomponent_add_component(is_calendar ? root : open[depth - 1], open[depth]);
            depth--;
        } else if (*line != '\0') {
            read_property(open[depth], line);
        }
    }
    require(depth == 0 && !ferror(file), "the input is cut short", "an END is missing");
    icalparser_free(parser);
    return root;
}
