/*
 * The templates that a column has shown so far. A row finds its own by a hash of all but its
 * digits, and the reader is asked for a template only when a row finds none.
 */
#ifndef DAYCALC_COLUMN_LEARNT_H
#define DAYCALC_COLUMN_LEARNT_H

#include "column/batch.h"
#include "column/texts.h"
#include "text/reader/reader.h"

enum {
    DC_HASH_BITS = 9,
    DC_MOST_PROBES = 4,
    DC_MOST_LEARNT = 88, /* 12 months and 7 weekdays need 84. More would take too much stack. */
};

typedef struct {
    const dc_texts *column;
    const dc_reader *reader;
    size_t count;
    size_t failures; /* rows of this batch that gave no template */
    bool has_wide;   /* some template has over 16 bytes */
    /* By hash: a template's number from 1, or 0. Where one is taken, the next serves. */
    uint8_t numbers[(1 << DC_HASH_BITS) + DC_MOST_PROBES];
    dc_template of[DC_MOST_LEARNT];
} dc_learnt;

static inline void dc_start_learning(dc_learnt *out, const dc_texts *column,
                                     const dc_reader *reader)
{
    memset(out, 0, offsetof(dc_learnt, of));
    out->column = column;
    out->reader = reader;
}

/* The template of a row, or NULL. */
const dc_template *daycalc_private_learn_row(dc_learnt *learnt, size_t index);

/*
 * Takes the rows that a batch has left, as far as they are missing or fit a template. Gives how
 * many it looked at.
 */
size_t daycalc_private_match_learnt(dc_learnt *learnt, dc_batch *batch);

#endif
