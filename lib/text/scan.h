/* What every parser shares: reading digits, and reporting a day or a fault with its place. */
#ifndef DAYCALC_TEXT_SCAN_H
#define DAYCALC_TEXT_SCAN_H

#include <string.h>

#include "calendar/civil.h"
#include "text/reasons.h"

enum {
    DC_YEAR_DIGITS = 4,
    DC_MAX_YEAR_DIGITS = 7, /* of DC_MIN_YEAR */
    /* Where digits could be a date or something else, a date of these years is taken seriously. */
    DC_FIRST_LIKELY_YEAR = 1900,
    DC_LAST_LIKELY_YEAR = 2099,
};

/* One way to understand a text: a day, or a fault. It fits in two registers. */
typedef struct {
    daycalc_status status;
    daycalc_day day;
    uint32_t error_at; /* no reader of a date gets further than some KB */
    uint16_t reason;   /* a dc_reason */
    uint16_t detail;   /* of that reason */
} dc_reading;

/* A number or a name, and where in the text it starts. */
typedef struct {
    int32_t value;
    size_t at;
} dc_token;

static inline dc_reading dc_good(daycalc_day day)
{
    return (dc_reading){.status = DAYCALC_OK, .day = day};
}

static inline dc_reading dc_refusal(daycalc_status status, size_t at, dc_reason reason,
                                    int32_t detail)
{
    return (dc_reading){status, DAYCALC_NO_DAY, (uint32_t)at, (uint16_t)reason, (uint16_t)detail};
}

/* A fault that is never explained, or that gets its reason later. */
static inline dc_reading dc_fault(daycalc_status status, size_t at)
{
    return dc_refusal(status, at, DC_WHY_NONE, 0);
}

static inline daycalc_status dc_give_reading(dc_reading reading, daycalc_day *out, size_t *error_at)
{
    dc_put(out, reading.day);
    dc_put_size(error_at, reading.error_at);
    return reading.status;
}

/* Blames the status of a conversion from a week or a day of the year on the right number. */
static inline dc_reading dc_blame(daycalc_status status, daycalc_day day, size_t year_at,
                                  size_t week_at, size_t day_at)
{
    if (DC_LIKELY(status == DAYCALC_OK)) {
        return dc_good(day);
    }
    if (status == DAYCALC_E_RANGE) {
        return dc_refusal(status, year_at, DC_WHY_BEYOND_DAYS, 0);
    }
    return status == DAYCALC_E_DAY ? dc_refusal(status, day_at, DC_WHY_NO_SUCH_DAY, 0)
                                   : dc_refusal(status, week_at, DC_WHY_NO_SUCH_WEEK, 0);
}

static inline dc_reading dc_read_ymd(int64_t year, size_t year_at, dc_token month, dc_token mday)
{
    daycalc_day day = DAYCALC_NO_DAY;
    const daycalc_status status = dc_from_ymd(year, month.value, mday.value, &day);
    if (DC_LIKELY(status == DAYCALC_OK || status == DAYCALC_E_RANGE)) {
        return dc_blame(status, day, year_at, 0, 0);
    }
    return status == DAYCALC_E_DAY
               ? dc_refusal(status, mday.at, DC_WHY_MONTH_LENGTH, 100 * month.value + mday.value)
               : dc_refusal(status, month.at, DC_WHY_NO_SUCH_MONTH, month.value);
}

static inline bool dc_is_likely_year(int64_t year)
{
    return dc_between(year, DC_FIRST_LIKELY_YEAR, DC_LAST_LIKELY_YEAR);
}

/* Whether three pairs of digits may be a month and a likely year, as in 200109 and 092001. */
static inline bool dc_is_month_and_year(int32_t first, int32_t second, int32_t third)
{
    return (dc_is_likely_year(100 * first + second) && dc_between(third, 1, 12)) ||
           (dc_is_likely_year(100 * second + third) && dc_between(first, 1, 12));
}

/* The year that ends in two digits, among the hundred from first_year. */
static inline int64_t dc_expand_year(int32_t two_digits, int64_t first_year)
{
    return first_year + dc_floor_mod(two_digits - first_year, 100);
}

/* Whether the hundred years from a first year all have at most four digits. */
static inline bool dc_is_near_first_year(int32_t first_year)
{
    return dc_between(first_year, 1, 9900);
}

/* dc_expand_year() for such a first year, without a branch. */
static inline int32_t dc_expand_near_year(uint32_t two_digits, int32_t first_year)
{
    return first_year + (int32_t)((two_digits + 10000 - (uint32_t)first_year) % 100);
}

static inline bool dc_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A digit's value. Any other byte gives more than 9. */
static inline uint32_t dc_digit(char c)
{
    return (uint32_t)(uint8_t)c - '0';
}

/* The value of two digits, with no branch. Sets `faults` if a byte is no digit. */
DC_INLINE uint32_t dc_read_two(const char *text, bool *faults)
{
    const uint32_t digits = ((uint8_t)text[0] | (uint32_t)(uint8_t)text[1] << 8) ^ 0x3030;
    /* Adding 0x76 sets the top bit of a byte above 9. */
    *faults |= ((digits | (digits + 0x7676)) & 0x8080) != 0;
    return (uint8_t)(digits * (10 * 256 + 1) >> 8);
}

static inline bool dc_is_letter(char c)
{
    return (uint8_t)((c | 0x20) - 'a') < 26;
}

static inline bool dc_is_beyond_ascii(char c)
{
    return (uint8_t)c >= 0x80;
}

/* Any character beyond ASCII counts as a letter here. */
static inline bool dc_is_in_word(char c)
{
    return dc_is_letter(c) || dc_is_beyond_ascii(c);
}

static inline char dc_ascii_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

/* How many digits stand at an offset, up to a limit. */
static inline size_t dc_count_digits(const char *text, size_t length, size_t at, size_t limit)
{
    size_t count = 0;
    while (count < limit && at + count < length && dc_is_digit(text[at + count])) {
        count++;
    }
    return count;
}

static inline bool dc_has_digit(const char *text, size_t length)
{
    while (length > 0 && !dc_is_digit(text[length - 1])) {
        length--;
    }
    return length > 0;
}

/* How many ASCII letters stand at an offset. */
static inline size_t dc_count_letters(const char *text, size_t length, size_t at)
{
    size_t count = 0;
    while (at + count < length && dc_is_letter(text[at + count])) {
        count++;
    }
    return count;
}

/* Eight bytes with the first lowest, on any CPU. */
static inline uint64_t dc_load_eight(const char *text)
{
    uint64_t bytes = 0;
    memcpy(&bytes, text, sizeof bytes);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    bytes = __builtin_bswap64(bytes);
#endif
    return bytes;
}

/* The value of at most nine digits. */
static inline dc_token dc_number_at(const char *text, size_t at, size_t digits)
{
    int32_t value = 0;
    for (size_t i = 0; i < digits; i++) {
        value = 10 * value + (text[at + i] - '0');
    }
    return (dc_token){value, at};
}

#endif
