/* A place in a text of rules. After a fault it keeps that one's status and offset, and stays. */
#ifndef DAYCALC_TEXT_CURSOR_H
#define DAYCALC_TEXT_CURSOR_H

#include "text/scan.h"

typedef struct {
    const char *text;
    size_t length;
    size_t at;
    daycalc_status status;
} dc_cursor;

DC_INLINE void dc_fail(dc_cursor *in, daycalc_status status, size_t at)
{
    if (in->status == DAYCALC_OK) {
        in->status = status;
        in->at = at;
    }
}

DC_INLINE void dc_require(dc_cursor *in, bool condition)
{
    if (!condition) {
        dc_fail(in, DAYCALC_E_SYNTAX, in->at);
    }
}

DC_INLINE bool dc_has_more(const dc_cursor *in)
{
    return in->status == DAYCALC_OK && in->at < in->length;
}

DC_INLINE void dc_advance(dc_cursor *in, size_t bytes)
{
    in->at += in->status == DAYCALC_OK ? bytes : 0;
}

static inline bool dc_take_byte(dc_cursor *in, char byte)
{
    const bool found = dc_has_more(in) && in->text[in->at] == byte;
    in->at += found;
    return found;
}

static inline size_t dc_letters_next(const dc_cursor *in)
{
    return dc_has_more(in) ? dc_count_letters(in->text, in->length, in->at) : 0;
}

static inline size_t dc_digits_next(const dc_cursor *in)
{
    return dc_has_more(in) ? dc_count_digits(in->text, in->length, in->at, SIZE_MAX) : 0;
}

/* Takes a lower-case word in any case, unless a letter follows it. */
static inline bool dc_take_word(dc_cursor *in, const char *word)
{
    const size_t length = strlen(word);
    bool found = dc_has_more(in) && length <= in->length - in->at;
    for (size_t i = 0; found && i < length; i++) {
        found = dc_ascii_lower(in->text[in->at + i]) == word[i];
    }
    found = found && dc_count_letters(in->text, in->length, in->at + length) == 0;
    in->at += found ? length : 0;
    return found;
}

/* A number outside the range, or of over nine digits, is the fault `outside`. A fault gives `low`. */
static inline int32_t dc_take_within(dc_cursor *in, int32_t low, int32_t high,
                                     daycalc_status outside)
{
    const size_t digits = dc_digits_next(in);
    const int32_t value = digits <= 9 ? dc_number_at(in->text, in->at, digits).value : INT32_MAX;
    dc_require(in, digits > 0);
    if (!dc_between(value, low, high)) {
        dc_fail(in, outside, in->at);
    }
    dc_advance(in, digits);
    return in->status == DAYCALC_OK ? value : low;
}

/* Takes some bytes as an ISO 8601 date. A fault gives the day 0. */
static inline daycalc_day dc_take_iso(dc_cursor *in, size_t bytes)
{
    daycalc_day day = 0;
    size_t fault = 0;
    const daycalc_status status =
        daycalc_parse_iso(in->text + in->at, dc_has_more(in) ? bytes : 0, &day, &fault);
    if (status != DAYCALC_OK) {
        dc_fail(in, status, in->at + fault);
    }
    dc_advance(in, bytes);
    return status == DAYCALC_OK ? day : 0;
}

#endif
