/* daycalc/array.h: dates and their fields. */
#include "array/call.h"
#include "calendar/week.h"

DC_INLINE void store_byte(void *array, size_t index, int32_t value)
{
    if (array != NULL) {
        ((uint8_t *)array)[index] = (uint8_t)value;
    }
}

static inline daycalc_status to_ymd(dc_job *job, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(job, 0, index, &day);
    const dc_date date =
        DC_LIKELY(status == DAYCALC_OK) ? dc_date_of(day) : (dc_date){INT32_MIN, 0, 0};
    if (job->out[0] != NULL) {
        dc_store(job->out[0], index, date.year);
    }
    store_byte(job->out[1], index, date.month);
    store_byte(job->out[2], index, date.mday);
    return status;
}

DC_FLATTEN daycalc_status daycalc_array_to_ymd(const int32_t *days, size_t count, daycalc_day epoch,
                                               int32_t *years, uint8_t *months, uint8_t *mdays,
                                               size_t *first_failed)
{
    const daycalc_status status = dc_check(dc_given(days, count), epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; i < count; i++) {
            store_byte(months, i, 0);
            store_byte(mdays, i, 0);
        }
        return dc_refuse(status, years, count, first_failed);
    }
    dc_job job = {.in = {days}, .out = {years, months, mdays}, .count = count, .epoch = epoch};
    return dc_run(&job, daycalc_private_kernels()->to_ymd, to_ymd, first_failed);
}

static inline daycalc_status from_ymd(dc_job *job, size_t index)
{
    const int32_t year = dc_load(job->in[0], index);
    const uint8_t *const months = job->in[1];
    const uint8_t *const mdays = job->in[2];
    daycalc_day day = 0;
    const daycalc_status status = year == INT32_MIN
                                      ? DAYCALC_E_MISSING
                                      : dc_from_ymd(year, months[index], mdays[index], &day);
    return dc_store_day(job, index, status, day);
}

DC_FLATTEN daycalc_status daycalc_array_from_ymd(const int32_t *years, const uint8_t *months,
                                                 const uint8_t *mdays, size_t count,
                                                 daycalc_day epoch, int32_t *days,
                                                 size_t *first_failed)
{
    dc_job job = {.in = {years, months, mdays}, .out = {days}, .count = count, .epoch = epoch};
    return dc_check_and_run(dc_given(months, count) && dc_given(mdays, count), &job,
                            daycalc_private_kernels()->from_ymd, from_ymd, first_failed);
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

static inline daycalc_status extract(dc_job *job, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(job, 0, index, &day);
    return dc_store_result(job, index, status, field_of(day, job->rule));
}

DC_FLATTEN daycalc_status daycalc_array_field(const int32_t *days, size_t count, daycalc_day epoch,
                                              int32_t field, int32_t *out, size_t *first_failed)
{
    dc_job job = {.in = {days}, .out = {out}, .count = count, .epoch = epoch, .rule = field};
    return dc_check_and_run(dc_between(field, DAYCALC_FIELD_YEAR, DAYCALC_FIELD_ISO_WEEK), &job,
                            daycalc_private_kernels()->field, extract, first_failed);
}
