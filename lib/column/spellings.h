/*
 * How a column spells its months or its weekdays, arranged for a kernel to look up.
 *
 * A *spelling* is a name with all that stands between it and the digits on either side. So
 * "Tue, 5 March 2024" has the spellings "Tue, " and " March ".
 */
#ifndef DAYCALC_COLUMN_SPELLINGS_H
#define DAYCALC_COLUMN_SPELLINGS_H

#include "api.h"

enum {
    DC_LONGEST_SPELLING = 15,
    DC_MOST_SPELLINGS = 15, /* so that a table by number fills one strip of a vector */
    DC_KEY_PAIRS = 4, /* A spelling's hash is of its first bytes, which are taken two at a time. */
    DC_KEY_HASH_BITS = 5,
};

/* The spellings are numbered from 1. Each table has 0 for the number 0, and after a spelling. */
typedef struct {
    uint8_t bytes[DC_LONGEST_SPELLING + 1][1 + DC_MOST_SPELLINGS]; /* by offset, and by number */
    uint8_t lengths[1 + DC_MOST_SPELLINGS];
    uint8_t values[1 + DC_MOST_SPELLINGS];
    uint8_t by_hash[1 << DC_KEY_HASH_BITS];
    uint16_t masks[DC_KEY_PAIRS];   /* of the bytes that the shortest spelling has */
    uint16_t factors[DC_KEY_PAIRS]; /* The hash is the high bits of the sum of the products. */
    uint8_t count;
    uint8_t longest;
    bool is_weekday;
} dc_spellings;

/* Gives the length of the spelling that a text starts with, or 0. */
size_t daycalc_private_spelled(const dc_spellings *names, const char *text, size_t length);

/* Returns false if it is there already, or there is no room. Call the next function afterwards. */
bool daycalc_private_add_spelling(dc_spellings *names, const char *text, size_t length,
                                  uint8_t value);

/* Gives each spelling a hash of its own, if it can. A kernel does not find one that has none. */
void daycalc_private_hash_spellings(dc_spellings *names);

#endif
