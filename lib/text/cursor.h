/*
 * A place in a text, and the small steps that the readers take through it.
 *
 * A fault ends the text at its offset. Later steps then find nothing and change nothing, so a
 * reader is written as a plain sequence of steps, and checks the status once. To try something that
 * may not be there, take it from a copy of the cursor, and keep the copy with dc_keep().
 */
#ifndef DAYCALC_TEXT_CURSOR_H
#define DAYCALC_TEXT_CURSOR_H

#include "text/reasons.h"
#include "text/scan.h"

typedef struct {
    const char *text;
    size_t length;
    size_t at;
    daycalc_status status;
    dc_reason reason;
} dc_cursor;

static inline dc_cursor dc_cursor_at(const char *text, size_t length, size_t at)
{
    return (dc_cursor){text, length, at, DAYCALC_OK, DC_WHY_NONE};
}

static inline dc_cursor dc_cursor_on(const char *text, size_t length)
{
    return dc_cursor_at(text, length, 0);
}

static inline void dc_fail(dc_cursor *in, daycalc_status status, size_t at)
{
    if (in->status == DAYCALC_OK) {
        *in = (dc_cursor){in->text, at, at, status, DC_WHY_NONE};
    }
}

static inline void dc_require_at(dc_cursor *in, bool condition, size_t at)
{
    if (DC_UNLIKELY(!condition)) {
        dc_fail(in, DAYCALC_E_SYNTAX, at);
    }
}

static inline void dc_require(dc_cursor *in, bool condition)
{
    dc_require_at(in, condition, in->at);
}

/* Gives the reason for a fault of the steps just taken, unless an earlier fault has one. */
static inline void dc_because(dc_cursor *in, dc_reason reason)
{
    if (in->status != DAYCALC_OK && in->reason == DC_WHY_NONE) {
        in->reason = reason;
    }
}

/* dc_fail() with a reason. */
void daycalc_private_refuse(dc_cursor *in, daycalc_status status, size_t at, dc_reason reason);

/* dc_require() with a reason. */
static inline void dc_expect(dc_cursor *in, bool condition, dc_reason reason)
{
    if (!condition) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, in->at, reason);
    }
}

static inline dc_reading dc_fault_of(const dc_cursor *in)
{
    return dc_refusal(in->status, in->at, in->reason, 0);
}

/* The bytes of the byte-order mark that starts a text, or 0. */
static inline size_t dc_byte_order_mark(const char *text, size_t length)
{
    return length >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}

/* Moves to where a copy of the cursor stands, unless the copy has a fault. */
static inline bool dc_keep(dc_cursor *in, const dc_cursor *copy)
{
    in->at = copy->status == DAYCALC_OK ? copy->at : in->at;
    return copy->status == DAYCALC_OK;
}

static inline bool dc_has_more(const dc_cursor *in)
{
    return in->at < in->length;
}

/* The byte some way ahead, or NUL beyond the end. */
static inline char dc_peek(const dc_cursor *in, size_t ahead)
{
    return (char)(in->at + ahead < in->length ? in->text[in->at + ahead] : '\0');
}

static inline void dc_advance(dc_cursor *in, size_t bytes)
{
    in->at += in->status == DAYCALC_OK ? bytes : 0;
}

static inline bool dc_take_byte(dc_cursor *in, char byte)
{
    if (!dc_has_more(in) || in->text[in->at] != byte) {
        return false;
    }
    in->at++;
    return true;
}

/* Returns whether there were any. */
static inline bool dc_take_spaces(dc_cursor *in)
{
    const size_t start = in->at;
    while (dc_take_byte(in, ' ')) {
    }
    return in->at != start;
}

static inline size_t dc_letters_next(const dc_cursor *in)
{
    return dc_count_letters(in->text, in->length, in->at);
}

static inline size_t dc_digits_next(const dc_cursor *in)
{
    return dc_count_digits(in->text, in->length, in->at, SIZE_MAX);
}

/* dc_take_word() where a word is next. */
int32_t daycalc_private_take_word(dc_cursor *in, const char *words);

/*
 * Takes the first of some words that is there, and gives its number from 1, or 0 if none is.
 *
 * The words are in lower case, with spaces between them, and match in any ASCII case. A word that
 * ends in an ASCII letter must not have another after it. A dot may be left out, or have a space
 * after it: "a.m. p.m." takes AM, a.m and p. m., but not "amen".
 */
static inline int32_t dc_take_word(dc_cursor *in, const char *words)
{
    return dc_is_in_word(dc_peek(in, 0)) ? daycalc_private_take_word(in, words) : 0;
}

/*
 * A number outside the range, or of over nine digits, is the fault `outside`. A fault gives `low`.
 */
int32_t daycalc_private_take_within(dc_cursor *in, int32_t low, int32_t high,
                                    daycalc_status outside);

#endif
