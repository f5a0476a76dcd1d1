/* The kernel that writes the text of a template. */
#include "column/write.h"
#include "array/vector/days.h"
#include "column/vector/square.h"
#include "text/iso/write.h"

enum {
    V_SHORTEST_PLAIN = 6 /* a whole strip of such text ends within the next two elements */
};

/* The text of a block: the first strip of each element, and the second if it has one. */
typedef struct {
    v_square strips[2];
} v_written;

/* The two digits of each value, as bytes from 0 to 9. */
DC_INLINE vu16 v_digits_of(vu16 values)
{
    return (values << 8) - v_mullo(v_divide(values, 10), 10 * 256 - 1);
}

DC_INLINE void v_write_dates(v_date date, const dc_writing_template *form, size_t length,
                             v_written *out)
{
    const vu16 century = v_divide(date.year >> 2, 25);
    const v_square digits = v_transpose(
        (v_square){{v_digits_of(century), v_digits_of(date.year - v_mullo(century, 100)),
                    v_digits_of(date.month), v_digits_of(date.mday)}});
    const size_t halves = length > V_STRIP_BYTES ? 2 : 1;
#pragma GCC unroll 2
    for (size_t half = 0; half < halves; half++) {
        const vu8 sources = v_each_strip(form->sources + half * V_STRIP_BYTES);
        const vu8 bytes = v_each_strip(form->bytes + half * V_STRIP_BYTES);
#pragma GCC unroll 8
        for (size_t i = 0; i < 8; i++) {
            out->strips[half].of[i] = (vu16)(v_shuffle((vu8)digits.of[i], sources) | bytes);
        }
    }
}

DC_INLINE const void *v_strip_of(const v_square *strips, size_t element)
{
    return dc_input(&strips->of[element % 8], element / 8, V_STRIP_BYTES);
}

DC_INLINE void v_put_exactly(char *to, const v_written *text, size_t element, size_t length)
{
    if (length > V_STRIP_BYTES) {
        memcpy(to, v_strip_of(&text->strips[0], element), V_STRIP_BYTES);
        memcpy(to + V_STRIP_BYTES, v_strip_of(&text->strips[1], element),
               (length - 1) % V_STRIP_BYTES + 1);
    } else if (DC_LIKELY(length >= 8)) {
        /* Two moves that may overlap are quicker than a call of memcpy. */
        memcpy(to, v_strip_of(&text->strips[0], element), 8);
        memcpy(to + length - 8, dc_input(v_strip_of(&text->strips[0], element), length - 8, 1), 8);
    } else {
        memcpy(to, v_strip_of(&text->strips[0], element), length);
    }
}

/* A whole block. Each whole strip runs into the next date's place, so only the last are cut. */
DC_INLINE void v_put_plain(char *to, const v_written *text, size_t length)
{
#pragma GCC unroll 32
    for (size_t i = 0; i < V_BLOCK - 2; i++) {
        memcpy(to + i * length, v_strip_of(&text->strips[0], i), V_STRIP_BYTES);
        if (length > V_STRIP_BYTES) {
            memcpy(to + i * length + V_STRIP_BYTES, v_strip_of(&text->strips[1], i), V_STRIP_BYTES);
        }
    }
    v_put_exactly(to + (V_BLOCK - 2) * length, text, V_BLOCK - 2, length);
    v_put_exactly(to + (V_BLOCK - 1) * length, text, V_BLOCK - 1, length);
}

/* A block in which the element function has to do those whose bit is set. */
static DC_NOINLINE void v_put_mixed(dc_job *job, size_t at, const v_written *text, uint32_t odd)
{
    const dc_format_call call = *(const dc_format_call *)job->call;
    const size_t length = call.form->length;
    size_t written = *call.written;
    for (size_t i = 0; i < V_BLOCK; i++) {
        if (DC_UNLIKELY((odd >> i & 1) != 0 || call.size - written < length)) {
            *call.written = written;
            job->method->elements(job, at + i, at + i + 1);
            written = *call.written;
            continue;
        }
        if (call.text != NULL) {
            v_put_exactly(dc_output(call.text, written, 1), text, i, length);
        }
        if (call.offsets != NULL) {
            dc_store(call.offsets, at + i, (int32_t)written);
        }
        written += length;
    }
    *call.written = written;
}

DC_INLINE size_t v_format_length(dc_job *job, size_t at, size_t length)
{
    const dc_format_call call = *(const dc_format_call *)job->call;
    const v_ints starts = v_times(v_counting(), (uint32_t)length);
    v_feed in = v_open(job, call.days, at, 0, 0);
    for (v_days days; v_take(&in, at, &days); at += V_BLOCK) {
        v_date date = v_date_of(days.day);
        const v_ints years =
            v_or_missing(v_missing_at(call.days, at), v_full_year(days, date.year));
        const uint32_t odd = v_bits_of(v_narrow(v_outside(years, 0, DC_ISO_LAST_YEAR)));
        if (DC_UNLIKELY(odd == V_ALL_BITS)) {
            job->method->elements(job, at, at + V_BLOCK);
            continue;
        }
        date.year = v_narrow(years);
        v_written text;
        v_write_dates(date, call.form, length, &text);
        const size_t written = *call.written;
        if (DC_UNLIKELY(odd != 0 || length < V_SHORTEST_PLAIN ||
                        call.size - written < V_BLOCK * length)) {
            v_written copy; /* so that only this path keeps the strips in memory */
            memcpy(&copy, &text, length > V_STRIP_BYTES ? sizeof text : sizeof text.strips[0]);
            v_put_mixed(job, at, &copy, odd);
            continue;
        }
        if (DC_LIKELY(call.text != NULL)) {
            v_put_plain(dc_output(call.text, written, 1), &text, length);
        }
        if (DC_LIKELY(call.offsets != NULL)) {
            v_store_ints(call.offsets, at, v_plus(starts, (int64_t)written));
        }
        *call.written = written + V_BLOCK * length;
    }
    return at;
}

/* Text of one strip and text of two each have a loop, in which the compiler knows which it is. */
size_t V_KERNEL(format)(dc_job *job, size_t at)
{
    const size_t length = ((const dc_format_call *)job->call)->form->length;
    return length <= V_STRIP_BYTES
               ? v_format_length(job, at, length)
               : v_format_length(job, at, (length - 1) % V_STRIP_BYTES + 1 + V_STRIP_BYTES);
}
