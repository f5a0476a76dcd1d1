/*
 * A program that loads the extension, for what the shell cannot do.
 *
 *     host clash         loads it while an is_workday() of the program's own is in use
 *     host starve QUERY  runs the query again and again, with each allocation failing in turn
 */
#include <sqlite3.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): glibc's own */
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
/* NOLINTEND(bugprone-reserved-identifier) */

static int32_t allowed = -1; /* allocations before the one that fails, or negative if none does */

static bool may_allocate(void)
{
    return allowed < 0 || allowed-- > 0;
}

void *malloc(size_t size)
{
    return may_allocate() ? __libc_malloc(size) : NULL;
}

void *calloc(size_t nmemb, size_t size)
{
    return may_allocate() ? __libc_calloc(nmemb, size) : NULL;
}

static sqlite3 *open_database(void)
{
    sqlite3 *database = NULL;
    sqlite3_open(":memory:", &database);
    sqlite3_db_config(database, SQLITE_DBCONFIG_LOOKASIDE, NULL, 0, 0);
    sqlite3_enable_load_extension(database, 1);
    return database;
}

/* Prints the result or the error. Returns whether an allocation was made to fail. */
static bool run(sqlite3 *database, const char *query, int32_t allocations)
{
    sqlite3_stmt *statement = NULL;
    sqlite3_prepare_v2(database, query, -1, &statement, NULL);
    allowed = allocations;
    const int status = sqlite3_step(statement);
    const bool has_failed = allowed < 0;
    allowed = -1;
    const char *const text = status == SQLITE_ROW ? (const char *)sqlite3_column_text(statement, 0)
                                                  : sqlite3_errmsg(database);
    puts(status == SQLITE_NOMEM ? "SQLITE_NOMEM" : text != NULL ? text : "NULL");
    sqlite3_finalize(statement);
    return has_failed;
}

static void own_function(sqlite3_context *context, int count, sqlite3_value **values)
{
    sqlite3_result_value(context, values[count - 1]);
}

static int clash(void)
{
    sqlite3 *const database = open_database();
    sqlite3_stmt *busy = NULL;
    char *error = NULL;
    sqlite3_create_function(database, "is_workday", 2, SQLITE_UTF8, NULL, own_function, NULL, NULL);
    sqlite3_prepare_v2(database, "SELECT is_workday(1, 2)", -1, &busy, NULL);
    sqlite3_step(busy);
    sqlite3_load_extension(database, "mod_daycalc", NULL, &error);
    puts(error != NULL ? error : "loaded");
    sqlite3_free(error);
    sqlite3_finalize(busy);
    run(database, "SELECT add_months('2024-01-31', 1)", -1);
    return sqlite3_close(database);
}

static int starve(const char *query)
{
    int status = SQLITE_OK;
    bool has_failed = true;
    for (int32_t allocations = 0; has_failed && status == SQLITE_OK; allocations++) {
        sqlite3 *const database = open_database();
        status = sqlite3_load_extension(database, "mod_daycalc", NULL, NULL);
        has_failed = run(database, query, allocations);
        sqlite3_close(database);
    }
    return status;
}

int main(int argc, char **argv)
{
    if (argc == 3 && strcmp(argv[1], "starve") == 0) {
        return starve(argv[2]);
    }
    return argc == 2 && strcmp(argv[1], "clash") == 0 ? clash() : EXIT_FAILURE;
}
