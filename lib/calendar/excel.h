/*
 * Excel's two date systems, for single days. A serial is read from the bits of its double, so no
 * rounding mode, trap or compiler flag can change its day.
 */
#ifndef DAYCALC_CALENDAR_EXCEL_H
#define DAYCALC_CALENDAR_EXCEL_H

#include "api.h"

enum {
    DC_EPOCH_1904 = 695361,      /* 1904-01-01 */
    DC_EXCEL_LAST_DAY = 3652364, /* 9999-12-31 */
    /*
     * The 1900 system counts a 29 February 1900. Serials after it are OLE Automation's, and
     * those before it are one less.
     */
    DC_FALSE_LEAP_DAY = 60,
    DC_FRACTION_BITS = 52,    /* of a double, */
    DC_WHOLE_EXPONENT = 1075, /* and the exponent at which the last of them is worth 1 */
};

#define DC_SIGN_BIT (UINT64_C(1) << 63)
#define DC_LEADING_BIT (UINT64_C(1) << DC_FRACTION_BITS)
#define DC_INFINITY_BITS UINT64_C(0x7FF0000000000000) /* a magnitude above it is NaN */
/* Half a millisecond, in days: in units of 2^-63, and as the bits of a double. Both round down. */
#define DC_HALF_MILLISECOND (DC_SIGN_BIT / 172800000)
#define DC_HALF_MILLISECOND_BITS UINT64_C(0x3E38DAEA1D7F4CF7)

static inline bool dc_is_excel_system(int32_t system)
{
    return system == DAYCALC_EXCEL_1900 || system == DAYCALC_EXCEL_1904;
}

static inline daycalc_day dc_excel_epoch(int32_t system)
{
    return system == DAYCALC_EXCEL_1900 ? DAYCALC_EPOCH_OLE : DC_EPOCH_1904;
}

static inline int32_t dc_first_serial(int32_t system)
{
    return system == DAYCALC_EXCEL_1900 ? 1 : 0;
}

/* The floor of a serial plus half a millisecond, or -1 if that is negative or 2^52 and more. */
static inline int64_t dc_whole_serial(uint64_t bits)
{
    if (bits >= DC_SIGN_BIT) {
        return bits - DC_SIGN_BIT <= DC_HALF_MILLISECOND_BITS ? 0 : -1;
    }
    const int64_t point = DC_WHOLE_EXPONENT - (int64_t)(bits >> DC_FRACTION_BITS);
    if (!dc_between(point, 1, 63)) {
        return point > 0 ? 0 : -1;
    }
    const uint64_t mantissa = (bits & (DC_LEADING_BIT - 1)) | DC_LEADING_BIT;
    return (int64_t)((mantissa + (DC_HALF_MILLISECOND >> (63 - point))) >> point);
}

static inline daycalc_status dc_from_excel(uint64_t bits, int32_t system, daycalc_day *out)
{
    const int64_t days = dc_whole_serial(bits);
    if (!dc_between(days, dc_first_serial(system), DC_EXCEL_LAST_DAY - dc_excel_epoch(system))) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    if (system == DAYCALC_EXCEL_1900 && days == DC_FALSE_LEAP_DAY) {
        return dc_fail_day(DAYCALC_E_DAY, out);
    }
    const bool early = system == DAYCALC_EXCEL_1900 && days < DC_FALSE_LEAP_DAY;
    return dc_give_day(dc_excel_epoch(system) + days + early, out);
}

#endif
