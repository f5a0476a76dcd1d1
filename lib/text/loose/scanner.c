#include "text/loose/scanner.h"

#include "text/unicode_digits.h"
#include "text/utf8.h"

enum {
    MARK = 0x02, /* an invisible one */
    FULL_WIDTH_SHIFT = 0xFF01 - '!',
};

static char simple_form(uint32_t code)
{
    static const struct {
        uint16_t first, last;
        char simple;
    } forms[] = {
        {0x0000, 0x0008, DC_INVALID}, {'\t', '\t', ' '},
        {'\n', '\r', '\n'},           {0x0085, 0x0085, '\n'}, /* next line */
        {0x000E, 0x009F, DC_INVALID}, {0x00A0, 0x00A0, ' '},  /* no-break space */
        {0x00B7, 0x00B7, '|'},                                /* middle dot */
        {0x060C, 0x060C, ','},                                /* Arabic comma */
        {0x061C, 0x061C, MARK},                               /* Arabic letter mark */
        {0x1680, 0x1680, ' '},                                /* Ogham space */
        {0x2000, 0x200A, ' '},                                /* typographic spaces */
        {0x200B, 0x200F, MARK}, /* zero widths, and the direction marks that Windows puts in dates */
        {0x2010, 0x2015, '-'},  /* hyphens and dashes */
        {0x2018, 0x2019, '\''},       {0x201C, 0x201D, '"'},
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
        return dc_ascii_lower((char)code);
    }
    if (dc_between(code, 0x3400, 0x9FFF) || dc_between(code, 0xAC00, 0xD7A3)) {
        return DC_OTHER; /* ideographs and Hangul need no search */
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
    return DC_OTHER;
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\n';
}

static size_t scan_any(const char *text, size_t length, bool drop_marks, dc_scanner *out)
{
    size_t count = 0;
    for (size_t at = 0; at < length;) {
        const uint8_t byte = (uint8_t)text[at];
        const dc_character character =
            byte < 0x80 ? (dc_character){byte, 1} : daycalc_private_decode(text + at, length - at);
        char simple = simple_form(character.code);
        const bool is_mark = simple == MARK;
        if (is_mark) {
            out->had_marks = true;
            simple = ' ';
        }
        out->text[count] = simple;
        out->offsets[count] = (uint16_t)at;
        count += (count > 0 || !is_blank(simple)) && !(is_mark && drop_marks);
        at += character.length != 0 ? character.length : 1;
    }
    out->offsets[count] = (uint16_t)length;
    while (count > 0 && is_blank(out->text[count - 1])) {
        count--;
    }
    return count;
}

/* Printable ASCII with no space around it, eight bytes at a time. Returns false for other text. */
static bool scan_plain(const char *text, size_t length, char *out)
{
    const uint64_t ones = UINT64_MAX / 255;
    if (length < 8 || text[0] == ' ' || text[length - 1] == ' ') {
        return false;
    }
    uint64_t faults = 0;
    for (size_t at = 0; at < length; at += 8) {
        const size_t from = at + 8 <= length ? at : length - 8;
        uint64_t bytes = 0;
        memcpy(&bytes, text + from, sizeof bytes);
        /* Adding 0x80 - c sets the top bit of a byte that is c or above. */
        faults |= bytes | (bytes + ones) | ~(bytes + (0x80 - ' ') * ones);
        const uint64_t capitals = (bytes + (0x80 - 'A') * ones) & ~(bytes + (0x7F - 'Z') * ones);
        bytes |= (capitals & 0x80 * ones) >> 2;
        memcpy(out + from, &bytes, sizeof bytes);
    }
    return (faults & 0x80 * ones) == 0;
}

void daycalc_private_scan(const char *text, size_t length, bool drop_marks, dc_scanner *out)
{
    out->at = 0;
    out->original = text;
    out->original_length = length;
    out->had_marks = false;
    out->plain = scan_plain(text, length, out->text);
    out->length = out->plain ? length : scan_any(text, length, drop_marks, out);
    memset(out->text + out->length, 0, sizeof out->text - DC_MAX_LOOSE);
}

int32_t daycalc_private_accept_other(dc_scanner *in, const char *words)
{
    const size_t offset = dc_original_offset(in, in->at);
    for (int32_t number = 1; *words != '\0'; number++) {
        size_t same = 0;
        while (words[same] != ' ' && offset + same < in->original_length &&
               words[same] == in->original[offset + same]) {
            same++;
        }
        if (words[same] == ' ') {
            in->at = dc_after_original(in, same);
            return number;
        }
        while (*words++ != ' ') {
        }
    }
    return 0;
}
