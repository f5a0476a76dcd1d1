/* daycalc/text.h: writing ISO 8601. */
#include "text/iso/write.h"

daycalc_status daycalc_format_iso(daycalc_day day, char *buffer, size_t size, size_t *length)
{
    const daycalc_status status = dc_check(buffer != NULL, day);
    if (status != DAYCALC_OK) {
        return dc_fail_text(status, buffer, size, 0, length);
    }
    const dc_date date = dc_date_of(day);
    const size_t needed = dc_iso_length(date);
    if (DC_UNLIKELY(needed >= size)) {
        return dc_fail_text(DAYCALC_E_BUFFER, buffer, size, needed, length);
    }
    dc_iso_write(buffer, date, needed);
    buffer[needed] = '\0';
    dc_put_size(length, needed);
    return DAYCALC_OK;
}
