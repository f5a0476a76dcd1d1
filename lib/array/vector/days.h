/*
 * Reading days into the calendar's window.
 *
 * Missing elements are carried along as a mask. Days outside the calendar's window are moved
 * into it by whole 400-year cycles. Only what could be out of range leaves the vector path.
 */
#ifndef DAYCALC_ARRAY_VECTOR_DAYS_H
#define DAYCALC_ARRAY_VECTOR_DAYS_H

#include "array/vector/block.h"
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
    size_t stop; /* where the kernel must, as far as is known */
    v_days ahead;
} v_feed;

/*
 * Finds the values that stay in range, with and without the epoch, when moved by anything from
 * `back` to `forward` days. Returns false unless 0 and the unchecked days are among them, which
 * only an epoch or a step of millions of years brings about.
 */
DC_INLINE bool v_find_safe(daycalc_day epoch, int64_t back, int64_t forward, v_safe *safe)
{
    const int64_t low = DAYCALC_MIN_DAY - DC_MIN(epoch, 0) - DC_MIN(back, 0);
    const int64_t high = DAYCALC_MAX_DAY - DC_MAX(epoch, 0) - DC_MAX(forward, 0);
    *safe = (v_safe){(int32_t)DC_MIN(low, 0), (int32_t)DC_MAX(high, 0)};
    return low <= DC_MIN(-V_UNCHECKED_DAYS - (int64_t)epoch, 0) &&
           high >= DC_MAX(V_UNCHECKED_DAYS - (int64_t)epoch, 0);
}

DC_INLINE v_day v_day_in_window(v_ints day)
{
    return (v_day){v_low_halves(day), v_narrow(v_shift_down(day, 8))};
}

/* A value as a day of the window, a cycle on. That holds unless it is wider than V_WINDOW_BITS. */
DC_INLINE v_ints v_near_day(v_ints value, v_flags missing, daycalc_day epoch)
{
    return v_clear(missing, v_plus(value, (int64_t)epoch + V_NEAR_SHIFT));
}

/* A block that has a value which is not safe becomes the feed's stop. */
DC_INLINE void v_read_ahead(v_feed *in, size_t at)
{
    const v_ints value = v_load_ints(in->array, at);
    const v_flags missing = v_equals(value, V_MISSING);
    v_ints day = v_near_day(value, missing, in->epoch);
    in->ahead.cycles = v_all(-1);
    if (DC_UNLIKELY(v_any_wider(day, V_WINDOW_BITS))) {
        if (v_any_outside(v_clear(missing, value), in->safe.low, in->safe.high)) {
            in->stop = at;
        }
        /* A rough count will do: it leaves one to four cycles, and the window holds 28. */
        day = v_plus(day, -V_NEAR_SHIFT);
        const v_ints cycles =
            v_plus(v_shift_down(v_times(v_shift_down(day, 16), V_CYCLES_PER_65536_DAYS), 16), -2);
        day =
            v_clear(missing, v_plus(v_subtract(day, v_times(cycles, DC_CYCLE_DAYS)), -V_FIRST_DAY));
        in->ahead.cycles = v_narrow(cycles);
    }
    in->ahead.day = v_day_in_window(day);
}

/* Sets `safe` and `ahead`. Returns false if the kernel must not do the block at `at`. */
bool V_KERNEL(start_feed)(v_feed *in, size_t at, int64_t back, int64_t forward);

/* The kernel will move each day by something from `back` to `forward` days. */
DC_INLINE v_feed v_open(const dc_job *job, const void *array, size_t at, int64_t back,
                        int64_t forward)
{
    v_feed first;
    first.array = array;
    first.epoch = job->epoch;
    const bool safe = V_KERNEL(start_feed)(&first, at, back, forward);
    return (v_feed){array, job->epoch, first.safe, safe ? v_end_of_blocks(job, at) : at,
                    first.ahead};
}

/*
 * Blocks are taken in order. Returns false after the last, or at one that the kernel must not do.
 */
DC_INLINE bool v_take(v_feed *in, size_t at, v_days *days)
{
    if (DC_UNLIKELY(at >= in->stop)) {
        return false;
    }
    *days = in->ahead;
    if (DC_LIKELY(at + V_BLOCK < in->stop)) {
        v_read_ahead(in, at + V_BLOCK);
    }
    return true;
}

DC_INLINE v_ints v_full_year(v_days days, vu16 year)
{
    return v_multiply_add(days.cycles, DC_CYCLE_YEARS, year);
}

#endif
