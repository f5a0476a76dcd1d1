/* What the three orders make of one loose text. A column's order is found from these verdicts. */
#ifndef DAYCALC_TEXT_LOOSE_VERDICT_H
#define DAYCALC_TEXT_LOOSE_VERDICT_H

#include "text/settings.h"

/*
 * A verdict is three sets of orders and some flags, in one small number so that a kernel can make
 * it. The first set has the orders that read the text when the range is left aside.
 */
typedef uint16_t dc_verdict;

enum {
    DC_FITS_SHIFT = 3,    /* the second has those whose day is in the range */
    DC_DIFFERS_SHIFT = 6, /* the third has an order if the two others read different days */
    /* Some order gives it a day of 29 to 31 that its month lacks, or it starts with the day 00. */
    DC_SLIP = 1 << 10,
    /* Some order gives it the day 00, or one of 32 to 39. That may be a slip, or a year. */
    DC_NEAR_DAY = 1 << 11,
    /* It is a date of eight bare digits, or was one before it lost its first zero. */
    DC_FULL_DIGITS = 1 << 12,
    DC_MAY_BE_CUT = 1 << 13, /* see dc_may_be_cut() */
    DC_RESTORED = 1 << 14,   /* It is read with a zero before it, as 5032024 is. */
};

static inline uint32_t dc_reading_orders(dc_verdict verdict)
{
    return verdict & DC_ALL_ORDERS;
}

static inline uint32_t dc_fitting_orders(dc_verdict verdict)
{
    return (uint32_t)verdict >> DC_FITS_SHIFT & DC_ALL_ORDERS;
}

/* The order that is neither of two others. */
static inline int32_t dc_third_order(int32_t first, int32_t second)
{
    return DAYCALC_ORDER_DMY + DAYCALC_ORDER_MDY + DAYCALC_ORDER_YMD - first - second;
}

/* The flags for a day that its month lacks in an order. */
static inline uint32_t dc_flags_of_lacking_day(int32_t order, int32_t mday)
{
    const bool slip = dc_between(mday, 29, 31) || (mday == 0 && order == DAYCALC_ORDER_DMY);
    return (slip ? DC_SLIP : 0U) | (mday == 0 || dc_between(mday, 32, 39) ? DC_NEAR_DAY : 0U);
}

/* `days` has the day in each order, or DAYCALC_NO_DAY. */
dc_verdict daycalc_private_verdict_of(const daycalc_day *days, const dc_settings *settings);

/* Reads a text in each order, whatever the order of the settings. Sets days[order] for each. */
dc_verdict daycalc_private_judge(const char *text, size_t length, const dc_settings *settings,
                                 daycalc_day *days);

/*
 * Reads a row of a column whose order was not found. The row must have the same day in all the
 * orders that stay possible. If none does, it must have one meaning, and be no slip.
 */
dc_reading daycalc_private_parse_unsettled(const char *text, size_t length,
                                           const dc_settings *settings, uint32_t possible);

#endif
