/*
 * Lists each day of every event in an .ics file, as a date, a tab and the summary.
 *
 *     cc -o events *.c $(pkg-config --cflags --libs daycalc libical)
 *     ./events 2026-01-01 2026-12-31 < calendar.ics
 *
 * libical knows the components and the zones, and libdaycalc gives the days. This file decides
 * which events count, and series.c finds their days. What cannot be read gives a message and exit
 * code 1.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "events.h"

/* One VEVENT. Those with the same UID are a series, its moved instances, and their versions. */
typedef struct {
    icalcomponent *event;
    const char *uid;
    icalproperty *id; /* the RECURRENCE-ID, or NULL for the series itself */
    moment instance;  /* the time that `id` names */
    int64_t sequence;
} entry;

static int compare_instances(const entry *a, const entry *b)
{
    const int order = (a->id != NULL) - (b->id != NULL);
    return order != 0 ? order
                      : (a->instance.seconds > b->instance.seconds) -
                            (a->instance.seconds < b->instance.seconds);
}

/* Within a UID the series comes first, and the latest version of anything before its older ones. */
static int compare_entries(const void *first, const void *second)
{
    const entry *const a = first;
    const entry *const b = second;
    int order = strcmp(a->uid, b->uid);
    order = order != 0 ? order : compare_instances(a, b);
    return order != 0 ? order : (b->sequence > a->sequence) - (b->sequence < a->sequence);
}

static bool is_cancelled(icalcomponent *event)
{
    return icalcomponent_get_status(event) == ICAL_STATUS_CANCELLED ||
           icalcomponent_get_method(icalcomponent_get_parent(event)) == ICAL_METHOD_CANCEL;
}

/* Sets the instance of each entry that has a RECURRENCE-ID, and gives those properties. */
static icalarray *find_moved(entry *entries, size_t count, moment start)
{
    icalarray *const moved = allocated(icalarray_new(sizeof(icalproperty *), 16));
    for (entry *at = entries; at < entries + count; at++) {
        if (at->id != NULL) {
            icalarray_append(moved, &at->id);
            at->instance = like_start(at->event, value_of(at->id), start);
            if (icalproperty_get_first_parameter(at->id, ICAL_RANGE_PARAMETER) != NULL) {
                refuse(at->event, "a change to a range of instances is not supported", "RANGE");
            }
        }
    }
    return moved;
}

/* A bad line refuses all the entries of a UID, since each may move or replace another. */
static bool has_bad_line(const entry *entries, size_t count)
{
    for (const entry *at = entries; at < entries + count; at++) {
        icalproperty *const fault = icalcomponent_get_first_property(at->event, FAULT_PROPERTY);
        if (fault != NULL) {
            refuse(at->event, "a line cannot be read", icalproperty_get_xlicerror(fault));
            return true;
        }
    }
    return false;
}

/* Adds the days of the entries of one UID. The first is the latest version of the series. */
static void add_entries(entry *entries, size_t count, span window)
{
    const entry head = entries[0];
    const bool has_series = head.id == NULL; /* An invitation may hold only some instances. */
    if (has_bad_line(entries, count) || (has_series && is_cancelled(head.event))) {
        return;
    }
    const moment utc = {.zone = icaltimezone_get_utc_timezone()};
    icalarray *const moved = find_moved(entries, count, has_series ? start_of(head.event) : utc);
    const bool has_both = has_series && moved->num_elements > 0;
    series unmoved = has_both ? read_series(head.event, NULL) : (series){0};
    qsort(entries, count, sizeof *entries, compare_entries);
    /* Versions with the same SEQUENCE all count, because some feeds give every event one UID. */
    for (const entry *at = entries, *latest = entries; at < entries + count; at++) {
        latest = compare_instances(at, latest) == 0 ? latest : at;
        if (at->sequence < latest->sequence || is_cancelled(at->event)) {
            continue;
        }
        if (at->id == NULL) {
            series all = read_series(at->event, moved);
            add_series(&all, window);
            free_series(&all);
        } else if (!has_both || at->sequence >= head.sequence ||
                   has_instance(&unmoved, at->instance)) {
            /* A moved instance happens once, unless a later version of its series drops it. */
            add_occurrence(at->event, first_occurrence(at->event), window);
        }
    }
    if (has_both) {
        free_series(&unmoved);
    }
    icalarray_free(moved);
}

static entry *list_entries(icalcomponent *root, size_t *count)
{
    entry *entries = NULL;
    for (icalcomponent *calendar = icalcomponent_get_first_component(root, ICAL_ANY_COMPONENT);
         calendar != NULL; calendar = icalcomponent_get_next_component(root, ICAL_ANY_COMPONENT)) {
        const size_t more = (size_t)icalcomponent_count_components(calendar, ICAL_VEVENT_COMPONENT);
        entries = allocated(realloc(entries, (*count + more + 1) * sizeof *entries));
        for (icalcompiter at = icalcomponent_begin_component(calendar, ICAL_VEVENT_COMPONENT);
             icalcompiter_deref(&at) != NULL; icalcompiter_next(&at)) {
            icalcomponent *const event = icalcompiter_deref(&at);
            const char *const uid = icalcomponent_get_uid(event);
            icalproperty *const version =
                icalcomponent_get_first_property(event, ICAL_SEQUENCE_PROPERTY);
            entries[(*count)++] = (entry){
                .event = event,
                .uid = uid != NULL ? uid : "",
                .id = icalcomponent_get_first_property(event, ICAL_RECURRENCEID_PROPERTY),
                .sequence = version != NULL
                                ? strtoll(icalproperty_get_value_as_string(version), NULL, 10)
                                : 0,
            };
        }
    }
    return entries;
}

/* iCalendar has only years of four digits, and so has the window. */
static bool read_day(const char *text, daycalc_day *day)
{
    return isdigit((unsigned char)*text) &&
           daycalc_parse_iso(text, strlen(text), day, NULL) == DAYCALC_OK;
}

int main(int argc, char **argv)
{
    span window = {0, 0};
    if (argc != 3 || !read_day(argv[1], &window.first) || !read_day(argv[2], &window.last)) {
        fputs("usage: events YYYY-MM-DD YYYY-MM-DD < calendar.ics\n", stderr);
        return 2;
    }
    icalcomponent *const root = read_calendars(stdin);
    size_t count = 0;
    entry *const entries = list_entries(root, &count);
    if (count == 0) {
        fputs("events: the input has no event\n", stderr);
    } else {
        qsort(entries, count, sizeof *entries, compare_entries);
    }
    for (size_t first = 0, end = 1; first < count; first = end++) {
        const char *const uid = entries[first].uid;
        while (end < count && *uid != '\0' && strcmp(uid, entries[end].uid) == 0) {
            end++;
        }
        add_entries(entries + first, end - first, window);
        drop_if_refused();
    }
    const int status = count == 0 ? 1 : print_days();
    free(entries);
    icalcomponent_free(root);
    return status;
}
