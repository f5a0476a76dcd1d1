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
    const v_names *joined;      /* if an inner name is taken out of the rows */
    const dc_spellings *months; /* if a name stays in them */
    size_t base;                /* the column's row that the batch starts with */
    bool padded;
} v_scanner;

/* The rows that are being matched. */
typedef struct {
    v_extents extents;
    size_t first;       /* the batch's row that the extents start with */
    int32_t last_start; /* of a row whose strips are all inside the text */
} v_window;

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
DC_INLINE void v_store_numbers(const v_scanner *in, const v_window *rows, const v_match *match,
                               const dc_spellings *months, v_flags absent, vu16 misfits, size_t at)
{
    dc_batch *const batch = in->batch;
    const vu16 year =
        in->form.first_year != 0 ? v_expand_year(match->year, in->form.first_year) : match->year;
    misfits |= v_like_markers(in->scan, match);
    vu16 month_day = match->month_day + in->form.absent_month_day;
    if (months != NULL) {
        const v_square name = {{match->spare[0], match->spare[1], match->spare[2]}};
        const vu16 month = v_lookup(months->values, v_spelling_of(months, name, DC_SPARE_PAIRS));
        misfits |= (vu16)(month == 0);
        month_day |= month << 8;
    }
    vu16 readings =
        v_clear_lanes(absent, v_all(in->form.readings) & ~(match->short_day & DC_SWAPS_YEAR));
    at += rows->first;
    if (DC_UNLIKELY(v_any(v_clear_lanes(absent, misfits)))) {
        const vu16 left = v_clear_lanes(absent, (vu16)(misfits != 0));
        v_leave(batch, at, left);
        readings &= ~left;
    }
    v_store_lanes(batch->years, at, year);
    v_store_lanes(batch->month_days, at, month_day);
    v_store_lanes(batch->readings, at, readings);
}

/* Any block: one near the end of the text, or one with short numbers or padding. */
DC_INLINE void v_scan_flexibly(const v_scanner *in, const v_window *rows, bool wide, size_t at)
{
    const v_ints starts = v_load_ints(rows->extents.starts, at);
    const v_ints far = v_outside(starts, 0, rows->last_start);
    const v_ints lengths = v_or(v_subtract(v_load_ints(rows->extents.ends, at), starts), far);
    const vu16 unread =
        v_narrow(in->padded ? v_outside(lengths, 0, wide ? DC_TEMPLATE_BYTES : DC_STRIP)
                            : v_outside(lengths, in->form.length, in->form.length));
    int32_t safe_starts[V_BLOCK];
    v_store_ints(safe_starts, 0, v_and_not(starts, far));
    const char *const bytes = rows->extents.text.bytes;
    const v_match match =
        v_match_rows(&in->form, bytes, safe_starts, in->joined, at, v_narrow(lengths), wide, true);
    const v_flags absent =
        v_either(v_equals(lengths, 0), v_nulls_at(in->bitmap, in->base + rows->first + at));
    v_store_numbers(in, rows, &match, wide ? NULL : in->months, absent, unread | match.misfits, at);
}

/* These are two functions because Clang would give one function the stack of both. */
static DC_NOINLINE void v_scan_narrow_flexibly(const v_scanner *in, const v_window *rows, size_t at)
{
    v_scan_flexibly(in, rows, false, at);
}

static DC_NOINLINE void v_scan_wide_flexibly(const v_scanner *in, const v_window *rows, size_t at)
{
    v_scan_flexibly(in, rows, true, at);
}

/* A block whose dates all have the template's length. Returns false for most others. */
DC_INLINE bool v_scan_exactly(const v_scanner *in, const v_window *rows, bool wide, bool plain,
                              size_t at)
{
    const v_ints starts = v_load_ints(rows->extents.starts, at);
    const v_ints lengths = v_subtract(v_load_ints(rows->extents.ends, at), starts);
    v_flags absent = v_equals(lengths, 0);
    if (in->bitmap.bytes != NULL) {
        absent = v_either(absent, v_nulls_at(in->bitmap, in->base + rows->first + at));
    }
    const vu16 other_length = v_clear_lanes(v_equals(lengths, in->form.length), v_all(-1));
    if (DC_UNLIKELY(v_any_outside(starts, 0, rows->last_start))) {
        return false;
    }
    /* Another length may be a date with padding or short numbers, unless it is as short as NA. */
    if (DC_UNLIKELY(v_any(v_clear_lanes(absent, other_length))) && in->padded &&
        v_any(other_length &
              v_narrow(v_outside(lengths, 0, in->form.length - in->form.short_count - 1)))) {
        return false;
    }
    const v_match match =
        v_match_rows(&in->form, rows->extents.text.bytes, dc_input(rows->extents.starts, at, 4),
                     plain ? NULL : in->joined, at, (vu16){0}, wide, false);
    /* Padding can bring a date with a short number to the full length. */
    if (in->padded && DC_UNLIKELY(v_any(~other_length & match.misfits))) {
        return false;
    }
    v_store_numbers(in, rows, &match, wide || plain ? NULL : in->months, absent,
                    other_length | match.misfits, at);
    return true;
}

/* `plain` says that the rows have no name to join or to look up. */
DC_INLINE void v_scan_blocks(const v_scanner *in, const v_window *rows, bool wide, bool plain)
{
    for (size_t at = 0; at < rows->extents.count; at += V_BLOCK) {
        if (DC_UNLIKELY(!v_scan_exactly(in, rows, wide, plain, at))) {
            (wide ? v_scan_wide_flexibly : v_scan_narrow_flexibly)(in, rows, at);
        }
    }
}

DC_INLINE size_t v_scan_windows(const dc_scan_call *call, bool wide, size_t first, size_t end)
{
    const dc_scan *const scan = call->scan;
    const dc_texts *const column = scan->column;
    const size_t row_bytes = wide ? DC_TEMPLATE_BYTES : DC_STRIP;
    const bool is_whole = scan->one_length != 0;
    const bool takes_names = dc_has_names(scan) && !is_whole;
    const bool is_inner = scan->has_name[DC_INNER_NAME];
    v_extent_room room;
    v_names names;
    const v_scanner in = {
        .form = *(is_whole ? &scan->whole : &scan->form),
        .scan = scan,
        .batch = call->batch,
        .bitmap = v_bitmap_of(column->validity, call->batch->first + first, column->count),
        .joined = takes_names && is_inner ? &names : NULL,
        .months = is_whole ? &scan->names[is_inner] : NULL,
        .base = call->batch->first,
        .padded = column->padded};
    while (first < end) {
        const size_t most = takes_names ? DC_MIN(end - first, V_MOST_EXTENTS) : end - first;
        const v_extents found = v_find_extents(column, in.base + first, most, &room);
        if (found.text.size < (takes_names ? (size_t)3 * DC_STRIP : row_bytes)) {
            break;
        }
        if (takes_names) {
            v_take_names_out(scan, &found, &names);
        }
        const v_window rows = {
            {found.text, takes_names ? names.starts : found.starts, found.ends, found.count},
            first,
            (int32_t)(DC_MIN(found.text.size, INT32_MAX) - row_bytes)};
        /* The most common columns gain 6% from a loop of their own. */
        if (!wide && in.joined == NULL && in.months == NULL) {
            v_scan_blocks(&in, &rows, false, true);
        } else {
            v_scan_blocks(&in, &rows, wide, false);
        }
        if (takes_names) {
            v_put_names_back(&names, in.batch, first, found.count);
        }
        first += found.count;
    }
    return first;
}

/* These are two functions for the same reason as those above. */
static DC_NOINLINE size_t v_scan_narrow(const dc_scan_call *call, size_t first, size_t end)
{
    return v_scan_windows(call, false, first, end);
}

static DC_NOINLINE size_t v_scan_wide(const dc_scan_call *call, size_t first, size_t end)
{
    return v_scan_windows(call, true, first, end);
}

size_t V_KERNEL(scan)(dc_job *job, size_t at)
{
    const dc_scan_call *const call = job->call;
    return (call->scan->form.wide ? v_scan_wide : v_scan_narrow)(call, at,
                                                                 v_end_of_blocks(job, at));
}
