/*
 * The occurrences of an event. libdaycalc gives the day on which each starts. It has no zones, so
 * it gets the event's lines with every time in the zone of the start.
 */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
#define _POSIX_C_SOURCE 200809L
#include <stdlib.h>
#include <string.h>

#include "events.h"

/*
 * Reads the lines of an event. If libdaycalc asks for the zone's offset, it is looked up at the
 * value that needs it. Otherwise the offset at the start shows whether the series ends before that
 * day.
 */
static daycalc_recurrence *parse(icalcomponent *event, const char *text, moment start)
{
    daycalc_recurrence *starts = NULL;
    size_t at = 0;
    const daycalc_status status =
        daycalc_recurrence_parse(text, strlen(text), DAYCALC_OFFSET_UNKNOWN, &starts, &at);
    icaltimezone *const zone = start.is_date ? known_calendar_zone(event) : start.zone;
    if (zone != NULL && (status == DAYCALC_OK || status == DAYCALC_E_AMBIGUOUS)) {
        start.zone = zone;
        moment when = in_zone(start, icaltimezone_get_utc_timezone());
        if (status == DAYCALC_E_AMBIGUOUS) {
            char value[sizeof "20260119T045959"];
            snprintf(value, sizeof value, "%s", text + at);
            when = moment_of(event, icaltime_from_string(value), NULL);
        } else {
            when.seconds -= start.seconds - midnight_of(day_of(start.seconds));
        }
        daycalc_recurrence_free(starts);
        daycalc_recurrence_parse(text, strlen(text), offset_at(zone, when.seconds), &starts, NULL);
    }
    if (starts == NULL) {
        char why[DAYCALC_EXPLAIN_SIZE];
        daycalc_explain(DAYCALC_TEXT_EVENT, text, strlen(text), why, sizeof why, NULL);
        /* Leave out the line number, which is not that of the file. */
        const char *const colon = strstr(why, ": ");
        refuse(event, "the recurrence cannot be read", colon != NULL ? colon + 2 : why);
    }
    return starts;
}

moment like_start(icalcomponent *event, moment value, moment start)
{
    check_zone(event, value, start);
    if (!start.is_date) {
        value.seconds += value.is_date ? start.seconds - midnight_of(day_of(start.seconds)) : 0;
        return in_zone(value, start.zone);
    }
    daycalc_day day = day_of(value.seconds);
    if (value.zone == icaltimezone_get_utc_timezone()) {
        /* This is some local midnight. libdaycalc knows of which day, so ask it with an RDATE. */
        char text[64];
        snprintf(text, sizeof text, "DTSTART:00010101\nRDATE:%sZ", text_of(value));
        daycalc_recurrence *const days = parse(event, text, start);
        if (days != NULL) {
            daycalc_recurrence_previous(days, DAYCALC_MAX_DAY, &day);
        }
        daycalc_recurrence_free(days);
    }
    return (moment){midnight_of(day), NULL, true};
}

/* Copies an event's properties of one kind, because any look-up resets libical's iterator. */
static icalarray *properties_of(icalcomponent *event, icalproperty_kind kind)
{
    icalarray *const found = allocated(icalarray_new(sizeof(icalproperty *), 16));
    for (icalproperty *at = icalcomponent_get_first_property(event, kind); at != NULL;
         at = icalcomponent_get_next_property(event, kind)) {
        icalarray_append(found, &at);
    }
    return found;
}

static icalproperty *property_at(icalarray *properties, size_t index)
{
    return *(icalproperty **)icalarray_element_at(properties, index);
}

/* Whether an EXDATE or a RECURRENCE-ID names the extra occurrence at an index. */
static bool names_extra(const series *all, size_t index, moment value)
{
    const moment start = ((occurrence *)icalarray_element_at(all->extras, index))->start;
    return value.is_date ? day_of(value.seconds) == day_of(start.seconds)
                         : value.seconds == start.seconds;
}

/*
 * Takes each value out of the extra occurrences, and writes it as an EXDATE of the rule. One that
 * removes an extra at 15:00 is not written, because it would remove the rule's at 09:00 too.
 */
static void exclude(series *all, icalarray *values, FILE *text)
{
    const moment start = all->first.start;
    for (size_t i = 0; i < values->num_elements; i++) {
        const moment value = like_start(all->event, value_of(property_at(values, i)), start);
        bool is_for_rule = true;
        for (size_t extra = all->extras->num_elements; extra-- > 0;) {
            if (names_extra(all, extra, value)) {
                icalarray_remove_element_at(all->extras, extra);
                is_for_rule = (value.seconds - start.seconds) % DAY_SECONDS == 0;
            }
        }
        if (is_for_rule) {
            fprintf(text, "EXDATE:%s\n", text_of(value));
        }
    }
}

series read_series(icalcomponent *event, icalarray *moved)
{
    series all = {event, first_occurrence(event), NULL,
                  allocated(icalarray_new(sizeof(occurrence), 16))};
    icalarray *const rules = properties_of(event, RULE_PROPERTY);
    icalarray *const rdates = properties_of(event, ICAL_RDATE_PROPERTY);
    icalarray *const exdates = properties_of(event, ICAL_EXDATE_PROPERTY);
    char *lines = NULL;
    size_t size = 0;
    FILE *const text = allocated(open_memstream(&lines, &size));
    fprintf(text, "DTSTART:%s\n", text_of(all.first.start));
    for (size_t i = 0; i < rules->num_elements; i++) {
        fprintf(text, "%s\n", icalproperty_get_comment(property_at(rules, i)));
    }
    for (size_t i = 0; i < rdates->num_elements; i++) {
        const occurrence extra = added_occurrence(event, property_at(rdates, i), all.first);
        icalarray_append(all.extras, &extra);
    }
    exclude(&all, exdates, text);
    if (moved != NULL) {
        exclude(&all, moved, text);
    }
    all.starts = parse(event, allocated(fclose(text) == 0 ? lines : NULL), all.first.start);
    free(lines);
    icalarray_free(exdates);
    icalarray_free(rdates);
    icalarray_free(rules);
    return all;
}

void free_series(series *all)
{
    daycalc_recurrence_free(all->starts);
    icalarray_free(all->extras);
}

bool has_instance(const series *all, moment id)
{
    daycalc_day day = 0;
    bool found = daycalc_recurrence_next(all->starts, day_of(id.seconds), &day) == DAYCALC_OK &&
                 day == day_of(id.seconds);
    for (size_t i = 0; !found && i < all->extras->num_elements; i++) {
        found = names_extra(all, i, id);
    }
    return found;
}

void add_series(const series *all, span window)
{
    for (size_t i = 0; i < all->extras->num_elements; i++) {
        add_occurrence(all->event, *(occurrence *)icalarray_element_at(all->extras, i), window);
    }
    /* An occurrence may start before the window, and a zone may move it by a day either way. */
    const occurrence first = all->first;
    daycalc_day day = window.first - day_of(first.length.seconds) - first.length.days - 2;
    while (daycalc_recurrence_next(all->starts, day, &day) == DAYCALC_OK &&
           day <= window.last + 1) {
        occurrence repeat = first;
        repeat.start.seconds += midnight_of(day++) - midnight_of(day_of(first.start.seconds));
        const daycalc_day last = add_occurrence(all->event, repeat, window);
        window.first = last < window.first ? window.first : last + 1; /* No day is added twice. */
    }
}
