/* The zone of a loose date, and comments on it. */
#include "text/zone.h"
#include "text/clock.h"
#include "text/loose/written.h"

enum {
    MOST_OFFSETS = 2,  /* Go follows an offset with the zone's name, which may be a number too */
    LARGEST_HOURS = 14 /* of any zone today */
};

static inline bool is_offset_next(const dc_cursor *in)
{
    return (dc_peek(in, 0) == '+' || dc_peek(in, 0) == '-') && dc_is_digit(dc_peek(in, 1));
}

static dc_zone_name name_next(dc_cursor in, const dc_vocabulary *names)
{
    if (!dc_is_letter(dc_peek(&in, 0)) ||
        (names != NULL && (daycalc_private_take_month(&in, names) != 0 ||
                           daycalc_private_take_weekday(&in, names) != 0))) {
        return (dc_zone_name){0};
    }
    const dc_zone_name name = daycalc_private_zone_name_at(in.text + in.at, in.length - in.at);
    /* One letter and a dot start an era, such as B.C. */
    const bool initial = name.length == 1 && dc_peek(&in, 1) == '.';
    return initial || dc_is_in_word(dc_peek(&in, name.length)) ? (dc_zone_name){0} : name;
}

/* Many words of a log end in T too, such as ALERT and POST. */
static bool is_well_known(dc_cursor in)
{
    return dc_take_word(&in, "utc gmt z ut lmt est edt cst cdt mst mdt pst pdt cet cest eet eest "
                             "wet west bst ist jst kst msk aest aedt") != 0;
}

void daycalc_private_take_zone(dc_cursor *in, bool before_year, dc_written *out)
{
    size_t offsets = 0;
    bool named[2] = {false, false}; /* by an abbreviation, and by a place */
    for (; dc_has_more(in); out->zoned = true) {
        const size_t end = in->at;
        const bool spaced = dc_take_spaces(in);
        if (is_offset_next(in) && offsets++ < (spaced ? MOST_OFFSETS : 1)) {
            const dc_offset offset =
                daycalc_private_offset_at(in->text + in->at, in->length - in->at);
            in->at += offset.length;
            dc_require(in, offset.valid && !dc_is_digit(dc_peek(in, 0)));
            continue;
        }
        const dc_zone_name name = name_next(*in, out->names);
        const bool place = name.kind == DC_ZONE_PLACE;
        if (name.length == 0 || named[place]) {
            in->at = end;
            return;
        }
        if (name.kind == DC_ZONE_UNKNOWN || (before_year && !place && !is_well_known(*in))) {
            out->doubt_at = (uint16_t)in->at;
        }
        in->at += name.length;
        named[place] = true;
    }
}

bool daycalc_private_is_plain_zone(dc_cursor in, const dc_written *date)
{
    const bool spaced = dc_take_spaces(&in);
    if (is_offset_next(&in)) {
        /* Anything shorter, or a hyphen and bare digits, could end a range. */
        const dc_offset offset = daycalc_private_offset_at(in.text + in.at, in.length - in.at);
        return offset.digits >= 4 && offset.hours <= LARGEST_HOURS &&
               (spaced || dc_peek(&in, 0) == '+' || dc_peek(&in, 3) == ':');
    }
    const dc_zone_name name = name_next(in, date->names);
    return name.length > 0 &&
           (name.kind == DC_ZONE_PLACE ||
            (name.length >= 3 && (dc_peek(&in, name.length - 1) | 0x20) == 't') ||
            dc_take_word(&in, "z utc") != 0);
}

/*
 * Takes words up to a closing bracket, or for NUL as far as they go. None may bear on the date.
 * Returns whether the last is "time", apart from any in further brackets.
 */
static bool take_prose(dc_cursor *in, char closer)
{
    bool ends_in_time = false;
    size_t depth = 0;
    for (char c = dc_peek(in, 0); c != '\0' && (c != closer || depth > 0); c = dc_peek(in, 0)) {
        if (closer == '\0' && !dc_is_letter(c) && c != ' ') {
            break;
        }
        dc_require(in, (uint8_t)c >= ' ' && !dc_is_digit(c) && !daycalc_private_bears_on_date(*in));
        depth += c == '(';
        depth -= c == ')' && depth > 0;
        const size_t start = in->at;
        const bool time = dc_take_word(in, "time") != 0;
        ends_in_time = time || (ends_in_time && (!dc_is_letter(c) || depth > 0));
        while (dc_is_letter(dc_peek(in, 0)) || (closer != '\0' && dc_is_in_word(dc_peek(in, 0)))) {
            in->at++;
        }
        dc_advance(in, in->at == start);
    }
    return ends_in_time;
}

/* OFX puts hours and a colon before a zone's name, as in [-03:EST], [0:GMT] and [+5.30:IST]. */
static void take_hours_before_name(dc_cursor *in)
{
    dc_cursor hours = *in;
    hours.at += dc_peek(in, 0) == '+' || dc_peek(in, 0) == '-';
    if (dc_peek(&hours, 0) != ':') { /* some banks leave the hours out */
        dc_take_one_or_two(&hours, LARGEST_HOURS);
    }
    if (dc_take_before_digit(&hours, '.')) {
        dc_take_one_or_two(&hours, 99);
    }
    dc_require(&hours, dc_take_byte(&hours, ':') && dc_is_letter(dc_peek(&hours, 0)));
    dc_keep(in, &hours);
}

/* In brackets: a zone, or RFC 9557's tag for a calendar, which leaves the date in ISO's. */
static bool take_tag(dc_cursor *in, char closer, dc_written *out)
{
    dc_cursor tag = *in;
    dc_written inside = {.names = out->names, .doubt_at = out->doubt_at};
    if (dc_take_word(&tag, "u-ca=") != 0) {
        dc_require(&tag, dc_is_letter(dc_peek(&tag, 0)));
        while (dc_is_letter(dc_peek(&tag, 0)) || dc_is_digit(dc_peek(&tag, 0)) ||
               dc_peek(&tag, 0) == '-') {
            tag.at++;
        }
    } else {
        take_hours_before_name(&tag);
        daycalc_private_take_zone(&tag, false, &inside);
        dc_require(&tag, inside.zoned);
    }
    dc_require(&tag, dc_peek(&tag, 0) == closer);
    out->doubt_at = inside.doubt_at;
    return dc_keep(in, &tag);
}

/* Prose is a comment if it ends in "time", or stands in brackets after a zone. */
void daycalc_private_take_comments(dc_cursor *in, dc_written *out)
{
    while (dc_has_more(in)) {
        dc_take_spaces(in);
        const size_t start = in->at;
        const char closer = (char)(dc_take_byte(in, '(')   ? ')'
                                   : dc_take_byte(in, '[') ? ']'
                                                           : '\0');
        dc_cursor inside = *in;
        inside.at += closer != '\0' && dc_peek(in, 0) == '!';
        const uint16_t doubt_at = out->doubt_at;
        if (closer == '\0' || !take_tag(&inside, closer, out)) {
            const bool time = take_prose(&inside, closer);
            dc_require(&inside, time || (out->zoned && closer != '\0'));
            out->doubt_at = time ? doubt_at : (uint16_t)start;
        }
        dc_require(&inside, closer == '\0' || dc_take_byte(&inside, closer));
        dc_require_at(in, dc_keep(in, &inside), start);
    }
}
