/* daycalc/arrow.h */
#include "column/read.h"
#include "array/call.h"
#include "arrow/column.h"
#include "column/detect.h"
#include "text/reader/handle.h"

typedef struct {
    dc_column column;
    dc_reader reader; /* of text */
    void *days;
} reading;

static daycalc_status read_values(const dc_values *values, const dc_reader *reader,
                                  daycalc_day epoch, void *days, size_t *first_failed)
{
    if (values->kind == DC_TICKS) {
        return daycalc_private_read_tick_column(&values->ticks, values->count, epoch, days,
                                                first_failed);
    }
    if (values->kind == DC_TEXTS) {
        return daycalc_private_read_texts(&values->texts, reader, epoch, days, first_failed);
    }
    dc_fill_missing(days, values->count);
    dc_put_size(first_failed, values->count);
    return DAYCALC_OK;
}

/* Reads one element of a dictionary column, from its entry. */
static DC_NOINLINE void read_element(const reading *in, dc_job *job, size_t index)
{
    const dc_values *const values = &in->column.values;
    size_t entry = 0;
    daycalc_day day = 0;
    daycalc_status status = dc_find_value(&in->column, in->column.indexes.width, index, &entry);
    if (status == DAYCALC_OK && values->kind == DC_TEXTS) {
        const dc_reading read = dc_read_row(&values->texts, entry, &in->reader);
        status = read.status;
        day = read.day;
    } else if (status == DAYCALC_OK) {
        status = values->kind == DC_TICKS ? dc_day_of_ticks_at(&values->ticks, entry, &day)
                                          : DAYCALC_E_MISSING;
    }
    dc_note(job, index, dc_store_day(in->days, index, status, day, job->epoch));
}

/* The table has every entry's result. Only the first bad element needs its status found. */
static inline void look_up(const reading *in, dc_job *job, const void *table, size_t end,
                           size_t width)
{
    const dc_column column = in->column;
    void *const days = in->days;
    for (size_t i = 0; i < end; i++) {
        size_t entry = 0;
        const daycalc_status status = dc_find_value(&column, width, i, &entry);
        const int32_t value = status == DAYCALC_OK ? dc_load(table, entry) : INT32_MIN;
        dc_store(days, i, value);
        if (DC_UNLIKELY(value == INT32_MIN) && status != DAYCALC_E_MISSING &&
            job->status == DAYCALC_OK) {
            read_element(in, job, i);
        }
    }
}

/*
 * Nothing may be allocated, so the entries are read into the end of the output. The elements before
 * that table are looked up in it, and those that overwrite it are read one by one.
 */
static daycalc_status read_dictionary(const reading *in, daycalc_day epoch, size_t *first_failed)
{
    const dc_column *const column = &in->column;
    dc_job job = {.epoch = epoch, .first_failed = column->count};
    size_t at = 0;
    if (column->values.count < column->count) {
        at = column->count - column->values.count;
        void *const table = dc_output(in->days, at, sizeof(int32_t));
        read_values(&column->values, &in->reader, epoch, table, NULL);
        /* The usual width has a loop of its own. */
        if (column->indexes.width == sizeof(int32_t)) {
            look_up(in, &job, table, at, sizeof(int32_t));
        } else {
            look_up(in, &job, table, at, column->indexes.width);
        }
    }
    for (; at < column->count; at++) {
        read_element(in, &job, at);
    }
    dc_put_size(first_failed, job.first_failed);
    return job.status;
}

static daycalc_status find_row(const void *slots, size_t index, dc_row *out)
{
    const dc_column *const column = slots;
    size_t entry = 0;
    const daycalc_status status = dc_find_value(column, column->indexes.width, index, &entry);
    if (status != DAYCALC_OK) {
        return status;
    }
    return column->values.kind == DC_TEXTS ? dc_row_at(&column->values.texts, entry, out)
                                           : DAYCALC_E_MISSING;
}

/*
 * The rows of a column of text or nulls. Entries of a dictionary count as often as they are used.
 */
static dc_texts rows_of(const dc_column *column)
{
    return column->indexes.width == 0 && column->values.kind == DC_TEXTS
               ? column->values.texts
               : (dc_texts){.layout = DC_INDIRECT,
                            .count = column->count,
                            .slots = column,
                            .find_row = find_row};
}

/* Gives NULL if the column is malformed, or holds no text. */
static const dc_texts *open_rows(const struct ArrowSchema *schema, const struct ArrowArray *array,
                                 dc_column *column, dc_texts *rows)
{
    if (!daycalc_private_open_column(schema, array, column) || column->values.kind == DC_TICKS) {
        return NULL;
    }
    *rows = rows_of(column);
    return rows;
}

daycalc_status daycalc_arrow_read(const struct ArrowSchema *schema, const struct ArrowArray *array,
                                  const daycalc_pattern *pattern, daycalc_day epoch, int32_t *days,
                                  size_t *first_failed)
{
    reading in;
    in.days = days;
    const bool valid =
        daycalc_private_open_column(schema, array, &in.column) && dc_given(days, in.column.count) &&
        (in.column.values.kind != DC_TEXTS || pattern == NULL || dc_can_read(pattern));
    const daycalc_status status = dc_check(valid, epoch);
    if (status != DAYCALC_OK) {
        return dc_refuse(status, days, daycalc_private_arrow_length(array), first_failed);
    }
    if (in.column.values.kind == DC_TEXTS) {
        const dc_texts rows = rows_of(&in.column);
        in.reader = daycalc_private_reader_for(pattern, &rows);
    }
    return in.column.indexes.width != 0
               ? read_dictionary(&in, epoch, first_failed)
               : read_values(&in.column.values, &in.reader, epoch, days, first_failed);
}

daycalc_status daycalc_arrow_detect_order(const struct ArrowSchema *schema,
                                          const struct ArrowArray *array, int32_t first_year,
                                          int32_t *order, size_t *first_failed)
{
    dc_column column;
    dc_texts rows;
    return daycalc_private_detect_order(open_rows(schema, array, &column, &rows), first_year, order,
                                        first_failed);
}

daycalc_status daycalc_arrow_tally_order(const struct ArrowSchema *schema,
                                         const struct ArrowArray *array,
                                         const daycalc_pattern *pattern, uint64_t *tally)
{
    dc_column column;
    dc_texts rows;
    return daycalc_private_tally_order(open_rows(schema, array, &column, &rows), pattern, tally);
}
