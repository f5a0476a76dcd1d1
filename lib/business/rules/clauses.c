/* What follows a rule after commas: the years in which it applies, and its moves. */
#include "business/rules/grammar.h"

/* Two digits stand for the year that ends in them, in the coverage or nearest to it. */
static int32_t take_clause_year(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    if (dc_digits_next(in) > 2 || dc_between(covered.first, 1, 999)) {
        return dc_take_year(in);
    }
    const size_t at = in->at;
    const int32_t digits = daycalc_private_take_number(in, 0, 99, DAYCALC_E_RANGE, DC_WHY_YEAR);
    if (covered.first == 0) {
        out->needs_coverage = true;
        return digits;
    }
    const int32_t year = (int32_t)dc_expand_year(digits, covered.first);
    const int32_t after = year - covered.last;
    const int32_t before = covered.first - (year - 100);
    if (year + 100 <= covered.last || after == before) {
        daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, at, DC_WHY_SHORT_YEAR);
    }
    return after < before ? year : year - 100;
}

bool daycalc_private_take_bound(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    const size_t at = in->at;
    const bool from = dc_take(in, "from");
    if (!from && !dc_take(in, "until")) {
        return false;
    }
    if (from ? out->first != INT32_MIN : out->last != INT32_MAX) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_BOUND_TWICE);
    }
    *(from ? &out->first : &out->last) = take_clause_year(in, covered, out);
    if (out->first > out->last && !out->needs_coverage) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, at, DC_WHY_NO_YEAR_LEFT);
    }
    return true;
}

void daycalc_private_take_exceptions(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    if (!out->has_exceptions) {
        memset(out->excepted, 0, sizeof out->excepted);
        out->has_exceptions = true;
    }
    dc_cursor ahead;
    do {
        const int32_t year = take_clause_year(in, covered, out);
        if (year <= DC_LAST_RULE_YEAR) {
            out->excepted[year / 8] |= (uint8_t)(1U << year % 8);
        }
        ahead = *in;
        dc_take(&ahead, ",");
    } while (dc_is_digit(dc_next_byte(&ahead)) && dc_keep(in, &ahead));
}

/*
 * The move from a weekday. `way` is 1 for next, -1 for previous or 0, and `target` a weekday or 0.
 */
static int32_t move_from(int32_t weekday, int32_t way, int32_t target)
{
    if (target == 0) {
        return way > 0 ? DC_TO_NEXT : DC_TO_PREVIOUS;
    }
    const int32_t ahead = (target - weekday + 7) % 7;
    return way > 0 || (way == 0 && ahead <= 3) ? ahead : ahead - 7;
}

void daycalc_private_take_move(dc_cursor *in, dc_statement *out)
{
    const size_t at = in->at;
    const uint32_t weekdays = daycalc_private_take_weekdays(in);
    /* A number here is most likely the year of "Dec 25, 2024". */
    dc_expect(in, weekdays != 0, dc_is_digit(dc_next_byte(in)) ? DC_WHY_DATE_FORM : DC_WHY_CLAUSE);
    dc_expect(in, dc_take(in, "to"), DC_WHY_MOVE);
    const size_t target_at = in->at;
    const int32_t way = dc_take(in, "next") ? 1 : -(int32_t)dc_take(in, "previous");
    const int32_t target = dc_take_weekday(in);
    dc_expect(in, way != 0 || target != 0, DC_WHY_MOVE);
    out->has_moves = true;
    if (target == 0) {
        out->search_at[way > 0 ? DC_FORWARD : DC_BACKWARD] = at;
    }
    for (int32_t weekday = DAYCALC_MONDAY; weekday <= DAYCALC_SUNDAY; weekday++) {
        if ((weekdays >> (weekday - 1) & 1) == 0) {
            continue;
        }
        if (out->moves[weekday] != 0) {
            daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, at, DC_WHY_MOVE_TWICE);
        }
        if (target == weekday) {
            daycalc_private_refuse(in, DAYCALC_E_DAY, target_at, DC_WHY_MOVE_TO_ITSELF);
        }
        out->moves[weekday] = move_from(weekday, way, target);
    }
}
