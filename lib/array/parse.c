/* daycalc/array.h: reading columns of text. */
#include "array/parse.h"

#include "array/call.h"

enum {
    MOST_SAMPLES = 16, /* a header or a note may come before the dates */
};

static inline void parse_range(dc_job *job, dc_texts column, const daycalc_pattern *pattern,
                               size_t at, size_t end)
{
    void *const days = ((const dc_parse_call *)job->call)->days;
    const daycalc_day epoch = job->epoch;
    for (; at < end; at++) {
        daycalc_day day = 0;
        const daycalc_status status = dc_parse_at(&column, at, pattern, &day);
        dc_note(job, at, dc_store_day(days, at, status, day, epoch));
    }
}

static void each_parse(dc_job *job, size_t at, size_t end)
{
    const dc_parse_call *const call = job->call;
    parse_range(job, *call->column, call->pattern, at, end);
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

/* The shape only picks the elements that the kernel does. It changes no result. */
static bool find_shape(const dc_texts *column, size_t count, const daycalc_pattern *pattern,
                       dc_reading_shape *shape)
{
    size_t samples = 0;
    for (size_t i = 0; i < count && samples < MOST_SAMPLES; i++) {
        dc_text text;
        dc_text slot;
        if (dc_text_at(column, i, &text) != DAYCALC_OK) {
            continue;
        }
        if (daycalc_private_reading_shape(pattern, text.bytes, text.size, shape)) {
            shape->wide |= dc_slot_at(column, i, &slot) == DAYCALC_OK && slot.size > DC_SHAPE_ROW;
            return true;
        }
        samples++;
    }
    return false;
}

daycalc_status daycalc_private_read_texts(const dc_texts *column, size_t count,
                                          const daycalc_pattern *pattern, daycalc_day epoch,
                                          void *days, size_t *first_failed)
{
    dc_reading_shape shape;
    const uint32_t cpu = dc_cpu_for(count);
    const bool shaped = cpu > 0 && find_shape(column, count, pattern, &shape);
    const dc_parse_call call = {column, pattern, &shape, days};
    const dc_method *const method = column->padded ? &parse_method : &parse_iso_method;
    return dc_run_on(shaped ? cpu : 0,
                     dc_job_of(method, &call, count, epoch, days != column->slots), first_failed);
}

static daycalc_status parse_with_offsets(const dc_texts *column, size_t count,
                                         const daycalc_pattern *pattern, daycalc_day epoch,
                                         void *days, size_t *first_failed)
{
    const daycalc_status status = dc_check(
        dc_has_offsets(column, count) && dc_given(days, count) && dc_is_reader(pattern), epoch);
    return status == DAYCALC_OK
               ? daycalc_private_read_texts(column, count, pattern, epoch, days, first_failed)
               : dc_refuse(status, days, count, first_failed);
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
