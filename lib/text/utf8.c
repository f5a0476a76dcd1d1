#include "text/utf8.h"

dc_character daycalc_private_decode(const char *text, size_t length)
{
    static const uint32_t lowest[] = {0, 0, 0x80, 0x800, 0x10000}; /* by length */
    const dc_character invalid = {0, 0};
    const uint32_t lead = (uint8_t)text[0];
    if (lead < 0x80) {
        return (dc_character){lead, lead != 0};
    }
    const size_t bytes = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    if (!dc_between(lead, 0xC0, 0xF7) || bytes > length) {
        return invalid;
    }
    uint32_t code = lead & (0x7FU >> bytes);
    for (size_t i = 1; i < bytes; i++) {
        const uint32_t next = (uint8_t)text[i];
        if (next >> 6 != 2) {
            return invalid;
        }
        code = code << 6 | (next & 0x3F);
    }
    const bool surrogate = dc_between(code, 0xD800, 0xDFFF);
    return dc_between(code, lowest[bytes], 0x10FFFF) && !surrogate ? (dc_character){code, bytes}
                                                                   : invalid;
}

size_t daycalc_private_valid_length(const char *text, size_t length)
{
    size_t at = 0;
    while (at < length) {
        const size_t bytes = daycalc_private_decode(text + at, length - at).length;
        if (bytes == 0) {
            break;
        }
        at += bytes;
    }
    return at;
}
