/*
 * The checks on what a list passes over: the cells beside a date, titles and comments. A wrong day
 * off is worse than a refused name. The comment on each check shows the wrong day that it prevents.
 */
#include "business/rules/list.h"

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

static bool is_one_of(const dc_cursor *at_word, const char *words)
{
    dc_cursor ahead = *at_word;
    return daycalc_private_take_word(&ahead, words) != 0;
}

/*
 * Taking the move in "2024-09-22, sun too next" for a name would leave the Monday worked. "snu to
 * mon" and "first mon of may" are like the grammar too, but "Saturday before Easter Sunday" is not.
 */
static void note_word(const dc_cursor *in, size_t length, phrase *out)
{
    dc_cursor ahead = *in;
    const int32_t name = daycalc_private_take_name(&ahead, 1, DC_NAMES);
    out->is_like_clause |=
        is_one_of(in, "next previous work workday working") ||
        (out->words == 0 && is_one_of(in, "to from until till through except")) ||
        (out->words == 1 && out->last_name > DC_MONTHS && !is_one_of(in, "before after")) ||
        (name != 0 && out->has_weekday) || (name > DC_MONTHS && out->leads_to_weekday);
    out->has_weekday |= name > DC_MONTHS;
    out->has_weekday &= !is_one_of(in, "the easter following");
    out->is_like_rule |= name != 0 || is_one_of(in, "easter orthodox weekend none years");
    out->month = dc_between(name, 1, DC_MONTHS) ? name : out->month;
    out->last_name = name;
    ahead.at = in->at + length - DC_MIN(length, 2);
    out->leads_to_weekday = is_one_of(in, "weekend") || is_one_of(&ahead, "to");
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

/* The cursor ends where the phrase does. The phrase is added to its cell. */
static phrase take_phrase(dc_cursor in, dc_contents *cell)
{
    phrase out = {0};
    cell->phrases += dc_has_more(&in);
    while (dc_has_more(&in)) {
        const size_t digits = dc_digits_next(&in);
        /* A letter beyond ASCII counts by its first byte, which is above those of Latin-1 marks. */
        const size_t letters = dc_letters_next(&in) + ((uint8_t)dc_peek(&in, 0) > 0xC2);
        if (digits > 0) {
            note_number(&in, digits, &out);
            out.holds_date |= daycalc_private_date_ahead(&in, '\0') != DC_NO_DATE;
        } else if (letters > 0) {
            note_word(&in, letters, &out);
        }
        cell->digits += digits;
        in.at += DC_MAX(digits + letters, 1);
    }
    cell->words += out.words;
    cell->numbers += out.numbers;
    cell->holds_date |= out.holds_date;
    cell->is_like_statement |= out.is_like_rule || out.is_like_clause;
    return out;
}

/*
 * In "2024-07-04,July 8", 8 July would be worked. 7/8, 8 and "easter -2" may be dates too. "Day 2"
 * is not, nor is "4th of July" on that day, nor a plain number under a header.
 */
static bool may_be_other_date(const phrase *name, dc_date own, bool has_header)
{
    const bool is_own = name->month == own.month && name->number == own.mday;
    if (has_header && name->words > MOST_WORDS_OF_DATE) {
        return name->holds_date;
    }
    if (has_header && !name->is_like_rule) {
        return name->holds_date || (name->is_like_date && name->numbers > 1 && !is_own);
    }
    const bool has_day = name->digits == 1 || name->digits == 2;
    return name->numbers > 1 || name->digits > DC_YEAR_DIGITS ||
           (has_day && (name->words == 0 || (name->is_like_rule && !is_own)));
}

static uint8_t flag_of(dc_cursor cell)
{
    const char *const no = "false no 0.0 0 否 falsch nein faux non falso não";
    const char *const yes = "true yes y t 1.0 1 是 wahr ja vrai oui verdadero verdadeiro sim sí si";
    dc_take(&cell, "\"");
    const uint32_t flag = dc_take(&cell, no)      ? DC_FLAG_FALSE
                          : dc_take(&cell, "n f") ? DC_FLAG_LETTER
                          : dc_take(&cell, yes)   ? DC_FLAG_TRUE
                          : dc_take(&cell, "2")   ? DC_FLAG_TWO
                                                  : 0U;
    dc_take(&cell, "\"");
    return (uint8_t)(dc_has_more(&cell) && dc_peek(&cell, 0) != '#' ? DC_NO_FLAG : flag);
}

dc_contents daycalc_private_examine(const dc_cell *cell, const dc_list *list, dc_date own,
                                    bool is_name)
{
    /* After a #, only the flags under a header count. */
    const bool counts = list->has_header || dc_has_more(&cell->text);
    dc_contents out = {.at = cell->whole.at, .flag = counts ? flag_of(cell->whole) : 0};
    for (dc_cursor in = cell->text; dc_has_more(&in); daycalc_private_take_padding(&in)) {
        const size_t start = in.at;
        while (dc_has_more(&in) && !dc_is_any_separator(in.text[in.at])) {
            in.at++;
        }
        const phrase name = take_phrase(dc_cursor_at(in.text, in.at++, start), &out);
        if (out.mistake == DC_WHY_NONE) {
            out.mistake = may_be_other_date(&name, own, list->has_header) ? DC_WHY_SECOND_DATE
                          : name.is_like_clause && !is_name               ? DC_WHY_CLAUSE_AS_NAME
                                                                          : DC_WHY_NONE;
            out.mistake_at = start;
        }
    }
    if (out.words > MOST_WORDS_OF_CLAUSE && list->has_header && !out.holds_date) {
        out.mistake = DC_WHY_NONE;
    }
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

/* If "dce 25" were a title, 25 December would be worked. "yeras 2026" would cover other years. */
bool daycalc_private_is_title(const dc_cursor *line, const dc_contents *cell, bool says_date)
{
    const bool may_be_statement = cell->is_like_statement || is_near(line, "years") ||
                                  is_near(line, "easter") || cell->numbers > 1 ||
                                  (cell->digits > 0 && cell->digits < DC_YEAR_DIGITS);
    return !cell->holds_date && (says_date || !may_be_statement);
}

/*
 * Whether a cell is what a spreadsheet saves for a formula that failed, in some common languages.
 */
static bool is_error_value(dc_cursor cell, char separator)
{
    const char *const values =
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

/*
 * "#REF!,Easter Monday" and "#1,2026-01-01" look like comments, so those holidays would be worked.
 * A line that starts with # and a space has been left out on purpose.
 */
static void check_comment(dc_cursor *in, dc_list *list)
{
    const bool is_comment = dc_peek(in, 0) == '#';
    dc_cursor date = *in;
    if ((is_comment && dc_peek(in, 1) == ' ') || !daycalc_private_skip_to_dates(&date, list)) {
        return;
    }
    if (list->error_after == 0 && is_error_value(date, list->separator)) {
        list->error_after = date.at + 1;
    }
    dc_expect(in,
              !is_comment || !list->has_header ||
                  daycalc_private_date_ahead(&date, list->separator) == DC_NO_DATE,
              DC_WHY_ROW_OR_COMMENT);
}

void daycalc_private_take_blank_lines(dc_cursor *in, dc_list *list)
{
    daycalc_private_take_space(in);
    for (dc_cursor ahead = *in; dc_has_more(in); *in = ahead) {
        check_comment(&ahead, list);
        while (dc_take(&ahead, ", ; \"\"")) {
        }
        if (!daycalc_private_take_line_end(&ahead)) {
            in->at = dc_next_byte(&ahead) == '\0' ? ahead.at : in->at; /* which shows UTF-16 */
            return;
        }
    }
}

/* Every row is a day off, so "2026-02-14,FALSE" would make 14 February a day off. */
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
