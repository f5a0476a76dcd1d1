/* daycalc/array.h: dates and their fields. */
#include "array/date.h"

#include "array/call.h"

static inline daycalc_status to_ymd(const dc_to_ymd_call *call, daycalc_day epoch, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(call->days, index, epoch, &day);
    const dc_date date =
        DC_LIKELY(status == DAYCALC_OK) ? dc_date_of(day) : (dc_date){INT32_MIN, 0, 0};
    if (call->years != NULL) {
        dc_store(call->years, index, date.year);
    }
    dc_store_byte(call->months, index, date.month);
    dc_store_byte(call->mdays, index, date.mday);
    return status;
}

DC_METHOD(to_ymd, dc_to_ymd_call, to_ymd);

daycalc_status daycalc_array_to_ymd(const int32_t *days, size_t count, daycalc_day epoch,
                                    int32_t *years, uint8_t *months, uint8_t *mdays,
                                    size_t *first_failed)
{
    const daycalc_status status = dc_check(dc_given(days, count), epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; i < count; i++) {
            dc_store_byte(months, i, 0);
            dc_store_byte(mdays, i, 0);
        }
        return dc_refuse(status, years, count, first_failed);
    }
    const dc_to_ymd_call call = {days, years, months, mdays};
    return dc_run(dc_job_of(&to_ymd_method, &call, count, epoch, years != days), first_failed);
}

static inline daycalc_status from_ymd(const dc_from_ymd_call *call, daycalc_day epoch, size_t index)
{
    const int32_t year = dc_load(call->years, index);
    const uint8_t *const months = call->months;
    const uint8_t *const mdays = call->mdays;
    daycalc_day day = 0;
    const daycalc_status status = year == INT32_MIN
                                      ? DAYCALC_E_MISSING
                                      : dc_from_ymd(year, months[index], mdays[index], &day);
    return dc_store_day(call->days, index, status, day, epoch);
}

DC_METHOD(from_ymd, dc_from_ymd_call, from_ymd);

daycalc_status daycalc_array_from_ymd(const int32_t *years, const uint8_t *months,
                                      const uint8_t *mdays, size_t count, daycalc_day epoch,
                                      int32_t *days, size_t *first_failed)
{
    const dc_from_ymd_call call = {years, months, mdays, days};
    return dc_check_and_run(
        dc_given(years, count) && dc_given(months, count) && dc_given(mdays, count),
        dc_job_of(&from_ymd_method, &call, count, epoch, days != years), days, first_failed);
}

static inline int32_t field_of(daycalc_day day, int32_t field)
{
    switch (field) {
    case DAYCALC_FIELD_YEAR:
        return dc_date_of(day).year;
    case DAYCALC_FIELD_QUARTER:
        return (dc_date_of(day).month + 2) / 3;
    case DAYCALC_FIELD_MONTH:
        return dc_date_of(day).month;
    case DAYCALC_FIELD_MDAY:
        return dc_date_of(day).mday;
    case DAYCALC_FIELD_YDAY:
        return dc_ordinal_of(day).yday;
    case DAYCALC_FIELD_WEEKDAY:
        return dc_weekday(day);
    case DAYCALC_FIELD_ISO_YEAR:
        return dc_iso_week_of(day).year;
    default:
        return dc_iso_week_of(day).week;
    }
}

static inline daycalc_status extract(const dc_field_call *call, daycalc_day epoch, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(call->days, index, epoch, &day);
    return dc_store_result(call->out, index, status, field_of(day, call->field));
}

DC_METHOD(field, dc_field_call, extract);

daycalc_status daycalc_array_field(const int32_t *days, size_t count, daycalc_day epoch,
                                   int32_t field, int32_t *out, size_t *first_failed)
{
    const dc_field_call call = {days, out, field};
    return dc_check_and_run(
        dc_given(days, count) && dc_between(field, DAYCALC_FIELD_YEAR, DAYCALC_FIELD_ISO_WEEK),
        dc_job_of(&field_method, &call, count, epoch, out != days), out, first_failed);
}

static inline daycalc_status to_week(const dc_to_week_call *call, daycalc_day epoch, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(call->days, index, epoch, &day);
    const dc_year_week found = DC_LIKELY(status == DAYCALC_OK) ? dc_week_of(day, call->rule)
                                                               : (dc_year_week){INT32_MIN, 0};
    if (call->years != NULL) {
        dc_store(call->years, index, found.year);
    }
    dc_store_byte(call->weeks, index, found.week);
    return status;
}

DC_METHOD(to_week, dc_to_week_call, to_week);

daycalc_status daycalc_array_to_week(const int32_t *days, size_t count, daycalc_day epoch,
                                     int32_t first_month, int32_t first_weekday, int32_t min_days,
                                     int32_t *years, uint8_t *weeks, size_t *first_failed)
{
    const dc_week_rule rule = {first_month, first_weekday, min_days};
    const daycalc_status status = dc_check(dc_given(days, count) && dc_is_week_rule(rule), epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; i < count; i++) {
            dc_store_byte(weeks, i, 0);
        }
        return dc_refuse(status, years, count, first_failed);
    }
    const dc_to_week_call call = {days, years, weeks, rule};
    return dc_run(dc_job_of(&to_week_method, &call, count, epoch, years != days), first_failed);
}
