#include "text/loose/date.h"

#include "text/loose/time.h"
#include "text/loose/words.h"
#include "text/loose/zone.h"

static bool take_ordinal_suffix(dc_scanner *in, int32_t value)
{
    static const char suffixes[][3] = {"th", "st", "nd", "rd"};
    const char *const suffix = suffixes[value % 10 <= 3 && value / 10 != 1 ? value % 10 : 0];
    const bool found = dc_letters_ahead(in) == 2 && memcmp(in->text + in->at, suffix, 2) == 0;
    in->at += found ? 2 : 0;
    return found;
}

DC_INLINE bool take_number(dc_scanner *in, size_t digits, dc_part *part)
{
    if (digits == 0 || digits > DC_YEAR_DIGITS) {
        return false;
    }
    *part = dc_number_part(in, in->at, digits);
    in->at += digits;
    if (DC_UNLIKELY(dc_is_letter(dc_peek(in, 0))) && digits <= 2 &&
        take_ordinal_suffix(in, part->value)) {
        part->roles = DC_AS_MDAY;
    }
    return true;
}

DC_INLINE bool take_part(dc_scanner *in, size_t digits, dc_part *part)
{
    if (digits == 0 || DC_UNLIKELY(in->names != NULL)) {
        const uint16_t at = (uint16_t)in->at;
        *part = (dc_part){daycalc_private_take_month(in), at, 0, DC_AS_MONTH};
        if (part->value != 0) {
            return true;
        }
    }
    return take_number(in, digits, part);
}

/* The rest of a Chinese, Japanese or Korean date whose year and its mark are taken. */
static bool take_marked(dc_scanner *in, dc_part *parts)
{
    for (size_t i = 1; i < 3; i++) {
        dc_skip_spaces(in);
        if (!take_number(in, dc_digits_ahead(in), &parts[i])) {
            return false;
        }
        dc_skip_spaces(in);
        if (dc_accept_other(in, i == 1 ? "月 월 " : "日 일 号 號 ") == 0) {
            return false;
        }
    }
    return true;
}

/* The rest of a camera's date, 2024:03:05. */
static bool take_colons(dc_scanner *in, dc_part *parts)
{
    for (size_t i = 1; i < 3; i++) {
        if (!dc_accept(in, ':') || dc_digits_ahead(in) != 2) {
            return false;
        }
        take_number(in, 2, &parts[i]);
    }
    return true;
}

/* Takes "of", or its Spanish or Portuguese, and the spaces after it. */
DC_INLINE bool take_of(dc_scanner *in)
{
    const bool found =
        dc_accept_word(in, "of") || dc_accept_word(in, "de") || dc_accept_word(in, "del");
    dc_skip_spaces(in);
    return found;
}

/* asctime() and date(1) put the time before the year. */
static bool take_time_and_year(dc_scanner *in, dc_written *out)
{
    out->timed = true;
    return daycalc_private_take_time(in, 0) && daycalc_private_take_zone(in, &out->zoned) &&
           dc_skip_spaces(in) && dc_digits_ahead(in) == DC_YEAR_DIGITS &&
           take_number(in, DC_YEAR_DIGITS, &out->parts[2]);
}

/* The last part. An apostrophe before it says that it is the year. */
DC_INLINE bool take_last(dc_scanner *in, dc_written *out, bool *apostrophe)
{
    const bool named = dc_has_name(out);
    if (named && out->separator == ' ') {
        take_of(in);
    }
    *apostrophe = dc_accept(in, '\'');
    const size_t digits = dc_digits_ahead(in);
    if (named && !*apostrophe && !out->timed && (out->spaced || out->parts[0].digits == 0) &&
        dc_between((int64_t)digits, 1, 2) && dc_peek(in, digits) == ':') {
        return take_time_and_year(in, out);
    }
    if (!take_part(in, digits, &out->parts[2])) {
        return false;
    }
    out->parts[2].roles &= *apostrophe ? DC_AS_YEAR : UINT8_MAX;
    return true;
}

/* "April 12-13" and "April 12/13" are two days, where "April-12-13" is one. */
DC_INLINE bool is_range(const dc_written *date, char first)
{
    const dc_part *const last = &date->parts[2];
    return date->parts[0].digits == 0 && (date->separator == '-' || date->separator == '/') &&
           first != date->separator && (last->roles & DC_AS_MDAY) != 0 &&
           dc_between(last->value, 1, 31);
}

/* The rest of a date whose first part is taken. */
DC_INLINE bool take_separated(dc_scanner *in, dc_written *out)
{
    dc_part *const parts = out->parts;
    const size_t first_at = in->at;
    const char first = dc_take_separator(in);
    const bool of = parts[0].digits != 0 && first == ' ' && take_of(in);
    const size_t digits = dc_digits_ahead(in);
    if ((of && digits != 0) || !take_part(in, digits, &parts[1])) {
        return false;
    }
    in->at += parts[1].digits == 0 && dc_peek(in, 0) == '.' && dc_peek(in, 1) == ',';
    const size_t second_at = in->at;
    out->separator = dc_take_separator(in);
    out->spaced = out->separator == ' ' || in->at > second_at + 1;
    bool apostrophe = false;
    if (!take_last(in, out, &apostrophe)) {
        return false;
    }
    if (dc_has_name(out)) {
        return !is_range(out, first) || dc_fail_at(in, second_at);
    }
    if (first == ',' || first == '\0') {
        return dc_fail_at(in, first_at);
    }
    /* Numbers with unlike separators, as in "2024-02 11", are likelier to be something else. */
    if (first != out->separator && !(apostrophe && out->separator <= ' ')) {
        return dc_fail_at(in, second_at);
    }
    /* Where dots follow the first two numbers, one may follow the third. */
    in->at += first == '.' && dc_peek(in, 0) == '.' && !dc_is_digit(dc_peek(in, 1));
    return true;
}

/* The longest start of the text that has one of ISO 8601's forms. */
static bool take_iso(dc_scanner *in, dc_written *out)
{
    char text[DAYCALC_ISO_SIZE];
    size_t length = 0;
    for (; length < sizeof text && dc_peek(in, length) != '\0'; length++) {
        text[length] = (char)(dc_peek(in, length) == 'w' ? 'W' : dc_peek(in, length));
    }
    dc_reading *const iso = &out->iso;
    iso->status = daycalc_parse_iso(text, length, &iso->day, &iso->error_at);
    if (iso->status == DAYCALC_E_SYNTAX) {
        length = iso->error_at;
        iso->status = daycalc_parse_iso(text, length, &iso->day, &iso->error_at);
    }
    iso->error_at += iso->status != DAYCALC_OK ? in->at : 0;
    in->at += length;
    out->form = DC_FORM_ISO;
    out->length = length;
    return iso->status != DAYCALC_E_SYNTAX;
}

/* Whether the text is in a form of ISO 8601 that is not three parts. */
DC_INLINE bool is_iso_ahead(const dc_scanner *in, size_t digits)
{
    if (digits == 0) {
        /* A dash that was no ASCII hyphen is a list's bullet, not a minus. */
        const char sign = dc_peek(in, 0);
        return (sign == '+' || sign == '-') && in->original[dc_original_offset(in, in->at)] == sign;
    }
    if (digits != DC_YEAR_DIGITS) {
        return digits == 7;
    }
    const size_t after = digits + (dc_peek(in, digits) == '-');
    return dc_is_digit(dc_peek(in, after + 1)) &&
           (dc_peek(in, after) == 'w' || (after > digits && dc_is_digit(dc_peek(in, after)) &&
                                          dc_is_digit(dc_peek(in, after + 2))));
}

/* Six digits, or eight that a time may follow at once. */
static bool take_bare(dc_scanner *in, size_t digits, dc_written *out)
{
    out->length = digits;
    if (digits == 6) {
        for (size_t i = 0; i < 3; i++, in->at += 2) {
            out->parts[i] = dc_number_part(in, in->at, 2);
        }
        return true;
    }
    if (digits != 8 && (out->timed || (digits != 12 && digits != 14 && digits != 17))) {
        return false;
    }
    out->form = DC_FORM_BARE;
    in->at += 8;
    out->timed |= digits > 8;
    return digits == 8 || daycalc_private_take_time(in, DC_TIME_FOUR_DIGITS | DC_TIME_SIX_DIGITS);
}

bool daycalc_private_take_date(dc_scanner *in, dc_written *out)
{
    const size_t digits = dc_digits_ahead(in);
    out->at = in->at;
    if (DC_UNLIKELY(is_iso_ahead(in, digits))) {
        return take_iso(in, out);
    }
    if (digits > DC_YEAR_DIGITS) {
        return take_bare(in, digits, out);
    }
    if (!take_part(in, digits, &out->parts[0])) {
        return false;
    }
    if (DC_UNLIKELY(digits == DC_YEAR_DIGITS && dc_peek(in, 0) == ':')) {
        return take_colons(in, out->parts);
    }
    if (DC_UNLIKELY(!in->plain)) {
        const size_t end = in->at;
        dc_skip_spaces(in);
        if (dc_accept_other(in, "年 년 ") != 0) {
            out->form = DC_FORM_YEAR_FIRST;
            return take_marked(in, out->parts);
        }
        in->at = end;
    }
    return take_separated(in, out);
}
