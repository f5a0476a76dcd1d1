/*
 * The second step in reading a list: `sep=;`, the titles, the header, and the column of the dates.
 */
#include "business/rules/list.h"

enum {
    MOST_TITLES = 8
};

/* What a line holds. The sets have a bit for each column. */
typedef struct {
    size_t cells; /* that are not empty */
    size_t phrases;
    size_t end;
    dc_contents first; /* of those cells */
    uint64_t odd;      /* the cells that may be a statement or a date, and not a column's name */
    uint64_t countries;
    uint64_t names;
    size_t said_column; /* of the first cell that says "date" */
    bool says_date;
} summary;

/* The first separator of a line that is outside quotes, or NUL. */
static char separator_of(dc_cursor in, const dc_list *list)
{
    dc_cell cell = {0};
    return (char)(daycalc_private_take_cell(&in, list, &cell) ? in.text[in.at - 1] : '\0');
}

static bool says(const dc_cell *cell, const char *words)
{
    for (dc_cursor in = cell->text; dc_has_more(&in); in.at++) {
        if (daycalc_private_take_word(&in, words) != 0) {
            return true;
        }
        in.at += dc_letters_next(&in);
    }
    return false;
}

/* Takes a line, and the blank lines after it. */
static summary take_line(dc_cursor *in, dc_list *list)
{
    dc_cell cell = {0};
    summary out = {0};
    bool more = true;
    for (size_t i = 0; more; i++) {
        more = daycalc_private_take_cell(in, list, &cell);
        const uint64_t bit = UINT64_C(1) << dc_flag_column(i);
        const dc_contents has = daycalc_private_examine(&cell, list, (dc_date){0}, false);
        const bool says_date = says(&cell, "date dates datum data fecha holidays");
        const bool says_name =
            says(&cell, "name names holiday holidayname localname title event occasion "
                        "nom nombre nome naam bezeichnung feiertag") &&
            !says(&cell, "type kind category class status is");
        const bool is_odd = has.numbers > 0 || has.is_like_statement;
        out.odd |= has.holds_date || (is_odd && !says_date) ? bit : 0;
        out.countries |= says(&cell, "country countrycode land") ? bit : 0;
        out.names |= says_name && i < DC_FLAG_COLUMNS - 1 ? bit : 0;
        out.said_column = says_date && !out.says_date ? i : out.said_column;
        out.says_date |= says_date;
        out.first = out.cells == 0 ? has : out.first;
        out.cells += has.phrases > 0 && has.flag != 0;
        out.phrases += has.phrases;
    }
    out.end = in->at;
    daycalc_private_take_blank_lines(in, list);
    return out;
}

/* "Date" is a header, and so is "Tag;Name". One unknown word, such as "eastre", is a mistake. */
static bool is_header(const summary *line, size_t column)
{
    const uint64_t vital = 1U | UINT64_C(1) << dc_flag_column(column);
    return line->says_date ? (line->odd & vital) == 0 : line->odd == 0 && line->phrases > 1;
}

size_t daycalc_private_find_dates(dc_cursor *in, const dc_list *list)
{
    dc_cell cell = {0};
    for (size_t column = 0;; column++) {
        daycalc_private_take_padding(in);
        if (daycalc_private_date_ahead(in, list->separator) != DC_NO_DATE) {
            return column;
        }
        if (column == 0) {
            daycalc_private_back_over_space(in);
        }
        if (!daycalc_private_take_cell(in, list, &cell)) {
            return SIZE_MAX;
        }
    }
}

/* Refuses the row below a header, which has no date, unless the line is no header. */
static void refuse_first_row(dc_cursor *in, dc_cursor row, const summary *header, dc_list *list)
{
    const bool is_row = dc_has_more(&row) && (header->cells < 2 || separator_of(row, list) != '\0');
    list->column = header->said_column;
    if (!is_header(header, list->column) || !(is_row || header->says_date)) {
        return;
    }
    daycalc_private_skip_to_dates(&row, list);
    daycalc_private_refuse(in, DAYCALC_E_SYNTAX, is_row ? row.at : header->first.at,
                           is_row ? DC_WHY_ROW_WITHOUT_DATE : DC_WHY_HEADER_ALONE);
}

/* Takes the line with which Excel is told the separator, and gives that separator or NUL. */
static char take_sep_line(dc_cursor *in)
{
    dc_cursor ahead = *in;
    const bool quoted = dc_take_byte(&ahead, '"');
    const int32_t number = daycalc_private_take_word(&ahead, "sep=, sep=; sep=\t sep=|");
    const bool found = number != 0 && (!quoted || dc_take_byte(&ahead, '"')) &&
                       daycalc_private_take_line_end(&ahead);
    return (char)(found && dc_keep(in, &ahead) ? ",;\t|"[number - 1] : '\0');
}

void daycalc_private_take_header(dc_cursor *in, dc_list *list)
{
    if (list->separator == '\0') {
        list->separator = take_sep_line(in);
        daycalc_private_take_blank_lines(in, list);
    }
    dc_cursor ahead = *in;
    dc_list trial = *list;
    for (size_t titles = 0; titles <= MOST_TITLES; titles++) {
        const dc_cursor start = ahead;
        trial.separator =
            (char)(list->separator != '\0' ? list->separator : separator_of(start, list));
        const summary line = take_line(&ahead, &trial);
        dc_cursor row = ahead;
        trial.column = daycalc_private_find_dates(&row, &trial);
        if (trial.column != SIZE_MAX && is_header(&line, trial.column)) {
            for (size_t i = 0; i < DC_FLAG_COLUMNS; i++) {
                trial.flags[i] = (line.countries >> i & 1) != 0 ? DC_NO_FLAG : 0; /* NO is Norway */
            }
            trial.has_header = true;
            trial.names = line.names;
            trial.error_after = 0; /* Above the header, no date is missing. */
            *list = trial;
            in->at = line.end;
            daycalc_private_take_blank_lines(in, list);
            return;
        }
        if (trial.column != SIZE_MAX) {
            return;
        }
        /* Below the one word "Date", a line is a row unless it says "date" too. */
        row = ahead;
        const summary next = take_line(&row, list);
        const bool is_last = line.says_date && line.first.words == 1 && !next.says_date;
        if (is_last || next.cells == 0 || line.cells != 1 ||
            !daycalc_private_is_title(&start, &line.first, line.says_date)) {
            refuse_first_row(in, ahead, &line, &trial);
            return;
        }
    }
}
