#include "text/loose/frame.h"

#include "text/loose/date.h"
#include "text/loose/time.h"
#include "text/loose/words.h"
#include "text/loose/zone.h"

enum {
    COMPACT = DC_TIME_FOUR_DIGITS | DC_TIME_SIX_DIGITS,
    DOTTED = DC_TIME_DOTS | DC_TIME_DOTS_ALONE,
};

/* Takes a quote or a bracket, and gives what must close it, or NUL. */
DC_INLINE char take_opener(dc_scanner *in)
{
    static const char closers[DC_OTHER + 1] = {
        ['"'] = '"', ['\''] = '\'', ['('] = ')', ['['] = ']', ['<'] = '>'};
    const char closer = closers[(uint8_t)dc_peek(in, 0)];
    if (DC_UNLIKELY(closer != '\0')) {
        in->at++;
        dc_skip_spaces(in);
    }
    return closer;
}

DC_INLINE bool is_stop(char c)
{
    return c == '.' || c == ',' || c == ';';
}

/* Takes the closer, and a sentence's punctuation on either side of it, if the text ends there. */
DC_INLINE bool take_end(dc_scanner *in, char closer)
{
    if (DC_LIKELY(dc_peek(in, 0) == '\0' && closer == '\0')) {
        return true;
    }
    const size_t start = in->at;
    const bool stopped = is_stop(dc_peek(in, 0));
    in->at += stopped;
    dc_skip_spaces(in);
    /* A spreadsheet marks a cell as text with an apostrophe that nothing closes. */
    const bool closed = closer == '\0' || dc_accept(in, closer) || closer == '\'';
    in->at += !stopped && is_stop(dc_peek(in, 0));
    return (closed && dc_peek(in, 0) == '\0') || dc_fail_at(in, start);
}

DC_INLINE void take_leading_weekday(dc_scanner *in, dc_written *out)
{
    if (out->weekday.value == 0 && (!dc_is_digit(dc_peek(in, 0)) || in->names != NULL)) {
        out->weekday.at = (uint16_t)in->at;
        out->weekday.value = daycalc_private_take_weekday(in);
        if (out->weekday.value != 0) {
            dc_accept(in, '.');
            dc_take_separator(in);
        }
    }
}

/* What may stand between a date and a time, apart from a hyphen and from words. */
DC_INLINE void take_gap(dc_scanner *in)
{
    dc_accept(in, ',');
    dc_skip_spaces(in);
    if (dc_accept(in, '@') || dc_accept(in, '|')) {
        dc_skip_spaces(in);
    }
}

DC_INLINE void take_leading_time(dc_scanner *in, dc_written *out)
{
    /* An hour is followed by a colon or a word, which rules out most dates at once. */
    const size_t digits = dc_digits_ahead(in);
    const char next = dc_peek(in, digits + (dc_peek(in, digits) == ' '));
    if (digits == 0 ? next != DC_OTHER : digits > 2 || (next != ':' && !dc_is_in_word(next))) {
        return;
    }
    const size_t start = in->at;
    bool zoned = false;
    if (!daycalc_private_take_time(in, 0) || !daycalc_private_take_zone(in, &zoned) ||
        (dc_peek(in, 0) != ',' && dc_peek(in, 0) != ' ')) {
        in->at = start;
        return;
    }
    out->timed = true;
    out->zoned = zoned;
    take_gap(in);
    if (dc_accept_word(in, "on") || (dc_peek(in, 1) == ' ' && dc_accept(in, '-'))) {
        dc_skip_spaces(in);
    }
}

static void take_trailing_weekday(dc_scanner *in, dc_written *out)
{
    const size_t start = in->at;
    dc_accept(in, ',');
    dc_skip_spaces(in);
    const bool bracket = dc_accept(in, '(');
    const size_t at = in->at;
    const int32_t weekday = daycalc_private_take_weekday(in);
    if (weekday != 0 && (!bracket || dc_accept(in, ')'))) {
        out->weekday = (dc_part){.value = weekday, .at = (uint16_t)at};
    } else {
        in->at = start;
    }
}

/* An era and a weekday, each unless the date has one already. */
DC_INLINE void take_trailing_words(dc_scanner *in, dc_written *out)
{
    const size_t start = in->at;
    dc_skip_spaces(in);
    const size_t at = in->at;
    const char next = dc_peek(in, 0);
    if (out->era.value == 0 && next >= 'a' && next <= 'c') {
        out->era = (dc_part){.value = daycalc_private_take_era(in), .at = (uint16_t)at};
    }
    in->at = in->at == at ? start : in->at;
    if (out->weekday.value == 0 && next != '\0' && (!dc_is_digit(next) || in->names != NULL)) {
        take_trailing_weekday(in, out);
    }
}

/* The spellings of a time that cannot be taken for a second date, or a range's end, after a space. */
DC_INLINE uint32_t times_after_space(const dc_written *date)
{
    if (!dc_has_full_year(date)) {
        return date->separator == '.' ? DC_TIME_DOTS : DOTTED;
    }
    if (date->form == DC_FORM_BARE) {
        return DOTTED | COMPACT;
    }
    return dc_has_name(date) ? DOTTED : DOTTED | DC_TIME_SIX_DIGITS;
}

/* The same after a hyphen, which may touch both. */
static uint32_t times_after_hyphen(const dc_written *date, bool touches)
{
    if (touches && date->form == DC_FORM_BARE) {
        return DOTTED | DC_TIME_SIX_DIGITS;
    }
    return touches && date->separator == '-' ? DOTTED : 0;
}

/* A time that a gap, a hyphen or a word parts from the date. */
DC_INLINE bool take_parted_time(dc_scanner *in, const dc_written *date)
{
    const size_t start = in->at;
    take_gap(in);
    /* In "April 12, 10 - 11 PM" the hyphen joins two hours, and there is no year. */
    if (dc_peek(in, 0) == '-' && (dc_has_full_year(date) || !date->spaced)) {
        in->at++;
        dc_skip_spaces(in);
        return daycalc_private_take_time(in, times_after_hyphen(date, in->at == start + 1));
    }
    if (in->at == start && date->form != DC_FORM_YEAR_FIRST && in->text[start - 1] != ')') {
        return false;
    }
    if (dc_is_in_word(dc_peek(in, 0)) &&
        (dc_accept_word(in, "at") || dc_accept_word(in, "t") || dc_accept_word(in, "um") ||
         dc_accept_word(in, "kl.") || dc_accept_word(in, "klo") ||
         dc_accept_other(in, "à ") != 0)) {
        dc_skip_spaces(in);
    }
    return daycalc_private_take_time(in, times_after_space(date) |
                                             (in->text[in->at - 1] == 't' ? COMPACT : 0));
}

DC_INLINE bool take_trailing_time(dc_scanner *in, dc_written *date)
{
    const bool full_year = dc_has_full_year(date);
    const uint32_t joined = full_year ? DOTTED | DC_TIME_HYPHENS | COMPACT : DC_TIME_DOTS;
    if (dc_accept(in, 't')) {
        date->before_t = true;
        return daycalc_private_take_time(in, joined | COMPACT | DC_TIME_HOUR);
    }
    if (dc_accept(in, '_')) {
        return daycalc_private_take_time(in, joined);
    }
    /* Web logs and SAS join the time with a colon. After two digits that could be a time's own. */
    const bool after_year = date->form == DC_FORM_BARE || date->parts[2].digits == DC_YEAR_DIGITS;
    if ((after_year || !date->spaced) && dc_accept(in, ':')) {
        return daycalc_private_take_time(in, after_year ? 0 : DC_TIME_NEEDS_SECONDS);
    }
    return take_parted_time(in, date);
}

/* In "5 Mar 1400 GMT" the number is a time, and there is no year. */
static bool may_have_zone_alone(const dc_written *date)
{
    return dc_has_full_year(date) &&
           (!dc_has_name(date) || date->parts[0].digits == DC_YEAR_DIGITS ||
            dc_between(date->parts[2].value, DC_FIRST_LIKELY_YEAR, DC_LAST_LIKELY_YEAR));
}

DC_INLINE bool take_tail(dc_scanner *in, dc_written *out, char closer)
{
    take_trailing_words(in, out);
    if (take_end(in, closer)) {
        return true;
    }
    const size_t start = in->at;
    if (!out->timed && !take_trailing_time(in, out)) {
        const size_t fault = in->at;
        in->at = start;
        if (!may_have_zone_alone(out) || !daycalc_private_is_plain_zone(in)) {
            return dc_fail_at(in, fault);
        }
    }
    /* What touches a year, as in "2024-2025", is no zone of an earlier time. */
    const bool apart = !out->timed || out->form == DC_FORM_BARE || dc_peek(in, 0) == ' ';
    if (apart && dc_peek(in, 0) != '\0' && !daycalc_private_take_zone(in, &out->zoned)) {
        return false;
    }
    if (take_end(in, closer)) {
        return true;
    }
    take_trailing_words(in, out);
    daycalc_private_take_comments(in, out->zoned);
    if (take_end(in, closer)) {
        return true;
    }
    dc_skip_spaces(in);
    return false;
}

static bool take_all(dc_scanner *in, bool weekday_may_lead, dc_written *out)
{
    memset(out, 0, offsetof(dc_written, iso)); /* with the rest, it would be a slow string store */
    const char closer = take_opener(in);
    if (weekday_may_lead) {
        take_leading_weekday(in, out);
    }
    take_leading_time(in, out);
    if (weekday_may_lead && out->timed) {
        take_leading_weekday(in, out);
    }
    if (dc_accept_word(in, "the")) {
        dc_skip_spaces(in);
    }
    return daycalc_private_take_date(in, out) &&
           (take_end(in, closer) || take_tail(in, out, closer));
}

/* A given name can be a weekday and a month, as the Spanish "mar" is. The further try counts. */
static bool take_either_way(dc_scanner *in, dc_written *out)
{
    if (take_all(in, true, out)) {
        return true;
    }
    if (in->names == NULL) {
        return false;
    }
    const size_t fault = in->at;
    in->at = 0;
    return take_all(in, false, out) || dc_fail_at(in, fault > in->at ? fault : in->at);
}

bool daycalc_private_split(const char *text, size_t length, const dc_vocabulary *names,
                           dc_scanner *in, dc_written *out)
{
    /* UTF-16 needs no test of its own: its byte-order mark and its NULs are in no date. */
    in->names = names;
    daycalc_private_scan(text, length, false, in);
    if (take_either_way(in, out)) {
        return true;
    }
    if (!in->had_marks) {
        return false;
    }
    /* An invisible mark may be all that parts two numbers, so it is dropped only now. */
    daycalc_private_scan(text, length, true, in);
    return take_either_way(in, out);
}
