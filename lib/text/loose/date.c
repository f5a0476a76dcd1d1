/* The date itself in loose text: its parts and what separates them, without their meaning. */
#include "text/english.h"
#include "text/iso/read.h"
#include "text/loose/written.h"

/* The ending of 22nd, of the French 1er, or of the Spanish, Portuguese and Italian 1º and 1.º. */
static bool take_ordinal_ending(dc_cursor *in, int32_t number)
{
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    dc_cursor sign = *in;
    dc_take_byte(&sign, '.');
    return dc_take_word(in, endings[dc_ordinal_ending(number)]) != 0 ||
           (number == 1 && dc_take_word(in, "er ero ro") != 0) ||
           (dc_take_word(&sign, "º °") != 0 && dc_keep(in, &sign));
}

/* A number of up to four digits. An ordinal can only be the day. */
DC_INLINE dc_part take_number(dc_cursor *in)
{
    const size_t digits = dc_digits_next(in);
    if (digits == 0 || digits > DC_YEAR_DIGITS) {
        dc_expect(in, false,
                  digits > 0        ? DC_WHY_LONG_NUMBER
                  : dc_has_more(in) ? DC_WHY_NO_DATE
                                    : DC_WHY_PARTIAL);
        return (dc_part){0};
    }
    dc_part part = dc_number_part(in->text, in->at, digits);
    in->at += digits;
    if (digits <= 2 && dc_is_in_word(dc_peek(in, dc_peek(in, 0) == '.')) &&
        take_ordinal_ending(in, part.value)) {
        part.roles = DC_AS_MDAY;
    }
    return part;
}

DC_INLINE dc_part take_part(dc_cursor *in, const dc_vocabulary *names)
{
    const uint16_t at = (uint16_t)in->at;
    const int32_t month =
        names != NULL || !dc_is_digit(dc_peek(in, 0)) ? daycalc_private_take_month(in, names) : 0;
    if (month == 0) {
        return take_number(in);
    }
    /* Before another mark, as in 15-ene.-2024, a dot only shows that the name is short. */
    if (dc_peek(in, 0) == '.') {
        const char next = dc_peek(in, dc_peek(in, 1) == ' ' ? 2 : 1);
        in->at += next == ',' || next == '-' || next == '/';
    }
    return (dc_part){month, at, 0, DC_AS_MONTH};
}

static bool take_year_mark(dc_cursor *in)
{
    const size_t start = in->at;
    dc_take_spaces(in);
    const bool found = dc_is_beyond_ascii(dc_peek(in, 0)) && dc_take_word(in, "年 년") != 0;
    in->at = found ? in->at : start;
    return found;
}

/* The month and the day of 2024年3月5日, or of a camera's 2024:03:05. */
static void take_marked(dc_cursor *in, bool colons, dc_part *parts)
{
    for (size_t i = 1; i < 3; i++) {
        if (colons) {
            dc_require(in, dc_take_byte(in, ':') && dc_digits_next(in) == 2);
        }
        dc_take_spaces(in);
        parts[i] = take_number(in);
        if (!colons) {
            dc_take_spaces(in);
            dc_require(in, dc_take_word(in, i == 1 ? "月 월" : "日 일 号 號") != 0);
        }
    }
}

/* Takes "of", or its Spanish or Portuguese. */
static inline bool take_of(dc_cursor *in, bool may_follow)
{
    const char next = dc_ascii_lower(dc_peek(in, 0));
    return may_follow && (next == 'o' || next == 'd') && dc_take_spaced_word(in, "of de del") != 0;
}

/* The last part. Returns whether an apostrophe marks it as the year. */
static bool take_last(dc_cursor *in, dc_written *out)
{
    const bool named = dc_has_name(out);
    if (named) {
        take_of(in, out->separator == ' ' || out->separator == '.');
    }
    const bool apostrophe = dc_take_byte(in, '\'');
    /* asctime() and date(1) put the time before the year. */
    if (named && !apostrophe && !out->timed && (out->spaced || out->parts[0].digits == 0) &&
        dc_is_digit(dc_peek(in, 0)) && dc_peek(in, dc_is_digit(dc_peek(in, 1)) ? 2 : 1) == ':') {
        daycalc_private_take_time(in, 0, out);
        daycalc_private_take_zone(in, true, out);
        dc_because(in, DC_WHY_BAD_TIME);
        dc_expect(in, dc_take_spaces(in) && dc_digits_next(in) == DC_YEAR_DIGITS, DC_WHY_PARTIAL);
    }
    out->parts[2] = take_part(in, out->names);
    out->parts[2].roles &= apostrophe ? DC_AS_YEAR : UINT8_MAX;
    return apostrophe;
}

static bool is_dash(const dc_cursor *in, size_t at)
{
    return at + 3 <= in->length && memcmp(in->text + at, " - ", 3) == 0;
}

/*
 * A separator that stands out joins two dates, if the last number could be a day: "April 12-13",
 * "2024-03 - 05" and "10 - Mar 19", but not "April-12-13" or "2024 March - 12".
 */
static bool may_be_range(const dc_cursor *in, const dc_written *date, char first, size_t first_at,
                         size_t last_at)
{
    if ((date->parts[2].roles & DC_AS_MDAY) == 0) {
        return false;
    }
    if (date->digits > 2) {
        return !dc_has_name(date) && is_dash(in, last_at) && !is_dash(in, first_at);
    }
    return is_dash(in, first_at) != is_dash(in, last_at) ||
           (first != date->separator && (date->separator == '-' || date->separator == '/'));
}

/* The rest of a date whose first part is taken. */
static void take_separated(dc_cursor *in, dc_written *out)
{
    dc_part *const parts = out->parts;
    const size_t first_at = in->at;
    const char first = dc_take_separator(in);
    if (parts[0].digits != 0 && take_of(in, first == ' ')) {
        dc_expect(in, !dc_is_digit(dc_peek(in, 0)), DC_WHY_NO_DATE);
    }
    parts[1] = take_part(in, out->names);
    const size_t last_at = in->at;
    out->separator = dc_take_separator(in);
    out->spaced = out->separator == ' ' || in->at > last_at + 1;
    const bool apostrophe = take_last(in, out);
    if (may_be_range(in, out, first, first_at, last_at)) {
        dc_require_at(in, !dc_between(parts[2].value, 1, 31), last_at);
        dc_because(in, DC_WHY_DATE_RANGE);
        out->by_value = true;
    }
    if (!dc_has_name(out)) {
        /* Numbers with unlike separators, as in "2024-02 11", are likelier to be something else. */
        dc_require_at(in, first != ',' && first != '\0', first_at);
        dc_require_at(in, first == out->separator || (apostrophe && out->separator <= ' '),
                      last_at);
        /* In "12-13 April" the marks differ too. */
        dc_because(in, parts[2].digits == 0 ? DC_WHY_DATE_RANGE : DC_WHY_SEPARATORS);
        /* Where dots follow the first two numbers, one may follow the third. */
        in->at += first == '.' && dc_peek(in, 0) == '.' && !dc_is_digit(dc_peek(in, 1));
    }
}

/* Whether the text is in a form of ISO 8601 that is not three parts. */
static bool is_iso_next(const dc_cursor *in, size_t digits)
{
    if (digits != DC_YEAR_DIGITS) {
        return digits == 7 || dc_peek(in, 0) == '+' || dc_peek(in, 0) == '-';
    }
    const size_t after = digits + (dc_peek(in, digits) == '-');
    return dc_is_digit(dc_peek(in, after + 1)) &&
           ((dc_peek(in, after) | 0x20) == 'w' ||
            (dc_is_digit(dc_peek(in, after)) && dc_is_digit(dc_peek(in, after + 2))));
}

void daycalc_private_take_date(dc_cursor *in, dc_written *out)
{
    const size_t digits = dc_digits_next(in);
    out->at = (uint16_t)in->at;
    out->digits = (uint16_t)digits;
    if (is_iso_next(in, digits)) {
        out->form = DC_FORM_ISO;
        out->iso = daycalc_private_take_iso(in);
        dc_because(in, digits == 0 ? DC_WHY_NO_DATE : DC_WHY_ISO_FORM);
    } else if (digits == 6) {
        for (size_t i = 0; i < 3; i++, in->at += 2) {
            out->parts[i] = dc_number_part(in->text, in->at, 2);
        }
    } else if (digits == 8 || (!out->timed && (digits == 12 || digits == 14 || digits == 17))) {
        out->form = DC_FORM_BARE;
        in->at += 8;
        if (digits > 8) {
            daycalc_private_take_time(in, DC_TIME_COMPACT, out);
            dc_because(in, DC_WHY_LONG_NUMBER);
        }
    } else {
        out->parts[0] = take_part(in, out->names);
        out->form = take_year_mark(in) ? DC_FORM_MARKED : DC_FORM_PARTS;
        if (out->form == DC_FORM_MARKED || (digits == DC_YEAR_DIGITS && dc_peek(in, 0) == ':')) {
            take_marked(in, out->form != DC_FORM_MARKED, out->parts);
            dc_because(in, DC_WHY_PARTIAL);
        } else {
            take_separated(in, out);
        }
    }
}
