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
    V_CYCLES_PER_65536_DAYS = 29398, /* 2^32 / 146097, rounded down */
    /* Days from the year -100 on are moved a cycle forward, and need no division to get in. */
    V_NEAR_SHIFT = DC_CYCLE_DAYS - V_FIRST_DAY,
    V_UNCHECKED_DAYS = 1 << 23, /* the kernels skip the range check only for days nearer to 0 */
};

/* The values that need no range check. */
typedef struct {
    int32_t low;
    int32_t high;
} v_safe;

typedef struct {
    v_day day;   /* in the window; its first day where the element is missing */
    vu16 cycles; /* signed: how many were taken off to get there */
} v_days;

/*
 * Reads a column of days one block ahead of its use. The calendar is one long chain of dependent
 * steps, and this gives the CPU something else to do meanwhile.
 */
typedef struct {
    const void *array;
    daycalc_day epoch;
    v_safe safe;
    size_t end; /* of the blocks that the kernel can do, as far as is known */
    v_days ahead;
} v_reader;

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
 * `back` to `forward` days. Returns false unless 0 and the unchecked days are among them, which
 * only an epoch or a step of millions of years brings about.
 */
DC_INLINE bool v_find_safe(daycalc_day epoch, int64_t back, int64_t forward, v_safe *safe)
{
    const int64_t low = DAYCALC_MIN_DAY - v_smaller(epoch, 0) - v_smaller(back, 0);
    const int64_t high = DAYCALC_MAX_DAY - v_larger(epoch, 0) - v_larger(forward, 0);
    *safe = (v_safe){(int32_t)v_smaller(low, 0), (int32_t)v_larger(high, 0)};
    return low <= v_smaller(-V_UNCHECKED_DAYS - (int64_t)epoch, 0) &&
           high >= v_larger(V_UNCHECKED_DAYS - (int64_t)epoch, 0);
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

/* Where the whole blocks from an index on end. */
DC_INLINE size_t v_end_of_blocks(size_t at, size_t count)
{
    return count - (count - at) % V_BLOCK;
}

DC_INLINE v_flags v_missing_at(const void *array, size_t at)
{
    return v_equals(v_load_pair(array, at), V_MISSING);
}

/* A block that has a value which is not safe becomes the reader's end. */
DC_INLINE void v_read_ahead(v_reader *in, size_t at)
{
    const v_pair value = v_load_pair(in->array, at);
    const v_flags missing = v_equals(value, V_MISSING);
    v_pair day = v_clear(missing, v_plus(value, (int64_t)in->epoch + V_NEAR_SHIFT));
    in->ahead.cycles = v_all(-1);
    if (DC_UNLIKELY(v_any_wider(day, V_WINDOW_BITS))) {
        if (v_any_outside(v_clear(missing, value), in->safe.low, in->safe.high)) {
            in->end = at;
        }
        /* A rough count will do: it leaves one to four cycles, and the window holds 28. */
        day = v_plus(day, -V_NEAR_SHIFT);
        const v_pair cycles =
            v_plus(v_shift_down(v_times(v_shift_down(day, 16), V_CYCLES_PER_65536_DAYS), 16), -2);
        day =
            v_clear(missing, v_plus(v_subtract(day, v_times(cycles, DC_CYCLE_DAYS)), -V_FIRST_DAY));
        in->ahead.cycles = v_narrow(cycles);
    }
    in->ahead.day = (v_day){v_low_halves(day), v_narrow(v_shift_down(day, 8))};
}

/* The kernel will move each day by something from `back` to `forward` days. */
DC_INLINE v_reader v_open(const dc_job *job, size_t input, size_t at, int64_t back, int64_t forward)
{
    v_reader in = {.array = job->in[input], .epoch = job->epoch};
    in.end =
        v_find_safe(job->epoch, back, forward, &in.safe) ? v_end_of_blocks(at, job->count) : at;
    if (at < in.end) {
        v_read_ahead(&in, at);
    }
    return in;
}

DC_INLINE v_days v_take(v_reader *in, size_t at)
{
    const v_days days = in->ahead;
    if (DC_LIKELY(at + V_BLOCK < in->end)) {
        v_read_ahead(in, at + V_BLOCK);
    }
    return days;
}

DC_INLINE v_pair v_full_year(v_days days, vu16 year)
{
    return v_multiply_add(days.cycles, DC_CYCLE_YEARS, year);
}

DC_INLINE v_pair v_or_missing(v_flags missing, v_pair result)
{
    return v_choose(missing, v_plus((v_pair){{0}, {0}}, V_MISSING), result);
}

/* Stores a block of results, and has the element function redo those that `hard` masks. */
DC_INLINE void v_store_except(dc_job *job, size_t at, v_pair result, vu16 hard)
{
    /* Those elements stay as they are until then, since the output may be their input. */
    v_store_pair(job->out[0], at,
                 v_choose(v_equals(v_widen(hard), 0), result, v_load_pair(job->out[0], at)));
    uint16_t flags[V_BLOCK];
    v_store(flags, (vu32)hard);
    daycalc_private_run_flagged(job, at, V_BLOCK, flags);
}

#endif
