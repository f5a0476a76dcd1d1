#include "text/pattern_resolve.h"

#define ANY_YEAR (DC_BIT(DC_YEAR) | DC_BIT(DC_SHORT_YEAR))
#define ANY_ISO_YEAR (DC_BIT(DC_ISO_YEAR) | DC_BIT(DC_SHORT_ISO_YEAR))
#define ANY_WEEKDAY (DC_BIT(DC_WEEKDAY) | DC_BIT(DC_WEEKDAY_FROM_0))

void daycalc_private_choose_route(daycalc_pattern *pattern)
{
    /* A route needs a field from each of its three sets, and uses the first. */
    static const uint32_t needs[][3] = {
        [DC_ROUTE_YMD] = {ANY_YEAR, DC_BIT(DC_MONTH), DC_BIT(DC_MDAY)},
        [DC_ROUTE_ORDINAL] = {ANY_YEAR, DC_BIT(DC_YDAY), DC_BIT(DC_YDAY)},
        [DC_ROUTE_SUNDAY_WEEK] = {ANY_YEAR, DC_BIT(DC_SUNDAY_WEEK), ANY_WEEKDAY},
        [DC_ROUTE_MONDAY_WEEK] = {ANY_YEAR, DC_BIT(DC_MONDAY_WEEK), ANY_WEEKDAY},
        [DC_ROUTE_ISO_WEEK] = {ANY_ISO_YEAR, DC_BIT(DC_ISO_WEEK), ANY_WEEKDAY},
    };
    pattern->route = DC_ROUTE_NONE;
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

DC_INLINE bool has(const dc_fields *fields, dc_field field)
{
    return (fields->seen & DC_BIT(field)) != 0;
}

/* Where the hundred years of a two-digit year start. Returns false if nothing says. */
static bool find_first_year(const daycalc_pattern *pattern, const dc_fields *fields,
                            int64_t *first_year)
{
    const dc_field other_year = has(fields, DC_YEAR) ? DC_YEAR : DC_ISO_YEAR;
    if (has(fields, other_year)) {
        /* The two kinds of year differ by one at most. */
        *first_year = fields->tokens[other_year].value - 1;
    } else if (has(fields, DC_CENTURY)) {
        *first_year = 100 * (int64_t)fields->tokens[DC_CENTURY].value;
    } else {
        *first_year = pattern->first_year;
        return pattern->first_year != 0;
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
    if (!dc_between(weekday, DC_MONDAY, DC_SUNDAY)) {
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
    if (weekday.value == 0 || weekday.value == DC_SUNDAY) {
        weekday.value = DC_SUNDAY - weekday.value;
    }
    return weekday;
}

DC_INLINE dc_reading follow_route(dc_route route, const dc_fields *fields, int64_t year,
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
        from_week(year, sunday ? DC_SUNDAY : DC_MONDAY, week.value, weekday.value, &day);
    return dc_blame(status, day, year_at, week.at, weekday.at);
}

static dc_reading check_fields(uint32_t unchecked, const dc_fields *fields, dc_reading reading)
{
    const dc_date date = dc_date_of(reading.day);
    for (; unchecked != 0; unchecked &= unchecked - 1) {
        const uint32_t field = (uint32_t)__builtin_ctz(unchecked);
        if (fields->tokens[field].value != dc_field_of(field, reading.day, date)) {
            return dc_fault(dc_disagreement(field), fields->tokens[field].at);
        }
    }
    return reading;
}

dc_reading daycalc_private_resolve(const daycalc_pattern *pattern, const dc_fields *fields)
{
    const bool iso = pattern->route == DC_ROUTE_ISO_WEEK;
    const dc_field full = iso ? DC_ISO_YEAR : DC_YEAR;
    const dc_field two_digits = iso ? DC_SHORT_ISO_YEAR : DC_SHORT_YEAR;
    const dc_token written = fields->tokens[has(fields, full) ? full : two_digits];
    int64_t year = written.value;
    if (!has(fields, full)) {
        int64_t first_year = 0;
        if (!find_first_year(pattern, fields, &first_year)) {
            return dc_fault(DAYCALC_E_AMBIGUOUS, written.at);
        }
        year = dc_expand_year(written.value, first_year);
    }
    const dc_reading reading = follow_route(pattern->route, fields, year, written.at);
    return reading.status == DAYCALC_OK && pattern->redundant != 0
               ? check_fields(pattern->redundant, fields, reading)
               : reading;
}
