/* daycalc/array.h: writing columns of text. */
#include "text/pattern/format.h"
#include "array/call.h"
#include "text/iso/write.h"

/* Gives the length of a day's text, and writes it unless it does not fit or `place` is NULL. */
DC_INLINE size_t write_day(const daycalc_pattern *pattern, daycalc_day day, char *place,
                           size_t room)
{
    if (pattern == NULL) {
        const dc_date date = dc_date_of(day);
        const size_t length = dc_iso_length(date);
        if (place != NULL && length <= room) {
            dc_iso_write(place, date, length);
        }
        return length;
    }
    if (place == NULL || room / DC_MAX_NAME < pattern->step_count) {
        const size_t length = daycalc_private_write(pattern, day, NULL, 0);
        if (place == NULL || length > room) {
            return length;
        }
    }
    return daycalc_private_write(pattern, day, place, room);
}

/* Writes the offset at which each element starts; the last offset is left to the caller. */
DC_INLINE void format_range(dc_job *job, const daycalc_pattern *pattern, size_t at, size_t end)
{
    const void *const days = job->format.days;
    const daycalc_day epoch = job->epoch;
    dc_text_output out = *job->format.out;
    for (; at < end; at++) {
        daycalc_day day = 0;
        daycalc_status status = dc_load_day(days, at, epoch, &day);
        if (out.offsets != NULL) {
            dc_store(out.offsets, at, (int32_t)out.written);
        }
        if (DC_LIKELY(status == DAYCALC_OK)) {
            const size_t room = out.size - out.written;
            const size_t length = write_day(
                pattern, day, out.text != NULL ? dc_output(out.text, out.written, 1) : NULL, room);
            status = length <= room ? DAYCALC_OK : DAYCALC_E_BUFFER;
            out.written += length <= room ? length : 0;
        }
        dc_note(job, at, status);
    }
    job->format.out->written = out.written;
}

static void each_format(dc_job *job, size_t at, size_t end)
{
    format_range(job, job->format.out->pattern, at, end);
}

static void each_format_iso(dc_job *job, size_t at, size_t end)
{
    format_range(job, NULL, at, end);
}

daycalc_status daycalc_array_format(const daycalc_pattern *pattern, const int32_t *days,
                                    size_t count, daycalc_day epoch, char *text, size_t size,
                                    int32_t *offsets, size_t *first_failed)
{
    daycalc_status status =
        dc_check(dc_given(days, count) && (pattern == NULL || pattern->can_write), epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; offsets != NULL && i <= count; i++) {
            dc_store(offsets, i, 0);
        }
        return dc_refuse(status, NULL, 0, first_failed);
    }
    dc_writing_shape shape;
    dc_kernel *const kernel = dc_kernels_in_use()->format;
    const bool shaped = kernel != NULL && count >= DC_FEWEST_SHAPED &&
                        daycalc_private_writing_shape(pattern, &shape);
    dc_text_output out = {
        pattern, &shape, text, offsets, text == NULL || size > INT32_MAX ? INT32_MAX : size, 0};
    dc_job job = {.count = count, .epoch = epoch, .format = {days, &out}};
    status = dc_run(&job, shaped ? kernel : NULL, pattern != NULL ? each_format : each_format_iso,
                    first_failed);
    if (offsets != NULL) {
        dc_store(offsets, count, (int32_t)out.written);
    }
    return status;
}

daycalc_status daycalc_array_format_iso(const int32_t *days, size_t count, daycalc_day epoch,
                                        char *text, size_t size, int32_t *offsets,
                                        size_t *first_failed)
{
    return daycalc_array_format(NULL, days, count, epoch, text, size, offsets, first_failed);
}
