/* The kernel that takes the rows of a batch from numbers to verdicts, and counts them. */
#include "column/detect.h"
#include "column/vector/numbers.h"

/* A mask of the lanes that have some flag. */
DC_INLINE vu16 v_has(vu16 readings, uint16_t flags)
{
    return (vu16)((readings & flags) != 0);
}

/* A mask. The first date's year is 0 to 9999. */
DC_INLINE vu16 v_is_before(v_date date, int32_t year, int32_t month_day)
{
    const vu16 earlier = v_is_less(date.month << 8 | date.mday, v_all(month_day));
    return v_is_less(date.year + earlier, v_all(DC_MAX(DC_MIN(year, 10001), -1)));
}

/* The bits that one order gives to a verdict, where a mask says that it reads the row so. */
DC_INLINE vu16 v_judge(const dc_verdicts_call *call, bool limited, int32_t order, v_date date,
                       vu16 present)
{
    const vu16 reads = present & ~v_is_invalid(date);
    vu16 fits = reads;
    if (limited) {
        const dc_date *const ends = call->ends;
        fits &= ~v_is_before(date, ends[0].year, ends[0].month << 8 | ends[0].mday) &
                v_is_before(date, ends[1].year, (ends[1].month << 8 | ends[1].mday) + 1);
    }
    return (reads & v_all(1 << order)) | (fits & v_all(1 << order << DC_FITS_SHIFT));
}

/* dc_flags_of_lacking_day(), for the dates that an order has not read. */
DC_INLINE vu16 v_flags_of_lacking_day(int32_t order, v_date date, vu16 unread)
{
    const vu16 zero = (vu16)(date.mday == 0);
    const vu16 slip = (vu16)(date.mday - 29 < 3) | (order == DAYCALC_ORDER_DMY ? zero : v_all(0));
    return unread & (vu16)(date.month - 1 < 12) &
           ((slip & DC_SLIP) | ((zero | (vu16)(date.mday - 32 < 8)) & DC_NEAR_DAY));
}

/* The bit that says that two orders read different days. */
DC_INLINE vu16 v_differs(vu16 verdict, int32_t first, int32_t second, vu16 differences)
{
    const uint16_t both = (uint16_t)(1 << first | 1 << second);
    return (vu16)((verdict & both) == both) & (vu16)(differences != 0) &
           v_all(1 << dc_third_order(first, second) << DC_DIFFERS_SHIFT);
}

DC_INLINE vu16 v_short_year(vu16 year)
{
    return year - v_mullo(v_divide(year >> 2, 25), 100);
}

/*
 * Flags six digits that dc_is_month_and_year() holds for. It is out of line, as few columns need
 * it.
 */
static DC_NOINLINE void v_flag_cut_rows(const dc_batch *batch, dc_verdict *verdicts, size_t at,
                                        size_t end)
{
    const uint16_t century = DC_FIRST_LIKELY_YEAR / 100;
    const uint16_t more = DC_LAST_LIKELY_YEAR / 100 - century;
    for (; at < end; at += V_BLOCK) {
        const v_date pairs = v_numbers_at(batch, at); /* as DMY names them */
        const vu16 cut =
            ((vu16)(pairs.mday - century <= more) & (vu16)(v_short_year(pairs.year) - 1 < 12)) |
            ((vu16)(pairs.month - century <= more) & (vu16)(pairs.mday - 1 < 12));
        const vu16 six = v_has(v_load_lanes(batch->readings, at), DC_SIX_DIGITS);
        v_store_lanes(verdicts, at, v_load_lanes(verdicts, at) | (cut & six & DC_MAY_BE_CUT));
    }
}

DC_INLINE vu16 v_verdicts_at(const dc_verdicts_call *call, bool limited, size_t at)
{
    const vu16 readings = v_load_lanes(call->batch->readings, at);
    const v_date named = v_numbers_at(call->batch, at);
    /* The orders that read the numbers as they are named have the bits of DMY's verdict. */
    const vu16 plain = v_judge(call, limited, DAYCALC_ORDER_DMY, named, v_all(-1));
    vu16 verdict = (plain >> DAYCALC_ORDER_DMY) * (readings & DC_ALL_ORDERS);
    if (!v_any(readings & (DC_SWAPS_MONTH | DC_SWAPS_YEAR | DC_IF_LIKELY))) {
        return verdict;
    }
    const vu16 swaps_month = v_has(readings, DC_SWAPS_MONTH);
    const vu16 swapped = (named.month ^ named.mday) & swaps_month;
    const v_date mdy = {named.year, named.month ^ swapped, named.mday ^ swapped};
    verdict |= v_judge(call, limited, DAYCALC_ORDER_MDY, mdy, swaps_month);
    verdict |= v_differs(verdict, DAYCALC_ORDER_DMY, DAYCALC_ORDER_MDY, swapped);
    if (v_any(readings & DC_IF_LIKELY)) {
        const vu16 unlikely =
            v_has(readings, DC_IF_LIKELY) &
            ((vu16)(verdict == 0) | (vu16)(named.year - DC_FIRST_LIKELY_YEAR >
                                           DC_LAST_LIKELY_YEAR - DC_FIRST_LIKELY_YEAR));
        v_leave(call->batch, at, unlikely);
        verdict = (verdict | (v_has(readings, DC_IF_LIKELY) & DC_FULL_DIGITS)) & ~unlikely;
    }
    /* Only here can one order read a row in which another finds a day that the month lacks. */
    if (v_any(readings & DC_SWAPS_YEAR)) {
        const vu16 swaps_year = v_has(readings, DC_SWAPS_YEAR);
        const vu16 short_year = v_short_year(named.year);
        const v_date ymd = {v_expand_year(named.mday, call->settings->first_year), named.month,
                            short_year};
        const vu16 moved = (named.mday ^ short_year) & swaps_year;
        verdict |= v_judge(call, limited, DAYCALC_ORDER_YMD, ymd, swaps_year);
        verdict |=
            v_differs(verdict, DAYCALC_ORDER_DMY, DAYCALC_ORDER_YMD, moved) |
            v_differs(verdict, DAYCALC_ORDER_MDY, DAYCALC_ORDER_YMD, moved | swapped) |
            v_flags_of_lacking_day(DAYCALC_ORDER_DMY, named, swaps_year & ~v_has(verdict, DC_DMY)) |
            v_flags_of_lacking_day(DAYCALC_ORDER_YMD, ymd,
                                   swaps_year & ~v_has(verdict, DC_YEAR_FIRST));
    }
    return verdict;
}

/*
 * A batch has few different verdicts. Each is counted once, with all its rows, which are then
 * cleared.
 */
DC_INLINE void v_count(dc_tally *tally, dc_verdict *verdicts, size_t at, size_t end)
{
    while (at < end) {
        const uint32_t uncounted = v_bits_of((vu16)(v_load_lanes(verdicts, at) != 0));
        if (uncounted == 0) {
            at += V_BLOCK;
            continue;
        }
        const dc_verdict verdict = verdicts[at + (size_t)__builtin_ctz(uncounted)];
        vu16 in_lanes = {0};
        for (size_t i = at; i < end; i += V_BLOCK) {
            const vu16 some = v_load_lanes(verdicts, i);
            in_lanes -= (vu16)(some == verdict);
            v_store_lanes(verdicts, i, some & (vu16)(some != verdict));
        }
        uint16_t rows = 0;
        for (size_t lane = 0; lane < V_BLOCK; lane++) {
            rows += in_lanes[lane];
        }
        daycalc_private_count(tally, verdict, rows);
    }
}

size_t V_KERNEL(verdicts_of_batch)(dc_job *job, size_t at)
{
    const dc_verdicts_call call = *(const dc_verdicts_call *)job->call;
    const bool limited = dc_has_range(call.settings);
    const size_t end = v_end_of_blocks(job, at);
    dc_verdict verdicts[DC_BATCH];
    vu16 readings = {0};
    for (size_t i = at; i < end; i += V_BLOCK) {
        readings |= v_load_lanes(call.batch->readings, i);
        v_store_lanes(verdicts, i, v_verdicts_at(&call, limited, i));
    }
    if (v_any(readings & DC_SIX_DIGITS)) {
        v_flag_cut_rows(call.batch, verdicts, at, end);
    }
    v_count(call.tally, verdicts, at, end);
    return end;
}
