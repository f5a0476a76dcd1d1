/*
 * The days of a rule in another calendar. Such a calendar may be published for only some years. A
 * rule is refused if its date in an unpublished year could change a covered day.
 */
#include "business/rules/sheet.h"
#include "calendar/civil.h"
#include "world/calendars.h"

enum {
    SHORT_MONTH = 29, /* no year is shorter than twelve of these */
};

static int64_t new_year(const dc_statement *rule, int32_t year)
{
    return dc_month_in(rule->which, year, 1).first_day;
}

static void place_world_dates(const dc_sheet *sheet, const dc_statement *rule, dc_years known)
{
    /* The first date that can land on the sheet. */
    const int64_t from = (int64_t)sheet->start - rule->shift - DC_LONGEST_MOVE;
    int32_t year = 0;
    if (daycalc_to_calendar((daycalc_day)from, rule->which, &year, NULL, NULL) != DAYCALC_OK) {
        year = from < new_year(rule, known.first) ? known.first : INT32_MAX;
    }
    for (int64_t left = (sheet->days + 2 * DC_LONGEST_MOVE) / (12 * SHORT_MONTH) + 2;
         left > 0 && year <= known.last; left--, year++) {
        daycalc_day day = 0;
        if (daycalc_from_calendar(rule->which, year, rule->month, rule->mday, &day) == DAYCALC_OK) {
            daycalc_private_place_day(sheet, rule, (int64_t)day + rule->shift);
        }
    }
}

/* A span of days, which is empty if `first` is after `last`. */
typedef struct {
    int64_t first;
    int64_t last;
} days;

/* The part of a span that lies within the rule's `from` and `until`. */
static days applying(const dc_statement *rule, int64_t first, int64_t last)
{
    const int64_t from = rule->first == INT32_MIN ? first : dc_day_of(rule->first, 1, 1);
    const int64_t until = rule->last == INT32_MAX ? last : dc_day_of(rule->last, 12, 31);
    return (days){DC_MAX(from, first), DC_MIN(until, last)};
}

/* How far the rule can move its date to a named weekday: "sat to mon" gives 2 days. */
static int32_t reach_of(const dc_statement *rule)
{
    int32_t reach = 0;
    for (int32_t weekday = DAYCALC_MONDAY; weekday <= DAYCALC_SUNDAY; weekday++) {
        const int32_t move = DC_MAX(rule->moves[weekday], -rule->moves[weekday]);
        reach = move <= DC_LONGEST_MOVE && move > reach ? move : reach;
    }
    return reach;
}

/*
 * Finds how near the rule's date can come in the unpublished years before and after the known ones,
 * by taking every month to be short. Returns false if that may be a covered day. If it is only in
 * the margin, the sheet notes it, since a holiday there can still push others onto covered days.
 */
static bool allow_for_unknown_years(dc_sheet *sheet, const dc_statement *rule, dc_years known)
{
    const int64_t into_year =
        SHORT_MONTH * (rule->month % DAYCALC_LEAP_MONTH - 1) + rule->mday - 1 + rule->shift;
    const int64_t short_year = INT64_C(12) * SHORT_MONTH;
    const int64_t end = (int64_t)sheet->start + sheet->days - 1;
    const int64_t latest = new_year(rule, known.first) - short_year + into_year;
    const int64_t earliest = new_year(rule, known.last) + short_year + into_year;
    const days doubts[] = {applying(rule, sheet->start, DC_MIN(latest, end)),
                           applying(rule, DC_MAX(earliest, sheet->start), end)};
    for (size_t i = 0; i < DC_COUNT(doubts); i++) {
        if (doubts[i].first > doubts[i].last) {
            continue;
        }
        /* The gap to the covered days, from before and from after. One that is negative is none. */
        const int64_t before = sheet->start + DC_SHEET_MARGIN - 1 - doubts[i].last - reach_of(rule);
        const int64_t after = doubts[i].first - reach_of(rule) - (end - DC_SHEET_MARGIN + 1);
        if (before < 0 && after < 0) {
            return false;
        }
        dc_movers *const movers = &sheet->movers[before >= 0 ? DC_FORWARD : DC_BACKWARD];
        const int64_t between = before >= 0 ? before : after;
        movers->most_unknown += 2; /* the margin is a little over a year */
        if (between < movers->known_days) {
            movers->known_days = between;
            movers->unknown_at = rule->at;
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

/*
 * Each unknown holiday lands on at most one working day. So none reaches the covered days if the
 * margin has as many working days as there may be unknown holidays.
 */
bool daycalc_private_moves_in_doubt(const dc_sheet *sheet, dc_direction direction)
{
    const dc_movers *const movers = &sheet->movers[direction];
    uint32_t worked = 0;
    for (int64_t steps = DC_SHEET_MARGIN - movers->known_days; steps < DC_SHEET_MARGIN; steps++) {
        worked += dc_works_on(sheet, dc_place_along(sheet, direction, (uint32_t)steps));
    }
    return worked < movers->most_unknown;
}
