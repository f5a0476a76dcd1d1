#include "text/cursor.h"

void daycalc_private_refuse(dc_cursor *in, daycalc_status status, size_t at, dc_reason reason)
{
    dc_fail(in, status, at);
    dc_because(in, reason);
}

/* How many bytes spell the word at the start of a list, or 0. */
static size_t length_spelled(const dc_cursor *in, const char *word)
{
    size_t length = 0;
    for (; *word != ' ' && *word != '\0'; word++) {
        if (*word == dc_ascii_lower(dc_peek(in, length))) {
            length++;
            length += *word == '.' && dc_is_in_word(word[1]) && dc_peek(in, length) == ' ';
        } else if (*word != '.') {
            return 0;
        }
    }
    return dc_is_letter(dc_peek(in, length - 1)) && dc_is_letter(dc_peek(in, length)) ? 0 : length;
}

int32_t daycalc_private_take_word(dc_cursor *in, const char *words)
{
    const char first = dc_ascii_lower(dc_peek(in, 0));
    for (int32_t number = 1;; number++) {
        const size_t length = *words == first ? length_spelled(in, words) : 0;
        if (length != 0) {
            in->at += length;
            return number;
        }
        while (*words != ' ') {
            if (*words++ == '\0') {
                return 0;
            }
        }
        words++;
    }
}

int32_t daycalc_private_take_within(dc_cursor *in, int32_t low, int32_t high,
                                    daycalc_status outside)
{
    const size_t digits = dc_digits_next(in);
    const int32_t value = digits <= 9 ? dc_number_at(in->text, in->at, digits).value : INT32_MAX;
    dc_require(in, digits > 0);
    if (!dc_between(value, low, high)) {
        dc_fail(in, outside, in->at);
    }
    dc_advance(in, digits);
    return in->status == DAYCALC_OK ? value : low;
}
