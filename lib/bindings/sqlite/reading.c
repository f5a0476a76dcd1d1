/* The SQL functions that read a date as people write it. Each takes (text [, order [, year]]). */
#include "reading.h"

#include "functions.h"

const char *const order_names[] = {
    [DAYCALC_ORDER_UNKNOWN] = "",
    [DAYCALC_ORDER_DMY] = "dmy",
    [DAYCALC_ORDER_MDY] = "mdy",
    [DAYCALC_ORDER_YMD] = "ymd",
    NULL,
};

typedef struct {
    sql_text text;
    int32_t order;
    int32_t first_year;
} arguments;

bool get_first_year(sqlite3_context *context, sqlite3_value *value, int32_t *out)
{
    /* Other programs take 50 to mean 1950, but the library would take it as the year 50. */
    return get_integer(context, value, out) &&
           (*out == 0 || (*out >= 1000 && *out <= 9999) ||
            refuse(context, value, "a first year has four digits, such as 1950"));
}

daycalc_pattern *new_reader(sqlite3_context *context, int32_t order, int32_t first_year)
{
    daycalc_pattern *reader = NULL;
    if (daycalc_pattern_new_loose(order, first_year, &reader) != DAYCALC_OK ||
        daycalc_pattern_add_missing(reader, "", 0) != DAYCALC_OK) {
        daycalc_pattern_free(reader);
        fail_with(context, NULL);
        return NULL;
    }
    return reader;
}

/* Also gives false if an argument is NULL. */
static bool get_arguments(sqlite3_context *context, int count, sqlite3_value **values,
                          arguments *out)
{
    *out = (arguments){.order = DAYCALC_ORDER_UNKNOWN};
    return !has_null(count, values) && get_written(context, values[0], &out->text) &&
           (count < 2 || get_choice(context, values[1], order_names,
                                    "the order must be dmy, mdy or ymd", &out->order)) &&
           (count < 3 || get_first_year(context, values[2], &out->first_year));
}

/* Gives the day as the result if the text is a date, and says whether it is. */
static bool give_date(sqlite3_context *context, const arguments *given)
{
    daycalc_day day = 0;
    if (daycalc_parse_loose(given->text.bytes, given->text.length, given->order, given->first_year,
                            &day, NULL) != DAYCALC_OK) {
        return false;
    }
    give_day(context, day);
    return true;
}

/* Gives whether the text has a fault, which a date and a blank text do not. */
static bool find_fault(sqlite3_context *context, const arguments *given,
                       char why[DAYCALC_EXPLAIN_SIZE])
{
    size_t length = 0;
    daycalc_pattern *const reader = new_reader(context, given->order, given->first_year);
    if (reader != NULL) {
        daycalc_pattern_explain(reader, given->text.bytes, given->text.length, why,
                                DAYCALC_EXPLAIN_SIZE, &length);
    }
    daycalc_pattern_free(reader);
    return length > 0;
}

void read_date(sqlite3_context *context, int count, sqlite3_value **values)
{
    arguments given;
    char why[DAYCALC_EXPLAIN_SIZE];
    if (get_arguments(context, count, values, &given) && !give_date(context, &given) &&
        find_fault(context, &given, why)) {
        refuse(context, values[0], why);
    }
}

void try_read_date(sqlite3_context *context, int count, sqlite3_value **values)
{
    arguments given;
    if (get_arguments(context, count, values, &given)) {
        give_date(context, &given);
    }
}

void explain_date(sqlite3_context *context, int count, sqlite3_value **values)
{
    arguments given;
    char why[DAYCALC_EXPLAIN_SIZE];
    if (get_arguments(context, count, values, &given) && find_fault(context, &given, why)) {
        sqlite3_result_text(context, why, -1, SQLITE_TRANSIENT);
    }
}
