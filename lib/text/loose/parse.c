/* daycalc/text.h: reading loose text. loose/written.h explains the stages. */
#include "text/loose/parse.h"

#include "text/loose/quick.h"
#include "text/loose/written.h"

/* A text after the first two stages. A fault of theirs is the cursor's. */
typedef struct {
    dc_cursor in;
    dc_written date;
    dc_simple simple; /* unset if the text was simple already */
} split_text;

/* Whether a text is printable ASCII with no space around it. It tests eight bytes at a time. */
static bool is_simple(const char *text, size_t length)
{
    const uint64_t ones = UINT64_MAX / 255;
    uint64_t faults = length < 8 || text[0] == ' ' || text[length - 1] == ' ' ? UINT64_MAX : 0;
    for (size_t at = 0; at < length && length >= 8; at += 8) {
        const uint64_t bytes = dc_load_eight(text + (at + 8 <= length ? at : length - 8));
        /* Adding 0x80 - c sets the top bit of a byte that is c or above. */
        faults |= bytes | (bytes + ones) | ~(bytes + (0x80 - ' ') * ones);
    }
    return (faults & 0x80 * ones) == 0;
}

static void take_text(const char *text, size_t length, const dc_vocabulary *names, split_text *out)
{
    out->in = dc_cursor_on(text, length);
    out->date = (dc_written){.names = names};
    daycalc_private_take_loose(&out->in, true, &out->date);
    if (out->in.status == DAYCALC_OK || names == NULL) {
        return;
    }
    /* A given name can be a weekday and a month, as "mar" is. So try it as the month. */
    dc_cursor in = dc_cursor_on(text, length);
    out->date = (dc_written){.names = names};
    daycalc_private_take_loose(&in, false, &out->date);
    /* Unless the year is marked, "mar 14.05" is as well a weekday with a day and month, or a time. */
    if ((out->date.parts[2].roles & DC_AS_MDAY) != 0) {
        dc_fail(&in, DAYCALC_E_AMBIGUOUS, out->date.at);
    }
    out->in = in.status != DAYCALC_E_SYNTAX || in.at > out->in.at ? in : out->in;
}

static void split(const char *text, size_t length, const dc_vocabulary *names, split_text *out)
{
    if (length > DC_MAX_LOOSE) {
        out->in = (dc_cursor){text, length, DC_MAX_LOOSE, DAYCALC_E_SYNTAX};
        return;
    }
    if (is_simple(text, length)) {
        take_text(text, length, names, out);
        return;
    }
    daycalc_private_simplify(text, length, false, &out->simple);
    take_text(out->simple.text, out->simple.length, names, out);
    /* An invisible mark may be all that parts two numbers, so it is dropped only now. */
    if (out->in.status == DAYCALC_E_SYNTAX && out->simple.had_marks) {
        daycalc_private_simplify(text, length, true, &out->simple);
        take_text(out->simple.text, out->simple.length, names, out);
    }
    /* A dash that was no ASCII hyphen is a list's bullet, not the sign of a year. */
    if (out->date.form == DC_FORM_ISO && out->date.digits == 0) {
        dc_require_at(&out->in, !dc_is_beyond_ascii(text[out->simple.offsets[out->date.at]]),
                      out->date.at);
    }
}

static dc_reading read_split(const split_text *text, int32_t order, int32_t first_year)
{
    return text->in.status == DAYCALC_OK
               ? daycalc_private_interpret(text->in.text, &text->date, order, first_year)
               : dc_fault(text->in.status, text->in.at);
}

/* Kept out of line, so that the short cut needs no room for the stages. */
static DC_NOINLINE daycalc_status parse_in_stages(const char *text, size_t length, int32_t order,
                                                  int32_t first_year, const dc_vocabulary *names,
                                                  daycalc_day *out, size_t *error_at)
{
    split_text found;
    split(text, length, names, &found);
    dc_reading reading = read_split(&found, order, first_year);
    if (reading.status != DAYCALC_OK && found.in.text != text) {
        reading.error_at = found.simple.offsets[reading.error_at];
    }
    return dc_give_reading(reading, out, error_at);
}

daycalc_status daycalc_private_parse_loose(const char *text, size_t length, int32_t order,
                                           int32_t first_year, const dc_vocabulary *names,
                                           daycalc_day *out, size_t *error_at)
{
    dc_three_numbers numbers;
    daycalc_day day = 0;
    const size_t end = dc_before_quick_time(text, length, names == NULL);
    if (DC_LIKELY(dc_split_numbers(text, end, &numbers)) &&
        DC_LIKELY(dc_read_numbers(&numbers, order, first_year, &day) == DAYCALC_OK)) {
        return dc_give_reading((dc_reading){DAYCALC_OK, day, 0}, out, error_at);
    }
    return parse_in_stages(text, length, order, first_year, names, out, error_at);
}

daycalc_status daycalc_parse_loose(const char *text, size_t length, int32_t order,
                                   int32_t first_year, daycalc_day *out, size_t *error_at)
{
    if (DC_UNLIKELY(text == NULL || out == NULL || !dc_is_order(order))) {
        return dc_give_reading(dc_fault(DAYCALC_E_ARGUMENT, 0), out, error_at);
    }
    return daycalc_private_parse_loose(text, length, order, first_year, NULL, out, error_at);
}

/* `mday` is a day that its month lacks. */
static bool is_slip(int32_t order, int32_t mday)
{
    return dc_between(mday, 29, 31) || (mday == 0 && order == DAYCALC_ORDER_DMY);
}

bool daycalc_private_read_in_each_order(const char *text, size_t length, int32_t first_year,
                                        daycalc_day *days)
{
    bool slip = false;
    dc_three_numbers numbers;
    if (dc_split_numbers(text, dc_before_quick_time(text, length, true), &numbers)) {
#pragma GCC unroll 3
        for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
            /* The orders' numbers are also the places of the day. */
            slip |= dc_read_numbers(&numbers, order, first_year, &days[order]) == DAYCALC_E_DAY &&
                    is_slip(order, (int32_t)numbers.of[order - 1]);
        }
        return !slip;
    }
    split_text found;
    split(text, length, NULL, &found);
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        const dc_reading reading = read_split(&found, order, first_year);
        days[order] = reading.day;
        slip |= reading.status == DAYCALC_E_DAY &&
                dc_count_digits(found.in.text, found.in.length, reading.error_at, 2) == 2 &&
                is_slip(order, dc_number_at(found.in.text, reading.error_at, 2).value);
    }
    return !slip;
}
