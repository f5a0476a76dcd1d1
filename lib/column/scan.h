/*
 * The kernel's route: one template, rearranged so that whole blocks of rows can be matched with it.
 */
#ifndef DAYCALC_COLUMN_SCAN_H
#define DAYCALC_COLUMN_SCAN_H

#include "array/job.h"
#include "column/batch.h"
#include "column/spellings.h"
#include "column/texts.h"
#include "text/reader/reader.h"

enum {
    DC_STRIP = 16, /* bytes of a row that a vector holds together */
    /* The kernel gathers eight pairs of bytes from a row. Those after the hour can hold a name. */
    DC_FIRST_SPARE = DC_PAIR_HOUR + 1,
    DC_SPARE_PAIRS = DC_STRIP / 2 - DC_FIRST_SPARE,
};

/* A template as the kernel needs it. */
typedef struct {
    uint8_t bytes[DC_TEMPLATE_BYTES];  /* the text with 0 for each free digit, and then NULs */
    uint8_t limits[DC_TEMPLATE_BYTES]; /* the most by which a byte, xored, may differ from that */
    uint8_t places[2][DC_STRIP];       /* of the pairs' digits, in each strip of the text */
    uint8_t shorts[3];                 /* the places of the numbers that may lack their zero */
    uint8_t short_count;
    uint8_t mday_place; /* if the day is one of those, and its width matters */
    uint8_t length;
    bool wide; /* the rows have a second strip */
    uint8_t readings;
    uint8_t lowest_hour;
    uint8_t highest_hour;      /* or 0 if the text has no hour */
    uint16_t absent_month_day; /* what is added for a month or a day that the text lacks */
    int32_t first_year;        /* or 0 if the text has its century */
} dc_arrangement;

/* Where a row may have a name: before all of its digits, and among them. */
enum {
    DC_LEADING_NAME,
    DC_INNER_NAME,
    DC_NAME_PLACES
};

typedef struct {
    const dc_texts *column;
    dc_arrangement form;
    /* The numbers that a marker such as 9999-12-31 would give. The kernel leaves such rows. */
    size_t marker_count;
    uint16_t markers[DC_MOST_MARKERS][2];
    bool has_name[DC_NAME_PLACES];
    uint8_t lead; /* the fewest bytes before the inner name, apart from a leading name */
    dc_spellings names[DC_NAME_PLACES];
    /* While all spellings have one length, the kernel matches `whole` and not `form`. */
    uint8_t one_length;   /* or 0 */
    dc_arrangement whole; /* with any bytes in place of the month's spelling */
} dc_scan;

static inline bool dc_has_names(const dc_scan *scan)
{
    return scan->has_name[DC_LEADING_NAME] || scan->has_name[DC_INNER_NAME];
}

/* The job's elements are the batch's rows. */
typedef struct {
    const dc_scan *scan;
    dc_batch *batch;
} dc_scan_call;

DC_DECLARE_KERNELS(scan)

void daycalc_private_arrange(dc_template form, int32_t first_year, dc_arrangement *out);

/* `form` is the template of the row `sample`. Returns false if the kernel is of no use for it. */
bool daycalc_private_set_up_scan(const dc_template *form, const dc_reader *reader,
                                 const dc_texts *column, size_t sample, dc_scan *out);

/* Gives numbers to the rows of a batch that fit, and leaves the others. With NULL it leaves all. */
void daycalc_private_scan(const dc_scan *scan, dc_batch *batch);

#endif
