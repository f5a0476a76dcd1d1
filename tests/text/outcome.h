/* What a row of a parser's table expects. */
#ifndef TESTS_TEXT_OUTCOME_H
#define TESTS_TEXT_OUTCOME_H

#include "testing.h"

typedef struct {
    daycalc_status status;
    size_t error_at;
    ref_date date;
} outcome;

#define IS(year, month, mday)                                                                      \
    {                                                                                              \
        DAYCALC_OK, 0,                                                                             \
        {                                                                                          \
            year, month, mday                                                                      \
        }                                                                                          \
    }
#define FAILS(status, at)                                                                          \
    {                                                                                              \
        DAYCALC_E_##status, at,                                                                    \
        {                                                                                          \
            0, 0, 0                                                                                \
        }                                                                                          \
    }

static inline void check_outcome(const char *text, daycalc_status status, daycalc_day day,
                                 size_t error_at, outcome expected)
{
    const int64_t expected_day =
        expected.status == DAYCALC_OK ? ref_day(expected.date) : DAYCALC_NO_DAY;
    ck_assert_msg(status == expected.status && day == expected_day && error_at == expected.error_at,
                  "\"%s\": %s at %zu, day %" PRId32, text, daycalc_strerror(status), error_at, day);
}

#endif
