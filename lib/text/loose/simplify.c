/* The first stage of the loose parser: one spelling for the characters that mean the same. */
#include "text/loose/parse.h"
#include "text/unicode_digits.h"
#include "text/utf8.h"

enum {
    KEPT = 0x00,    /* a letter beyond ASCII, which stays as it is */
    INVALID = 0x01, /* a control character, or a byte that is no UTF-8 */
    MARK = 0x02,    /* an invisible one */
    FULL_WIDTH_SHIFT = 0xFF01 - '!',
};

static char simple_form(uint32_t code)
{
    static const struct {
        uint16_t first, last;
        char simple;
    } forms[] = {
        {0x0000, 0x0008, INVALID}, {'\t', '\t', ' '},
        {'\n', '\r', '\n'},        {0x0085, 0x0085, '\n'}, /* next line */
        {0x000E, 0x009F, INVALID}, {0x00A0, 0x00A0, ' '},  /* no-break space */
        {0x00B7, 0x00B7, '|'},                             /* middle dot */
        {0x060C, 0x060C, ','},                             /* Arabic comma */
        {0x061C, 0x061C, MARK},                            /* Arabic letter mark */
        {0x1680, 0x1680, ' '},                             /* Ogham space */
        {0x2000, 0x200A, ' '},                             /* typographic spaces */
        {0x200B, 0x200F, MARK}, /* zero widths, and the direction marks that Windows puts in dates */
        {0x2010, 0x2015, '-'},  /* hyphens and dashes */
        {0x2018, 0x2019, '\''},    {0x201C, 0x201D, '"'},
        {0x2028, 0x2029, '\n'}, /* line and paragraph separators */
        {0x202A, 0x202E, MARK}, /* embeddings and overrides of direction */
        {0x202F, 0x202F, ' '},  /* narrow no-break space */
        {0x205F, 0x205F, ' '},  /* mathematical space */
        {0x2060, 0x2060, MARK}, /* word joiner */
        {0x2066, 0x2069, MARK}, /* isolates of direction */
        {0x2212, 0x2212, '-'},  /* minus */
        {0x3000, 0x3000, ' '},  /* ideographic space */
        {0x3002, 0x3002, '.'},  /* ideographic full stop */
        {0xFE63, 0xFE63, '-'},  /* small hyphen */
        {0xFEFF, 0xFEFF, '\n'}, /* byte-order mark: like a line end, only around the date */
    };
    code -= dc_between(code, 0xFF01, 0xFF5E) ? FULL_WIDTH_SHIFT : 0;
    if (dc_between(code, ' ', '~')) {
        return (char)code;
    }
    if (dc_between(code, 0x3400, 0x9FFF) || dc_between(code, 0xAC00, 0xD7A3)) {
        return KEPT; /* ideographs and Hangul need no search */
    }
    for (size_t i = 0; i < DC_COUNT(forms); i++) {
        if (dc_between(code, forms[i].first, forms[i].last)) {
            return forms[i].simple;
        }
    }
    for (size_t i = 0; i < DC_COUNT(dc_digit_zeros) && code >= dc_digit_zeros[i]; i++) {
        if (code - dc_digit_zeros[i] < 10) {
            return (char)('0' + (code - dc_digit_zeros[i]));
        }
    }
    return KEPT;
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\n';
}

bool daycalc_private_is_space(uint32_t code)
{
    const char form = simple_form(code);
    return is_blank(form) || form == MARK;
}

void daycalc_private_simplify(const char *text, size_t length, bool drop_marks, dc_simple *out)
{
    size_t count = 0;
    out->had_marks = false;
    for (size_t at = 0; at < length;) {
        const dc_character character = daycalc_private_decode(text + at, length - at);
        const char form = simple_form(character.code);
        const char simple = (char)(form == MARK ? ' ' : form);
        const bool dropped = (count == 0 && is_blank(simple)) || (form == MARK && drop_marks);
        for (size_t i = 0; !dropped && i < (form == KEPT ? character.length : 1); i++) {
            out->text[count] = (char)(form == KEPT ? text[at + i] : simple);
            out->offsets[count++] = (uint16_t)at;
        }
        out->had_marks |= form == MARK;
        at += character.length != 0 ? character.length : 1;
    }
    out->offsets[count] = (uint16_t)length;
    while (count > 0 && is_blank(out->text[count - 1])) {
        count--;
    }
    out->length = count;
}
