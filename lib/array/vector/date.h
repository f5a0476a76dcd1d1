/* The kernels for dates and their fields. */
#ifndef DAYCALC_ARRAY_VECTOR_DATE_H
#define DAYCALC_ARRAY_VECTOR_DATE_H

#include "array/vector/block.h"

enum {
    V_NEAR_YEAR_BITS = 14,          /* such years need no division into cycles */
    V_CYCLES_PER_256_YEARS = 41943, /* 2^24 / 400, rounded down */
};

DC_INLINE bool v_to_ymd_span(const dc_to_ymd_call *call, v_reader *in, v_span span)
{
    v_days days;
    if (!v_take(in, span, &days)) {
        return false;
    }
    const v_date date = v_date_of(days.day);
    const v_flags missing = v_missing_at(call->days, span);
    if (DC_LIKELY(call->years != NULL)) {
        v_store_pair(call->years, span, v_or_missing(missing, v_full_year(days, date.year)));
    }
    if (DC_LIKELY(call->months != NULL)) {
        v_store_byte_span(call->months, span, v_clear_lanes(missing, date.month));
    }
    if (DC_LIKELY(call->mdays != NULL)) {
        v_store_byte_span(call->mdays, span, v_clear_lanes(missing, date.mday));
    }
    return true;
}

static DC_NOINLINE size_t v_any_to_ymd(dc_job *job, size_t at)
{
    const dc_to_ymd_call call = job->to_ymd;
    v_reader in = v_open(job, call.days, at, 0, 0);
    V_RUN(at, job->count, v_to_ymd_span, &call, &in);
    return at;
}

/* Returns false unless all the days are in the window, which a missing one is not. */
DC_INLINE bool v_read_plain(const void *days, int64_t shift, v_span span, v_year_day *march)
{
    const v_pair day = v_plus(v_load_pair(days, span), shift);
    *march = v_march_of(v_day_in_window(day));
    return !v_any_wider(day, V_WINDOW_BITS);
}

DC_INLINE void v_store_plain(const dc_to_ymd_call *call, v_span span, v_year_day march)
{
    const v_date date = v_date_of_march(march);
    if (DC_LIKELY(call->years != NULL)) {
        v_store_pair(call->years, span, v_widen(date.year));
    }
    if (DC_LIKELY(call->months != NULL)) {
        v_store_byte_span(call->months, span, date.month);
    }
    if (DC_LIKELY(call->mdays != NULL)) {
        v_store_byte_span(call->mdays, span, date.mday);
    }
}

/*
 * Most columns have no missing day and none outside the window. They go this way, with a block in
 * each half of the calendar at a time, up to the first block that has.
 */
static size_t v_to_ymd(dc_job *job, size_t at)
{
    const dc_to_ymd_call call = job->to_ymd;
    const size_t count = job->count;
    const int64_t shift = (int64_t)job->epoch - V_FIRST_DAY;
    v_year_day march;
    bool plain = dc_between(shift, -V_UNCHECKED_DAYS, V_UNCHECKED_DAYS);
    if (plain && count - at >= V_BLOCK) {
        plain = v_read_plain(call.days, shift, v_block_at(at), &march);
        for (; plain && count - at >= (size_t)2 * V_BLOCK; at += V_BLOCK) {
            const v_year_day ready = march;
            plain = v_read_plain(call.days, shift, v_block_at(at + V_BLOCK), &march);
            v_store_plain(&call, v_block_at(at), ready);
        }
        if (plain) {
            v_store_plain(&call, v_block_at(at), march);
            at += V_BLOCK;
        }
    }
    const v_span tail = {at, count - at, false};
    if (plain && at < count && v_read_plain(call.days, shift, tail, &march)) {
        v_store_plain(&call, tail, march);
        return count;
    }
    return at < count ? v_any_to_ymd(job, at) : at;
}

DC_INLINE v_pair v_day_number_of(v_date date)
{
    return v_multiply_add(date.year, 365, v_days_past_365s(date));
}

/* `safe_years` are those whose days are all safe. */
DC_INLINE bool v_from_ymd_span(dc_job *job, const dc_from_ymd_call *call, daycalc_day epoch,
                               v_safe safe_years, v_span span)
{
    const v_flags missing = v_missing_at(call->years, span);
    v_pair years = v_clear(missing, v_load_pair(call->years, span));
    v_pair origin = v_all_32(-(int64_t)epoch);
    if (DC_UNLIKELY(v_any_wider(years, V_NEAR_YEAR_BITS))) {
        if (v_any_outside(years, safe_years.low, safe_years.high)) {
            return false;
        }
        const v_pair cycles =
            v_plus(v_shift_down(v_times(v_shift_down(years, 8), V_CYCLES_PER_256_YEARS), 16), -1);
        years = v_subtract(years, v_times(cycles, DC_CYCLE_YEARS));
        origin = v_add(origin, v_times(cycles, DC_CYCLE_DAYS));
    }
    const v_date date = {v_narrow(years), v_load_byte_span(call->months, span),
                         v_load_byte_span(call->mdays, span)};
    const v_pair result = v_or_missing(missing, v_add(origin, v_day_number_of(date)));
    if (DC_LIKELY(span.whole && !v_any(v_clear_lanes(missing, v_is_doubtful(date))))) {
        v_store_pair(call->days, span, result);
    } else {
        v_store_checked(job, call->days, span, result, v_clear_lanes(missing, v_is_invalid(date)));
    }
    return true;
}

static size_t v_from_ymd(dc_job *job, size_t at)
{
    const dc_from_ymd_call call = job->from_ymd;
    const daycalc_day epoch = job->epoch;
    v_safe safe;
    if (v_find_safe(epoch, 0, 0, &safe)) {
        const v_safe years = {dc_march_of((int64_t)safe.low + epoch).year + 2,
                              dc_march_of((int64_t)safe.high + epoch).year - 1};
        V_RUN(at, job->count, v_from_ymd_span, job, &call, epoch, years);
    }
    return at;
}

DC_INLINE v_pair v_field_of(v_days days, int32_t field)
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

DC_INLINE bool v_field_span(const dc_field_call *call, v_reader *in, v_span span)
{
    v_days days;
    if (!v_take(in, span, &days)) {
        return false;
    }
    const v_pair result = v_field_of(days, call->field);
    v_store_pair(call->out, span, v_or_missing(v_missing_at(call->days, span), result));
    return true;
}

static size_t v_field(dc_job *job, size_t at)
{
    const dc_field_call call = job->field;
    v_reader in = v_open(job, call.days, at, 0, 0);
    V_RUN(at, job->count, v_field_span, &call, &in);
    return at;
}

/* The reader is `min_days` - 1 days early, so the day that decides the year is never before its own. */
DC_INLINE bool v_to_week_span(const dc_to_week_call *call, v_reader *in, v_span span)
{
    v_days days;
    if (!v_take(in, span, &days)) {
        return false;
    }
    const int32_t weekday = (call->rule.first_weekday + 7 - call->rule.min_days) % 7 + 1;
    const v_year_day pivot = v_fiscal_ordinal_of(
        v_day_after(days.day, 6 - v_days_since(weekday, days.day)), call->rule.first_month);
    const v_flags missing = v_missing_at(call->days, span);
    if (DC_LIKELY(call->years != NULL)) {
        v_store_pair(call->years, span, v_or_missing(missing, v_full_year(days, pivot.year)));
    }
    if (DC_LIKELY(call->weeks != NULL)) {
        v_store_byte_span(call->weeks, span, v_clear_lanes(missing, v_divide(pivot.day + 6, 7)));
    }
    return true;
}

static size_t v_to_week(dc_job *job, size_t at)
{
    const dc_to_week_call call = job->to_week;
    const int64_t epoch = (int64_t)job->epoch + 1 - call.rule.min_days;
    if (dc_is_day(epoch)) {
        v_reader in = v_open(&(dc_job){.count = job->count, .epoch = (daycalc_day)epoch}, call.days,
                             at, 0, 7);
        V_RUN(at, job->count, v_to_week_span, &call, &in);
    }
    return at;
}

#endif
