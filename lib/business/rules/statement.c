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

/* One year or date, or a range of them. */
static void take_span(dc_cursor *in, int32_t (*take_end)(dc_cursor *), int32_t *first,
                      int32_t *last)
{
    *first = *last = take_end(in);
    if (dc_take(in, "to - " DC_EN_DASH)) {
        const size_t at = in->at;
        *last = take_end(in);
        if (*last < *first) {
            daycalc_private_refuse(in, DAYCALC_E_RANGE, at, DC_WHY_BACKWARDS);
        }
    }
}

static bool is_before_move(dc_cursor ahead)
{
    return dc_take(&ahead, ",") && daycalc_private_take_weekdays(&ahead) != 0 &&
           dc_take(&ahead, "to");
}

static void take_listed(dc_cursor *in, dc_statement_kind kind, dc_statement *out)
{
    out->kind = kind;
    take_span(in, daycalc_private_take_listed_date, &out->first_day, &out->last_day);
    while (kind == DC_SAYS_DAYS_OFF && is_before_move(*in) && dc_take(in, ",")) {
        daycalc_private_take_move(in, out);
    }
    daycalc_private_take_names(in, out->first_day);
}

/* One or two digits start a yearly rule, such as "25 dec". */
static bool is_before_listed_date(const dc_cursor *in)
{
    return dc_digits_next(in) > 2 || dc_next_byte(in) == '"';
}

/* A spreadsheet writes an empty row as its separators. */
static void take_blank_lines(dc_cursor *in)
{
    for (bool blank = true; blank && dc_has_more(in);) {
        const size_t start = in->at;
        while (dc_take(in, ", ;")) {
        }
        const bool has_cells = in->at != start;
        blank = daycalc_private_take_line_end(in);
        dc_expect(in, blank || !has_cells, DC_WHY_EMPTY_CELL);
    }
}

/* Takes a line of titles, if a date is listed right below it. */
static void take_header(dc_cursor *in)
{
    dc_cursor ahead = *in;
    if (daycalc_private_take_titles(&ahead) && daycalc_private_take_line_end(&ahead)) {
        take_blank_lines(&ahead);
        dc_require(&ahead, is_before_listed_date(&ahead));
        dc_keep(in, &ahead);
    }
}

bool daycalc_private_next_statement(dc_cursor *in, dc_context *context, dc_statement *out)
{
    dc_advance(in, in->at == 0 ? dc_byte_order_mark(in->text, in->length) : 0);
    daycalc_private_take_space(in);
    take_blank_lines(in);
    if (!dc_has_more(in) || in->status != DAYCALC_OK) {
        return false;
    }
    if (!context->has_listed) {
        take_header(in);
    }
    memset(out, 0, offsetof(dc_statement, excepted));
    out->at = in->at;
    out->first = INT32_MIN;
    out->last = INT32_MAX;
    if (is_before_listed_date(in)) {
        context->has_listed = true;
        take_listed(in, DC_SAYS_DAYS_OFF, out);
    } else if (dc_take(in, "work")) {
        take_listed(in, DC_SAYS_WORK, out);
    } else if (dc_take(in, "years")) {
        out->kind = DC_SAYS_YEARS;
        take_span(in, dc_take_year, &out->first, &out->last);
    } else if (dc_take(in, "weekend")) {
        take_weekend(in, context->covered, out);
    } else {
        take_yearly_rule(in, context->covered, out);
    }
    dc_expect(in, daycalc_private_take_line_end(in), DC_WHY_LINE_END);
    return in->status == DAYCALC_OK;
}
