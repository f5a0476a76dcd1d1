/* daycalc/text.h: which day the three parts of a loose date mean. */
#include "text/loose.h"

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

static bool can_be(const dc_part *part, size_t role)
{
    if (role == YEAR) {
        return !part->ordinal && part->digits >= 2;
    }
    return part->digits <= 2 && (role == MONTH ? !part->ordinal : part->digits != 0);
}

/* The first part whose form does not suit its role in an order, or NULL. */
static const dc_part *find_misfit(const dc_loose_date *date, int32_t order)
{
    const dc_part *misfit = NULL;
    for (size_t role = YEAR; role <= MDAY; role++) {
        const dc_part *const part = &date->parts[places[order][role]];
        if (!can_be(part, role) && (misfit == NULL || part < misfit)) {
            misfit = part;
        }
    }
    return misfit;
}

static bool is_allowed(const dc_loose_date *date, int32_t stated, int32_t order)
{
    const dc_part *const parts = date->parts;
    if (date->marked || parts[0].digits == DC_YEAR_DIGITS) {
        return order == DAYCALC_ORDER_YMD;
    }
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

static dc_reading read_in_order(const dc_loose_date *date, int32_t order, int32_t first_year)
{
    const dc_part *const misfit = find_misfit(date, order);
    if (misfit != NULL) {
        return dc_fault(DAYCALC_E_SYNTAX, misfit->token.at);
    }
    const dc_part *const written = &date->parts[places[order][YEAR]];
    int64_t year = written->token.value;
    if (written->digits != DC_YEAR_DIGITS) {
        if (first_year == 0) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, written->token.at);
        }
        year = dc_expand_year(written->token.value, first_year);
    }
    const dc_reading reading =
        dc_read_ymd(year, written->token.at, date->parts[places[order][MONTH]].token,
                    date->parts[places[order][MDAY]].token);
    if (reading.status == DAYCALC_OK && date->weekday.value != 0 &&
        date->weekday.value != dc_weekday(reading.day)) {
        return dc_fault(DAYCALC_E_DAY, date->weekday.at);
    }
    return reading;
}

/* Of several readings, the one that passed the most checks is reported. */
static bool got_further(dc_reading reading, dc_reading other)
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

static dc_reading interpret(const dc_loose_date *date, int32_t stated, int32_t first_year)
{
    const size_t start = date->parts[0].token.at;
    dc_reading best = dc_fault(DAYCALC_E_SYNTAX, start);
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if (!is_allowed(date, stated, order)) {
            continue;
        }
        const dc_reading reading = read_in_order(date, order, first_year);
        if (reading.status == DAYCALC_OK && best.status == DAYCALC_OK && reading.day != best.day) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, start);
        }
        if (got_further(reading, best)) {
            best = reading;
        }
    }
    return best;
}

static dc_reading read_loose(const char *text, size_t length, int32_t order, int32_t first_year)
{
    if (length > DC_MAX_LOOSE) {
        return dc_fault(DAYCALC_E_SYNTAX, DC_MAX_LOOSE);
    }
    /* UTF-16 needs no test of its own: its byte-order mark and its NULs are in no date. */
    dc_simple_text simple;
    dc_loose_date date;
    daycalc_private_simplify(text, length, &simple);
    if (!daycalc_private_split(&simple, order, &date)) {
        return dc_fault(DAYCALC_E_SYNTAX, simple.offsets[simple.at]);
    }
    return interpret(&date, order, first_year);
}

daycalc_status daycalc_parse_loose(const char *text, size_t length, int32_t order,
                                   int32_t first_year, daycalc_day *out, size_t *error_at)
{
    const bool valid =
        text != NULL && out != NULL && dc_between(order, DAYCALC_ORDER_UNKNOWN, DAYCALC_ORDER_YMD);
    return dc_give_reading(valid ? read_loose(text, length, order, first_year)
                                 : dc_fault(DAYCALC_E_ARGUMENT, 0),
                           out, error_at);
}
