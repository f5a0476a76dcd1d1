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

uint32_t daycalc_private_fold_case(uint32_t code)
{
    /* From the Unicode code charts, in order. Every stride-th code of a run maps alike. */
    static const struct {
        uint16_t first, last, stride, folded_first;
    } runs[] = {
        {0x0041, 0x005A, 1, 0x0061}, /* Latin */
        {0x00C0, 0x00D6, 1, 0x00E0},
        {0x00D8, 0x00DE, 1, 0x00F8},
        {0x0100, 0x012E, 2, 0x0101},
        {0x0130, 0x0130, 1, 0x0069}, /* Turkish pairs its dotted and dotless I crosswise, */
        {0x0131, 0x0131, 1, 0x0069}, /* so all four are one letter here */
        {0x0132, 0x0136, 2, 0x0133},
        {0x0139, 0x0147, 2, 0x013A},
        {0x014A, 0x0176, 2, 0x014B},
        {0x0178, 0x0178, 1, 0x00FF},
        {0x0179, 0x017D, 2, 0x017A},
        {0x018F, 0x018F, 1, 0x0259},
        {0x01A0, 0x01A4, 2, 0x01A1},
        {0x01AF, 0x01AF, 1, 0x01B0},
        {0x01CD, 0x01DB, 2, 0x01CE},
        {0x01F8, 0x021E, 2, 0x01F9},
        {0x0386, 0x0386, 1, 0x03B1}, /* Greek, whose capitals drop the accent */
        {0x0388, 0x0388, 1, 0x03B5},
        {0x0389, 0x0389, 1, 0x03B7},
        {0x038A, 0x038A, 1, 0x03B9},
        {0x038C, 0x038C, 1, 0x03BF},
        {0x038E, 0x038E, 1, 0x03C5},
        {0x038F, 0x038F, 1, 0x03C9},
        {0x0390, 0x0390, 1, 0x03B9},
        {0x0391, 0x03A9, 1, 0x03B1},
        {0x03AA, 0x03AA, 1, 0x03B9},
        {0x03AB, 0x03AB, 1, 0x03C5},
        {0x03AC, 0x03AC, 1, 0x03B1},
        {0x03AD, 0x03AD, 1, 0x03B5},
        {0x03AE, 0x03AE, 1, 0x03B7},
        {0x03AF, 0x03AF, 1, 0x03B9},
        {0x03C2, 0x03C2, 1, 0x03C3},
        {0x03CA, 0x03CA, 1, 0x03B9},
        {0x03CB, 0x03CB, 1, 0x03C5},
        {0x03CC, 0x03CC, 1, 0x03BF},
        {0x03CD, 0x03CD, 1, 0x03C5},
        {0x03CE, 0x03CE, 1, 0x03C9},
        {0x0400, 0x040F, 1, 0x0450}, /* Cyrillic */
        {0x0410, 0x042F, 1, 0x0430},
        {0x0460, 0x0480, 2, 0x0461},
        {0x048A, 0x04BE, 2, 0x048B},
        {0x04C1, 0x04CD, 2, 0x04C2},
        {0x04D0, 0x052E, 2, 0x04D1},
        {0x0531, 0x0556, 1, 0x0561}, /* Armenian */
        {0x1E00, 0x1E94, 2, 0x1E01}, /* more Latin, with Vietnamese */
        {0x1EA0, 0x1EFE, 2, 0x1EA1},
    };
    for (size_t i = 0; i < sizeof runs / sizeof *runs && code >= runs[i].first; i++) {
        const uint32_t place = code - runs[i].first;
        if (code <= runs[i].last && place % runs[i].stride == 0) {
            return runs[i].folded_first + place;
        }
    }
    return code;
}
