/* daycalc/array.h: columns of ISO 8601 text. */
#include "array/call.h"
#include "text/iso/write.h"

static inline daycalc_status parse(dc_job *job, size_t index)
{
    const int32_t start = dc_load(job->in[0], index);
    const int32_t end = dc_load(job->in[0], index + 1);
    daycalc_day day = 0;
    daycalc_status status = DAYCALC_E_MISSING;
    if (start < 0 || end < start || (size_t)end > job->size) {
        status = DAYCALC_E_ARGUMENT;
    } else if (end > start) {
        status = daycalc_parse_iso(dc_input(job->in[1], (size_t)start, 1), (size_t)(end - start),
                                   &day, NULL);
    }
    return dc_store_day(job, index, status, day);
}

DC_FLATTEN daycalc_status daycalc_array_parse_iso(const char *text, size_t size,
                                                  const int32_t *offsets, size_t count,
                                                  daycalc_day epoch, int32_t *days,
                                                  size_t *first_failed)
{
    dc_job job = {
        .in = {offsets, text}, .out = {days}, .count = count, .epoch = epoch, .size = size};
    return dc_check_and_run(dc_given(text, size) || count == 0, &job,
                            daycalc_private_kernels()->parse_iso, parse, first_failed);
}

/* Writes the offset at which its element starts; the last offset is left to the caller. */
static inline daycalc_status format(dc_job *job, size_t index)
{
    daycalc_day day = 0;
    const daycalc_status status = dc_load_day(job, 0, index, &day);
    if (job->out[1] != NULL) {
        dc_store(job->out[1], index, (int32_t)job->written);
    }
    if (status != DAYCALC_OK) {
        return status;
    }
    const dc_date date = dc_date_of(day);
    const size_t length = dc_iso_length(date);
    if (length > job->size - job->written) {
        return DAYCALC_E_BUFFER;
    }
    if (job->out[0] != NULL) {
        dc_iso_write(dc_output(job->out[0], job->written, 1), date, length);
    }
    job->written += length;
    return DAYCALC_OK;
}

DC_FLATTEN daycalc_status daycalc_array_format_iso(const int32_t *days, size_t count,
                                                   daycalc_day epoch, char *text, size_t size,
                                                   int32_t *offsets, size_t *first_failed)
{
    daycalc_status status = dc_check(dc_given(days, count), epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; offsets != NULL && i <= count; i++) {
            dc_store(offsets, i, 0);
        }
        return dc_refuse(status, NULL, 0, first_failed);
    }
    dc_job job = {.in = {days},
                  .out = {text, offsets},
                  .count = count,
                  .epoch = epoch,
                  .size = text == NULL || size > INT32_MAX ? INT32_MAX : size};
    status = dc_run(&job, daycalc_private_kernels()->format_iso, format, first_failed);
    if (offsets != NULL) {
        dc_store(offsets, count, (int32_t)job.written);
    }
    return status;
}
