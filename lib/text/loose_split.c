/* The loose parser's grammar: a weekday, three parts and a time, without their meaning. */
#include "text/english.h"
#include "text/loose.h"

static bool fail_at(dc_simple_text *in, size_t at)
{
    in->at = at;
    return false;
}

/* Whether a word is a name, its first three letters, or another abbreviation in common use. */
static bool spells(const char *word, size_t length, const char *name)
{
    for (size_t i = 0; i < length; i++) {
        if (word[i] != dc_ascii_lower(name[i])) {
            return false;
        }
    }
    return length == DC_SHORT_NAME || name[length] == '\0' ||
           (length == 4 && (strncmp(word, "sept", 4) == 0 || strncmp(word, "tues", 4) == 0)) ||
           (length > DC_SHORT_NAME && length <= 5 && strncmp(word, "thurs", length) == 0);
}

/* Takes one of `count` names and gives its number, or gives 0. */
static dc_token take_name(dc_simple_text *in, const char *(*name_of)(int32_t), int32_t count)
{
    const size_t start = in->at;
    size_t length = 0;
    while (dc_is_letter(in->text[start + length])) {
        length++;
    }
    for (int32_t value = 1; length >= DC_SHORT_NAME && value <= count; value++) {
        if (spells(in->text + start, length, name_of(value))) {
            in->at += length;
            return (dc_token){value, in->offsets[start]};
        }
    }
    return (dc_token){0, in->offsets[start]};
}

/* Takes spaces with at most one mark among them. Gives the mark, a space, or NUL for nothing. */
static char take_separator(dc_simple_text *in)
{
    const size_t start = in->at;
    dc_skip_spaces(in);
    const char mark = in->text[in->at];
    if (mark == '\0' || strchr("-/.,", mark) == NULL) {
        return in->at != start ? ' ' : '\0';
    }
    in->at++;
    dc_skip_spaces(in);
    return mark;
}

static dc_part take_digits(dc_simple_text *in, size_t digits)
{
    const dc_part part = {
        {dc_number_at(in->text, in->at, digits).value, in->offsets[in->at]}, digits, false};
    in->at += digits;
    return part;
}

static const char *ordinal_suffix(int32_t value)
{
    static const char suffixes[][3] = {"th", "st", "nd", "rd"};
    return suffixes[value % 10 <= 3 && value / 10 != 1 ? value % 10 : 0];
}

static bool take_part(dc_simple_text *in, dc_part *part)
{
    const size_t digits = dc_digits_ahead(in);
    if (digits == 0) {
        *part = (dc_part){take_name(in, dc_english_month, 12), 0, false};
        return part->token.value != 0;
    }
    if (digits > 2 && digits != DC_YEAR_DIGITS) {
        return false;
    }
    *part = take_digits(in, digits);
    part->ordinal = digits <= 2 && dc_accept_word(in, ordinal_suffix(part->token.value));
    return true;
}

/* Six or eight digits with nothing between the parts. */
static void take_bare(dc_simple_text *in, size_t digits, int32_t order, dc_part *parts)
{
    const size_t year = order == DAYCALC_ORDER_DMY || order == DAYCALC_ORDER_MDY ? 2 : 0;
    for (size_t i = 0; i < 3; i++) {
        parts[i] = take_digits(in, i == year ? digits - 4 : 2);
    }
}

/* The rest of a date whose year and its mark are taken. */
static bool take_marked(dc_simple_text *in, dc_part *parts)
{
    for (size_t i = 1; i < 3; i++) {
        dc_skip_spaces(in);
        if (dc_digits_ahead(in) == 0 || !take_part(in, &parts[i])) {
            return false;
        }
        dc_skip_spaces(in);
        if (!dc_accept(in, i == 1 ? DC_MONTH_MARK : DC_DAY_MARK)) {
            return false;
        }
    }
    return true;
}

static bool time_is_ahead(const dc_simple_text *in)
{
    const size_t digits = dc_digits_ahead(in);
    return (digits == 1 || digits == 2) && in->text[in->at + digits] == ':';
}

/* The rest of a date whose first part is taken. `timed` tells that it held the time. */
static bool take_separated(dc_simple_text *in, dc_part *parts, bool *timed)
{
    const size_t first_at = in->at;
    const char first = take_separator(in);
    const bool of = parts[0].digits != 0 && first == ' ' && dc_accept_word(in, "of");
    dc_skip_spaces(in);
    if ((of && dc_digits_ahead(in) != 0) || !take_part(in, &parts[1])) {
        return false;
    }
    if (parts[1].digits == 0 && in->text[in->at] == '.' && in->text[in->at + 1] == ',') {
        in->at++;
    }
    const size_t second_at = in->at;
    const char second = take_separator(in);
    /* asctime() and date(1) put the time before the year. */
    *timed = parts[0].digits == 0 && time_is_ahead(in);
    if (*timed) {
        if (!daycalc_private_skip_time(in) || !dc_accept(in, ' ')) {
            return false;
        }
        dc_skip_spaces(in);
        if (dc_digits_ahead(in) != DC_YEAR_DIGITS) {
            return false;
        }
    }
    if (!take_part(in, &parts[2])) {
        return false;
    }
    if (parts[0].digits == 0 || parts[1].digits == 0) {
        return true;
    }
    /* Numbers with unlike separators, as in "2024-02 11", are likelier to be something else. */
    if (first == ',' || first == '\0' || first != second) {
        return fail_at(in, first == ',' || first == '\0' ? first_at : second_at);
    }
    /* Where dots follow the first two numbers, one may follow the third. */
    if (first == '.' && !dc_is_digit(in->text[in->at + (in->text[in->at] != '\0')])) {
        dc_accept(in, '.');
    }
    return true;
}

static bool take_date(dc_simple_text *in, int32_t order, dc_loose_date *out, bool *timed)
{
    const size_t digits = dc_digits_ahead(in);
    if (digits == 6 || digits == 8) {
        take_bare(in, digits, order, out->parts);
        return true;
    }
    if (!take_part(in, &out->parts[0])) {
        return false;
    }
    const size_t end = in->at;
    dc_skip_spaces(in);
    out->marked = dc_accept(in, DC_YEAR_MARK);
    if (out->marked) {
        return take_marked(in, out->parts);
    }
    in->at = end;
    return take_separated(in, out->parts, timed);
}

static void take_leading_weekday(dc_simple_text *in, dc_loose_date *out)
{
    out->weekday = take_name(in, dc_english_weekday, 7);
    if (out->weekday.value != 0) {
        dc_accept(in, '.');
        take_separator(in);
    }
    dc_accept_word(in, "the");
    dc_skip_spaces(in);
}

static void take_trailing_weekday(dc_simple_text *in, dc_loose_date *out)
{
    const size_t start = in->at;
    dc_accept(in, ',');
    dc_skip_spaces(in);
    const bool bracket = dc_accept(in, '(');
    const dc_token weekday = take_name(in, dc_english_weekday, 7);
    if (weekday.value != 0 && (!bracket || dc_accept(in, ')'))) {
        out->weekday = weekday;
    } else {
        in->at = start;
    }
}

static bool take_trailing_time(dc_simple_text *in, const dc_loose_date *date)
{
    /* Web logs join the time with a colon. After two digits that could be a time's own. */
    if ((date->parts[2].digits == DC_YEAR_DIGITS && dc_accept(in, ':')) || dc_accept(in, 't')) {
        return daycalc_private_skip_time(in);
    }
    const size_t start = in->at;
    dc_accept(in, ',');
    dc_skip_spaces(in);
    if (in->at == start && !date->marked) {
        return false;
    }
    dc_accept_word(in, "at");
    dc_skip_spaces(in);
    return daycalc_private_skip_time(in);
}

bool daycalc_private_split(dc_simple_text *in, int32_t order, dc_loose_date *out)
{
    bool timed = false;
    *out = (dc_loose_date){0};
    take_leading_weekday(in, out);
    if (!take_date(in, order, out, &timed)) {
        return false;
    }
    if (out->weekday.value == 0) {
        take_trailing_weekday(in, out);
    }
    if (in->text[in->at] != '\0' && !timed && !take_trailing_time(in, out)) {
        return false;
    }
    dc_skip_spaces(in);
    return in->text[in->at] == '\0';
}
