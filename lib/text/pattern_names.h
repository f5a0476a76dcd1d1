/* Finding a month's or a weekday's name in text, in any letter case. */
#ifndef DAYCALC_TEXT_PATTERN_NAMES_H
#define DAYCALC_TEXT_PATTERN_NAMES_H

#include "text/pattern.h"
#include "text/scan.h"
#include "text/utf8.h"

typedef struct {
    daycalc_status status;
    int32_t value; /* from 1 */
    size_t length;
} dc_name_match;

/* How many bytes at the start of the text spell the name, or 0. */
DC_INLINE size_t dc_spelled_length(const dc_name *name, const char *text, size_t length)
{
    size_t at = 0;
    for (size_t in_name = 0; in_name < name->length;) {
        if (at == length) {
            return 0;
        }
        if (DC_LIKELY((uint8_t)(name->text[in_name] | text[at]) < 0x80)) {
            if (dc_ascii_lower(name->text[in_name++]) != dc_ascii_lower(text[at++])) {
                return 0;
            }
            continue;
        }
        const dc_character wanted =
            daycalc_private_decode(name->text + in_name, name->length - in_name);
        const dc_character found = daycalc_private_decode(text + at, length - at);
        if (daycalc_private_fold_case(wanted.code) != daycalc_private_fold_case(found.code)) {
            return 0;
        }
        in_name += wanted.length;
        at += found.length;
    }
    return at;
}

/* The longest name wins, as "June" does over "Jun". Two values of one name are ambiguous. */
DC_INLINE dc_name_match dc_find_name(const dc_names *names, int32_t count, const char *text,
                                     size_t length)
{
    dc_name_match best = {DAYCALC_E_SYNTAX, 0, 0};
    for (int32_t i = 0; i < count; i++) {
        const size_t full = dc_spelled_length(&names[i].full, text, length);
        const size_t abbreviated = dc_spelled_length(&names[i].abbreviated, text, length);
        const size_t longer = full > abbreviated ? full : abbreviated;
        if (longer > best.length) {
            best = (dc_name_match){DAYCALC_OK, i + 1, longer};
        } else if (longer == best.length && longer != 0) {
            best.status = DAYCALC_E_AMBIGUOUS;
        }
    }
    return best;
}

#endif
