/* daycalc/explain.h: runs a reader, and puts its reason and place into words. */
#include "business/rules/parse.h"
#include "explain/sentences.h"
#include "recurrence/event.h"
#include "text/reader/handle.h"
#include "text/write.h"

typedef struct {
    char text[DAYCALC_EXPLAIN_SIZE];
    size_t length;
} message;

static void add_text(message *out, const char *text)
{
    while (*text != '\0' && out->length + 1 < sizeof out->text) {
        out->text[out->length++] = *text++;
    }
}

static void add_number(message *out, uint32_t number)
{
    char digits[sizeof "4294967295"] = "";
    dc_write_digits(digits, number, dc_digits_of(number));
    add_text(out, digits);
}

/*
 * As an editor counts: a column is a character, CR LF is one line end, and a byte-order mark is
 * none.
 */
static void add_place(message *out, const char *text, size_t at, bool has_lines)
{
    uint32_t line = 1;
    uint32_t column = 1;
    for (size_t i = dc_byte_order_mark(text, at); i < at; i++) {
        if (has_lines && (text[i] == '\r' || text[i] == '\n')) {
            line += text[i] == '\r' || i == 0 || text[i - 1] != '\r';
            column = 1;
        } else {
            column += (uint8_t)text[i] >> 6 != 2;
        }
    }
    if (has_lines) {
        add_text(out, "line ");
        add_number(out, line);
        add_text(out, ", ");
    }
    add_text(out, "column ");
    add_number(out, column);
    add_text(out, ": ");
}

/* Returns false for an unknown kind. */
static bool run_reader(int32_t kind, dc_cursor *in)
{
    dc_rule rule;
    switch (kind) {
    case DAYCALC_TEXT_HOLIDAYS:
        daycalc_workdays_free(daycalc_private_read_calendar(in));
        return true;
    case DAYCALC_TEXT_RRULE:
        daycalc_private_read_rule(in, NULL, &rule);
        return true;
    case DAYCALC_TEXT_EVENT:
        daycalc_recurrence_free(daycalc_private_read_event(in, DAYCALC_OFFSET_UNKNOWN));
        return true;
    case DAYCALC_TEXT_PATTERN:
        daycalc_pattern_free(daycalc_private_read_pattern(in));
        return true;
    default:
        return false;
    }
}

/* It starts with a byte-order mark, or with an ASCII character and a NUL in either order. */
static bool is_utf16(const char *text, size_t length)
{
    return length >= 2 && (memcmp(text, "\xFF\xFE", 2) == 0 || memcmp(text, "\xFE\xFF", 2) == 0 ||
                           (text[0] == '\0') != (text[1] == '\0'));
}

/* What the user cannot see comes first, since the reader's own reason would puzzle them. */
static dc_reason plainest_reason(const dc_cursor *in, size_t length)
{
    if (in->reason == DC_WHY_NONE) {
        return DC_WHY_NONE;
    }
    if (is_utf16(in->text, length)) {
        return DC_WHY_UTF16;
    }
    return in->at < length && in->text[in->at] == '\0' ? DC_WHY_NUL : in->reason;
}

daycalc_status daycalc_explain(int32_t kind, const char *text, size_t length, char *buffer,
                               size_t size, size_t *written)
{
    dc_cursor in = dc_cursor_on(text, length);
    const bool has_run = text != NULL && buffer != NULL && run_reader(kind, &in);
    if (!has_run || in.status == DAYCALC_E_MEMORY) {
        return dc_fail_text(has_run ? DAYCALC_E_MEMORY : DAYCALC_E_ARGUMENT, buffer, size, 0,
                            written);
    }
    message line = {"", 0};
    if (in.status != DAYCALC_OK) {
        add_place(&line, text, in.at, kind == DAYCALC_TEXT_HOLIDAYS || kind == DAYCALC_TEXT_EVENT);
    }
    add_text(&line, daycalc_private_sentence(plainest_reason(&in, length)));
    if (line.length >= size) {
        return dc_fail_text(DAYCALC_E_BUFFER, buffer, size, line.length, written);
    }
    dc_put_size(written, line.length);
    memcpy(buffer, line.text, line.length + 1);
    return DAYCALC_OK;
}
