/* daycalc/text.h: reading ISO 8601. */
#include "calendar/week.h"
#include "text/iso/read.h"
#include "text/iso/write.h"

DC_INLINE dc_token take_digits(dc_cursor *in, size_t fewest, size_t most)
{
    const size_t digits = dc_count_digits(in->text, in->length, in->at, most);
    const dc_token number = dc_number_at(in->text, in->at, digits);
    in->at += digits;
    dc_require(in, digits >= fewest);
    return number;
}

DC_INLINE dc_reading take_any_form(dc_cursor *in, bool any_case)
{
    const size_t start = in->at;
    const bool negative = dc_take_byte(in, '-');
    const bool has_sign = negative || dc_take_byte(in, '+');
    const int32_t year =
        (negative ? -1 : 1) *
        take_digits(in, DC_YEAR_DIGITS, has_sign ? DC_MAX_YEAR_DIGITS : DC_YEAR_DIGITS).value;
    dc_require_at(in, !negative || year != 0, start);
    const bool extended = dc_take_byte(in, '-');
    /* Without a hyphen, nothing would show where a signed year ends. */
    dc_require(in, extended || !has_sign);

    daycalc_day day = DAYCALC_NO_DAY;
    const bool weeks = dc_take_byte(in, 'W') || (any_case && dc_take_byte(in, 'w'));
    if (!weeks && dc_count_digits(in->text, in->length, in->at, extended ? 3 : 4) == 3) {
        const dc_token yday = take_digits(in, 3, 3);
        const daycalc_status status = dc_from_ordinal(year, yday.value, &day);
        return dc_blame(status, day, start, yday.at, yday.at);
    }
    const dc_token middle = take_digits(in, 2, 2);
    dc_require(in, !extended || dc_take_byte(in, '-'));
    const dc_token last = take_digits(in, 2U - weeks, 2U - weeks);
    if (!weeks) {
        return dc_read_ymd(year, start, middle, last);
    }
    const daycalc_status status = dc_from_iso_week(year, middle.value, last.value, &day);
    return dc_blame(status, day, start, middle.at, last.at);
}

dc_reading daycalc_private_take_iso(dc_cursor *in)
{
    return take_any_form(in, true);
}

/* Kept out of line, so that the common form saves no registers for it. */
DC_NOINLINE daycalc_status daycalc_private_parse_iso(const char *text, size_t length,
                                                     daycalc_day *out, size_t *error_at,
                                                     dc_reading *whole)
{
    if (text == NULL || out == NULL) {
        return dc_give_reading(dc_fault(DAYCALC_E_ARGUMENT, 0), out, error_at);
    }
    dc_cursor in = dc_cursor_on(text, length);
    dc_reading reading = take_any_form(&in, false);
    if (DC_UNLIKELY(in.status != DAYCALC_OK || in.at != length)) {
        const dc_reason reason = in.status == DAYCALC_OK ? DC_WHY_ISO_END
                                 : in.at == length       ? DC_WHY_PARTIAL
                                                         : DC_WHY_ISO_FORM;
        reading = dc_refusal(DAYCALC_E_SYNTAX, in.at, reason, 0);
    }
    if (whole != NULL) {
        *whole = reading;
    }
    return dc_give_reading(reading, out, error_at);
}

/* Reads ten bytes as YYYY-MM-DD, all digits at once. */
static inline bool read_common_form(const char *text, dc_date *date)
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
    return daycalc_private_parse_iso(text, length, out, error_at, NULL);
}
