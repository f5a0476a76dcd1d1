/* The SQL functions that read a date. Each takes (text [, order or pattern [, first_year]]). */
#include "reading.h"

#include "directives.h"
#include "functions.h"
#include "patterns.h"

#include <string.h>

const char *const order_names[] = {
    [DAYCALC_ORDER_UNKNOWN] = "",
    [DAYCALC_ORDER_DMY] = "dmy",
    [DAYCALC_ORDER_MDY] = "mdy",
    [DAYCALC_ORDER_YMD] = "ymd",
};

typedef struct {
    sql_text text;
    const daycalc_pattern *pattern; /* If it is NULL, the text is read loosely. */
    int32_t order;
    int32_t first_year;
} arguments;

bool get_first_year(sql_call *call, int32_t place, int32_t *out)
{
    *out = 0;
    /* Other programs take 50 to mean 1950, but the library would take it as the year 50. */
    return get_integer(call, place, out) &&
           (*out == 0 || (*out >= 1000 && *out <= 9999) ||
            refuse(call, place, "a first year has four digits, such as 1950"));
}

daycalc_pattern *new_reader(sql_call *call, int32_t order, int32_t first_year)
{
    daycalc_pattern *reader = NULL;
    if (daycalc_pattern_new_loose(order, first_year, &reader) != DAYCALC_OK ||
        daycalc_pattern_add_missing(reader, "", 0) != DAYCALC_OK) {
        daycalc_pattern_free(reader);
        fail_with(call, NULL);
        return NULL;
    }
    return reader;
}

static bool get_arguments(sql_call *call, arguments *out)
{
    sql_text form = {"", 0};
    out->pattern = NULL;
    if ((call->count > 1 && !get_text(call, 1, &form)) ||
        !get_first_year(call, 2, &out->first_year)) {
        return false;
    }
    /* A pattern such as '%Y%m%d%H%M%S.%f' needs the .0 that get_written() would drop. */
    const bool has_point = memchr(form.bytes, '.', form.length) != NULL;
    if (!(has_point ? get_text : get_written)(call, 0, &out->text)) {
        return false;
    }
    if (memchr(form.bytes, '%', form.length) != NULL) {
        const int32_t first_year = call->count > 2 ? out->first_year : DEFAULT_FIRST_YEAR;
        return get_reading_pattern(call, 1, first_year, &out->pattern);
    }
    out->order = find_word(form, order_names, COUNT_OF(order_names));
    return out->order >= 0 ||
           refuse_without_directives(call, 1, form, "the order must be dmy, mdy or ymd, and ");
}

/* Gives the day as the result if the text is a date, and says whether it is. */
static bool give_date(sql_call *call, const arguments *given)
{
    const sql_text text = given->text;
    daycalc_day day = 0;
    const daycalc_status status =
        given->pattern != NULL
            ? daycalc_pattern_parse(given->pattern, text.bytes, text.length, &day, NULL)
            : daycalc_parse_loose(text.bytes, text.length, given->order, given->first_year, &day,
                                  NULL);
    if (status == DAYCALC_OK) {
        give_day(call->context, day);
    }
    return status == DAYCALC_OK;
}

/* Gives whether the text has a fault, which a date and a blank text do not. */
static bool find_fault(sql_call *call, const arguments *given, char why[EXPLANATION_SIZE])
{
    daycalc_pattern *loose = NULL;
    if (given->pattern == NULL &&
        (loose = new_reader(call, given->order, given->first_year)) == NULL) {
        return false;
    }
    explain_reading(loose != NULL ? loose : given->pattern, given->text, why);
    daycalc_pattern_free(loose);
    return why[0] != '\0';
}

void read_date(sql_call *call)
{
    arguments given;
    char why[EXPLANATION_SIZE];
    if (get_arguments(call, &given) && !give_date(call, &given) && find_fault(call, &given, why)) {
        refuse(call, 0, "%s", why);
    }
}

void try_read_date(sql_call *call)
{
    arguments given;
    if (get_arguments(call, &given)) {
        give_date(call, &given);
    }
}

void explain_date(sql_call *call)
{
    arguments given;
    char why[EXPLANATION_SIZE];
    if (get_arguments(call, &given) && find_fault(call, &given, why)) {
        sqlite3_result_text(call->context, why, -1, SQLITE_TRANSIENT);
    }
}
