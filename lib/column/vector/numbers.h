/* The numbers of a batch, in lanes. */
#ifndef DAYCALC_COLUMN_VECTOR_NUMBERS_H
#define DAYCALC_COLUMN_VECTOR_NUMBERS_H

#include "array/vector/block.h"
#include "array/vector/calendar.h"
#include "column/batch.h"

DC_INLINE vu16 v_load_lanes(const uint16_t *array, size_t at)
{
    return (vu16)v_load(array + at);
}

DC_INLINE void v_store_lanes(uint16_t *array, size_t at, vu16 lanes)
{
    v_store(array + at, (vu32)lanes);
}

DC_INLINE v_date v_numbers_at(const dc_batch *batch, size_t at)
{
    const vu16 month_day = v_load_lanes(batch->month_days, at);
    return (v_date){v_load_lanes(batch->years, at), month_day >> 8, month_day & 0xFF};
}

/* dc_expand_near_year() */
DC_INLINE vu16 v_expand_year(vu16 two_digits, int32_t first_year)
{
    return two_digits + v_all(first_year / 100 * 100) +
           (v_is_less(two_digits, v_all(first_year % 100)) & 100);
}

/* Leaves the rows of a block that a mask has. */
DC_INLINE void v_leave(dc_batch *batch, size_t at, vu16 mask)
{
    dc_leave_flagged(batch, at, v_bits_of(mask));
}

#endif
