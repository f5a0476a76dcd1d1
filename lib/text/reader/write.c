/* daycalc/text.h: writing a day with a pattern. */
#include "text/write.h"
#include "text/pattern/format.h"
#include "text/reader/handle.h"

daycalc_status daycalc_pattern_format(const daycalc_pattern *pattern, daycalc_day day, char *buffer,
                                      size_t size, size_t *length)
{
    const daycalc_status status =
        dc_check(pattern != NULL && pattern->compiled.can_write && buffer != NULL, day);
    if (status != DAYCALC_OK) {
        return dc_fail_text(status, buffer, size, 0, length);
    }
    const size_t needed = dc_write(&pattern->compiled, day, buffer, size);
    if (needed >= size) {
        return dc_fail_text(DAYCALC_E_BUFFER, buffer, size, needed, length);
    }
    buffer[needed] = '\0';
    dc_put_size(length, needed);
    return DAYCALC_OK;
}
