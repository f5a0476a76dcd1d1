/* The names of months and weekdays in loose text: English, East Asian, and those of a pattern. */
#include "text/english.h"
#include "text/loose/written.h"

/* How many bytes spell a given name as a whole word, or 0. Its final dot may be left off. */
static size_t spelled(const dc_cursor *in, const dc_name *name)
{
    const char *const text = in->text + in->at;
    size_t bytes = dc_spelled_length(name->text, name->length, text, in->length - in->at);
    if (bytes == 0 && name->length > 0 && name->text[name->length - 1] == '.') {
        bytes = dc_spelled_length(name->text, name->length - 1U, text, in->length - in->at);
    }
    if (bytes == 0) {
        return 0;
    }
    const char last = text[bytes - 1];
    const char next = dc_peek(in, bytes);
    const size_t digits = dc_digits_next(in);
    /* A name such as 3月 may start with digits, but no name takes the place of a plain number. */
    const bool is_number = digits > 0 && (bytes <= digits || !dc_is_beyond_ascii(text[digits]));
    const bool goes_on = dc_is_digit(last) ? dc_is_digit(next) : last != '.' && dc_is_in_word(next);
    return is_number || goes_on ? 0 : bytes;
}

/* `before` is how many English names come before the `count` of this kind. */
DC_INLINE int32_t take_name(dc_cursor *in, const dc_names *given, int32_t before, int32_t count)
{
    const size_t letters = dc_letters_next(in);
    const int32_t value = dc_english_number(in->text + in->at, letters) - before;
    dc_name_match best = {DAYCALC_OK, 0, 0};
    if (dc_between(value, 1, count) && !dc_is_beyond_ascii(dc_peek(in, letters))) {
        best = (dc_name_match){DAYCALC_OK, value, letters};
    }
    for (int32_t i = 0; given != NULL && i < count; i++) {
        if (given[i].given) {
            best = dc_better_name(best, i + 1, spelled(in, &given[i].full));
            best = dc_better_name(best, i + 1, spelled(in, &given[i].abbreviated));
        }
    }
    in->at += best.length;
    return best.status == DAYCALC_OK ? best.value : DC_TWO_NAMES;
}

int32_t daycalc_private_take_month(dc_cursor *in, const dc_vocabulary *names)
{
    return take_name(in, names != NULL ? names->months : NULL, 0, DC_MONTHS);
}

int32_t daycalc_private_take_weekday(dc_cursor *in, const dc_vocabulary *names)
{
    int32_t number = take_name(in, names != NULL ? names->weekdays : NULL, DC_MONTHS, 7);
    if (number != 0 || !dc_is_beyond_ascii(dc_peek(in, 0))) {
        return number;
    }
    /* Chinese counts the weekdays. Japanese and Korean name them after the planets. */
    dc_cursor counted = *in;
    if (dc_take_word(&counted, "星期 周 週 礼拜 禮拜") != 0) {
        number = dc_take_word(&counted, "一 二 三 四 五 六 日 天");
        in->at = number != 0 ? counted.at : in->at;
        return DC_MIN(number, 7);
    }
    number = dc_take_word(in, "月 火 水 木 金 土 日 월 화 수 목 금 토 일 一 二 三 四 五 六");
    if (number != 0) {
        dc_take_word(in, "曜日 曜 요일");
    }
    return number > 7 ? (number - 1) % 7 + 1 : number;
}
