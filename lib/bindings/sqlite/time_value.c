/* A date argument, which SQLite calls a time value. */
#include "time_value.h"

#include "connection.h"

#include <stdlib.h>
#include <string.h>

enum {
    DATE_LENGTH = 10,     /* 2024-01-31 */
    JULIAN_DAY_LENGTH = 7 /* 2460341 */
};

/* Reads the YYYY-MM-DD or -YYYY-MM-DD that starts a text. Any other start is DAYCALC_E_SYNTAX. */
static daycalc_status read_start(const char *text, daycalc_day *out)
{
    const char *const date = text + (text[0] == '-');
    if (sqlite3_strglob("[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*", date) != 0) {
        return DAYCALC_E_SYNTAX;
    }
    /* A time may follow the day without a space. */
    const char mday[] = {date[8], date[9], '\0'};
    return daycalc_from_ymd((int32_t)strtol(text, NULL, 10), (int32_t)strtol(date + 5, NULL, 10),
                            (int32_t)strtol(mday, NULL, 10), out);
}

void close_date_query(date_query *query)
{
    sqlite3_finalize(query->statement);
    sqlite3_close(query->database);
    *query = (date_query){NULL, NULL};
}

static bool open_date_query(date_query *query)
{
    if (query->statement == NULL &&
        (sqlite3_open_v2(":memory:", &query->database, SQLITE_OPEN_READWRITE, NULL) != SQLITE_OK ||
         sqlite3_prepare_v2(query->database, "SELECT ifnull(date(?), '')", -1, &query->statement,
                            NULL) != SQLITE_OK)) {
        close_date_query(query);
    }
    return query->statement != NULL;
}

/* Gives DAYCALC_E_SYNTAX if date() does not take the value. */
static daycalc_status ask_date(date_query *query, sqlite3_value *value, daycalc_day *out)
{
    if (!open_date_query(query)) {
        return DAYCALC_E_MEMORY;
    }
    const bool answered = sqlite3_bind_value(query->statement, 1, value) == SQLITE_OK &&
                          sqlite3_step(query->statement) == SQLITE_ROW;
    const char *const date =
        answered ? (const char *)sqlite3_column_text(query->statement, 0) : NULL;
    const daycalc_status status = date != NULL ? read_start(date, out) : DAYCALC_E_MEMORY;
    sqlite3_reset(query->statement);
    return status;
}

static daycalc_status read_text(date_query *query, sqlite3_value *value, daycalc_day *out)
{
    const char *const text = (const char *)sqlite3_value_text(value);
    const size_t length = (size_t)sqlite3_value_bytes(value);
    if (text == NULL) {
        return DAYCALC_E_MEMORY;
    }
    /* Words such as 'now' and 'subsec' read the clock, which would spoil an index. */
    if (strpbrk(text, "0123456789") == NULL) {
        return DAYCALC_E_SYNTAX;
    }
    /* date() lets 30 February pass, so the date is checked as written. Most values end there. */
    daycalc_status status = read_start(text, out);
    if (status == DAYCALC_OK ? length == DATE_LENGTH : status != DAYCALC_E_SYNTAX) {
        return status;
    }
    status = ask_date(query, value, out);
    /* ISO 8601 has more forms, such as 2024-W05-3. But seven digits are always a Julian day. */
    if (status == DAYCALC_E_SYNTAX && length != JULIAN_DAY_LENGTH) {
        return daycalc_parse_iso(text, length, out, NULL);
    }
    return status;
}

bool get_day(sqlite3_context *context, sqlite3_value *value, daycalc_day *out)
{
    date_query *const query = &connection_of(context)->date;
    /* A fraction would lose digits as text. */
    const daycalc_status status = sqlite3_value_type(value) == SQLITE_FLOAT
                                      ? ask_date(query, value, out)
                                      : read_text(query, value, out);
    if (status == DAYCALC_E_SYNTAX) {
        return refuse(context, value,
                      "not a date such as 2024-01-31, or a Julian day number; use read_date() for "
                      "other text, and date('now') for today");
    }
    return status == DAYCALC_OK || refuse(context, value, daycalc_strerror(status));
}
