/* The kernel that takes the rows of a batch from text to numbers. */
#include "array/vector/bitmap.h"
#include "column/vector/extents.h"
#include "column/vector/match.h"
#include "column/vector/numbers.h"

typedef struct {
    dc_arrangement form;
    const dc_scan *scan;
    dc_batch *batch;
    v_bitmap bitmap;
    v_extents extents;
    size_t base;        /* the column's row that the batch starts with */
    size_t first;       /* the batch's row that the extents start with */
    int32_t last_start; /* of a row whose strips are all inside the text */
    bool padded;
} v_scanner;

/* A mask of the rows whose numbers are those of a marker. */
DC_INLINE vu16 v_like_markers(const dc_scan *scan, const v_match *match)
{
    vu16 alike = {0};
    for (size_t i = 0; i < scan->marker_count; i++) {
        alike |= (vu16)(((match->year ^ scan->markers[i][0]) |
                         (match->month_day ^ scan->markers[i][1])) == 0);
    }
    return alike;
}

/* `at` counts from the first of the extents. */
DC_INLINE void v_store_numbers(const v_scanner *in, const v_match *match, v_flags absent,
                               vu16 misfits, size_t at)
{
    dc_batch *const batch = in->batch;
    const vu16 year =
        in->form.first_year != 0 ? v_expand_year(match->year, in->form.first_year) : match->year;
    misfits |= v_like_markers(in->scan, match);
    vu16 readings =
        v_clear_lanes(absent, v_all(in->form.readings) & ~(match->short_day & DC_SWAPS_YEAR));
    at += in->first;
    if (DC_UNLIKELY(v_any(v_clear_lanes(absent, misfits)))) {
        const vu16 left = v_clear_lanes(absent, (vu16)(misfits != 0));
        v_leave(batch, at, left);
        readings &= ~left;
    }
    v_store_lanes(batch->years, at, year);
    v_store_lanes(batch->month_days, at, match->month_day + in->form.absent_month_day);
    v_store_lanes(batch->readings, at, readings);
}

/* Any block: one near the end of the text, or one with short numbers or padding. */
DC_INLINE void v_scan_flexibly(const v_scanner *in, bool wide, size_t at)
{
    const v_ints starts = v_load_ints(in->extents.starts, at);
    const v_ints far = v_outside(starts, 0, in->last_start);
    const v_ints lengths = v_or(v_subtract(v_load_ints(in->extents.ends, at), starts), far);
    const vu16 unread =
        v_narrow(in->padded ? v_outside(lengths, 0, wide ? DC_TEMPLATE_BYTES : DC_STRIP)
                            : v_outside(lengths, in->form.length, in->form.length));
    int32_t safe_starts[V_BLOCK];
    v_store_ints(safe_starts, 0, v_and_not(starts, far));
    const char *const bytes = in->extents.text.bytes;
    const v_match match =
        v_match_rows(&in->form, bytes, safe_starts, v_narrow(lengths), wide, true);
    const v_flags absent =
        v_either(v_equals(lengths, 0), v_nulls_at(in->bitmap, in->base + in->first + at));
    v_store_numbers(in, &match, absent, unread | match.misfits, at);
}

/* These are two functions because Clang would give one function the stack of both. */
static DC_NOINLINE void v_scan_narrow_flexibly(const v_scanner *in, size_t at)
{
    v_scan_flexibly(in, false, at);
}

static DC_NOINLINE void v_scan_wide_flexibly(const v_scanner *in, size_t at)
{
    v_scan_flexibly(in, true, at);
}

/* A block whose dates all have the template's length. Returns false for most others. */
DC_INLINE bool v_scan_exactly(const v_scanner *in, bool wide, size_t at)
{
    const v_ints starts = v_load_ints(in->extents.starts, at);
    const v_ints lengths = v_subtract(v_load_ints(in->extents.ends, at), starts);
    v_flags absent = v_equals(lengths, 0);
    if (in->bitmap.bytes != NULL) {
        absent = v_either(absent, v_nulls_at(in->bitmap, in->base + in->first + at));
    }
    const vu16 other_length = v_clear_lanes(v_equals(lengths, in->form.length), v_all(-1));
    if (DC_UNLIKELY(v_any_outside(starts, 0, in->last_start))) {
        return false;
    }
    /* Another length may be a date with padding or short numbers, unless it is as short as NA. */
    if (DC_UNLIKELY(v_any(v_clear_lanes(absent, other_length))) && in->padded &&
        v_any(other_length &
              v_narrow(v_outside(lengths, 0, in->form.length - in->form.short_count - 1)))) {
        return false;
    }
    const v_match match = v_match_rows(&in->form, in->extents.text.bytes,
                                       dc_input(in->extents.starts, at, 4), (vu16){0}, wide, false);
    /* Padding can bring a date with a short number to the full length. */
    if (in->padded && DC_UNLIKELY(v_any(~other_length & match.misfits))) {
        return false;
    }
    v_store_numbers(in, &match, absent, other_length | match.misfits, at);
    return true;
}

DC_INLINE void v_scan_extents(const v_scanner *shared, bool wide)
{
    const v_scanner in = *shared; /* which no store can alias */
    for (size_t at = 0; at < in.extents.count; at += V_BLOCK) {
        if (DC_UNLIKELY(!v_scan_exactly(&in, wide, at))) {
            (wide ? v_scan_wide_flexibly : v_scan_narrow_flexibly)(shared, at);
        }
    }
}

size_t V_KERNEL(scan)(dc_job *job, size_t at)
{
    const dc_scan_call *const call = job->call;
    const dc_texts *const column = call->scan->column;
    const size_t base = call->batch->first;
    const size_t end = v_end_of_blocks(job, at);
    const size_t row_bytes = call->scan->form.wide ? DC_TEMPLATE_BYTES : DC_STRIP;
    v_extent_room room;
    v_scanner in;
    in.form = call->scan->form;
    in.scan = call->scan;
    in.batch = call->batch;
    in.base = base;
    in.padded = column->padded;
    in.bitmap = v_bitmap_of(column->validity, base + at, column->count);
    for (in.first = at; in.first < end; in.first += in.extents.count) {
        in.extents = v_find_extents(column, base + in.first, end - in.first, &room);
        if (in.extents.text.size < row_bytes) {
            break;
        }
        in.last_start = (int32_t)(DC_MIN(in.extents.text.size, INT32_MAX) - row_bytes);
        if (call->scan->form.wide) {
            v_scan_extents(&in, true);
        } else {
            v_scan_extents(&in, false);
        }
    }
    return in.first;
}
