/* The time directives that are not numbers: %p, %z and %Z. */
#ifndef DAYCALC_TEXT_PATTERN_TIME_H
#define DAYCALC_TEXT_PATTERN_TIME_H

#include "text/pattern/pattern.h"
#include "text/zone.h"

/* Hours have two digits here. With `short_form`, an offset is a sign and four digits at most. */
static inline size_t dc_offset_length(const char *text, size_t length, bool short_form)
{
    const size_t most = length > 3 && text[3] == ':' ? sizeof "+00:00" - 1 : sizeof "+0000" - 1;
    const dc_offset offset =
        daycalc_private_offset_at(text, short_form && length > most ? most : length);
    return offset.valid && offset.digits % 2 == 0 ? offset.length : 0;
}

/* How many bytes at the start of a text such a step takes, or 0 if it does not match. */
static inline size_t dc_time_word_length(const dc_step *step, const char *text, size_t length)
{
    if (step->kind == DC_STEP_HALF) {
        return dc_spelled_length("am", 2, text, length) + dc_spelled_length("pm", 2, text, length);
    }
    if (step->kind == DC_STEP_OFFSET) {
        return dc_spelled_length("z", 1, text, length) +
               dc_offset_length(text, length, step->open_ended);
    }
    /* Some zones have an offset for a name, and others are GMT+0 or GMT+01:00. */
    const size_t name = daycalc_private_zone_name_at(text, length).length;
    const dc_offset offset = daycalc_private_offset_at(text + name, length - name);
    return name + (offset.valid && !(name > 0 && step->open_ended) ? offset.length : 0);
}

#endif
