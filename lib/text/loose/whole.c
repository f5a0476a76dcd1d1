/* The whole of a loose text: a date, and what may stand before and after it. */
#include "text/loose/written.h"

/* Leaves out the text's last byte if it is one of up to three, and the spaces before that byte. */
static bool drop_last(dc_cursor *in, char a, char b, char c)
{
    const char last = (char)(dc_has_more(in) ? in->text[in->length - 1] : '\0');
    if (last != a && last != b && last != c) {
        return false;
    }
    do {
        in->length--;
    } while (dc_has_more(in) && in->text[in->length - 1] == ' ');
    return true;
}

/*
 * Leaves out quotes or brackets, and a sentence's punctuation. Returns false if nothing closes one.
 */
static bool unwrap(dc_cursor *in)
{
    static const char closers[] = {
        ['"'] = '"', ['\''] = '\'', ['('] = ')', ['['] = ']', ['<'] = '>'};
    const uint8_t opener = (uint8_t)dc_peek(in, 0);
    const char closer = (char)(opener < sizeof closers ? closers[opener] : '\0');
    drop_last(in, '.', ',', ';');
    if (closer == '\0') {
        return true;
    }
    in->at++;
    dc_take_spaces(in);
    if (!drop_last(in, closer, closer, closer)) {
        return closer == '\''; /* with which a spreadsheet marks a cell as text */
    }
    drop_last(in, '.', ',', ';');
    return true;
}

static inline bool take_weekday(dc_cursor *in, dc_written *out)
{
    if (out->weekday.value != 0 || (dc_is_digit(dc_peek(in, 0)) && out->names == NULL)) {
        return false;
    }
    out->weekday.at = (uint16_t)in->at;
    out->weekday.value = daycalc_private_take_weekday(in, out->names);
    return out->weekday.value != 0;
}

static void take_leading_weekday(dc_cursor *in, dc_written *out)
{
    if (take_weekday(in, out)) {
        dc_take_byte(in, '.');
        dc_take_separator(in);
    }
}

/*
 * Slavic and Baltic languages end a date with their word for "year": 09.08.2021 г. Unless the date
 * starts with its year, that word marks the last part as the year. A weekday's name comes first.
 */
static void take_year_word(dc_cursor *in, dc_written *out)
{
    static const char words[] = "года году години година године год. г. Г. "
                                "року р. roku r. godine god. g.";
    dc_cursor word = *in;
    dc_take_spaces(&word);
    dc_cursor weekday = word;
    if (dc_take_word(&word, words) != 0 && !dc_is_in_word(dc_peek(&word, 0)) &&
        daycalc_private_take_weekday(&weekday, out->names) == 0) {
        out->parts[2].roles &= out->digits == DC_YEAR_DIGITS ? UINT8_MAX : DC_AS_YEAR;
        in->at = word.at;
    }
}

/* An era and a weekday, each unless the date has one already. */
static void take_trailing_words(dc_cursor *in, dc_written *out)
{
    if (out->names == NULL && dc_peek(in, 0) == ' ' && dc_is_digit(dc_peek(in, 1))) {
        return; /* as before most times */
    }
    dc_cursor word = *in;
    dc_take_spaces(&word);
    const uint16_t at = (uint16_t)word.at;
    const int32_t era = out->era.value == 0 ? dc_take_word(&word, "b.c.e. b.c. a.d. c.e.") : 0;
    if (era != 0) {
        out->era = (dc_part){.value = era <= 2 ? DC_BC : DC_AD, .at = at};
        in->at = word.at;
    }
    word.at = in->at;
    dc_take_byte(&word, ',');
    dc_take_spaces(&word);
    const bool bracket = dc_take_byte(&word, '(');
    if (dc_has_more(&word) && take_weekday(&word, out)) {
        dc_require(&word, !bracket || dc_take_byte(&word, ')'));
        out->weekday.value = dc_keep(in, &word) ? out->weekday.value : 0;
    }
}

/* What may stand between a date and a time, apart from a hyphen and from words. */
static void take_gap(dc_cursor *in)
{
    dc_take_byte(in, ',');
    dc_take_spaces(in);
    if (dc_take_byte(in, '@') || dc_take_byte(in, '|')) {
        dc_take_spaces(in);
    }
}

static void take_leading_time(dc_cursor *in, dc_written *out)
{
    /*
     * An hour comes before a colon or a word. A word of three letters or more is taken for a month,
     * unless it may be Uhr, uur or hrs.
     */
    const size_t digits = dc_digits_next(in);
    const size_t after = digits + (dc_peek(in, digits) == ' ');
    const char next = dc_ascii_lower(dc_peek(in, after));
    if (digits > 2 || (next != ':' && !dc_is_in_word(next)) ||
        (dc_is_letter(next) && dc_is_letter(dc_peek(in, after + 1)) &&
         dc_is_letter(dc_peek(in, after + 2)) && next != 'u' && next != 'h')) {
        return;
    }
    dc_cursor time = {in->text, in->length, in->at + after, in->status, in->reason};
    if (out->names != NULL && daycalc_private_take_month(&time, out->names) != 0) {
        return;
    }
    dc_written timed = *out;
    time.at = in->at;
    daycalc_private_take_time(&time, 0, &timed);
    daycalc_private_take_zone(&time, false, &timed);
    dc_require(&time, dc_peek(&time, 0) == ',' || dc_peek(&time, 0) == ' ');
    if (dc_keep(in, &time)) {
        *out = timed;
        take_gap(in);
        if (dc_take_word(in, "on") != 0 || (dc_peek(in, 1) == ' ' && dc_take_byte(in, '-'))) {
            dc_take_spaces(in);
        }
    }
}

/* With a year of four digits, nothing that follows the date can be a part of it. */
static bool has_full_year(const dc_written *date)
{
    return date->form >= DC_FORM_BARE || date->parts[0].digits == DC_YEAR_DIGITS ||
           date->parts[2].digits == DC_YEAR_DIGITS;
}

/*
 * Which spellings of a time may follow a date and a joining mark. The others could be a second
 * date, the end of a range, or a year.
 */
static uint32_t spellings_after(char joiner, const dc_written *date)
{
    const bool bare = date->form == DC_FORM_BARE;
    if (joiner == '-') { /* 20240305-140709 and 2024-03-05-14.07.09, but not 230305-230309 */
        return bare ? DC_TIME_DOTTED | DC_TIME_SIX_DIGITS
                    : (date->separator == '-' ? DC_TIME_DOTTED : 0);
    }
    if (!has_full_year(date)) { /* not 05.03.24 06.03.24 */
        return joiner == '_' || date->separator == '.' ? DC_TIME_DOTS : DC_TIME_DOTTED;
    }
    if (joiner == '_') {
        return DC_TIME_DOTTED | DC_TIME_COMPACT | DC_TIME_HYPHENS;
    }
    /* Not 2024-03-05 2025. */
    return DC_TIME_DOTTED | (bare ? DC_TIME_COMPACT : dc_has_name(date) ? 0 : DC_TIME_SIX_DIGITS);
}

static void take_trailing_time(dc_cursor *in, dc_written *date)
{
    const size_t start = in->at;
    const bool after_year = date->form == DC_FORM_BARE || date->parts[2].digits == DC_YEAR_DIGITS;
    /* Web logs and SAS join the time with a colon. After two digits that could be a time's own. */
    if ((after_year || !date->spaced) && dc_take_byte(in, ':')) {
        dc_require_at(in, daycalc_private_take_time(in, 0, date) || after_year, start + 1);
        return;
    }
    uint32_t spellings = UINT32_MAX; /* after a T, anything is a time */
    if (dc_take_byte(in, 'T') || dc_take_byte(in, 't')) {
        date->before_t = true;
    } else if (dc_take_byte(in, '_')) {
        spellings = spellings_after('_', date);
    } else {
        take_gap(in);
        /* In "April 12, 10 - 11 PM" the hyphen joins two hours, and there is no year. */
        if ((has_full_year(date) || !date->spaced) && dc_take_byte(in, '-')) {
            dc_take_spaces(in);
            spellings = in->at == start + 1 ? spellings_after('-', date) : 0;
        } else {
            dc_require(in, in->at > start || date->form == DC_FORM_MARKED ||
                               in->text[start - 1] == ')');
            dc_take_spaced_word(in, "t at um kl. klo à");
            spellings = spellings_after(' ', date) |
                        ((in->text[in->at - 1] | 0x20) == 't' ? DC_TIME_COMPACT : 0);
        }
    }
    daycalc_private_take_time(in, spellings, date);
}

/* In "5 Mar 1400 GMT" the number is a time, and there is no year. */
static bool may_have_zone_alone(const dc_written *date)
{
    return has_full_year(date) && (!dc_has_name(date) || date->digits == DC_YEAR_DIGITS ||
                                   dc_is_likely_year(date->parts[2].value));
}

static void take_tail(dc_cursor *in, dc_written *out)
{
    const bool timed_earlier = out->timed;
    if (!timed_earlier && out->form == DC_FORM_PARTS && !dc_is_digit(dc_peek(in, 1))) {
        take_year_word(in, out);
    }
    take_trailing_words(in, out);
    if (!timed_earlier && dc_has_more(in)) {
        dc_cursor time = *in;
        take_trailing_time(&time, out);
        if (!dc_keep(in, &time)) {
            out->by_value = true;
            dc_require_at(in, may_have_zone_alone(out) && daycalc_private_is_plain_zone(*in, out),
                          time.at);
        }
    }
    /* What touches a year, as in "2024-2025", is no zone of an earlier time. */
    if (!timed_earlier || out->form == DC_FORM_BARE || dc_peek(in, 0) == ' ') {
        daycalc_private_take_zone(in, false, out);
    }
    if (dc_has_more(in)) {
        take_trailing_words(in, out);
        daycalc_private_take_comments(in, out);
    }
}

/*
 * Why what follows a date was refused at an offset. Digits there are a time if the first of them
 * come before a colon, and otherwise they may be another date.
 */
static dc_reason tail_reason(dc_cursor tail, size_t fault_at)
{
    const bool has_digits = dc_has_digit(tail.text + fault_at, tail.length - fault_at);
    while (dc_has_more(&tail) && !dc_is_digit(dc_peek(&tail, 0))) {
        tail.at++;
    }
    if (!has_digits) {
        return DC_WHY_AFTER_DATE;
    }
    return dc_peek(&tail, dc_digits_next(&tail)) == ':' ? DC_WHY_BAD_TIME : DC_WHY_DATE_RANGE;
}

void daycalc_private_take_loose(dc_cursor *in, bool weekday_may_lead, dc_written *out)
{
    const bool closed = unwrap(in);
    if (weekday_may_lead) {
        take_leading_weekday(in, out);
    }
    take_leading_time(in, out);
    if (weekday_may_lead && out->timed) {
        take_leading_weekday(in, out);
    }
    dc_take_spaced_word(in, "the");
    daycalc_private_take_date(in, out);
    if (dc_has_more(in)) {
        const dc_cursor tail = *in;
        take_tail(in, out);
        if (in->status != DAYCALC_OK) {
            dc_because(in, tail_reason(tail, in->at));
        }
    }
    dc_expect(in, closed, DC_WHY_AFTER_DATE);
}
