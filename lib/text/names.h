/* The names of months and weekdays that a pattern holds, and finding one in text. */
#ifndef DAYCALC_TEXT_NAMES_H
#define DAYCALC_TEXT_NAMES_H

#include "text/caseless.h"

enum {
    DC_MAX_NAME = 64
};

typedef struct {
    uint8_t length;
    char text[DC_MAX_NAME];
} dc_name;

typedef struct {
    dc_name full;
    dc_name abbreviated;
    bool given; /* by a setter; otherwise they are English */
} dc_names;

typedef struct {
    dc_names months[12];
    dc_names weekdays[7];
} dc_vocabulary;

typedef struct {
    daycalc_status status;
    int32_t value; /* from 1 */
    size_t length;
} dc_name_match;

/* The longest name wins, as "June" does over "Jun". Two values of one name are ambiguous. */
static inline dc_name_match dc_better_name(dc_name_match best, int32_t value, size_t length)
{
    if (length > best.length) {
        return (dc_name_match){DAYCALC_OK, value, length};
    }
    if (length == best.length && length != 0 && value != best.value) {
        best.status = DAYCALC_E_AMBIGUOUS;
    }
    return best;
}

/* Looks among the names from `first` to `last`, which count from 1. */
static inline dc_name_match dc_find_name(const dc_names *names, int32_t first, int32_t last,
                                         const char *text, size_t length)
{
    dc_name_match best = {DAYCALC_E_SYNTAX, 0, 0};
    for (int32_t i = first - 1; i < last; i++) {
        const dc_name *const full = &names[i].full;
        const dc_name *const brief = &names[i].abbreviated;
        best =
            dc_better_name(best, i + 1, dc_spelled_length(full->text, full->length, text, length));
        best = dc_better_name(best, i + 1,
                              dc_spelled_length(brief->text, brief->length, text, length));
    }
    return best;
}

#endif
