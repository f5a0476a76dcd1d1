/* The SQL functions for the fields of a date, and for the periods that it lies in. */
#include "functions.h"
#include "time_value.h"

/* Reads the optional `first`. Its highest value is 1 where it would have no effect. */
static bool get_first(sql_call *call, int32_t place, int32_t highest, const char *word,
                      int32_t *out)
{
    *out = 1;
    if (!get_integer(call, place, out)) {
        return false;
    }
    if (*out >= 1 && *out <= highest) {
        return true;
    }
    return highest == 1 ? refuse(call, place, "first is not used for the %s; leave it out", word)
                        : refuse(call, place, "first must be 1 to %d for the %s", highest, word);
}

/* date_field(date, name [, first]) */
void date_field(sql_call *call)
{
    static const char *const names[] = {
        [DAYCALC_FIELD_YEAR] = "year",         [DAYCALC_FIELD_QUARTER] = "quarter",
        [DAYCALC_FIELD_MONTH] = "month",       [DAYCALC_FIELD_MDAY] = "day",
        [DAYCALC_FIELD_YDAY] = "day_of_year",  [DAYCALC_FIELD_WEEKDAY] = "weekday",
        [DAYCALC_FIELD_ISO_YEAR] = "iso_year", [DAYCALC_FIELD_ISO_WEEK] = "iso_week",
    };
    daycalc_day day = 0;
    int32_t field = 0;
    if (!get_day(call, 0, &day) || !get_choice(call, 1, names, COUNT_OF(names), &field)) {
        return;
    }
    const bool may_be_fiscal = field == DAYCALC_FIELD_YEAR || field == DAYCALC_FIELD_QUARTER;
    int32_t first = 1;
    int32_t value = 0;
    /* The fiscal field is that of the date moved back, so that the first month is January. */
    if (get_first(call, 2, may_be_fiscal ? 12 : 1, names[field], &first) &&
        check(call, 0, daycalc_add_months(day, 1 - first, DAYCALC_MONTH_END_CLAMP, &day)) &&
        check(call, 0, daycalc_array_field(&day, 1, 0, field, &value, NULL))) {
        sqlite3_result_int(call->context, value);
    }
}

static void give_edge(sql_call *call,
                      daycalc_status (*find_edge)(daycalc_day, int32_t, int32_t, daycalc_day *))
{
    static const char *const units[] = {
        [DAYCALC_UNIT_WEEK] = "week",
        [DAYCALC_UNIT_MONTH] = "month",
        [DAYCALC_UNIT_QUARTER] = "quarter",
        [DAYCALC_UNIT_YEAR] = "year",
    };
    static const int32_t highest_first[] = {
        [DAYCALC_UNIT_WEEK] = 7,
        [DAYCALC_UNIT_MONTH] = 1,
        [DAYCALC_UNIT_QUARTER] = 12,
        [DAYCALC_UNIT_YEAR] = 12,
    };
    daycalc_day day = 0;
    int32_t unit = 0;
    int32_t first = 1;
    if (get_day(call, 0, &day) && get_choice(call, 1, units, COUNT_OF(units), &unit) &&
        get_first(call, 2, highest_first[unit], units[unit], &first) &&
        check(call, 0, find_edge(day, unit, first, &day))) {
        give_day(call->context, day);
    }
}

/* start_of(date, unit [, first]) */
void start_of(sql_call *call)
{
    give_edge(call, daycalc_start_of);
}

/* end_of(date, unit [, first]) */
void end_of(sql_call *call)
{
    give_edge(call, daycalc_end_of);
}
