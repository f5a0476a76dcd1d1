/* The entry point of the SQLite extension, and its table of functions. */
#include "connection.h"
#include "functions.h"

#include <string.h>

SQLITE_EXTENSION_INIT1

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

static const struct {
    const char *name;
    int fewest_arguments;
    int most_arguments;
    sql_function *scalar;
    sql_function *step;
    void (*final)(sqlite3_context *);
} functions[] = {
    {"read_date", 1, 3, read_date, NULL, NULL},
    {"try_read_date", 1, 3, try_read_date, NULL, NULL},
    {"explain_date", 1, 3, explain_date, NULL, NULL},
    {"date_order", 1, 2, NULL, date_order_step, date_order_final},
    {"add_months", 2, 2, add_months, NULL, NULL},
    {"months_between", 2, 2, months_between, NULL, NULL},
    {"years_between", 2, 2, years_between, NULL, NULL},
    {"add_workdays", 3, 4, add_workdays, NULL, NULL},
    {"count_workdays", 3, 3, count_workdays, NULL, NULL},
    {"is_workday", 2, 2, is_workday, NULL, NULL},
};

static void release(void *pointer)
{
    connection *const shared = pointer;
    if (--shared->owners == 0) {
        free_calendars(&shared->calendars);
        sqlite3_free(shared);
    }
}

static int register_functions(sqlite3 *database, connection *shared, char **error)
{
    /* These let a function stand in an index or a view, even if the schema is not trusted. */
    const int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    for (size_t i = 0; i < sizeof functions / sizeof functions[0]; i++) {
        for (int n = functions[i].fewest_arguments; n <= functions[i].most_arguments; n++) {
            /* SQLite calls release() even if it refuses the function. */
            shared->owners++;
            const int status = sqlite3_create_function_v2(
                database, functions[i].name, n, flags, shared, functions[i].scalar,
                functions[i].step, functions[i].final, release);
            if (status != SQLITE_OK) {
                *error = sqlite3_mprintf("%s() cannot be added: %s", functions[i].name,
                                         sqlite3_errmsg(database));
                return status;
            }
        }
    }
    return SQLITE_OK;
}

/* SQLite derives this name from the letters of the file's name, mod_daycalc. */
EXPORTED int sqlite3_moddaycalc_init(sqlite3 *database, char **error,
                                     const sqlite3_api_routines *api)
{
    SQLITE_EXTENSION_INIT2(api)
    connection *const shared = sqlite3_malloc64(sizeof *shared);
    if (shared == NULL) {
        return SQLITE_NOMEM;
    }
    memset(shared, 0, sizeof *shared);
    shared->owners = 1;
    const int status = register_functions(database, shared, error);
    release(shared);
    return status;
}
