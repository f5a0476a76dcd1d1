#include "text/loose/zone.h"

#include "text/english.h"
#include "text/loose/words.h"
#include "text/zone.h"

enum {
    MOST_OFFSETS = 2,  /* Go follows an offset with the zone's name, which may be a number too */
    LARGEST_HOURS = 14 /* of any zone today */
};

DC_INLINE bool is_offset_ahead(const dc_scanner *in)
{
    return (dc_peek(in, 0) == '+' || dc_peek(in, 0) == '-') && dc_is_digit(dc_peek(in, 1));
}

DC_INLINE dc_offset offset_ahead(const dc_scanner *in)
{
    return daycalc_private_offset_at(in->text + in->at, in->length - in->at);
}

static bool is_given_name(dc_scanner *in)
{
    const size_t start = in->at;
    const bool found = daycalc_private_take_month(in) != 0 || daycalc_private_take_weekday(in) != 0;
    in->at = start;
    return found;
}

DC_INLINE dc_zone_name name_ahead(dc_scanner *in)
{
    if (!dc_is_letter(dc_peek(in, 0)) || (in->names != NULL && is_given_name(in))) {
        return (dc_zone_name){0};
    }
    const size_t offset = dc_original_offset(in, in->at);
    const dc_zone_name name =
        daycalc_private_zone_name_at(in->original + offset, in->original_length - offset);
    /* One letter before a dot and another starts an era, such as B.C. */
    const bool initial = name.length == 1 && dc_peek(in, 1) == '.' && dc_is_letter(dc_peek(in, 2));
    return initial || dc_is_in_word(dc_peek(in, name.length)) ? (dc_zone_name){0} : name;
}

bool daycalc_private_take_zone(dc_scanner *in, bool *zoned)
{
    size_t offsets = 0;
    bool named[2] = {false, false}; /* by an abbreviation, and by a place */
    for (;; *zoned = true) {
        const size_t end = in->at;
        const bool spaced = dc_skip_spaces(in);
        if (is_offset_ahead(in) && offsets < (spaced ? MOST_OFFSETS : 1)) {
            const dc_offset offset = offset_ahead(in);
            in->at += offset.length;
            if (!offset.valid || dc_is_digit(dc_peek(in, 0))) {
                return false;
            }
            offsets++;
            continue;
        }
        const dc_zone_name name = name_ahead(in);
        if (name.length == 0 || named[name.is_place]) {
            in->at = end;
            return true;
        }
        in->at += name.length;
        named[name.is_place] = true;
    }
}

bool daycalc_private_is_plain_zone(dc_scanner *in)
{
    const size_t start = in->at;
    const bool spaced = dc_skip_spaces(in);
    bool plain = false;
    if (is_offset_ahead(in)) {
        /* Anything shorter, or a hyphen and bare digits, could end a range. */
        const dc_offset offset = offset_ahead(in);
        plain = offset.digits >= 4 && offset.hours <= LARGEST_HOURS &&
                (spaced || dc_peek(in, 0) == '+' || dc_peek(in, 3) == ':');
    } else {
        const dc_zone_name name = name_ahead(in);
        plain = name.length > 0 &&
                (name.is_place || (name.length >= 3 && dc_peek(in, name.length - 1) == 't') ||
                 dc_accept_word(in, "z") || dc_accept_word(in, "utc"));
    }
    in->at = start;
    return plain;
}

/* Words up to a closing bracket, or for NUL as far as they go, that can say nothing of a date. */
static bool take_prose(dc_scanner *in, char closer, bool zoned)
{
    bool ends_in_time = false;
    size_t depth = 0;
    for (char c = dc_peek(in, 0); c != closer || depth > 0; c = dc_peek(in, 0)) {
        const size_t letters = dc_letters_ahead(in);
        if (closer == '\0' && letters == 0 && c != ' ') {
            break;
        }
        if (c < ' ' || dc_is_digit(c) || dc_english_number(in->text + in->at, letters) != 0 ||
            daycalc_private_take_era(in) != 0) {
            return false;
        }
        if (letters > 0) {
            ends_in_time = letters == 4 && memcmp(in->text + in->at, "time", 4) == 0;
        }
        depth += c == '(';
        depth -= c == ')' && depth > 0;
        in->at += letters > 0 ? letters : 1;
    }
    return ends_in_time || (zoned && closer != '\0');
}

/* RFC 9557's name of a calendar. The date before it is in ISO's calendar all the same. */
static bool take_calendar_tag(dc_scanner *in)
{
    if (!dc_accept_word(in, "u-ca") || !dc_accept(in, '=') || !dc_is_letter(dc_peek(in, 0))) {
        return false;
    }
    while (dc_is_letter(dc_peek(in, 0)) || dc_is_digit(dc_peek(in, 0)) || dc_peek(in, 0) == '-') {
        in->at++;
    }
    return true;
}

static bool take_bracketed(dc_scanner *in, char closer, bool zoned)
{
    in->at += dc_peek(in, 1) == '!' ? 2 : 1;
    const size_t inside = in->at;
    bool is_zone = false;
    if (daycalc_private_take_zone(in, &is_zone) && is_zone && dc_accept(in, closer)) {
        return true;
    }
    in->at = inside;
    if (take_calendar_tag(in)) {
        return dc_accept(in, closer);
    }
    in->at = inside;
    return take_prose(in, closer, zoned) && dc_accept(in, closer);
}

void daycalc_private_take_comments(dc_scanner *in, bool zoned)
{
    for (;;) {
        const size_t end = in->at;
        dc_skip_spaces(in);
        const char opener = dc_peek(in, 0);
        const bool taken = opener == '(' || opener == '['
                               ? take_bracketed(in, opener == '(' ? ')' : ']', zoned)
                               : take_prose(in, '\0', zoned);
        if (!taken) {
            in->at = end;
            return;
        }
    }
}
