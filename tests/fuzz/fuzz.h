/* What the libFuzzer targets share. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <daycalc.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool condition)
{
    if (!condition) {
        abort();
    }
}

/* A parser gives a day, or none and a place in the text. */
static inline void require_reading(daycalc_status status, daycalc_day day, size_t error_at,
                                   size_t length)
{
    require(status == DAYCALC_OK ? day != DAYCALC_NO_DAY && error_at == 0
                                 : day == DAYCALC_NO_DAY && error_at <= length);
}

/* The explanation is empty exactly when the reader accepts, and otherwise has a whole sentence. */
static inline void require_explanation(int32_t kind, const uint8_t *data, size_t size,
                                       bool accepted)
{
    char line[DAYCALC_EXPLAIN_SIZE];
    size_t written = 0;
    require(daycalc_explain(kind, (const char *)data, size, line, sizeof line, &written) ==
            DAYCALC_OK);
    require(accepted ? written == 0 : written > 0 && line[written - 1] != ' ');
}

/* The same for a date, whose status is that of daycalc_pattern_parse(). */
static inline void require_date_explanation(const daycalc_pattern *pattern, const char *text,
                                            size_t length, daycalc_status status)
{
    char line[DAYCALC_EXPLAIN_SIZE];
    size_t written = 0;
    require(daycalc_pattern_explain(pattern, text, length, line, sizeof line, &written) ==
            (status == DAYCALC_E_ARGUMENT ? status : DAYCALC_OK));
    const bool is_refused =
        status != DAYCALC_OK && status != DAYCALC_E_MISSING && status != DAYCALC_E_ARGUMENT;
    require(is_refused ? written > 0 && line[written - 1] != ' ' : written == 0);
    /* Two readings are both named. */
    line[strcspn(line, ";")] = '\0';
    require(strstr(line, "this may be") == NULL || strstr(line, " or ") != NULL);
}

#endif
