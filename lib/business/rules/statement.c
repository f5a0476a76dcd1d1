/* The grammar of a calendar's text. */
#include "business/rules/tokens.h"

enum {
    ALL_WEEKDAYS = 127
};

/* One weekday or more, as bits from Monday. */
static uint32_t take_weekdays(dc_cursor *in)
{
    uint32_t weekdays = 0;
    for (int32_t weekday = dc_take_name(in, false); weekday != 0;
         weekday = dc_take_name(in, false)) {
        weekdays |= 1U << (weekday - 1);
    }
    dc_require(in, weekdays != 0);
    return weekdays;
}

/* A clause's year. Two digits stand for the year that ends in them, in the coverage or nearest to it. */
static int32_t take_clause_year(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    if (dc_digits_next(in) > 2 || dc_between(covered.first, 1, 999)) {
        return dc_take_year(in);
    }
    const size_t at = in->at;
    const int32_t digits = dc_take_number(in, 0, 99, DAYCALC_E_RANGE);
    if (covered.first == 0) {
        out->needs_coverage = true;
        return digits;
    }
    const int32_t year = (int32_t)dc_expand_year(digits, covered.first);
    const int32_t after = year - covered.last;
    const int32_t before = covered.first - (year - 100);
    if (year + 100 <= covered.last || after == before) {
        dc_fail(in, DAYCALC_E_AMBIGUOUS, at);
    }
    return after < before ? year : year - 100;
}

/* `from` or `until`, each once. Returns false if neither is there. */
static bool take_bound(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    const size_t at = in->at;
    const bool from = out->first == INT32_MIN && dc_take_keyword(in, "from");
    if (!from && !(out->last == INT32_MAX && dc_take_keyword(in, "until"))) {
        return false;
    }
    *(from ? &out->first : &out->last) = take_clause_year(in, covered, out);
    if (out->first > out->last && !out->needs_coverage) {
        dc_fail(in, DAYCALC_E_RANGE, at);
    }
    return true;
}

static void take_exceptions(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    if (!out->has_exceptions) {
        memset(out->excepted, 0, sizeof out->excepted);
        out->has_exceptions = true;
    }
    do {
        const int32_t year = take_clause_year(in, covered, out);
        if (year <= DC_LAST_RULE_YEAR) {
            out->excepted[year / 8] |= (uint8_t)(1U << year % 8);
        }
    } while (dc_is_digit(dc_next_byte(in)));
}

static void take_move(dc_cursor *in, dc_statement *out)
{
    const size_t at = in->at;
    const uint32_t weekdays = take_weekdays(in);
    dc_require(in, dc_take_keyword(in, "to"));
    const size_t target_at = in->at;
    const int32_t target = dc_take_keyword(in, "next") ? DC_TO_NEXT : dc_take_name(in, false);
    dc_require(in, target != 0);
    out->next_at = target == DC_TO_NEXT ? at : out->next_at;
    for (int32_t weekday = DAYCALC_MONDAY; weekday <= DAYCALC_SUNDAY; weekday++) {
        if ((weekdays >> (weekday - 1) & 1) == 0) {
            continue;
        }
        if (out->moves[weekday] != 0) {
            dc_fail(in, DAYCALC_E_AMBIGUOUS, at);
        }
        if (target == weekday) {
            dc_fail(in, DAYCALC_E_DAY, target_at);
        }
        out->moves[weekday] = (uint8_t)target;
    }
}

/*
 * A day of a month that has at most `longest`. A hyphen and a later day make it a range, as in 24-26
 * and 24 - 26. Any other hyphen is left as a shift: 24 -26 and 24-2.
 */
static void take_days(dc_cursor *in, int32_t longest, bool may_be_range, dc_statement *out)
{
    out->mday = out->last_mday = daycalc_private_take_within(in, 1, longest, DAYCALC_E_DAY);
    const size_t end = in->at;
    dc_spaced(in, 0);
    const bool signed_number = in->at > end && dc_is_digit(dc_peek(in, 1));
    dc_cursor range = *in;
    dc_require(&range, may_be_range && !signed_number && dc_take_mark(&range, '-'));
    const int32_t last = dc_take_number(&range, out->mday + 1, longest, DAYCALC_E_DAY);
    out->last_mday = dc_keep(in, &range) ? last : out->mday;
}

static void take_month_and_day(dc_cursor *in, dc_statement *out)
{
    out->month = dc_take_name(in, true);
    dc_require(in, out->month != 0);
    take_days(in, dc_month_length(out->month, true), out->kind == DC_SAYS_DATE, out);
}

/* Gives 1 to 4, -1 for the last, or 0. */
static int32_t take_ordinal(dc_cursor *in)
{
    const int32_t number = dc_spaced(in, dc_take_word(in, "first second third fourth last"));
    return number == 5 ? -1 : number;
}

/* Gives its constant, or 0. */
static int32_t take_calendar(dc_cursor *in)
{
    static const char names[] = "hebrew islamic-civil islamic-tbla islamic-umalqura persian coptic "
                                "ethiopic indian chinese dangi";
    const int32_t number = dc_spaced(in, dc_take_word(in, names));
    return number != 0 ? DAYCALC_CALENDAR_HEBREW + number - 1 : 0;
}

/* The most days that a month can have, or 0 if no year has it. */
static int32_t longest_month(int32_t calendar, int32_t month)
{
    if (calendar == DAYCALC_CALENDAR_CHINESE || calendar == DAYCALC_CALENDAR_DANGI) {
        return dc_between(month > DAYCALC_LEAP_MONTH ? month - DAYCALC_LEAP_MONTH : month, 1, 12)
                   ? 30
                   : 0;
    }
    /* In each of the others, every month is at its longest in one of these years. */
    int32_t longest = 0;
    for (int32_t year = 1400; year < 1408; year++) {
        const int32_t length = daycalc_calendar_days_in_month(calendar, year, month);
        longest = length > longest ? length : longest;
    }
    return longest;
}

static void take_world_date(dc_cursor *in, dc_statement *out)
{
    const size_t at = in->at;
    out->kind = DC_SAYS_WORLD_DATE;
    out->month = dc_take_number(in, 1, DAYCALC_LEAP_MONTH + 12, DAYCALC_E_MONTH);
    const int32_t longest = longest_month(out->which, out->month);
    if (longest == 0) {
        dc_fail(in, DAYCALC_E_MONTH, at);
    }
    take_days(in, longest, true, out);
}

static void take_yearly_date(dc_cursor *in, dc_statement *out)
{
    out->which = take_calendar(in);
    if (out->which != 0) {
        take_world_date(in, out);
        return;
    }
    const bool orthodox = dc_take_keyword(in, "orthodox");
    if (dc_take_keyword(in, "easter")) {
        out->kind = DC_SAYS_EASTER;
        out->which = orthodox ? DAYCALC_EASTER_ORTHODOX : DAYCALC_EASTER_WESTERN;
        return;
    }
    dc_require(in, !orthodox);
    out->which = take_ordinal(in);
    out->weekday = dc_take_name(in, false);
    if (out->which != 0) {
        out->kind = DC_SAYS_NTH_WEEKDAY;
        dc_require(in, out->weekday != 0 && dc_take_keyword(in, "of"));
        out->month = dc_take_name(in, true);
        dc_require(in, out->month != 0);
        return;
    }
    out->kind = DC_SAYS_DATE;
    if (out->weekday != 0) {
        out->kind = dc_take_keyword(in, "before") ? DC_SAYS_BEFORE : DC_SAYS_AFTER;
        dc_require(in, out->kind == DC_SAYS_BEFORE || dc_take_keyword(in, "after"));
    }
    take_month_and_day(in, out);
}

static void take_yearly_rule(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    take_yearly_date(in, out);
    const bool back = dc_take_mark(in, '-');
    if (back || dc_take_mark(in, '+')) {
        out->shift = (back ? -1 : 1) * dc_take_number(in, 0, DC_LONGEST_SHIFT, DAYCALC_E_RANGE);
    }
    while (dc_take_mark(in, ',')) {
        if (dc_take_keyword(in, "except")) {
            take_exceptions(in, covered, out);
        } else if (!take_bound(in, covered, out)) {
            take_move(in, out);
        }
    }
}

static void take_weekend(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    const size_t at = in->at;
    out->kind = DC_SAYS_WEEKEND;
    out->weekend = dc_take_keyword(in, "none") ? 0 : take_weekdays(in);
    if (out->weekend == ALL_WEEKDAYS) {
        dc_fail(in, DAYCALC_E_ARGUMENT, at);
    }
    for (bool more = true; more;) {
        const bool comma = dc_take_mark(in, ',');
        more = take_bound(in, covered, out);
        dc_require(in, more || !comma);
    }
}

/* "A to B", as years or as days. One day alone will do. */
static void take_span(dc_cursor *in, dc_statement_kind kind, dc_statement *out)
{
    const bool years = kind == DC_SAYS_YEARS;
    out->kind = kind;
    out->first = out->last = years ? dc_take_year(in) : dc_take_date(in);
    if (!dc_take_keyword(in, "to")) {
        dc_require(in, !years);
        return;
    }
    const size_t at = in->at;
    out->last = years ? dc_take_year(in) : dc_take_date(in);
    if (out->last < out->first) {
        dc_fail(in, DAYCALC_E_RANGE, at);
    }
}

/* A spreadsheet writes a separator for each empty column. */
static void take_empty_cells(dc_cursor *in)
{
    while (dc_take_mark(in, ',') || dc_take_mark(in, ';')) {
    }
}

/* Takes a comment, if there is one, and a line end. Returns false if something else is there. */
static bool take_line_end(dc_cursor *in)
{
    const bool comment = dc_next_byte(in) == '#';
    for (char c = dc_next_byte(in); c != '\n' && c != '\r'; c = dc_next_byte(in)) {
        /* A NUL shows UTF-16, even in a comment. */
        if (!comment || c == '\0') {
            return false;
        }
        in->at++;
    }
    dc_advance(in, dc_has_more(in));
    return dc_spaced(in, true) != 0;
}

bool daycalc_private_next_statement(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    dc_advance(in,
               in->at == 0 && in->length >= 3 && memcmp(in->text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    dc_spaced(in, 0);
    for (bool blank = true; blank;) {
        if (in->status != DAYCALC_OK || in->at == in->length) {
            return false;
        }
        const size_t start = in->at;
        take_empty_cells(in);
        const bool cells = in->at != start;
        blank = take_line_end(in);
        dc_require(in, blank || !cells);
    }
    memset(out, 0, offsetof(dc_statement, excepted));
    out->at = in->at;
    out->first = INT32_MIN;
    out->last = INT32_MAX;
    if (dc_is_digit(dc_next_byte(in)) || dc_next_byte(in) == '"') {
        take_span(in, DC_SAYS_DAYS_OFF, out);
        take_empty_cells(in);
    } else if (dc_take_keyword(in, "work")) {
        take_span(in, DC_SAYS_WORK, out);
    } else if (dc_take_keyword(in, "years")) {
        take_span(in, DC_SAYS_YEARS, out);
    } else if (dc_take_keyword(in, "weekend")) {
        take_weekend(in, covered, out);
    } else {
        take_yearly_rule(in, covered, out);
    }
    dc_require(in, take_line_end(in));
    return in->status == DAYCALC_OK;
}
