/*
 * The days that an event adds to its rule or removes from it.
 *
 * Times matter here, since one day can have several occurrences: the day stays if an EXDATE removes
 * that of 09:00 and an RDATE adds one at 15:00. An instant is the local seconds since day 0.
 */
#include <stdlib.h>

#include "recurrence/event.h"
#include "recurrence/walk.h"

enum {
    /* An EXDATE that is a day away from every occurrence, give or take summer time, names none. */
    FARTHEST = 22 * DC_HOUR_SECONDS
};

/* What is said of a day. Where several things are, the first of these holds. */
typedef enum {
    DAY_REMOVED,
    ADDED,
    OCCURRENCE_REMOVED, /* that of the rule */
    CLAIMS
} claim;

typedef struct {
    const daycalc_recurrence *rule;
    int32_t time; /* of the start, and so of each occurrence of the rule */
    /* Twice each added instant, plus 1 once it is removed. */
    int64_t *added;
    size_t added_count;
    /* Each day times CLAIMS, plus what is said of it. */
    int64_t *claims;
    size_t claim_count;
} ledger;

static int64_t day_of(int64_t instant)
{
    return dc_floor_div(instant, DC_DAY_SECONDS);
}

/*
 * Where the start has no time, a value in UTC is a day too. Writers put a local midnight there, or
 * the second before one. Every zone is a whole number of quarters of an hour from UTC, so any other
 * time is just its date.
 */
static dc_moment as_meant(const dc_event *event, dc_moment moment, int32_t offset)
{
    if (event->start.kind != DC_WHOLE_DAY || moment.kind != DC_UTC_TIME) {
        return moment;
    }
    const bool ends_day = (moment.second + 1) % DC_OFFSET_STEP == 0;
    const int32_t midnight = moment.second + ends_day;
    if (midnight % DC_OFFSET_STEP == 0) {
        /*
         * From 10:00 to 12:00 it may be Hawaii's midnight of this day, or New Zealand's of the
         * next.
         */
        const bool starts_next =
            midnight > 12 * DC_HOUR_SECONDS ||
            (midnight >= 10 * DC_HOUR_SECONDS && offset >= 11 * DC_HOUR_SECONDS);
        moment.day += starts_next - ends_day;
    }
    moment.kind = DC_WHOLE_DAY;
    return moment;
}

/* A whole day stands for the start's time on that day. */
static int64_t instant_of(dc_moment moment, int32_t time, int32_t offset)
{
    return (int64_t)moment.day * DC_DAY_SECONDS +
           (moment.kind == DC_WHOLE_DAY ? time : moment.second) +
           (moment.kind == DC_UTC_TIME ? offset : 0);
}

int64_t daycalc_private_seconds_to_until(const dc_event *event, int32_t offset)
{
    const int32_t time = event->start.second;
    return instant_of(as_meant(event, event->rule.until, offset), time, offset) -
           ((int64_t)event->start.day * DC_DAY_SECONDS + time);
}

int64_t daycalc_private_until_day(const dc_event *event, int32_t offset)
{
    return event->start.day + day_of(daycalc_private_seconds_to_until(event, offset));
}

static int compare(const void *first, const void *second)
{
    const int64_t a = *(const int64_t *)first;
    const int64_t b = *(const int64_t *)second;
    return (a > b) - (a < b);
}

/* Sorts some numbers and drops the repeats. Gives how many are left. Most come sorted. */
static size_t sort(int64_t *numbers, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        if (numbers[i] < numbers[i - 1]) {
            qsort(numbers, count, sizeof *numbers, compare);
            break;
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept == 0 || numbers[i] != numbers[kept - 1]) {
            numbers[kept++] = numbers[i];
        }
    }
    return kept;
}

static void note(ledger *book, int64_t day, claim said)
{
    book->claims[book->claim_count++] = day * CLAIMS + said;
}

/* A time in UTC that is exactly an hour off the start's time is that time, in the other season. */
static void add(ledger *book, dc_moment moment, int32_t offset)
{
    int64_t instant = instant_of(moment, book->time, offset);
    const int64_t late =
        dc_floor_mod(instant - book->time + DC_HOUR_SECONDS, DC_DAY_SECONDS) - DC_HOUR_SECONDS;
    instant -= moment.kind == DC_UTC_TIME && llabs(late) == DC_HOUR_SECONDS ? late : 0;
    book->added[book->added_count++] = 2 * instant;
}

/* The index of the first added instant that is not before this one. */
static size_t added_from(const ledger *book, int64_t instant)
{
    size_t low = 0;
    for (size_t high = book->added_count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (book->added[middle] < 2 * instant) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* A local time keeps to its own day. */
static void consider(dc_moment named, int64_t instant, int64_t candidate, int64_t *nearest)
{
    const int64_t distance = llabs(candidate - instant);
    if ((named.kind == DC_UTC_TIME ? distance <= FARTHEST : day_of(candidate) == named.day) &&
        (*nearest == INT64_MAX || distance < llabs(*nearest - instant))) {
        *nearest = candidate;
    }
}

/* Removes the occurrence that is nearest to a time, whether the rule or an RDATE gives it. */
static void remove_nearest(ledger *book, dc_moment named, int32_t offset)
{
    const int64_t instant = instant_of(named, book->time, offset);
    int64_t nearest = INT64_MAX;
    daycalc_day days[3];
    const size_t count =
        daycalc_private_list_rule(book->rule, day_of(instant) - 1, day_of(instant) + 1, days, 3);
    for (size_t i = 0; i < count; i++) {
        consider(named, instant, (int64_t)days[i] * DC_DAY_SECONDS + book->time, &nearest);
    }
    const size_t after = added_from(book, instant);
    const size_t first = after - (after > 0);
    const size_t end = after + (after < book->added_count);
    for (size_t i = first; i < end; i++) {
        consider(named, instant, dc_floor_div(book->added[i], 2), &nearest);
    }
    for (size_t i = first; i < end; i++) {
        book->added[i] |= dc_floor_div(book->added[i], 2) == nearest;
    }
    if (nearest != INT64_MAX && dc_floor_mod(nearest, DC_DAY_SECONDS) == book->time) {
        note(book, day_of(nearest), OCCURRENCE_REMOVED);
    }
}

/* Keeps the first claim of each day, if it changes what the rule gives. */
static size_t settle(ledger *book)
{
    const size_t count = sort(book->claims, book->claim_count);
    size_t kept = 0;
    int64_t last = INT64_MIN;
    for (size_t i = 0; i < count; i++) {
        const int64_t day = dc_floor_div(book->claims[i], CLAIMS);
        const bool adds = book->claims[i] - day * CLAIMS == ADDED;
        if (day != last && adds != dc_occurs_within(book->rule, day, day)) {
            book->claims[kept++] = 2 * day + adds;
        }
        last = day;
    }
    return kept;
}

/* NOLINTBEGIN(readability-non-const-parameter): they are written through the ledger */
size_t daycalc_private_list_changes(const dc_event *event, const daycalc_recurrence *rule,
                                    int32_t offset, int64_t *scratch, int64_t *out)
/* NOLINTEND(readability-non-const-parameter) */
{
    ledger book = {rule, event->start.second, scratch, 0, out, 0};
    add(&book, (dc_moment){event->start.day, 0, DC_WHOLE_DAY, 0}, offset);
    bool omits_start = event->omits_start;
    for (size_t i = 0; i < event->value_count; i++) {
        if (event->values[i].adds) {
            add(&book, as_meant(event, event->values[i].moment, offset), offset);
            omits_start &= book.added[book.added_count - 1] != book.added[0];
        }
    }
    /* It stays in the list as removed, so that an EXDATE that names it removes nothing else. */
    book.added[0] |= omits_start;
    book.added_count = sort(book.added, book.added_count);
    for (size_t i = 0; i < event->value_count; i++) {
        const dc_value value = {as_meant(event, event->values[i].moment, offset),
                                event->values[i].adds};
        if (!value.adds && value.moment.kind == DC_WHOLE_DAY) {
            note(&book, value.moment.day, DAY_REMOVED);
        } else if (!value.adds) {
            remove_nearest(&book, value.moment, offset);
        }
    }
    for (size_t i = 0; i < book.added_count; i++) {
        if (book.added[i] % 2 == 0) {
            note(&book, day_of(book.added[i] / 2), ADDED);
        }
    }
    /* The rule was compiled for an offset further east, with up to two more days. */
    if (event->has_rule && event->rule.until.kind == DC_UTC_TIME) {
        const int64_t until = daycalc_private_until_day(event, offset);
        note(&book, until + 1, OCCURRENCE_REMOVED);
        note(&book, until + 2, OCCURRENCE_REMOVED);
    }
    return settle(&book);
}
