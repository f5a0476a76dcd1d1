/*
 * The kernel for fractions of a year. It does the days from the year -100 to the window's end,
 * where every basis has a numerator of 32 bits.
 */
#include "array/day_count.h"
#include "array/vector/days.h"
#include "business/day_count.h"

#define V_NAN_BITS 0x7FF8000000000000U

enum {
    V_MARCH_FEBRUARY = 12
};

DC_INLINE vu16 v_ends_february(v_date march)
{
    return (vu16)((march.month == V_MARCH_FEBRUARY) & (march.mday == v_last_march_mday(march)));
}

DC_INLINE vu16 v_has_rule(uint32_t rules, uint32_t rule)
{
    return v_all((rules & rule) != 0 ? -1 : 0);
}

/* Days of the month are from 0 here, so the 30th is 29. */
DC_INLINE v_ints v_days_30_360(v_day earlier, v_day later, int32_t basis)
{
    const uint32_t rules = dc_rules_of_30_360(basis);
    const v_date start = v_march_date_of(earlier);
    const v_date end = v_march_date_of(later);
    vu16 first = v_min(start.mday, v_all(29));
    vu16 cuts_31 = v_has_rule(rules, DC_END_ON_31) | (vu16)(first == 29);
    vu16 last = end.mday;
    if ((rules & DC_FEBRUARY_START) != 0) {
        const vu16 february = v_ends_february(start);
        const vu16 cuts_february =
            v_has_rule(rules, DC_FEBRUARY_END) | (v_has_rule(rules, DC_FEBRUARY_BOTH) & february);
        first = v_select(february, v_all(29), first);
        cuts_31 |= february & ~v_has_rule(rules, DC_START_AS_GIVEN);
        last = v_select(cuts_february & v_ends_february(end), v_all(29), last);
    }
    last = v_select(cuts_31, v_min(last, v_all(29)), last);
    return v_multiply_add(end.year - start.year, 360,
                          v_mullo(end.month - start.month, 30) + last - first);
}

/* In units of 1 / (365 * 366) of a year, as 365 times one number plus another. */
DC_INLINE v_ints v_isda_time(v_day earlier, v_day later)
{
    const v_year_day start = v_ordinal_of(earlier);
    const v_year_day end = v_ordinal_of(later);
    const vu16 start_extra = (start.day - 1) & (v_is_leap(start.year) - 1);
    const vu16 end_extra = (end.day - 1) & (v_is_leap(end.year) - 1);
    return v_add(v_times(v_widen(end.year - start.year), 365 * 366),
                 v_multiply_add(end.day - start.day, 365, end_extra - start_extra));
}

DC_INLINE v_ints v_no_leap_days(v_day earlier, v_day later)
{
    const v_year_day start = v_march_of(earlier);
    const v_year_day end = v_march_of(later);
    return v_multiply_add(end.year - start.year, 365,
                          v_min(end.day, v_all(364)) - v_min(start.day, v_all(364)));
}

/* The days are the window's. */
DC_INLINE v_ints v_numerator(v_ints from, v_ints to, int32_t basis)
{
    const v_ints days = v_subtract(to, from);
    if (basis <= DAYCALC_BASIS_ACT_365_FIXED) {
        return days;
    }
    /* These count each day by itself, so they need not know which is the earlier. */
    if (basis == DAYCALC_BASIS_30E_360) {
        return v_days_30_360(v_day_in_window(from), v_day_in_window(to), basis);
    }
    if (basis == DAYCALC_BASIS_NL_365) {
        return v_no_leap_days(v_day_in_window(from), v_day_in_window(to));
    }
    const v_ints back = v_shift_down(days, 31);
    const v_ints swap = {days.a & back.a, days.b & back.b};
    const v_day earlier = v_day_in_window(v_add(from, swap));
    const v_day later = v_day_in_window(v_subtract(to, swap));
    const v_ints forward = basis == DAYCALC_BASIS_ACT_ACT_ISDA
                               ? v_isda_time(earlier, later)
                               : v_days_30_360(earlier, later, basis);
    return v_clear(v_equals(days, 0),
                   v_subtract((v_ints){forward.a ^ back.a, forward.b ^ back.b}, back));
}

DC_INLINE size_t v_fractions(const dc_job *job, size_t at, int32_t basis, double denominator)
{
    const dc_year_fraction_call call = *(const dc_year_fraction_call *)job->call;
    const daycalc_day epoch = job->epoch;
    for (const size_t end = v_end_of_blocks(job, at); at < end; at += V_BLOCK) {
        const v_ints first = v_load_ints(call.from, at);
        const v_ints second = v_load_ints(call.to, at);
        const v_flags missing = v_either(v_equals(first, V_MISSING), v_equals(second, V_MISSING));
        const v_ints from = v_near_day(first, missing, epoch);
        const v_ints to = v_near_day(second, missing, epoch);
        if (DC_UNLIKELY(v_any_wider(v_or(from, to), V_WINDOW_BITS))) {
            break;
        }
        const v_ints numerators = v_arrange(v_or_missing(missing, v_numerator(from, to, basis)));
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            const vf64 numerator =
                v_half_to_double(i < 2 ? numerators.a : numerators.b, i % 2 != 0);
            const vu64 fraction = (vu64)(numerator / denominator);
            const vu64 none = (vu64)(numerator == INT32_MIN);
            v_store(dc_output(call.out, at + i * V_LANES_64, 8),
                    (vu32)((fraction & ~none) | (none & V_NAN_BITS)));
        }
    }
    return at;
}

size_t V_KERNEL(year_fraction)(dc_job *job, size_t at)
{
    const int32_t basis = ((const dc_year_fraction_call *)job->call)->basis;
    v_safe safe;
    /* With YEARFRAC's basis 1, each element has a denominator of its own. */
    if (basis == DAYCALC_BASIS_YEARFRAC_1 || !v_find_safe(job->epoch, 0, 0, &safe)) {
        return at;
    }
    const bool of_365 = basis == DAYCALC_BASIS_ACT_365_FIXED || basis == DAYCALC_BASIS_NL_365;
    const double denominator = basis == DAYCALC_BASIS_ACT_ACT_ISDA ? 365 * 366 : of_365 ? 365 : 360;
    /* The two that only subtract have a short loop of their own. */
    return basis <= DAYCALC_BASIS_ACT_365_FIXED
               ? v_fractions(job, at, DAYCALC_BASIS_ACT_360, denominator)
               : v_fractions(job, at, basis, denominator);
}
