/* The time of day beside a loose date. It is checked, so that no half date passes as one. */
#include "text/clock.h"
#include "text/loose/written.h"

/* What a word beside the numbers says. */
typedef enum {
    NO_WORD,
    AM,
    PM,
    O_CLOCK /* only that they are a time */
} time_word;

/* Chinese, Japanese, Korean and Arabic, in pairs. These may also come before the numbers. */
static time_word take_other_half(dc_cursor *in)
{
    const int32_t number =
        dc_is_beyond_ascii(dc_peek(in, 0))
            ? dc_take_word(in, "上午 下午 凌晨 中午 早上 晚上 午前 午後 오전 오후 ص م")
            : 0;
    return number == 0 ? NO_WORD : (time_word)(PM - number % 2);
}

static time_word take_word_after(dc_cursor *in)
{
    const size_t start = in->at;
    dc_take_spaces(in);
    const int32_t number = dc_take_word(in, "a.m. p.m. uhr uur hrs h");
    const time_word word = number == 0 ? take_other_half(in) : (time_word)DC_MIN(number, O_CLOCK);
    in->at = word != NO_WORD ? in->at : start;
    return word;
}

/*
 * Takes one of some units, if it is there. Unless `high` is 0, a number of at most `high` comes
 * before the unit.
 */
static int32_t take_unit(dc_cursor *in, int32_t high, const char *units)
{
    dc_cursor copy = *in;
    dc_take_spaces(&copy);
    if (high != 0) {
        dc_take_one_or_two(&copy, high);
        dc_take_spaces(&copy);
    }
    const int32_t unit = dc_take_word(&copy, units);
    in->at = unit != 0 ? copy.at : in->at;
    return unit;
}

/* What follows the hour in 14時07分09秒, 14h07m09s, 14 h 07 or 14h. Returns false if none does. */
static bool take_units(dc_cursor *in, dc_clock *clock)
{
    const bool spaced = dc_peek(in, 0) == ' ';
    const int32_t unit = take_unit(in, 0, "h 時 时 시 点 點");
    if (unit != 0 && take_unit(in, 59, "m min 分 분") != 0) {
        clock->fields = take_unit(in, 60, "s 秒 초") != 0 ? 3 : 2;
    } else if (unit == 1) {
        /* The minutes stand as far from the h as the hour does. */
        dc_cursor minutes = *in;
        minutes.at += spaced && dc_peek(in, 0) == ' ';
        dc_take_two(&minutes, 59);
        clock->fields += dc_keep(in, &minutes);
    }
    return unit != 0;
}

/* The spelling that the first digits of a time show, if it is one of some, or 0. */
static uint32_t spelling_next(const dc_cursor *in, size_t digits, uint32_t spellings)
{
    if (digits > 2) {
        return spellings & (digits == 4                  ? DC_TIME_FOUR_DIGITS
                            : digits == 6 || digits == 9 ? DC_TIME_SIX_DIGITS
                                                         : 0);
    }
    /* With one hyphen, as in T14-07, it is an hour and an offset. */
    const bool hyphens = dc_peek(in, digits) == '-' && dc_peek(in, digits + 3) == '-';
    return spellings & (dc_peek(in, digits) == '.' ? DC_TIME_DOTS : hyphens ? DC_TIME_HYPHENS : 0);
}

bool daycalc_private_take_time(dc_cursor *in, uint32_t spellings, dc_written *out)
{
    time_word word = take_other_half(in);
    if (word != NO_WORD) {
        dc_take_spaces(in);
    }
    const size_t start = in->at;
    const size_t digits = dc_digits_next(in);
    const uint32_t spelling = spelling_next(in, digits, spellings);
    const char mark = (char)(spelling == 0 ? ':' : digits > 2 ? '\0' : dc_peek(in, digits));
    dc_clock clock = dc_take_clock(in, mark);
    dc_advance(in, mark == '\0' && digits == 9 ? 3 : 0);
    dc_require(in, mark != ':' || clock.fields == 3 || !dc_take_byte(in, ':'));
    const bool fraction = digits != 9 && dc_take_fraction(in, clock) > 0;
    const bool units = clock.fields == 1 && take_units(in, &clock);
    const size_t end = dc_is_digit(dc_peek(in, 0)) ? in->at : 0;
    word = word != NO_WORD ? word : take_word_after(in);

    const bool half = word == AM || word == PM;
    if (clock.fields > 1) {
        /* 14:07 PM says the same thing twice, but 14:07 AM is no time. */
        dc_require_at(in, word != AM || clock.hour <= 12, start);
    } else if (half) {
        dc_require_at(in, dc_between(clock.hour, 1, 12), start);
    } else {
        const bool bare = (spellings & DC_TIME_HOUR) != 0 && digits == 2;
        dc_require_at(in, bare || units || word == O_CLOCK, start);
    }
    const bool like_a_date = mark == '.' && clock.fields == 3 && !fraction && !half;
    dc_require_at(in, !like_a_date || (spellings & DC_TIME_THREE_DOTTED) != 0, start);
    dc_require_at(in, end == 0, end);
    out->timed = true;
    out->time_at = (uint16_t)start;
    out->morning = word == AM;
    return clock.fields == 3;
}
