#include "explain/line.h"

#include "explain/sentences.h"
#include "text/write.h"

const char *daycalc_private_add_text(dc_line *out, const char *text)
{
    while (*text != '\0' && *text != '*' && out->length + 1 < sizeof out->text) {
        out->text[out->length++] = *text++;
    }
    return text;
}

void daycalc_private_add_number(dc_line *out, int32_t number)
{
    char digits[sizeof "-2147483647"] = "-";
    const uint32_t size = (uint32_t)(number < 0 ? -number : number);
    dc_write_digits(digits + (number < 0), size, dc_digits_of(size));
    daycalc_private_add_text(out, digits);
}

/* It starts with a byte-order mark, or with an ASCII character and a NUL in either order. */
static bool is_utf16(const char *text, size_t length)
{
    return length >= 2 && (memcmp(text, "\xFF\xFE", 2) == 0 || memcmp(text, "\xFE\xFF", 2) == 0 ||
                           (text[0] == '\0') != (text[1] == '\0'));
}

/* What the user cannot see comes first, since the reader's own reason would puzzle them. */
static dc_reason plainest_reason(const dc_cursor *fault, size_t length)
{
    if (is_utf16(fault->text, length)) {
        return DC_WHY_UTF16;
    }
    return fault->at < length && fault->text[fault->at] == '\0' ? DC_WHY_NUL : fault->reason;
}

/*
 * As an editor counts: a column is a character, CR LF is one line end, and a byte-order mark is
 * none.
 */
const char *daycalc_private_add_place(dc_line *out, const dc_cursor *fault, size_t length,
                                      bool has_lines)
{
    if (fault->status == DAYCALC_OK) {
        return daycalc_private_sentence(DC_WHY_NONE);
    }
    const char *const text = fault->text;
    int32_t line = 1;
    int32_t column = 1;
    for (size_t i = dc_byte_order_mark(text, fault->at); i < fault->at; i++) {
        if (has_lines && (text[i] == '\r' || text[i] == '\n')) {
            line += text[i] == '\r' || i == 0 || text[i - 1] != '\r';
            column = 1;
        } else {
            column += (uint8_t)text[i] >> 6 != 2;
        }
    }
    if (has_lines) {
        daycalc_private_add_text(out, "line ");
        daycalc_private_add_number(out, line);
        daycalc_private_add_text(out, ", ");
    }
    daycalc_private_add_text(out, "column ");
    daycalc_private_add_number(out, column);
    daycalc_private_add_text(out, ": ");
    return daycalc_private_sentence(plainest_reason(fault, length));
}

daycalc_status daycalc_private_give_line(const dc_line *line, char *buffer, size_t size,
                                         size_t *written)
{
    if (line->length >= size) {
        return dc_fail_text(DAYCALC_E_BUFFER, buffer, size, line->length, written);
    }
    dc_put_size(written, line->length);
    memcpy(buffer, line->text, line->length + 1);
    return DAYCALC_OK;
}
