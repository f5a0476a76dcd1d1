/*
 * A template is one text, with the digits of its date and time set free. For "5 Mar 2024 14:07" it
 * says: any digit, then " Mar ", any four digits, and so on. A name is just bytes that stay, so
 * each month has a template of its own, until column/names.h takes the name out.
 *
 * A template is the only description of its text that a reader gives, and every fast route for a
 * column is built on it. The reader vouches for it: if another text fits, and its free digits make
 * a valid date and time, then the reader would read that text as that date. A reader makes none
 * where the value of a digit could lead it another way, as with "1st".
 */
#ifndef DAYCALC_TEXT_TEMPLATE_H
#define DAYCALC_TEXT_TEMPLATE_H

#include "text/settings.h"

enum {
    DC_TEMPLATE_BYTES = 32,
    DC_NOWHERE = 0x80, /* as a place in a text: one that gives a kernel the byte 0 */
};

/* The pairs of digits of a date and a time. */
typedef enum {
    DC_PAIR_CENTURY,
    DC_PAIR_YEAR,
    DC_PAIR_MONTH,
    DC_PAIR_MDAY,
    DC_PAIR_HOUR,
    DC_PAIR_MINUTE,
    DC_PAIR_SECOND,
    DC_PAIRS
} dc_pair;

/*
 * The readings of a template are the orders that read its pairs as they are named, and these flags.
 * A reader that knows its order always gives DC_ALL_ORDERS.
 */
enum {
    DC_SWAPS_MONTH = 1 << 4, /* MDY reads it with the month and the day swapped */
    DC_SWAPS_YEAR =
        1 << 5, /* YMD reads it with the year and the day swapped, if the day has two digits */
    DC_IF_LIKELY = 1 << 6,  /* the readings hold only for a date of a likely year, as in 20240305 */
    DC_SIX_DIGITS = 1 << 7, /* it is six bare digits, which may be only a month and a year */
};

/* A reader also says at which offset each of these starts, or else gives DC_NOWHERE. */
enum {
    DC_MONTH_NAME,
    DC_WEEKDAY_NAME,
    DC_NAME_KINDS
};

/* A column keeps many of these on the stack, so they are small. */
typedef struct {
    const char *text;       /* borrowed */
    uint8_t free[4];        /* see dc_is_free() */
    uint8_t ends[DC_PAIRS]; /* the offset after each pair's last digit, or 0 if the text lacks it */
    uint8_t length;
    uint8_t month;   /* where no digits give it, or 0 */
    uint8_t weekday; /* that the text names, or 0 */
    uint8_t readings;
    /* Whether a month, a day or an hour with no digit beside it may have one digit or two. */
    bool any_width : 1;
    bool before_noon : 1; /* the hour is at most 12, and not 23 */
    bool from_one : 1;    /* the hour is at least 1 */
    bool failed : 1;
} dc_template;

/* The bits are arranged so that a vector can spread them quickly. */
static inline bool dc_is_free(const dc_template *form, size_t at)
{
    return (form->free[at % 4] >> at / 4 & 1) != 0;
}

static inline bool dc_has_pair(const dc_template *form, dc_pair pair)
{
    return form->ends[pair] != 0;
}

/* Whether a pair is there with both its digits. */
static inline bool dc_has_tens(const dc_template *form, dc_pair pair)
{
    return form->ends[pair] >= 2 && dc_is_free(form, form->ends[pair] - 2U);
}

/* Whether a template has a century, or the settings give it one that the fast routes can add. */
static inline bool dc_gives_year(const dc_template *form, const dc_settings *settings)
{
    return dc_has_pair(form, DC_PAIR_CENTURY) || dc_is_near_first_year(settings->first_year);
}

/* Lets some ASCII digits be any digits. */
void daycalc_private_free_digits(dc_template *form, size_t at, size_t digits);

/* Frees a pair of one digit or two, which the text may have only once. */
void daycalc_private_free_pair(dc_template *form, dc_pair pair, size_t at, size_t digits);

/* Frees a year of two digits or four. */
void daycalc_private_free_year(dc_template *form, size_t at, size_t digits);

/* Frees the digits of YYYYMMDD, or of YYYY-MM-DD if `gap` is 1. */
void daycalc_private_free_ymd(dc_template *form, size_t at, size_t gap);

#endif
