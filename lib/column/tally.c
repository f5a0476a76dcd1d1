#include "column/tally.h"

#include "array/memory.h"

/*
 * The verdicts with which digits that may be cut short speak for an order. They have no others, so
 * a few counters hold such rows until the whole column shows whether they count.
 */
enum {
    DAY_OR_YEAR_FIRST = DC_DMY | DC_YEAR_FIRST | DC_MDY << DC_DIFFERS_SHIFT
};
static const dc_verdict cut_verdicts[DC_CUT_VERDICTS] = {
    DC_YEAR_FIRST | DC_YEAR_FIRST << DC_FITS_SHIFT, /* 2012024 */
    DC_MDY | DC_MDY << DC_FITS_SHIFT,               /* 092001 */
    DAY_OR_YEAR_FIRST | DC_DMY << DC_FITS_SHIFT,    /* 200109, with each range that it may fit */
    DAY_OR_YEAR_FIRST | DC_YEAR_FIRST << DC_FITS_SHIFT,
    DAY_OR_YEAR_FIRST | (DC_DMY | DC_YEAR_FIRST) << DC_FITS_SHIFT,
};

static void count_side(dc_side *side, uint32_t orders, dc_verdict verdict, uint64_t rows)
{
    if ((dc_reading_orders(verdict) & orders) == 0) {
        side->unread += rows;
        side->near_days += (verdict & DC_NEAR_DAY) != 0 ? rows : 0;
    } else if ((dc_fitting_orders(verdict) & orders) == 0) {
        side->outside += rows;
    }
}

void daycalc_private_count(dc_tally *tally, dc_verdict verdict, uint64_t rows)
{
    const uint32_t reading = dc_reading_orders(verdict);
    const uint32_t fitting = dc_fitting_orders(verdict);
    const uint32_t differing = (uint32_t)verdict >> DC_DIFFERS_SHIFT & DC_ALL_ORDERS;
    for (size_t i = 0; (verdict & DC_MAY_BE_CUT) != 0 && i < DC_CUT_VERDICTS; i++) {
        if (verdict == (cut_verdicts[i] | DC_MAY_BE_CUT)) {
            tally->cut[i] += rows;
            return;
        }
    }
    tally->full_digits += (verdict & DC_FULL_DIGITS) != 0 ? rows : 0;
    if (fitting == 0) {
        tally->outside += reading != 0 ? rows : 0;
        return;
    }
    tally->inside += rows;
    if (reading == DC_ALL_ORDERS && differing == 0) {
        return;
    }
    for (uint32_t i = 0; i < 3; i++) {
        const uint32_t pair = DC_ALL_ORDERS & ~DC_BIT(i + 1);
        const bool differ = (differing & ~pair) != 0;
        tally->contrasts[i].differing += differ ? rows : 0;
        tally->contrasts[i].unlike +=
            differ || ((reading & pair) != 0 && (reading & pair) != pair) ? rows : 0;
    }
    tally->day_first.outside += (reading & ~fitting & DC_DMY) != 0 ? rows : 0;
    tally->month_first.outside += (reading & ~fitting & DC_MDY) != 0 ? rows : 0;
    if ((verdict & DC_SLIP) != 0) {
        return;
    }
    tally->telling += rows;
    count_side(&tally->year_first, DC_YEAR_FIRST, verdict, rows);
    count_side(&tally->year_last, DC_YEAR_LAST, verdict, rows);
    tally->day_first.unread += (reading & DC_YEAR_LAST) == DC_MDY ? rows : 0;
    tally->month_first.unread += (reading & DC_YEAR_LAST) == DC_DMY ? rows : 0;
    for (uint32_t left = fitting; left != 0; left &= left - 1) {
        for (uint32_t rivals = DC_ALL_ORDERS & ~fitting; rivals != 0; rivals &= rivals - 1) {
            tally->proofs[dc_proof_index(__builtin_ctz(left), __builtin_ctz(rivals))] += rows;
        }
    }
}

void daycalc_private_count_cut_rows(dc_tally *tally, bool eight_digits)
{
    for (size_t i = 0; !eight_digits && i < DC_CUT_VERDICTS; i++) {
        daycalc_private_count(tally, cut_verdicts[i], tally->cut[i]);
    }
}

void daycalc_private_add_tally(void *sum, const void *part)
{
    for (size_t i = 0; i < sizeof(dc_tally) / sizeof(uint64_t); i++) {
        dc_store_64(sum, i,
                    (int64_t)((uint64_t)dc_load_64(sum, i) + (uint64_t)dc_load_64(part, i)));
    }
}
