/*
 * A loose date as it is written, before any order gives it a meaning. Offsets are the scanner's.
 *
 * The stages, each of which uses only those after it:
 *   parse.c      the public call; quick.h is its short cut for the commonest text
 *   interpret.c  which day is meant
 *   frame.c      what may stand around a date, and where
 *   date.c, time.c, zone.c   each of those pieces
 *   words.c      months, weekdays and eras
 *   scanner.c    characters
 *
 * A step that returns false leaves the scanner on the fault.
 */
#ifndef DAYCALC_TEXT_LOOSE_WRITTEN_H
#define DAYCALC_TEXT_LOOSE_WRITTEN_H

#include "text/loose/scanner.h"

/* What a part's form lets it be. */
enum {
    DC_AS_YEAR = 1,
    DC_AS_MONTH = 2,
    DC_AS_MDAY = 4,
};

enum {
    DC_TWO_NAMES = -1, /* the value of a word that names two months, or two weekdays */
    DC_BC = 1,
    DC_AD = 2,
};

typedef struct {
    int32_t value;
    uint16_t at;
    uint8_t digits; /* 0 for a month's name */
    uint8_t roles;
} dc_part;

typedef enum {
    DC_FORM_PARTS,      /* three, whose order is to be found */
    DC_FORM_YEAR_FIRST, /* three, marked as year, month and day */
    DC_FORM_BARE,       /* `length` digits, where the order decides how they divide */
    DC_FORM_ISO,        /* a week date, an ordinal date or a signed year; `iso` has its day */
} dc_form;

typedef struct {
    dc_form form;
    dc_part parts[3];
    char separator; /* between the last two parts: a mark, a space or NUL */
    bool spaced;    /* there is space between them too, so the last might be an hour */
    bool timed;
    bool zoned;
    bool before_t;   /* ISO 8601's T joins the time to it */
    dc_part weekday; /* its value is 0 if there is none */
    dc_part era;     /* likewise */
    /* These are set only where the form has them. */
    dc_reading iso;
    size_t at;
    size_t length;
} dc_written;

DC_INLINE dc_part dc_number_part(const dc_scanner *in, size_t at, size_t digits)
{
    static const uint8_t roles[] = {0, DC_AS_MONTH | DC_AS_MDAY,
                                    DC_AS_YEAR | DC_AS_MONTH | DC_AS_MDAY, DC_AS_YEAR, DC_AS_YEAR};
    /* The lengths that are common get code without a loop. */
    const int32_t value = digits == 2   ? dc_number_at(in->text, at, 2).value
                          : digits == 4 ? 100 * dc_number_at(in->text, at, 2).value +
                                              dc_number_at(in->text, at + 2, 2).value
                                        : dc_number_at(in->text, at, digits).value;
    return (dc_part){value, (uint16_t)at, (uint8_t)digits, roles[digits]};
}

DC_INLINE bool dc_has_name(const dc_written *date)
{
    return date->form == DC_FORM_PARTS &&
           (date->parts[0].digits == 0 || date->parts[1].digits == 0);
}

/* With a year of four digits, nothing that follows the date can be a part of it. */
DC_INLINE bool dc_has_full_year(const dc_written *date)
{
    return date->form >= DC_FORM_BARE || date->parts[0].digits == DC_YEAR_DIGITS ||
           date->parts[2].digits == DC_YEAR_DIGITS;
}

#endif
