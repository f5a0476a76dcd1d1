/*
 * A short cut through the loose parser for three numbers, perhaps with a plain time. It
 * gives only days that the stages would give, and leaves every fault and doubt to them.
 */
#ifndef DAYCALC_TEXT_LOOSE_QUICK_H
#define DAYCALC_TEXT_LOOSE_QUICK_H

#include "text/zone.h"

enum {
    DC_SHORTEST_QUICK = sizeof "1/1/00" - 1,
    DC_LONGEST_QUICK = sizeof "00/00/0000" - 1,
    DC_QUICK_MINUTES = sizeof " 00:00" - 1,
    DC_LONGEST_QUICK_TIME = sizeof " 00:00:00.000000000+00:00" - 1,
};

typedef struct {
    uint32_t first, second, third;
    char separator;
    bool year_first; /* with four digits */
    bool short_year; /* the third number has two digits, and is no day of such a date */
} dc_three_numbers;

DC_INLINE uint32_t dc_digit(char c)
{
    return (uint32_t)(uint8_t)c - '0';
}

/* Reads one digit or two, with no branch. Sets `faults` unless there is one. */
DC_INLINE uint32_t dc_take_small(const char *text, size_t *at, bool *faults)
{
    const uint32_t first = dc_digit(text[*at]);
    const uint32_t second = dc_digit(text[*at + 1]);
    const uint32_t two = second < 10;
    *faults |= first > 9;
    *at += 1 + two;
    return first + ((9 * first + second) & -two);
}

DC_INLINE uint32_t dc_take_two(const char *text, bool *faults)
{
    *faults |= dc_digit(text[0]) > 9;
    *faults |= dc_digit(text[1]) > 9;
    return 10 * dc_digit(text[0]) + dc_digit(text[1]);
}

/* Whether two digits below 60 stand there. */
DC_INLINE bool dc_is_sixtieth(const char *text)
{
    return dc_digit(text[0]) < 6 && dc_digit(text[1]) < 10;
}

DC_INLINE bool dc_is_hour(const char *text)
{
    bool faults = false;
    return dc_take_two(text, &faults) < 24 && !faults;
}

/*
 * Whether all of a text is a space or T, hh:mm, perhaps seconds and a fraction, and perhaps an
 * offset, AM or PM. A zone's name counts only if no given name could be the same word.
 */
DC_INLINE bool dc_is_quick_time(const char *text, size_t length, bool english)
{
    if (!dc_between((int64_t)length, DC_QUICK_MINUTES, DC_LONGEST_QUICK_TIME) ||
        (text[0] != ' ' && text[0] != 'T') || !dc_is_hour(text + 1) || text[3] != ':' ||
        !dc_is_sixtieth(text + 4)) {
        return false;
    }
    size_t at = DC_QUICK_MINUTES;
    if (at + 3 <= length && text[at] == ':' && dc_is_sixtieth(text + at + 1)) {
        at += 3;
        if (at + 2 <= length && text[at] == '.' && dc_is_digit(text[at + 1])) {
            at += 1 + dc_count_digits(text, length, at + 1, SIZE_MAX);
        }
    }
    const size_t left = length - at;
    if (left <= 1) {
        return left == 0 || text[at] == 'Z';
    }
    if (text[at] == ' ') {
        const bool morning = text[at + 1] == 'A' && dc_number_at(text, 1, 2).value <= 12;
        return (left == 3 && text[at + 2] == 'M' && (morning || text[at + 1] == 'P')) ||
               (english &&
                daycalc_private_zone_name_at(text + at + 1, left - 1).length == left - 1);
    }
    return (left == 5 || (left == 6 && text[at + 3] == ':')) &&
           (text[at] == '+' || text[at] == '-') && dc_is_hour(text + at + 1) &&
           dc_is_sixtieth(text + length - 2);
}

/* The length of a text without such a time, or 0 if it is too long to be three numbers. */
DC_INLINE size_t dc_before_quick_time(const char *text, size_t length, bool english)
{
    if (length <= DC_LONGEST_QUICK) {
        return length;
    }
    size_t end = DC_LONGEST_QUICK;
    while (end > DC_SHORTEST_QUICK && text[end] != ' ' && text[end] != 'T') {
        end--;
    }
    return dc_is_quick_time(text + end, length - end, english) ? end : 0;
}

/* Whether the whole text is three numbers with one separator. */
DC_INLINE bool dc_split_numbers(const char *text, size_t length, dc_three_numbers *out)
{
    if (length < DC_SHORTEST_QUICK) {
        return false;
    }
    bool faults = false;
    size_t at = 0;
    out->first = dc_take_small(text, &at, &faults);
    out->year_first = dc_is_digit(text[at]);
    if (out->year_first) {
        out->first = 100 * out->first + dc_take_two(text + 2, &faults);
        at = DC_YEAR_DIGITS;
        if (length < sizeof "0000-1-1" - 1) {
            return false;
        }
    }
    out->separator = text[at++];
    out->second = dc_take_small(text, &at, &faults);
    faults |= !dc_between(out->separator, '-', '/');
    faults |= text[at++] != out->separator;
    const size_t left = length - at;
    const char *const last = text + length - 2;
    out->short_year = !out->year_first && left == 2;
    if (out->year_first) {
        const uint32_t tens = dc_digit(last[0]) & -(uint32_t)(left == 2);
        const uint32_t ones = dc_digit(last[1]);
        faults |= (left - 1 > 1) | (tens > 9) | (ones > 9);
        out->third = 10 * tens + ones;
    } else if (out->short_year) {
        out->third = dc_take_two(last, &faults);
    } else {
        faults |= left != DC_YEAR_DIGITS;
        out->third = 100 * dc_take_two(last - 2, &faults);
        out->third += dc_take_two(last, &faults);
    }
    return !faults;
}

DC_INLINE bool dc_read_quickly(const char *text, size_t length, int32_t order, int32_t first_year,
                               bool english, daycalc_day *out)
{
    dc_three_numbers numbers;
    if (!dc_split_numbers(text, dc_before_quick_time(text, length, english), &numbers)) {
        return false;
    }
    const int32_t first = (int32_t)numbers.first;
    const int32_t second = (int32_t)numbers.second;
    int64_t year = numbers.third;
    if (numbers.year_first) {
        return dc_from_ymd(first, second, (int32_t)numbers.third, out) == DAYCALC_OK;
    }
    if (order == DAYCALC_ORDER_YMD) {
        return false;
    }
    if (numbers.short_year) {
        if (order == DAYCALC_ORDER_UNKNOWN || first_year == 0) {
            return false;
        }
        year = dc_expand_year((int32_t)numbers.third, first_year);
    }
    bool day_first = order == DAYCALC_ORDER_DMY;
    if (order == DAYCALC_ORDER_UNKNOWN) {
        day_first = first > second;
        if ((day_first ? first : second) <= 12) {
            return false;
        }
    }
    return dc_from_ymd(year, day_first ? second : first, day_first ? first : second, out) ==
           DAYCALC_OK;
}

#endif
