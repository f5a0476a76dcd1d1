/* Compiling a pattern to steps. */
#include "text/pattern/compile.h"

#include "text/pattern/resolve.h"
#include "text/utf8.h"

typedef struct {
    char letter;
    dc_step step;
} directive;

#define NUMBER(of, padding, digits)                                                                \
    {                                                                                              \
        .kind = DC_STEP_NUMBER, .field = (of), .byte = (padding), .width = (digits)                \
    }

static const directive directives[] = {
    {'Y', NUMBER(DC_YEAR, '0', 4)},
    {'G', NUMBER(DC_ISO_YEAR, '0', 4)},
    {'C', NUMBER(DC_CENTURY, '0', 2)},
    {'y', NUMBER(DC_SHORT_YEAR, '0', 2)},
    {'g', NUMBER(DC_SHORT_ISO_YEAR, '0', 2)},
    {'m', NUMBER(DC_MONTH, '0', 2)},
    {'q', NUMBER(DC_QUARTER, '0', 1)},
    {'V', NUMBER(DC_ISO_WEEK, '0', 2)},
    {'U', NUMBER(DC_SUNDAY_WEEK, '0', 2)},
    {'W', NUMBER(DC_MONDAY_WEEK, '0', 2)},
    {'d', NUMBER(DC_MDAY, '0', 2)},
    {'e', NUMBER(DC_MDAY, ' ', 2)},
    {'j', NUMBER(DC_YDAY, '0', 3)},
    {'u', NUMBER(DC_WEEKDAY, '0', 1)},
    {'w', NUMBER(DC_WEEKDAY_FROM_0, '0', 1)},
    {'H', NUMBER(DC_HOUR, '0', 2)},
    {'I', NUMBER(DC_HOUR_OF_12, '0', 2)},
    {'M', NUMBER(DC_MINUTE, '0', 2)},
    {'S', NUMBER(DC_SECOND, '0', 2)},
    {'f', NUMBER(DC_FRACTION, '0', 6)},
    {'p', {.kind = DC_STEP_HALF, .field = DC_HOUR}},
    {'z', {.kind = DC_STEP_OFFSET, .field = DC_HOUR}},
    {'Z', {.kind = DC_STEP_ZONE, .field = DC_HOUR}},
    {'B', {.kind = DC_STEP_NAME, .field = DC_MONTH}},
    {'b', {.kind = DC_STEP_SHORT_NAME, .field = DC_MONTH}},
    {'h', {.kind = DC_STEP_SHORT_NAME, .field = DC_MONTH}},
    {'A', {.kind = DC_STEP_NAME, .field = DC_WEEKDAY}},
    {'a', {.kind = DC_STEP_SHORT_NAME, .field = DC_WEEKDAY}},
    {'n', {.kind = DC_STEP_LITERAL, .byte = '\n'}},
    {'t', {.kind = DC_STEP_LITERAL, .byte = '\t'}},
    {'%', {.kind = DC_STEP_LITERAL, .byte = '%'}},
};

static void add_literal(dc_pattern *pattern, char byte)
{
    pattern->steps[pattern->step_count++] = (dc_step){.kind = DC_STEP_LITERAL, .byte = byte};
}

static bool add_simple(dc_pattern *pattern, char letter, char flag)
{
    for (size_t i = 0; i < DC_COUNT(directives); i++) {
        if (directives[i].letter != letter) {
            continue;
        }
        dc_step step = directives[i].step;
        if (step.kind == DC_STEP_NUMBER && flag != '\0') {
            step.byte = (char)(flag == '_' ? ' ' : '0');
            step.byte = (char)(flag == '-' ? '\0' : step.byte);
        }
        if (step.kind != DC_STEP_LITERAL && step.field < DC_DATE_FIELDS) {
            pattern->fields |= DC_BIT(step.field);
        }
        pattern->can_write &= step.kind != DC_STEP_OFFSET && step.kind != DC_STEP_ZONE;
        pattern->steps[pattern->step_count++] = step;
        return true;
    }
    return false;
}

static bool add_directive(dc_pattern *pattern, char letter, char flag)
{
    static const char compounds[][7] = {"FY-m-d", "Dm/d/y", "TH:M:S", "RH:M"};
    for (size_t i = 0; i < DC_COUNT(compounds); i++) {
        if (compounds[i][0] != letter) {
            continue;
        }
        /* As in glibc, a flag does not reach the parts. */
        for (const char *part = compounds[i] + 1; *part != '\0'; part++) {
            if (!add_simple(pattern, *part, '\0')) {
                add_literal(pattern, *part);
            }
        }
        return true;
    }
    return add_simple(pattern, letter, flag);
}

static void add_steps(dc_pattern *pattern, dc_cursor *in)
{
    const char *const text = in->text;
    const size_t length = daycalc_private_valid_length(text, in->length);
    for (size_t at = 0; at < length; at++) {
        if (text[at] != '%') {
            add_literal(pattern, text[at]);
            continue;
        }
        const size_t start = at++;
        char flag = '\0';
        while (at < length && (text[at] == '-' || text[at] == '_' || text[at] == '0')) {
            flag = text[at++];
        }
        if (at == length || !add_directive(pattern, text[at], flag)) {
            daycalc_private_refuse(in, DAYCALC_E_SYNTAX, start,
                                   at == length ? DC_WHY_LONE_PERCENT : DC_WHY_DIRECTIVE);
            return;
        }
    }
    if (length != in->length) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, length, DC_WHY_NOT_UTF8);
    }
}

static bool has_digits(const dc_step *step)
{
    return step->kind == DC_STEP_NUMBER ||
           (step->kind == DC_STEP_LITERAL && dc_is_digit(step->byte));
}

/* A number may be shorter or longer than its width only where its ends are plain to see. */
static void set_digit_counts(dc_step *step, const dc_step *before, const dc_step *after)
{
    const bool touches =
        (before != NULL && has_digits(before)) || (after != NULL && has_digits(after));
    const bool is_year = step->field <= DC_SHORT_ISO_YEAR;
    const bool may_grow = dc_is_signed_field(step->field) && !touches;
    step->fewest_digits = step->byte != '\0' && (touches || is_year) ? step->width : 1;
    step->most_digits =
        (uint8_t)(step->width + (may_grow ? DC_MAX_YEAR_DIGITS - DC_YEAR_DIGITS : 0));
    if (step->field == DC_FRACTION) {
        step->fewest_digits = 1;
        step->most_digits = DC_MOST_FRACTION_DIGITS;
    }
}

static bool is_open_ended(const dc_step *step, const dc_step *after)
{
    if (step->kind == DC_STEP_ZONE) {
        return after->kind == DC_STEP_OFFSET ||
               (after->kind == DC_STEP_LITERAL && (after->byte == '+' || after->byte == '-'));
    }
    if (dc_is_name(step)) {
        return after->kind > DC_STEP_NUMBER || dc_count_letters(&after->byte, 1, 0) > 0;
    }
    /* A name in another language can start with a digit. */
    return has_digits(after) || dc_is_name(after);
}

static void link_steps(dc_pattern *pattern)
{
    for (size_t i = 0; i < pattern->step_count; i++) {
        dc_step *const step = &pattern->steps[i];
        const dc_step *const after = i + 1 < pattern->step_count ? step + 1 : NULL;
        if (step->kind == DC_STEP_NUMBER) {
            set_digit_counts(step, i > 0 ? step - 1 : NULL, after);
        }
        step->open_ended = after != NULL && is_open_ended(step, after);
    }
}

void daycalc_private_compile_pattern(dc_cursor *in, dc_pattern *out)
{
    out->can_write = true;
    add_steps(out, in);
    link_steps(out);
    daycalc_private_choose_route(out, false);
}
