/* English names, as in the C locale, and which word is which. */
#ifndef DAYCALC_TEXT_ENGLISH_H
#define DAYCALC_TEXT_ENGLISH_H

#include "text/scan.h"

enum {
    DC_SHORT_NAME = 3, /* the letters of an abbreviation */
    DC_MONTHS = 12,
    DC_NAMES = DC_MONTHS + 7,
};

/* Names are numbered from 1: the months, and then the weekdays. */
static inline const char *dc_english_name(int32_t number)
{
    static const char names[DC_NAMES][10] = {
        "January",   "February",  "March",   "April",    "May",      "June",   "July",
        "August",    "September", "October", "November", "December", "Monday", "Tuesday",
        "Wednesday", "Thursday",  "Friday",  "Saturday", "Sunday"};
    return names[number - 1];
}

/* The letters of its longest abbreviation in common use: Sept, Tues, and Thur or Thurs. */
static inline size_t dc_longest_abbreviation(int32_t number)
{
    static const uint8_t more[DC_NAMES + 1] = {[9] = 1, [DC_MONTHS + 2] = 1, [DC_MONTHS + 4] = 2};
    return DC_SHORT_NAME + (size_t)more[number];
}

/* How many letters a text shares with the start of a name. */
static inline size_t dc_letters_of_name(int32_t number, const char *text, size_t length)
{
    const char *const name = dc_english_name(number);
    size_t count = 0;
    while (count < length && name[count] != '\0' && (text[count] | 0x20) == (name[count] | 0x20)) {
        count++;
    }
    return count;
}

/*
 * Gives the ending of a number below 100: 0 for th, 1 for st, 2 for nd and 3 for rd. So 22 gives 2,
 * and 12 gives 0.
 */
static inline int32_t dc_ordinal_ending(int32_t number)
{
    return number / 10 != 1 && number % 10 <= 3 ? number % 10 : 0;
}

/* Three letters in lower case, as one number. */
#define DC_NAME_KEY(a, b, c) ((uint32_t)(a) | (uint32_t)(b) << 8 | (uint32_t)(c) << 16 | 0x202020U)
/* The factor was found by search: it gives each name's first three letters a slot of their own. */
#define DC_NAME_SLOT(a, b, c) ((DC_NAME_KEY(a, b, c) * 0xF3009A5CU) >> 27)

/* The number of the name that a whole word spells or abbreviates, in any case, or 0. */
static inline int32_t dc_english_number(const char *word, size_t length)
{
    static const uint8_t numbers[32] = {
        [DC_NAME_SLOT('j', 'a', 'n')] = 1,  [DC_NAME_SLOT('f', 'e', 'b')] = 2,
        [DC_NAME_SLOT('m', 'a', 'r')] = 3,  [DC_NAME_SLOT('a', 'p', 'r')] = 4,
        [DC_NAME_SLOT('m', 'a', 'y')] = 5,  [DC_NAME_SLOT('j', 'u', 'n')] = 6,
        [DC_NAME_SLOT('j', 'u', 'l')] = 7,  [DC_NAME_SLOT('a', 'u', 'g')] = 8,
        [DC_NAME_SLOT('s', 'e', 'p')] = 9,  [DC_NAME_SLOT('o', 'c', 't')] = 10,
        [DC_NAME_SLOT('n', 'o', 'v')] = 11, [DC_NAME_SLOT('d', 'e', 'c')] = 12,
        [DC_NAME_SLOT('m', 'o', 'n')] = 13, [DC_NAME_SLOT('t', 'u', 'e')] = 14,
        [DC_NAME_SLOT('w', 'e', 'd')] = 15, [DC_NAME_SLOT('t', 'h', 'u')] = 16,
        [DC_NAME_SLOT('f', 'r', 'i')] = 17, [DC_NAME_SLOT('s', 'a', 't')] = 18,
        [DC_NAME_SLOT('s', 'u', 'n')] = 19,
    };
    const int32_t number =
        length >= DC_SHORT_NAME ? numbers[DC_NAME_SLOT(word[0], word[1], word[2])] : 0;
    if (number == 0) {
        return 0;
    }
    const char *const name = dc_english_name(number);
    if (length == DC_SHORT_NAME) {
        return DC_NAME_KEY(word[0], word[1], word[2]) == DC_NAME_KEY(name[0], name[1], name[2])
                   ? number
                   : 0;
    }
    const bool spelled = dc_letters_of_name(number, word, length) == length;
    return spelled && (length <= dc_longest_abbreviation(number) || name[length] == '\0') ? number
                                                                                          : 0;
}

#endif
