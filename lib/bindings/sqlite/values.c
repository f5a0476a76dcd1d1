/* Between SQL's values and C's: texts, numbers and words as arguments, and results. */
#include "values.h"

#include <string.h>

bool get_text(sql_call *call, int32_t place, sql_text *out)
{
    sqlite3_value *const value = call->values[place];
    if (sqlite3_value_type(value) == SQLITE_BLOB) {
        /* SQLite gives NULL for an empty blob, as it does when it has no memory. */
        out->bytes = sqlite3_value_bytes(value) == 0 ? "" : sqlite3_value_blob(value);
    } else {
        out->bytes = (const char *)sqlite3_value_text(value);
    }
    out->length = (size_t)sqlite3_value_bytes(value);
    if (out->bytes == NULL) {
        fail_with(call, NULL);
    }
    return out->bytes != NULL;
}

bool get_written(sql_call *call, int32_t place, sql_text *out)
{
    if (!get_text(call, place, out)) {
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

bool get_integer(sql_call *call, int32_t place, int32_t *out)
{
    if (place >= call->count) {
        return true;
    }
    const int type = sqlite3_value_numeric_type(call->values[place]);
    if (type == SQLITE_INTEGER || type == SQLITE_FLOAT) {
        const double number = sqlite3_value_double(call->values[place]);
        if (number >= INT32_MIN && number <= INT32_MAX && number == (int32_t)number) {
            *out = (int32_t)number;
            return true;
        }
    }
    return refuse(call, place, "not an integer of 32 bits");
}

static bool is_word(sql_text text, const char *word)
{
    size_t i = 0;
    for (; i < text.length && word[i] != '\0'; i++) {
        const char byte = text.bytes[i];
        const int32_t lower = byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
        if (word[i] != (byte == '/' || byte == ' ' ? '_' : lower)) {
            return false;
        }
    }
    return i == text.length && word[i] == '\0';
}

int32_t find_word(sql_text text, const char *const *words, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        if (words[i] != NULL && is_word(text, words[i])) {
            return i;
        }
    }
    return -1;
}

bool get_choice(sql_call *call, int32_t place, const char *const *words, int32_t count,
                int32_t *out)
{
    sql_text text;
    if (place >= call->count) {
        return true;
    }
    /* SQLite keeps the word that was found for the whole statement, if the argument is constant. */
    const char *const *const kept = sqlite3_get_auxdata(call->context, place);
    if (kept != NULL) {
        *out = (int32_t)(kept - words);
        return true;
    }
    if (!get_text(call, place, &text)) {
        return false;
    }
    *out = find_word(text, words, count);
    if (*out >= 0) {
        sqlite3_set_auxdata(call->context, place, (void *)&words[*out], NULL);
        return true;
    }
    char list[DAYCALC_EXPLAIN_SIZE] = "";
    for (int32_t i = 0; i < count - 1; i++) {
        const size_t used = strlen(list);
        if (words[i] != NULL) {
            sqlite3_snprintf((int)(sizeof list - used), list + used, used > 0 ? ", %s" : "%s",
                             words[i]);
        }
    }
    return refuse(call, place, "the %s must be %s or %s", call->signature->arguments[place], list,
                  words[count - 1]);
}

void give_error(sqlite3_context *context, char *message)
{
    if (message == NULL) {
        sqlite3_result_error_nomem(context);
    } else {
        sqlite3_result_error(context, message, -1);
    }
    sqlite3_free(message);
}

void give_day(sqlite3_context *context, daycalc_day day)
{
    char text[DAYCALC_ISO_SIZE];
    daycalc_format_iso(day, text, sizeof text, NULL);
    sqlite3_result_text(context, text, -1, SQLITE_TRANSIENT);
}
