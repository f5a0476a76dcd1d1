/* The kernels for working days. They do the days in a calendar's tables, with gathers. */
#include "array/workdays.h"
#include "array/vector/days.h"
#include "business/index.h"

/* A value plus `shift` is its day's place in the tables. */
typedef struct {
    const dc_word *words;
    const dc_position *positions;
    int64_t shift;
    int32_t last_day;
    int32_t last_rank;
} v_tables;

/* Returns false if there are none, or if their days less the epoch could wrap. */
DC_INLINE bool v_open_tables(const daycalc_workdays *calendar, daycalc_day epoch, v_tables *out)
{
    if (calendar == NULL || calendar->table_workdays == 0) {
        return false;
    }
    *out = (v_tables){calendar->words, calendar->positions,
                      (int64_t)epoch - dc_day_at(calendar->table_start),
                      (int32_t)calendar->table_days - 1, (int32_t)calendar->table_workdays - 1};
    return dc_is_day(-out->shift) && dc_is_day(out->last_day - out->shift);
}

/* The working days of the tables before each place, which may be the one after their last. */
DC_INLINE vu32 v_rank_in(const dc_word *words, vu32 places)
{
    static const uint8_t bits_below[16] = {0, 1, 3, 7, 15, 31, 63, 127};
    static const uint8_t bit_counts[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    const vu32 word = v_gather(words, places / DC_WORD_DAYS);
    const vu32 before = word & (vu32)v_lookup(bits_below, (vu16)(places % DC_WORD_DAYS));
    return (word >> DC_WORD_DAYS) + (vu32)v_lookup(bit_counts, (vu16)(before & 15)) +
           (vu32)v_lookup(bit_counts, (vu16)(before >> 4));
}

DC_INLINE v_ints v_ranks(const v_tables *tables, v_ints places)
{
    return (v_ints){v_rank_in(tables->words, places.a), v_rank_in(tables->words, places.b)};
}

/* The places of the working days of some ranks. Adds to `outside` those that the tables lack. */
DC_INLINE v_ints v_select_ranks(const v_tables *tables, dc_position start, v_ints ranks,
                                v_ints *outside)
{
    const v_ints beyond = v_outside(ranks, 0, tables->last_rank);
    const v_ints inside = v_and_not(ranks, beyond);
    *outside = v_or(*outside, beyond);
    return v_plus(
        (v_ints){v_gather(tables->positions, inside.a), v_gather(tables->positions, inside.b)},
        -(int64_t)start);
}

/* A block that has nothing inside the tables is not worth its gathers. */
DC_INLINE bool v_is_all_outside(v_ints outside)
{
    return v_bits_of(v_narrow(outside)) == V_ALL_BITS;
}

DC_INLINE bool v_count_block(dc_job *job, const dc_workdays_count_call *call,
                             const v_tables *tables, size_t at)
{
    const v_ints first = v_load_ints(call->from, at);
    const v_ints second = v_load_ints(call->to, at);
    const v_flags missing = v_either(v_equals(first, V_MISSING), v_equals(second, V_MISSING));
    v_ints from = v_clear(missing, v_plus(first, tables->shift));
    v_ints to = v_clear(missing, v_plus(second, tables->shift));
    const v_ints outside =
        v_or(v_outside(from, 0, tables->last_day), v_outside(to, 0, tables->last_day));
    if (DC_UNLIKELY(v_is_all_outside(outside))) {
        return false;
    }
    from = v_and_not(from, outside);
    to = v_and_not(to, outside);
    /*
     * A rank counts the earlier end and not the later, so an end that it gets wrong moves a day on.
     */
    const v_ints days = v_subtract(to, from);
    const uint32_t without_from = (call->include & DAYCALC_INCLUDE_FROM) == 0;
    const uint32_t with_to = (call->include & DAYCALC_INCLUDE_TO) != 0;
    from = v_add(from, (v_ints){days.a >> 31 ^ without_from, days.b >> 31 ^ without_from});
    to = v_add(to, (v_ints){days.a >> 31 ^ with_to, days.b >> 31 ^ with_to});
    v_ints counts = v_subtract(v_ranks(tables, to), v_ranks(tables, from));
    if (call->include == 0) {
        counts = v_clear(v_equals(days, 0), counts);
    }
    v_store_checked(job, call->out, at, v_or_missing(missing, counts), v_narrow(outside));
    return true;
}

size_t V_KERNEL(workdays_count)(dc_job *job, size_t at)
{
    const dc_workdays_count_call call = *(const dc_workdays_count_call *)job->call;
    v_tables tables = {0};
    const size_t end =
        v_open_tables(call.calendar, job->epoch, &tables) ? v_end_of_blocks(job, at) : at;
    while (at < end && v_count_block(job, &call, &tables, at)) {
        at += V_BLOCK;
    }
    return at;
}

/*
 * The rank that a modified roll starts from: that of the working day on its own side, unless that
 * is in another month. It takes days of the calendar's window, and adds others to `outside`.
 */
DC_INLINE v_ints v_modified_rank(const v_tables *tables, dc_position start, v_ints places,
                                 bool back, v_ints *outside)
{
    const v_ints ranks = v_plus(v_ranks(tables, v_plus(places, back)), -(int64_t)back);
    const v_ints found = v_select_ranks(tables, start, ranks, outside);
    const v_ints day = v_plus(places, (int64_t)dc_day_at(start) + V_NEAR_SHIFT);
    *outside = v_or(*outside, v_outside(day, 0, (1 << V_WINDOW_BITS) - 1));
    const v_ints room = v_widen(v_days_to_edge(v_day_in_window(day), DAYCALC_UNIT_MONTH, 1, !back));
    const v_ints turned = v_shift_down(
        v_subtract(room, back ? v_subtract(places, found) : v_subtract(found, places)), 31);
    return back ? v_subtract(ranks, turned) : v_add(ranks, turned);
}

DC_INLINE bool v_add_block(dc_job *job, const dc_workdays_add_call *call, const v_tables *tables,
                           dc_position start, size_t at)
{
    const v_ints values = v_load_ints(call->days, at);
    const v_ints n = v_load_ints(call->n, at);
    const v_flags missing = v_either(v_equals(values, V_MISSING), v_equals(n, V_MISSING));
    v_ints places = v_clear(missing, v_plus(values, tables->shift));
    v_ints outside = v_outside(places, 0, tables->last_day);
    if (DC_UNLIKELY(v_is_all_outside(outside))) {
        return false;
    }
    places = v_and_not(places, outside);
    /*
     * A day off has the rank of the working day after it. The next day's, less 1, is that before.
     */
    v_ints ranks;
    if (call->roll == DAYCALC_ROLL_MODIFIED_FOLLOWING) {
        ranks = v_modified_rank(tables, start, places, false, &outside);
    } else if (call->roll == DAYCALC_ROLL_MODIFIED_PRECEDING) {
        ranks = v_modified_rank(tables, start, places, true, &outside);
    } else {
        const v_ints back = call->roll == DAYCALC_ROLL_NONE
                                ? (v_ints){~n.a >> 31, ~n.b >> 31}
                                : v_all_32(call->roll == DAYCALC_ROLL_PRECEDING);
        ranks = v_subtract(v_ranks(tables, v_add(places, back)), back);
    }
    if (call->roll == DAYCALC_ROLL_REJECT) {
        outside =
            v_or(outside, v_outside(v_subtract(v_ranks(tables, v_plus(places, 1)), ranks), 1, 1));
    }
    outside = v_or(outside, v_outside(ranks, 0, tables->last_rank));
    v_ints result =
        v_plus(v_select_ranks(tables, start, v_add(ranks, n), &outside), -tables->shift);
    if (call->roll == DAYCALC_ROLL_NONE) {
        result = v_choose(v_equals(n, 0), values, result);
    }
    v_store_checked(job, call->out, at, v_or_missing(missing, result),
                    v_clear_lanes(missing, v_narrow(outside)));
    return true;
}

size_t V_KERNEL(workdays_add)(dc_job *job, size_t at)
{
    const dc_workdays_add_call call = *(const dc_workdays_add_call *)job->call;
    v_tables tables = {0};
    if (v_open_tables(call.calendar, job->epoch, &tables)) {
        const dc_position start = call.calendar->table_start;
        const size_t end = v_end_of_blocks(job, at);
        while (at < end && v_add_block(job, &call, &tables, start, at)) {
            at += V_BLOCK;
        }
    }
    return at;
}
