/* From the fields that a pattern read to the one day that they all describe. */
#ifndef DAYCALC_TEXT_PATTERN_RESOLVE_H
#define DAYCALC_TEXT_PATTERN_RESOLVE_H

#include "text/pattern.h"
#include "text/scan.h"

typedef struct {
    uint32_t seen; /* a DC_BIT for each token that is set */
    dc_token tokens[DC_FIELD_COUNT];
} dc_fields;

/* The status of a field that contradicts the others. */
DC_INLINE daycalc_status dc_disagreement(uint32_t field)
{
    if (field < DC_MONTH) {
        return DAYCALC_E_AMBIGUOUS;
    }
    if (field == DC_MONTH) {
        return DAYCALC_E_MONTH;
    }
    return field < DC_MDAY ? DAYCALC_E_WEEK : DAYCALC_E_DAY;
}

/* Sets `route` and `redundant` from `fields`. */
void daycalc_private_choose_route(daycalc_pattern *pattern);

/* Every field of the pattern has been seen. */
dc_reading daycalc_private_resolve(const daycalc_pattern *pattern, const dc_fields *fields);

#endif
