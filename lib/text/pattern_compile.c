/* daycalc/text.h: compiling a pattern to steps. */
#include <stdlib.h>
#include <string.h>

#include "text/english.h"
#include "text/pattern.h"
#include "text/pattern_resolve.h"
#include "text/utf8.h"

enum {
    POSIX_FIRST_YEAR = 1969,
    MOST_STEPS_PER_BYTE = 3, /* the two bytes of %F make five */
};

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
    {'V', NUMBER(DC_ISO_WEEK, '0', 2)},
    {'U', NUMBER(DC_SUNDAY_WEEK, '0', 2)},
    {'W', NUMBER(DC_MONDAY_WEEK, '0', 2)},
    {'d', NUMBER(DC_MDAY, '0', 2)},
    {'e', NUMBER(DC_MDAY, ' ', 2)},
    {'j', NUMBER(DC_YDAY, '0', 3)},
    {'u', NUMBER(DC_WEEKDAY, '0', 1)},
    {'w', NUMBER(DC_WEEKDAY_FROM_0, '0', 1)},
    {'B', {.kind = DC_STEP_NAME, .field = DC_MONTH}},
    {'b', {.kind = DC_STEP_SHORT_NAME, .field = DC_MONTH}},
    {'h', {.kind = DC_STEP_SHORT_NAME, .field = DC_MONTH}},
    {'A', {.kind = DC_STEP_NAME, .field = DC_WEEKDAY}},
    {'a', {.kind = DC_STEP_SHORT_NAME, .field = DC_WEEKDAY}},
    {'n', {.kind = DC_STEP_LITERAL, .byte = '\n'}},
    {'t', {.kind = DC_STEP_LITERAL, .byte = '\t'}},
    {'%', {.kind = DC_STEP_LITERAL, .byte = '%'}},
};

static void add_literal(daycalc_pattern *pattern, char byte)
{
    pattern->steps[pattern->step_count++] = (dc_step){.kind = DC_STEP_LITERAL, .byte = byte};
}

static bool add_simple(daycalc_pattern *pattern, char letter, char flag)
{
    for (size_t i = 0; i < sizeof directives / sizeof *directives; i++) {
        if (directives[i].letter != letter) {
            continue;
        }
        dc_step step = directives[i].step;
        if (step.kind == DC_STEP_NUMBER && flag != '\0') {
            step.byte = (char)(flag == '_' ? ' ' : '0');
            step.byte = (char)(flag == '-' ? '\0' : step.byte);
        }
        if (step.kind != DC_STEP_LITERAL) {
            pattern->fields |= DC_BIT(step.field);
        }
        pattern->steps[pattern->step_count++] = step;
        return true;
    }
    return false;
}

static bool add_directive(daycalc_pattern *pattern, char letter, char flag)
{
    if (letter != 'F' && letter != 'D') {
        return add_simple(pattern, letter, flag);
    }
    /* As in glibc, a flag does not reach the parts. */
    const char *const parts = letter == 'F' ? "Y-m-d" : "m/d/y";
    for (const char *part = parts; *part != '\0'; part++) {
        if (!add_simple(pattern, *part, '\0')) {
            add_literal(pattern, *part);
        }
    }
    return true;
}

/* Returns the offset of the first bad directive, or the length. */
static size_t add_steps(daycalc_pattern *pattern, const char *text, size_t length)
{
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
            return start;
        }
    }
    return length;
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
    /* A name in another language can start with a digit. */
    step->digit_may_follow = after != NULL && (has_digits(after) || after->kind != DC_STEP_LITERAL);
}

static void set_defaults(daycalc_pattern *pattern)
{
    pattern->first_year = POSIX_FIRST_YEAR;
    for (int32_t month = 1; month <= 12; month++) {
        const char *const name = dc_english_month(month);
        daycalc_pattern_set_month_name(pattern, month, name, strlen(name), name, DC_SHORT_NAME);
    }
    for (int32_t weekday = DC_MONDAY; weekday <= DC_SUNDAY; weekday++) {
        const char *const name = dc_english_weekday(weekday);
        daycalc_pattern_set_weekday_name(pattern, weekday, name, strlen(name), name, DC_SHORT_NAME);
    }
}

static daycalc_status fail(daycalc_status status, size_t at, size_t *error_at)
{
    dc_put_size(error_at, at);
    return status;
}

daycalc_status daycalc_pattern_new(const char *text, size_t length, daycalc_pattern **out,
                                   size_t *error_at)
{
    if (out != NULL) {
        *out = NULL;
    }
    if (text == NULL || out == NULL) {
        return fail(DAYCALC_E_ARGUMENT, 0, error_at);
    }
    if (length > DC_MAX_PATTERN) {
        return fail(DAYCALC_E_SYNTAX, DC_MAX_PATTERN, error_at);
    }
    daycalc_pattern *const pattern =
        calloc(1, sizeof *pattern + MOST_STEPS_PER_BYTE * length * sizeof(dc_step));
    if (pattern == NULL) {
        return fail(DAYCALC_E_MEMORY, 0, error_at);
    }
    const size_t compiled = add_steps(pattern, text, daycalc_private_valid_length(text, length));
    if (compiled != length) {
        free(pattern);
        return fail(DAYCALC_E_SYNTAX, compiled, error_at);
    }
    for (size_t i = 0; i < pattern->step_count; i++) {
        dc_step *const step = &pattern->steps[i];
        if (step->kind == DC_STEP_NUMBER) {
            set_digit_counts(step, i > 0 ? step - 1 : NULL,
                             i + 1 < pattern->step_count ? step + 1 : NULL);
        }
    }
    daycalc_private_choose_route(pattern);
    set_defaults(pattern);
    *out = pattern;
    dc_put_size(error_at, 0);
    return DAYCALC_OK;
}

void daycalc_pattern_free(daycalc_pattern *pattern)
{
    free(pattern);
}
