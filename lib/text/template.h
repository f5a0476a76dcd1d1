/*
 * A template is one text that a reader has read, with the digits of its date and time set free. For
 * "5 Mar 2024 14:07" it says: any digit, then " Mar ", any four digits, and so on. A name is just
 * bytes that stay, so a column of such dates has a template for each month.
 *
 * The reader makes the template, and vouches for it: if another text fits, and its free digits make
 * a valid date and time, then the reader would read that text as that date. A reader makes none
 * where the value of a digit could lead it another way, as with "1st" or with 01/02/2024 in no
 * order.
 */
#ifndef DAYCALC_TEXT_TEMPLATE_H
#define DAYCALC_TEXT_TEMPLATE_H

#include "text/scan.h"

enum {
    DC_TEMPLATE_BYTES = 32,
};

/* The pairs of digits of a date, and the hour. */
typedef enum {
    DC_PAIR_CENTURY,
    DC_PAIR_YEAR,
    DC_PAIR_MONTH,
    DC_PAIR_MDAY,
    DC_PAIR_HOUR,
    DC_PAIRS
} dc_pair;

typedef struct {
    uint8_t low[DC_TEMPLATE_BYTES];  /* the text with 0 for each free digit, and then NULs */
    uint8_t span[DC_TEMPLATE_BYTES]; /* how far above that each byte may be */
    /* Of each pair's tens and ones. A digit that is not there is at DC_TEMPLATE_BYTES. */
    uint8_t places[DC_PAIRS][2];
    uint8_t month; /* where no digits give it, or 0 */
    uint8_t mday;  /* likewise */
    bool has_weekday;
    uint8_t weekday; /* if it has one, or 0 */
    uint8_t lowest_hour;
    uint8_t highest_hour;
    bool failed;
} dc_template;

static inline bool dc_has_pair(const dc_template *form, dc_pair pair)
{
    return form->places[pair][1] != DC_TEMPLATE_BYTES;
}

/* Lets some ASCII digits be any digits. The first is at most `highest`. */
static inline void dc_free_digits(dc_template *form, size_t at, size_t digits, uint8_t highest)
{
    for (size_t i = at; i < at + digits; i++) {
        form->failed |= i >= DC_TEMPLATE_BYTES || !dc_is_digit((char)form->low[i]);
        if (!form->failed) {
            form->low[i] = '0';
            form->span[i] = i == at ? highest : 9;
        }
    }
}

/* Frees a pair of one digit or two, which the text may have only once. */
void daycalc_private_free_pair(dc_template *form, dc_pair pair, size_t at, size_t digits);

/* Frees a year of two digits or four. */
void daycalc_private_free_year(dc_template *form, size_t at, size_t digits);

#endif
