/*
 * The stages of the loose parser: text is simplified to ASCII, split into three parts with an
 * optional weekday and time, and then read in each order that is allowed.
 */
#ifndef DAYCALC_TEXT_LOOSE_H
#define DAYCALC_TEXT_LOOSE_H

#include <string.h>

#include "text/scan.h"

enum {
    DC_MAX_LOOSE = 256,
    /* The simplified forms of 年, 月 and 日, and of a character that no date has. */
    DC_YEAR_MARK = 'Y',
    DC_MONTH_MARK = 'M',
    DC_DAY_MARK = 'D',
    DC_OTHER = '?',
};

/* Lower-case ASCII, one byte a character, trimmed, and ended by its only NUL. */
typedef struct {
    char text[DC_MAX_LOOSE + 1];
    uint16_t offsets[DC_MAX_LOOSE + 1]; /* of each character in the original */
    size_t at;
} dc_simple_text;

typedef struct {
    dc_token token; /* at an offset in the original */
    size_t digits;  /* 0 for a month's name */
    bool ordinal;
} dc_part;

typedef struct {
    dc_part parts[3];
    dc_token weekday; /* 0 if there is none */
    bool marked;      /* with 年月日 */
} dc_loose_date;

/* The length is at most DC_MAX_LOOSE. */
void daycalc_private_simplify(const char *text, size_t length, dc_simple_text *out);

/* These two return false with `in->at` on the fault. */
bool daycalc_private_split(dc_simple_text *in, int32_t order, dc_loose_date *out);
bool daycalc_private_skip_time(dc_simple_text *in);

DC_INLINE bool dc_is_letter(char c)
{
    return c >= 'a' && c <= 'z';
}

DC_INLINE bool dc_accept(dc_simple_text *in, char c)
{
    const bool found = in->text[in->at] == c;
    in->at += found;
    return found;
}

DC_INLINE void dc_skip_spaces(dc_simple_text *in)
{
    while (dc_accept(in, ' ')) {
    }
}

DC_INLINE size_t dc_digits_ahead(const dc_simple_text *in)
{
    return dc_count_digits(in->text, sizeof in->text, in->at, SIZE_MAX);
}

/* Takes a word, unless it is only the start of a longer one. */
DC_INLINE bool dc_accept_word(dc_simple_text *in, const char *word)
{
    const size_t length = strlen(word);
    const bool found =
        strncmp(in->text + in->at, word, length) == 0 && !dc_is_letter(in->text[in->at + length]);
    in->at += found ? length : 0;
    return found;
}

#endif
