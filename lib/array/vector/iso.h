/*
 * The kernels for YYYY-MM-DD. Such text is five 16-bit lanes, "YY" "YY" "-M" "M-" "DD", so
 * transposing rows of text gives one vector for each of the five, and the reverse.
 */
#ifndef DAYCALC_ARRAY_VECTOR_ISO_H
#define DAYCALC_ARRAY_VECTOR_ISO_H

#include "array/vector/date.h"
#include "text/iso/write.h"

enum {
    V_ZEROS = 0x3030,   /* "00" */
    V_HYPHENS = 0x2D2D, /* "--" */
};

typedef struct {
    vu16 of[8];
} v_square;

DC_INLINE v_square v_zip_halves(v_square in)
{
    return (v_square){{v_zip_low(in.of[0], in.of[4]), v_zip_high(in.of[0], in.of[4]),
                       v_zip_low(in.of[1], in.of[5]), v_zip_high(in.of[1], in.of[5]),
                       v_zip_low(in.of[2], in.of[6]), v_zip_high(in.of[2], in.of[6]),
                       v_zip_low(in.of[3], in.of[7]), v_zip_high(in.of[3], in.of[7])}};
}

/* In each row, lane i of vector j changes places with lane j of vector i. */
DC_INLINE v_square v_transpose(v_square square)
{
    return v_zip_halves(v_zip_halves(v_zip_halves(square)));
}

/* The value of two characters. One that is no digit sets the top bit of its byte in `faults`. */
DC_INLINE vu16 v_read_digits(vu16 characters, vu16 *faults)
{
    const vu16 digits = characters ^ V_ZEROS;
    *faults |= digits | (digits + 0x7676);
    return v_mullo(digits, 10 * 256 + 1) >> 8;
}

DC_INLINE vu16 v_write_digits(vu16 values)
{
    const vu16 tens = v_divide(values, 10);
    return (values << 8) - v_mullo(tens, 10 * 256 - 1) + V_ZEROS;
}

/* Sets `malformed` to a mask of the elements that do not start as YYYY-MM-DD. */
DC_INLINE v_date v_read_dates(const char *text, const void *offsets, size_t at, vu16 *malformed)
{
    v_square rows;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) {
        rows.of[i] = v_load_rows(text, offsets, at + i);
    }
    const v_square lanes = v_transpose(rows);
    vu16 faults = {0};
    const vu16 century = v_read_digits(lanes.of[0], &faults);
    const vu16 year = v_mullo(century, 100) + v_read_digits(lanes.of[1], &faults);
    const vu16 month = v_read_digits(lanes.of[2] >> 8 | lanes.of[3] << 8, &faults);
    const vu16 mday = v_read_digits(lanes.of[4], &faults);
    const vu16 hyphens = v_select(v_all(0xFF), lanes.of[2], lanes.of[3]);
    *malformed = (vu16)(((faults & 0x8080) | (hyphens ^ V_HYPHENS)) != 0);
    return (v_date){year, month, mday};
}

static size_t v_parse_iso(dc_job *job, size_t at)
{
    const dc_job call = *job;
    v_safe safe;
    if (call.size < V_ROW_BYTES || !v_find_safe(call.epoch, 0, 0, &safe)) {
        return at;
    }
    const int32_t last_start =
        (int32_t)(call.size < INT32_MAX ? call.size : INT32_MAX) - V_ROW_BYTES;
    for (const size_t end = v_end_of_blocks(at, call.count); at < end; at += V_BLOCK) {
        const v_pair starts = v_load_pair(call.in[0], at);
        if (DC_UNLIKELY(v_any_outside(starts, 0, last_start))) {
            break;
        }
        const v_pair lengths = v_subtract(v_load_pair(call.in[0], at + 1), starts);
        const v_flags missing = v_equals(lengths, 0);
        vu16 malformed;
        const v_date date = v_read_dates(call.in[1], call.in[0], at, &malformed);
        const vu16 other_length = v_clear_lanes(v_equals(lengths, DC_ISO_LENGTH), v_all(-1));
        const vu16 hard = v_clear_lanes(missing, malformed | other_length | v_is_invalid(date));
        const v_pair result =
            v_or_missing(missing, v_plus(v_day_number_of(date), -(int64_t)call.epoch));
        if (DC_LIKELY(!v_any(hard))) {
            v_store_pair(call.out[0], at, result);
        } else if (call.out[0] != call.in[0]) {
            v_store_except(job, at, result, hard);
        } else {
            break; /* results in place of the offsets would hide where a hard element ends */
        }
    }
    return at;
}

DC_INLINE v_square v_write_dates(v_date date)
{
    const vu16 century = v_divide(date.year >> 2, 25);
    const vu16 month = v_write_digits(date.month);
    return v_transpose(
        (v_square){{v_write_digits(century), v_write_digits(date.year - v_mullo(century, 100)),
                    month << 8 | (V_HYPHENS & 0x00FF), month >> 8 | (V_HYPHENS & 0xFF00),
                    v_write_digits(date.mday)}});
}

DC_INLINE const void *v_row_of(const v_square *rows, size_t element)
{
    return dc_input(&rows->of[element % 8], element / 8, V_ROW_BYTES);
}

/* A block of ten-byte dates that all fit. */
DC_INLINE void v_put_plain(const dc_job *call, size_t at, size_t written, const v_square *rows)
{
    if (DC_LIKELY(call->out[0] != NULL)) {
        /* Each whole row runs into the next date's place, so only the last is cut to length. */
#pragma GCC unroll 32
        for (size_t i = 0; i < V_BLOCK; i++) {
            memcpy(dc_output(call->out[0], written + i * DC_ISO_LENGTH, 1), v_row_of(rows, i),
                   i + 1 < V_BLOCK ? V_ROW_BYTES : DC_ISO_LENGTH);
        }
    }
    if (DC_LIKELY(call->out[1] != NULL)) {
        static const uint32_t starts[32] = {0,   10,  20,  30,  40,  50,  60,  70,  80,  90,  100,
                                            110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210,
                                            220, 230, 240, 250, 260, 270, 280, 290, 300, 310};
        v_store_pair(call->out[1], at, v_plus(v_load_pair(starts, 0), (int64_t)written));
    }
}

/* A block in which the element function has to do those that `odd` masks. */
static DC_NOINLINE void v_put_mixed(dc_job *job, size_t at, const v_square *rows,
                                    const uint16_t *odd)
{
    void *const text = job->out[0];
    void *const offsets = job->out[1];
    const size_t size = job->size;
    size_t written = job->written;
    for (size_t i = 0; i < V_BLOCK; i++) {
        if (DC_UNLIKELY(odd[i] != 0 || size - written < DC_ISO_LENGTH)) {
            job->written = written;
            dc_note(job, at + i, job->element(job, at + i));
            written = job->written;
            continue;
        }
        if (text != NULL) {
            memcpy(dc_output(text, written, 1), v_row_of(rows, i), DC_ISO_LENGTH);
        }
        if (offsets != NULL) {
            dc_store(offsets, at + i, (int32_t)written);
        }
        written += DC_ISO_LENGTH;
    }
    job->written = written;
}

static size_t v_format_iso(dc_job *job, size_t at)
{
    const dc_job call = *job;
    for (v_reader in = v_open(&call, 0, at, 0, 0); at < in.end; at += V_BLOCK) {
        const v_days days = v_take(&in, at);
        v_date date = v_date_of(days.day);
        const v_pair years = v_or_missing(v_missing_at(in.array, at), v_full_year(days, date.year));
        const vu16 odd = v_narrow(
            (v_pair){(vu32)(years.a > DC_ISO_LAST_YEAR), (vu32)(years.b > DC_ISO_LAST_YEAR)});
        date.year = v_narrow(years);
        const v_square rows = v_write_dates(date);
        const size_t written = job->written;
        if (DC_LIKELY(!v_any(odd) && call.size - written >= (size_t)V_BLOCK * DC_ISO_LENGTH)) {
            v_put_plain(&call, at, written, &rows);
            job->written = written + (size_t)V_BLOCK * DC_ISO_LENGTH;
        } else {
            const v_square copy = rows; /* so that only this path keeps the rows in memory */
            uint16_t flags[V_BLOCK];
            v_store(flags, (vu32)odd);
            v_put_mixed(job, at, &copy, flags);
        }
    }
    return at;
}

#endif
