/*
 * The shape of a date that is all numbers: which bytes are which digits, and what the others are.
 * The vector kernels read and write text by a shape alone. Every text that fits a reading shape is
 * one that its pattern reads as the same day; what does not fit is left to the pattern.
 */
#ifndef DAYCALC_TEXT_PATTERN_SHAPE_H
#define DAYCALC_TEXT_PATTERN_SHAPE_H

#include "text/pattern/read.h"

enum {
    DC_SHAPE_ROW = 16,
    DC_SHAPE_BYTES = 2 * DC_SHAPE_ROW,
    DC_NOWHERE = 0x80, /* a place that gives the byte 0 */
    DC_MOST_SHORTS = 3,
};

typedef struct {
    uint8_t bytes[DC_SHAPE_BYTES];   /* the text with 0 for each digit, and then NULs */
    uint8_t limits[DC_SHAPE_BYTES];  /* the most by which a byte, xored, may differ from that */
    uint8_t places[2][DC_SHAPE_ROW]; /* of the pairs' digits, in each row of the text */
    uint8_t shorts[DC_MOST_SHORTS];  /* the places of the numbers that may lack their zero */
    uint8_t short_count;
    uint8_t length;
    uint8_t present;    /* a bit for each pair; a month or a day that is not there is 1 */
    bool wide;          /* the text has a second row */
    int32_t first_year; /* for a year without its century */
} dc_reading_shape;

typedef struct {
    uint8_t bytes[DC_SHAPE_BYTES];   /* the text, with 0 for each digit of the date */
    uint8_t sources[DC_SHAPE_BYTES]; /* which digit of the pairs each byte has */
    uint8_t length;
} dc_writing_shape;

static inline bool dc_shape_has(const dc_reading_shape *shape, dc_pair pair)
{
    return (shape->present >> pair & 1) != 0;
}

/*
 * Both return false if there is no shape. A NULL reader or pattern is ISO 8601. A sample of the
 * text settles what the pattern leaves open, such as a loose date's separator or the digits of a
 * fraction.
 */
bool daycalc_private_reading_shape(const dc_reader *reader, const char *sample, size_t length,
                                   dc_reading_shape *out);
/* It holds for the years 0 to 9999. */
bool daycalc_private_writing_shape(const daycalc_pattern *pattern, dc_writing_shape *out);

#endif
