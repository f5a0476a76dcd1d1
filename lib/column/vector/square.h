/*
 * Eight vectors as squares of 16-bit lanes, one square in each strip. With an element's text in
 * each strip, transposing gives a vector for each pair of its bytes, with the elements in order.
 */
#ifndef DAYCALC_COLUMN_VECTOR_SQUARE_H
#define DAYCALC_COLUMN_VECTOR_SQUARE_H

#include "array/vector/lanes.h"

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

/* In each strip, lane i of vector j changes places with lane j of vector i. */
DC_INLINE v_square v_transpose(v_square square)
{
    return v_zip_halves(v_zip_halves(v_zip_halves(square)));
}

/* In each strip, lane i is 0 only if all of that strip of vector i is. */
DC_INLINE vu16 v_any_in_strips(v_square in)
{
    return v_squeeze(v_squeeze(v_squeeze(in.of[0], in.of[1]), v_squeeze(in.of[2], in.of[3])),
                     v_squeeze(v_squeeze(in.of[4], in.of[5]), v_squeeze(in.of[6], in.of[7])));
}

#endif
