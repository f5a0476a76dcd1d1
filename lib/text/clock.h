/* A time of day in digits, for every reader that meets one. */
#ifndef DAYCALC_TEXT_CLOCK_H
#define DAYCALC_TEXT_CLOCK_H

#include "text/cursor.h"

enum {
    DC_HOUR_SECONDS = 3600,
    DC_DAY_SECONDS = 24 * DC_HOUR_SECONDS,
};

typedef struct {
    int32_t hour;
    int32_t fields; /* 1 for an hour alone, 2 with minutes, and 3 with seconds */
} dc_clock;

/* Takes exactly two digits, whose value is at most `high`. */
DC_INLINE int32_t dc_take_two(dc_cursor *in, int32_t high)
{
    if (DC_LIKELY(in->at + 2 <= in->length)) {
        const uint32_t ones = dc_digit(in->text[in->at + 1]);
        const uint64_t value = 10 * (uint64_t)dc_digit(in->text[in->at]) + ones;
        if (DC_LIKELY(ones < 10 && value <= (uint64_t)high)) {
            in->at += 2;
            return (int32_t)value;
        }
    }
    dc_require(in, false);
    return 0;
}

DC_INLINE int32_t dc_take_one_or_two(dc_cursor *in, int32_t high)
{
    if (DC_LIKELY(dc_is_digit(dc_peek(in, 1))) || !dc_is_digit(dc_peek(in, 0))) {
        return dc_take_two(in, high);
    }
    return in->text[in->at++] - '0';
}

/* Whether a digit comes after a mark, which is then taken. NUL stands for no mark. */
DC_INLINE bool dc_take_before_digit(dc_cursor *in, char mark)
{
    return mark == '\0' ? dc_is_digit(dc_peek(in, 0))
                        : dc_is_digit(dc_peek(in, 1)) && dc_take_byte(in, mark);
}

/* Minutes or seconds. After a colon they may lack their zero, as in 4:8:9. */
DC_INLINE int32_t dc_take_sixtieths(dc_cursor *in, char mark, int32_t high)
{
    return mark == ':' ? dc_take_one_or_two(in, high) : dc_take_two(in, high);
}

/* An hour, and then perhaps minutes and seconds, each after the mark: 9, 14:07 or 235960. */
DC_INLINE dc_clock dc_take_clock(dc_cursor *in, char mark)
{
    const int32_t hour = dc_take_one_or_two(in, 23);
    if (!dc_take_before_digit(in, mark)) {
        return (dc_clock){hour, 1};
    }
    dc_take_sixtieths(in, mark, 59);
    if (!dc_take_before_digit(in, mark)) {
        return (dc_clock){hour, 2};
    }
    dc_take_sixtieths(in, mark, 60);
    return (dc_clock){hour, 3};
}

/* The fraction of a second, after a dot, a comma or SQL Server's colon. Gives its digits, or 0. */
DC_INLINE size_t dc_take_fraction(dc_cursor *in, dc_clock clock)
{
    const char mark = dc_peek(in, 0);
    if (DC_LIKELY(mark == '\0') || clock.fields < 3 ||
        (mark != '.' && mark != ',' && mark != ':') || !dc_take_before_digit(in, mark)) {
        return 0;
    }
    const size_t digits = dc_digits_next(in);
    in->at += digits;
    return digits;
}

#endif
