#include "text/loose/interpret.h"

#include "calendar/week.h"

enum {
    YEAR,
    MONTH,
    MDAY
};

/* Which part is the year, the month and the day. */
static const uint8_t places[][3] = {
    [DAYCALC_ORDER_DMY] = {2, 1, 0},
    [DAYCALC_ORDER_MDY] = {2, 0, 1},
    [DAYCALC_ORDER_YMD] = {0, 1, 2},
};

DC_INLINE bool can_be(const dc_part *part, size_t role)
{
    return (part->roles >> role & 1) != 0;
}

/* The first part whose form does not suit its role in an order, or NULL. */
DC_INLINE const dc_part *find_misfit(const dc_part *parts, int32_t order)
{
    const dc_part *misfit = NULL;
    for (size_t role = YEAR; role <= MDAY; role++) {
        const dc_part *const part = &parts[places[order][role]];
        if (!can_be(part, role) && (misfit == NULL || part < misfit)) {
            misfit = part;
        }
    }
    return misfit;
}

DC_INLINE bool is_allowed(const dc_part *parts, int32_t stated, int32_t order)
{
    if (stated == DAYCALC_ORDER_UNKNOWN || stated == order) {
        return true;
    }
    if (parts[0].digits != 0 && parts[1].digits != 0) {
        return false;
    }
    /* A name is the month, so all that the order can still say is if the year precedes the day. */
    const bool interchangeable =
        can_be(&parts[places[order][YEAR]], MDAY) && can_be(&parts[places[order][MDAY]], YEAR);
    return !interchangeable || (stated == DAYCALC_ORDER_YMD) == (order == DAYCALC_ORDER_YMD);
}

DC_INLINE daycalc_status find_year(const dc_part *written, int32_t era, int32_t first_year,
                                   int64_t *year)
{
    *year = era == DC_BC ? 1 - written->value : written->value;
    if (DC_UNLIKELY(era != 0)) {
        /* Programs put AD after years that they have cut to two digits. */
        if (era == DC_AD && written->digits == 2) {
            return DAYCALC_E_AMBIGUOUS;
        }
        return written->value != 0 ? DAYCALC_OK : DAYCALC_E_RANGE;
    }
    if (written->digits != 2) {
        return written->digits == DC_YEAR_DIGITS ? DAYCALC_OK : DAYCALC_E_SYNTAX;
    }
    *year = dc_expand_year(written->value, first_year);
    return first_year != 0 ? DAYCALC_OK : DAYCALC_E_AMBIGUOUS;
}

DC_INLINE dc_token token_of(const dc_part *part)
{
    return (dc_token){part->value, part->at};
}

DC_INLINE dc_reading read_parts(const dc_part *parts, int32_t order, int32_t era,
                                int32_t first_year)
{
    const dc_part *const misfit = find_misfit(parts, order);
    if (misfit != NULL) {
        return dc_fault(DAYCALC_E_SYNTAX, misfit->at);
    }
    const dc_part *const written = &parts[places[order][YEAR]];
    const dc_part *const month = &parts[places[order][MONTH]];
    if (DC_UNLIKELY(month->value == DC_TWO_NAMES)) {
        return dc_fault(DAYCALC_E_AMBIGUOUS, month->at);
    }
    int64_t year = 0;
    const daycalc_status status = find_year(written, era, first_year, &year);
    return status == DAYCALC_OK ? dc_read_ymd(year, written->at, token_of(month),
                                              token_of(&parts[places[order][MDAY]]))
                                : dc_fault(status, written->at);
}

DC_INLINE dc_reading check_weekday(const dc_written *date, dc_reading reading)
{
    if (reading.status != DAYCALC_OK || date->weekday.value == 0 ||
        date->weekday.value == dc_weekday(reading.day)) {
        return reading;
    }
    return dc_fault(date->weekday.value == DC_TWO_NAMES ? DAYCALC_E_AMBIGUOUS : DAYCALC_E_DAY,
                    date->weekday.at);
}

/* Of several readings, the one that passed the most checks is reported. */
DC_INLINE bool got_further(dc_reading reading, dc_reading other)
{
    static const uint8_t checks_passed[] = {
        [DAYCALC_E_SYNTAX] = 0, [DAYCALC_E_AMBIGUOUS] = 1, [DAYCALC_E_RANGE] = 2,
        [DAYCALC_E_MONTH] = 3,  [DAYCALC_E_DAY] = 4,       [DAYCALC_OK] = 5,
    };
    if (reading.status == DAYCALC_E_SYNTAX && other.status == DAYCALC_E_SYNTAX) {
        return reading.error_at > other.error_at;
    }
    return checks_passed[reading.status] > checks_passed[other.status];
}

DC_INLINE dc_reading read_in_each_order(const dc_written *date, int32_t stated, int32_t first_year)
{
    dc_reading best = dc_fault(DAYCALC_E_SYNTAX, date->at);
#pragma GCC unroll 3
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if (!is_allowed(date->parts, stated, order)) {
            continue;
        }
        const dc_reading reading =
            check_weekday(date, read_parts(date->parts, order, date->era.value, first_year));
        if (reading.status == DAYCALC_OK && best.status == DAYCALC_OK && reading.day != best.day) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, date->at);
        }
        if (got_further(reading, best)) {
            best = reading;
        }
    }
    return best;
}

/* Reads a run of digits as a date. Its first number may have lost its zero. */
static dc_reading read_run(const dc_scanner *in, const dc_written *date, size_t digits,
                           int32_t order)
{
    const size_t year_digits = digits == 6 ? 2 : DC_YEAR_DIGITS;
    dc_part parts[3];
    size_t at = date->at;
    for (size_t i = 0; i < 3; i++) {
        const size_t width = i == places[order][YEAR] ? year_digits : 2U - (i == 0 && digits == 7);
        parts[i] = dc_number_part(in, at, width);
        at += width;
    }
    return read_parts(parts, order, date->era.value, DC_FIRST_LIKELY_YEAR + 100);
}

static bool is_likely(dc_reading reading)
{
    return reading.status == DAYCALC_OK &&
           dc_between(dc_date_of(reading.day).year, DC_FIRST_LIKELY_YEAR, DC_LAST_LIKELY_YEAR);
}

/* Eight digits follow the order, unless they are plainly ISO 8601's, or might well be. */
static dc_reading read_bare(const dc_scanner *in, const dc_written *date, int32_t stated)
{
    const int32_t order = stated == DAYCALC_ORDER_UNKNOWN ? DAYCALC_ORDER_YMD : stated;
    const dc_reading reading = read_run(in, date, 8, order);
    if (order != DAYCALC_ORDER_YMD) {
        const dc_reading iso = read_run(in, date, 8, DAYCALC_ORDER_YMD);
        if (iso.status == DAYCALC_OK && date->before_t) {
            return iso;
        }
        if (reading.status == DAYCALC_OK && is_likely(iso) && iso.day != reading.day) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, date->at);
        }
    }
    if (DC_LIKELY(date->length == 8 || date->length == 14) || reading.status != DAYCALC_OK) {
        return reading;
    }
    /* Twelve digits may also have a short year and seconds, and 17 may be a count of ticks. */
    const bool short_year = date->length == 12 &&
                            dc_number_at(in->text, date->at + 6, 2).value <= 23 &&
                            read_run(in, date, 6, order).status == DAYCALC_OK;
    return is_likely(reading) && !short_year ? reading : dc_fault(DAYCALC_E_AMBIGUOUS, date->at);
}

/* Seven digits are an ordinal date, unless they may be eight from which a sheet took the zero. */
static dc_reading read_iso(const dc_scanner *in, const dc_written *date, int32_t stated)
{
    if (date->era.value != 0) {
        return dc_fault(DAYCALC_E_SYNTAX, date->era.at);
    }
    const bool doubtful = date->length == 7 && !date->before_t && date->iso.status == DAYCALC_OK;
    for (int32_t order = DAYCALC_ORDER_DMY; doubtful && order <= DAYCALC_ORDER_MDY; order++) {
        const bool possible =
            stated == DAYCALC_ORDER_UNKNOWN ? !is_likely(date->iso) : stated == order;
        if (possible && is_likely(read_run(in, date, 7, order))) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, date->at);
        }
    }
    return date->iso;
}

dc_reading daycalc_private_interpret(const dc_scanner *in, const dc_written *date, int32_t order,
                                     int32_t first_year)
{
    if (date->form >= DC_FORM_BARE) {
        return check_weekday(date, date->form == DC_FORM_BARE ? read_bare(in, date, order)
                                                              : read_iso(in, date, order));
    }
    if (date->form == DC_FORM_YEAR_FIRST || date->parts[0].digits > 2) {
        return check_weekday(
            date, read_parts(date->parts, DAYCALC_ORDER_YMD, date->era.value, first_year));
    }
    return read_in_each_order(date, order, first_year);
}
