/* The kernels for dates and their fields. */
#ifndef DAYCALC_ARRAY_VECTOR_DATE_H
#define DAYCALC_ARRAY_VECTOR_DATE_H

#include "array/vector/block.h"

enum {
    V_NEAR_YEAR_BITS = 14,          /* such years need no division into cycles */
    V_CYCLES_PER_256_YEARS = 41943, /* 2^24 / 400, rounded down */
};

static size_t v_to_ymd(dc_job *job, size_t at)
{
    const dc_job call = *job;
    for (v_reader in = v_open(&call, 0, at, 0, 0); at < in.end; at += V_BLOCK) {
        const v_days days = v_take(&in, at);
        const v_date date = v_date_of(days.day);
        const v_flags missing = v_missing_at(in.array, at);
        if (DC_LIKELY(call.out[0] != NULL)) {
            v_store_pair(call.out[0], at, v_or_missing(missing, v_full_year(days, date.year)));
        }
        if (DC_LIKELY(call.out[1] != NULL)) {
            v_store_bytes(dc_output(call.out[1], at, 1), v_clear_lanes(missing, date.month));
        }
        if (DC_LIKELY(call.out[2] != NULL)) {
            v_store_bytes(dc_output(call.out[2], at, 1), v_clear_lanes(missing, date.mday));
        }
    }
    return at;
}

DC_INLINE v_pair v_day_number_of(v_date date)
{
    return v_multiply_add(date.year, 365, v_days_past_365s(date));
}

static size_t v_from_ymd(dc_job *job, size_t at)
{
    const dc_job call = *job;
    v_safe safe;
    if (!v_find_safe(call.epoch, 0, 0, &safe)) {
        return at;
    }
    const int32_t first_year = dc_date_of((int64_t)safe.low + call.epoch).year + 1;
    const int32_t last_year = dc_date_of((int64_t)safe.high + call.epoch).year - 1;
    for (const size_t end = v_end_of_blocks(at, call.count); at < end; at += V_BLOCK) {
        const v_flags missing = v_missing_at(call.in[0], at);
        v_pair years = v_clear(missing, v_load_pair(call.in[0], at));
        v_pair origin = v_plus((v_pair){{0}, {0}}, -(int64_t)call.epoch);
        if (DC_UNLIKELY(v_any_wider(years, V_NEAR_YEAR_BITS))) {
            if (v_any_outside(years, first_year, last_year)) {
                break;
            }
            const v_pair cycles = v_plus(
                v_shift_down(v_times(v_shift_down(years, 8), V_CYCLES_PER_256_YEARS), 16), -1);
            years = v_subtract(years, v_times(cycles, DC_CYCLE_YEARS));
            origin = v_add(origin, v_times(cycles, DC_CYCLE_DAYS));
        }
        const v_date date = {v_narrow(years), v_load_bytes(dc_input(call.in[1], at, 1)),
                             v_load_bytes(dc_input(call.in[2], at, 1))};
        const v_pair result = v_or_missing(missing, v_add(origin, v_day_number_of(date)));
        if (DC_UNLIKELY(v_any(v_clear_lanes(missing, v_is_doubtful(date)))) &&
            v_any(v_clear_lanes(missing, v_is_invalid(date)))) {
            v_store_except(job, at, result, v_clear_lanes(missing, v_is_invalid(date)));
        } else {
            v_store_pair(call.out[0], at, result);
        }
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
        return v_widen(v_days_since(DC_MONDAY, days.day) + 1);
    case DAYCALC_FIELD_ISO_YEAR:
        return v_full_year(days, v_ordinal_of(v_thursday_of(days.day)).year);
    default:
        return v_widen(v_divide(v_ordinal_of(v_thursday_of(days.day)).day + 6, 7));
    }
}

static size_t v_field(dc_job *job, size_t at)
{
    const dc_job call = *job;
    for (v_reader in = v_open(&call, 0, at, 0, 0); at < in.end; at += V_BLOCK) {
        const v_pair result = v_field_of(v_take(&in, at), call.rule);
        v_store_pair(call.out[0], at, v_or_missing(v_missing_at(in.array, at), result));
    }
    return at;
}

#endif
