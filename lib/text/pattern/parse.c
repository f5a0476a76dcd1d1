/*
 * daycalc/text.h: matching text against the steps of a pattern.
 *
 * Where unpadded numbers touch, as in "%-m%-d", the digits can be divided in several ways. Each
 * way is tried, and the text is accepted only if the valid ones are all the same day.
 */
#include "text/loose/parse.h"
#include "text/english.h"
#include "text/pattern/resolve.h"
#include "text/pattern/time.h"

enum {
    /* Bounds the recursion, and the work at 4^6 ways. No useful pattern comes near it. */
    MOST_CHOICES = 6
};

typedef struct {
    const daycalc_pattern *pattern;
    const char *text;
    size_t length;
    size_t at;
    size_t choices;
    dc_fields fields;
} matcher;

/* The place of a number or a name in the text, and how many digits or bytes it may have there. */
typedef struct {
    size_t at;
    size_t digits_at;
    bool negative;
    size_t fewest;
    size_t most;
    int32_t name; /* its value */
} span;

static inline bool next_is(const matcher *in, size_t at, char byte)
{
    return at < in->length && in->text[at] == byte;
}

/* Returns false if the field already has another value. */
static inline bool record(matcher *in, uint32_t field, dc_token token)
{
    if (DC_UNLIKELY((in->fields.seen & DC_BIT(field)) != 0)) {
        return in->fields.tokens[field].value == token.value;
    }
    in->fields.seen |= DC_BIT(field);
    in->fields.tokens[field] = token;
    return true;
}

static inline span find_number(const matcher *in, const dc_step *step)
{
    size_t spaces = 0;
    while (step->byte == ' ' && spaces + 1 < step->width && next_is(in, in->at + spaces, ' ')) {
        spaces++;
    }
    span found = {.at = in->at + spaces, .digits_at = in->at + spaces};
    if (DC_UNLIKELY(next_is(in, found.at, '-') && dc_is_signed_field(step->field))) {
        found.negative = true;
        found.digits_at++;
    }
    const size_t limit = spaces > 0 ? step->width - spaces : step->most_digits;
    found.fewest = step->fewest_digits > spaces ? step->fewest_digits - spaces : 1;
    found.most = dc_count_digits(in->text, in->length, found.digits_at, limit);
    /* Digits beyond the width are never padding. */
    if (DC_UNLIKELY(found.most > step->width) && in->text[found.digits_at] == '0' &&
        step->field != DC_FRACTION) {
        found.most = step->width;
    }
    return found;
}

static inline dc_reading take_number(matcher *in, const dc_step *step, span found, size_t digits)
{
    const int32_t value = dc_number_at(in->text, found.digits_at, digits).value;
    in->at = found.digits_at + digits;
    if (DC_UNLIKELY(found.negative && value == 0)) {
        return dc_fault(DAYCALC_E_SYNTAX, found.at);
    }
    if (DC_UNLIKELY(step->field >= DC_DATE_FIELDS)) {
        return dc_fault(dc_is_time_value(step->field, value) ? DAYCALC_OK : DAYCALC_E_SYNTAX,
                        found.at);
    }
    const bool agrees =
        record(in, step->field, (dc_token){found.negative ? -value : value, found.at});
    return dc_fault(agrees ? DAYCALC_OK : dc_disagreement(step->field), found.at);
}

static daycalc_status find_name(const matcher *in, const dc_step *step, span *found)
{
    const bool month = step->field == DC_MONTH;
    const dc_names *const names = month ? in->pattern->names.months : in->pattern->names.weekdays;
    const char *const text = in->text + in->at;
    const size_t length = in->length - in->at;
    const dc_name_match name = dc_find_name(names, month ? DC_MONTHS : 7, text, length);
    *found = (span){.at = in->at, .fewest = name.length, .most = name.length, .name = name.value};
    /* An English abbreviation may go on, as Sept does. */
    if (name.status == DAYCALC_OK && name.length == DC_SHORT_NAME && !names[name.value - 1].given) {
        const int32_t number = name.value + (month ? 0 : DC_MONTHS);
        const size_t longest = dc_longest_abbreviation(number);
        const size_t letters =
            dc_letters_of_name(number, text, length < longest ? length : longest);
        found->most = letters > name.length ? letters : name.length;
    }
    return name.status;
}

static dc_reading take_name(matcher *in, const dc_step *step, span found, size_t bytes)
{
    in->at += bytes;
    const bool agrees = record(in, step->field, (dc_token){found.name, found.at});
    return dc_fault(agrees ? DAYCALC_OK : dc_disagreement(step->field), found.at);
}

/* How much a reading says: the ways that matched further, or to the end, say more. */
static size_t weight(dc_reading reading)
{
    if (reading.status == DAYCALC_E_AMBIGUOUS || reading.status == DAYCALC_OK) {
        return SIZE_MAX - (reading.status == DAYCALC_OK);
    }
    return reading.status == DAYCALC_E_SYNTAX ? reading.error_at : SIZE_MAX - 2;
}

static dc_reading match_from(matcher *in, const dc_step *step);

/* NOLINTNEXTLINE(misc-no-recursion): MOST_CHOICES bounds the depth */
static DC_NOINLINE dc_reading try_each_length(const matcher *in, const dc_step *step, span found)
{
    if (in->choices == MOST_CHOICES) {
        return dc_fault(DAYCALC_E_AMBIGUOUS, found.at);
    }
    dc_reading best = dc_fault(DAYCALC_E_SYNTAX, found.at);
    for (size_t digits = found.most; digits >= found.fewest; digits--) {
        matcher way = *in;
        way.choices++;
        dc_reading reading = step->kind == DC_STEP_NUMBER ? take_number(&way, step, found, digits)
                                                          : take_name(&way, step, found, digits);
        if (reading.status == DAYCALC_OK) {
            reading = match_from(&way, step + 1);
        }
        if (reading.status == DAYCALC_OK && best.status == DAYCALC_OK && reading.day != best.day) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, found.at);
        }
        if (weight(reading) > weight(best)) {
            best = reading;
        }
    }
    return best;
}

/* NOLINTNEXTLINE(misc-no-recursion): MOST_CHOICES bounds the depth */
static dc_reading match_from(matcher *in, const dc_step *step)
{
    for (const dc_step *const end = in->pattern->steps + in->pattern->step_count; step != end;
         step++) {
        dc_reading taken;
        if (step->kind == DC_STEP_LITERAL) {
            taken =
                dc_fault(next_is(in, in->at, step->byte) ? DAYCALC_OK : DAYCALC_E_SYNTAX, in->at);
            in->at++;
        } else if (step->kind == DC_STEP_NUMBER) {
            const span found = find_number(in, step);
            if (DC_UNLIKELY(found.most < found.fewest)) {
                return dc_fault(DAYCALC_E_SYNTAX, found.digits_at + found.most);
            }
            if (DC_UNLIKELY(step->open_ended && found.most > found.fewest)) {
                return try_each_length(in, step, found);
            }
            taken = take_number(in, step, found, found.most);
        } else if (step->kind >= DC_STEP_HALF) {
            const size_t length = dc_time_word_length(step, in->text + in->at, in->length - in->at);
            taken = dc_fault(length > 0 ? DAYCALC_OK : DAYCALC_E_SYNTAX, in->at);
            in->at += length;
        } else {
            span found;
            const daycalc_status status = find_name(in, step, &found);
            if (DC_UNLIKELY(step->open_ended && found.most > found.fewest)) {
                return try_each_length(in, step, found);
            }
            taken = status == DAYCALC_OK ? take_name(in, step, found, found.most)
                                         : dc_fault(status, found.at);
        }
        if (DC_UNLIKELY(taken.status != DAYCALC_OK)) {
            return taken;
        }
    }
    return in->at == in->length ? daycalc_private_resolve(in->pattern, &in->fields)
                                : dc_fault(DAYCALC_E_SYNTAX, in->at);
}

daycalc_status daycalc_pattern_parse(const daycalc_pattern *pattern, const char *text,
                                     size_t length, daycalc_day *out, size_t *error_at)
{
    if (pattern == NULL || text == NULL || out == NULL || !dc_can_read(pattern)) {
        return dc_give_reading(dc_fault(DAYCALC_E_ARGUMENT, 0), out, error_at);
    }
    if (pattern->loose) {
        return daycalc_private_parse_loose(text, length, pattern->order, pattern->first_year,
                                           pattern->has_given_names ? &pattern->names : NULL, out,
                                           error_at);
    }
    /* The tokens stay unset: clearing them costs as much as matching does. */
    matcher in;
    in.pattern = pattern;
    in.text = text;
    in.length = length;
    in.at = 0;
    in.choices = 0;
    in.fields.seen = 0;
    const daycalc_status status = dc_give_reading(match_from(&in, pattern->steps), out, error_at);
    return status == DC_E_YEARS ? DAYCALC_E_AMBIGUOUS : status;
}
