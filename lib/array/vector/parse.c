/* The kernel that reads text: which elements of each block go which way. */
#include "array/parse.h"
#include "array/vector/bitmap.h"
#include "array/vector/days.h"
#include "array/vector/rows.h"
#include "array/vector/shaped.h"

typedef enum {
    V_BRIEF,
    V_NARROW,
    V_WIDE
} v_shape_size;

typedef struct {
    dc_job *job;
    dc_marker_finder *finder;
    const dc_plan *limits; /* or NULL */
    dc_reading_shape shape;
    v_brief_shape brief;
    v_bitmap bitmap;
    void *days;
    daycalc_day epoch;
    v_rows rows;
    size_t first;       /* the element that the rows start with */
    int32_t last_start; /* of an element whose rows are all inside the text */
    bool padded;
} v_parser;

/* A mask of the days that are outside the range, or that a marker spells. */
DC_INLINE vu16 v_is_excluded(const dc_plan *plan, v_pair days)
{
    v_flags markers = v_equals(days, V_MISSING); /* none */
    for (size_t i = 0; i < plan->marker_count; i++) {
        markers = v_either(markers, v_equals(days, (uint32_t)plan->markers[i]));
    }
    return v_narrow(v_outside(days, plan->first, plan->last)) | v_mask_of(markers);
}

/*
 * Leaves the hard and the invalid dates to the element function, unless they are markers.
 * `at` counts from the first row.
 */
static DC_NOINLINE void v_store_doubtful(const v_parser *in, const v_date *date,
                                         const v_pair *result, vu16 hard, vu16 absent, size_t at)
{
    hard = ~absent & ((vu16)(hard != 0) | v_is_invalid(*date));
    uint32_t markers = 0;
    if (in->finder->markers != NULL) {
        markers = daycalc_private_find_markers(in->finder, in->rows.text.bytes, in->last_start,
                                               dc_input(in->rows.starts, at, 4),
                                               dc_input(in->rows.ends, at, 4), v_bits_of(hard));
    }
    const v_flags marked = v_unset_in(~markers);
    v_store_checked(in->job, in->days, in->first + at, v_or_missing(marked, *result),
                    v_clear_lanes(marked, hard));
}

DC_INLINE void v_store_read(const v_parser *in, const v_parser *shared, v_date date, v_flags absent,
                            vu16 hard, size_t at)
{
    const v_pair days = v_day_number_of(date);
    const v_pair result = v_or_missing(absent, v_plus(days, -(int64_t)in->epoch));
    if (in->limits != NULL) {
        hard |= v_is_excluded(in->limits, days);
    }
    if (DC_LIKELY(!v_any(v_clear_lanes(absent, hard | v_is_doubtful(date))))) {
        v_store_pair(in->days, in->first + at, result);
    } else {
        v_store_doubtful(shared, &(v_date){date.year, date.month, date.mday},
                         &(v_pair){result.a, result.b}, hard, v_mask_of(absent), at);
    }
}

/* Any block: one near the end of the text, or one with short numbers or padding. */
static DC_NOINLINE void v_parse_flexibly(const v_parser *in, size_t at)
{
    const v_pair starts = v_load_pair(in->rows.starts, at);
    const v_pair far = v_outside(starts, 0, in->last_start);
    v_pair lengths = v_subtract(v_load_pair(in->rows.ends, at), starts);
    lengths = v_or(lengths, far);
    const int32_t reach = in->shape.wide ? DC_SHAPE_BYTES : DC_SHAPE_ROW;
    const vu16 unread =
        v_narrow(in->padded ? v_outside(lengths, 0, reach)
                            : v_outside(lengths, in->shape.length, in->shape.length));
    int32_t safe_starts[V_BLOCK];
    v_store_pair(safe_starts, 0, v_and_not(starts, far));
    const char *const bytes = in->rows.text.bytes;
    const v_reading reading =
        in->shape.wide
            ? v_read_rows(&in->shape, bytes, safe_starts, v_narrow(lengths), true, true)
            : v_read_rows(&in->shape, bytes, safe_starts, v_narrow(lengths), false, true);
    const v_flags absent = v_either(v_equals(lengths, 0), v_nulls_at(in->bitmap, in->first + at));
    v_store_read(in, in, v_date_read(&in->shape, &reading), absent, unread | reading.misfits, at);
}

/* A whole block in which the dates have exactly the shape. Returns false for most others. */
DC_INLINE bool v_parse_exactly(const v_parser *in, const v_parser *shared, v_shape_size size,
                               size_t at)
{
    const v_pair starts = v_load_pair(in->rows.starts, at);
    const v_pair lengths = v_subtract(v_load_pair(in->rows.ends, at), starts);
    v_flags absent = v_equals(lengths, 0);
    if (in->bitmap.bytes != NULL) {
        absent = v_either(absent, v_nulls_at(in->bitmap, in->first + at));
    }
    const vu16 other_length = v_clear_lanes(v_equals(lengths, in->shape.length), v_all(-1));
    if (DC_UNLIKELY(v_any_outside(starts, 0, in->last_start))) {
        return false;
    }
    /* Another length may be a date with padding or short numbers, unless it is as short as NA. */
    if (in->padded && DC_UNLIKELY(v_any(v_clear_lanes(absent, other_length))) &&
        v_any(other_length &
              v_narrow(v_outside(lengths, 0, in->shape.length - in->shape.short_count - 1)))) {
        return false;
    }
    const char *const bytes = in->rows.text.bytes;
    const void *const places = dc_input(in->rows.starts, at, 4);
    const v_reading reading =
        size == V_BRIEF ? v_read_brief_rows(&in->brief, bytes, places)
                        : v_read_rows(&in->shape, bytes, places, (vu16){0}, size == V_WIDE, false);
    /* Padding can bring a date with a short number to the full length. */
    if (in->padded && DC_UNLIKELY(v_any(~other_length & reading.misfits))) {
        return false;
    }
    v_store_read(in, shared, v_date_read(&in->shape, &reading), absent,
                 other_length | reading.misfits, at);
    return true;
}

DC_INLINE void v_parse_window(const v_parser *shared, v_shape_size size)
{
    const v_parser in = *shared; /* which no store can alias */
    for (size_t at = 0; at < in.rows.count; at += V_BLOCK) {
        if (DC_UNLIKELY(!v_parse_exactly(&in, shared, size, at))) {
            v_parse_flexibly(shared, at);
        }
    }
}

size_t V_KERNEL(parse)(dc_job *job, size_t at)
{
    const dc_parse_call *const call = job->call;
    const dc_texts *const column = call->column;
    const size_t end = v_end_of_blocks(job, at);
    v_safe safe;
    v_row_room room;
    v_parser in;
    if (!v_find_safe(job->epoch, 0, 0, &safe)) {
        return at;
    }
    const daycalc_pattern *const pattern = call->reader != NULL ? call->reader->pattern : NULL;
    dc_marker_finder finder = {pattern != NULL && pattern->markers.count > 0 ? &pattern->markers
                                                                             : NULL,
                               INT64_MAX,
                               {0},
                               {0}};
    in.finder = &finder;
    in.job = job;
    in.days = call->days;
    in.epoch = job->epoch;
    in.shape = call->plan->shape;
    in.limits = call->plan->limited ? call->plan : NULL;
    in.bitmap = v_bitmap_of(column->validity, at, job->count);
    in.padded = column->padded;
    const bool brief = v_find_brief_shape(&in.shape, &in.brief);
    const size_t row_bytes = in.shape.wide ? DC_SHAPE_BYTES : DC_SHAPE_ROW;
    for (in.first = at; in.first < end; in.first += in.rows.count) {
        in.rows = v_find_rows(column, in.first, end - in.first, job->count - in.first, &room);
        if (in.rows.text.size < row_bytes) {
            break;
        }
        in.last_start = (int32_t)(DC_MIN(in.rows.text.size, INT32_MAX) - row_bytes);
        if (brief) {
            v_parse_window(&in, V_BRIEF);
        } else if (in.shape.wide) {
            v_parse_window(&in, V_WIDE);
        } else {
            v_parse_window(&in, V_NARROW);
        }
    }
    return in.first;
}
