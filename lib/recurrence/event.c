/* daycalc/recurrence.h: a recurrence from the text of an event. */
#include "recurrence/event.h"

#include <stdlib.h>

#include "recurrence/walk.h"

enum {
    LONGEST_TEXT = 4 << 20,
    SHORTEST_VALUE = 9, /* bytes: a date, and the colon or comma before it */
    /* The offsets that zones have. */
    WESTMOST = -12 * DC_HOUR_SECONDS,
    EASTMOST = 14 * DC_HOUR_SECONDS,
};

/* The bytes of the fold at an offset, or 0. A fold is a line end, and then a space or a tab. */
static size_t fold_at(const char *text, size_t length, size_t at)
{
    const size_t space = at + 1 + (text[at] == '\r');
    return space < length && text[space - 1] == '\n' && (text[space] == ' ' || text[space] == '\t')
               ? space + 1 - at
               : 0;
}

/* Copies a text without its folds, a line at a time. Gives the length. */
static size_t unfold(const char *text, size_t length, char *out)
{
    size_t written = 0;
    for (size_t at = 0; at < length;) {
        const char *const found = memchr(text + at, '\n', length - at);
        const size_t next = found != NULL ? (size_t)(found - text) + 1 : length;
        const size_t end = next - 1 - (next - at >= 2 && text[next - 2] == '\r');
        const bool folds = fold_at(text, length, end) != 0;
        memcpy(out + written, text + at, (folds ? end : next) - at);
        written += (folds ? end : next) - at;
        at = next + folds;
    }
    return written;
}

/* Where a byte of the unfolded text is in the text itself. */
static size_t folded_offset(const char *text, size_t length, size_t unfolded)
{
    size_t at = 0;
    while (at < length && (unfolded > 0 || fold_at(text, length, at) != 0)) {
        const size_t fold = fold_at(text, length, at);
        unfolded -= fold == 0;
        at += fold != 0 ? fold : 1;
    }
    return at;
}

/* The value in UTC that is nearest to a day, UNTIL among them. Gives NULL if there is none. */
static const dc_moment *utc_value_near(const dc_event *event, int64_t day, bool with_until)
{
    const dc_moment *nearest =
        with_until && event->has_rule && event->rule.until.kind == DC_UTC_TIME ? &event->rule.until
                                                                               : NULL;
    for (size_t i = 0; i < event->value_count; i++) {
        const dc_moment *const moment = &event->values[i].moment;
        if (moment->kind == DC_UTC_TIME &&
            (nearest == NULL || llabs(moment->day - day) < llabs(nearest->day - day))) {
            nearest = moment;
        }
    }
    return nearest;
}

/* Refuses the event if some offset gives other changes than the eastmost, which gave `changes`. */
static void try_offsets(dc_cursor *in, const dc_event *event, const daycalc_recurrence *rule,
                        const int64_t *changes, size_t count, int64_t *scratch)
{
    int64_t *const others = scratch + event->value_count + DC_SPARE_CHANGES;
    /*
     * The two ends are enough for whole days, which know only east and west. So they are for UNTIL
     * alone, which only removes more days toward the west.
     */
    const int32_t step =
        event->start.kind != DC_WHOLE_DAY && utc_value_near(event, 0, false) != NULL
            ? DC_OFFSET_STEP
            : EASTMOST - WESTMOST;
    for (int32_t offset = WESTMOST; offset < EASTMOST && in->status == DAYCALC_OK; offset += step) {
        const size_t other_count =
            daycalc_private_list_changes(event, rule, offset, scratch, others);
        size_t same = 0;
        while (same < count && same < other_count && changes[same] == others[same]) {
            same++;
        }
        if (same < count || same < other_count) {
            const int64_t day = (same < count ? changes[same] : others[same]) / 2;
            const dc_moment *const value = utc_value_near(event, day, true);
            daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, value->at, DC_WHY_OFFSET);
        }
    }
}

/* Removed days with no occurrence between them become one run, which a query passes in one step. */
static void keep_changes(daycalc_recurrence *out, const int64_t *changes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const daycalc_day day = (daycalc_day)dc_floor_div(changes[i], 2);
        const bool adds = changes[i] % 2 != 0;
        dc_change *const next = &out->changes[out->change_count];
        if (i > 0 && !adds && !next[-1].adds &&
            !dc_occurs_within(out, next[-1].last + 1, day - 1)) {
            next[-1].last = day;
        } else {
            *next = (dc_change){day, day, adds};
            out->change_count++;
        }
    }
}

/*
 * Google writes a birthday as FREQ=YEARLY;BYMONTHDAY=14. So a yearly rule that only repeats the
 * start's day of the month also keeps the start's month.
 */
static void keep_anniversary(dc_rule *rule, daycalc_day start)
{
    const dc_date date = dc_date_of(start);
    const dc_places *const mdays = &rule->lists[DC_BYMONTHDAY];
    const uint64_t signed_mdays = mdays->bits[0][0] | mdays->bits[1][0] << 32;
    if (rule->frequency == DC_YEARLY &&
        (rule->parts & (DC_BIT(DC_BYHOUR) - 1)) == DC_BIT(DC_BYMONTHDAY) &&
        (signed_mdays & (signed_mdays - 1)) == 0 &&
        dc_is_listed(mdays, date.mday, dc_days_in_month(date.year, date.month))) {
        rule->parts |= DC_BIT(DC_BYMONTH);
        dc_add_place(&rule->lists[DC_BYMONTH], date.month);
    }
}

/*
 * The rule runs as far as UNTIL lets it in any zone, and the changes cut it short. The start counts
 * toward COUNT, also where the rule does not give it.
 */
static daycalc_recurrence *compile(dc_event *event, int32_t offset, size_t room)
{
    const daycalc_day start = event->start.day;
    if (!event->has_rule) {
        event->rule = (dc_rule){.frequency = DC_WEEKLY,
                                .interval = 1,
                                .count = 1,
                                .week_start = DAYCALC_MONDAY,
                                .until = {.day = start}};
    }
    keep_anniversary(&event->rule, start);
    daycalc_recurrence *const out = daycalc_private_compile_rule(
        &event->rule, start, daycalc_private_until_day(event, DC_MAX(offset, EASTMOST)), room);
    if (out != NULL) {
        const int32_t count = event->rule.count;
        daycalc_private_end_rule(out, count - (count > 0 && !dc_occurs_within(out, start, start)));
    }
    return out;
}

static bool ends_on_earlier_day(const dc_event *event, int32_t offset)
{
    return daycalc_private_seconds_to_until(event, offset) < -event->start.second;
}

/* Google deletes a whole series by ending it on an earlier day, or a second before its start. */
static bool is_deleted(const dc_event *event, int32_t offset, bool is_known)
{
    const bool is_exact = is_known || event->rule.until.kind != DC_UTC_TIME;
    return ends_on_earlier_day(event, offset) ||
           (is_exact && daycalc_private_seconds_to_until(event, offset) == -1);
}

/*
 * Whether UNTIL, such as 04:59:59Z, is the last second of the day before the start in some zone,
 * as Google writes it. Where two zones have midnight together, only the eastern one counts.
 */
static bool may_end_on_the_eve(const dc_event *event)
{
    const int32_t midnight = event->rule.until.second + 1;
    const int32_t east = DC_DAY_SECONDS - midnight;
    return midnight % DC_OFFSET_STEP == 0 &&
           ends_on_earlier_day(event, east <= EASTMOST ? east : -midnight);
}

/* Gives NULL if the days depend on an unknown offset, or an allocation fails. */
static daycalc_recurrence *build(dc_cursor *in, dc_event *event, int32_t offset)
{
    const bool is_known = offset != DAYCALC_OFFSET_UNKNOWN;
    const size_t room = event->value_count + DC_SPARE_CHANGES;
    int64_t *const changes = calloc(3 * room, sizeof *changes);
    offset = is_known ? offset : EASTMOST;
    daycalc_recurrence *out = changes != NULL ? compile(event, offset, room) : NULL;
    if (out != NULL) {
        int64_t *const scratch = changes + room;
        event->omits_start = is_deleted(event, offset, is_known);
        const size_t count = daycalc_private_list_changes(event, out, offset, scratch, changes);
        if (!is_known && utc_value_near(event, 0, true) != NULL) {
            try_offsets(in, event, out, changes, count, scratch);
        }
        if (!is_known && !event->omits_start && may_end_on_the_eve(event)) {
            daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, event->rule.until.at, DC_WHY_OFFSET);
        }
        keep_changes(out, changes, count);
    }
    free(changes);
    if (in->status != DAYCALC_OK) {
        free(out);
        out = NULL;
    }
    return out;
}

daycalc_recurrence *daycalc_private_read_event(dc_cursor *in, int32_t offset)
{
    if (in->length > LONGEST_TEXT) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, LONGEST_TEXT, DC_WHY_EVENT_LIMIT);
        return NULL;
    }
    /* One block holds the values, and after them the unfolded text. */
    const size_t fitting = in->length / SHORTEST_VALUE + 1;
    const size_t most = DC_MIN(fitting, DC_MOST_EVENT_VALUES);
    dc_event event;
    event.values = calloc(1, most * sizeof *event.values + in->length);
    daycalc_recurrence *out = NULL;
    if (event.values != NULL) {
        char *const text = (char *)(event.values + most);
        dc_cursor lines = dc_cursor_on(text, unfold(in->text, in->length, text));
        daycalc_private_read_lines(&lines, &event);
        out = lines.status == DAYCALC_OK ? build(&lines, &event, offset) : NULL;
        if (lines.status != DAYCALC_OK) {
            daycalc_private_refuse(in, lines.status, folded_offset(in->text, in->length, lines.at),
                                   lines.reason);
        }
        free(event.values);
    }
    if (out == NULL) {
        dc_fail(in, DAYCALC_E_MEMORY, 0);
    }
    return out;
}

daycalc_status daycalc_recurrence_parse(const char *text, size_t length, int32_t utc_offset,
                                        daycalc_recurrence **out, size_t *error_at)
{
    dc_cursor in = dc_cursor_on(text, length);
    if (text == NULL || out == NULL ||
        (utc_offset != DAYCALC_OFFSET_UNKNOWN &&
         !dc_between(utc_offset, 1 - DC_DAY_SECONDS, DC_DAY_SECONDS - 1))) {
        dc_fail(&in, DAYCALC_E_ARGUMENT, 0);
    }
    if (out != NULL) {
        *out = in.status == DAYCALC_OK ? daycalc_private_read_event(&in, utc_offset) : NULL;
    }
    dc_put_size(error_at, in.at);
    return in.status;
}
