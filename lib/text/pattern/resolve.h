/* From the fields that a pattern read to the one day that they all describe. */
#ifndef DAYCALC_TEXT_PATTERN_RESOLVE_H
#define DAYCALC_TEXT_PATTERN_RESOLVE_H

#include "text/pattern/pattern.h"

typedef struct {
    uint32_t seen; /* a DC_BIT for each token that is set */
    dc_token tokens[DC_DATE_FIELDS];
} dc_fields;

/*
 * Years that disagree are DAYCALC_E_AMBIGUOUS to the caller. Until then they have a status of their
 * own, since a way of reading that has them is just invalid, and casts no doubt on another.
 */
enum {
    DC_E_YEARS = -1
};

/* The fault of a field that contradicts the others. */
static inline dc_reading dc_disagreement(uint32_t field, size_t at)
{
    const daycalc_status status = field < DC_MONTH      ? DC_E_YEARS
                                  : field <= DC_QUARTER ? DAYCALC_E_MONTH
                                  : field < DC_MDAY     ? DAYCALC_E_WEEK
                                                        : DAYCALC_E_DAY;
    return dc_refusal(status, at, DC_WHY_DISAGREES, 0);
}

/* Sets `route`, `redundant` and `partial` from `fields`. */
void daycalc_private_choose_route(dc_pattern *pattern, bool allow_partial);

/* Every field of the pattern has been seen. */
dc_reading daycalc_private_resolve(const dc_pattern *pattern, const dc_fields *fields);

#endif
