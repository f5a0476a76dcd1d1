/* The texts that stand for no date, such as NA. */
#ifndef DAYCALC_TEXT_READER_MARKERS_H
#define DAYCALC_TEXT_READER_MARKERS_H

#include "text/scan.h"

enum {
    DC_MOST_MARKERS = 32,
    DC_LONGEST_MARKER = 32,
};

/* Each is in lower case, without space around it. */
typedef struct {
    uint64_t lengths; /* a bit for each length that a marker has */
    size_t count;
    struct {
        uint8_t length;
        char text[DC_LONGEST_MARKER];
    } of[DC_MOST_MARKERS];
} dc_markers;

/*
 * Leaves out the space around a text, as the loose parser does, and gives the length that is left.
 */
size_t daycalc_private_trim(const char **text, size_t length);

/* Whether a text without space around it is a marker. */
static inline bool dc_is_trimmed_marker(const dc_markers *markers, const char *text, size_t length)
{
    if (length > DC_LONGEST_MARKER || (markers->lengths >> length & 1) == 0) {
        return false;
    }
    for (size_t i = 0; i < markers->count; i++) {
        size_t same = markers->of[i].length == length ? 0 : SIZE_MAX;
        while (same < length && dc_ascii_lower(text[same]) == markers->of[i].text[same]) {
            same++;
        }
        if (same == length) {
            return true;
        }
    }
    return false;
}

static inline bool dc_is_marker(const dc_markers *markers, const char *text, size_t length)
{
    if (length > 0 && (!dc_between(text[0], '!', '~') || !dc_between(text[length - 1], '!', '~'))) {
        length = daycalc_private_trim(&text, length);
    }
    return dc_is_trimmed_marker(markers, text, length);
}

#endif
