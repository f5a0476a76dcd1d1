/*
 * The loose parser. It works in three stages, and docs/text.md gives its rules to users.
 *
 * 1. simplify.c makes the text plain: other scripts' digits, spaces and hyphens become ASCII ones.
 * 2. The grammar takes the whole text, and notes the date as it is written, in a dc_written:
 *
 *        text = [weekday] [time] date ["year"] [era] [weekday] [time] [zone] {comment}  whole.c
 *        date = three parts | bare digits | another form of ISO 8601                date.c
 *
 *    time.c, zone.c and names.c take the smaller pieces. The grammar has one rule for doubt: what
 *    could be a second date, the end of a range or a missing year is never dropped as a time or
 *    zone.
 * 3. interpret.c lists the readings that the order allows. The valid ones must all be the same day.
 *    Where the text might mean something else, the year must also be a likely one, 1900 to 2099.
 *
 * parse.c runs the stages. quick.h is its short cut for the commonest text. For columns, template.c
 * describes a text, and verdict.c reads it in each order.
 */
#ifndef DAYCALC_TEXT_LOOSE_WRITTEN_H
#define DAYCALC_TEXT_LOOSE_WRITTEN_H

#include "text/cursor.h"
#include "text/loose/parse.h"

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

/*
 * Spellings of a time that could be something else. Colons, or a word such as PM, leave no doubt.
 */
enum {
    DC_TIME_DOTS = 1,         /* 14.07, and 14.07.09 with a fraction or PM */
    DC_TIME_THREE_DOTTED = 2, /* 14.07.09 */
    DC_TIME_HYPHENS = 4,      /* 14-07-09 */
    DC_TIME_SIX_DIGITS = 8,   /* 140709, or nine with milliseconds */
    DC_TIME_FOUR_DIGITS = 16, /* 1407 */
    DC_TIME_HOUR = 32,        /* 14 */
    DC_TIME_DOTTED = DC_TIME_DOTS | DC_TIME_THREE_DOTTED,
    DC_TIME_COMPACT = DC_TIME_SIX_DIGITS | DC_TIME_FOUR_DIGITS,
};

typedef struct {
    int32_t value;
    uint16_t at;
    uint8_t digits; /* 0 for a name */
    uint8_t roles;
} dc_part;

typedef enum {
    DC_FORM_PARTS,  /* three, whose order is to be found */
    DC_FORM_MARKED, /* three, marked as year, month and day: 2024年3月5日 */
    DC_FORM_BARE,   /* eight digits or more, where the order decides how they divide */
    DC_FORM_ISO,    /* a week date, an ordinal date or a signed year */
} dc_form;

typedef struct {
    const dc_vocabulary *names; /* beside the English ones, or NULL */
    dc_part parts[3];
    dc_part weekday; /* its value is 0 if there is none */
    dc_part era;     /* likewise */
    dc_reading iso;  /* of DC_FORM_ISO */
    dc_form form;
    uint16_t at;
    uint16_t digits;   /* with which the date starts */
    uint16_t doubt_at; /* of an unknown word, which could change what the year means; or 0 */
    uint16_t time_at;  /* of the hour, once a time is taken */
    char separator;    /* between the last two parts: a mark, a space or NUL */
    bool spaced;       /* there is space between them, so the last might be an hour */
    bool timed;
    bool morning; /* the time has AM */
    bool zoned;
    bool by_value; /* with other digits in the date, the grammar might have gone another way */
    bool before_t; /* ISO 8601's T joins the time to the date */
} dc_written;

/* A text after the first two stages. A fault of theirs is the cursor's. */
typedef struct {
    const char *original;
    dc_cursor in;
    dc_written date;
    dc_simple simple; /* unset if the text was simple already */
} dc_split;

void daycalc_private_split(const char *text, size_t length, const dc_vocabulary *names,
                           dc_split *out);
/* Takes all of a simplified text. `out` has its names, and is otherwise zero. */
void daycalc_private_take_loose(dc_cursor *in, bool weekday_may_lead, dc_written *out);
/* A time that is inside the date, or in one run of digits with it, is taken too. */
void daycalc_private_take_date(dc_cursor *in, dc_written *out);
/*
 * Takes a time that leaves no doubt, or has one of some spellings. Returns whether it has seconds.
 */
bool daycalc_private_take_time(dc_cursor *in, uint32_t spellings, dc_written *out);
/* Takes a zone if there is one. Before a year, only a well-known abbreviation leaves no doubt. */
void daycalc_private_take_zone(dc_cursor *in, bool before_year, dc_written *out);
/* Whether a zone is plainly next, although no time comes before it. */
bool daycalc_private_is_plain_zone(dc_cursor in, const dc_written *date);
void daycalc_private_take_comments(dc_cursor *in, dc_written *out);
/* Each takes a name and gives its number, or gives 0. */
int32_t daycalc_private_take_month(dc_cursor *in, const dc_vocabulary *names);
int32_t daycalc_private_take_weekday(dc_cursor *in, const dc_vocabulary *names);
/* Which day the date in a simplified text means. */
dc_reading daycalc_private_interpret(const char *text, const dc_written *date,
                                     const dc_settings *settings);
/* How many readings the form of the parts leaves. Sets the year, month and day of the last. */
size_t daycalc_private_count_readings(const dc_written *date, int32_t stated, dc_part *ymd);

/* The offset of a fault is in the simplified text. */
static inline dc_reading dc_read_split(const dc_split *text, const dc_settings *settings)
{
    return text->in.status == DAYCALC_OK
               ? daycalc_private_interpret(text->in.text, &text->date, settings)
               : dc_fault_of(&text->in);
}

static inline size_t dc_original_offset(const dc_split *text, size_t at)
{
    return text->in.text == text->original ? at : text->simple.offsets[at];
}

/* A number of one to four digits. The common lengths get code without a loop. */
DC_INLINE dc_part dc_number_part(const char *text, size_t at, size_t digits)
{
    static const uint8_t roles[] = {0, DC_AS_MONTH | DC_AS_MDAY,
                                    DC_AS_YEAR | DC_AS_MONTH | DC_AS_MDAY, DC_AS_YEAR, DC_AS_YEAR};
    const int32_t value =
        digits == 2   ? dc_number_at(text, at, 2).value
        : digits == 4 ? 100 * dc_number_at(text, at, 2).value + dc_number_at(text, at + 2, 2).value
                      : dc_number_at(text, at, digits).value;
    return (dc_part){value, (uint16_t)at, (uint8_t)digits, roles[digits]};
}

static inline bool dc_has_name(const dc_written *date)
{
    return date->form == DC_FORM_PARTS &&
           (date->parts[0].digits == 0 || date->parts[1].digits == 0);
}

/* Whether the text is six digits and nothing else, not even a time. */
static inline bool dc_is_six_digits(const dc_written *date)
{
    return date->digits == 6 && !date->timed && date->weekday.value == 0 && date->era.value == 0 &&
           date->doubt_at == 0;
}

/* Whether the date is seven digits that start with a likely year, as an ordinal date does. */
static inline bool dc_is_like_ordinal(const char *text, const dc_written *date)
{
    return date->digits == 7 &&
           dc_is_likely_year(dc_number_at(text, date->at, DC_YEAR_DIGITS).value);
}

/*
 * Whether the digits may be a date of eight that is cut short. 2017092 may have lost a zero, and
 * 200109 may lack its day. A T after the digits shows ISO 8601, which leaves no such doubt.
 */
static inline bool dc_may_be_cut(const char *text, const dc_written *date)
{
    const dc_part *const pairs = date->parts;
    return dc_is_six_digits(date)
               ? dc_is_month_and_year(pairs[0].value, pairs[1].value, pairs[2].value)
               : dc_is_like_ordinal(text, date) && !date->before_t;
}

/* Takes spaces with at most one mark among them. Gives the mark, a space, or NUL for nothing. */
static inline char dc_take_separator(dc_cursor *in)
{
    const bool spaced = dc_take_spaces(in);
    const char mark = dc_peek(in, 0);
    if (mark < ',' || mark > '/') { /* a comma, a hyphen, a dot or a slash */
        return spaced ? ' ' : '\0';
    }
    in->at++;
    dc_take_spaces(in);
    return mark;
}

/* Takes one of some words, as dc_take_word() does, and the spaces after it. */
static inline int32_t dc_take_spaced_word(dc_cursor *in, const char *words)
{
    const int32_t number = dc_take_word(in, words);
    if (number != 0) {
        dc_take_spaces(in);
    }
    return number;
}

#endif
