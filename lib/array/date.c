/* daycalc/array.h: dates and their fields. */
#include "array/call.h"
#include "calendar/week.h"

DC_INLINE daycalc_status to_ymd(const dc_job *job, size_t index)
{
    const dc_to_ymd_call *const call = &job->to_ymd;
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(call->days, index, job->epoch, &day);
    const dc_date date =
        DC_LIKELY(status == DAYCALC_OK) ? dc_date_of(day) : (dc_date){INT32_MIN, 0, 0};
    if (call->years != NULL) {
        dc_store(call->years, index, date.year);
    }
    dc_store_byte(call->months, index, date.month);
    dc_store_byte(call->mdays, index, date.mday);
    return status;
}

DC_ELEMENTS(each_to_ymd, to_ymd)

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
    dc_job job = {.count = count, .epoch = epoch, .to_ymd = {days, years, months, mdays}};
    return dc_run(&job, dc_kernels_in_use()->to_ymd, each_to_ymd, first_failed);
}

DC_INLINE daycalc_status from_ymd(const dc_job *job, size_t index)
{
    const dc_from_ymd_call *const call = &job->from_ymd;
    const int32_t year = dc_load(call->years, index);
    const uint8_t *const months = call->months;
    const uint8_t *const mdays = call->mdays;
    daycalc_day day = 0;
    const daycalc_status status = year == INT32_MIN
                                      ? DAYCALC_E_MISSING
                                      : dc_from_ymd(year, months[index], mdays[index], &day);
    return dc_store_day(call->days, index, status, day, job->epoch);
}

DC_ELEMENTS(each_from_ymd, from_ymd)

daycalc_status daycalc_array_from_ymd(const int32_t *years, const uint8_t *months,
                                      const uint8_t *mdays, size_t count, daycalc_day epoch,
                                      int32_t *days, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .from_ymd = {years, months, mdays, days}};
    return dc_check_and_run(dc_given(years, count) && dc_given(months, count) &&
                                dc_given(mdays, count),
                            &job, dc_kernels_in_use()->from_ymd, each_from_ymd, days, first_failed);
}

DC_INLINE int32_t field_of(daycalc_day day, int32_t field)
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

DC_INLINE daycalc_status extract(const dc_job *job, size_t index)
{
    const dc_field_call *const call = &job->field;
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(call->days, index, job->epoch, &day);
    return dc_store_result(call->out, index, status, field_of(day, call->field));
}

DC_ELEMENTS(each_field, extract)

daycalc_status daycalc_array_field(const int32_t *days, size_t count, daycalc_day epoch,
                                   int32_t field, int32_t *out, size_t *first_failed)
{
    dc_job job = {.count = count, .epoch = epoch, .field = {days, out, field}};
    return dc_check_and_run(dc_given(days, count) &&
                                dc_between(field, DAYCALC_FIELD_YEAR, DAYCALC_FIELD_ISO_WEEK),
                            &job, dc_kernels_in_use()->field, each_field, out, first_failed);
}

DC_INLINE daycalc_status to_week(const dc_job *job, size_t index)
{
    const dc_to_week_call *const call = &job->to_week;
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(call->days, index, job->epoch, &day);
    const dc_year_week found = DC_LIKELY(status == DAYCALC_OK) ? dc_week_of(day, call->rule)
                                                               : (dc_year_week){INT32_MIN, 0};
    if (call->years != NULL) {
        dc_store(call->years, index, found.year);
    }
    dc_store_byte(call->weeks, index, found.week);
    return status;
}

DC_ELEMENTS(each_to_week, to_week)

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
    dc_job job = {.count = count, .epoch = epoch, .to_week = {days, years, weeks, rule}};
    return dc_run(&job, dc_kernels_in_use()->to_week, each_to_week, first_failed);
}
