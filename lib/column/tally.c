#include "column/tally.h"

#include "array/memory.h"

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
        for (uint32_t rival = 0; rival < 3; rival++) {
            tally->proofs[__builtin_ctz(left) - 1][rival] +=
                (fitting & DC_BIT(rival + 1)) == 0 ? rows : 0;
        }
    }
}

void daycalc_private_add_tally(void *sum, const void *part)
{
    for (size_t i = 0; i < sizeof(dc_tally) / sizeof(uint64_t); i++) {
        dc_store_64(sum, i,
                    (int64_t)((uint64_t)dc_load_64(sum, i) + (uint64_t)dc_load_64(part, i)));
    }
}
