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

static dc_three_steps find_three_steps(const dc_pattern *pattern)
{
    static const uint8_t fields[][3] = {{DC_MDAY, DC_MONTH, DC_YEAR},
                                        {DC_MDAY, DC_MONTH, DC_SHORT_YEAR},
                                        {DC_MONTH, DC_MDAY, DC_YEAR},
                                        {DC_MONTH, DC_MDAY, DC_SHORT_YEAR},
                                        {DC_YEAR, DC_MONTH, DC_MDAY}};
    const dc_step *const steps = pattern->steps;
    for (size_t i = 0; i < DC_COUNT(fields) && pattern->step_count == 5; i++) {
        bool same = steps[1].kind == DC_STEP_LITERAL && steps[3].kind == DC_STEP_LITERAL &&
                    steps[1].byte == steps[3].byte;
        for (size_t k = 0; k < 3; k++) {
            same &= steps[2 * k].kind == DC_STEP_NUMBER && steps[2 * k].field == fields[i][k];
        }
        if (same) {
            return (dc_three_steps){steps[1].byte, i % 2 != 0, DAYCALC_ORDER_DMY + (int32_t)i / 2};
        }
    }
    return (dc_three_steps){0};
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
    out->three = find_three_steps(&out->compiled);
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
