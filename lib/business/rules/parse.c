/*
 * daycalc/workdays.h: a calendar from its text. The text is read twice: first to check it and find
 * what it covers, and then to mark the days on a sheet, from which the index is built. A text
 * with a date such as 01/02/2026 is checked in both orders. A text with a year such as 25 is
 * checked once more, when the coverage has given that year a meaning.
 *
 * The cost is bounded by the sheet, which has at most 9,999 years, and by the limits below. Spans
 * of days are sorted, so that no day is marked twice however they overlap.
 */
#include "business/rules/parse.h"

#include <stdlib.h>

#include "business/build.h"
#include "business/rules/sheet.h"
#include "calendar/week.h"

enum {
    LONGEST_TEXT = 1 << 20,
    MOST_RULES = 1 << 18,
    MOST_RULE_YEARS = 1 << 22, /* yearly rules times covered years */
    MOST_WEEKENDS = 64,
    USUAL_WEEKEND = DC_WHOLE_WEEK - DAYCALC_WEEKMASK_MONDAY_TO_FRIDAY,
};

typedef struct {
    int32_t first;
    int32_t last;
    uint32_t days_off; /* for a weekend its bits; for days 1, or 0 if they are worked */
} span;

typedef struct {
    dc_coverage years;
    span dates; /* from the first of all to the last */
    size_t date_count;
    span weekends[MOST_WEEKENDS];
    size_t weekend_count;
    size_t rule_count;
    size_t first_rule_at;
    bool needs_coverage;
    dc_context context;              /* after the last line */
    size_t search_at[DC_DIRECTIONS]; /* of the first "to next" and "to previous", or 0 */
} survey;

static bool is_within(span a, span b)
{
    return a.first >= b.first && a.last <= b.last;
}

/* A weekend overrides one for a wider span of years. Any other overlap has no meaning. */
static void add_weekend(dc_cursor *in, const dc_statement *said, survey *out)
{
    if (said->needs_coverage) {
        return;
    }
    const span weekend = {said->first, said->last, said->weekend};
    for (size_t i = 0; i < out->weekend_count; i++) {
        const span other = out->weekends[i];
        if (weekend.first <= other.last && other.first <= weekend.last &&
            is_within(weekend, other) == is_within(other, weekend)) {
            daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, said->at, DC_WHY_WEEKENDS_OVERLAP);
        }
    }
    if (out->weekend_count == MOST_WEEKENDS) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, said->at, DC_WHY_WEEKEND_LIMIT);
    } else {
        out->weekends[out->weekend_count++] = weekend;
    }
}

static void take_survey(dc_cursor *in, dc_coverage covered, bool month_first, dc_statement *said,
                        survey *out)
{
    *out = (survey){.dates = {INT32_MAX, INT32_MIN, 0},
                    .context = {covered, .list.month_first = month_first}};
    in->at = 0;
    while (daycalc_private_next_statement(in, &out->context, said)) {
        for (size_t i = 0; i < DC_DIRECTIONS; i++) {
            out->search_at[i] = out->search_at[i] == 0 ? said->search_at[i] : out->search_at[i];
        }
        out->needs_coverage |= said->needs_coverage;
        if (said->kind == DC_SAYS_YEARS && out->years.first != 0) {
            daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, said->at, DC_WHY_YEARS_TWICE);
        } else if (said->kind == DC_SAYS_YEARS) {
            out->years = (dc_coverage){said->first, said->last};
        } else if (said->kind == DC_SAYS_WEEKEND) {
            add_weekend(in, said, out);
        } else if (said->kind <= DC_SAYS_WORK) {
            out->dates.first = DC_MIN(said->first_day, out->dates.first);
            out->dates.last = DC_MAX(said->last_day, out->dates.last);
            out->date_count++;
        } else {
            out->first_rule_at = out->rule_count++ == 0 ? said->at : out->first_rule_at;
        }
    }
}

/* The first survey. Only one order may read the text, unless both give it the same days. */
static void settle_order(dc_cursor *in, dc_statement *said, survey *found)
{
    const dc_coverage unknown = {0, 0};
    const dc_list *const list = &found->context.list;
    dc_cursor day_first = *in;
    take_survey(&day_first, unknown, false, said, found);
    if (list->differs_after == 0) {
        *in = day_first;
        return;
    }
    dc_cursor month_first = *in;
    take_survey(&month_first, unknown, true, said, found);
    if (day_first.status == DAYCALC_OK && month_first.status == DAYCALC_OK) {
        daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, list->differs_after - 1, DC_WHY_NO_ORDER);
        return;
    }
    /* If both fail, the order that gets further is the list's own. */
    const bool is_month_first = day_first.status != DAYCALC_OK &&
                                (month_first.status == DAYCALC_OK || month_first.at > day_first.at);
    take_survey(in, unknown, is_month_first, said, found);
}

static void settle_years(dc_cursor *in, survey *found)
{
    if (found->years.first != 0) {
        return;
    }
    if (found->rule_count > 0) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, found->first_rule_at, DC_WHY_NO_YEARS);
    } else if (found->date_count == 0) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, in->length, DC_WHY_NOTHING_COVERED);
    } else {
        found->years =
            (dc_coverage){dc_date_of(found->dates.first).year, dc_date_of(found->dates.last).year};
    }
}

static uint32_t weekend_in(const survey *found, int32_t year)
{
    span innermost = {INT32_MIN, INT32_MAX, USUAL_WEEKEND};
    for (size_t i = 0; i < found->weekend_count; i++) {
        const span weekend = found->weekends[i];
        if (dc_between(year, weekend.first, weekend.last) && is_within(weekend, innermost)) {
            innermost = weekend;
        }
    }
    return innermost.days_off;
}

/* Gives the weekdays that are worked in any covered year. */
static uint32_t mark_weeks(const dc_sheet *sheet, const survey *found)
{
    uint32_t weekmask = 0;
    int64_t day = sheet->start;
    for (int32_t year = dc_date_of(day).year; day < sheet->start + (int64_t)sheet->days; year++) {
        const uint32_t worked = DC_WHOLE_WEEK & ~weekend_in(found, year);
        weekmask |= dc_between(year, sheet->first_year, sheet->last_year) ? worked : 0;
        const int64_t end = DC_MIN(dc_day_of(year + 1, 1, 1), sheet->start + (int64_t)sheet->days);
        daycalc_private_mark_weeks(sheet, day, end, worked);
        day = end;
    }
    return weekmask;
}

static int compare_spans(const void *first, const void *second)
{
    return ((const span *)first)->first - ((const span *)second)->first;
}

/* Marks the days off among some sorted spans, or those that are worked. */
static void mark_spans(const dc_sheet *sheet, const span *spans, size_t count, bool works)
{
    const int64_t end = sheet->start + (int64_t)sheet->days;
    int64_t day = sheet->start;
    for (size_t i = 0; i < count; i++) {
        if ((spans[i].days_off == 0) == works) {
            for (day = DC_MAX(day, spans[i].first); day <= spans[i].last && day < end; day++) {
                dc_mark(sheet, day, works);
            }
        }
    }
}

/* Adds to the rules that have been placed, and refuses the statement if there are too many. */
static void count_rules(dc_cursor *in, const dc_statement *said, int64_t more, int64_t *rules)
{
    *rules += more;
    if (*rules > MOST_RULES) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, said->at, DC_WHY_RULE_LIMIT);
    }
}

/*
 * Steps to the next day of a range. Returns false at its end. Only Gregorian ranges change month.
 */
static bool step_in_range(dc_statement *rule)
{
    if (rule->month == rule->last_month) {
        return ++rule->mday <= rule->last_mday;
    }
    if (++rule->mday > dc_month_length(rule->month, true)) {
        rule->month = rule->month % 12 + 1;
        rule->mday = 1;
    }
    return true;
}

/* What has been placed so far. Each day of a range is a rule. */
typedef struct {
    int64_t rules;
    int64_t rule_years;
} effort;

static void place_yearly(dc_cursor *in, dc_statement *rule, dc_sheet *sheet, effort *spent)
{
    do {
        count_rules(in, rule, 1, &spent->rules);
        spent->rule_years += sheet->last_year - sheet->first_year + 1;
        if (spent->rule_years > MOST_RULE_YEARS) {
            daycalc_private_refuse(in, DAYCALC_E_RANGE, rule->at, DC_WHY_RULE_YEAR_LIMIT);
        } else if (rule->kind != DC_SAYS_WORLD_DATE) {
            daycalc_private_place_rule(sheet, rule);
        } else if (!daycalc_private_place_world_rule(sheet, rule)) {
            daycalc_private_refuse(in, DAYCALC_E_RANGE, rule->at, DC_WHY_BEYOND_CALENDAR);
        }
    } while (in->status == DAYCALC_OK && step_in_range(rule));
}

static void place_listed(dc_cursor *in, const dc_statement *said, dc_sheet *sheet, effort *spent)
{
    count_rules(in, said, said->last_day - said->first_day + 1, &spent->rules);
    for (int64_t day = said->first_day; day <= said->last_day && in->status == DAYCALC_OK; day++) {
        daycalc_private_place_day(sheet, said, day);
    }
}

static void land(dc_cursor *in, const survey *found, const dc_sheet *sheet, dc_direction direction)
{
    if (found->search_at[direction] == 0) {
        return;
    }
    if (!daycalc_private_land_moves(sheet, direction)) {
        daycalc_private_refuse(in, DAYCALC_E_DAY, found->search_at[direction], DC_WHY_CANNOT_LAND);
    }
    if (daycalc_private_moves_in_doubt(sheet, direction)) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, sheet->movers[direction].unknown_at,
                               DC_WHY_BEYOND_CALENDAR);
    }
}

/* `spans` has room for all that the survey counted. */
static void mark_holidays(dc_cursor *in, dc_statement *said, const survey *found, dc_sheet *sheet,
                          span *spans)
{
    size_t count = 0;
    effort spent = {0, 0};
    dc_context context = {found->years, .list.month_first = found->context.list.month_first};
    in->at = 0;
    while (daycalc_private_next_statement(in, &context, said)) {
        if (said->kind > DC_SAYS_WORK) {
            place_yearly(in, said, sheet, &spent);
        } else if (said->has_moves) {
            place_listed(in, said, sheet, &spent);
        } else if (said->kind >= DC_SAYS_DAYS_OFF) {
            spans[count++] =
                (span){said->first_day, said->last_day, said->kind == DC_SAYS_DAYS_OFF};
        }
    }
    qsort(spans, count, sizeof *spans, compare_spans);
    mark_spans(sheet, spans, count, false);
    land(in, found, sheet, DC_FORWARD);
    land(in, found, sheet, DC_BACKWARD);
    mark_spans(sheet, spans, count, true);
}

/* Gives NULL if the text has a fault, or an allocation fails. */
static daycalc_workdays *build(dc_cursor *in, dc_statement *said, const survey *found)
{
    dc_outline outline = {0, (daycalc_day)dc_day_of(found->years.first, 1, 1),
                          (daycalc_day)dc_day_of(found->years.last, 12, 31)};
    dc_sheet sheet = {.first_year = found->years.first,
                      .last_year = found->years.last,
                      .start = outline.first - DC_SHEET_MARGIN,
                      .days = (uint32_t)(outline.last - outline.first) + 1 + 2 * DC_SHEET_MARGIN};
    sheet.works = calloc(sheet.days / 8 + 1, 1);
    span *const spans = calloc(found->date_count + 1, sizeof *spans);
    bool allocated = sheet.works != NULL && spans != NULL;
    for (size_t i = 0; i < DC_DIRECTIONS; i++) {
        sheet.movers[i].known_days = DC_SHEET_MARGIN;
        if (found->search_at[i] != 0) {
            sheet.movers[i].leaving = calloc(sheet.days, sizeof(uint16_t));
            allocated &= sheet.movers[i].leaving != NULL;
        }
    }
    if (allocated) {
        outline.weekmask = mark_weeks(&sheet, found);
        mark_holidays(in, said, found, &sheet, spans);
    }
    free(spans);
    free(sheet.movers[DC_FORWARD].leaving);
    free(sheet.movers[DC_BACKWARD].leaving);
    daycalc_workdays *const calendar =
        allocated && in->status == DAYCALC_OK
            ? daycalc_private_new_tabled(outline, sheet.works + DC_SHEET_MARGIN / 8)
            : NULL;
    free(sheet.works);
    return calendar;
}

daycalc_workdays *daycalc_private_read_calendar(dc_cursor *in)
{
    if (in->length > LONGEST_TEXT) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, LONGEST_TEXT, DC_WHY_TEXT_LIMIT);
        return NULL;
    }
    dc_statement said;
    survey found;
    settle_order(in, &said, &found);
    daycalc_private_check_list(in, &found.context.list);
    settle_years(in, &found);
    if (in->status == DAYCALC_OK && found.needs_coverage) {
        take_survey(in, found.years, found.context.list.month_first, &said, &found);
        settle_years(in, &found);
    }
    daycalc_workdays *const calendar = in->status == DAYCALC_OK ? build(in, &said, &found) : NULL;
    if (calendar == NULL) {
        daycalc_private_refuse(in, DAYCALC_E_MEMORY, 0, DC_WHY_NONE);
    }
    return calendar;
}

daycalc_status daycalc_workdays_parse(const char *text, size_t length, daycalc_workdays **out,
                                      size_t *error_at)
{
    dc_cursor in = dc_cursor_on(text, length);
    if (text == NULL || out == NULL) {
        dc_fail(&in, DAYCALC_E_ARGUMENT, 0);
    }
    if (out != NULL) {
        *out = text != NULL ? daycalc_private_read_calendar(&in) : NULL;
    }
    dc_put_size(error_at, in.status != DAYCALC_OK ? in.at : 0);
    return in.status;
}
