/* The kernel for a database's days and timestamps. */
#include "array/tick_column.h"
#include "array/vector/bitmap.h"
#include "array/vector/days.h"
#include "array/vector/divide.h"

/* The Unix days of a block of timestamps. Those that are near infinity give INT32_MIN. */
DC_INLINE v_ints v_days_of_ticks(const dc_tick_column *column, v_divisor by, size_t at)
{
    const uint32_t margin = 1U << 16; /* of the high half: more than two days of any unit */
    v_quad ticks = v_load_quad(column->values, at);
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        ticks.of[i] += (uint64_t)column->ahead;
    }
    const v_ints high = v_narrow_quad(ticks, true);
    const v_ints low = v_narrow_quad(ticks, false);
    const v_flags extreme = v_equals(v_shift_down(v_plus(high, V_MISSING + margin), 17), 0);
    return v_or_missing(
        extreme, (v_ints){v_divide_near(high.a, low.a, by), v_divide_near(high.b, low.b, by)});
}

/* The divisor is NULL for a column of days. Far days are left to the element function. */
DC_INLINE size_t v_read_tick_column(dc_job *job, size_t at, const v_divisor *by)
{
    const dc_tick_column_call call = *(const dc_tick_column_call *)job->call;
    const dc_tick_column column = *call.column;
    const v_bitmap bitmap = v_bitmap_of(column.validity, at, job->count);
    const int64_t shift = (int64_t)DAYCALC_EPOCH_UNIX - job->epoch;
    const uint32_t reach = by == NULL ? V_UNCHECKED_DAYS / 2 : V_NEAR_DAYS;
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        const v_flags nulls = v_nulls_at(bitmap, at);
        const v_ints days =
            by == NULL ? v_load_ints(column.values, at) : v_days_of_ticks(&column, *by, at);
        const v_ints result = v_or_missing(nulls, v_plus(days, shift));
        const v_ints raised = v_clear(nulls, v_plus(days, reach));
        if (DC_UNLIKELY(v_any_wider(raised, __builtin_ctz(2 * reach)))) {
            v_store_except(job, call.days, at, result,
                           v_narrow(v_outside(raised, 0, (int32_t)(2 * reach - 1))));
        } else {
            v_store_ints(call.days, at, result);
        }
    }
    return at;
}

size_t V_KERNEL(tick_column)(dc_job *job, size_t at)
{
    const int64_t per_day = ((const dc_tick_column_call *)job->call)->column->per_day;
    v_safe safe;
    if (!v_find_safe(job->epoch, 0, 0, &safe)) {
        return at;
    }
    if (per_day == 0) {
        return v_read_tick_column(job, at, NULL);
    }
    const v_divisor by = v_divisor_of(per_day);
    return by.by_floats ? v_read_tick_column(job, at, &by) : at;
}
