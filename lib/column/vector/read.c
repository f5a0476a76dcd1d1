/* The kernel that takes the rows of a batch from numbers to days. */
#include "column/read.h"
#include "column/vector/numbers.h"

size_t V_KERNEL(days_of_batch)(dc_job *job, size_t at)
{
    const dc_days_call call = *(const dc_days_call *)job->call;
    const int64_t epoch = job->epoch;
    const bool limited = call.first > dc_day_of(0, 1, 1) || call.last < dc_day_of(9999, 12, 31);
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        const vu16 readings = v_load_lanes(call.batch->readings, at);
        const v_date date = v_numbers_at(call.batch, at);
        v_ints days = v_day_number_of(date);
        vu16 bad = readings ^ DC_ALL_ORDERS;
        if (limited) {
            bad |= v_narrow(v_outside(days, call.first, call.last));
        }
        days = v_plus(days, -epoch);
        const vu16 doubts = bad | v_is_doubtful(date);
        if (DC_UNLIKELY(v_any(doubts))) {
            const vu16 has_numbers = (vu16)(readings != 0);
            if (v_any(doubts & has_numbers)) {
                bad = (vu16)(bad != 0) | v_is_invalid(date);
                v_leave(call.batch, at, bad & has_numbers);
            }
            days = v_choose(v_equals(v_widen(bad), 0), days, v_all_32(V_MISSING));
        }
        v_store_ints(call.days, at, days);
    }
    return at;
}
