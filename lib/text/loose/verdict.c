#include "text/loose/verdict.h"

#include "text/loose/written.h"

dc_verdict daycalc_private_verdict_of(const daycalc_day *days, const dc_settings *settings)
{
    uint32_t verdict = 0;
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        const int32_t next = order % DAYCALC_ORDER_YMD + 1;
        const bool reads = days[order] != DAYCALC_NO_DAY;
        const bool differs = reads & (days[next] != DAYCALC_NO_DAY) & (days[next] != days[order]);
        verdict |= (uint32_t)reads << order |
                   (uint32_t)dc_is_in_range(settings, days[order]) << (order + DC_FITS_SHIFT) |
                   (uint32_t)differs << (dc_third_order(order, next) + DC_DIFFERS_SHIFT);
    }
    return (dc_verdict)verdict;
}

dc_verdict daycalc_private_judge(const char *text, size_t length, const dc_settings *settings,
                                 daycalc_day *days)
{
    dc_split split;
    dc_settings unlimited = dc_settings_of(DAYCALC_ORDER_YMD, settings->first_year);
    uint32_t flags = 0;
    daycalc_private_split(text, length, settings->names, &split);
    const dc_written *const date = &split.date;
    for (; unlimited.order >= DAYCALC_ORDER_DMY; unlimited.order--) {
        const dc_reading reading = dc_read_split(&split, &unlimited);
        days[unlimited.order] = reading.day;
        if (reading.status == DAYCALC_E_DAY &&
            dc_count_digits(split.in.text, split.in.length, reading.error_at, 2) == 2) {
            flags |= dc_flags_of_lacking_day(
                unlimited.order, dc_number_at(split.in.text, reading.error_at, 2).value);
        }
        /* A likely 20240305 is a rival to any other reading, so no other order reads it. */
        if (unlimited.order == DAYCALC_ORDER_YMD && reading.status == DAYCALC_OK &&
            date->digits == 8 && !date->before_t &&
            dc_is_likely_year(dc_date_of(reading.day).year)) {
            days[DAYCALC_ORDER_DMY] = days[DAYCALC_ORDER_MDY] = DAYCALC_NO_DAY;
            break;
        }
    }
    const dc_verdict verdict = daycalc_private_verdict_of(days, settings);
    if (dc_reading_orders(verdict) != 0 && date->digits >= 6) {
        const bool is_full = date->digits > 6 && !dc_is_like_ordinal(split.in.text, date);
        flags |= is_full ? DC_FULL_DIGITS : dc_may_be_cut(split.in.text, date) ? DC_MAY_BE_CUT : 0U;
        flags |= is_full && date->digits == 7 ? DC_RESTORED : 0U;
    }
    return (dc_verdict)(verdict | flags);
}

dc_reading daycalc_private_parse_unsettled(const char *text, size_t length,
                                           const dc_settings *settings, uint32_t possible)
{
    daycalc_day days[DAYCALC_ORDER_YMD + 1];
    const dc_verdict verdict = daycalc_private_judge(text, length, settings, days);
    const uint32_t asked = possible != 0 ? possible : dc_reading_orders(verdict);
    const dc_reading unsettled = dc_refusal(DAYCALC_E_AMBIGUOUS, 0, DC_WHY_COLUMN_ORDER, 0);
    const dc_reading outside = dc_refusal(DAYCALC_E_RANGE, 0, DC_WHY_OUTSIDE, 0);
    if (dc_reading_orders(verdict) == 0 ||
        (settings->column != DC_ANY_COLUMN && (verdict & DC_MAY_BE_CUT) != 0)) {
        /* Its fault is the one that it has by itself. The range alone must not make it a date. */
        const dc_reading alone = daycalc_private_parse_loose(text, length, settings);
        return alone.status != DAYCALC_OK ? alone : unsettled;
    }
    if (dc_fitting_orders(verdict) == 0) {
        return outside;
    }
    const daycalc_day day = days[__builtin_ctz(asked)];
    /* Among rows of different orders, 1212024 may as well have lost the zero of its month. */
    const bool doubtful = possible == 0 && (verdict & (DC_SLIP | DC_RESTORED)) != 0;
    bool agreed = day != DAYCALC_NO_DAY && !doubtful;
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        agreed &= (asked & DC_BIT(order)) == 0 || days[order] == day;
    }
    return !agreed ? unsettled : dc_is_in_range(settings, day) ? dc_good(day) : outside;
}
