#include "column/routes.h"

#include "array/dispatch.h"
#include "column/learnt.h"
#include "column/names.h"

enum {
    FEWEST_ROWS = 24,            /* that repay the making of a template */
    FEWEST_NAMED = 300,          /* that repay the learning of names */
    NAMES_AGAIN = 16 * DC_BATCH, /* rows after which a column's names are tried again */
    MOST_SAMPLES = 8,
};

/*
 * Sets up the kernel for a row from the middle of a batch, where no header or note stands. A plain
 * pattern first tries its own template, which halves the time of the set-up.
 */
static DC_NOINLINE bool choose_for_kernel(dc_learnt *learnt, const dc_task *task,
                                          const dc_batch *batch, dc_scan *out)
{
    const dc_template *const plain = batch->first == 0 ? dc_plain_template(task->reader) : NULL;
    if (plain != NULL) {
        return daycalc_private_set_up_scan(plain, task->reader, task->column, batch->count / 2,
                                           out);
    }
    const bool tries_names = task->column->count >= FEWEST_NAMED && dc_cpu_for(batch->count) > 0 &&
                             batch->first % NAMES_AGAIN < 2 * (size_t)DC_BATCH;
    for (size_t i = batch->count / 2; i < DC_MIN(batch->count / 2 + MOST_SAMPLES, batch->count);
         i++) {
        const size_t row = batch->first + i;
        const dc_template *const form = daycalc_private_learn_row(learnt, row);
        if (form != NULL &&
            (daycalc_private_set_up_scan(form, task->reader, task->column, row, out) ||
             (tries_names && daycalc_private_set_up_names(task->reader, task->column, row, out)))) {
            return true;
        }
    }
    return false;
}

static void take_left_rows(dc_task *task, const dc_batch *batch)
{
    for (size_t i = dc_next_left(batch, 0); i < DC_BATCH; i = dc_next_left(batch, i + 1)) {
        task->take_texts(task, batch->first + i, batch->first + i + 1);
    }
}

/*
 * Every route that a row can take. The kernel knows one template, and takes whole blocks of rows
 * that fit it, once it has taken out their names. The rows that it leaves look for their own
 * template among those learnt so far. Both give numbers, which the task takes all at once. Whatever
 * is still left goes to the reader.
 */
static DC_NOINLINE void route_batches(dc_task *task, size_t first, size_t end)
{
    dc_learnt learnt;
    dc_scan scan;
    dc_batch batch;
    bool scans = false;
    memset(scan.has_name, 0, sizeof scan.has_name);
    dc_start_learning(&learnt, task->column, task->reader);
    for (batch.first = first; batch.first < end; batch.first += DC_BATCH) {
        batch.count = DC_MIN(end - batch.first, DC_BATCH);
        scans = scans || choose_for_kernel(&learnt, task, &batch, &scan);
        daycalc_private_scan(scans ? &scan : NULL, &batch);
        if (scans && dc_has_names(&scan) &&
            daycalc_private_learn_names(task->reader, &batch, &scan)) {
            daycalc_private_scan(&scan, &batch);
        }
        /* If the kernel has left most of a batch, the next batch chooses again. */
        scans = !dc_has_left(&batch) ||
                daycalc_private_match_learnt(&learnt, &batch) <= batch.count / 2;
        task->take_numbers(task, &batch);
        if (dc_has_left(&batch)) {
            take_left_rows(task, &batch);
        }
    }
}

void daycalc_private_route_rows(dc_task *task, size_t first, size_t end)
{
    /* A 32-bit CPU may have too little stack for the batches. */
    if (task->take_numbers != NULL && end - first >= FEWEST_ROWS && sizeof(size_t) >= 8) {
        route_batches(task, first, end);
    } else {
        task->take_texts(task, first, end);
    }
}
