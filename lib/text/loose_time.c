/* The time of day that may follow a loose date. It is checked, so that no half date passes as one. */
#include "text/loose.h"

/* Takes exactly some digits, if their value is in a range. */
static bool take_number(dc_simple_text *in, size_t digits, int32_t low, int32_t high)
{
    const bool valid = digits > 0 && dc_digits_ahead(in) >= digits &&
                       dc_between(dc_number_at(in->text, in->at, digits).value, low, high);
    in->at += valid ? digits : 0;
    return valid;
}

static size_t hour_digits(const dc_simple_text *in)
{
    return dc_digits_ahead(in) == 1 ? 1 : 2;
}

/* Takes one of some words, with the spaces before it. */
static bool accept_any(dc_simple_text *in, const char (*words)[5], size_t count)
{
    const size_t start = in->at;
    dc_skip_spaces(in);
    for (size_t i = 0; i < count; i++) {
        if (dc_accept_word(in, words[i])) {
            return true;
        }
    }
    in->at = start;
    return false;
}

static bool skip_seconds(dc_simple_text *in)
{
    if (!take_number(in, 2, 0, 60)) {
        return false;
    }
    const char mark = in->text[in->at];
    if ((mark == '.' || mark == ',') && dc_is_digit(in->text[in->at + 1])) {
        in->at++;
        in->at += dc_digits_ahead(in);
    }
    return true;
}

static bool skip_zone(dc_simple_text *in)
{
    /* Z, and the names in RFC 5322 and UTC. */
    static const char zones[][5] = {"z",   "ut",  "utc", "gmt", "est", "edt",
                                    "cst", "cdt", "mst", "mdt", "pst", "pdt"};
    const size_t zone_count = sizeof zones / sizeof *zones;
    const bool named = accept_any(in, zones, zone_count);
    const size_t end = in->at;
    dc_skip_spaces(in);
    if (!dc_accept(in, '+') && !dc_accept(in, '-')) {
        in->at = end;
        return true;
    }
    const bool compact = dc_digits_ahead(in) == 4;
    if (!take_number(in, hour_digits(in), 0, 23) ||
        ((compact || dc_accept(in, ':')) && !take_number(in, 2, 0, 59))) {
        return false;
    }
    if (!named) {
        accept_any(in, zones, zone_count);
    }
    return true;
}

bool daycalc_private_skip_time(dc_simple_text *in)
{
    static const char halves[][5] = {"am", "pm", "a.m.", "p.m."};
    const size_t start = in->at;
    const size_t digits = dc_digits_ahead(in);
    /* Only ISO 8601's T tells a time without colons from another number. */
    const bool compact = start > 0 && in->text[start - 1] == 't' && (digits == 4 || digits == 6);
    if (!take_number(in, hour_digits(in), 0, 23)) {
        return false;
    }
    const int32_t hour = dc_number_at(in->text, start, in->at - start).value;
    const bool has_minutes = compact || dc_accept(in, ':');
    if (has_minutes && !take_number(in, 2, 0, 59)) {
        return false;
    }
    const bool has_seconds = compact ? digits == 6 : has_minutes && dc_accept(in, ':');
    if (has_seconds && !skip_seconds(in)) {
        return false;
    }
    const bool twelve_hours = accept_any(in, halves, sizeof halves / sizeof *halves);
    if (twelve_hours ? !dc_between(hour, 1, 12) : !has_minutes) {
        in->at = start;
        return false;
    }
    return skip_zone(in) && !dc_is_digit(in->text[in->at]);
}
