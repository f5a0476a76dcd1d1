/* Steps that the loose suites share. */
#ifndef TESTS_TEXT_LOOSE_H
#define TESTS_TEXT_LOOSE_H

#include "outcome.h"

enum {
    ANY = DAYCALC_ORDER_UNKNOWN,
    DMY = DAYCALC_ORDER_DMY,
    MDY = DAYCALC_ORDER_MDY,
    YMD = DAYCALC_ORDER_YMD,
};

static inline void check_loose(const char *text, size_t length, int32_t order, int32_t first_year,
                               outcome expected)
{
    daycalc_day day = UNSET;
    size_t at = UNSET;
    const daycalc_status status =
        daycalc_parse_loose(at_page_end(text, length), length, order, first_year, &day, &at);
    check_outcome(text, status, day, at, expected);
}

#endif
