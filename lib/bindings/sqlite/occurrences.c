/* The SQL table occurrences(rule, start, first, last [, utc_offset]). */
#include "functions.h"
#include "time_value.h"

#include <string.h>

enum {
    RULE,
    START,
    FIRST,
    LAST,
    UTC_OFFSET
};

/* Whether a text has a word, in any letter case. A # in the word stands for any byte. */
static bool mentions(sql_text text, const char *word)
{
    const size_t length = strlen(word);
    for (size_t at = 0; at + length <= text.length; at++) {
        size_t same = 0;
        while (same < length && (word[same] == '#' ||
                                 sqlite3_strnicmp(&text.bytes[at + same], &word[same], 1) == 0)) {
            same++;
        }
        if (same == length) {
            return true;
        }
    }
    return false;
}

static bool has_a_time(sql_text rule)
{
    return mentions(rule, "UNTIL=########T") || mentions(rule, "BYHOUR") ||
           mentions(rule, "BYMINUTE") || mentions(rule, "BYSECOND");
}

static bool is_bare_rule(sql_text text)
{
    char fault[DAYCALC_EXPLAIN_SIZE];
    daycalc_explain(DAYCALC_TEXT_RRULE, text.bytes, text.length, fault, sizeof fault, NULL);
    return fault[0] == '\0';
}

/* The setting is the day of the start. */
static void *build_rule(sql_call *call, int32_t place, sql_text text, int32_t setting,
                        size_t *extra_bytes)
{
    daycalc_recurrence *rule = NULL;
    char why[EXPLANATION_SIZE];
    *extra_bytes = 0;
    const daycalc_status status =
        daycalc_recurrence_new(text.bytes, text.length, setting, &rule, NULL);
    if (rule == NULL && mentions(text, "DTSTART")) {
        refuse(call, START, "an event has its own start, so give NULL or ''");
    } else if (rule == NULL && explain_failure(call, status, DAYCALC_TEXT_RRULE, text, why)) {
        refuse(call, place, "%s", why);
    }
    return rule;
}

/* The setting is the offset from UTC. */
static void *build_event(sql_call *call, int32_t place, sql_text text, int32_t setting,
                         size_t *extra_bytes)
{
    daycalc_recurrence *event = NULL;
    char why[EXPLANATION_SIZE];
    *extra_bytes = 2 * text.length; /* A listed date has at least 9 bytes, and is kept in 12. */
    const daycalc_status status =
        daycalc_recurrence_parse(text.bytes, text.length, setting, &event, NULL);
    if (event == NULL && explain_failure(call, status, DAYCALC_TEXT_EVENT, text, why)) {
        const bool needs_offset = strstr(why, "offset") != NULL;
        refuse(call, place, "%s%s", why, needs_offset ? " as utc_offset, such as '+01:00'" : "");
    }
    return event;
}

static void free_recurrence(void *recurrence)
{
    daycalc_recurrence_free(recurrence);
}

static bool get_rule(sql_call *call, int32_t offset, const void **out)
{
    static const handle_kind rules = {build_rule, free_recurrence};
    time_value start;
    sql_text text;
    if (!get_time_value(call, START, &start) || !get_text(call, RULE, &text) ||
        (*out = handle_of(call, RULE, &rules, start.day)) == NULL) {
        return false;
    }
    if (!start.is_midnight && has_a_time(text)) {
        return refuse(call, START,
                      "the rule has a time too, which only an event compares; put DTSTART in the "
                      "rule, or give read_date(start) to count whole days, which may add one");
    }
    /* The rule's weekdays and days of the month may be meant in either zone. */
    if (start.is_moved) {
        return refuse(call, START,
                      "its offset puts it on another day in UTC; give read_date(start) to repeat "
                      "from the day as written, or date(start) to repeat in UTC");
    }
    return offset == DAYCALC_OFFSET_UNKNOWN ||
           refuse(call, UTC_OFFSET, "only an event uses an offset, so leave it out or give ''");
}

/* A bare rule is no event. Its start is missing, which gives no rows if it is NULL. */
static bool get_event(sql_call *call, int32_t offset, const void **out)
{
    static const handle_kind events = {build_event, free_recurrence};
    sql_text text;
    if (!get_text(call, RULE, &text)) {
        return false;
    }
    if (is_bare_rule(text)) {
        return sqlite3_value_type(call->values[START]) != SQLITE_NULL &&
               refuse(call, START, "a rule without DTSTART needs a start");
    }
    *out = handle_of(call, RULE, &events, offset);
    return *out != NULL;
}

static bool get_occurrences(sql_call *call, listing *out)
{
    int32_t offset = DAYCALC_OFFSET_UNKNOWN;
    sql_text start = {"", 0};
    if (!get_day(call, FIRST, &out->first) || !get_day(call, LAST, &out->last) ||
        !get_utc_offset(call, UTC_OFFSET, &offset) ||
        (sqlite3_value_type(call->values[START]) != SQLITE_NULL &&
         !get_text(call, START, &start))) {
        return false;
    }
    return start.length > 0 ? get_rule(call, offset, &out->handle)
                            : get_event(call, offset, &out->handle);
}

static daycalc_day find_occurrence(sql_call *call, const listing *days, daycalc_day from,
                                   bool backward)
{
    (void)call;
    daycalc_day day = DAYCALC_NO_DAY;
    (backward ? daycalc_recurrence_previous : daycalc_recurrence_next)(days->handle, from, &day);
    return day;
}

const sql_table occurrences_table = {
    .signature = {"occurrences", 4, {"rule", "start", "first", "last", "utc_offset"}},
    .nullable_place = START,
    .get_listing = get_occurrences,
    .find = find_occurrence,
};
