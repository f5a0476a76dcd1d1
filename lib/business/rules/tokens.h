/* The words, numbers and dates of a calendar's text. Each step also takes the space after it. */
#ifndef DAYCALC_BUSINESS_RULES_TOKENS_H
#define DAYCALC_BUSINESS_RULES_TOKENS_H

#include "business/rules/statement.h"
#include "text/english.h"
#include "text/iso/read.h"

/* A line end at the end of the text, and after a fault. */
static inline char dc_next_byte(const dc_cursor *in)
{
    return (char)(dc_has_more(in) ? in->text[in->at] : '\n');
}

/* Passes on what a step gave, after taking the space that follows it. */
static DC_NOINLINE int32_t dc_spaced(dc_cursor *in, int32_t result)
{
    while (dc_take_byte(in, ' ') || dc_take_byte(in, '\t')) {
    }
    return result;
}

static DC_NOINLINE bool dc_take_mark(dc_cursor *in, char mark)
{
    return dc_spaced(in, dc_take_byte(in, mark)) != 0;
}

static DC_NOINLINE bool dc_take_keyword(dc_cursor *in, const char *word)
{
    return dc_spaced(in, dc_take_word(in, word)) != 0;
}

static DC_NOINLINE int32_t dc_take_number(dc_cursor *in, int32_t low, int32_t high,
                                          daycalc_status outside)
{
    return dc_spaced(in, daycalc_private_take_within(in, low, high, outside));
}

static inline int32_t dc_take_year(dc_cursor *in)
{
    return dc_take_number(in, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR, DAYCALC_E_RANGE);
}

/* The number of a month's name or of a weekday's, or 0 if there is none. */
static DC_NOINLINE int32_t dc_take_name(dc_cursor *in, bool month)
{
    const size_t length = dc_letters_next(in);
    const int32_t value = dc_english_number(in->text + in->at, length) - (month ? 0 : DC_MONTHS);
    if (!dc_between(value, 1, month ? DC_MONTHS : DAYCALC_SUNDAY)) {
        return 0;
    }
    dc_advance(in, length);
    return dc_spaced(in, value);
}

/* YYYY-MM-DD or another form of ISO 8601, which a spreadsheet may have put in quotes. */
static inline daycalc_day dc_take_date(dc_cursor *in)
{
    const bool quoted = dc_take_mark(in, '"');
    const size_t start = in->at;
    size_t end = start;
    while (end < in->length &&
           (dc_is_digit(in->text[end]) || in->text[end] == '-' || in->text[end] == 'W')) {
        end++;
    }
    /* Seven digits could be a date that lost its zero. */
    dc_require(in, dc_is_digit(dc_next_byte(in)) && end - start > 7);
    const daycalc_day day = dc_spaced(in, dc_take_iso(in, end - start));
    if (!dc_between(dc_date_of(day).year, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR)) {
        dc_fail(in, DAYCALC_E_RANGE, start);
    }
    dc_require(in, !quoted || dc_take_mark(in, '"'));
    return day;
}

#endif
