/* The content lines of RFC 5545, section 3.1, and the few properties that give an event's days. */
#include "recurrence/event.h"

enum {
    MOST_NAMED = 8 /* nested components whose END must have their name; real files nest three */
};

typedef enum {
    OTHER,
    BEGIN,
    END,
    DTSTART,
    RRULE,
    EXRULE,
    RDATE,
    EXDATE
} property;

typedef struct {
    const char *name; /* NULL if there is no TZID */
    size_t length;
    bool is_utc;
} zone;

typedef struct {
    size_t next;                /* the offset of the next line */
    size_t length;              /* of the whole text, since the cursor ends with its line */
    size_t depth;               /* of the components that are passed over, such as alarms */
    dc_cursor open[MOST_NAMED]; /* each of them, at its name */
    const char *known;          /* "vcalendar", and then the components that count as an event */
    bool has_event;
    int32_t in_event; /* the number of its name among those, or 0 */
    /* The line that has been taken up to its value. */
    size_t at;
    zone zone;
} line_state;

/* Puts the cursor on the next line that is not blank, without the space at its end. */
static bool next_line(dc_cursor *in, line_state *lines)
{
    while (in->status == DAYCALC_OK && lines->next < lines->length) {
        const char *const end = memchr(in->text + lines->next, '\n', lines->length - lines->next);
        in->at = lines->at = lines->next;
        in->length = end != NULL ? (size_t)(end - in->text) : lines->length;
        lines->next = in->length + 1;
        while (dc_has_more(in) && (uint8_t)in->text[in->length - 1] <= ' ') {
            in->length--;
        }
        if (dc_has_more(in)) {
            return true;
        }
    }
    return false;
}

/* Takes one of some names, if all of the name is there: RRULE is not the start of RRULE-X. */
static int32_t take_name(dc_cursor *in, const char *names)
{
    dc_cursor name = *in;
    const int32_t number = dc_take_word(&name, names);
    dc_require(&name, dc_peek(&name, 0) != '-' && !dc_is_digit(dc_peek(&name, 0)));
    return dc_keep(in, &name) ? number : 0;
}

/* Takes the parameters and the colon. In quotes, a colon or a semicolon is plain text. */
static zone take_parameters(dc_cursor *in)
{
    zone found = {NULL, 0, false};
    while (dc_take_byte(in, ';')) {
        const bool is_zone = dc_take_word(in, "tzid") != 0 && dc_take_byte(in, '=');
        dc_cursor value = *in;
        for (bool quoted = false; dc_has_more(in); in->at++) {
            const char c = in->text[in->at];
            if (!quoted && (c == ';' || c == ':')) {
                break;
            }
            quoted ^= c == '"';
        }
        if (is_zone) {
            value.length = in->at;
            value.length -= dc_take_byte(&value, '"') && dc_has_more(&value);
            found = (zone){in->text + value.at, value.length - value.at, false};
            found.is_utc =
                dc_take_word(&value, "utc etc/utc gmt etc/gmt") != 0 && !dc_has_more(&value);
        }
    }
    dc_expect(in, dc_take_byte(in, ':'), DC_WHY_CONTENT_LINE);
    return found;
}

/* Whether the rest of two lines is the same, in any ASCII case. */
static bool is_same_name(dc_cursor first, dc_cursor second)
{
    while (dc_has_more(&first) &&
           dc_ascii_lower(dc_peek(&first, 0)) == dc_ascii_lower(dc_peek(&second, 0))) {
        first.at++;
        second.at++;
    }
    return !dc_has_more(&first) && !dc_has_more(&second);
}

/* The calendar around an event is no nested component. */
static void take_component(dc_cursor *in, bool begins, line_state *lines)
{
    const int32_t known = take_name(in, lines->known);
    bool matches = known == 0 ? begins || lines->depth > 0 : lines->depth == 0;
    if (matches && known == 0 && begins) {
        if (lines->depth++ < MOST_NAMED) {
            lines->open[lines->depth - 1] = *in;
        }
    } else if (matches && known == 0) {
        matches = --lines->depth >= MOST_NAMED || is_same_name(lines->open[lines->depth], *in);
    } else if (matches && known > 1) {
        if (begins && lines->has_event) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, lines->at, DC_WHY_SECOND_EVENT);
        }
        matches = lines->in_event == 0 || lines->in_event == known;
        lines->has_event = true;
        lines->in_event = begins ? known : 0;
    }
    if (!matches) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, lines->at, DC_WHY_COMPONENT);
    }
}

/* Goes to the value of the next property that is obeyed. Gives OTHER at the end, or at a fault. */
static property next_property(dc_cursor *in, line_state *lines)
{
    while (next_line(in, lines)) {
        const property name =
            (property)take_name(in, "begin end dtstart rrule exrule rdate exdate");
        if (name == OTHER) {
            /* A line without a colon may be the rest of an EXDATE that was folded wrongly. */
            dc_expect(in,
                      dc_is_letter(dc_peek(in, 0)) &&
                          memchr(in->text + in->at, ':', in->length - in->at) != NULL,
                      DC_WHY_CONTENT_LINE);
            continue;
        }
        lines->zone = take_parameters(in);
        if (name <= END) {
            take_component(in, name == BEGIN, lines);
        } else if (lines->depth == 0 && in->status == DAYCALC_OK) {
            return name;
        }
    }
    return OTHER;
}

static dc_moment take_moment(dc_cursor *in, zone of_line)
{
    dc_moment moment = daycalc_private_take_moment(in);
    dc_because(in, DC_WHY_MOMENT);
    moment.kind = moment.kind == DC_LOCAL_TIME && of_line.is_utc ? DC_UTC_TIME : moment.kind;
    return moment;
}

/* The first pass. Gives the start's zone. */
static zone take_start(dc_cursor *in, line_state lines, dc_moment *out)
{
    zone of_start = {NULL, 0, false};
    bool found = false;
    for (property name = next_property(in, &lines); name != OTHER;
         name = next_property(in, &lines)) {
        if (name == EXRULE || (name == DTSTART && found)) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, lines.at,
                                   name == EXRULE ? DC_WHY_EXRULE : DC_WHY_SECOND_EVENT);
        } else if (name == DTSTART) {
            found = true;
            of_start = lines.zone;
            *out = take_moment(in, of_start);
            dc_expect(in, !dc_has_more(in), DC_WHY_MOMENT);
        }
    }
    if (lines.depth > 0 || lines.in_event != 0) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, lines.length, DC_WHY_COMPONENT);
    } else if (!found) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, lines.length, DC_WHY_NO_START);
    }
    return out->kind == DC_UTC_TIME ? (zone){NULL, 0, true} : of_start;
}

/* A start in UTC makes UTC the local time. Without a time in the start, a local time is its day. */
static dc_moment relative_to(dc_moment start, dc_moment moment)
{
    if (moment.kind == DC_UTC_TIME && start.kind == DC_UTC_TIME) {
        moment.kind = DC_LOCAL_TIME;
    } else if (moment.kind == DC_LOCAL_TIME && start.kind == DC_WHOLE_DAY) {
        moment.kind = DC_WHOLE_DAY;
    }
    return moment;
}

/* The end or the duration of a period, after its slash. Only its start gives a day. */
static void take_period_end(dc_cursor *in, zone of_line)
{
    if (dc_is_digit(dc_peek(in, 0))) {
        take_moment(in, of_line);
        return;
    }
    dc_take_byte(in, '+');
    dc_expect(in, dc_ascii_lower(dc_peek(in, 0)) == 'p', DC_WHY_MOMENT);
    while (dc_is_letter(dc_peek(in, 0)) || dc_is_digit(dc_peek(in, 0))) {
        in->at++;
    }
}

static void take_values(dc_cursor *in, zone of_line, zone of_start, bool adds, dc_event *out)
{
    const bool is_elsewhere =
        of_line.name != NULL && (of_start.name == NULL || of_line.length != of_start.length ||
                                 memcmp(of_line.name, of_start.name, of_line.length) != 0);
    while (dc_has_more(in)) {
        const dc_moment moment = take_moment(in, of_line);
        if (dc_take_byte(in, '/')) {
            take_period_end(in, of_line);
        }
        dc_expect(in, !dc_has_more(in) || dc_take_comma(in), DC_WHY_MOMENT);
        if (is_elsewhere && moment.kind == DC_LOCAL_TIME && out->start.kind != DC_WHOLE_DAY) {
            daycalc_private_refuse(in, DAYCALC_E_AMBIGUOUS, moment.at, DC_WHY_OTHER_ZONE);
        }
        if (out->value_count == DC_MOST_EVENT_VALUES) {
            daycalc_private_refuse(in, DAYCALC_E_RANGE, moment.at, DC_WHY_VALUE_LIMIT);
        }
        if (in->status == DAYCALC_OK) {
            out->values[out->value_count++] = (dc_value){relative_to(out->start, moment), adds};
        }
    }
}

/* The lines may come in any order, and the others depend on the start. So there are two passes. */
void daycalc_private_read_lines(dc_cursor *in, dc_event *out)
{
    const dc_cursor whole = *in;
    line_state lines = {.next = dc_byte_order_mark(in->text, in->length),
                        .length = in->length,
                        .known = "vcalendar vevent"};
    out->start = (dc_moment){0};
    out->has_rule = false;
    out->value_count = 0;
    zone of_start = take_start(in, lines, &out->start);
    /* A task or a journal entry is the event only where there is no other. */
    if (in->reason == DC_WHY_NO_START) {
        *in = whole;
        lines.known = "vcalendar vevent vtodo vjournal";
        of_start = take_start(in, lines, &out->start);
    }
    for (property name = next_property(in, &lines); name != OTHER;
         name = next_property(in, &lines)) {
        if (name == RDATE || name == EXDATE) {
            take_values(in, lines.zone, of_start, name == RDATE, out);
        } else if (name == RRULE && dc_has_more(in)) {
            if (out->has_rule) {
                daycalc_private_refuse(in, DAYCALC_E_SYNTAX, lines.at, DC_WHY_SECOND_RULE);
            }
            out->has_rule = true;
            daycalc_private_read_rule(in, &out->start, &out->rule);
            out->rule.until = relative_to(out->start, out->rule.until);
        }
    }
}
