/* Where a cell of a list ends, and what it holds. */
#include "business/rules/grammar.h"

/* Under a header, a cell with more words than these is a description, unless it holds a date. */
enum {
    MOST_WORDS_OF_DATE = 3,  /* as in "observed on July 5" */
    MOST_WORDS_OF_CLAUSE = 9 /* as in "mon tue wed thu fri sat to next sun" */
};

/* What stands between two commas, semicolons or tabs. */
typedef struct {
    size_t words;
    size_t numbers;
    size_t digits;         /* of its last number */
    int32_t number;        /* that number, if it has at most two digits */
    int32_t month;         /* the last that it names, or else the number before the last, or 0 */
    int32_t last_name;     /* of english.h, if its last word is one */
    bool leads_to_weekday; /* its last word is "weekend", or ends in "to", as "sunto" does */
    bool has_weekday;
    bool is_like_clause;
    bool is_like_rule;
    bool is_like_date;
    bool holds_date;
} phrase;

static bool is_one_of(dc_cursor at_word, const char *words)
{
    return daycalc_private_take_word(&at_word, words) != 0;
}

/*
 * "sun too next", "snu to mon" and "first mon of may" are like parts of the grammar. "Sunday" and
 * "Saturday before Easter Sunday" are not.
 */
static void note_word(const dc_cursor *in, size_t length, phrase *out)
{
    const char *const word = in->text + in->at;
    const int32_t name = dc_english_number(word, length);
    out->is_like_clause |=
        is_one_of(*in, "next previous work workday working") ||
        (out->words == 0 && is_one_of(*in, "to from until till through except")) ||
        (out->words == 1 && out->last_name > DC_MONTHS && !is_one_of(*in, "before after")) ||
        (name != 0 && out->has_weekday) || (name > DC_MONTHS && out->leads_to_weekday);
    out->has_weekday |= name > DC_MONTHS;
    out->has_weekday &= !is_one_of(*in, "the easter following");
    out->is_like_rule |= name != 0 || is_one_of(*in, "easter orthodox weekend none years");
    out->month = dc_between(name, 1, DC_MONTHS) ? name : out->month;
    out->last_name = name;
    out->leads_to_weekday =
        is_one_of(*in, "weekend") || (length >= 2 && dc_ascii_lower(word[length - 2]) == 't' &&
                                      dc_ascii_lower(word[length - 1]) == 'o');
    out->words++;
}

/* 7/8 and 7月8日 start as dates do. A time, a decimal and a year such as 2024/25 do not. */
static void note_number(const dc_cursor *in, size_t digits, phrase *out)
{
    const char next = dc_peek(in, digits);
    out->is_like_date |=
        out->numbers + out->words == 0 &&
        (dc_is_beyond_ascii(next) || (digits <= 2 && (next == '/' || next == '-')));
    out->month = out->is_like_date && out->numbers == 1 ? out->number : out->month;
    out->numbers++;
    out->digits = digits;
    out->number = digits <= 2 ? dc_number_at(in->text, in->at, digits).value : 0;
}

/* The cursor ends where the phrase does. */
static phrase take_phrase(dc_cursor in, dc_cell *cell)
{
    phrase out = {0};
    while (dc_has_more(&in)) {
        const size_t digits = dc_digits_next(&in);
        /*
         * A letter of another script counts by its first byte, which no space or mark of Latin-1
         * has.
         */
        const size_t letters = dc_letters_next(&in) + ((uint8_t)dc_peek(&in, 0) > 0xC2);
        if (digits > 0) {
            note_number(&in, digits, &out);
            cell->longest_number = DC_MAX(digits, cell->longest_number);
            out.holds_date |= daycalc_private_date_ahead(in, '\0') != DC_NO_DATE;
        } else if (letters > 0) {
            note_word(&in, letters, &out);
            cell->says_date |= is_one_of(in, "date dates datum data fecha holidays");
            cell->says_country |= is_one_of(in, "country countrycode land");
            cell->says_name |=
                is_one_of(in, "name names holiday holidayname localname title event occasion "
                              "nom nombre nome naam bezeichnung feiertag");
            cell->says_kind |= is_one_of(in, "type kind category class status is");
        }
        in.at += digits + letters > 0 ? digits + letters : 1;
    }
    cell->words += out.words;
    cell->numbers += out.numbers;
    cell->holds_date |= out.holds_date;
    cell->is_like_statement |= out.is_like_rule || out.is_like_clause;
    return out;
}

/*
 * 7/8, 8, "July 8" and "easter -2" may be dates. "Day 2" is not, nor is "4th of July" on that day.
 * Under a header, a plain number has a column of its own, and is no date.
 */
static bool may_be_other_date(const phrase *name, const dc_cells *line)
{
    const bool is_own = name->month == line->own.month && name->number == line->own.mday;
    if (line->list->has_header && name->words > MOST_WORDS_OF_DATE) {
        return name->holds_date;
    }
    if (line->list->has_header && !name->is_like_rule) {
        return name->holds_date || (name->is_like_date && name->numbers > 1 && !is_own);
    }
    const bool has_day = name->digits == 1 || name->digits == 2;
    return name->numbers > 1 || name->digits > DC_YEAR_DIGITS ||
           (has_day && (name->words == 0 || (name->is_like_rule && !is_own)));
}

static uint8_t flag_of(dc_cursor cell)
{
    static const char *const words[] = {
        "false no 0.0 0 否 falsch nein faux non falso não", "n f",
        "true yes y t 1.0 1 是 wahr ja vrai oui verdadero verdadeiro sim sí si", "2"};
    dc_take(&cell, "\"");
    uint32_t flag = 0;
    for (size_t i = 0; i < DC_COUNT(words) && flag == 0; i++) {
        flag = (uint32_t)dc_take(&cell, words[i]) << i;
    }
    dc_take(&cell, "\"");
    return (uint8_t)(dc_has_more(&cell) && dc_peek(&cell, 0) != '#' ? DC_NO_FLAG : flag);
}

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

void daycalc_private_take_padding(dc_cursor *in)
{
    while (dc_take_byte(in, ' ') || daycalc_private_take_word(in, "\xC2\xA0") != 0) {
    }
}

static void describe(dc_cursor cell, dc_cells *line, dc_cell *out)
{
    const bool is_in_comment = line->has_comment && !line->list->has_header;
    *out = (dc_cell){.at = cell.at, .flag = is_in_comment ? 0 : flag_of(cell)};
    while (dc_has_more(&cell) && !line->has_comment) {
        dc_cursor part = cell;
        while (dc_has_more(&cell) && !dc_is_any_separator(dc_peek(&cell, 0)) &&
               dc_peek(&cell, 0) != '#') {
            cell.at++;
        }
        part.length = cell.at;
        const phrase name = take_phrase(part, out);
        out->phrases += dc_has_more(&part);
        if (out->mistake == DC_WHY_NONE) {
            out->mistake = may_be_other_date(&name, line)          ? DC_WHY_SECOND_DATE
                           : name.is_like_clause && !line->is_name ? DC_WHY_CLAUSE_AS_NAME
                                                                   : DC_WHY_NONE;
            out->mistake_at = part.at;
        }
        line->has_comment = dc_peek(&cell, 0) == '#';
        cell.at++;
        daycalc_private_take_padding(&cell);
    }
    if (out->words > MOST_WORDS_OF_CLAUSE && line->list->has_header && !out->holds_date) {
        out->mistake = DC_WHY_NONE;
    }
}

bool daycalc_private_take_cell(dc_cursor *in, dc_cells *line, dc_cell *out)
{
    const char separator = line->list->separator;
    daycalc_private_take_padding(in);
    const size_t start = in->at;
    take_quoted(in);
    char c = dc_peek(in, 0);
    while (!ends_line(c) && (separator != '\0' ? c != separator : !dc_is_any_separator(c))) {
        in->at++;
        c = dc_peek(in, 0);
    }
    describe(dc_cursor_at(in->text, in->at, start), line, out);
    in->at += !ends_line(c);
    return !ends_line(c);
}
