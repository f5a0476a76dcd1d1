/* daycalc/workdays.h: building and freeing the index. */
#include <stdlib.h>

#include "business/build.h"
#include "calendar/week.h"

enum {
    /*
     * The tables take at most 4.5 bytes a day. They may cover 624 years, which is 1,002 KiB, and
     * a little more for each exception.
     */
    TABLE_DAYS = 228000,
    TABLE_DAYS_PER_EXCEPTION = 8,
    TABLE_MARGIN = 731, /* two years more at each end, where moves from the listed days land */
};

static dc_weekly make_weekly(uint32_t weekmask)
{
    dc_weekly weekly = {0};
    for (uint8_t i = 0; i < 7; i++) {
        weekly.before[i] = (uint8_t)weekly.per_week;
        if ((weekmask >> dc_days_since(DAYCALC_MONDAY, dc_day_at(i)) & 1) != 0) {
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
    calendar->first_rank = dc_rank(calendar, calendar->first).rank;
    calendar->end_rank = count_through(calendar, calendar->first + calendar->span);
}

/* Finds the most exceptions that lie close enough together for the tables, as two indexes. */
static void find_thickest(const daycalc_workdays *calendar, size_t *first, size_t *last)
{
    const dc_exception *const list = calendar->exceptions;
    const uint64_t most = DC_MOST_TABLE_DAYS - 2 * TABLE_MARGIN;
    uint64_t limit = TABLE_DAYS + (uint64_t)TABLE_DAYS_PER_EXCEPTION * calendar->exception_count;
    limit = DC_MIN(limit, most);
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

static bool allocate_words(daycalc_workdays *calendar, uint32_t days)
{
    calendar->words = calloc((size_t)(days / DC_WORD_DAYS) + 1, sizeof(dc_word));
    return calendar->words != NULL;
}

/* Completes the tables, whose words have only their bits so far. */
static bool rank_words(daycalc_workdays *calendar, dc_position start, uint32_t days)
{
    dc_word *const words = calendar->words;
    uint32_t workdays = 0;
    for (uint32_t i = 0; i <= days / DC_WORD_DAYS; i++) {
        const uint32_t bits = words[i];
        words[i] |= workdays << DC_WORD_DAYS;
        workdays += dc_count_bits(bits);
    }
    /* With one to spare, every day can be written, and kept or not. */
    calendar->positions = calloc((size_t)workdays + 1, sizeof(dc_position));
    if (calendar->positions == NULL) {
        return false;
    }
    for (uint32_t offset = 0, found = 0; offset < days; offset++) {
        calendar->positions[found] = start + offset;
        found += words[offset / DC_WORD_DAYS] >> offset % DC_WORD_DAYS & 1;
    }
    calendar->table_start = start;
    calendar->table_days = days;
    calendar->table_workdays = workdays;
    return true;
}

static bool tabulate_exceptions(daycalc_workdays *calendar)
{
    size_t first = 0;
    size_t last = 0;
    find_thickest(calendar, &first, &last);
    const dc_exception *const list = calendar->exceptions;
    const uint32_t before = list[first].position - calendar->first;
    const uint32_t after = calendar->first + calendar->span - list[last].position;
    const dc_position start = list[first].position - DC_MIN(before, TABLE_MARGIN);
    const uint32_t days = list[last].position + DC_MIN(after, TABLE_MARGIN) - start + 1;
    if (!allocate_words(calendar, days)) {
        return false;
    }
    size_t next = (size_t)(dc_find_exception(calendar, start - 1, false) - list) + 1;
    for (uint32_t offset = 0; offset < days; offset++) {
        const bool excepted =
            next < calendar->exception_count && list[next].position == start + offset;
        const bool works = dc_weekly_place(&calendar->weekly, start + offset).works != excepted;
        next += excepted;
        calendar->words[offset / DC_WORD_DAYS] |= (uint32_t)works << offset % DC_WORD_DAYS;
    }
    calendar->table_rank = dc_rank(calendar, start).rank;
    return rank_words(calendar, start, days);
}

static daycalc_workdays *keep_if(bool complete, daycalc_workdays *calendar)
{
    if (!complete) {
        daycalc_workdays_free(calendar);
    }
    return complete ? calendar : NULL;
}

daycalc_workdays *daycalc_private_new_listed(dc_outline outline, size_t room)
{
    daycalc_workdays *const calendar = calloc(1, sizeof *calendar);
    if (calendar == NULL) {
        return NULL;
    }
    calendar->weekly = make_weekly(outline.weekmask);
    calendar->weekmask = outline.weekmask;
    calendar->first = dc_position_of(outline.first);
    calendar->span = dc_position_of(outline.last) - calendar->first;
    calendar->exceptions = calloc(1 + room, sizeof(dc_exception));
    calendar->exception_count = 1;
    return keep_if(calendar->exceptions != NULL, calendar);
}

daycalc_workdays *daycalc_private_finish_listed(daycalc_workdays *calendar)
{
    if (calendar == NULL) {
        return NULL;
    }
    calendar->listed = true;
    rank_exceptions(calendar);
    return keep_if(calendar->exception_count == 1 || tabulate_exceptions(calendar), calendar);
}

daycalc_workdays *daycalc_private_new_tabled(dc_outline outline, const uint8_t *works)
{
    daycalc_workdays *const calendar = daycalc_private_new_listed(outline, 0);
    if (calendar == NULL || !allocate_words(calendar, calendar->span + 1)) {
        return keep_if(false, calendar);
    }
    const uint32_t days = calendar->span + 1;
    for (uint32_t i = 0; i <= days / DC_WORD_DAYS; i++) {
        calendar->words[i] = works[i];
    }
    calendar->words[days / DC_WORD_DAYS] &= (1U << days % DC_WORD_DAYS) - 1;
    const bool complete = rank_words(calendar, calendar->first, days);
    calendar->end_rank = calendar->table_workdays;
    return keep_if(complete, calendar);
}

daycalc_status daycalc_workdays_new(int32_t weekmask, const daycalc_day *holidays,
                                    size_t holiday_count, const daycalc_day *extra,
                                    size_t extra_count, daycalc_workdays **out)
{
    if (out != NULL) {
        *out = NULL;
    }
    if (out == NULL || !dc_between(weekmask, 1, DC_WHOLE_WEEK) ||
        (holidays == NULL && holiday_count != 0) || (extra == NULL && extra_count != 0)) {
        return DAYCALC_E_ARGUMENT;
    }
    const size_t most = PTRDIFF_MAX / sizeof(dc_exception) - 1;
    if (holiday_count > most || extra_count > most - holiday_count) {
        return DAYCALC_E_MEMORY;
    }
    if (holds_missing(holidays, holiday_count) || holds_missing(extra, extra_count)) {
        return DAYCALC_E_MISSING;
    }
    daycalc_workdays *const calendar = daycalc_private_new_listed(
        (dc_outline){(uint32_t)weekmask, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY},
        holiday_count + extra_count);
    for (size_t i = 0; calendar != NULL && i < holiday_count + extra_count; i++) {
        const bool works = i >= holiday_count;
        dc_add_exception(calendar, dc_position_of(works ? extra[i - holiday_count] : holidays[i]),
                         works);
    }
    return dc_give_calendar(daycalc_private_finish_listed(calendar), out);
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
