#include "column/spellings.h"

#include <string.h>

size_t daycalc_private_spelled(const dc_spellings *names, const char *text, size_t length)
{
    for (size_t number = 1; number <= names->count; number++) {
        size_t same = 0;
        while (same < length && same < names->lengths[number] &&
               (uint8_t)text[same] == names->bytes[same][number]) {
            same++;
        }
        if (same == names->lengths[number]) {
            return same;
        }
    }
    return 0;
}

bool daycalc_private_add_spelling(dc_spellings *names, const char *text, size_t length,
                                  uint8_t value)
{
    if (names->count == DC_MOST_SPELLINGS || daycalc_private_spelled(names, text, length) != 0) {
        return false;
    }
    const size_t number = ++names->count;
    for (size_t at = 0; at < length; at++) {
        names->bytes[at][number] = (uint8_t)text[at];
    }
    names->lengths[number] = (uint8_t)length;
    names->values[number] = value;
    names->longest = (uint8_t)DC_MAX(names->longest, length);
    return true;
}

void daycalc_private_hash_spellings(dc_spellings *names)
{
    size_t shortest = DC_LONGEST_SPELLING;
    uint16_t keys[1 + DC_MOST_SPELLINGS][DC_KEY_PAIRS];
    for (size_t number = 1; number <= names->count; number++) {
        shortest = DC_MIN(shortest, names->lengths[number]);
    }
    for (size_t pair = 0, at = 0; pair < DC_KEY_PAIRS; pair++, at += 2) {
        names->masks[pair] =
            (uint16_t)((at < shortest ? 0xFF : 0) | (at + 1 < shortest ? 0xFF00 : 0));
        for (size_t number = 1; number <= names->count; number++) {
            keys[number][pair] =
                (uint16_t)((names->bytes[at][number] | names->bytes[at + 1][number] << 8) &
                           names->masks[pair]);
        }
    }
    /* About one set of factors in ten suits twelve spellings. */
    uint64_t factors = 1;
    for (size_t tries = 0, placed = 0; placed < names->count && tries < 64; tries++) {
        factors *= UINT64_C(0x9E3779B97F4A7C15); /* 2^64 over the golden ratio */
        memcpy(names->factors, &factors, sizeof names->factors);
        memset(names->by_hash, 0, sizeof names->by_hash);
        for (placed = 0; placed < names->count; placed++) {
            uint32_t sum = 0;
            for (size_t pair = 0; pair < DC_KEY_PAIRS; pair++) {
                sum += (uint32_t)keys[placed + 1][pair] * names->factors[pair];
            }
            uint8_t *const slot = &names->by_hash[(uint16_t)sum >> (16 - DC_KEY_HASH_BITS)];
            if (*slot != 0) {
                break;
            }
            *slot = (uint8_t)(placed + 1);
        }
    }
}
