/*
 * Writing a column whose text has names or no fixed length, such as 5.3.2024 or 05-Mar-2024. The
 * pattern is cut into pieces that each depend on one field. It writes every piece once for each
 * value of that field, and a date is then a few copies from those tables.
 */
#ifndef DAYCALC_COLUMN_PIECES_H
#define DAYCALC_COLUMN_PIECES_H

#include "column/write.h"

enum {
    DC_PIECE_BYTES = 32, /* of which the last is the length */
    DC_MOST_PIECES = 8,
    DC_MOST_PIECE_TEXTS = 128,
};

typedef enum {
    DC_BY_NOTHING,
    DC_BY_MONTH,
    DC_BY_MDAY,
    DC_BY_WEEKDAY,
    DC_BY_KINDS
} dc_piece_kind;

typedef struct {
    uint8_t by;          /* a dc_piece_kind */
    uint8_t first;       /* of its texts */
    uint8_t year_digits; /* with which it starts, and which are written over its text: 0, 2 or 4 */
} dc_piece;

typedef struct {
    size_t count;
    bool has_weekday;
    dc_piece of[DC_MOST_PIECES];
    char texts[DC_MOST_PIECE_TEXTS][DC_PIECE_BYTES];
} dc_pieces;

/* Returns false if the pattern has other fields, or too much text. */
bool daycalc_private_cut_pieces(const dc_pattern *pattern, dc_pieces *out);

/*
 * Writes elements from `at` on, and returns the index of the first that it leaves to the element
 * function, or `end`. It does the years 1000 to 9999, for as long as there is room.
 */
size_t daycalc_private_write_pieces(const dc_pieces *pieces, const dc_job *job, size_t at,
                                    size_t end);

#endif
