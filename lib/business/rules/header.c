/* The top of a list: `sep=;`, titles of one cell, and the header that names the columns. */
#include "business/rules/grammar.h"

enum {
    MOST_TITLES = 8
};

/* What a line holds. The sets have a bit for each column. */
typedef struct {
    size_t cells; /* that are not empty */
    size_t phrases;
    size_t end;
    dc_cell first; /* of those cells */
    uint64_t odd;  /* the cells that may be a statement or a date, and not a column's name */
    uint64_t countries;
    uint64_t names;
    size_t said_column; /* of the first cell that says "date" */
    bool says_date;
} summary;

/* The first separator of a line that is outside quotes, or NUL. */
static char separator_of(dc_cursor in, const dc_list *list)
{
    dc_cells line = {.list = list, .has_comment = true};
    dc_cell cell;
    return (char)(daycalc_private_take_cell(&in, &line, &cell) ? in.text[in.at - 1] : '\0');
}

/* Takes a line, and the blank lines after it. */
static summary take_line(dc_cursor *in, dc_list *list)
{
    dc_cells line = {.list = list};
    summary out = {0};
    bool more = true;
    for (size_t i = 0; more; i++) {
        const uint64_t bit = UINT64_C(1) << dc_flag_column(i);
        dc_cell cell;
        more = daycalc_private_take_cell(in, &line, &cell);
        const bool is_odd = cell.longest_number > 0 || cell.is_like_statement;
        out.odd |= cell.holds_date || (is_odd && !cell.says_date) ? bit : 0;
        out.countries |= cell.says_country ? bit : 0;
        out.names |= cell.says_name && !cell.says_kind && i < DC_FLAG_COLUMNS - 1 ? bit : 0;
        out.said_column = cell.says_date && !out.says_date ? i : out.said_column;
        out.says_date |= cell.says_date;
        out.first = out.cells == 0 ? cell : out.first;
        out.cells += cell.phrases > 0 && cell.flag != 0;
        out.phrases += cell.phrases;
    }
    out.end = in->at;
    daycalc_private_take_blank_lines(in, list);
    return out;
}

/* A bit for each letter of a word, and above those a bit for each place that it fills. */
static uint64_t letters_of(const char *word, size_t length)
{
    uint64_t letters = 0;
    for (size_t i = 0; i < DC_MIN(length, 32); i++) {
        letters |= UINT64_C(1) << (word[i] & 31) | UINT64_C(1) << (32 + i);
    }
    return letters;
}

/* Whether the next word is about one letter away from a keyword, as "yeras" and "eastr" are. */
static bool is_near(const dc_cursor *in, const char *keyword)
{
    uint64_t differences =
        letters_of(in->text + in->at, dc_letters_next(in)) ^ letters_of(keyword, strlen(keyword));
    differences &= differences - 1;
    return (differences & (differences - 1)) == 0;
}

/* "Feiertage 2026" is a title. "yeras 2026", "yrs 2026 to 2027" and "dce 25" are mistakes. */
static bool is_title(const dc_cursor *start, const summary *line)
{
    const dc_cell *const cell = &line->first;
    const bool may_be_statement = cell->is_like_statement || is_near(start, "years") ||
                                  is_near(start, "easter") || cell->numbers > 1 ||
                                  (cell->longest_number > 0 && cell->longest_number < 4);
    return line->cells == 1 && !cell->holds_date && (cell->says_date || !may_be_statement);
}

/* "Date" is a header, and so is "Tag;Name". One unknown word, such as "eastre", is a mistake. */
static bool is_header(const summary *line, size_t column)
{
    const uint64_t vital = 1U | UINT64_C(1) << dc_flag_column(column);
    return line->says_date ? (line->odd & vital) == 0 : line->odd == 0 && line->phrases > 1;
}

size_t daycalc_private_find_dates(dc_cursor *in, const dc_list *list)
{
    dc_cells line = {.list = list, .has_comment = true};
    dc_cell cell;
    for (size_t column = 0;; column++) {
        daycalc_private_take_padding(in);
        if (daycalc_private_date_ahead(*in, list->separator) != DC_NO_DATE) {
            return column;
        }
        if (column == 0) {
            daycalc_private_back_over_space(in);
        }
        if (!daycalc_private_take_cell(in, &line, &cell)) {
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
    dc_require(&ahead, daycalc_private_take_word(&ahead, "sep=") != 0);
    const char separator = dc_next_byte(&ahead);
    dc_require(&ahead, dc_is_any_separator(separator) || separator == '|');
    dc_advance(&ahead, 1);
    dc_require(&ahead, !quoted || dc_take_byte(&ahead, '"'));
    dc_require(&ahead, daycalc_private_take_line_end(&ahead));
    return (char)(dc_keep(in, &ahead) ? separator : '\0');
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
        trial.separator = list->separator;
        if (trial.separator == '\0') {
            trial.separator = separator_of(start, list);
        }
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
        if (is_last || next.cells == 0 || !is_title(&start, &line)) {
            refuse_first_row(in, ahead, &line, &trial);
            return;
        }
    }
}
