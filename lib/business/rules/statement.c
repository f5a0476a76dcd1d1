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
        dc_expect(&ahead, more != 0, DC_WHY_WEEKEND_DAYS);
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

static void take_years(dc_cursor *in, dc_statement *out)
{
    out->kind = DC_SAYS_YEARS;
    out->first = out->last = dc_take_year(in);
    if (dc_take_range_mark(in)) {
        const size_t at = in->at;
        out->last = dc_take_year(in);
        dc_check_direction(in, out->first, out->last, at);
    }
    while (dc_take(in, ", ;")) { /* the empty cells that a spreadsheet adds */
    }
}

static void take_typed(dc_cursor *in, dc_context *context, dc_statement *out)
{
    /* One or two digits may also start a yearly rule, such as "25 dec". */
    if (dc_digits_next(in) > 2 || dc_next_byte(in) == '"' ||
        daycalc_private_date_ahead(in, '\0') == DC_FULL_DATE) {
        daycalc_private_take_listed(in, DC_SAYS_DAYS_OFF, &context->list, out);
    } else if (dc_take(in, "work")) {
        daycalc_private_take_listed(in, DC_SAYS_WORK, &context->list, out);
    } else if (dc_take(in, "years")) {
        take_years(in, out);
    } else if (dc_take(in, "weekend")) {
        take_weekend(in, context->covered, out);
    } else {
        take_yearly_rule(in, context->covered, out);
    }
    dc_expect(in, daycalc_private_take_line_end(in), DC_WHY_LINE_END);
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
    if (is_wide && daycalc_private_date_ahead(&date, list->separator) == DC_FULL_DATE) {
        daycalc_private_take_row(in, &date, list, out);
    } else {
        const dc_cursor start = *in;
        take_typed(in, context, out);
        /* A date in the first column is not this row's date. */
        dc_require_at(in, !is_wide || out->kind != DC_SAYS_DAYS_OFF, start.at);
        if (in->status != DAYCALC_OK) {
            daycalc_private_blame_row(in, &start, list);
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
