/* The first step in reading a list: where each cell of a line starts and ends. */
#include "business/rules/list.h"

static bool ends_line(char c)
{
    return c == '\r' || c == '\n' || c == '\0';
}

/*
 * Goes past the quotes that start a cell. They may hold further lines, but none with a year or a
 * comment, which may be a row. Quotes that do not close mean nothing.
 */
static void take_quoted(dc_cursor *in)
{
    dc_cursor ahead = *in;
    bool is_later_line = false;
    for (bool open = dc_take_byte(&ahead, '"'); open && dc_peek(&ahead, 0) != '\0'; ahead.at++) {
        const char c = dc_peek(&ahead, 0);
        /* A quote before a number opens a row's date. */
        const size_t digits = dc_count_digits(ahead.text, ahead.length, ahead.at + (c == '"'), 4);
        if (is_later_line && (c == '#' || digits == DC_YEAR_DIGITS)) {
            return;
        }
        is_later_line |= ends_line(c);
        open = c != '"' || dc_peek(&ahead, 1) == '"';
        ahead.at += c == '"' && open;
        in->at = open ? in->at : ahead.at + 1;
    }
}

bool daycalc_private_take_cell(dc_cursor *in, const dc_list *list, dc_cell *cell)
{
    const char separator = list->separator;
    daycalc_private_take_padding(in);
    const size_t start = in->at;
    take_quoted(in);
    char c = dc_peek(in, 0);
    while (!ends_line(c) && (separator != '\0' ? c != separator : !dc_is_any_separator(c))) {
        in->at++;
        c = dc_peek(in, 0);
    }
    cell->whole = cell->text = dc_cursor_at(in->text, in->at, start);
    for (cell->text.length = start; cell->text.length < in->at && !cell->has_comment;) {
        cell->has_comment = in->text[cell->text.length] == '#';
        cell->text.length += !cell->has_comment;
    }
    in->at += !ends_line(c);
    return !ends_line(c);
}

bool daycalc_private_skip_to_dates(dc_cursor *in, const dc_list *list)
{
    dc_cell cell = {0};
    bool found = true;
    if (list->column > 0) {
        daycalc_private_back_over_space(in);
    }
    for (size_t i = 0; i < list->column && found; i++) {
        found = daycalc_private_take_cell(in, list, &cell);
    }
    daycalc_private_take_padding(in);
    return found;
}
