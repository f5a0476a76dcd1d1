/* The messages of errors. */
#include "call.h"

#include <stdarg.h>
#include <string.h>

bool fail_with(sql_call *call, char *message)
{
    call->has_failed = true;
    call->message = message;
    return false;
}

char *describe(sqlite3_value *value, const char *cause)
{
    /* The flag ! cuts a long value at 60 characters, and not in the middle of one. */
    const unsigned char *const text = sqlite3_value_text(value);
    return text != NULL ? sqlite3_mprintf("%!.60Q: %s", text, cause) : NULL;
}

bool refuse(sql_call *call, int32_t place, const char *cause, ...)
{
    va_list details;
    va_start(details, cause);
    char *const why = sqlite3_vmprintf(cause, details);
    va_end(details);
    char *const fault = why != NULL ? describe(call->values[place], why) : NULL;
    fail_with(call, fault != NULL
                        ? sqlite3_mprintf("%s (argument %s of %s)", fault,
                                          call->signature->arguments[place], call->signature->name)
                        : NULL);
    sqlite3_free(fault);
    sqlite3_free(why);
    return false;
}

bool check(sql_call *call, int32_t place, daycalc_status status)
{
    return status == DAYCALC_OK || refuse(call, place, "%s", daycalc_strerror(status));
}

/* An explanation starts with its place, as in "line 1, column 7", unless it is empty. */
static void reword(const char *line, char why[EXPLANATION_SIZE])
{
    const char *const word = strstr(line, "column");
    why[0] = '\0';
    if (word != NULL) {
        sqlite3_snprintf(EXPLANATION_SIZE, why, "%.*scharacter%s", (int)(word - line), line,
                         word + strlen("column"));
    }
}

bool explain_failure(sql_call *call, daycalc_status status, int32_t kind, sql_text text,
                     char why[EXPLANATION_SIZE])
{
    char line[DAYCALC_EXPLAIN_SIZE];
    if (status == DAYCALC_E_MEMORY ||
        daycalc_explain(kind, text.bytes, text.length, line, sizeof line, NULL) != DAYCALC_OK) {
        return fail_with(call, NULL);
    }
    reword(line, why);
    return true;
}

void explain_reading(const daycalc_pattern *reader, sql_text text, char why[EXPLANATION_SIZE])
{
    char line[DAYCALC_EXPLAIN_SIZE];
    daycalc_pattern_explain(reader, text.bytes, text.length, line, sizeof line, NULL);
    reword(line, why);
}
