/*
 * The last step in reading a list: a row's date or range of dates, its moves, and its other cells.
 */
#include "business/rules/grammar.h"

/* Takes the cells from one column until another, or until the end of the line. */
static void take_cells(dc_cursor *in, dc_list *list, daycalc_day day, size_t from, size_t until)
{
    dc_cell cell = {0};
    bool more = true;
    for (size_t i = from; i < until && more; i++) {
        const size_t column = dc_flag_column(i);
        more = daycalc_private_take_cell(in, list, &cell);
        const dc_contents has =
            daycalc_private_examine(&cell, list, dc_date_of(day), (list->names >> column & 1) != 0);
        if (has.mistake != DC_WHY_NONE) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, has.mistake_at, has.mistake);
        }
        if ((list->flags[column] & (DC_FLAG_FALSE | DC_FLAG_LETTER)) == 0) {
            list->false_at[column] = (uint32_t)has.at;
        }
        list->flags[column] |= has.flag;
    }
}

static bool is_before_move(dc_cursor ahead)
{
    return dc_take(&ahead, ",") && daycalc_private_take_weekdays(&ahead) != 0 &&
           dc_take(&ahead, "to");
}

void daycalc_private_take_listed(dc_cursor *in, dc_statement_kind kind, dc_list *list,
                                 dc_statement *out)
{
    out->kind = kind;
    out->first_day = out->last_day = daycalc_private_take_listed_date(in, list);
    /* After a tab, a hyphen may also be the next cell. */
    dc_cursor ahead = *in;
    if (dc_take_range_mark(&ahead) &&
        (in->text[in->at - 1] != '\t' || daycalc_private_date_ahead(&ahead, '\0') != DC_NO_DATE)) {
        in->at = ahead.at;
        out->last_day = daycalc_private_take_listed_date(in, list);
        dc_check_direction(in, out->first_day, out->last_day, ahead.at);
    }
    while (kind == DC_SAYS_DAYS_OFF && list->column == 0 && is_before_move(*in) &&
           dc_take(in, ",")) {
        daycalc_private_take_move(in, out);
    }
    daycalc_private_back_over_space(in);
    daycalc_private_take_padding(in);
    const char next = dc_next_byte(in);
    if (dc_is_any_separator(next) || (next == list->separator && next != '\0')) {
        in->at++;
        take_cells(in, list, out->first_day, list->column + 1, SIZE_MAX);
    }
}

void daycalc_private_take_row(dc_cursor *in, dc_cursor *date, dc_list *list, dc_statement *out)
{
    daycalc_private_take_listed(date, DC_SAYS_DAYS_OFF, list, out);
    dc_expect(date, daycalc_private_take_line_end(date), DC_WHY_LINE_END);
    daycalc_private_back_over_space(in);
    take_cells(in, list, out->first_day, 0, list->column);
    *in = *(in->status == DAYCALC_OK ? date : in);
}

void daycalc_private_blame_row(dc_cursor *in, const dc_cursor *start, const dc_list *list)
{
    dc_cursor date = *start;
    const bool has_column = daycalc_private_skip_to_dates(&date, list);
    const bool is_statement =
        list->column > 0 ? !has_column && in->at > start->at
                         : in->reason != DC_WHY_STATEMENT && in->reason != DC_WHY_DATE_FORM;
    dc_reason reason = list->has_header && !is_statement ? DC_WHY_ROW_WITHOUT_DATE : DC_WHY_NONE;
    if (!is_statement && daycalc_private_date_ahead(&date, list->separator) == DC_SHORT_DATE) {
        reason = DC_WHY_SHORT_LISTED_YEAR;
    } else if (!list->has_header) {
        const size_t column = daycalc_private_find_dates(&date, list);
        reason = column != 0 && column != SIZE_MAX ? DC_WHY_NO_HEADER : DC_WHY_NONE;
    }
    if (reason != DC_WHY_NONE) {
        *in = *start;
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, has_column ? date.at : start->at, reason);
    }
}
