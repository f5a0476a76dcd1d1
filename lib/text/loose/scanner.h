/*
 * The loose parser's view of a text, and the small steps that its stages take through it.
 *
 * Characters that mean the same become one lower-case ASCII byte. Letters beyond ASCII all become
 * DC_OTHER; a word that has them is looked for in the original text.
 */
#ifndef DAYCALC_TEXT_LOOSE_SCANNER_H
#define DAYCALC_TEXT_LOOSE_SCANNER_H

#include <string.h>

#include "text/names.h"

enum {
    DC_MAX_LOOSE = 256,
    DC_OTHER = 0x7F,
    DC_INVALID = 0x01, /* a control character, or a byte that is no UTF-8 */
};

typedef struct {
    size_t at;
    const char *original;
    size_t original_length;
    const dc_vocabulary *names; /* beside the English ones, or NULL */
    size_t length;
    bool plain;                  /* offsets are the same in both, and `offsets` is unset */
    bool had_marks;              /* invisible ones */
    char text[DC_MAX_LOOSE + 8]; /* trimmed, and ended by NULs, so that a step can look ahead */
    uint16_t offsets[DC_MAX_LOOSE + 1]; /* of each character in the original */
} dc_scanner;

/* The length is at most DC_MAX_LOOSE. Invisible marks become spaces, or are left out. */
void daycalc_private_scan(const char *text, size_t length, bool drop_marks, dc_scanner *out);

/* Takes the first of some words beyond ASCII that is there. Gives its number from 1, or 0. */
int32_t daycalc_private_accept_other(dc_scanner *in, const char *words);

DC_INLINE size_t dc_original_offset(const dc_scanner *in, size_t at)
{
    return DC_LIKELY(in->plain) ? at : in->offsets[at];
}

/* Where some bytes of the original, from the present place on, end. */
DC_INLINE size_t dc_after_original(const dc_scanner *in, size_t bytes)
{
    if (DC_LIKELY(in->plain)) {
        return in->at + bytes;
    }
    size_t at = in->at;
    while (at < in->length && in->offsets[at] < in->offsets[in->at] + bytes) {
        at++;
    }
    return at;
}

DC_INLINE char dc_peek(const dc_scanner *in, size_t ahead)
{
    return in->text[in->at + ahead];
}

DC_INLINE bool dc_is_letter(char c)
{
    return c >= 'a' && c <= 'z';
}

DC_INLINE bool dc_is_in_word(char c)
{
    return dc_is_letter(c) || c == DC_OTHER;
}

DC_INLINE bool dc_fail_at(dc_scanner *in, size_t at)
{
    in->at = at;
    return false;
}

DC_INLINE bool dc_accept(dc_scanner *in, char c)
{
    if (dc_peek(in, 0) != c) {
        return false;
    }
    in->at++;
    return true;
}

/* Returns whether there were any. */
DC_INLINE bool dc_skip_spaces(dc_scanner *in)
{
    const size_t start = in->at;
    while (dc_accept(in, ' ')) {
    }
    return in->at != start;
}

DC_INLINE size_t dc_digits_ahead(const dc_scanner *in)
{
    size_t count = 0;
    while (dc_is_digit(dc_peek(in, count))) {
        count++;
    }
    return count;
}

DC_INLINE size_t dc_letters_ahead(const dc_scanner *in)
{
    size_t count = 0;
    while (dc_is_letter(dc_peek(in, count))) {
        count++;
    }
    return count;
}

/* Takes an ASCII word, unless it is only the start of a longer one. */
DC_INLINE bool dc_accept_word(dc_scanner *in, const char *word)
{
    size_t length = 0;
    for (; word[length] != '\0'; length++) {
        if (dc_peek(in, length) != word[length]) {
            return false;
        }
    }
    const bool whole = !dc_is_letter(dc_peek(in, length));
    in->at += whole ? length : 0;
    return whole;
}

/* The words are UTF-8, each with a space after it. */
DC_INLINE int32_t dc_accept_other(dc_scanner *in, const char *words)
{
    return DC_UNLIKELY(dc_peek(in, 0) == DC_OTHER) ? daycalc_private_accept_other(in, words) : 0;
}

#endif
