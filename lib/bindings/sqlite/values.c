/* Between SQL's values and C's: arguments, results and errors. */
#include "values.h"

#include <string.h>

bool has_null(int count, sqlite3_value **values)
{
    for (int i = 0; i < count; i++) {
        if (sqlite3_value_type(values[i]) == SQLITE_NULL) {
            return true;
        }
    }
    return false;
}

bool get_text(sqlite3_context *context, sqlite3_value *value, sql_text *out)
{
    const int type = sqlite3_value_type(value);
    if (type == SQLITE_BLOB) {
        /* SQLite gives NULL for an empty blob, as it does when it has no memory. */
        out->bytes = sqlite3_value_bytes(value) == 0 ? "" : sqlite3_value_blob(value);
    } else {
        out->bytes = (const char *)sqlite3_value_text(value);
    }
    out->length = (size_t)sqlite3_value_bytes(value);
    return out->bytes != NULL || fail_with(context, NULL);
}

bool get_written(sqlite3_context *context, sqlite3_value *value, sql_text *out)
{
    if (!get_text(context, value, out)) {
        return false;
    }
    size_t digits = 0;
    while (digits < out->length && out->bytes[digits] >= '0' && out->bytes[digits] <= '9') {
        digits++;
    }
    if (digits > 0 && digits + 2 == out->length && memcmp(out->bytes + digits, ".0", 2) == 0) {
        out->length = digits;
    }
    return true;
}

bool get_integer(sqlite3_context *context, sqlite3_value *value, int32_t *out)
{
    const int type = sqlite3_value_numeric_type(value);
    if (type == SQLITE_INTEGER || type == SQLITE_FLOAT) {
        const double number = sqlite3_value_double(value);
        if (number >= INT32_MIN && number <= INT32_MAX && number == (int32_t)number) {
            *out = (int32_t)number;
            return true;
        }
    }
    return refuse(context, value, "not an integer of 32 bits");
}

bool get_choice(sqlite3_context *context, sqlite3_value *value, const char *const *words,
                const char *complaint, int32_t *index)
{
    sql_text text;
    if (!get_text(context, value, &text)) {
        return false;
    }
    for (int32_t i = 0; words[i] != NULL; i++) {
        if (strlen(words[i]) == text.length &&
            sqlite3_strnicmp(text.bytes, words[i], (int)text.length) == 0) {
            *index = i;
            return true;
        }
    }
    return refuse(context, value, complaint);
}

void give_day(sqlite3_context *context, daycalc_day day)
{
    char text[DAYCALC_ISO_SIZE];
    daycalc_format_iso(day, text, sizeof text, NULL);
    sqlite3_result_text(context, text, -1, SQLITE_TRANSIENT);
}

char *describe(sqlite3_value *value, const char *cause)
{
    /* The flag ! cuts a long value at 60 characters, and not in the middle of one. */
    const unsigned char *const text = sqlite3_value_text(value);
    return text != NULL ? sqlite3_mprintf("%!.60Q: %s", text, cause) : NULL;
}

bool fail_with(sqlite3_context *context, char *message)
{
    if (message == NULL) {
        sqlite3_result_error_nomem(context);
    } else {
        sqlite3_result_error(context, message, -1);
    }
    sqlite3_free(message);
    return false;
}

bool refuse(sqlite3_context *context, sqlite3_value *value, const char *cause)
{
    return fail_with(context, describe(value, cause));
}
