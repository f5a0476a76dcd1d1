/* The written form of a date. Users store it, so it never changes. */
#ifndef DAYCALC_TEXT_ISO_WRITE_H
#define DAYCALC_TEXT_ISO_WRITE_H

#include "calendar/civil.h"
#include "text/write.h"

enum {
    DC_ISO_LENGTH = 10, /* YYYY-MM-DD */
    DC_ISO_TAIL = 6,    /* -MM-DD */
    DC_ISO_LAST_YEAR = 9999,
};

static inline size_t dc_iso_length(dc_date date)
{
    if (DC_LIKELY(dc_between(date.year, 0, DC_ISO_LAST_YEAR))) {
        return DC_ISO_LENGTH;
    }
    return (dc_between(date.year, -999999, 999999) ? 1U + 6 : 1U + 7) + DC_ISO_TAIL;
}

/* Writes dc_iso_length() bytes, and no NUL. */
DC_INLINE void dc_iso_write(char *out, dc_date date, size_t length)
{
    if (DC_LIKELY(length == DC_ISO_LENGTH)) {
        dc_write_two_digits(out, (uint32_t)date.year / 100);
        dc_write_two_digits(out + 2, (uint32_t)date.year % 100);
    } else {
        *out = date.year < 0 ? '-' : '+';
        dc_write_digits(out + 1, (uint32_t)(date.year < 0 ? -date.year : date.year),
                        length - DC_ISO_TAIL - 1);
    }
    char *const tail = out + length - DC_ISO_TAIL;
    tail[0] = '-';
    dc_write_two_digits(tail + 1, (uint32_t)date.month);
    tail[3] = '-';
    dc_write_two_digits(tail + 4, (uint32_t)date.mday);
}

#endif
