#include "text/pattern/resolve.h"

#define ANY_YEAR (DC_BIT(DC_YEAR) | DC_BIT(DC_SHORT_YEAR))
#define ANY_ISO_YEAR (DC_BIT(DC_ISO_YEAR) | DC_BIT(DC_SHORT_ISO_YEAR))
#define ANY_WEEKDAY (DC_BIT(DC_WEEKDAY) | DC_BIT(DC_WEEKDAY_FROM_0))

/* The route of a pattern that fixes a period, and has no field that is finer than that. */
static dc_route partial_route(uint32_t fields)
{
    const uint32_t of_month = ANY_YEAR | DC_BIT(DC_CENTURY) | DC_BIT(DC_QUARTER) | DC_BIT(DC_MONTH);
    const uint32_t of_week = ANY_ISO_YEAR | DC_BIT(DC_ISO_WEEK);
    if ((fields & ANY_YEAR) != 0 && (fields & ~of_month) == 0) {
        return DC_ROUTE_YMD;
    }
    return (fields & ANY_ISO_YEAR) != 0 && (fields & ~of_week) == 0 ? DC_ROUTE_ISO_WEEK
                                                                    : DC_ROUTE_NONE;
}

void daycalc_private_choose_route(dc_pattern *pattern, bool allow_partial)
{
    /* A route needs a field from each of its three sets, and uses the first. */
    static const uint32_t needs[][3] = {
        [DC_ROUTE_YMD] = {ANY_YEAR, DC_BIT(DC_MONTH), DC_BIT(DC_MDAY)},
        [DC_ROUTE_ORDINAL] = {ANY_YEAR, DC_BIT(DC_YDAY), DC_BIT(DC_YDAY)},
        [DC_ROUTE_SUNDAY_WEEK] = {ANY_YEAR, DC_BIT(DC_SUNDAY_WEEK), ANY_WEEKDAY},
        [DC_ROUTE_MONDAY_WEEK] = {ANY_YEAR, DC_BIT(DC_MONDAY_WEEK), ANY_WEEKDAY},
        [DC_ROUTE_ISO_WEEK] = {ANY_ISO_YEAR, DC_BIT(DC_ISO_WEEK), ANY_WEEKDAY},
    };
    pattern->route = allow_partial ? partial_route(pattern->fields) : DC_ROUTE_NONE;
    pattern->partial = pattern->route != DC_ROUTE_NONE;
    pattern->redundant = pattern->fields;
    if (pattern->partial) {
        return;
    }
    for (uint32_t route = DC_ROUTE_YMD; route <= DC_ROUTE_ISO_WEEK; route++) {
        bool usable = true;
        pattern->redundant = pattern->fields;
        for (size_t i = 0; i < 3; i++) {
            const uint32_t present = pattern->fields & needs[route][i];
            usable = usable && present != 0;
            pattern->redundant &= ~(present & -present);
        }
        if (usable) {
            pattern->route = (dc_route)route;
            return;
        }
    }
}

static inline bool has(const dc_fields *fields, dc_field field)
{
    return (fields->seen & DC_BIT(field)) != 0;
}

/* Where the hundred years of a two-digit year start. Returns false if nothing says. */
static bool find_first_year(const dc_pattern *pattern, const dc_fields *fields, int64_t *first_year)
{
    const dc_field other_year = has(fields, DC_YEAR) ? DC_YEAR : DC_ISO_YEAR;
    if (has(fields, other_year)) {
        /* The two kinds of year differ by one at most. */
        *first_year = fields->tokens[other_year].value - 1;
    } else if (has(fields, DC_CENTURY)) {
        *first_year = 100 * (int64_t)fields->tokens[DC_CENTURY].value;
    } else {
        *first_year = pattern->settings->first_year;
        return pattern->settings->first_year != 0;
    }
    return true;
}

/* A week and a weekday of a calendar year, whose weeks start on the weekday `first`. */
static daycalc_status from_week(int64_t year, int32_t first, int32_t week, int32_t weekday,
                                daycalc_day *out)
{
    if (!dc_is_year(year)) {
        return DAYCALC_E_RANGE;
    }
    const int64_t january_1 = dc_day_of((int32_t)year, 1, 1);
    const int64_t december_31 = dc_day_of((int32_t)year, 12, 31);
    const int64_t start = dc_on_or_after(first, january_1) + 7 * ((int64_t)week - 1);
    if (!dc_between(start, january_1 - 6, december_31)) {
        return DAYCALC_E_WEEK;
    }
    if (!dc_between(weekday, DAYCALC_MONDAY, DAYCALC_SUNDAY)) {
        return DAYCALC_E_DAY;
    }
    const int64_t day = dc_on_or_after(weekday, start);
    return dc_between(day, january_1, december_31) ? dc_give_day(day, out) : DAYCALC_E_DAY;
}

/* 1 to 7, or outside that if the text was outside its own range. */
static dc_token weekday_of(const dc_fields *fields)
{
    if (has(fields, DC_WEEKDAY)) {
        return fields->tokens[DC_WEEKDAY];
    }
    dc_token weekday = fields->tokens[DC_WEEKDAY_FROM_0];
    if (weekday.value == 0 || weekday.value == DAYCALC_SUNDAY) {
        weekday.value = DAYCALC_SUNDAY - weekday.value;
    }
    return weekday;
}

static inline dc_reading follow_route(dc_route route, const dc_fields *fields, int64_t year,
                                      size_t year_at)
{
    const dc_token *const tokens = fields->tokens;
    if (route == DC_ROUTE_YMD) {
        return dc_read_ymd(year, year_at, tokens[DC_MONTH], tokens[DC_MDAY]);
    }
    daycalc_day day = DAYCALC_NO_DAY;
    if (route == DC_ROUTE_ORDINAL) {
        const daycalc_status status = dc_from_ordinal(year, tokens[DC_YDAY].value, &day);
        return dc_blame(status, day, year_at, 0, tokens[DC_YDAY].at);
    }
    const dc_token weekday = weekday_of(fields);
    if (route == DC_ROUTE_ISO_WEEK) {
        const dc_token week = tokens[DC_ISO_WEEK];
        const daycalc_status status = dc_from_iso_week(year, week.value, weekday.value, &day);
        return dc_blame(status, day, year_at, week.at, weekday.at);
    }
    const bool sunday = route == DC_ROUTE_SUNDAY_WEEK;
    const dc_token week = tokens[sunday ? DC_SUNDAY_WEEK : DC_MONDAY_WEEK];
    const daycalc_status status =
        from_week(year, sunday ? DAYCALC_SUNDAY : DAYCALC_MONDAY, week.value, weekday.value, &day);
    return dc_blame(status, day, year_at, week.at, weekday.at);
}

static dc_reading check_fields(uint32_t unchecked, const dc_fields *fields, dc_reading reading)
{
    const dc_date date = dc_date_of(reading.day);
    for (; unchecked != 0; unchecked &= unchecked - 1) {
        const uint32_t field = (uint32_t)__builtin_ctz(unchecked);
        if (fields->tokens[field].value != dc_field_of(field, reading.day, date)) {
            const size_t at = fields->tokens[field].at;
            return field >= DC_WEEKDAY ? dc_refusal(DAYCALC_E_DAY, at, DC_WHY_WRONG_WEEKDAY,
                                                    dc_weekday(reading.day))
                                       : dc_disagreement(field, at);
        }
    }
    return reading;
}

static inline dc_reading read_in_year(const dc_pattern *pattern, const dc_fields *fields,
                                      int64_t year, size_t year_at)
{
    const dc_reading reading = follow_route(pattern->route, fields, year, year_at);
    if (reading.status == DAYCALC_OK && !dc_is_in_range(pattern->settings, reading.day)) {
        return dc_refusal(DAYCALC_E_RANGE, year_at, DC_WHY_OUTSIDE, 0);
    }
    return reading.status == DAYCALC_OK && pattern->redundant != 0
               ? check_fields(pattern->redundant, fields, reading)
               : reading;
}

/*
 * The hundred years may be those of the calendar year, which %C or %y gives. Then the first or the
 * last ISO year among them is written as the one just beyond their other end is.
 */
static DC_NOINLINE dc_reading read_in_either_year(const dc_pattern *pattern,
                                                  const dc_fields *fields, int64_t year,
                                                  int64_t first_year, size_t year_at)
{
    const dc_reading inside = read_in_year(pattern, fields, year, year_at);
    const dc_reading beyond =
        read_in_year(pattern, fields, year == first_year ? year + 100 : year - 100, year_at);
    if (beyond.status != DAYCALC_OK ||
        !dc_between(dc_date_of(beyond.day).year, first_year, first_year + 99)) {
        return inside;
    }
    return inside.status == DAYCALC_OK ? dc_refusal(DAYCALC_E_AMBIGUOUS, year_at, DC_WHY_DIVIDED, 0)
                                       : beyond;
}

static dc_reading resolve_whole(const dc_pattern *pattern, const dc_fields *fields)
{
    const bool iso = pattern->route == DC_ROUTE_ISO_WEEK;
    const dc_field full = iso ? DC_ISO_YEAR : DC_YEAR;
    const dc_field two_digits = iso ? DC_SHORT_ISO_YEAR : DC_SHORT_YEAR;
    const dc_token written = fields->tokens[has(fields, full) ? full : two_digits];
    int64_t year = written.value;
    if (!has(fields, full)) {
        int64_t first_year = 0;
        if (!find_first_year(pattern, fields, &first_year)) {
            return dc_refusal(DAYCALC_E_AMBIGUOUS, written.at, DC_WHY_NO_CENTURY, 0);
        }
        year = dc_expand_year(written.value, first_year);
        if (iso && !has(fields, DC_YEAR) &&
            (has(fields, DC_CENTURY) || has(fields, DC_SHORT_YEAR))) {
            return read_in_either_year(pattern, fields, year, first_year, written.at);
        }
    }
    return read_in_year(pattern, fields, year, written.at);
}

/* Supplies the fields that a partial pattern lacks. */
static DC_NOINLINE dc_reading resolve_partial(const dc_pattern *pattern, const dc_fields *read)
{
    static const dc_field finer[] = {DC_MONTH, DC_ISO_WEEK, DC_MDAY, DC_WEEKDAY};
    dc_fields fields = *read;
    for (size_t i = 0; i < DC_COUNT(finer); i++) {
        if (!has(read, finer[i])) {
            fields.tokens[finer[i]] = (dc_token){1, 0};
            fields.seen |= DC_BIT(finer[i]);
        }
    }
    if (has(read, DC_QUARTER) && !has(read, DC_MONTH)) {
        const dc_token quarter = read->tokens[DC_QUARTER];
        fields.tokens[DC_MONTH] = (dc_token){3 * quarter.value - 2, quarter.at};
    }
    return resolve_whole(pattern, &fields);
}

dc_reading daycalc_private_resolve(const dc_pattern *pattern, const dc_fields *fields)
{
    return DC_UNLIKELY(pattern->partial) ? resolve_partial(pattern, fields)
                                         : resolve_whole(pattern, fields);
}
