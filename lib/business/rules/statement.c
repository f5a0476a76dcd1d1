/* The lines of a calendar's text. */
#include "business/rules/grammar.h"
#include "calendar/week.h"

static void take_yearly_rule(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    daycalc_private_take_yearly_date(in, out);
    const bool back = dc_take(in, "-");
    if (back || dc_take(in, "+")) {
        out->shift = (back ? -1 : 1) * daycalc_private_take_number(in, 0, DC_LONGEST_SHIFT,
                                                                   DAYCALC_E_RANGE, DC_WHY_SHIFT);
    }
    /* A number here is most likely the year of "25 Dec 2024". */
    dc_expect(in, !dc_is_digit(dc_next_byte(in)), DC_WHY_DATE_FORM);
    while (dc_take(in, ",")) {
        if (dc_take(in, "except")) {
            daycalc_private_take_exceptions(in, covered, out);
        } else if (!daycalc_private_take_bound(in, covered, out)) {
            daycalc_private_take_move(in, out);
        }
    }
}

static void take_weekend(dc_cursor *in, dc_coverage covered, dc_statement *out)
{
    const size_t at = in->at;
    out->kind = DC_SAYS_WEEKEND;
    if (!dc_take(in, "none")) {
        out->weekend = daycalc_private_take_weekdays(in);
        dc_expect(in, out->weekend != 0, DC_WHY_WEEKEND_DAYS);
    }
    for (dc_cursor ahead = *in; out->weekend != 0 && dc_take(&ahead, ",");) {
        const uint32_t more = daycalc_private_take_weekdays(&ahead);
        dc_require(&ahead, more != 0);
        dc_keep(in, &ahead);
        out->weekend |= more;
    }
    if (out->weekend == DC_WHOLE_WEEK) {
        daycalc_private_refuse(in, DAYCALC_E_ARGUMENT, at, DC_WHY_WHOLE_WEEK);
    }
    for (bool more = true; more;) {
        const bool comma = dc_take(in, ",");
        more = daycalc_private_take_bound(in, covered, out);
        dc_expect(in, more || !comma, DC_WHY_WEEKEND_CLAUSE);
    }
}

static bool take_range_mark(dc_cursor *in)
{
    return dc_take(in, "to - " DC_EN_DASH);
}

static void check_direction(dc_cursor *in, int32_t first, int32_t last, size_t last_at)
{
    if (last < first) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, last_at, DC_WHY_BACKWARDS);
    }
}

static void take_years(dc_cursor *in, dc_statement *out)
{
    out->kind = DC_SAYS_YEARS;
    out->first = out->last = dc_take_year(in);
    if (take_range_mark(in)) {
        const size_t at = in->at;
        out->last = dc_take_year(in);
        check_direction(in, out->first, out->last, at);
    }
    while (dc_take(in, ", ;")) { /* the empty cells that a spreadsheet adds */
    }
}

static bool is_before_move(dc_cursor ahead)
{
    return dc_take(&ahead, ",") && daycalc_private_take_weekdays(&ahead) != 0 &&
           dc_take(&ahead, "to");
}

/* A date or a range of dates, and the rest of its line. */
static void take_listed(dc_cursor *in, dc_statement_kind kind, dc_list *list, dc_statement *out)
{
    out->kind = kind;
    out->first_day = out->last_day = daycalc_private_take_listed_date(in, list);
    /* After a tab, a hyphen may also be the next cell. */
    dc_cursor ahead = *in;
    if (take_range_mark(&ahead) &&
        (in->text[in->at - 1] != '\t' || daycalc_private_date_ahead(ahead, '\0') != DC_NO_DATE)) {
        in->at = ahead.at;
        out->last_day = daycalc_private_take_listed_date(in, list);
        check_direction(in, out->first_day, out->last_day, ahead.at);
    }
    while (kind == DC_SAYS_DAYS_OFF && list->column == 0 && is_before_move(*in) &&
           dc_take(in, ",")) {
        daycalc_private_take_move(in, out);
    }
    daycalc_private_take_cells_after(in, list, out->first_day);
}

/* The line has a date at `date`, in the column of the dates. */
static void take_row(dc_cursor *in, dc_cursor date, dc_list *list, dc_statement *out)
{
    take_listed(&date, DC_SAYS_DAYS_OFF, list, out);
    dc_expect(&date, daycalc_private_take_line_end(&date), DC_WHY_LINE_END);
    daycalc_private_take_cells_before(in, list, out->first_day);
    *in = in->status == DAYCALC_OK ? date : *in;
}

static void take_typed(dc_cursor *in, dc_context *context, dc_statement *out)
{
    /* One or two digits may also start a yearly rule, such as "25 dec". */
    if (dc_digits_next(in) > 2 || dc_next_byte(in) == '"' ||
        daycalc_private_date_ahead(*in, '\0') == DC_FULL_DATE) {
        take_listed(in, DC_SAYS_DAYS_OFF, &context->list, out);
    } else if (dc_take(in, "work")) {
        take_listed(in, DC_SAYS_WORK, &context->list, out);
    } else if (dc_take(in, "years")) {
        take_years(in, out);
    } else if (dc_take(in, "weekend")) {
        take_weekend(in, context->covered, out);
    } else {
        take_yearly_rule(in, context->covered, out);
    }
    dc_expect(in, daycalc_private_take_line_end(in), DC_WHY_LINE_END);
}

/* A line that failed as a statement may have been meant as a row. Then that is its fault. */
static void blame_row(dc_cursor *in, dc_cursor start, const dc_list *list)
{
    dc_cursor date = start;
    const bool has_column = daycalc_private_skip_to_dates(&date, list);
    const bool is_statement =
        list->column > 0 ? !has_column && in->at > start.at
                         : in->reason != DC_WHY_STATEMENT && in->reason != DC_WHY_DATE_FORM;
    dc_reason reason = list->has_header && !is_statement ? DC_WHY_ROW_WITHOUT_DATE : DC_WHY_NONE;
    if (!is_statement && daycalc_private_date_ahead(date, list->separator) == DC_SHORT_DATE) {
        reason = DC_WHY_SHORT_LISTED_YEAR;
    } else if (!list->has_header) {
        const size_t column = daycalc_private_find_dates(&date, list);
        reason = column != 0 && column != SIZE_MAX ? DC_WHY_NO_HEADER : DC_WHY_NONE;
    }
    if (reason != DC_WHY_NONE) {
        *in = start;
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, has_column ? date.at : start.at, reason);
    }
}

/* A row whose date is not in its first cell, or else a typed statement. */
static void take_line(dc_cursor *in, dc_context *context, dc_statement *out)
{
    dc_list *const list = &context->list;
    memset(out, 0, offsetof(dc_statement, excepted));
    out->at = in->at;
    out->first = INT32_MIN;
    out->last = INT32_MAX;
    dc_cursor date = *in;
    const bool is_wide = list->column > 0 && daycalc_private_skip_to_dates(&date, list);
    if (is_wide && daycalc_private_date_ahead(date, list->separator) == DC_FULL_DATE) {
        take_row(in, date, list, out);
    } else {
        const dc_cursor start = *in;
        take_typed(in, context, out);
        /* A date in the first column is not this row's date. */
        dc_require_at(in, !is_wide || out->kind != DC_SAYS_DAYS_OFF, start.at);
        if (in->status != DAYCALC_OK) {
            blame_row(in, start, list);
        }
    }
}

bool daycalc_private_next_statement(dc_cursor *in, dc_context *context, dc_statement *out)
{
    dc_list *const list = &context->list;
    dc_advance(in, in->at == 0 ? dc_byte_order_mark(in->text, in->length) : 0);
    daycalc_private_take_blank_lines(in, list);
    while (dc_has_more(in)) {
        dc_cursor line = *in;
        take_line(&line, context, out);
        /* Before the first row, a line that is no statement may start a header. */
        if (line.status != DAYCALC_OK && !list->has_rows && !list->has_header) {
            daycalc_private_take_header(in, list);
        }
        if (in->at == out->at && in->status == DAYCALC_OK) {
            *in = line;
            list->has_rows |= out->kind == DC_SAYS_DAYS_OFF;
            return in->status == DAYCALC_OK;
        }
    }
    return false;
}
