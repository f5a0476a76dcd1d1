/* The days of a yearly rule, and where they move. */
#include "business/rules/sheet.h"
#include "calendar/week.h"

enum {
    /* A rule's date is under two years from its own year, and the sheet's margin is one more. */
    YEARS_AROUND = 3
};

/* The rule's day in a year, before its shift, or DAYCALC_NO_DAY. */
static int64_t day_in(const dc_statement *rule, int32_t year)
{
    daycalc_day day = DAYCALC_NO_DAY;
    if (rule->kind == DC_SAYS_EASTER) {
        daycalc_easter(year, rule->which, &day);
        return day;
    }
    if (rule->kind == DC_SAYS_NTH_WEEKDAY) {
        const int32_t mday =
            rule->which > 0 ? 7 * rule->which : dc_days_in_month(year, rule->month);
        return dc_on_or_before(rule->weekday, dc_day_of(year, rule->month, mday));
    }
    if (dc_from_ymd(year, rule->month, rule->mday, &day) != DAYCALC_OK ||
        rule->kind == DC_SAYS_DATE) {
        return day;
    }
    return rule->kind == DC_SAYS_BEFORE ? dc_on_or_before(rule->weekday, day - rule->which)
                                        : dc_on_or_after(rule->weekday, day + rule->which);
}

static bool applies_on(const dc_statement *rule, int64_t day)
{
    if (!rule->has_exceptions && rule->first == INT32_MIN && rule->last == INT32_MAX) {
        return true;
    }
    const int32_t year = dc_date_of(day).year;
    const bool excepted = rule->has_exceptions &&
                          dc_between(year, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR) &&
                          (rule->excepted[year / 8] >> year % 8 & 1) != 0;
    return dc_between(year, rule->first, rule->last) && !excepted;
}

/* It sets a byte at a time. The next span writes over any bits beyond this one's end. */
void daycalc_private_mark_weeks(const dc_sheet *sheet, int64_t day, int64_t end, uint32_t worked)
{
    while (day < end) {
        const uint32_t place = (uint32_t)(day - sheet->start);
        const uint32_t ahead = dc_weekdays_from(worked, dc_days_since(DAYCALC_MONDAY, day));
        const uint32_t before = sheet->works[place / 8] & ((1U << place % 8) - 1);
        sheet->works[place / 8] = (uint8_t)(before | ahead << place % 8);
        day += 8 - place % 8;
    }
}

void daycalc_private_place_day(const dc_sheet *sheet, const dc_statement *rule, int64_t day)
{
    if (!applies_on(rule, day)) {
        return;
    }
    const int32_t move = rule->moves[dc_weekday(day)];
    if (move != DC_TO_NEXT && move != DC_TO_PREVIOUS) {
        dc_mark(sheet, day + move, false);
    } else if ((uint64_t)(day - sheet->start) < sheet->days) {
        /* A line adds at most one to a day, and a mebibyte holds under 2^16 lines with a move. */
        sheet->movers[move == DC_TO_NEXT ? DC_FORWARD : DC_BACKWARD].leaving[day - sheet->start]++;
    }
}

void daycalc_private_place_rule(const dc_sheet *sheet, const dc_statement *rule)
{
    for (int32_t year = sheet->first_year - YEARS_AROUND; year <= sheet->last_year + YEARS_AROUND;
         year++) {
        const int64_t day = day_in(rule, year);
        if (day != DAYCALC_NO_DAY) {
            daycalc_private_place_day(sheet, rule, day + rule->shift);
        }
    }
}

/* Those that wait land in the order in which they left, so it is enough to count them. */
bool daycalc_private_land_moves(const dc_sheet *sheet, dc_direction direction)
{
    const uint16_t *const leaving = sheet->movers[direction].leaving;
    uint32_t waiting = 0;
    uint32_t beyond = 0; /* those that leave from past the covered days need not land */
    for (uint32_t steps = 0; steps < sheet->days; steps++) {
        const uint32_t place = dc_place_along(sheet, direction, steps);
        if (waiting > 0 && dc_works_on(sheet, place)) {
            dc_mark(sheet, (int64_t)sheet->start + place, false);
            waiting--;
        }
        waiting += leaving[place];
        beyond += steps >= sheet->days - DC_SHEET_MARGIN ? leaving[place] : 0U;
    }
    return waiting <= beyond;
}
