/*
 * One array call. Its element function is the definition: it does any one element by the rules
 * for single days. A vector kernel does blocks of elements, and hands back those it cannot do.
 */
#ifndef DAYCALC_ARRAY_JOB_H
#define DAYCALC_ARRAY_JOB_H

#include "array/stamps.h"
#include "array/texts.h"
#include "calendar/week.h"
#include "text/pattern/shape.h"

typedef struct dc_job dc_job;

/* Runs the element function on the elements from `at` up to `end`. */
typedef void dc_elements(dc_job *job, size_t at, size_t end);

/* Does blocks from an index on. Returns where it stopped: at the end, or at one it cannot do. */
typedef size_t dc_kernel(dc_job *job, size_t at);

/* The arguments of each call. Arrays are untyped, because they need not be aligned. */

typedef struct {
    const void *days;
    void *years, *months, *mdays;
} dc_to_ymd_call;

typedef struct {
    const void *years, *months, *mdays;
    void *days;
} dc_from_ymd_call;

typedef struct {
    const void *days;
    void *out;
    int32_t field;
} dc_field_call;

typedef struct {
    const void *days;
    void *years, *weeks;
    dc_week_rule rule;
} dc_to_week_call;

typedef struct {
    const void *days;
    const void *months_each; /* or NULL, and then all move by `months` */
    void *out;
    int32_t months;
    int32_t month_end;
} dc_add_months_call;

typedef struct {
    const void *from, *to;
    void *out;
} dc_diff_months_call;

/* start_of and end_of. */
typedef struct {
    const void *days;
    void *out;
    int32_t unit;
    int32_t first;
} dc_period_call;

typedef struct {
    const void *from, *to;
    void *out;
    int32_t basis;
} dc_year_fraction_call;

typedef struct {
    const void *ticks;
    void *days;
    int64_t per_day;
} dc_from_ticks_call;

typedef struct {
    const void *days;
    void *ticks;
    int64_t per_day;
} dc_to_ticks_call;

typedef struct {
    const void *serials;
    void *days;
    int32_t system;
} dc_from_excel_call;

typedef struct {
    const dc_stamps *column;
    void *days;
} dc_stamps_call;

typedef struct {
    const dc_texts *column;
    const daycalc_pattern *pattern; /* NULL for ISO 8601 */
    const dc_reading_shape *shape;  /* for the kernel */
    void *days;
} dc_parse_call;

typedef struct {
    const daycalc_pattern *pattern; /* NULL for ISO 8601 */
    const dc_writing_shape *shape;  /* for the kernel */
    void *text, *offsets;
    size_t size;
    size_t written; /* so far */
} dc_text_output;

typedef struct {
    const void *days;
    dc_text_output *out;
} dc_format_call;

typedef struct {
    const void *values;
    const dc_validity *validity;
    void *out;
} dc_from_validity_call;

typedef struct {
    const void *values;
    uint8_t *bitmap;
    size_t *null_count;
} dc_to_validity_call;

typedef struct {
    const daycalc_workdays *calendar;
    const void *days, *n;
    void *out;
    int32_t roll;
} dc_workdays_add_call;

typedef struct {
    const daycalc_workdays *calendar;
    const void *from, *to;
    void *out;
    int32_t include;
} dc_workdays_count_call;

struct dc_job {
    size_t count;
    daycalc_day epoch;
    daycalc_status status;
    size_t first_failed; /* once the status is a failure */
    dc_elements *elements;
    union {
        dc_to_ymd_call to_ymd;
        dc_from_ymd_call from_ymd;
        dc_field_call field;
        dc_to_week_call to_week;
        dc_add_months_call add_months;
        dc_diff_months_call diff_months;
        dc_period_call period;
        dc_year_fraction_call year_fraction;
        dc_from_ticks_call from_ticks;
        dc_to_ticks_call to_ticks;
        dc_from_excel_call from_excel;
        dc_stamps_call stamps;
        dc_parse_call parse;
        dc_format_call format;
        dc_from_validity_call from_validity;
        dc_to_validity_call to_validity;
        dc_workdays_add_call workdays_add;
        dc_workdays_count_call workdays_count;
    };
};

/* Elements are done in order, so the first failure noted is the first in the array. */
DC_INLINE void dc_note(dc_job *job, size_t index, daycalc_status status)
{
    if (DC_UNLIKELY(status != DAYCALC_OK) && status != DAYCALC_E_MISSING &&
        job->status == DAYCALC_OK) {
        job->status = status;
        job->first_failed = index;
    }
}

/* Runs the element function on those elements from `first` whose bit is set. */
void daycalc_private_run_flagged(dc_job *job, size_t first, uint32_t flags);

/* Does the elements from `at` on, where the kernel stopped. The kernel may be NULL. */
void daycalc_private_finish(dc_job *job, dc_kernel *kernel, size_t at);

#endif
