/* The rows of a list: the cells around a date, and the columns of flags among them. */
#include "business/rules/grammar.h"

/* Where dates are not first, "#1,2026-01-01" may be a row. "# 1,2026-01-01" is a comment. */
static bool may_be_row(dc_cursor in, const dc_list *list)
{
    return dc_peek(&in, 0) == '#' && dc_peek(&in, 1) != ' ' && list->has_header &&
           daycalc_private_skip_to_dates(&in, list) &&
           daycalc_private_date_ahead(in, list->separator) != DC_NO_DATE;
}

/* Whether a cell is what a spreadsheet saves for a formula that failed, in some common languages. */
static bool is_error_value(dc_cursor cell, char separator)
{
    static const char values[] =
        "value! ref! n/a name? num! div/0! null! spill! calc! field! blocked! connect! busy! "
        "unknown! getting_data error! wert! bezug! nv zahl! valeur! nom? nombre! valor! ¡valor! "
        "¡ref! ¿nombre? ¡num! ¡div/0! n/d nome? nÚm! valore! rif! waarde! verw! n/b naam? "
        "getal! arg! adr! ÉrtÉk! hiv! deĞer! baŞv! vÄrdefel! referens! saknas! verdi! vÆrdi! "
        "arvo! hodnota! odkaz! ЗНАЧ! ССЫЛКА! Н/Д ИМЯ? ЧИСЛО! ДЕЛ/0!";
    const bool found = dc_take_byte(&cell, '#') && daycalc_private_take_word(&cell, values) != 0;
    daycalc_private_take_padding(&cell);
    const char next = dc_next_byte(&cell);
    return found &&
           (dc_is_any_separator(next) || next == separator || next == '\r' || next == '\n');
}

/* A line that starts with # and a space has been left out on purpose. */
static void note_error_value(dc_cursor line, dc_list *list)
{
    const bool is_left_out = dc_peek(&line, 0) == '#' && dc_peek(&line, 1) == ' ';
    if (list->error_after == 0 && !is_left_out && daycalc_private_skip_to_dates(&line, list) &&
        is_error_value(line, list->separator)) {
        list->error_after = line.at + 1;
    }
}

void daycalc_private_take_blank_lines(dc_cursor *in, dc_list *list)
{
    daycalc_private_take_space(in);
    for (dc_cursor ahead = *in; dc_has_more(in); *in = ahead) {
        note_error_value(ahead, list);
        dc_expect(&ahead, !may_be_row(ahead, list), DC_WHY_ROW_OR_COMMENT);
        while (dc_take(&ahead, ", ; \"\"")) {
        }
        if (!daycalc_private_take_line_end(&ahead)) {
            in->at = dc_next_byte(&ahead) == '\0' ? ahead.at : in->at; /* which shows UTF-16 */
            return;
        }
    }
}

void daycalc_private_back_over_space(dc_cursor *in)
{
    while (in->status == DAYCALC_OK && in->at > 0 &&
           (in->text[in->at - 1] == ' ' || in->text[in->at - 1] == '\t' ||
            (in->at > 1 && memcmp(in->text + in->at - 2, "\xC2\xA0", 2) == 0))) {
        in->at -= in->text[in->at - 1] == '\xA0' ? 2 : 1;
    }
}

bool daycalc_private_skip_to_dates(dc_cursor *in, const dc_list *list)
{
    dc_cells line = {.list = list, .has_comment = true};
    dc_cell cell;
    bool found = true;
    if (list->column > 0) {
        daycalc_private_back_over_space(in);
    }
    for (size_t i = 0; i < list->column && found; i++) {
        found = daycalc_private_take_cell(in, &line, &cell);
    }
    daycalc_private_take_padding(in);
    return found;
}

/* Takes the cells from one column until another, or until the end of the line. */
static void take_cells(dc_cursor *in, dc_list *list, daycalc_day day, size_t from, size_t until)
{
    dc_cells line = {.list = list, .own = dc_date_of(day)};
    bool more = true;
    for (size_t i = from; i < until && more; i++) {
        const size_t column = dc_flag_column(i);
        dc_cell cell;
        line.is_name = (list->names >> column & 1) != 0;
        more = daycalc_private_take_cell(in, &line, &cell);
        if (cell.mistake != DC_WHY_NONE) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, cell.mistake_at, cell.mistake);
        }
        if ((list->flags[column] & (DC_FLAG_FALSE | DC_FLAG_LETTER)) == 0) {
            list->false_at[column] = (uint32_t)cell.at;
        }
        list->flags[column] |= cell.flag;
    }
}

void daycalc_private_take_cells_before(dc_cursor *in, dc_list *list, daycalc_day day)
{
    daycalc_private_back_over_space(in);
    take_cells(in, list, day, 0, list->column);
}

void daycalc_private_take_cells_after(dc_cursor *in, dc_list *list, daycalc_day day)
{
    daycalc_private_back_over_space(in);
    daycalc_private_take_padding(in);
    const char next = dc_next_byte(in);
    if (dc_is_any_separator(next) || (next == list->separator && next != '\0')) {
        in->at++;
        take_cells(in, list, day, list->column + 1, SIZE_MAX);
    }
}

void daycalc_private_check_list(dc_cursor *in, const dc_list *list)
{
    if (list->error_after != 0) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, list->error_after - 1, DC_WHY_ERROR_VALUE);
    }
    for (size_t i = 0; i < DC_FLAG_COLUMNS; i++) {
        const uint32_t flags = list->flags[i];
        const bool has_true = (flags & DC_FLAG_TRUE) != 0;
        const bool has_false =
            (flags & DC_FLAG_FALSE) != 0 || (has_true && (flags & DC_FLAG_LETTER) != 0);
        /* 0, 1 and 2 are the numbers of rows. */
        if (has_false && flags < (has_true ? DC_FLAG_TWO : DC_NO_FLAG)) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, list->false_at[i], DC_WHY_FLAG);
        }
    }
}
