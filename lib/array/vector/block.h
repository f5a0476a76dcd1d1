/*
 * Moving a block of elements between the arrays and the lanes.
 *
 * Missing elements are carried along as a mask. Days outside the calendar's window are moved
 * into it by whole 400-year cycles. Only what could be out of range leaves the vector path.
 */
#ifndef DAYCALC_ARRAY_VECTOR_BLOCK_H
#define DAYCALC_ARRAY_VECTOR_BLOCK_H

#include "array/vector/calendar.h"

enum {
    V_CYCLES_PER_65536_DAYS = 29398 /* 2^32 / 146097, rounded down */
};

/* The values that need no range check. */
typedef struct {
    int32_t low;
    int32_t high;
} v_safe;

typedef struct {
    v_pair value; /* as in the array */
    v_pair missing;
    v_day day;    /* in the window */
    v_pair years; /* to add to that day's year */
} v_days;

DC_INLINE int64_t v_smaller(int64_t first, int64_t second)
{
    return first < second ? first : second;
}

DC_INLINE int64_t v_larger(int64_t first, int64_t second)
{
    return first > second ? first : second;
}

/*
 * Finds the values that stay in range, with and without the epoch, when moved by anything from
 * `back` to `forward` days. Returns false unless 0 and the whole window are among them, which
 * only an epoch or a step of millions of years brings about.
 */
DC_INLINE bool v_find_safe(daycalc_day epoch, int64_t back, int64_t forward, v_safe *safe)
{
    const int64_t low = DAYCALC_MIN_DAY - v_smaller(epoch, 0) - v_smaller(back, 0);
    const int64_t high = DAYCALC_MAX_DAY - v_larger(epoch, 0) - v_larger(forward, 0);
    *safe = (v_safe){(int32_t)v_smaller(low, 0), (int32_t)v_larger(high, 0)};
    return low <= v_smaller(-(int64_t)epoch, 0) &&
           high >= v_larger((1 << V_WINDOW_BITS) - (int64_t)epoch, 0);
}

DC_INLINE v_pair v_load_pair(const void *array, size_t at)
{
    return v_arrange(
        (v_pair){v_load(dc_input(array, at, 4)), v_load(dc_input(array, at + V_BLOCK / 2, 4))});
}

DC_INLINE void v_store_pair(void *array, size_t at, v_pair pair)
{
    const v_pair ordered = v_arrange(pair);
    v_store(dc_output(array, at, 4), ordered.a);
    v_store(dc_output(array, at + V_BLOCK / 2, 4), ordered.b);
}

/* Returns false if the block has a value that is not safe. */
DC_INLINE bool v_load_days(const void *array, size_t at, daycalc_day epoch, v_safe safe,
                           v_days *out)
{
    out->value = v_load_pair(array, at);
    out->missing = v_equals(out->value, V_MISSING);
    out->years = (v_pair){{0}, {0}};
    v_pair day = v_plus(out->value, epoch);
    if (DC_UNLIKELY(v_any_wider(v_unless(out->missing, day), V_WINDOW_BITS))) {
        if (v_any_outside(v_unless(out->missing, out->value), safe.low, safe.high)) {
            return false;
        }
        /* A rough count will do: it leaves less than three cycles, and the window holds 57. */
        const v_pair cycles =
            v_plus(v_shift_down(v_times(v_shift_down(day, 16), V_CYCLES_PER_65536_DAYS), 16), -1);
        day = v_subtract(day, v_times(cycles, DC_CYCLE_DAYS));
        out->years = v_times(cycles, DC_CYCLE_YEARS);
    }
    out->day = (v_day){v_low_halves(day), v_narrow(v_shift_down(day, 8))};
    return true;
}

DC_INLINE v_pair v_full_year(const v_days *days, vu16 year)
{
    return v_add(v_widen(year), days->years);
}

DC_INLINE v_pair v_or_missing(v_pair missing, v_pair result)
{
    return v_or(v_unless(missing, result), (v_pair){missing.a & V_MISSING, missing.b & V_MISSING});
}

/* Stores a block of results, and has the element function redo those that `hard` masks. */
DC_INLINE void v_store_except(dc_job *job, void *array, size_t at, v_pair result, vu16 hard)
{
    if (DC_LIKELY(!v_any((vu32)hard))) {
        v_store_pair(array, at, result);
        return;
    }
    /* Those elements stay as they are until then, since the output may be their input. */
    const v_pair keep = v_join(hard, hard);
    const v_pair old = v_load_pair(array, at);
    v_store_pair(array, at, v_or(v_unless(keep, result), (v_pair){keep.a & old.a, keep.b & old.b}));
    uint16_t flags[V_BLOCK];
    v_store(flags, (vu32)hard);
    daycalc_private_run_flagged(job, at, V_BLOCK, flags);
}

/* How many elements lie in whole blocks. */
DC_INLINE size_t v_whole_blocks(size_t count)
{
    return count - count % V_BLOCK;
}

#endif
