/* The days of a yearly rule, and where they move. */
#include "business/rules/sheet.h"
#include "calendar/week.h"

enum {
    /* A rule's date is under two years from its own year, and the sheet's margin is one more. */
    YEARS_AROUND = 3
};

/* The rule's day in a year, before its shift, or DAYCALC_NO_DAY. */
static daycalc_day day_in(const dc_statement *rule, int32_t year)
{
    daycalc_day day = DAYCALC_NO_DAY;
    if (rule->kind == DC_SAYS_EASTER) {
        daycalc_easter(year, rule->which, &day);
    } else if (rule->kind == DC_SAYS_NTH_WEEKDAY) {
        daycalc_nth_weekday(year, rule->month, rule->which, rule->weekday, &day);
    } else if (dc_from_ymd(year, rule->month, rule->mday, &day) == DAYCALC_OK &&
               rule->kind != DC_SAYS_DATE) {
        day = (daycalc_day)(rule->kind == DC_SAYS_BEFORE ? dc_on_or_before(rule->weekday, day - 1)
                                                         : dc_on_or_after(rule->weekday, day + 1));
    }
    return day;
}

static bool applies_in(const dc_statement *rule, int32_t year)
{
    const bool excepted = rule->has_exceptions &&
                          dc_between(year, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR) &&
                          (rule->excepted[year / 8] >> year % 8 & 1) != 0;
    return dc_between(year, rule->first, rule->last) && !excepted;
}

void daycalc_private_place_day(const dc_sheet *sheet, const dc_statement *rule, int64_t day)
{
    if (!applies_in(rule, dc_date_of(day).year)) {
        return;
    }
    const int32_t move = rule->moves[dc_weekday(day)];
    if (move != DC_TO_NEXT) {
        dc_mark(sheet, move == 0 ? day : dc_on_or_before(move, day + 3), false);
    } else if ((uint64_t)(day - sheet->start) < sheet->days) {
        sheet->leaving[day - sheet->start]++; /* a mebibyte holds under 2^16 such rules */
    }
}

void daycalc_private_place_rule(const dc_sheet *sheet, const dc_statement *rule)
{
    for (int32_t year = sheet->first_year - YEARS_AROUND; year <= sheet->last_year + YEARS_AROUND;
         year++) {
        const daycalc_day day = day_in(rule, year);
        if (day != DAYCALC_NO_DAY) {
            daycalc_private_place_day(sheet, rule, (int64_t)day + rule->shift);
        }
    }
}

/* Those that wait land in the order in which they left, so it is enough to count them. */
bool daycalc_private_land_moves(const dc_sheet *sheet)
{
    uint32_t waiting = 0;
    for (uint32_t place = 0; place < sheet->days; place++) {
        if (waiting > 0 && dc_works_on(sheet, place)) {
            dc_mark(sheet, (int64_t)sheet->start + place, false);
            waiting--;
        }
        /* Those that leave after the covered days can change none of them. */
        waiting += place < sheet->days - DC_SHEET_MARGIN ? sheet->leaving[place] : 0U;
    }
    return waiting == 0;
}
