/*
 * Matching text against the steps of a pattern.
 *
 * Where unpadded numbers touch, as in "%-m%-d", the digits can be divided in several ways. Each
 * way is tried, and the text is accepted only if the valid ones are all the same day.
 */
#include "text/pattern/parse.h"

#include "text/english.h"
#include "text/pattern/resolve.h"
#include "text/pattern/time.h"

enum {
    /* Bounds the recursion, and the work at 4^6 ways. No useful pattern comes near it. */
    MOST_CHOICES = 6
};

typedef struct {
    const dc_pattern *pattern;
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

static inline dc_reading matched(void)
{
    return dc_fault(DAYCALC_OK, 0);
}

/* The text does not have what a step needs. */
static inline dc_reading mismatch(const matcher *in, const dc_step *step, size_t at)
{
    return dc_refusal(DAYCALC_E_SYNTAX, at, DC_WHY_EXPECTED, (int32_t)(step - in->pattern->steps));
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

static span find_number(const matcher *in, const dc_step *step)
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

/* Checks a number against its range if it is part of a time, and otherwise records it. */
static inline dc_reading note_number(matcher *in, const dc_step *step, dc_token number)
{
    if (DC_UNLIKELY(step->field >= DC_DATE_FIELDS)) {
        return dc_is_time_value(step->field, number.value)
                   ? matched()
                   : dc_refusal(DAYCALC_E_SYNTAX, number.at, DC_WHY_BAD_TIME, 0);
    }
    return record(in, step->field, number) ? matched() : dc_disagreement(step->field, number.at);
}

static dc_reading take_number(matcher *in, const dc_step *step, span found, size_t digits)
{
    const int32_t value = dc_number_at(in->text, found.digits_at, digits).value;
    in->at = found.digits_at + digits;
    return DC_UNLIKELY(found.negative && value == 0)
               ? mismatch(in, step, found.at)
               : note_number(in, step, (dc_token){found.negative ? -value : value, found.at});
}

/*
 * A short cut for most numbers: exactly their two or four digits, and no choice of where they end.
 */
static inline bool take_plain_number(matcher *in, const dc_step *step, dc_token *out)
{
    const char *const text = in->text + in->at;
    const size_t left = in->length - in->at;
    const size_t width = step->width;
    if ((width != 2 && width != 4) || left < width) {
        return false;
    }
    if (step->fewest_digits != step->most_digits &&
        (step->open_ended || (left > width && dc_is_digit(text[width])))) {
        return false;
    }
    bool faults = false;
    uint32_t value = dc_read_two(text, &faults);
    if (width == 4) {
        value = 100 * value + dc_read_two(text + 2, &faults);
    }
    if (faults) {
        return false;
    }
    *out = (dc_token){(int32_t)value, in->at};
    in->at += width;
    return true;
}

static daycalc_status find_name(const matcher *in, const dc_step *step, span *found)
{
    const bool month = step->field == DC_MONTH;
    const dc_names *const names = month ? in->pattern->names->months : in->pattern->names->weekdays;
    const char *const text = in->text + in->at;
    const size_t length = in->length - in->at;
    const int32_t before = month ? 0 : DC_MONTHS;
    const int32_t count = month ? DC_MONTHS : 7;
    /* Among English names, the first three letters leave only one to compare. */
    const int32_t only = in->pattern->settings->names == NULL
                             ? dc_english_number(text, DC_MIN(length, DC_SHORT_NAME)) - before
                             : 0;
    const bool known = dc_between(only, 1, count);
    const dc_name_match name =
        dc_find_name(names, known ? only : 1, known ? only : count, text, length);
    *found = (span){.at = in->at, .fewest = name.length, .most = name.length, .name = name.value};
    /* An English abbreviation may go on, as Sept does. */
    if (name.status == DAYCALC_OK && name.length == DC_SHORT_NAME && !names[name.value - 1].given) {
        const int32_t number = name.value + before;
        const size_t longest = dc_longest_abbreviation(number);
        const size_t letters = dc_letters_of_name(number, text, DC_MIN(length, longest));
        found->most = DC_MAX(letters, name.length);
    }
    return name.status;
}

static dc_reading take_name(matcher *in, const dc_step *step, span found, size_t bytes)
{
    in->at += bytes;
    const bool agrees = record(in, step->field, (dc_token){found.name, found.at});
    return agrees ? matched() : dc_disagreement(step->field, found.at);
}

static inline dc_reading name_fault(const matcher *in, const dc_step *step, daycalc_status status)
{
    return status == DAYCALC_E_SYNTAX ? mismatch(in, step, in->at)
                                      : dc_refusal(status, in->at, DC_WHY_TWO_NAMES, 0);
}

static inline dc_reading take_time_word(matcher *in, const dc_step *step)
{
    const size_t length = dc_time_word_length(step, in->text + in->at, in->length - in->at);
    in->at += length;
    return length > 0 ? matched() : mismatch(in, step, in->at);
}

/* Of several ways to divide the digits, the one that matched furthest is reported. */
static size_t weight(dc_reading reading)
{
    if (reading.status == DAYCALC_E_AMBIGUOUS || reading.status == DAYCALC_OK) {
        return SIZE_MAX - (reading.status == DAYCALC_OK);
    }
    return reading.status == DAYCALC_E_SYNTAX ? reading.error_at
                                              : SIZE_MAX - 2 - (reading.status != DAYCALC_E_RANGE);
}

static dc_reading match_from(matcher *in, const dc_step *step);

/* NOLINTNEXTLINE(misc-no-recursion): MOST_CHOICES bounds the depth */
static DC_NOINLINE dc_reading try_each_length(const matcher *in, const dc_step *step, span found)
{
    if (in->choices == MOST_CHOICES) {
        return dc_refusal(DAYCALC_E_AMBIGUOUS, found.at, DC_WHY_DIVIDED, 0);
    }
    dc_reading best = mismatch(in, step, found.at);
    for (size_t digits = found.most; digits >= found.fewest; digits--) {
        matcher way = *in;
        way.choices++;
        dc_reading reading = step->kind == DC_STEP_NUMBER ? take_number(&way, step, found, digits)
                                                          : take_name(&way, step, found, digits);
        if (reading.status == DAYCALC_OK) {
            reading = match_from(&way, step + 1);
        }
        if (reading.status == DAYCALC_OK && best.status == DAYCALC_OK && reading.day != best.day) {
            return dc_refusal(DAYCALC_E_AMBIGUOUS, found.at, DC_WHY_DIVIDED, 0);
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
        dc_token plain;
        if (step->kind == DC_STEP_LITERAL) {
            taken = next_is(in, in->at, step->byte) ? matched() : mismatch(in, step, in->at);
            in->at++;
        } else if (step->kind == DC_STEP_NUMBER && DC_LIKELY(take_plain_number(in, step, &plain))) {
            taken = note_number(in, step, plain);
        } else if (step->kind == DC_STEP_NUMBER) {
            const span found = find_number(in, step);
            if (DC_UNLIKELY(found.most < found.fewest)) {
                return mismatch(in, step, found.digits_at + found.most);
            }
            if (DC_UNLIKELY(step->open_ended && found.most > found.fewest)) {
                return try_each_length(in, step, found);
            }
            taken = take_number(in, step, found, found.most);
        } else if (step->kind >= DC_STEP_HALF) {
            taken = take_time_word(in, step);
        } else {
            span found;
            const daycalc_status status = find_name(in, step, &found);
            if (DC_UNLIKELY(step->open_ended && found.most > found.fewest)) {
                return try_each_length(in, step, found);
            }
            taken = status == DAYCALC_OK ? take_name(in, step, found, found.most)
                                         : name_fault(in, step, status);
        }
        if (DC_UNLIKELY(taken.status != DAYCALC_OK)) {
            return taken;
        }
    }
    return in->at == in->length ? daycalc_private_resolve(in->pattern, &in->fields)
                                : dc_refusal(DAYCALC_E_SYNTAX, in->at, DC_WHY_PATTERN_END, 0);
}

/* The tokens stay unset: clearing them costs as much as matching does. */
static inline void start_matching(matcher *in, const dc_pattern *pattern, const char *text,
                                  size_t length)
{
    in->pattern = pattern;
    in->text = text;
    in->length = length;
    in->at = 0;
    in->choices = 0;
    in->fields.seen = 0;
}

dc_reading daycalc_private_parse_pattern(const dc_pattern *pattern, const char *text, size_t length)
{
    matcher in;
    start_matching(&in, pattern, text, length);
    dc_reading reading = match_from(&in, pattern->steps);
    reading.status = reading.status == DC_E_YEARS ? DAYCALC_E_AMBIGUOUS : reading.status;
    return reading;
}

static void free_number(dc_template *form, uint32_t field, span found)
{
    /* Plus one, so that 0 is a field whose digits stay. */
    static const uint8_t pairs[DC_FRACTION] = {
        [DC_MONTH] = 1 + DC_PAIR_MONTH,   [DC_MDAY] = 1 + DC_PAIR_MDAY,
        [DC_HOUR] = 1 + DC_PAIR_HOUR,     [DC_HOUR_OF_12] = 1 + DC_PAIR_HOUR,
        [DC_MINUTE] = 1 + DC_PAIR_MINUTE, [DC_SECOND] = 1 + DC_PAIR_SECOND};
    if (field == DC_YEAR || field == DC_SHORT_YEAR) {
        form->failed |= found.negative || found.most != (field == DC_YEAR ? DC_YEAR_DIGITS : 2);
        daycalc_private_free_year(form, found.digits_at, found.most);
    } else if (field == DC_FRACTION) {
        daycalc_private_free_digits(form, found.digits_at, found.most);
    } else if (pairs[field] != 0) {
        daycalc_private_free_pair(form, (dc_pair)(pairs[field] - 1), found.digits_at, found.most);
        form->before_noon = form->from_one |= field == DC_HOUR_OF_12;
    }
}

void daycalc_private_pattern_template(const dc_pattern *pattern, dc_template *form,
                                      uint8_t *names_at)
{
    const uint32_t weekdays = DC_BIT(DC_WEEKDAY) | DC_BIT(DC_WEEKDAY_FROM_0);
    const uint32_t usual =
        DC_BIT(DC_YEAR) | DC_BIT(DC_SHORT_YEAR) | DC_BIT(DC_MONTH) | DC_BIT(DC_MDAY) | weekdays;
    const daycalc_day day =
        (pattern->fields & ~usual) == 0
            ? daycalc_private_parse_pattern(pattern, form->text, form->length).day
            : DAYCALC_NO_DAY;
    size_t names[DC_NAME_KINDS] = {0};
    matcher in;
    start_matching(&in, pattern, form->text, form->length);
    form->failed = day == DAYCALC_NO_DAY;
    form->any_width = true;
    for (size_t i = 0; i < pattern->step_count && !form->failed; i++) {
        const dc_step *const step = &pattern->steps[i];
        const dc_step *const next = i + 1 < pattern->step_count ? step + 1 : NULL;
        span found = {.at = in.at, .digits_at = in.at, .fewest = 1, .most = 1};
        if (step->kind == DC_STEP_NUMBER) {
            found = find_number(&in, step);
            free_number(form, step->field, found);
            form->any_width &= found.at == in.at; /* with a space as padding, it has one digit */
        } else if (step->kind >= DC_STEP_HALF) {
            found.fewest = found.most =
                dc_time_word_length(step, in.text + in.at, in.length - in.at);
            /* GMT0 is a zone, and GMT1 is not. */
            form->failed |=
                step->kind == DC_STEP_ZONE && next != NULL && next->kind == DC_STEP_NUMBER;
        } else if (step->kind != DC_STEP_LITERAL) {
            find_name(&in, step, &found);
            found.digits_at = in.at;
            /* A name that is there twice has no one place. */
            const size_t kind = step->field == DC_MONTH ? DC_MONTH_NAME : DC_WEEKDAY_NAME;
            names_at[kind] = ++names[kind] == 1 ? (uint8_t)in.at : DC_NOWHERE;
        }
        /* Only before a name, which has no digit, is there no choice of where a number ends. */
        form->failed |= step->open_ended && found.most > found.fewest &&
                        !(step->kind == DC_STEP_NUMBER && dc_is_name(step + 1));
        in.at = found.digits_at + found.most;
    }
    form->failed |= names[DC_MONTH_NAME] > 0 && dc_has_pair(form, DC_PAIR_MONTH);
    form->month = (uint8_t)(dc_has_pair(form, DC_PAIR_MONTH) ? 0 : dc_date_of(day).month);
    form->weekday = (uint8_t)((pattern->fields & weekdays) != 0 ? dc_weekday(day) : 0);
}
