#include "text/reader/markers.h"

#include "text/loose/parse.h"
#include "text/utf8.h"

size_t daycalc_private_trim(const char **text, size_t length)
{
    size_t start = length;
    size_t end = length;
    for (size_t at = 0; at < length;) {
        const dc_character found = daycalc_private_decode(*text + at, length - at);
        const size_t next = at + (found.length != 0 ? found.length : 1);
        if (!daycalc_private_is_space(found.code)) {
            start = DC_MIN(start, at);
            end = next;
        }
        at = next;
    }
    *text += start;
    return end - start;
}
