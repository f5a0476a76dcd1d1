/* The SQLite extension's reader of a date argument, against SQLite's own date(). */
#include <sqlite3.h>

#include "fuzz.h"

/* Versions of date() disagree on 24:00, and on the last half millisecond of a minute. */
static const char query[] = "SELECT add_months(?1, 0), "
                            "iif(?1 GLOB '*24:*' OR ?1 GLOB '*:59.999*', NULL, date(?1))";

static sqlite3_stmt *prepare(void)
{
    sqlite3 *database = NULL;
    sqlite3_stmt *statement = NULL;
    sqlite3_open(":memory:", &database);
    sqlite3_enable_load_extension(database, 1);
    require(sqlite3_load_extension(database, EXTENSION_PATH, NULL, NULL) == SQLITE_OK);
    require(sqlite3_prepare_v2(database, query, -1, &statement, NULL) == SQLITE_OK);
    return statement;
}

/* A value is refused, or is a date. If date() has one in the years 0 to 9999, it is that one. */
static void check(sqlite3_stmt *statement)
{
    const int status = sqlite3_step(statement);
    require(status == SQLITE_ROW || status == SQLITE_ERROR);
    if (status == SQLITE_ROW && sqlite3_column_type(statement, 0) != SQLITE_NULL) {
        const char *const ours = (const char *)sqlite3_column_text(statement, 0);
        const char *const theirs = (const char *)sqlite3_column_text(statement, 1);
        require(daycalc_parse_iso(ours, strlen(ours), &(daycalc_day){0}, NULL) == DAYCALC_OK);
        require(theirs == NULL || theirs[0] == '-' || strcmp(ours, theirs) == 0);
    }
    sqlite3_reset(statement);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static sqlite3_stmt *statement;
    statement = statement != NULL ? statement : prepare();
    sqlite3_bind_text(statement, 1, (const char *)data, (int)size, SQLITE_TRANSIENT);
    check(statement);
    if (size == sizeof(double)) {
        double number = 0;
        memcpy(&number, data, size);
        sqlite3_bind_double(statement, 1, number);
        check(statement);
    }
    return 0;
}
