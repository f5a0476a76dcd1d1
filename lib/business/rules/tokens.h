/* The words, numbers and dates of a calendar's text. Each step also takes the space after it. */
#ifndef DAYCALC_BUSINESS_RULES_TOKENS_H
#define DAYCALC_BUSINESS_RULES_TOKENS_H

#include "business/rules/statement.h"
#include "text/english.h"

/* A line end at the end of the text, and after a fault. */
DC_INLINE char dc_next_byte(const dc_rule_reader *in)
{
    return (char)(in->status == DAYCALC_OK && in->at < in->length ? in->text[in->at] : '\n');
}

static inline void dc_pass(dc_rule_reader *in, size_t bytes)
{
    in->at += in->status == DAYCALC_OK ? bytes : 0;
    while (dc_next_byte(in) == ' ' || dc_next_byte(in) == '\t') {
        in->at++;
    }
}

static inline void dc_require(dc_rule_reader *in, bool condition)
{
    if (!condition) {
        dc_rule_fault(in, DAYCALC_E_SYNTAX, in->at);
    }
}

static inline bool dc_take_mark(dc_rule_reader *in, char mark)
{
    const bool found = dc_next_byte(in) == mark;
    dc_pass(in, found);
    return found;
}

DC_INLINE size_t dc_word_length(const dc_rule_reader *in)
{
    return in->status == DAYCALC_OK ? dc_count_letters(in->text, in->length, in->at) : 0;
}

/* In any case, and only as a whole word. It may have hyphens. */
static inline bool dc_take_keyword(dc_rule_reader *in, const char *word)
{
    const size_t length = strlen(word);
    bool found = in->status == DAYCALC_OK && length <= in->length - in->at;
    for (size_t i = 0; found && i < length; i++) {
        found = dc_ascii_lower(in->text[in->at + i]) == word[i];
    }
    found = found && dc_count_letters(in->text, in->length, in->at + length) == 0;
    dc_pass(in, found ? length : 0);
    return found;
}

/* The number of a month's name or of a weekday's, or 0 if there is none. */
static inline int32_t dc_take_name(dc_rule_reader *in, bool month)
{
    const size_t length = dc_word_length(in);
    const int32_t value = dc_english_number(in->text + in->at, length) - (month ? 0 : DC_MONTHS);
    if (!dc_between(value, 1, month ? DC_MONTHS : DAYCALC_SUNDAY)) {
        return 0;
    }
    dc_pass(in, length);
    return value;
}

/* A number outside the range is the fault `outside`. A failure gives `low`. */
static inline int32_t dc_take_number(dc_rule_reader *in, int32_t low, int32_t high,
                                     daycalc_status outside)
{
    const size_t digits =
        in->status == DAYCALC_OK ? dc_count_digits(in->text, in->length, in->at, 9) : 0;
    const int32_t value = dc_number_at(in->text, in->at, digits).value;
    dc_require(in, digits > 0);
    if (!dc_between(value, low, high) || digits == 9) {
        dc_rule_fault(in, outside, in->at);
    }
    dc_pass(in, digits);
    return in->status == DAYCALC_OK ? value : low;
}

static inline int32_t dc_take_year(dc_rule_reader *in)
{
    return dc_take_number(in, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR, DAYCALC_E_RANGE);
}

/* YYYY-MM-DD or another form of ISO 8601, which a spreadsheet may have put in quotes. */
static inline daycalc_day dc_take_date(dc_rule_reader *in)
{
    const bool quoted = dc_take_mark(in, '"');
    size_t end = in->at;
    while (end < in->length &&
           (dc_is_digit(in->text[end]) || in->text[end] == '-' || in->text[end] == 'W')) {
        end++;
    }
    /* Seven digits could be a date that lost its zero. */
    dc_require(in, dc_is_digit(dc_next_byte(in)) && end - in->at > 7);
    daycalc_day day = 0;
    size_t fault = 0;
    daycalc_status status = daycalc_parse_iso(in->text + in->at, end - in->at, &day, &fault);
    if (status == DAYCALC_OK &&
        !dc_between(dc_date_of(day).year, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR)) {
        status = DAYCALC_E_RANGE;
    }
    if (status != DAYCALC_OK) {
        dc_rule_fault(in, status, in->at + fault);
    }
    dc_pass(in, end - in->at);
    dc_require(in, !quoted || dc_take_mark(in, '"'));
    return day;
}

#endif
