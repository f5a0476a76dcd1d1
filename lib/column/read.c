/* daycalc/array.h: reading columns of text. */
#include "column/read.h"

#include "array/call.h"
#include "column/detect.h"
#include "text/reader/handle.h"

typedef struct {
    dc_task task;
    daycalc_day epoch;
    void *days;
    daycalc_status status;
    size_t first_failed;
} reading;

/* A row whose numbers are no good day is left to the reader, which knows the status. */
static void each_day(dc_job *job, size_t at, size_t end)
{
    const dc_days_call call = *(const dc_days_call *)job->call;
    dc_batch *const batch = call.batch;
    for (; at < end; at++) {
        daycalc_day day = 0;
        const bool good = batch->readings[at] == DC_ALL_ORDERS &&
                          dc_from_ymd(batch->years[at], batch->month_days[at] >> 8,
                                      batch->month_days[at] & 0xFF, &day) == DAYCALC_OK &&
                          dc_between(day, call.first, call.last);
        dc_store(call.days, at, good ? day - job->epoch : INT32_MIN);
        if (!good && batch->readings[at] != 0) {
            dc_leave(batch, at);
        }
    }
}

static void take_numbers(dc_task *task, dc_batch *batch)
{
    static const dc_method method = {each_day, DC_KERNELS(days_of_batch)};
    const reading *const in = (const reading *)task;
    const int64_t epoch = in->epoch;
    const dc_days_call call = {
        batch, dc_output(in->days, batch->first, sizeof(int32_t)),
        (daycalc_day)DC_MAX(task->reader->settings.first, DAYCALC_MIN_DAY + epoch),
        (daycalc_day)DC_MIN(task->reader->settings.last, DAYCALC_MAX_DAY + epoch)};
    dc_run_on(call.first <= call.last ? dc_cpu_for(batch->count) : 0,
              dc_job_of(&method, &call, batch->count, in->epoch, true), NULL);
}

static void take_texts(dc_task *task, size_t first, size_t end)
{
    reading *const in = (reading *)task;
    for (size_t index = first; index < end; index++) {
        const dc_reading read = dc_read_row(task->column, index, task->reader);
        const daycalc_status status =
            dc_store_day(in->days, index, read.status, read.day, in->epoch);
        if (status != DAYCALC_OK && status != DAYCALC_E_MISSING && index < in->first_failed) {
            in->status = status;
            in->first_failed = index;
        }
    }
}

daycalc_status daycalc_private_read_texts(const dc_texts *column, const dc_reader *reader,
                                          daycalc_day epoch, void *days, size_t *first_failed)
{
    /*
     * If the days replace the offsets, the rows must be done one by one, in order. Without a
     * kernel, that is also the fastest way to read ISO 8601.
     */
    const bool one_by_one =
        days == column->slots || (reader->kind == DC_ISO_READER && dc_cpu_for(column->count) == 0);
    reading in = {{column, reader, one_by_one ? NULL : take_numbers, take_texts},
                  epoch,
                  days,
                  DAYCALC_OK,
                  column->count};
    daycalc_private_route_rows(&in.task, 0, column->count);
    dc_put_size(first_failed, in.first_failed);
    return in.status;
}

dc_reader daycalc_private_reader_for(const daycalc_pattern *pattern, const dc_texts *column)
{
    if (pattern == NULL) {
        return dc_reader_of(DC_ISO_READER, DAYCALC_ORDER_UNKNOWN, 0);
    }
    dc_reader reader = pattern->reader;
    if (pattern->detects) {
        daycalc_private_detect_reader(column, &reader);
    }
    return reader;
}

static daycalc_status parse_with_offsets(const dc_texts *column, const daycalc_pattern *pattern,
                                         daycalc_day epoch, void *days, size_t *first_failed)
{
    const daycalc_status status =
        dc_check(dc_has_offsets(column) && dc_given(days, column->count) &&
                     (pattern == NULL || dc_can_read(pattern)),
                 epoch);
    if (status != DAYCALC_OK) {
        return dc_refuse(status, days, column->count, first_failed);
    }
    const dc_reader reader = daycalc_private_reader_for(pattern, column);
    return daycalc_private_read_texts(column, &reader, epoch, days, first_failed);
}

daycalc_status daycalc_array_parse_iso(const char *text, size_t size, const int32_t *offsets,
                                       size_t count, daycalc_day epoch, int32_t *days,
                                       size_t *first_failed)
{
    dc_texts column = dc_texts_with_offsets(text, size, offsets, count);
    column.padded = false;
    return parse_with_offsets(&column, NULL, epoch, days, first_failed);
}

daycalc_status daycalc_array_parse(const daycalc_pattern *pattern, const char *text, size_t size,
                                   const int32_t *offsets, size_t count, daycalc_day epoch,
                                   int32_t *days, size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, count);
    return parse_with_offsets(&column, pattern, epoch, days, first_failed);
}
