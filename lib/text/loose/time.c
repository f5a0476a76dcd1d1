#include "text/loose/time.h"

enum {
    AM = 1,
    PM = 2
};

/* What was read after the hour. */
typedef struct {
    bool minutes;
    bool seconds;
    bool fraction;
    bool named; /* by a word or a mark that only a time has */
} clock_parts;

/* Takes exactly two digits, if their value is at most `high`. */
DC_INLINE bool take_two(dc_scanner *in, int32_t high)
{
    if (!dc_is_digit(dc_peek(in, 0)) || !dc_is_digit(dc_peek(in, 1)) ||
        dc_number_at(in->text, in->at, 2).value > high) {
        return false;
    }
    in->at += 2;
    return true;
}

DC_INLINE bool take_one_or_two(dc_scanner *in, int32_t high)
{
    if (dc_is_digit(dc_peek(in, 0)) && !dc_is_digit(dc_peek(in, 1))) {
        in->at++;
        return true;
    }
    return take_two(in, high);
}

/* Takes a mark, if a digit follows it. */
DC_INLINE bool accept_before_digit(dc_scanner *in, char mark)
{
    return dc_is_digit(dc_peek(in, 1)) && dc_accept(in, mark);
}

DC_INLINE bool take_seconds(dc_scanner *in, clock_parts *parts)
{
    if (!take_two(in, 60)) {
        return false;
    }
    parts->seconds = true;
    /* SQL Server puts a colon before its milliseconds. */
    parts->fraction = accept_before_digit(in, '.') || accept_before_digit(in, ',') ||
                      accept_before_digit(in, ':');
    in->at += parts->fraction ? dc_digits_ahead(in) : 0;
    return true;
}

/* Minutes, and seconds if the same mark comes again. The first mark is taken. */
DC_INLINE bool take_marked(dc_scanner *in, char mark, clock_parts *parts)
{
    parts->minutes = true;
    if (!take_two(in, 59)) {
        return false;
    }
    const bool more = mark == ':' ? dc_accept(in, ':') : accept_before_digit(in, mark);
    return !more || take_seconds(in, parts);
}

static bool take_compact(dc_scanner *in, size_t digits, clock_parts *parts)
{
    parts->minutes = true;
    if (!take_two(in, 59) || (digits > 4 && !take_seconds(in, parts))) {
        return false;
    }
    in->at += digits == 9 ? 3 : 0;
    return true;
}

/* Takes a number and its unit, as in 07分 or 07m, with the spaces before them, or nothing. */
static bool take_counted(dc_scanner *in, int32_t high, const char *letter, const char *marks)
{
    const size_t start = in->at;
    dc_skip_spaces(in);
    if (take_one_or_two(in, high)) {
        dc_skip_spaces(in);
        if (dc_accept_word(in, letter) || dc_accept_other(in, marks) != 0) {
            return true;
        }
    }
    return dc_fail_at(in, start);
}

/* What follows the hour in 14時07分09秒, 14h07m09s, 14 h 07 or 14h. */
static void take_units(dc_scanner *in, clock_parts *parts)
{
    const size_t start = in->at;
    dc_skip_spaces(in);
    const bool letter = dc_accept_word(in, "h");
    if (!letter && dc_accept_other(in, "時 时 시 点 點 ") == 0) {
        in->at = start;
        return;
    }
    parts->named = true;
    if (take_counted(in, 59, "m", "分 분 ") || take_counted(in, 59, "min", "")) {
        parts->minutes = true;
        parts->seconds = take_counted(in, 60, "s", "秒 초 ");
    } else if (letter) {
        const size_t end = in->at;
        /* The minutes stand as far from the h as the hour does. */
        in->at += in->text[start] == ' ' && dc_peek(in, 0) == ' ';
        parts->minutes = take_two(in, 59);
        in->at = parts->minutes ? in->at : end;
    }
}

/* Chinese, Japanese, Korean and Arabic, in pairs. */
DC_INLINE int32_t take_other_half(dc_scanner *in)
{
    const int32_t number =
        dc_accept_other(in, "上午 下午 凌晨 中午 早上 晚上 午前 午後 오전 오후 ص م ");
    return number == 0 ? 0 : PM - number % 2;
}

/* AM, a.m. or a. m. */
static int32_t take_half(dc_scanner *in)
{
    const size_t start = in->at;
    const bool morning = dc_accept(in, 'a');
    if (!morning && !dc_accept(in, 'p')) {
        return take_other_half(in);
    }
    const bool dotted = dc_accept(in, '.');
    in->at += dotted && dc_peek(in, 0) == ' ';
    if (!dc_accept_word(in, "m")) {
        in->at = start;
        return 0;
    }
    in->at += dotted && dc_peek(in, 0) == '.';
    return morning ? AM : PM;
}

/* A word after the numbers. Gives the half of the day that it names, if it does. */
DC_INLINE int32_t take_suffix(dc_scanner *in, clock_parts *parts)
{
    const size_t start = in->at;
    dc_skip_spaces(in);
    if (dc_is_in_word(dc_peek(in, 0))) {
        const int32_t half = take_half(in);
        if (half != 0) {
            return half;
        }
        if (dc_accept_word(in, "uhr") || dc_accept_word(in, "uur") || dc_accept_word(in, "hrs") ||
            dc_accept_word(in, "h")) {
            parts->named = true;
            return 0;
        }
    }
    in->at = start;
    return 0;
}

static bool is_hyphenated(const dc_scanner *in)
{
    return dc_peek(in, 0) == '-' && dc_is_digit(dc_peek(in, 1)) && dc_is_digit(dc_peek(in, 2)) &&
           dc_peek(in, 3) == '-';
}

/* `digits` is how many the hour's run had. */
DC_INLINE bool take_after_hour(dc_scanner *in, size_t digits, uint32_t allowed, clock_parts *parts)
{
    if (DC_LIKELY(dc_accept(in, ':'))) {
        return take_marked(in, ':', parts);
    }
    if ((digits == 4 && (allowed & DC_TIME_FOUR_DIGITS) != 0) ||
        ((digits == 6 || digits == 9) && (allowed & DC_TIME_SIX_DIGITS) != 0)) {
        return take_compact(in, digits, parts);
    }
    if ((allowed & DC_TIME_DOTS) != 0 && accept_before_digit(in, '.')) {
        return take_marked(in, '.', parts);
    }
    if ((allowed & DC_TIME_HYPHENS) != 0 && is_hyphenated(in)) {
        in->at++;
        return take_marked(in, '-', parts);
    }
    take_units(in, parts);
    return true;
}

bool daycalc_private_take_time(dc_scanner *in, uint32_t allowed)
{
    int32_t half = take_other_half(in);
    if (half != 0) {
        dc_skip_spaces(in);
    }
    const size_t start = in->at;
    const size_t digits = dc_digits_ahead(in);
    if (!take_one_or_two(in, 23)) {
        return false;
    }
    const int32_t hour = dc_number_at(in->text, start, in->at - start).value;
    const bool dotted = dc_peek(in, 0) == '.';
    clock_parts parts = {0};
    if (!take_after_hour(in, digits, allowed, &parts)) {
        return false;
    }
    const size_t end = in->at;
    half = half != 0 ? half : take_suffix(in, &parts);
    /* 14:07 PM says the same thing twice, but 14:07 AM is no time. */
    const bool plausible = parts.minutes ? half != AM || hour <= 12
                           : half != 0
                               ? dc_between(hour, 1, 12)
                               : parts.named || ((allowed & DC_TIME_HOUR) != 0 && digits == 2);
    const bool like_a_date = dotted && parts.seconds && !parts.fraction && half == 0 &&
                             (allowed & DC_TIME_DOTS_ALONE) == 0;
    if (!plausible || like_a_date || (!parts.seconds && (allowed & DC_TIME_NEEDS_SECONDS) != 0)) {
        return dc_fail_at(in, start);
    }
    return !dc_is_digit(in->text[end]) || dc_fail_at(in, end);
}
