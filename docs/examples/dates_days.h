/* For dates.c: reading and printing dates with the library. */
#ifndef DATES_DAYS_H
#define DATES_DAYS_H

#include <daycalc.h>
#include <inttypes.h>

#include "dates_cells.h"

typedef struct {
    int32_t order;
    int32_t first_year;
    daycalc_day from;
    daycalc_day to;
} settings;

/* The caller frees it. */
static daycalc_pattern *new_pattern(settings given, bool with_markers)
{
    static const char *const markers[] = {
        "NA",         "N/A",        "#N/A",      "NULL", "None",       "NaN",
        "NaT",        "\\N",        "-",         "?",    "0000-00-00", "0000-00-00 00:00:00",
        "00/00/0000", "9999-12-31", "01/01/1900"};
    daycalc_pattern *pattern = NULL;
    daycalc_status status = daycalc_pattern_new_loose(given.order, given.first_year, &pattern);
    status = status ? status : daycalc_pattern_set_range(pattern, given.from, given.to);
    for (size_t i = 0; with_markers && i < sizeof markers / sizeof *markers; i++) {
        status =
            status ? status : daycalc_pattern_add_missing(pattern, markers[i], strlen(markers[i]));
    }
    if (status != DAYCALC_OK) {
        fprintf(stderr, "dates: %s\n", daycalc_strerror(status));
        exit(EXIT_FAILURE); /* NOLINT(concurrency-mt-unsafe) */
    }
    return pattern;
}

/* One call finds the order and reads every cell. A marker or a bad cell gives DAYCALC_NO_DAY. */
static void read_days(const daycalc_pattern *pattern, const cells *in, daycalc_day *days)
{
    daycalc_array_parse(pattern, in->text, (size_t)in->offsets[in->count], in->offsets, in->count,
                        0, days, NULL);
}

/* Reads a cell by itself, which gives the cause and the place of a fault. */
static daycalc_status read_cell(const daycalc_pattern *pattern, const cells *in, size_t i,
                                size_t *at)
{
    daycalc_day day;
    return daycalc_pattern_parse(pattern, in->text + in->offsets[i], length_of(in, i), &day, at);
}

/* Gives how many there were. */
static size_t print_days(const daycalc_day *days, size_t count)
{
    static const char *const weekdays[] = {"",         "Monday", "Tuesday",  "Wednesday",
                                           "Thursday", "Friday", "Saturday", "Sunday"};
    size_t printed = 0;
    for (size_t i = 0; i < count; i++) {
        char iso[DAYCALC_ISO_SIZE];
        if (daycalc_format_iso(days[i], iso, sizeof iso, NULL) == DAYCALC_OK) {
            printf("%s %" PRId32 " %s\n", iso, days[i], weekdays[daycalc_weekday(days[i])]);
            printed++;
        }
    }
    return printed;
}

#endif
