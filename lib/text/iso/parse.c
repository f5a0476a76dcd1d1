/* daycalc/text.h: reading ISO 8601. */
#include "calendar/week.h"
#include "text/iso/write.h"
#include "text/scan.h"

/* Once a step has failed, the later ones do nothing, so `at` stays on the first fault. */
typedef struct {
    const char *text;
    size_t length;
    size_t at;
    bool failed;
} cursor;

DC_INLINE bool accept(cursor *in, char c)
{
    const bool found = !in->failed && in->at < in->length && in->text[in->at] == c;
    in->at += found;
    return found;
}

DC_INLINE dc_token take_digits(cursor *in, size_t fewest, size_t most)
{
    const size_t digits = in->failed ? 0 : dc_count_digits(in->text, in->length, in->at, most);
    const dc_token number = dc_number_at(in->text, in->at, digits);
    in->at += digits;
    in->failed |= digits < fewest;
    return number;
}

DC_INLINE dc_reading finish(const cursor *in, dc_reading reading)
{
    return in->failed || in->at != in->length ? dc_fault(DAYCALC_E_SYNTAX, in->at) : reading;
}

DC_INLINE dc_reading read_after_year(cursor *in, int32_t year, bool extended)
{
    daycalc_day day = DAYCALC_NO_DAY;
    if (accept(in, 'W')) {
        const dc_token week = take_digits(in, 2, 2);
        in->failed |= extended && !accept(in, '-');
        const dc_token weekday = take_digits(in, 1, 1);
        const daycalc_status status = dc_from_iso_week(year, week.value, weekday.value, &day);
        return finish(in, dc_blame(status, day, 0, week.at, weekday.at));
    }
    if (dc_count_digits(in->text, in->length, in->at, extended ? 3 : 4) == 3) {
        const dc_token yday = take_digits(in, 3, 3);
        const daycalc_status status = dc_from_ordinal(year, yday.value, &day);
        return finish(in, dc_blame(status, day, 0, yday.at, yday.at));
    }
    const dc_token month = take_digits(in, 2, 2);
    in->failed |= extended && !accept(in, '-');
    const dc_token mday = take_digits(in, 2, 2);
    return finish(in, dc_read_ymd(year, 0, month, mday));
}

DC_INLINE dc_reading read_any_form(const char *text, size_t length)
{
    cursor in = {text, length, 0, false};
    const bool negative = accept(&in, '-');
    const bool has_sign = negative || accept(&in, '+');
    const int32_t year =
        take_digits(&in, DC_YEAR_DIGITS, has_sign ? DC_MAX_YEAR_DIGITS : DC_YEAR_DIGITS).value;
    if (negative && year == 0 && !in.failed) {
        return dc_fault(DAYCALC_E_SYNTAX, 0);
    }
    const bool extended = accept(&in, '-');
    /* Without a hyphen, nothing would show where a signed year ends. */
    in.failed |= has_sign && !extended;
    return read_after_year(&in, negative ? -year : year, extended);
}

/* Kept out of line, so that the common form saves no registers for it. */
static DC_NOINLINE daycalc_status parse_any_form(const char *text, size_t length, daycalc_day *out,
                                                 size_t *error_at)
{
    return dc_give_reading(text != NULL && out != NULL ? read_any_form(text, length)
                                                       : dc_fault(DAYCALC_E_ARGUMENT, 0),
                           out, error_at);
}

/* Reads ten bytes as YYYY-MM-DD, all digits at once. */
DC_INLINE bool read_common_form(const char *text, dc_date *date)
{
    /* Digits become their values, and hyphens 0. */
    const uint64_t head = dc_load_eight(text) ^ 0x2D30302D30303030U;     /* "0000-00-" */
    const uint64_t tail = dc_load_eight(text + 2) ^ 0x30302D30302D3030U; /* "00-00-00" */
    /* Adding 0x76 sets the top bit of a byte above 9, and 0x7F that of one above 0. */
    const uint64_t faults =
        head | (head + 0x7F76767F76767676U) | tail | (tail + 0x7676767676767676U);
    /* Each byte becomes ten times itself plus the next, which is below 100. */
    const uint64_t head_pairs = 10 * head + (head >> 8);
    const uint64_t tail_pairs = 10 * tail + (tail >> 8);
    date->year = 100 * (uint8_t)head_pairs + (uint8_t)tail_pairs;
    date->month = (uint8_t)(head_pairs >> 40);
    date->mday = (uint8_t)(tail_pairs >> 48);
    return (faults & 0x8080808080808080U) == 0;
}

daycalc_status daycalc_parse_iso(const char *text, size_t length, daycalc_day *out,
                                 size_t *error_at)
{
    dc_date date;
    if (DC_LIKELY(length == DC_ISO_LENGTH && text != NULL && out != NULL &&
                  read_common_form(text, &date) &&
                  dc_from_ymd(date.year, date.month, date.mday, out) == DAYCALC_OK)) {
        dc_put_size(error_at, 0);
        return DAYCALC_OK;
    }
    return parse_any_form(text, length, out, error_at);
}
