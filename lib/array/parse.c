/* daycalc/array.h: reading columns of text. */
#include "array/parse.h"

#include "array/call.h"
#include "array/templates.h"

DC_INLINE void parse_range(dc_job *job, dc_texts column, const dc_reader *reader, size_t at,
                           size_t end)
{
    void *const days = ((const dc_parse_call *)job->call)->days;
    const daycalc_day epoch = job->epoch;
    for (; at < end; at++) {
        daycalc_day day = 0;
        const daycalc_status status = dc_parse_at(&column, at, reader, &day);
        dc_note(job, at, dc_store_day(days, at, status, day, epoch));
    }
}

static void each_parse(dc_job *job, size_t at, size_t end)
{
    const dc_parse_call *const call = job->call;
    parse_range(job, *call->column, call->reader, at, end);
}

/* For daycalc_array_parse_iso(), whose elements are so quick that the layout's tests would show. */
static void each_parse_iso(dc_job *job, size_t at, size_t end)
{
    const dc_texts *const column = ((const dc_parse_call *)job->call)->column;
    parse_range(job,
                dc_texts_with_offsets(column->text.bytes, column->text.size, column->slots, false),
                NULL, at, end);
}

static const dc_method parse_method = {each_parse, DC_KERNELS(parse)};
static const dc_method parse_iso_method = {each_parse_iso, DC_KERNELS(parse)};
static const dc_method templates_method = {daycalc_private_read_by_templates, {NULL}};

daycalc_status daycalc_private_read_texts(const dc_texts *column, size_t count,
                                          const dc_reader *reader, daycalc_day epoch, void *days,
                                          size_t *first_failed)
{
    dc_plan plan;
    const bool settled = reader == NULL || !reader->unsettled;
    const uint32_t cpu = settled ? dc_cpu_for(count) : 0;
    const bool planned = cpu > 0 && daycalc_private_plan(column, count, reader, &plan);
    const dc_method *method = column->padded ? &parse_method : &parse_iso_method;
    /* A name such as "tháng 1" would come and go with the value of a digit. */
    if (!planned && settled && dc_repays_tables(count) && reader != NULL &&
        !reader->pattern->digits_in_names) {
        method = &templates_method;
    }
    const dc_parse_call call = {column, reader, &plan, days};
    return dc_run_on(planned ? cpu : 0,
                     dc_job_of(method, &call, count, epoch, days != column->slots), first_failed);
}

static daycalc_status parse_with_offsets(const dc_texts *column, size_t count,
                                         const daycalc_pattern *pattern, daycalc_day epoch,
                                         void *days, size_t *first_failed)
{
    const daycalc_status status = dc_check(
        dc_has_offsets(column, count) && dc_given(days, count) && dc_is_reader(pattern), epoch);
    if (status != DAYCALC_OK) {
        return dc_refuse(status, days, count, first_failed);
    }
    dc_reader place;
    const dc_reader *const reader =
        dc_reader_for(pattern, &(dc_rows){column, count, NULL, NULL}, &place);
    return daycalc_private_read_texts(column, count, reader, epoch, days, first_failed);
}

daycalc_status daycalc_array_parse_iso(const char *text, size_t size, const int32_t *offsets,
                                       size_t count, daycalc_day epoch, int32_t *days,
                                       size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, false);
    return parse_with_offsets(&column, count, NULL, epoch, days, first_failed);
}

daycalc_status daycalc_array_parse(const daycalc_pattern *pattern, const char *text, size_t size,
                                   const int32_t *offsets, size_t count, daycalc_day epoch,
                                   int32_t *days, size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, true);
    return parse_with_offsets(&column, count, pattern, epoch, days, first_failed);
}
