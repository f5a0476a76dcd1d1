/* daycalc/text.h: making and freeing a pattern. */
#include "text/reader/handle.h"

#include <stdlib.h>

#include "text/english.h"
#include "text/loose/parse.h"
#include "text/pattern/compile.h"

enum {
    POSIX_FIRST_YEAR = 1969
};

static void set_english(dc_names *names, int32_t number)
{
    const char *const name = dc_english_name(number);
    names->full.length = (uint8_t)strlen(name);
    memcpy(names->full.text, name, names->full.length);
    names->abbreviated = names->full;
    names->abbreviated.length = DC_SHORT_NAME;
}

/* A handle with room for some steps, or NULL. */
static daycalc_pattern *allocate(size_t steps, dc_reader_kind kind, int32_t first_year)
{
    daycalc_pattern *const out = calloc(1, sizeof *out + steps * sizeof(dc_step));
    if (out == NULL) {
        return NULL;
    }
    out->reader = dc_reader_of(kind, DAYCALC_ORDER_UNKNOWN, first_year);
    out->reader.pattern = &out->compiled;
    out->compiled =
        (dc_pattern){.settings = &out->reader.settings, .names = &out->names, .steps = out->steps};
    for (int32_t i = 0; i < DC_NAMES; i++) {
        set_english(i < DC_MONTHS ? &out->names.months[i] : &out->names.weekdays[i - DC_MONTHS],
                    i + 1);
    }
    return out;
}

/* Writes a text in which each number is 1, and takes its template. */
static void find_plain(dc_pattern *pattern)
{
    dc_plain_pattern *const out = &pattern->plain;
    const uint32_t year = pattern->fields ^ DC_BIT(DC_MONTH) ^ DC_BIT(DC_MDAY);
    if (pattern->step_count != 5 || (year != DC_BIT(DC_YEAR) && year != DC_BIT(DC_SHORT_YEAR))) {
        return;
    }
    dc_template form = {.text = out->text, .readings = DC_ALL_ORDERS};
    memset(out->text, '0', sizeof out->text);
    for (size_t i = 0; i < 5; i++) {
        const dc_step *const step = &pattern->steps[i];
        if (i % 2 != 0 && step->kind == DC_STEP_LITERAL && !dc_is_digit(step->byte)) {
            out->separator_at[i / 2] = form.length;
            out->text[form.length++] = step->byte;
        } else if (i % 2 == 0 && step->kind == DC_STEP_NUMBER) {
            form.length += step->width;
            out->text[form.length - 1] = '1';
        } else {
            return;
        }
    }
    uint8_t names_at[DC_NAME_KINDS];
    daycalc_private_pattern_template(pattern, &form, names_at);
    out->form = form.failed ? out->form : form;
}

daycalc_pattern *daycalc_private_read_pattern(dc_cursor *in)
{
    if (in->length > DC_MAX_PATTERN) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, DC_MAX_PATTERN, DC_WHY_PATTERN_LIMIT);
        return NULL;
    }
    daycalc_pattern *const out =
        allocate(DC_MOST_STEPS_PER_BYTE * in->length, DC_PATTERN_READER, POSIX_FIRST_YEAR);
    if (out == NULL) {
        dc_fail(in, DAYCALC_E_MEMORY, 0);
        return NULL;
    }
    daycalc_private_compile_pattern(in, &out->compiled);
    if (in->status != DAYCALC_OK) {
        free(out);
        return NULL;
    }
    find_plain(&out->compiled);
    return out;
}

daycalc_status daycalc_pattern_new(const char *text, size_t length, daycalc_pattern **out,
                                   size_t *error_at)
{
    dc_cursor in = dc_cursor_on(text, length);
    if (text == NULL || out == NULL) {
        dc_fail(&in, DAYCALC_E_ARGUMENT, 0);
    }
    if (out != NULL) {
        *out = text != NULL ? daycalc_private_read_pattern(&in) : NULL;
    }
    dc_put_size(error_at, in.at);
    return in.status;
}

daycalc_status daycalc_pattern_new_loose(int32_t order, int32_t first_year, daycalc_pattern **out)
{
    if (out == NULL) {
        return DAYCALC_E_ARGUMENT;
    }
    const bool known = order == DAYCALC_ORDER_DETECT || dc_is_order(order);
    *out = known ? allocate(0, DC_LOOSE_READER, first_year) : NULL;
    if (*out == NULL) {
        return known ? DAYCALC_E_MEMORY : DAYCALC_E_ARGUMENT;
    }
    return daycalc_pattern_set_order(*out, order);
}

void daycalc_pattern_free(daycalc_pattern *pattern)
{
    free(pattern);
}
