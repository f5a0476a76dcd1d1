/* daycalc/array.h: writing columns of text. */
#include "array/format.h"

#include "array/call.h"
#include "array/pieces.h"
#include "text/iso/write.h"
#include "text/pattern/format.h"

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
        const size_t length = dc_write(pattern, day, NULL, 0);
        if (place == NULL || length > room) {
            return length;
        }
    }
    return dc_write(pattern, day, place, room);
}

/* Writes the offset at which each element starts; the last offset is left to the caller. */
DC_INLINE void format_range(dc_job *job, const daycalc_pattern *pattern, size_t at, size_t end)
{
    const dc_format_call call = *(const dc_format_call *)job->call;
    const daycalc_day epoch = job->epoch;
    size_t written = *call.written;
    for (; at < end; at++) {
        daycalc_day day = 0;
        daycalc_status status = dc_load_day(call.days, at, epoch, &day);
        if (call.offsets != NULL) {
            dc_store(call.offsets, at, (int32_t)written);
        }
        if (DC_LIKELY(status == DAYCALC_OK)) {
            const size_t room = call.size - written;
            const size_t length = write_day(
                pattern, day, call.text != NULL ? dc_output(call.text, written, 1) : NULL, room);
            status = length <= room ? DAYCALC_OK : DAYCALC_E_BUFFER;
            written += length <= room ? length : 0;
        }
        dc_note(job, at, status);
    }
    *call.written = written;
}

static void each_format(dc_job *job, size_t at, size_t end)
{
    format_range(job, ((const dc_format_call *)job->call)->pattern, at, end);
}

static void each_format_iso(dc_job *job, size_t at, size_t end)
{
    format_range(job, NULL, at, end);
}

static const dc_method format_method = {each_format, DC_KERNELS(format)};
static const dc_method format_iso_method = {each_format_iso, DC_KERNELS(format)};

/* For a long column that no kernel does. Only this function needs the stack for the pieces. */
static void each_format_by_pieces(dc_job *job, size_t at, size_t end)
{
    dc_pieces pieces;
    const bool cut =
        daycalc_private_cut_pieces(((const dc_format_call *)job->call)->pattern, &pieces);
    while (at < end) {
        at = cut ? daycalc_private_write_pieces(&pieces, job, at, end) : at;
        /* Where one element is left over, the next ones often are too. */
        const size_t some = cut && end - at > 8 ? at + 8 : end;
        each_format(job, at, some);
        at = some;
    }
}

static const dc_method pieces_method = {each_format_by_pieces, {NULL}};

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
    const uint32_t cpu = dc_cpu_for(count);
    const bool shaped = cpu > 0 && daycalc_private_writing_shape(pattern, &shape);
    size_t written = 0;
    const dc_format_call call = {days,    pattern,
                                 &shape,  text,
                                 offsets, text == NULL || size > INT32_MAX ? INT32_MAX : size,
                                 &written};
    const dc_method *method = pattern != NULL ? &format_method : &format_iso_method;
    method = pattern != NULL && !shaped && dc_repays_tables(count) ? &pieces_method : method;
    status =
        dc_run_on(shaped ? cpu : 0, dc_job_of(method, &call, count, epoch, false), first_failed);
    if (offsets != NULL) {
        dc_store(offsets, count, (int32_t)written);
    }
    return status;
}

daycalc_status daycalc_array_format_iso(const int32_t *days, size_t count, daycalc_day epoch,
                                        char *text, size_t size, int32_t *offsets,
                                        size_t *first_failed)
{
    return daycalc_array_format(NULL, days, count, epoch, text, size, offsets, first_failed);
}
