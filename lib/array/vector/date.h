/* The kernels for dates and their fields. */
#ifndef DAYCALC_ARRAY_VECTOR_DATE_H
#define DAYCALC_ARRAY_VECTOR_DATE_H

#include "array/vector/block.h"

enum {
    V_NEAR_YEAR_BITS = 14,          /* such years end inside the window */
    V_CYCLES_PER_256_YEARS = 41943, /* 2^24 / 400, rounded down */
};

static size_t v_to_ymd(dc_job *job)
{
    const dc_job call = *job;
    v_safe safe;
    const size_t end = v_find_safe(call.epoch, 0, 0, &safe) ? v_whole_blocks(call.count) : 0;
    for (size_t at = 0; at < end; at += V_BLOCK) {
        v_days days;
        if (!v_load_days(call.in[0], at, call.epoch, safe, &days)) {
            daycalc_private_run_elements(job, at, V_BLOCK);
            continue;
        }
        const v_date date = v_date_of(days.day);
        const vu16 present = ~v_narrow(days.missing);
        if (DC_LIKELY(call.out[0] != NULL)) {
            v_store_pair(call.out[0], at,
                         v_or_missing(days.missing, v_full_year(&days, date.year)));
        }
        if (DC_LIKELY(call.out[1] != NULL)) {
            v_store_bytes(dc_output(call.out[1], at, 1), date.month & present);
        }
        if (DC_LIKELY(call.out[2] != NULL)) {
            v_store_bytes(dc_output(call.out[2], at, 1), date.mday & present);
        }
    }
    return end;
}

/* Days since the epoch. `years` are the full ones, and `date` has them less whole cycles. */
DC_INLINE v_pair v_value_of(v_pair years, v_date date, daycalc_day epoch)
{
    return v_add(v_plus(v_times(years, 365), -(int64_t)epoch - V_CYCLE_LEAP_DAYS),
                 v_widen(v_days_past_365s(date)));
}

static size_t v_from_ymd(dc_job *job)
{
    const dc_job call = *job;
    v_safe safe;
    if (!v_find_safe(call.epoch, 0, 0, &safe)) {
        return 0;
    }
    const int32_t first_year = dc_date_of((int64_t)safe.low + call.epoch).year + 1;
    const int32_t last_year = dc_date_of((int64_t)safe.high + call.epoch).year - 1;
    /* Year 0 starts two months before the window does. */
    const size_t end = first_year <= 0 ? v_whole_blocks(call.count) : 0;
    for (size_t at = 0; at < end; at += V_BLOCK) {
        const v_pair written = v_load_pair(call.in[0], at);
        const v_pair missing = v_equals(written, V_MISSING);
        const v_pair years = v_unless(missing, written);
        v_pair near_years = years;
        v_pair leap_days = {{0}, {0}};
        if (DC_UNLIKELY(v_any_wider(years, V_NEAR_YEAR_BITS))) {
            if (v_any_outside(years, first_year, last_year)) {
                daycalc_private_run_elements(job, at, V_BLOCK);
                continue;
            }
            const v_pair cycles = v_plus(
                v_shift_down(v_times(v_shift_down(years, 8), V_CYCLES_PER_256_YEARS), 16), -1);
            near_years = v_subtract(years, v_times(cycles, DC_CYCLE_YEARS));
            leap_days = v_times(cycles, V_CYCLE_LEAP_DAYS);
        }
        const v_date date = {v_narrow(near_years), v_load_bytes(dc_input(call.in[1], at, 1)),
                             v_load_bytes(dc_input(call.in[2], at, 1))};
        const v_pair result = v_add(v_value_of(years, date, call.epoch), leap_days);
        v_store_except(job, call.out[0], at, v_or_missing(missing, result),
                       v_is_invalid(date) & ~v_narrow(missing));
    }
    return end;
}

DC_INLINE v_pair v_field_of(const v_days *days, int32_t field)
{
    switch (field) {
    case DAYCALC_FIELD_YEAR:
        return v_full_year(days, v_date_of(days->day).year);
    case DAYCALC_FIELD_QUARTER:
        return v_widen(v_divide(v_date_of(days->day).month + 2, 3));
    case DAYCALC_FIELD_MONTH:
        return v_widen(v_date_of(days->day).month);
    case DAYCALC_FIELD_MDAY:
        return v_widen(v_date_of(days->day).mday);
    case DAYCALC_FIELD_YDAY:
        return v_widen(v_ordinal_of(days->day).day);
    case DAYCALC_FIELD_WEEKDAY:
        return v_widen(v_days_since(DC_MONDAY, days->day) + 1);
    case DAYCALC_FIELD_ISO_YEAR:
        return v_full_year(days, v_ordinal_of(v_thursday_of(days->day)).year);
    default:
        return v_widen(v_divide(v_ordinal_of(v_thursday_of(days->day)).day + 6, 7));
    }
}

static size_t v_field(dc_job *job)
{
    const dc_job call = *job;
    v_safe safe;
    const size_t end = v_find_safe(call.epoch, 0, 0, &safe) ? v_whole_blocks(call.count) : 0;
    for (size_t at = 0; at < end; at += V_BLOCK) {
        v_days days;
        if (v_load_days(call.in[0], at, call.epoch, safe, &days)) {
            v_store_pair(call.out[0], at, v_or_missing(days.missing, v_field_of(&days, call.rule)));
        } else {
            daycalc_private_run_elements(job, at, V_BLOCK);
        }
    }
    return end;
}

#endif
