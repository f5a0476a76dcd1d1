/*
 * A short cut through the loose parser for three numbers, perhaps with a plain time. It gives the
 * days that the stages would give, and leaves every fault and doubt to them.
 */
#ifndef DAYCALC_TEXT_LOOSE_QUICK_H
#define DAYCALC_TEXT_LOOSE_QUICK_H

#include "text/clock.h"
#include "text/zone.h"

enum {
    DC_SHORTEST_QUICK = sizeof "1/1/00" - 1,
    DC_LONGEST_QUICK = sizeof "00/00/0000" - 1,
    DC_LONGEST_QUICK_TIME = sizeof " 00:00:00.000000000+00:00" - 1,
};

typedef struct {
    uint32_t of[3];
    char separator;
    bool year_first; /* with four digits */
    bool padded;     /* the first number has more than one digit */
    bool short_year; /* the year has two digits, whether it is first or last */
} dc_three_numbers;

/* Reads one digit or two, with no branch. Sets `faults` unless there is one. */
DC_INLINE uint32_t dc_read_small(const char *text, size_t *at, bool *faults)
{
    const uint32_t first = dc_digit(text[*at]);
    const uint32_t second = dc_digit(text[*at + 1]);
    const uint32_t two = second < 10;
    *faults |= first > 9;
    *at += 1 + two;
    return first + ((9 * first + second) & -two);
}

/*
 * Whether all of a text is a space or T, a time with colons, and perhaps Z, an offset, AM or PM. A
 * zone's name counts only if no given name could be the same word.
 */
DC_INLINE bool dc_is_quick_time(const char *text, size_t length, bool english)
{
    if (length < sizeof " 00:00" - 1 || length > DC_LONGEST_QUICK_TIME ||
        (text[0] != ' ' && text[0] != 'T')) {
        return false;
    }
    dc_cursor in = dc_cursor_at(text, length, 1);
    const dc_clock clock = dc_take_clock(&in, ':');
    dc_take_fraction(&in, clock);
    if (in.status != DAYCALC_OK || clock.fields < 2) {
        return false;
    }
    const char *const rest = text + in.at;
    const size_t left = length - in.at;
    if (left <= 1) {
        return left == 0 || rest[0] == 'Z';
    }
    if (rest[0] != ' ') {
        dc_cursor offset = dc_cursor_on(rest + 1, left - 1);
        dc_take_two(&offset, 23);
        if (left > 3) {
            offset.at += left == 6 && rest[3] == ':';
            dc_take_two(&offset, 59);
        }
        return (rest[0] == '+' || rest[0] == '-') && offset.status == DAYCALC_OK &&
               offset.at == left - 1;
    }
    if (left == 3 && rest[2] == 'M') {
        return (rest[1] == 'P') | ((rest[1] == 'A') & (clock.hour <= 12));
    }
    const dc_zone_name name = daycalc_private_zone_name_at(rest + 1, left - 1);
    return english && name.length == left - 1 && name.kind != DC_ZONE_UNKNOWN;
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
    out->of[0] = dc_read_small(text, &at, &faults);
    const bool year_first = dc_is_digit(text[at]);
    if (year_first) {
        out->of[0] = 100 * out->of[0] + dc_read_two(text + 2, &faults);
        at = DC_YEAR_DIGITS;
        if (length < sizeof "0000-1-1" - 1) {
            return false;
        }
    }
    out->year_first = year_first;
    out->padded = at > 1;
    out->separator = text[at++];
    out->of[1] = dc_read_small(text, &at, &faults);
    faults |= !dc_between(out->separator, '-', '/');
    faults |= text[at++] != out->separator;
    const size_t left = length - at;
    const char *const last = text + length - 2;
    out->short_year = !year_first && left == 2;
    if (year_first) {
        const uint32_t tens = dc_digit(last[0]) & -(uint32_t)(left == 2);
        const uint32_t ones = dc_digit(last[1]);
        faults |= (left - 1 > 1) | (tens > 9) | (ones > 9);
        out->of[2] = 10 * tens + ones;
    } else if (out->short_year) {
        out->of[2] = dc_read_two(last, &faults);
    } else {
        faults |= left != DC_YEAR_DIGITS;
        out->of[2] = 100 * dc_read_two(last - 2, &faults);
        out->of[2] += dc_read_two(last, &faults);
    }
    return !faults;
}

DC_INLINE bool dc_read_numbers(const dc_three_numbers *numbers, int32_t order, int32_t first_year,
                               daycalc_day *out)
{
    const int32_t first = (int32_t)numbers->of[0];
    const int32_t second = (int32_t)numbers->of[1];
    const int32_t third = (int32_t)numbers->of[2];
    if (numbers->year_first) {
        return dc_from_ymd(first, second, third, out) == DAYCALC_OK;
    }
    const bool unknown = order == DAYCALC_ORDER_UNKNOWN;
    if (order == DAYCALC_ORDER_YMD || (numbers->short_year && (unknown || first_year == 0))) {
        return false;
    }
    const bool day_first = unknown ? first > second : order == DAYCALC_ORDER_DMY;
    const int32_t mday = day_first ? first : second;
    return (!unknown || mday > 12) &&
           dc_from_ymd(numbers->short_year ? dc_expand_year(third, first_year) : third,
                       day_first ? second : first, mday, out) == DAYCALC_OK;
}

#endif
