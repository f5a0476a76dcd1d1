/* The words, marks and numbers of a calendar's text. Each step also takes the space after it. */
#ifndef DAYCALC_BUSINESS_RULES_TOKENS_H
#define DAYCALC_BUSINESS_RULES_TOKENS_H

#include "text/cursor.h"
#include "text/english.h"

#define DC_EN_DASH "\xE2\x80\x93"

/* A line end at the end of the text, and after a fault. */
static inline char dc_next_byte(const dc_cursor *in)
{
    return (char)(dc_has_more(in) ? in->text[in->at] : '\n');
}

/* Padding is spaces and no-break spaces. Space is padding and tabs, which may also end a cell. */
void daycalc_private_take_padding(dc_cursor *in);
void daycalc_private_take_space(dc_cursor *in);
void daycalc_private_back_over_space(dc_cursor *in);

/* As dc_take_word(), but the list may hold marks too: "to -" gives 2 for a hyphen. */
int32_t daycalc_private_take_token(dc_cursor *in, const char *tokens);

DC_INLINE bool dc_take(dc_cursor *in, const char *tokens)
{
    return daycalc_private_take_token(in, tokens) != 0;
}

/* Gives the number of a name among `count` from `first` of english.h, counted from 1, or 0. */
int32_t daycalc_private_take_name(dc_cursor *in, int32_t first, int32_t count);

static inline int32_t dc_take_month(dc_cursor *in)
{
    return daycalc_private_take_name(in, 1, DC_MONTHS);
}

static inline int32_t dc_take_weekday(dc_cursor *in)
{
    return daycalc_private_take_name(in, DC_MONTHS + 1, DAYCALC_SUNDAY);
}

/* Takes weekdays with spaces between them, and gives a bit for each, from Monday. */
uint32_t daycalc_private_take_weekdays(dc_cursor *in);

/* A number outside the range is the fault `outside`. A missing one has the same reason. */
int32_t daycalc_private_take_number(dc_cursor *in, int32_t low, int32_t high,
                                    daycalc_status outside, dc_reason reason);

/* Takes a comment, if there is one, and a line end. Returns false if something else is there. */
bool daycalc_private_take_line_end(dc_cursor *in);

#endif
