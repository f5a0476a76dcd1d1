/* A pattern such as '%d/%m/%Y' as an argument. */
#include "patterns.h"

#include "cache.h"
#include "directives.h"

/* Gives NULL after it has made the call fail. */
static daycalc_pattern *compile(sql_call *call, int32_t place, sql_text text, size_t *extra_bytes)
{
    daycalc_pattern *pattern = NULL;
    char why[EXPLANATION_SIZE];
    *extra_bytes = 24 * text.length; /* A byte makes at most three steps, of under 8 bytes each. */
    const daycalc_status status = daycalc_pattern_new(text.bytes, text.length, &pattern, NULL);
    if (status == DAYCALC_OK) {
        if (check_directives(call, place, text)) {
            return pattern;
        }
        daycalc_pattern_free(pattern);
    } else if (explain_failure(call, status, DAYCALC_TEXT_PATTERN, text, why)) {
        refuse(call, place, "%s", why);
    }
    return NULL;
}

/* The setting is the first year. */
static void *build_reader(sql_call *call, int32_t place, sql_text text, int32_t setting,
                          size_t *extra_bytes)
{
    daycalc_pattern *const pattern = compile(call, place, text, extra_bytes);
    if (pattern == NULL) {
        return NULL;
    }
    if (daycalc_pattern_parse(pattern, "", 0, &(daycalc_day){0}, NULL) == DAYCALC_E_ARGUMENT) {
        daycalc_pattern_free(pattern);
        refuse(call, place,
               "the pattern must give a whole date, such as a year, month and day; "
               "for a month alone, read text || '-01' with '%%Y-%%m-%%d'");
        return NULL;
    }
    /* Neither of these can fail for a new pattern. */
    daycalc_pattern_add_missing(pattern, "", 0);
    if (setting != DEFAULT_FIRST_YEAR) {
        daycalc_pattern_set_first_year(pattern, setting);
    }
    return pattern;
}

static void *build_writer(sql_call *call, int32_t place, sql_text text, int32_t setting,
                          size_t *extra_bytes)
{
    (void)setting;
    daycalc_pattern *const pattern = compile(call, place, text, extra_bytes);
    if (pattern != NULL && count_directives(text, "zZ") > 0) {
        daycalc_pattern_free(pattern);
        refuse(call, place, "a pattern with a zone cannot write, since a date has none");
        return NULL;
    }
    return pattern;
}

static void free_pattern(void *pattern)
{
    daycalc_pattern_free(pattern);
}

bool get_reading_pattern(sql_call *call, int32_t place, int32_t first_year,
                         const daycalc_pattern **out)
{
    static const handle_kind readers = {build_reader, free_pattern};
    *out = handle_of(call, place, &readers, first_year);
    return *out != NULL;
}

bool get_writing_pattern(sql_call *call, int32_t place, const daycalc_pattern **out)
{
    static const handle_kind writers = {build_writer, free_pattern};
    *out = handle_of(call, place, &writers, 0);
    return *out != NULL;
}
