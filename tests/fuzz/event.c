/*
 * recurrence_parse, and that an event which needs no offset has the same days with any. The one
 * exception is the start, which goes if the offset puts UNTIL before it.
 */
#include "fuzz.h"

enum {
    MOST_DAYS = 40
};

/*
 * Gives the first days, after checking that next and previous agree with them. It frees the event.
 */
static size_t days_of(daycalc_recurrence *event, daycalc_day *days)
{
    size_t count = 0;
    daycalc_recurrence_list(event, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY, days, MOST_DAYS, &count);
    daycalc_day last = DAYCALC_NO_DAY;
    for (size_t i = 0; i < count; last = days[i++]) {
        daycalc_day found[2];
        daycalc_recurrence_next(event, last + 1, &found[0]);
        daycalc_recurrence_previous(event, days[i] - 1, &found[1]);
        require(days[i] > last && found[0] == days[i] && found[1] == last);
    }
    daycalc_recurrence_free(event);
    return count;
}

/* Whether the other days lack one day, and it is the start, if that is known. */
static bool has_lost_start(daycalc_day start, const daycalc_day *days, size_t count,
                           const daycalc_day *others, size_t other_count)
{
    size_t at = 0;
    while (at < count && at < other_count && days[at] == others[at]) {
        at++;
    }
    return at < count && (other_count == count - 1 || other_count == MOST_DAYS) &&
           (start == DAYCALC_NO_DAY || days[at] == start) &&
           memcmp(days + at + 1, others + at, (count - 1 - at) * sizeof *days) == 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Most inputs follow a start, which the fuzzer would seldom find. */
    static const char start[] = "DTSTART;TZID=a:20260105T233000\n";
    const size_t before = size % 4 != 0 ? sizeof start - 1 : 0;
    const size_t length = before + size;
    char *const text = malloc(length + (length == 0));
    require(text != NULL);
    memcpy(text, start, before);
    memcpy(text + before, data, size);

    daycalc_recurrence *event = NULL;
    size_t at = SIZE_MAX;
    const bool accepted =
        daycalc_recurrence_parse(text, length, DAYCALC_OFFSET_UNKNOWN, &event, &at) == DAYCALC_OK;
    require(accepted == (event != NULL) && at <= length);
    require_explanation(DAYCALC_TEXT_EVENT, (const uint8_t *)text, length, accepted);
    daycalc_day days[2][MOST_DAYS];
    const size_t count = accepted ? days_of(event, days[0]) : 0;

    daycalc_recurrence_parse(text, length, ((int32_t)(size * 37 % 105) - 48) * 900, &event, NULL);
    require(event != NULL || !accepted);
    const size_t again = event != NULL ? days_of(event, days[1]) : 0;
    daycalc_day start_day = DAYCALC_NO_DAY;
    if (before != 0) {
        daycalc_from_ymd(2026, 1, 5, &start_day);
    }
    require(!accepted || (again == count && memcmp(days[0], days[1], count * sizeof **days) == 0) ||
            has_lost_start(start_day, days[0], count, days[1], again));
    free(text);
    return 0;
}
