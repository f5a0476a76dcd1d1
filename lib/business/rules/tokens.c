#include "business/rules/tokens.h"

void daycalc_private_take_padding(dc_cursor *in)
{
    while (dc_peek(in, 0) == ' ' || (dc_peek(in, 0) == '\xC2' && dc_peek(in, 1) == '\xA0')) {
        in->at += in->text[in->at] == ' ' ? 1 : 2;
    }
}

void daycalc_private_take_space(dc_cursor *in)
{
    do {
        daycalc_private_take_padding(in);
    } while (dc_take_byte(in, '\t'));
}

void daycalc_private_back_over_space(dc_cursor *in)
{
    while (in->status == DAYCALC_OK && in->at > 0 &&
           (in->text[in->at - 1] == ' ' || in->text[in->at - 1] == '\t' ||
            (in->at > 1 && memcmp(in->text + in->at - 2, "\xC2\xA0", 2) == 0))) {
        in->at -= in->text[in->at - 1] == '\xA0' ? 2 : 1;
    }
}

int32_t daycalc_private_take_token(dc_cursor *in, const char *tokens)
{
    const int32_t number = daycalc_private_take_word(in, tokens);
    daycalc_private_take_space(in);
    return number;
}

int32_t daycalc_private_take_name(dc_cursor *in, int32_t first, int32_t count)
{
    const size_t length = dc_letters_next(in);
    const int32_t number = dc_english_number(in->text + in->at, length) - first + 1;
    if (!dc_between(number, 1, count)) {
        return 0;
    }
    dc_advance(in, length);
    dc_take_byte(in, '.');
    daycalc_private_take_space(in);
    return number;
}

uint32_t daycalc_private_take_weekdays(dc_cursor *in)
{
    uint32_t weekdays = 0;
    for (int32_t weekday = dc_take_weekday(in); weekday != 0; weekday = dc_take_weekday(in)) {
        weekdays |= 1U << (weekday - 1);
    }
    return weekdays;
}

int32_t daycalc_private_take_number(dc_cursor *in, int32_t low, int32_t high,
                                    daycalc_status outside, dc_reason reason)
{
    const int32_t number = daycalc_private_take_within(in, low, high, outside);
    dc_because(in, reason);
    daycalc_private_take_space(in);
    return number;
}

bool daycalc_private_take_line_end(dc_cursor *in)
{
    const bool comment = dc_next_byte(in) == '#';
    for (char c = dc_next_byte(in); c != '\n' && c != '\r'; c = dc_next_byte(in)) {
        /* A NUL shows UTF-16, even in a comment. */
        if (!comment || c == '\0') {
            return false;
        }
        in->at++;
    }
    dc_advance(in, dc_has_more(in));
    daycalc_private_take_space(in);
    return true;
}
