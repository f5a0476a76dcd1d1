/* All 4,294,967,295 days in order, a piece at a time, with the dates that the counter gives. */
#ifndef TESTS_EXHAUSTIVE_WALK_H
#define TESTS_EXHAUSTIVE_WALK_H

#include "testing.h"

enum {
    PIECE = 4096
};

typedef struct {
    size_t count;
    int32_t days[PIECE];
    int32_t years[PIECE];
    uint8_t months[PIECE];
    uint8_t mdays[PIECE];
} piece;

static inline void walk_all_days(void (*check)(const piece *))
{
    static piece p;
    ref_date date = {-5879611, 8, 22};
    int64_t day = DAYCALC_MIN_DAY;
    while (day <= DAYCALC_MAX_DAY) {
        size_t i = 0;
        for (; i < PIECE && day <= DAYCALC_MAX_DAY; i++, day++, date = ref_next(date)) {
            p.days[i] = (int32_t)day;
            p.years[i] = (int32_t)date.year;
            p.months[i] = (uint8_t)date.month;
            p.mdays[i] = (uint8_t)date.mday;
        }
        p.count = i;
        check(&p);
    }
    ck_assert(ref_same(date, (ref_date){5879610, 9, 10}));
}

#endif
