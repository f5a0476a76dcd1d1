#include "text/loose/words.h"

#include "text/english.h"

/* How many characters spell a given name as a whole word, or 0. Its final dot may be left off. */
static size_t spelled(const dc_scanner *in, const dc_name *name)
{
    const size_t offset = dc_original_offset(in, in->at);
    const char *const text = in->original + offset;
    const size_t length = in->original_length - offset;
    size_t bytes = dc_spelled_length(name->text, name->length, text, length);
    if (bytes == 0 && name->text[name->length - 1] == '.') {
        bytes = dc_spelled_length(name->text, name->length - 1U, text, length);
    }
    const size_t count = dc_after_original(in, bytes) - in->at;
    if (count == 0) {
        return 0;
    }
    const char last = dc_peek(in, count - 1);
    const char next = dc_peek(in, count);
    const size_t digits = dc_digits_ahead(in);
    /* A name such as 3月 may start with digits, but no name takes the place of a plain number. */
    const bool is_number = digits > 0 && (count <= digits || dc_peek(in, digits) != DC_OTHER);
    const bool goes_on = dc_is_digit(last) ? dc_is_digit(next) : last != '.' && dc_is_in_word(next);
    return is_number || goes_on ? 0 : count;
}

static DC_NOINLINE dc_name_match find_given(const dc_scanner *in, const dc_names *names,
                                            int32_t count, dc_name_match best)
{
    for (int32_t i = 0; i < count; i++) {
        if (names[i].given) {
            best = dc_better_name(best, i + 1, spelled(in, &names[i].full));
            best = dc_better_name(best, i + 1, spelled(in, &names[i].abbreviated));
        }
    }
    return best;
}

DC_INLINE int32_t take_name(dc_scanner *in, bool month)
{
    const size_t letters = dc_letters_ahead(in);
    const int32_t count = month ? DC_MONTHS : 7;
    const int32_t value = dc_english_number(in->text + in->at, letters) - (month ? 0 : DC_MONTHS);
    dc_name_match best = {DAYCALC_OK, 0, 0};
    if (dc_between(value, 1, count) && dc_peek(in, letters) != DC_OTHER) {
        best = (dc_name_match){DAYCALC_OK, value, letters};
    }
    if (DC_UNLIKELY(in->names != NULL)) {
        best = find_given(in, month ? in->names->months : in->names->weekdays, count, best);
    }
    in->at += best.length;
    return best.status == DAYCALC_OK ? best.value : DC_TWO_NAMES;
}

int32_t daycalc_private_take_month(dc_scanner *in)
{
    return take_name(in, true);
}

/* Chinese counts the weekdays. Japanese and Korean name them after the planets. */
static int32_t take_east_asian_weekday(dc_scanner *in)
{
    const size_t start = in->at;
    int32_t number = 0;
    if (dc_accept_other(in, "星期 周 週 礼拜 禮拜 ") != 0) {
        number = dc_accept_other(in, "一 二 三 四 五 六 日 天 ");
        in->at = number != 0 ? in->at : start;
        return number < 7 ? number : 7;
    }
    number = dc_accept_other(in, "月 火 水 木 金 土 日 월 화 수 목 금 토 일 一 二 三 四 五 六 ");
    if (number == 0) {
        return 0;
    }
    dc_accept_other(in, "曜日 曜 요일 ");
    return (number - 1) % 7 + 1;
}

int32_t daycalc_private_take_weekday(dc_scanner *in)
{
    const int32_t weekday = take_name(in, false);
    return weekday == 0 && dc_peek(in, 0) == DC_OTHER ? take_east_asian_weekday(in) : weekday;
}

int32_t daycalc_private_take_era(dc_scanner *in)
{
    static const char eras[][7] = {"bc", "bce", "b.c.e.", "b.c.", "ad", "ce", "a.d.", "c.e."};
    for (size_t i = 0; i < DC_COUNT(eras); i++) {
        if (dc_accept_word(in, eras[i])) {
            return eras[i][0] == 'b' ? DC_BC : DC_AD;
        }
    }
    return 0;
}
