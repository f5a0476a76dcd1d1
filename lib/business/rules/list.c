/*
 * A list of dates as a spreadsheet saves it. The other cells are passed over, but only if they
 * cannot be a mistake: a day off that is silently lost is worse than a name that is refused.
 */
#include "business/rules/grammar.h"
#include "text/iso/read.h"

/*
 * YYYY-M-D, where the month and the day may lack their zero. Gives a fault of syntax for other
 * forms.
 */
static dc_reading read_plain_date(dc_cursor in, size_t end)
{
    dc_token parts[3];
    for (size_t i = 0; i < DC_COUNT(parts); i++) {
        const size_t digits = i == 0 || dc_take_byte(&in, '-') ? dc_digits_next(&in) : 0;
        if (i == 0 ? digits != DC_YEAR_DIGITS : digits < 1 || digits > 2) {
            return dc_fault(DAYCALC_E_SYNTAX, in.at);
        }
        parts[i] = dc_number_at(in.text, in.at, digits);
        in.at += digits;
    }
    return in.at == end ? dc_read_ymd(parts[0].value, parts[0].at, parts[1], parts[2])
                        : dc_fault(DAYCALC_E_SYNTAX, in.at);
}

/* That form, or any other of ISO 8601. */
static daycalc_day take_date(dc_cursor *in)
{
    size_t end = in->at;
    while (end < in->length &&
           (dc_is_digit(in->text[end]) || in->text[end] == '-' || in->text[end] == 'W')) {
        end++;
    }
    /* Seven digits could be a date that lost its zero. */
    dc_require(in, dc_is_digit(dc_next_byte(in)) && end - in->at > 7);
    const dc_reading plain = read_plain_date(*in, end);
    if (plain.status == DAYCALC_E_SYNTAX) {
        return dc_take_iso(in, end - in->at);
    }
    if (plain.status != DAYCALC_OK) {
        dc_fail(in, plain.status, plain.error_at);
    }
    dc_advance(in, end - in->at);
    return plain.day;
}

/* Any other time than 00:00 may be half a day off, or midnight in another zone. */
static void take_midnight(dc_cursor *in)
{
    daycalc_private_take_space(in);
    dc_cursor time = *in;
    dc_take(&time, "t");
    const size_t digits = dc_digits_next(&time);
    if (digits > 0 && dc_peek(&time, digits) == ':') {
        while (dc_take_byte(&time, '0') || dc_take_byte(&time, ':') || dc_take_byte(&time, '.')) {
        }
        dc_expect(in, !dc_is_digit(dc_next_byte(&time)), DC_WHY_TIME);
        dc_advance(in, time.at - in->at);
    }
    daycalc_private_take_space(in);
}

daycalc_day daycalc_private_take_listed_date(dc_cursor *in)
{
    const bool quoted = dc_take(in, "\"");
    const size_t at = in->at;
    const daycalc_day day = take_date(in);
    dc_because(in, in->status == DAYCALC_E_SYNTAX ? DC_WHY_DATE_FORM : DC_WHY_NO_SUCH_DATE);
    if (!dc_between(day, dc_day_of(DC_FIRST_RULE_YEAR, 1, 1),
                    dc_day_of(DC_LAST_RULE_YEAR, 12, 31))) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, at, DC_WHY_YEAR);
    }
    take_midnight(in);
    dc_expect(in, !quoted || dc_take(in, "\""), DC_WHY_QUOTE);
    return in->status == DAYCALC_OK ? day : 0;
}

/* What a cell holds. */
typedef struct {
    size_t words;
    size_t numbers;
    size_t digits;         /* of its last number */
    int32_t number;        /* that number, if it has at most two digits */
    int32_t month;         /* the last that it names, or 0 */
    int32_t last_name;     /* of english.h, if its last word is one */
    bool leads_to_weekday; /* its last word is "weekend", or ends in "to", as "sunto" does */
    bool has_weekday;
    bool is_like_clause;
    bool is_like_rule;
    bool says_date;
} cell;

static bool is_one_of(dc_cursor at_word, const char *words)
{
    return daycalc_private_take_word(&at_word, words) != 0;
}

/*
 * "sun too next", "snu to mon" and "first mon of may" are like parts of the grammar. "Sunday" and
 * "Monday after Easter" are not.
 */
static void note_word(const dc_cursor *in, size_t length, cell *out)
{
    const char *const word = in->text + in->at;
    const int32_t name = dc_english_number(word, length);
    out->is_like_clause |=
        is_one_of(*in, "next previous work workday working") ||
        (out->words == 0 && is_one_of(*in, "to from until till through except")) ||
        (out->words == 1 && out->last_name > DC_MONTHS && !is_one_of(*in, "before after")) ||
        (name != 0 && out->has_weekday) || (name > DC_MONTHS && out->leads_to_weekday);
    out->has_weekday |= name > DC_MONTHS;
    out->is_like_rule |= name != 0 || is_one_of(*in, "easter orthodox weekend none years");
    out->says_date |= is_one_of(*in, "date dates datum holidays");
    out->month = dc_between(name, 1, DC_MONTHS) ? name : out->month;
    out->last_name = name;
    out->leads_to_weekday =
        is_one_of(*in, "weekend") || (length >= 2 && dc_ascii_lower(word[length - 2]) == 't' &&
                                      dc_ascii_lower(word[length - 1]) == 'o');
    out->words++;
}

static bool ends_cell(char c)
{
    return c == ',' || c == ';' || c == '\t' || c == '#' || c == '\r' || c == '\n' || c == '\0';
}

/* Quotes mean nothing here, so a name with a comma in it is two cells. */
static cell take_cell(dc_cursor *in)
{
    cell out = {0};
    while (!ends_cell(dc_next_byte(in))) {
        const size_t digits = dc_digits_next(in);
        /*
         * A letter of another script counts by its first byte, which no space or mark of Latin-1
         * has.
         */
        const size_t letters = dc_letters_next(in) + ((uint8_t)dc_next_byte(in) > 0xC2);
        if (digits > 0) {
            out.numbers++;
            out.digits = digits;
            out.number = digits <= 2 ? dc_number_at(in->text, in->at, digits).value : 0;
        } else if (letters > 0) {
            note_word(in, letters, &out);
        }
        in->at += digits + letters > 0 ? digits + letters : 1;
    }
    return out;
}

/* Takes commas, semicolons and tabs. Returns whether there were any, and a cell follows them. */
static bool take_separators(dc_cursor *in)
{
    daycalc_private_take_space(in);
    bool found = false;
    for (size_t at = in->at; at > 0 && (in->text[at - 1] == ' ' || in->text[at - 1] == '\t');
         at--) {
        found |= in->text[at - 1] == '\t';
    }
    while (dc_take(in, ", ;")) {
        found = true;
    }
    return found && !ends_cell(dc_next_byte(in));
}

/*
 * 7/8, 8, "July 8" and "easter -2" may be dates. "Day 2" is not, nor is "4th of July" on that day.
 */
static bool may_be_other_date(const cell *name, dc_date own)
{
    const bool has_day = name->digits == 1 || name->digits == 2;
    const bool is_own = name->month == own.month && name->number == own.mday;
    return name->numbers > 1 || name->digits > DC_YEAR_DIGITS ||
           (has_day && (name->words == 0 || (name->is_like_rule && !is_own)));
}

void daycalc_private_take_names(dc_cursor *in, daycalc_day day)
{
    while (take_separators(in)) {
        const size_t at = in->at;
        const cell name = take_cell(in);
        if (may_be_other_date(&name, dc_date_of(day))) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_SECOND_DATE);
        } else if (name.is_like_clause) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_CLAUSE_AS_NAME);
        }
    }
}

/*
 * "Date" is a title, and so are "Fecha;Nombre". One unknown word, such as "eastre", is a mistake.
 */
bool daycalc_private_take_titles(dc_cursor *in)
{
    size_t count = 0;
    bool says_date = false;
    do {
        const cell title = take_cell(in);
        if (title.numbers > 0 || (!says_date && (title.is_like_rule || title.is_like_clause))) {
            return false;
        }
        says_date |= count++ == 0 && title.says_date;
    } while (take_separators(in));
    return says_date || count > 1;
}
