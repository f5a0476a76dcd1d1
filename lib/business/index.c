/* daycalc/workdays.h: building and freeing the index. */
#include "business/index.h"

#include <stdlib.h>

#include "calendar/week.h"

enum {
    /*
     * The tables take at most 4.25 bytes a day. They may cover 629 years, which is 955 KiB, and
     * a little more for each exception.
     */
    TABLE_DAYS = 230000,
    TABLE_DAYS_PER_EXCEPTION = 8,
    TABLE_MARGIN = 731, /* two years more at each end, where moves from the listed days land */
};

static dc_weekly make_weekly(uint32_t weekmask)
{
    dc_weekly weekly = {0};
    for (uint8_t i = 0; i < 7; i++) {
        weekly.before[i] = (uint8_t)weekly.per_week;
        if ((weekmask >> dc_days_since(DC_MONDAY, dc_day_at(i)) & 1) != 0) {
            weekly.mask |= 1U << i;
            weekly.nth[weekly.per_week++] = i;
        }
    }
    weekly.reciprocal = DC_RECIPROCAL(2 * (uint64_t)weekly.per_week);
    return weekly;
}

static bool holds_missing(const daycalc_day *days, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (days[i] == DAYCALC_NO_DAY) {
            return true;
        }
    }
    return false;
}

static void append(daycalc_workdays *calendar, const daycalc_day *days, size_t count, bool works)
{
    for (size_t i = 0; i < count; i++) {
        calendar->exceptions[calendar->exception_count++] =
            (dc_exception){dc_position_of(days[i]), {0, works}, 0};
    }
}

/* By day, and a holiday before an extra day, so that the holiday is the one that is kept. */
static int compare(const void *first, const void *second)
{
    const dc_exception *const a = first;
    const dc_exception *const b = second;
    if (a->position != b->position) {
        return a->position < b->position ? -1 : 1;
    }
    return a->place.works - b->place.works;
}

static uint32_t count_through(const daycalc_workdays *calendar, dc_position position)
{
    const dc_place place = dc_rank(calendar, position);
    return place.rank + place.works;
}

/* Sorts the exceptions, drops those that change nothing, and ranks the rest. */
static void rank_exceptions(daycalc_workdays *calendar)
{
    dc_exception *const list = calendar->exceptions;
    qsort(list, calendar->exception_count, sizeof *list, compare);
    size_t kept = 0;
    int64_t shift = 0;
    dc_position previous = 0;
    for (size_t i = 0; i < calendar->exception_count; i++) {
        const dc_position position = list[i].position;
        const bool works = list[i].place.works;
        const dc_place weekly = dc_weekly_place(&calendar->weekly, position);
        if (i == 0 || (position != previous && works != weekly.works)) {
            const uint32_t rank = (uint32_t)(weekly.rank + shift);
            shift += works - weekly.works;
            list[kept++] = (dc_exception){position, {rank, works}, shift};
        }
        previous = position;
    }
    calendar->exception_count = kept;
    calendar->total = count_through(calendar, UINT32_MAX);
}

/* The run of exceptions, as two indexes, that is the longest that the tables may cover. */
static void find_thickest(const daycalc_workdays *calendar, size_t *first, size_t *last)
{
    const dc_exception *const list = calendar->exceptions;
    const uint64_t limit =
        TABLE_DAYS + (uint64_t)TABLE_DAYS_PER_EXCEPTION * calendar->exception_count;
    *first = *last = 1;
    for (size_t low = 1, high = 1; high < calendar->exception_count; high++) {
        while (list[high].position - list[low].position >= limit) {
            low++;
        }
        if (high - low > *last - *first) {
            *first = low;
            *last = high;
        }
    }
}

static bool build_tables(daycalc_workdays *calendar)
{
    if (calendar->exception_count == 1) {
        return true;
    }
    size_t first = 0;
    size_t last = 0;
    find_thickest(calendar, &first, &last);
    const dc_exception *const list = calendar->exceptions;
    const dc_position start =
        list[first].position > TABLE_MARGIN ? list[first].position - TABLE_MARGIN : 1;
    const dc_position end = list[last].position < UINT32_MAX - TABLE_MARGIN
                                ? list[last].position + TABLE_MARGIN
                                : UINT32_MAX;
    const uint32_t days = end - start + 1;
    const uint32_t first_rank = dc_rank(calendar, start).rank;
    const uint32_t workdays = count_through(calendar, end) - first_rank;
    calendar->words = calloc((size_t)(days / DC_WORD_DAYS) + 1, sizeof(dc_word));
    calendar->positions = calloc(workdays > 0 ? workdays : 1, sizeof(dc_position));
    if (calendar->words == NULL || calendar->positions == NULL) {
        return false;
    }
    size_t next = (size_t)(dc_find_exception(calendar, start - 1, false) - list) + 1;
    uint32_t found = 0;
    for (uint32_t offset = 0; offset < days; offset++) {
        dc_word *const word = &calendar->words[offset / DC_WORD_DAYS];
        if (offset % DC_WORD_DAYS == 0) {
            word->rank = first_rank + found;
        }
        const bool excepted =
            next < calendar->exception_count && list[next].position == start + offset;
        next += excepted;
        if (dc_weekly_place(&calendar->weekly, start + offset).works != excepted) {
            word->works |= 1U << offset % DC_WORD_DAYS;
            calendar->positions[found++] = start + offset;
        }
    }
    calendar->table_start = start;
    calendar->table_days = days;
    calendar->table_rank = first_rank;
    calendar->table_workdays = workdays;
    return true;
}

daycalc_status daycalc_workdays_new(int32_t weekmask, const daycalc_day *holidays,
                                    size_t holiday_count, const daycalc_day *extra,
                                    size_t extra_count, daycalc_workdays **out)
{
    if (out != NULL) {
        *out = NULL;
    }
    if (out == NULL || !dc_between(weekmask, 1, 127) || (holidays == NULL && holiday_count != 0) ||
        (extra == NULL && extra_count != 0)) {
        return DAYCALC_E_ARGUMENT;
    }
    const size_t most = PTRDIFF_MAX / sizeof(dc_exception) - 1;
    if (holiday_count > most || extra_count > most - holiday_count) {
        return DAYCALC_E_MEMORY;
    }
    if (holds_missing(holidays, holiday_count) || holds_missing(extra, extra_count)) {
        return DAYCALC_E_MISSING;
    }
    daycalc_workdays *const calendar = calloc(1, sizeof *calendar);
    if (calendar == NULL) {
        return DAYCALC_E_MEMORY;
    }
    calendar->weekly = make_weekly((uint32_t)weekmask);
    calendar->exceptions = calloc(1 + holiday_count + extra_count, sizeof(dc_exception));
    if (calendar->exceptions != NULL) {
        calendar->exception_count = 1;
        append(calendar, holidays, holiday_count, false);
        append(calendar, extra, extra_count, true);
        rank_exceptions(calendar);
    }
    if (calendar->exceptions == NULL || !build_tables(calendar)) {
        daycalc_workdays_free(calendar);
        return DAYCALC_E_MEMORY;
    }
    *out = calendar;
    return DAYCALC_OK;
}

void daycalc_workdays_free(daycalc_workdays *calendar)
{
    if (calendar != NULL) {
        free(calendar->exceptions);
        free(calendar->words);
        free(calendar->positions);
        free(calendar);
    }
}
