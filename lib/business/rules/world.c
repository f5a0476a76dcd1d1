/* The days of a rule in another calendar, and what the years that it lacks leave in doubt. */
#include "business/rules/sheet.h"
#include "calendar/civil.h"
#include "world/calendars.h"

enum {
    SHORT_MONTH = 29, /* no year is shorter than twelve of these */
    NEAREST = 3,      /* the longest move to a weekday */
};

static int64_t new_year(const dc_statement *rule, int32_t year)
{
    return dc_month_in(rule->which, year, 1).first_day;
}

static void place_world_dates(const dc_sheet *sheet, const dc_statement *rule, dc_years known)
{
    /* The first date that can land on the sheet. */
    const int64_t from = (int64_t)sheet->start - rule->shift - NEAREST;
    int32_t year = 0;
    if (daycalc_to_calendar((daycalc_day)from, rule->which, &year, NULL, NULL) != DAYCALC_OK) {
        year = from < new_year(rule, known.first) ? known.first : INT32_MAX;
    }
    for (int64_t left = (sheet->days + 2 * NEAREST) / (12 * SHORT_MONTH) + 2;
         left > 0 && year <= known.last; left--, year++) {
        daycalc_day day = 0;
        if (daycalc_from_calendar(rule->which, year, rule->month, rule->mday, &day) == DAYCALC_OK) {
            daycalc_private_place_day(sheet, rule, (int64_t)day + rule->shift);
        }
    }
}

/* The days on which a rule applies, among some from one to another. There may be none. */
typedef struct {
    int64_t first;
    int64_t last;
} days;

static days applying(const dc_statement *rule, int64_t first, int64_t last)
{
    const int64_t from = rule->first == INT32_MIN ? first : dc_day_of(rule->first, 1, 1);
    const int64_t until = rule->last == INT32_MAX ? last : dc_day_of(rule->last, 12, 31);
    return (days){from > first ? from : first, until < last ? until : last};
}

/* Bounds where the date can fall in the years that are not known, as if all months were short. */
static bool allow_for_unknown_years(dc_sheet *sheet, const dc_statement *rule, dc_years known)
{
    const int64_t into_year =
        SHORT_MONTH * (rule->month % DAYCALC_LEAP_MONTH - 1) + rule->mday - 1 + rule->shift;
    const int64_t short_year = INT64_C(12) * SHORT_MONTH;
    const int64_t covered = (int64_t)sheet->start + DC_SHEET_MARGIN;
    const int64_t end = (int64_t)sheet->start + sheet->days - DC_SHEET_MARGIN;
    int32_t reach = 0;
    for (int32_t weekday = DAYCALC_MONDAY; weekday <= DAYCALC_SUNDAY; weekday++) {
        reach = dc_between(rule->moves[weekday], DAYCALC_MONDAY, DAYCALC_SUNDAY) ? NEAREST : reach;
    }
    const int64_t latest = new_year(rule, known.first) - short_year + into_year;
    const int64_t earliest = new_year(rule, known.last) + short_year + into_year;
    const days before =
        applying(rule, sheet->start, latest < end + reach ? latest : end + reach - 1);
    const days after =
        applying(rule, earliest > sheet->start ? earliest : sheet->start, end + reach - 1);
    const days doubts[] = {before, after};
    for (size_t i = 0; i < DC_COUNT(doubts); i++) {
        const int64_t last = doubts[i].last + reach;
        if (doubts[i].first > doubts[i].last) {
            continue;
        }
        if (last >= covered) {
            return false;
        }
        sheet->unknown.most += 2; /* the margin is a little over a year */
        if (last > sheet->unknown.latest) {
            sheet->unknown.latest = last;
            sheet->unknown.at = rule->at;
        }
    }
    return true;
}

bool daycalc_private_place_world_rule(dc_sheet *sheet, const dc_statement *rule)
{
    const dc_years known = dc_years_of(rule->which);
    place_world_dates(sheet, rule, known);
    return allow_for_unknown_years(sheet, rule, known);
}

/* Each of them takes at most one day that is still worked. */
bool daycalc_private_moves_in_doubt(const dc_sheet *sheet)
{
    uint32_t worked = 0;
    for (int64_t place = sheet->unknown.latest - sheet->start + 1; place < DC_SHEET_MARGIN;
         place++) {
        worked += dc_works_on(sheet, (uint32_t)place);
    }
    return worked < sheet->unknown.most;
}
