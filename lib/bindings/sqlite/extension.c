/* The entry point of the SQLite extension, and its lists of functions and tables. */
#include "cache.h"
#include "functions.h"
#include "values.h"

SQLITE_EXTENSION_INIT1

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

typedef struct {
    sql_signature signature;
    sql_function *run;
    void (*final)(sqlite3_context *); /* Only an aggregate has this, and `run` is then its step. */
} definition;

static const definition functions[] = {
    {{"read_date", 1, {"text", "order or pattern", "first_year"}}, read_date, NULL},
    {{"try_read_date", 1, {"text", "order or pattern", "first_year"}}, try_read_date, NULL},
    {{"explain_date", 1, {"text", "order or pattern", "first_year"}}, explain_date, NULL},
    {{"date_order", 1, {"text", "first_year"}}, date_order_step, date_order_final},
    {{"write_date", 2, {"date", "pattern"}}, write_date, NULL},
    {{"date_field", 2, {"date", "name", "first"}}, date_field, NULL},
    {{"start_of", 2, {"date", "unit", "first"}}, start_of, NULL},
    {{"end_of", 2, {"date", "unit", "first"}}, end_of, NULL},
    {{"add_months", 2, {"date", "months", "month_end"}}, add_months, NULL},
    {{"months_between", 2, {"start", "end", "month_end"}}, months_between, NULL},
    {{"years_between", 2, {"start", "end", "month_end"}}, years_between, NULL},
    {{"year_fraction", 3, {"start", "end", "basis"}}, year_fraction, NULL},
    {{"from_excel", 1, {"serial", "system"}}, from_excel, NULL},
    {{"add_workdays", 3, {"date", "days", "rules", "roll"}}, add_workdays, NULL},
    {{"count_workdays", 3, {"start", "end", "rules", "include"}}, count_workdays, NULL},
    {{"is_workday", 2, {"date", "rules"}}, is_workday, NULL},
};

static const sql_table *const tables[] = {&workdays_table, &occurrences_table};

static void run_function(sqlite3_context *context, int count, sqlite3_value **values)
{
    for (int32_t place = 0; place < count; place++) {
        if (sqlite3_value_type(values[place]) == SQLITE_NULL) {
            return; /* A call that sets no result gives NULL. */
        }
    }
    const registration *const own = sqlite3_user_data(context);
    const definition *const function = own->definition;
    sql_call call = {.signature = &function->signature,
                     .count = count,
                     .values = values,
                     .cache = own->shared,
                     .context = context};
    function->run(&call);
    if (call.has_failed) {
        give_error(context, call.message);
    }
}

static int register_function(sqlite3 *database, const definition *function, cache *shared)
{
    /* These let a function stand in an index or a view, even if the schema is not trusted. */
    const int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    const sql_signature *const signature = &function->signature;
    const bool is_scalar = function->final == NULL;
    int status = SQLITE_OK;
    for (int32_t count = signature->required;
         status == SQLITE_OK && signature->arguments[count - 1] != NULL; count++) {
        registration *const own = new_registration(function, shared);
        if (own == NULL) {
            return SQLITE_NOMEM;
        }
        /* SQLite calls free_registration() even if it refuses the function. */
        status = sqlite3_create_function_v2(
            database, signature->name, count, flags, own, is_scalar ? run_function : NULL,
            is_scalar ? NULL : run_function, function->final, free_registration);
    }
    return status;
}

/* SQLite derives this name from the letters of the file's name, mod_daycalc. */
EXPORTED int sqlite3_moddaycalc_init(sqlite3 *database, char **error,
                                     const sqlite3_api_routines *api)
{
    SQLITE_EXTENSION_INIT2(api)
    cache *const shared = new_cache();
    if (shared == NULL) {
        return SQLITE_NOMEM;
    }
    int status = SQLITE_OK;
    const char *name = NULL;
    for (int32_t i = 0; status == SQLITE_OK && i < COUNT_OF(functions); i++) {
        name = functions[i].signature.name;
        status = register_function(database, &functions[i], shared);
    }
    for (int32_t i = 0; status == SQLITE_OK && i < COUNT_OF(tables); i++) {
        name = tables[i]->signature.name;
        status = register_table(database, tables[i], shared);
    }
    if (status != SQLITE_OK && status != SQLITE_NOMEM) {
        *error = sqlite3_mprintf("%s() cannot be added: %s", name, sqlite3_errmsg(database));
    }
    release_cache(shared);
    return status;
}
