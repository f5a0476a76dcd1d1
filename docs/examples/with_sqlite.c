/*
 * A loadable extension for SQLite. Dates are ISO text, as in SQLite's own functions.
 *
 *     cc -shared -fPIC with_sqlite.c -o daycalc.so $(pkg-config --cflags --libs daycalc)
 *     sqlite3 -cmd '.load ./daycalc'
 *
 *     SELECT read_date('5 March 2024'), read_date('5/3/24', 'dmy', 1950);
 *     SELECT add_months('2024-01-31', 1);
 *     SELECT add_workdays('2026-04-02', 2, readfile('target2.rules'));
 */
#include <daycalc.h>
#include <sqlite3ext.h>
#include <string.h>

SQLITE_EXTENSION_INIT1

/* The last calendar of a connection. It is built again only when the rules differ. */
typedef struct {
    sqlite3_value *rules;
    daycalc_workdays *calendar;
} cache;

static const char *text_of(sqlite3_value *value)
{
    return (const char *)sqlite3_value_text(value);
}

static size_t length_of(sqlite3_value *value)
{
    return (size_t)sqlite3_value_bytes(value);
}

static void fail(sqlite3_context *context, const char *subject, const char *cause)
{
    char message[DAYCALC_EXPLAIN_SIZE + 64];
    sqlite3_snprintf(sizeof message, message, "%.60s: %s", subject, cause);
    sqlite3_result_error(context, message, -1);
}

/*
 * Returns 0 if an argument is NULL, as the result then is, or the one at `integer` is no integer.
 */
static int has_arguments(sqlite3_context *context, int count, sqlite3_value **values, int integer)
{
    for (int i = 0; i < count; i++) {
        if (sqlite3_value_type(values[i]) == SQLITE_NULL) {
            return 0;
        }
    }
    if (integer < count &&
        (sqlite3_value_numeric_type(values[integer]) != SQLITE_INTEGER ||
         sqlite3_value_int64(values[integer]) != sqlite3_value_int(values[integer]))) {
        fail(context, text_of(values[integer]), "not an integer of 32 bits");
        return 0;
    }
    return 1;
}

static void give(sqlite3_context *context, sqlite3_value *from, daycalc_status status,
                 daycalc_day day)
{
    char date[DAYCALC_ISO_SIZE];
    if (status == DAYCALC_OK && daycalc_format_iso(day, date, sizeof date, NULL) == DAYCALC_OK) {
        sqlite3_result_text(context, date, -1, SQLITE_TRANSIENT);
    } else {
        fail(context, text_of(from), daycalc_strerror(status));
    }
}

static daycalc_status read_iso(sqlite3_value *value, daycalc_day *day)
{
    const char *const text = text_of(value);
    return daycalc_parse_iso(text, length_of(value), day, NULL);
}

/* read_date(text [, order [, first_year]]) */
static void read_date(sqlite3_context *context, int count, sqlite3_value **values)
{
    static const char *const orders[] = {"", "dmy", "mdy", "ymd"};
    if (!has_arguments(context, count, values, 2)) {
        return;
    }
    int32_t order = count > 1 ? DAYCALC_ORDER_YMD : DAYCALC_ORDER_UNKNOWN;
    while (count > 1 && sqlite3_stricmp(text_of(values[1]), orders[order]) != 0) {
        if (--order < 0) {
            fail(context, text_of(values[1]), "the order must be dmy, mdy or ymd");
            return;
        }
    }
    daycalc_day day = 0;
    const char *const text = text_of(values[0]);
    const daycalc_status status =
        daycalc_parse_loose(text, length_of(values[0]), order,
                            count > 2 ? sqlite3_value_int(values[2]) : 0, &day, NULL);
    give(context, values[0], status, day);
}

/* add_months(date, months) */
static void add_months(sqlite3_context *context, int count, sqlite3_value **values)
{
    if (!has_arguments(context, count, values, 1)) {
        return;
    }
    daycalc_day day = 0;
    daycalc_status status = read_iso(values[0], &day);
    if (status == DAYCALC_OK) {
        status =
            daycalc_add_months(day, sqlite3_value_int(values[1]), DAYCALC_MONTH_END_CLAMP, &day);
    }
    give(context, values[0], status, day);
}

static void empty(cache *last)
{
    sqlite3_value_free(last->rules);
    daycalc_workdays_free(last->calendar);
    *last = (cache){NULL, NULL};
}

/* Gives NULL after it has set an error. */
static const daycalc_workdays *calendar_of(sqlite3_context *context, sqlite3_value *rules)
{
    cache *const last = sqlite3_user_data(context);
    const char *const text = text_of(rules);
    const size_t length = length_of(rules);
    if (last->rules != NULL && text != NULL && length_of(last->rules) == length &&
        memcmp(text_of(last->rules), text, length) == 0) {
        return last->calendar;
    }
    empty(last);
    if (daycalc_workdays_parse(text, length, &last->calendar, NULL) == DAYCALC_OK) {
        last->rules = sqlite3_value_dup(rules);
    } else {
        char why[DAYCALC_EXPLAIN_SIZE];
        const daycalc_status status =
            daycalc_explain(DAYCALC_TEXT_HOLIDAYS, text, length, why, sizeof why, NULL);
        fail(context, "the rules", status == DAYCALC_OK ? why : daycalc_strerror(status));
    }
    return last->calendar;
}

/* add_workdays(date, days, rules) counts from the first working day on or after the date. */
static void add_workdays(sqlite3_context *context, int count, sqlite3_value **values)
{
    const daycalc_workdays *const calendar =
        has_arguments(context, count, values, 1) ? calendar_of(context, values[2]) : NULL;
    if (calendar == NULL) {
        return;
    }
    daycalc_day day = 0;
    daycalc_status status = read_iso(values[0], &day);
    if (status == DAYCALC_OK) {
        status = daycalc_workdays_add(calendar, day, sqlite3_value_int(values[1]),
                                      DAYCALC_ROLL_FOLLOWING, &day);
    }
    give(context, values[0], status, day);
}

static void destroy(void *last)
{
    empty(last);
    sqlite3_free(last);
}

int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api)
{
    (void)error;
    SQLITE_EXTENSION_INIT2(api)
    const int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    cache *const last = sqlite3_malloc(sizeof *last);
    if (last == NULL) {
        return SQLITE_NOMEM;
    }
    *last = (cache){NULL, NULL};
    int status = sqlite3_create_function_v2(db, "add_workdays", 3, flags, last, add_workdays, NULL,
                                            NULL, destroy);
    for (int count = 1; count <= 3 && status == SQLITE_OK; count++) {
        status =
            sqlite3_create_function(db, "read_date", count, flags, NULL, read_date, NULL, NULL);
    }
    return status != SQLITE_OK
               ? status
               : sqlite3_create_function(db, "add_months", 2, flags, NULL, add_months, NULL, NULL);
}
