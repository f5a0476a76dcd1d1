/* Comparing text in any letter case, without a locale. */
#ifndef DAYCALC_TEXT_CASELESS_H
#define DAYCALC_TEXT_CASELESS_H

#include "text/scan.h"

/* Both give how many bytes at the start of a text spell a name, or 0. The name is valid UTF-8. */
size_t daycalc_private_spelled_length(const char *name, size_t name_length, const char *text,
                                      size_t length);

static inline size_t dc_spelled_length(const char *name, size_t name_length, const char *text,
                                       size_t length)
{
    for (size_t at = 0; at < name_length; at++) {
        if (at == length) {
            return 0;
        }
        if (DC_UNLIKELY((uint8_t)(name[at] | text[at]) >= 0x80)) {
            return daycalc_private_spelled_length(name, name_length, text, length);
        }
        if (dc_ascii_lower(name[at]) != dc_ascii_lower(text[at])) {
            return 0;
        }
    }
    return name_length;
}

#endif
