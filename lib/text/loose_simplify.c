/* The loose parser's first stage: the characters that mean the same become one. */
#include "text/loose.h"
#include "text/utf8.h"

static char simple_form(uint32_t code)
{
    static const struct {
        uint16_t first, last;
        char simple;
    } forms[] = {
        {'\t', '\t', ' '},
        {'\n', '\r', '\n'},
        {0x0085, 0x0085, '\n'}, /* next line */
        {0x00A0, 0x00A0, ' '},  /* no-break space */
        {0x1680, 0x1680, ' '},  /* Ogham space */
        {0x2000, 0x200B, ' '},  /* typographic spaces */
        {0x200E, 0x200F, ' '},  /* direction marks, which Windows puts in dates */
        {0x2010, 0x2015, '-'},  /* hyphens and dashes */
        {0x2028, 0x2029, '\n'}, /* line and paragraph separators */
        {0x202F, 0x202F, ' '},  /* narrow no-break space */
        {0x205F, 0x205F, ' '},  /* mathematical space */
        {0x2212, 0x2212, '-'},  /* minus */
        {0x3000, 0x3000, ' '},  /* ideographic space */
        {0x5E74, 0x5E74, DC_YEAR_MARK},
        {0x65E5, 0x65E5, DC_DAY_MARK},
        {0x6708, 0x6708, DC_MONTH_MARK},
        {0xFE63, 0xFE63, '-'},  /* small hyphen */
        {0xFEFF, 0xFEFF, '\n'}, /* byte-order mark: like a line end, only around the date */
        {0xFF0D, 0xFF0D, '-'},  /* full-width hyphen */
    };
    if (dc_between(code, ' ', '~')) {
        return dc_ascii_lower((char)code);
    }
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        if (dc_between(code, forms[i].first, forms[i].last)) {
            return forms[i].simple;
        }
    }
    return DC_OTHER;
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\n';
}

void daycalc_private_simplify(const char *text, size_t length, dc_simple_text *out)
{
    size_t count = 0;
    for (size_t at = 0; at < length;) {
        const uint8_t byte = (uint8_t)text[at];
        const dc_character character =
            byte < 0x80 ? (dc_character){byte, 1} : daycalc_private_decode(text + at, length - at);
        out->text[count] = simple_form(character.code);
        out->offsets[count] = (uint16_t)at;
        count += count > 0 || !is_blank(out->text[count]);
        at += character.length != 0 ? character.length : 1;
    }
    out->offsets[count] = (uint16_t)length;
    while (count > 0 && is_blank(out->text[count - 1])) {
        count--;
    }
    out->text[count] = '\0';
    out->at = 0;
}
