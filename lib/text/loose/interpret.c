/* Which day a loose date means. */
#include "calendar/week.h"
#include "text/loose/written.h"

enum {
    YEAR,
    MONTH,
    MDAY
};

enum {
    OUTSIDE = DAYCALC_E_NOT_COVERED /* until it is reported: a good date, but not in the range */
};

/* Which part is the year, the month and the day. */
static const uint8_t places[][3] = {
    [DAYCALC_ORDER_DMY] = {2, 1, 0},
    [DAYCALC_ORDER_MDY] = {2, 0, 1},
    [DAYCALC_ORDER_YMD] = {0, 1, 2},
};

static inline dc_reading check_range(const dc_settings *settings, dc_reading reading,
                                     size_t year_at)
{
    return reading.status != DAYCALC_OK || dc_is_in_range(settings, reading.day)
               ? reading
               : dc_refusal(OUTSIDE, year_at, DC_WHY_OUTSIDE, 0);
}

DC_INLINE dc_reading read_ymd(const dc_written *date, dc_part year, dc_part month, dc_part mday,
                              int32_t first_year)
{
    const int32_t era = date->era.value;
    int64_t number = era == DC_BC ? 1 - year.value : year.value;
    if (month.value == DC_TWO_NAMES) {
        return dc_refusal(DAYCALC_E_AMBIGUOUS, month.at, DC_WHY_TWO_NAMES, 0);
    }
    if (year.digits == 2 && era != DC_BC) {
        /* Programs put AD after years that they have cut to two digits. */
        if (era == DC_AD || first_year == 0) {
            return dc_refusal(DAYCALC_E_AMBIGUOUS, year.at,
                              era != 0 ? DC_WHY_ERA : DC_WHY_NO_CENTURY, 0);
        }
        number = dc_expand_year(year.value, first_year);
    } else if (era != 0 ? year.value == 0 : year.digits != DC_YEAR_DIGITS) {
        return era != 0 ? dc_refusal(DAYCALC_E_RANGE, year.at, DC_WHY_ERA, 0)
                        : dc_refusal(DAYCALC_E_SYNTAX, year.at, DC_WHY_YEAR_DIGITS, 0);
    }
    return dc_read_ymd(number, year.at, (dc_token){month.value, month.at},
                       (dc_token){mday.value, mday.at});
}

/* A bit for each part whose form does not suit its role in an order. */
DC_INLINE uint32_t find_misfits(const dc_part *parts, int32_t order)
{
    uint32_t misfits = 0;
    for (size_t role = YEAR; role <= MDAY; role++) {
        misfits |= (~(uint32_t)parts[places[order][role]].roles >> role & 1) << places[order][role];
    }
    return misfits;
}

/* One reading: three parts in one order. */
DC_INLINE dc_reading read_parts(const dc_written *date, const dc_part *parts, int32_t order,
                                const dc_settings *settings)
{
    const uint8_t *const place = places[order];
    const uint32_t misfits = find_misfits(parts, order);
    if (misfits != 0) {
        return dc_refusal(DAYCALC_E_SYNTAX, parts[__builtin_ctz(misfits)].at,
                          misfits == 1U << place[YEAR] ? DC_WHY_YEAR_DIGITS : DC_WHY_MISFIT, 0);
    }
    const dc_part year = parts[place[YEAR]];
    return check_range(
        settings,
        read_ymd(date, year, parts[place[MONTH]], parts[place[MDAY]], settings->first_year),
        year.at);
}

static bool is_likely(dc_reading reading)
{
    return reading.status == DAYCALC_OK && dc_is_likely_year(dc_date_of(reading.day).year);
}

DC_INLINE dc_reading check_weekday(const dc_written *date, dc_reading reading)
{
    if (reading.status != DAYCALC_OK || date->weekday.value == 0 ||
        date->weekday.value == dc_weekday(reading.day)) {
        return reading;
    }
    return date->weekday.value == DC_TWO_NAMES
               ? dc_refusal(DAYCALC_E_AMBIGUOUS, date->weekday.at, DC_WHY_TWO_NAMES, 0)
               : dc_refusal(DAYCALC_E_DAY, date->weekday.at, DC_WHY_WRONG_WEEKDAY,
                            dc_weekday(reading.day));
}

/* Whether a reading in one order obeys the order that the caller stated, or that the text shows. */
DC_INLINE bool obeys(const dc_written *date, int32_t order, int32_t stated)
{
    if (date->form == DC_FORM_MARKED || date->parts[0].digits > 2) {
        return order == DAYCALC_ORDER_YMD;
    }
    if (stated == DAYCALC_ORDER_UNKNOWN || stated == order || !dc_has_name(date)) {
        return stated == DAYCALC_ORDER_UNKNOWN || stated == order;
    }
    /*
     * A name is the month, so all that the order can still say is whether the year precedes the
     * day. It has no say where the text marks one of them, as 2024, '24 and 5th do, nor in "Mar 5
     * 24".
     */
    return (stated == DAYCALC_ORDER_YMD) == (order == DAYCALC_ORDER_YMD) ||
           (date->parts[places[order][YEAR]].roles & DC_AS_MDAY) == 0 ||
           (date->parts[places[order][MDAY]].roles & DC_AS_MONTH) == 0 ||
           (order == DAYCALC_ORDER_MDY && date->parts[1].digits == 1);
}

/* Of several readings, the one that passed the most checks is reported. */
static size_t progress(dc_reading reading)
{
    static const uint8_t checks_passed[] = {
        [DAYCALC_E_AMBIGUOUS] = 1, [DAYCALC_E_RANGE] = 2, [DAYCALC_E_MONTH] = 3,
        [DAYCALC_E_DAY] = 4,       [OUTSIDE] = 5,
    };
    return reading.status == DAYCALC_E_SYNTAX ? reading.error_at
                                              : (size_t)checks_passed[reading.status] << 16;
}

/* The fault of a text that no order reads. Good text never needs it, so it is out of line. */
static DC_NOINLINE dc_reading likeliest_fault(const dc_written *date, const dc_settings *settings)
{
    dc_reading best = dc_refusal(DAYCALC_E_SYNTAX, date->at, DC_WHY_MISFIT, 0);
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if (obeys(date, order, settings->order)) {
            const dc_reading reading =
                check_weekday(date, read_parts(date, date->parts, order, settings));
            best = progress(reading) > progress(best) ? reading : best;
        }
    }
    return best;
}

static dc_reading read_in_each_order(const dc_written *date, const dc_settings *settings)
{
    daycalc_day found = DAYCALC_NO_DAY;
#pragma GCC unroll 3
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if (obeys(date, order, settings->order)) {
            const daycalc_day day =
                check_weekday(date, read_parts(date, date->parts, order, settings)).day;
            if (day != DAYCALC_NO_DAY && found != DAYCALC_NO_DAY && day != found) {
                return dc_refusal(DAYCALC_E_AMBIGUOUS, date->at, DC_WHY_TWO_READINGS, 0);
            }
            found = day != DAYCALC_NO_DAY ? day : found;
        }
    }
    return found != DAYCALC_NO_DAY ? dc_good(found) : likeliest_fault(date, settings);
}

size_t daycalc_private_count_readings(const dc_written *date, int32_t stated, dc_part *ymd)
{
    size_t readings = 0;
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if (date->form < DC_FORM_BARE && obeys(date, order, stated) &&
            find_misfits(date->parts, order) == 0) {
            readings++;
            for (size_t role = YEAR; role <= MDAY; role++) {
                ymd[role] = date->parts[places[order][role]];
            }
        }
    }
    return readings;
}

/* Reads the first six, seven or eight bare digits in an order. Seven have lost their first zero. */
static dc_reading read_run(const char *text, const dc_written *date, size_t digits, int32_t order,
                           const dc_settings *settings)
{
    const size_t year_digits = digits == 6 ? 2 : DC_YEAR_DIGITS;
    dc_part parts[3];
    for (size_t i = 0, at = date->at; i < 3; at += parts[i++].digits) {
        const size_t width = i == places[order][YEAR] ? year_digits : 2U - (i == 0 && digits == 7);
        parts[i] = dc_number_part(text, at, width);
    }
    return read_parts(date, parts, order, settings);
}

/* Seven digits are an ordinal date, or a date with its year last that has lost its first zero. */
static dc_reading read_seven(const char *text, const dc_written *date, const dc_settings *settings)
{
    const bool year_last = dc_has_year_last(settings);
    const bool ends_in_year =
        dc_is_likely_year(dc_number_at(text, date->at + 3U, DC_YEAR_DIGITS).value);
    const bool is_ordinal = dc_is_like_ordinal(text, date);
    const dc_reading restored =
        year_last && ends_in_year
            ? read_run(text, date, 7, settings->order, settings)
            : dc_refusal(DAYCALC_E_AMBIGUOUS, date->at, DC_WHY_NEEDS_ORDER, 0);
    if (ends_in_year && !is_ordinal) {
        return restored;
    }
    if (settings->column != DC_ANY_COLUMN && dc_may_be_cut(text, date)) {
        return settings->column == DC_EIGHT_IN_ORDER && restored.status != DAYCALC_E_AMBIGUOUS
                   ? restored
                   : dc_refusal(DAYCALC_E_AMBIGUOUS, date->at, DC_WHY_LOST_ZERO, 0);
    }
    /* With another year they may count Julian days, or the years of another era. */
    const bool rival = !is_ordinal || (restored.status == DAYCALC_OK && !date->before_t);
    dc_reading ordinal = check_range(settings, date->iso, date->at);
    /* 2041995 is hardly meant as a day 995. With its zero it would be 2 April 1995. */
    if (rival && ordinal.status == DAYCALC_E_DAY) {
        ordinal.reason = DC_WHY_BARE_DIGITS;
    }
    return rival && ordinal.status == DAYCALC_OK
               ? dc_refusal(DAYCALC_E_AMBIGUOUS, date->at, DC_WHY_BARE_DIGITS, 0)
               : ordinal;
}

/* Eight digits or more have one reading, unless a rival makes a likely date of them too. */
static dc_reading read_bare(const char *text, const dc_written *date, const dc_settings *settings)
{
    const bool year_last = dc_has_year_last(settings);
    const int32_t order = year_last ? settings->order : DAYCALC_ORDER_YMD;
    dc_reading reading = read_run(text, date, 8, order, settings);
    for (int32_t other = DAYCALC_ORDER_DMY; other <= DAYCALC_ORDER_MDY; other++) {
        /* 12012024 has no month 20. It only lacks its order. */
        if (reading.status != DAYCALC_OK && settings->order == DAYCALC_ORDER_UNKNOWN &&
            is_likely(read_run(text, date, 8, other, settings))) {
            reading.reason = DC_WHY_NEEDS_ORDER;
        }
    }
    bool rival = false;
    if (year_last) {
        const dc_reading iso = read_run(text, date, 8, DAYCALC_ORDER_YMD, settings);
        reading =
            date->before_t && (iso.status == DAYCALC_OK || iso.status == OUTSIDE) ? iso : reading;
        /* A mistyped 20120231 is no 20 December 231 either. */
        const bool mistyped = iso.status == DAYCALC_E_DAY &&
                              dc_number_at(text, date->at + 6U, 2).value < 40 &&
                              dc_is_likely_year(dc_number_at(text, date->at, DC_YEAR_DIGITS).value);
        rival = mistyped || (is_likely(iso) && iso.day != reading.day);
    }
    /*
     * Twelve digits may also be a short year and a time with seconds. Any century will do for that.
     */
    if (date->digits == 12 && dc_number_at(text, date->at + 6U, 2).value <= 23) {
        dc_settings short_year = *settings;
        short_year.first_year =
            dc_has_range(settings) && settings->first_year != 0 ? settings->first_year : 2000;
        rival |= read_run(text, date, 6, order, &short_year).status == DAYCALC_OK;
    }
    /* Twelve or 17 may count ticks. */
    rival |= date->digits != 8 && date->digits != 14 && !is_likely(reading);
    return rival && reading.status == DAYCALC_OK
               ? dc_refusal(DAYCALC_E_AMBIGUOUS, date->at, DC_WHY_BARE_DIGITS, 0)
               : reading;
}

dc_reading daycalc_private_interpret(const char *text, const dc_written *date,
                                     const dc_settings *settings)
{
    dc_reading reading;
    if (date->form == DC_FORM_ISO && date->era.value != 0) {
        reading = dc_refusal(DAYCALC_E_SYNTAX, date->era.at, DC_WHY_ERA, 0);
    } else if (date->form >= DC_FORM_BARE) {
        reading =
            check_weekday(date, date->digits > 7    ? read_bare(text, date, settings)
                                : date->digits == 7 ? read_seven(text, date, settings)
                                                    : check_range(settings, date->iso, date->at));
    } else if (DC_UNLIKELY(settings->column != DC_ANY_COLUMN) && dc_may_be_cut(text, date)) {
        reading = dc_refusal(DAYCALC_E_AMBIGUOUS, date->at, DC_WHY_MONTH_AND_YEAR, 0);
    } else {
        reading = read_in_each_order(date, settings);
    }
    reading.status = reading.status == OUTSIDE ? DAYCALC_E_RANGE : reading.status;
    /*
     * An unknown word may name an era, or start a log's message. A weekday shows that it does not.
     */
    const bool doubtful = date->doubt_at != 0 && date->weekday.value == 0;
    return doubtful && reading.status == DAYCALC_OK && !is_likely(reading)
               ? dc_refusal(DAYCALC_E_SYNTAX, date->doubt_at, DC_WHY_AFTER_DATE, 0)
               : reading;
}
