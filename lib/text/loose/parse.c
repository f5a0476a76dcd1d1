/* daycalc/text.h: reading loose text. loose/written.h has a map of the stages. */
#include "text/loose/parse.h"

#include "text/loose/frame.h"
#include "text/loose/interpret.h"
#include "text/loose/quick.h"

/* Kept out of line, so that the short cut needs no room for the scanner. */
static DC_NOINLINE daycalc_status parse_in_stages(const char *text, size_t length, int32_t order,
                                                  int32_t first_year, const dc_vocabulary *names,
                                                  daycalc_day *out, size_t *error_at)
{
    if (length > DC_MAX_LOOSE) {
        return dc_give_reading(dc_fault(DAYCALC_E_SYNTAX, DC_MAX_LOOSE), out, error_at);
    }
    dc_scanner in;
    dc_written date;
    dc_reading reading = daycalc_private_split(text, length, names, &in, &date)
                             ? daycalc_private_interpret(&in, &date, order, first_year)
                             : dc_fault(DAYCALC_E_SYNTAX, in.at);
    if (reading.status != DAYCALC_OK) {
        reading.error_at = dc_original_offset(&in, reading.error_at);
    }
    return dc_give_reading(reading, out, error_at);
}

DC_INLINE daycalc_status parse(const char *text, size_t length, int32_t order, int32_t first_year,
                               const dc_vocabulary *names, daycalc_day *out, size_t *error_at)
{
    if (DC_LIKELY(dc_read_quickly(text, length, order, first_year, names == NULL, out))) {
        dc_put_size(error_at, 0);
        return DAYCALC_OK;
    }
    return parse_in_stages(text, length, order, first_year, names, out, error_at);
}

daycalc_status daycalc_private_parse_loose(const char *text, size_t length, int32_t order,
                                           int32_t first_year, const dc_vocabulary *names,
                                           daycalc_day *out, size_t *error_at)
{
    return parse(text, length, order, first_year, names, out, error_at);
}

daycalc_status daycalc_parse_loose(const char *text, size_t length, int32_t order,
                                   int32_t first_year, daycalc_day *out, size_t *error_at)
{
    if (DC_UNLIKELY(text == NULL || out == NULL || !dc_is_order(order))) {
        return dc_give_reading(dc_fault(DAYCALC_E_ARGUMENT, 0), out, error_at);
    }
    return parse(text, length, order, first_year, NULL, out, error_at);
}
