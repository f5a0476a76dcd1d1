/* The loose parser, for the patterns and the columns that are built on it. */
#ifndef DAYCALC_TEXT_LOOSE_PARSE_H
#define DAYCALC_TEXT_LOOSE_PARSE_H

#include "text/template.h"

enum {
    DC_MAX_LOOSE = 256
};

/* A text in which characters that mean the same are one ASCII byte, without space around it. */
typedef struct {
    size_t length;
    bool had_marks; /* invisible ones */
    char text[DC_MAX_LOOSE];
    uint16_t offsets[DC_MAX_LOOSE + 1]; /* of each byte in the original */
} dc_simple;

static inline bool dc_is_order(int32_t order)
{
    return dc_between(order, DAYCALC_ORDER_UNKNOWN, DAYCALC_ORDER_YMD);
}

/* The length is at most DC_MAX_LOOSE. Invisible marks become spaces, or are left out. */
void daycalc_private_simplify(const char *text, size_t length, bool drop_marks, dc_simple *out);

/* Whether a character is a space, a line end or an invisible mark. */
bool daycalc_private_is_space(uint32_t code);

/* daycalc_parse_loose() with valid arguments. Any names in the settings are simplified. */
dc_reading daycalc_private_parse_loose(const char *text, size_t length,
                                       const dc_settings *settings);

/*
 * Frees the digits of a template, for the order of the settings or for all three. No given name has
 * a digit.
 */
void daycalc_private_loose_template(const dc_settings *settings, bool each_order, dc_template *form,
                                    uint8_t *names_at);

#endif
