/* The kernels for dates and their fields. */
#include "array/date.h"
#include "array/vector/days.h"

enum {
    V_NEAR_YEAR_BITS = 14,          /* such years need no division into cycles */
    V_CYCLES_PER_256_YEARS = 41943, /* 2^24 / 400, rounded down */
};

DC_INLINE void v_store_ymd(const dc_to_ymd_call *call, size_t at, v_ints years, vu16 months,
                           vu16 mdays)
{
    if (DC_LIKELY(call->years != NULL)) {
        v_store_ints(call->years, at, years);
    }
    if (DC_LIKELY(call->months != NULL)) {
        v_store_bytes(dc_output(call->months, at, 1), months);
    }
    if (DC_LIKELY(call->mdays != NULL)) {
        v_store_bytes(dc_output(call->mdays, at, 1), mdays);
    }
}

static DC_NOINLINE size_t v_any_to_ymd(dc_job *job, size_t at)
{
    const dc_to_ymd_call call = *(const dc_to_ymd_call *)job->call;
    v_feed in = v_open(job, call.days, at, 0, 0);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        const v_date date = v_date_of(days.day);
        const v_flags missing = v_missing_at(call.days, at);
        v_store_ymd(&call, at, v_or_missing(missing, v_full_year(days, date.year)),
                    v_clear_lanes(missing, date.month), v_clear_lanes(missing, date.mday));
    }
    return at;
}

/* Returns false unless all the days are in the window, which a missing one is not. */
DC_INLINE bool v_read_plain(const void *days, int64_t shift, size_t at, v_year_day *march)
{
    const v_ints day = v_plus(v_load_ints(days, at), shift);
    *march = v_march_of(v_day_in_window(day));
    return !v_any_wider(day, V_WINDOW_BITS);
}

DC_INLINE void v_store_plain(const dc_to_ymd_call *call, size_t at, v_year_day march)
{
    const v_date date = v_date_of_march(march);
    v_store_ymd(call, at, v_widen(date.year), date.month, date.mday);
}

/*
 * Most columns have no missing day and none outside the window. They go this way, with a block in
 * each half of the calendar at a time, up to the first block that has.
 */
size_t V_KERNEL(to_ymd)(dc_job *job, size_t at)
{
    const dc_to_ymd_call call = *(const dc_to_ymd_call *)job->call;
    const size_t end = v_end_of_blocks(job, at);
    const int64_t shift = (int64_t)job->epoch - V_FIRST_DAY;
    v_year_day march = {0};
    bool plain = dc_between(shift, -V_UNCHECKED_DAYS, V_UNCHECKED_DAYS) &&
                 v_read_plain(call.days, shift, at, &march);
    for (; plain && at + V_BLOCK < end; at += V_BLOCK) {
        const v_year_day ready = march;
        plain = v_read_plain(call.days, shift, at + V_BLOCK, &march);
        v_store_plain(&call, at, ready);
    }
    if (!plain) {
        return v_any_to_ymd(job, at);
    }
    v_store_plain(&call, at, march);
    return end;
}

size_t V_KERNEL(from_ymd)(dc_job *job, size_t at)
{
    const dc_from_ymd_call call = *(const dc_from_ymd_call *)job->call;
    const daycalc_day epoch = job->epoch;
    v_safe safe;
    if (!v_find_safe(epoch, 0, 0, &safe)) {
        return at;
    }
    /* The years whose days are all safe. */
    const int32_t lowest = dc_march_of((int64_t)safe.low + epoch).year + 2;
    const int32_t highest = dc_march_of((int64_t)safe.high + epoch).year - 1;
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        const v_flags missing = v_missing_at(call.years, at);
        v_ints years = v_clear(missing, v_load_ints(call.years, at));
        v_ints origin = v_all_32(-(int64_t)epoch);
        if (DC_UNLIKELY(v_any_wider(years, V_NEAR_YEAR_BITS))) {
            if (v_any_outside(years, lowest, highest)) {
                break;
            }
            const v_ints cycles = v_plus(
                v_shift_down(v_times(v_shift_down(years, 8), V_CYCLES_PER_256_YEARS), 16), -1);
            years = v_subtract(years, v_times(cycles, DC_CYCLE_YEARS));
            origin = v_add(origin, v_times(cycles, DC_CYCLE_DAYS));
        }
        const v_date date = {v_narrow(years), v_load_bytes(dc_input(call.months, at, 1)),
                             v_load_bytes(dc_input(call.mdays, at, 1))};
        const v_ints result = v_or_missing(missing, v_add(origin, v_day_number_of(date)));
        if (DC_LIKELY(!v_any(v_clear_lanes(missing, v_is_doubtful(date))))) {
            v_store_ints(call.days, at, result);
        } else {
            v_store_checked(job, call.days, at, result, v_clear_lanes(missing, v_is_invalid(date)));
        }
    }
    return at;
}

DC_INLINE v_ints v_field_of(v_days days, int32_t field)
{
    switch (field) {
    case DAYCALC_FIELD_YEAR:
        return v_full_year(days, v_date_of(days.day).year);
    case DAYCALC_FIELD_QUARTER:
        return v_widen(v_divide(v_date_of(days.day).month + 2, 3));
    case DAYCALC_FIELD_MONTH:
        return v_widen(v_date_of(days.day).month);
    case DAYCALC_FIELD_MDAY:
        return v_widen(v_date_of(days.day).mday);
    case DAYCALC_FIELD_YDAY:
        return v_widen(v_ordinal_of(days.day).day);
    case DAYCALC_FIELD_WEEKDAY:
        return v_widen(v_days_since(DAYCALC_MONDAY, days.day) + 1);
    case DAYCALC_FIELD_ISO_YEAR:
        return v_full_year(days, v_ordinal_of(v_thursday_of(days.day)).year);
    default:
        return v_widen(v_divide(v_ordinal_of(v_thursday_of(days.day)).day + 6, 7));
    }
}

size_t V_KERNEL(field)(dc_job *job, size_t at)
{
    const dc_field_call call = *(const dc_field_call *)job->call;
    v_feed in = v_open(job, call.days, at, 0, 0);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        const v_ints result = v_field_of(days, call.field);
        v_store_ints(call.out, at, v_or_missing(v_missing_at(call.days, at), result));
    }
    return at;
}

size_t V_KERNEL(to_week)(dc_job *job, size_t at)
{
    const dc_to_week_call call = *(const dc_to_week_call *)job->call;
    /*
     * The feed is `min_days` - 1 days early, so the day that decides the year is never before its
     * own.
     */
    const int64_t epoch = (int64_t)job->epoch + 1 - call.rule.min_days;
    const int32_t weekday = (call.rule.first_weekday + 7 - call.rule.min_days) % 7 + 1;
    if (!dc_is_day(epoch)) {
        return at;
    }
    v_feed in =
        v_open(&(dc_job){.count = job->count, .epoch = (daycalc_day)epoch}, call.days, at, 0, 7);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        const v_year_day pivot = v_fiscal_ordinal_of(
            v_day_after(days.day, 6 - v_days_since(weekday, days.day)), call.rule.first_month);
        const v_flags missing = v_missing_at(call.days, at);
        if (DC_LIKELY(call.years != NULL)) {
            v_store_ints(call.years, at, v_or_missing(missing, v_full_year(days, pivot.year)));
        }
        if (DC_LIKELY(call.weeks != NULL)) {
            v_store_bytes(dc_output(call.weeks, at, 1),
                          v_clear_lanes(missing, v_divide(pivot.day + 6, 7)));
        }
    }
    return at;
}
