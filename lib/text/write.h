/* What every formatter shares: writing digits, and reporting text or a fault. */
#ifndef DAYCALC_TEXT_WRITE_H
#define DAYCALC_TEXT_WRITE_H

#include <string.h>

#include "api.h"

/* Writes a value below 100. */
static inline void dc_write_two_digits(char *out, uint32_t value)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    memcpy(out, &pairs[2 * (size_t)value], 2);
}

static inline size_t dc_digits_of(uint32_t value)
{
    size_t digits = 1;
    for (; value >= 10; value /= 10) {
        digits++;
    }
    return digits;
}

/* Writes the last digits of a value, with zeros before it where it has fewer. */
static inline void dc_write_digits(char *out, uint32_t value, size_t digits)
{
    for (; digits >= 2; digits -= 2, value /= 100) {
        dc_write_two_digits(out + digits - 2, value % 100);
    }
    if (digits == 1) {
        *out = (char)('0' + value % 10);
    }
}

static inline daycalc_status dc_fail_text(daycalc_status status, char *buffer, size_t size,
                                          size_t needed, size_t *length)
{
    if (buffer != NULL && size > 0) {
        *buffer = '\0';
    }
    dc_put_size(length, needed);
    return status;
}

#endif
