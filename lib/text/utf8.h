/* Decoding UTF-8. */
#ifndef DAYCALC_TEXT_UTF8_H
#define DAYCALC_TEXT_UTF8_H

#include "api.h"

typedef struct {
    uint32_t code;
    size_t length; /* 0 for a NUL or invalid UTF-8 */
} dc_character;

/* The character that starts some text of at least one byte. */
dc_character daycalc_private_decode(const char *text, size_t length);

/* The length of the longest valid prefix. */
size_t daycalc_private_valid_length(const char *text, size_t length);

#endif
