/*
 * The days of Excel's serials. Adding 2^20 to one leaves its day in the high half of the double and
 * its time in the low half, off by at most a unit in any rounding mode. Half a millisecond and two
 * units are added with it, so the day is right unless the time comes out as the first few units.
 */
#ifndef DAYCALC_ARRAY_VECTOR_EXCEL_H
#define DAYCALC_ARRAY_VECTOR_EXCEL_H

#include "array/vector/days.h"
#include "calendar/excel.h"

#define V_SERIAL_BIAS (0x1p20 + 27 * 0x1p-32) /* half a millisecond is 24.9 units */

enum {
    V_SERIAL_BIAS_HIGH = 0x41300000,
    V_DOUBTFUL_BITS = 3,
    /* The high halves of the doubles 61 and 2^20 - 2, in the year 4770. Those between are plain. */
    V_FIRST_PLAIN_SERIAL = 0x404E8000,
    V_LAST_PLAIN_SERIAL = 0x412FFFFC,
};

/* Sets `doubtful` where the day may be wrong. The serials are plain, or 0. */
DC_INLINE v_ints v_whole_serials(v_quad serials, v_flags *doubtful)
{
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        serials.of[i] = (vu64)((vf64)serials.of[i] + V_SERIAL_BIAS);
    }
    *doubtful = v_equals(v_shift_down(v_narrow_quad(serials, false), V_DOUBTFUL_BITS), 0);
    return v_narrow_quad(serials, true);
}

/* Sets `hard` to a mask of those that are left to the element function. */
DC_INLINE v_ints v_days_of_serials(v_quad serials, int64_t shift, vu16 *hard)
{
    const v_ints high = v_narrow_quad(serials, true);
    v_flags doubtful;
    if (DC_LIKELY(!v_any_outside(high, V_FIRST_PLAIN_SERIAL, V_LAST_PLAIN_SERIAL))) {
        const v_ints days = v_plus(v_whole_serials(serials, &doubtful), shift);
        *hard = v_mask_of(doubtful);
        return days;
    }
    /* Nothing is added to the others, since that could trap. */
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        serials.of[i] &= (vu64)((vi64)(serials.of[i] >> 32) <= V_LAST_PLAIN_SERIAL);
    }
    const v_ints days = v_plus(v_whole_serials(serials, &doubtful), shift);
    const v_flags quiet_nan = v_equals((v_ints){high.a << 1 >> 20, high.b << 1 >> 20}, 0xFFF);
    const vu16 odd = v_narrow(v_outside(high, V_FIRST_PLAIN_SERIAL, V_LAST_PLAIN_SERIAL));
    *hard = v_clear_lanes(quiet_nan, odd | v_mask_of(doubtful));
    return v_or_missing(quiet_nan, days);
}

#endif
