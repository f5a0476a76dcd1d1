/* daycalc/array.h: writing columns of text. */
#include "column/write.h"

#include "array/call.h"
#include "column/pieces.h"
#include "text/iso/write.h"
#include "text/pattern/format.h"
#include "text/reader/handle.h"

/* Gives the length of a day's text, and writes it unless it does not fit or `place` is NULL. */
DC_INLINE size_t write_day(const dc_pattern *pattern, daycalc_day day, char *place, size_t room)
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
DC_INLINE void format_range(dc_job *job, const dc_pattern *pattern, size_t at, size_t end)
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

/* Unless `source` is DC_NOWHERE, the bytes stand for the digits of the pairs from there on. */
static bool put_bytes(dc_writing_template *out, const char *bytes, size_t count, size_t source)
{
    if (count > (size_t)DC_TEMPLATE_BYTES - out->length) {
        return false;
    }
    for (size_t i = 0; i < count; i++, out->length++) {
        out->bytes[out->length] = (uint8_t)bytes[i];
        out->sources[out->length] = (uint8_t)(source == DC_NOWHERE ? source : source + i);
    }
    return true;
}

static bool put_step(dc_writing_template *out, const dc_step *step)
{
    /* Plus one, so that 0 is a field that the pairs lack. */
    static const uint8_t sources[DC_DATE_FIELDS] = {[DC_YEAR] = 1 + 2 * DC_PAIR_CENTURY,
                                                    [DC_CENTURY] = 1 + 2 * DC_PAIR_CENTURY,
                                                    [DC_SHORT_YEAR] = 1 + 2 * DC_PAIR_YEAR,
                                                    [DC_MONTH] = 1 + 2 * DC_PAIR_MONTH,
                                                    [DC_MDAY] = 1 + 2 * DC_PAIR_MDAY};
    if (step->kind == DC_STEP_LITERAL) {
        return put_bytes(out, &step->byte, 1, DC_NOWHERE);
    }
    if (step->kind != DC_STEP_NUMBER || step->byte != '0') {
        return step->kind == DC_STEP_HALF && put_bytes(out, "AM", 2, DC_NOWHERE);
    }
    if (step->field >= DC_DATE_FIELDS) {
        return put_bytes(out, step->field == DC_HOUR_OF_12 ? "12" : "000000", step->width,
                         DC_NOWHERE);
    }
    return sources[step->field] != 0 &&
           put_bytes(out, "0000", step->width, sources[step->field] - 1U);
}

/* Returns false if the kernel cannot write the pattern. */
static bool find_template(const dc_pattern *pattern, dc_writing_template *out)
{
    static const dc_writing_template iso = {
        "0000-00-00", {0, 1, 2, 3, DC_NOWHERE, 4, 5, DC_NOWHERE, 6, 7}, 10};
    *out = iso;
    if (pattern == NULL) {
        return true;
    }
    out->length = 0;
    for (size_t i = 0; i < pattern->step_count; i++) {
        if (!put_step(out, &pattern->steps[i])) {
            return false;
        }
    }
    return true;
}

daycalc_status daycalc_array_format(const daycalc_pattern *pattern, const int32_t *days,
                                    size_t count, daycalc_day epoch, char *text, size_t size,
                                    int32_t *offsets, size_t *first_failed)
{
    const dc_pattern *const steps = pattern != NULL ? &pattern->compiled : NULL;
    daycalc_status status =
        dc_check(dc_given(days, count) && (steps == NULL || steps->can_write), epoch);
    if (status != DAYCALC_OK) {
        for (size_t i = 0; offsets != NULL && i <= count; i++) {
            dc_store(offsets, i, 0);
        }
        return dc_refuse(status, NULL, 0, first_failed);
    }
    dc_writing_template form;
    const uint32_t cpu = dc_cpu_for(count);
    const bool by_kernel = cpu > 0 && find_template(steps, &form);
    size_t written = 0;
    const dc_format_call call = {
        days,    steps, &form, text, offsets, text == NULL || size > INT32_MAX ? INT32_MAX : size,
        &written};
    const dc_method *method = pattern != NULL ? &format_method : &format_iso_method;
    /* The pieces take a microsecond to cut, and a 32-bit CPU may have too little stack for them. */
    method = pattern != NULL && !by_kernel && count >= 64 && sizeof(size_t) >= 8 ? &pieces_method
                                                                                 : method;
    status =
        dc_run_on(by_kernel ? cpu : 0, dc_job_of(method, &call, count, epoch, false), first_failed);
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
