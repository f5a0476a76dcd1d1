/* A borrowed column of days or timestamps since the Unix epoch, as databases keep them. */
#ifndef DAYCALC_ARRAY_TICK_COLUMN_H
#define DAYCALC_ARRAY_TICK_COLUMN_H

#include "array/job.h"
#include "calendar/floor.h"

typedef struct {
    const void *values;
    dc_validity validity;
    int64_t per_day; /* ticks of 64 bits, or 0 for days of 32 */
    int64_t ahead;   /* the ticks by which the zone is ahead of UTC: less than a day either way */
} dc_tick_column;

typedef struct {
    const dc_tick_column *column;
    void *days;
} dc_tick_column_call;

DC_DECLARE_KERNELS(tick_column)

/* The largest value and its negative stand for infinity, and nothing is before that. */
static inline daycalc_status dc_day_of_ticks_at(const dc_tick_column *column, size_t index,
                                                daycalc_day *day)
{
    if (!dc_is_valid(column->validity, index)) {
        return DAYCALC_E_MISSING;
    }
    if (column->per_day == 0) {
        const int64_t days = dc_load(column->values, index);
        return dc_between(days, 1 - INT32_MAX, INT32_MAX - 1)
                   ? dc_give_day(days + DAYCALC_EPOCH_UNIX, day)
                   : DAYCALC_E_RANGE;
    }
    const int64_t ticks = dc_load_64(column->values, index);
    const int64_t time = dc_floor_mod(ticks, column->per_day) + column->ahead;
    const int64_t days =
        dc_floor_div(ticks, column->per_day) + (time >= column->per_day) - (time < 0);
    return dc_between(ticks, 1 - INT64_MAX, INT64_MAX - 1)
               ? dc_give_day(days + DAYCALC_EPOCH_UNIX, day)
               : DAYCALC_E_RANGE;
}

/* Reads `count` elements as an array call does. The arguments are valid. */
daycalc_status daycalc_private_read_tick_column(const dc_tick_column *column, size_t count,
                                                daycalc_day epoch, void *days,
                                                size_t *first_failed);

#endif
