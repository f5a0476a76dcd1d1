/* daycalc/text.h: reading loose text. loose/written.h explains the stages. */
#include "text/loose/parse.h"

#include "text/loose/quick.h"
#include "text/loose/written.h"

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

static void take_text(const char *text, size_t length, const dc_vocabulary *names, dc_split *out)
{
    out->in = dc_cursor_on(text, length);
    out->date = (dc_written){.names = names};
    daycalc_private_take_loose(&out->in, true, &out->date);
    if (out->in.status == DAYCALC_OK || names == NULL) {
        return;
    }
    /* A given name can be a weekday and a month, as "mar" is. So try it as the month. */
    dc_cursor in = dc_cursor_on(text, length);
    out->date = (dc_written){.names = names, .by_value = true};
    daycalc_private_take_loose(&in, false, &out->date);
    /*
     * Unless the year is marked, "mar 14.05" is as well a weekday with a day and month, or a time.
     */
    if ((out->date.parts[2].roles & DC_AS_MDAY) != 0) {
        daycalc_private_refuse(&in, DAYCALC_E_AMBIGUOUS, out->date.at, DC_WHY_TWO_NAMES);
    }
    out->in = in.status != DAYCALC_E_SYNTAX || in.at > out->in.at ? in : out->in;
}

void daycalc_private_split(const char *text, size_t length, const dc_vocabulary *names,
                           dc_split *out)
{
    out->original = text;
    if (length > DC_MAX_LOOSE) {
        out->in = (dc_cursor){text, length, DC_MAX_LOOSE, DAYCALC_E_SYNTAX, DC_WHY_LOOSE_LIMIT};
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
    out->date.by_value |= out->simple.had_marks;
    /* A dash that was no ASCII hyphen is a list's bullet, not the sign of a year. */
    if (out->date.form == DC_FORM_ISO && out->date.digits == 0) {
        dc_require_at(&out->in, !dc_is_beyond_ascii(text[out->simple.offsets[out->date.at]]),
                      out->date.at);
        dc_because(&out->in, DC_WHY_NO_DATE);
    }
}

/* Kept out of line, so that the short cut needs no room for the stages. */
static DC_NOINLINE dc_reading parse_in_stages(const char *text, size_t length,
                                              const dc_settings *settings)
{
    /* Eight bytes of ISO 8601, such as 20240305, have no rival unless the year may be last. */
    daycalc_day day = 0;
    if (length == 8 && !dc_has_year_last(settings) &&
        daycalc_parse_iso(text, length, &day, NULL) == DAYCALC_OK &&
        dc_is_in_range(settings, day)) {
        return dc_good(day);
    }
    dc_split split;
    daycalc_private_split(text, length, settings->names, &split);
    dc_reading reading = dc_read_split(&split, settings);
    if (reading.status != DAYCALC_OK) {
        reading.error_at = (uint32_t)dc_original_offset(&split, reading.error_at);
    }
    return reading;
}

DC_INLINE bool read_quickly(const char *text, size_t length, dc_settings settings, daycalc_day *day)
{
    dc_three_numbers numbers;
    const size_t end = dc_before_quick_time(text, length, settings.names == NULL);
    return DC_LIKELY(dc_split_numbers(text, end, &numbers)) &&
           DC_LIKELY(dc_read_numbers(&numbers, settings.order, settings.first_year, day));
}

dc_reading daycalc_private_parse_loose(const char *text, size_t length, const dc_settings *settings)
{
    daycalc_day day = 0;
    return read_quickly(text, length, *settings, &day) && dc_is_in_range(settings, day)
               ? dc_good(day)
               : parse_in_stages(text, length, settings);
}

daycalc_status daycalc_parse_loose(const char *text, size_t length, int32_t order,
                                   int32_t first_year, daycalc_day *out, size_t *error_at)
{
    if (DC_UNLIKELY(text == NULL || out == NULL || !dc_is_order(order))) {
        return dc_give_reading(dc_fault(DAYCALC_E_ARGUMENT, 0), out, error_at);
    }
    daycalc_day day = 0;
    if (read_quickly(text, length, dc_settings_of(order, first_year), &day)) {
        return dc_give_reading(dc_good(day), out, error_at);
    }
    const dc_settings settings = dc_settings_of(order, first_year);
    return dc_give_reading(parse_in_stages(text, length, &settings), out, error_at);
}
