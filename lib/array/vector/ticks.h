/* The kernels for timestamps and Excel's serials, in 64-bit lanes. */
#ifndef DAYCALC_ARRAY_VECTOR_TICKS_H
#define DAYCALC_ARRAY_VECTOR_TICKS_H

#include "array/vector/block.h"
#include "array/vector/validity.h"
#include "calendar/excel.h"

#define V_MISSING_TICKS 0x8000000000000000U
/* Adding this to a number of 51 bits, as a double, leaves it plus 2^31 in the low bits. */
#define V_DAY_BIAS (0x1p52 + 0x1p31)
#define V_DAY_BIAS_HIGH 0x4330000000000000U

typedef struct {
    int64_t per_day;
    double inverse;
} v_divisor;

DC_INLINE v_divisor v_divisor_of(int64_t per_day)
{
    return (v_divisor){per_day, 1 / (double)per_day};
}

/*
 * Gives the floor of each quotient plus 2^31, with V_DAY_BIAS_HIGH above that if it fits.
 *
 * These CPUs divide no vectors of integers. A quotient that can be a day has 31 bits, so in
 * doubles it is off by under 2^-19, and its nearest integer is the floor or one more. The sign
 * of the exact remainder tells which.
 */
DC_INLINE vu64 v_divide_ticks(vu64 ticks, v_divisor by)
{
    const vu64 nearest = (vu64)(v_round(v_to_double((vi64)ticks) * by.inverse) + V_DAY_BIAS);
    const uint64_t bias_ticks = (uint64_t)by.per_day << 31;
    const vu64 remainder = ticks + bias_ticks - v_multiply_32(nearest, (uint64_t)by.per_day);
    return nearest - (remainder >> 63);
}

DC_INLINE bool v_from_ticks_span(const dc_from_ticks_call *call, v_divisor by, v_span span)
{
    v_quad floors = v_load_quad(call->ticks, span);
    vu64 misfits = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const vu64 present = ~(vu64)(floors.of[i] == V_MISSING_TICKS);
        const vu64 floor = v_divide_ticks(floors.of[i], by);
        /* The ends of the range are left out, since a quotient there may have wrapped. */
        misfits |= present & (((floor + 1) ^ V_DAY_BIAS_HIGH) | ((floor - 1) ^ V_DAY_BIAS_HIGH));
        floors.of[i] = floor & present;
    }
    if (DC_UNLIKELY(v_any((vu16)(misfits >> 32)))) {
        return false;
    }
    /* Taking off the 2^31 turns 0 into the missing value. */
    v_store_part(call->days, span, 4, 0, v_narrow_64(floors.of[0], floors.of[1]) ^ V_MISSING);
    v_store_part(call->days, span, 4, V_LANES_32,
                 v_narrow_64(floors.of[2], floors.of[3]) ^ V_MISSING);
    return true;
}

static size_t v_from_ticks(dc_job *job, size_t at)
{
    const dc_from_ticks_call call = job->from_ticks;
    const v_divisor by = v_divisor_of(call.per_day);
    V_RUN(at, job->count, v_from_ticks_span, &call, by);
    return at;
}

DC_INLINE bool v_to_ticks_span(const dc_to_ticks_call *call, int32_t limit, v_span span)
{
    const v_pair values = {v_load_part(call->days, span, 4, 0),
                           v_load_part(call->days, span, 4, V_LANES_32)};
    if (DC_UNLIKELY(v_any_outside(v_clear(v_equals(values, V_MISSING), values), -limit, limit))) {
        return false;
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const vi64 days = v_half_widened(i < 2 ? values.a : values.b, i % 2 != 0);
        const vu64 missing = (vu64)(days == INT32_MIN);
        const vu64 ticks = (vu64)days * (uint64_t)call->per_day;
        v_store_part(call->ticks, span, 8, i * V_LANES_64,
                     (vu32)((ticks & ~missing) | (missing & V_MISSING_TICKS)));
    }
    return true;
}

static size_t v_to_ticks(dc_job *job, size_t at)
{
    const dc_to_ticks_call call = job->to_ticks;
    const int32_t limit = (int32_t)v_smaller(INT64_MAX / call.per_day, INT32_MAX);
    V_RUN(at, job->count, v_to_ticks_span, &call, limit);
    return at;
}

/* The Unix days of a block of timestamps. Those that are far out or infinite give INT32_MIN. */
DC_INLINE v_pair v_days_of_stamps(const dc_stamps *column, v_divisor by, v_span span)
{
    const uint64_t margin = UINT64_C(1) << 48; /* more than a day of any unit */
    v_quad floors = v_load_quad(column->values, span);
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const vu64 extreme = (vu64)((floors.of[i] + (V_MISSING_TICKS + margin)) >> 49 == 0);
        const vu64 floor = v_divide_ticks(floors.of[i] + (uint64_t)column->ahead, by);
        const vu64 fits = (vu64)((floor - (V_DAY_BIAS_HIGH + (1U << 30))) >> 31 == 0);
        floors.of[i] = floor & fits & ~extreme;
    }
    return v_plus(v_narrow_quad(floors, 0), V_MISSING);
}

DC_INLINE bool v_stamps_span(dc_job *job, const dc_stamps *column, void *out, v_divisor by,
                             int64_t shift, size_t count, v_span span)
{
    const v_flags nulls = v_nulls_at(column->validity, count, span);
    const v_pair days =
        by.per_day == 0 ? v_load_pair(column->values, span) : v_days_of_stamps(column, by, span);
    const v_pair result = v_or_missing(nulls, v_plus(days, shift));
    const v_pair raised = v_clear(nulls, v_plus(days, V_UNCHECKED_DAYS / 2));
    if (DC_UNLIKELY(v_any_wider(raised, __builtin_ctz(V_UNCHECKED_DAYS)))) {
        v_store_except(job, out, span, result,
                       v_narrow(v_outside(raised, 0, V_UNCHECKED_DAYS - 1)));
    } else {
        v_store_pair(out, span, result);
    }
    return true;
}

static size_t v_stamps(dc_job *job, size_t at)
{
    const dc_stamps column = *job->stamps.column;
    void *const out = job->stamps.days;
    const int64_t shift = (int64_t)DAYCALC_EPOCH_UNIX - job->epoch;
    const size_t count = job->count;
    v_safe safe;
    if (!v_find_safe(job->epoch, 0, 0, &safe)) {
        return at;
    }
    if (column.per_day == 0) {
        V_RUN(at, count, v_stamps_span, job, &column, out, (v_divisor){0}, shift, count);
    } else {
        const v_divisor by = v_divisor_of(column.per_day);
        V_RUN(at, count, v_stamps_span, job, &column, out, by, shift, count);
    }
    return at;
}

enum {
    /* The high halves of the doubles 61 and 2,957,000: such serials need no further check. */
    V_FIRST_PLAIN_SERIAL = 0x404E8000,
    V_LAST_PLAIN_SERIAL = 0x41468F64,
};

/* As dc_whole_serial(), for those serials. */
DC_INLINE bool v_from_excel_span(dc_job *job, const dc_from_excel_call *call, int64_t shift,
                                 v_span span)
{
    v_quad serials = v_load_quad(call->serials, span);
    const v_pair high = v_narrow_quad(serials, 32);
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const vu64 point = (DC_WHOLE_EXPONENT - (serials.of[i] >> DC_FRACTION_BITS)) & 63;
        const vu64 mantissa = (serials.of[i] & (DC_LEADING_BIT - 1)) | DC_LEADING_BIT;
        serials.of[i] = (mantissa + (((vu64){0} + DC_HALF_MILLISECOND) >> (point ^ 63))) >> point;
    }
    const v_pair result = v_plus(v_narrow_quad(serials, 0), shift);
    if (DC_LIKELY(!v_any_outside(high, V_FIRST_PLAIN_SERIAL, V_LAST_PLAIN_SERIAL))) {
        v_store_pair(call->days, span, result);
        return true;
    }
    const v_flags quiet_nan = v_equals((v_pair){high.a << 1 >> 20, high.b << 1 >> 20}, 0xFFF);
    const vu16 odd = v_narrow(v_outside(high, V_FIRST_PLAIN_SERIAL, V_LAST_PLAIN_SERIAL));
    v_store_checked(job, call->days, span, v_or_missing(quiet_nan, result),
                    v_clear_lanes(quiet_nan, odd));
    return true;
}

static size_t v_from_excel(dc_job *job, size_t at)
{
    const dc_from_excel_call call = job->from_excel;
    const int64_t shift = (int64_t)dc_excel_epoch(call.system) - job->epoch;
    v_safe safe;
    if (v_find_safe(job->epoch, 0, 0, &safe)) {
        V_RUN(at, job->count, v_from_excel_span, job, &call, shift);
    }
    return at;
}

#endif
