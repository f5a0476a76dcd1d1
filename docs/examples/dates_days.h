/* For dates.c: all that calls the library. */
#ifndef DATES_DAYS_H
#define DATES_DAYS_H

#include <daycalc.h>
#include <inttypes.h>

#include "dates_cells.h"

/* Reads a cell again by itself, for the cause and the place. Returns whether it is only a title. */
static bool explain(const daycalc_pattern *pattern, const cells *in, size_t i, bool may_be_title)
{
    const char *const cell = in->text + in->offsets[i];
    const size_t length = (size_t)(in->offsets[i + 1] - in->offsets[i]);
    daycalc_day day;
    size_t at = 0;
    const daycalc_status status = daycalc_pattern_parse(pattern, cell, length, &day, &at);
    fprintf(stderr, in->lines[i] > 0 ? "%s:%zu: " : "%s: ", in->source, in->lines[i]);
    fprintf(stderr, "\"%.*s\": ", length < 60 ? (int)length : 60, cell);
    if (may_be_title && status == DAYCALC_E_SYNTAX && is_like_a_title(cell, length)) {
        fputs("note: passing over a header or title\n", stderr);
        return true;
    }
    fprintf(stderr, "%s, at byte %zu%s\n", daycalc_strerror(status), at,
            status == DAYCALC_E_AMBIGUOUS ? "; give --order, or --first-year for a two-digit year"
                                          : advice_for(cell, length));
    return false;
}

/* Puts the days of the good cells first in `days`, and counts them. Returns whether all were good. */
static bool read_days(const cells *in, int32_t order, int32_t first_year, daycalc_day *days,
                      size_t *count)
{
    const size_t size = (size_t)in->offsets[in->count];
    size_t bad = 0;
    *count = 0;
    /* Where no order stands out, it stays unknown, and only cells with one meaning are read. */
    if (order == DAYCALC_ORDER_UNKNOWN && in->count > 0 && in->lines[0] > 0 &&
        daycalc_array_detect_order(in->text, size, in->offsets, in->count, first_year, &order,
                                   &bad) == DAYCALC_E_SYNTAX) {
        fprintf(stderr,
                "%s:%zu: the file mixes orders: none reads both this date and those above\n",
                in->source, in->lines[bad]);
        return false;
    }
    daycalc_pattern *pattern = NULL;
    const daycalc_status status = daycalc_pattern_new_loose(order, first_year, &pattern);
    if (status != DAYCALC_OK) {
        fprintf(stderr, "dates: %s\n", daycalc_strerror(status));
        return false;
    }
    daycalc_array_parse(pattern, in->text, size, in->offsets, in->count, 0, days, NULL);
    bool good = true;
    for (size_t i = 0; i < in->count; i++) {
        if (days[i] != DAYCALC_NO_DAY) {
            days[(*count)++] = days[i];
        } else {
            good = explain(pattern, in, i, good && *count == 0 && in->lines[i] > 0) && good;
        }
    }
    daycalc_pattern_free(pattern);
    return good;
}

static void print_days(const daycalc_day *days, size_t count)
{
    static const char *const weekdays[] = {"",         "Monday", "Tuesday",  "Wednesday",
                                           "Thursday", "Friday", "Saturday", "Sunday"};
    for (size_t i = 0; i < count; i++) {
        char iso[DAYCALC_ISO_SIZE];
        daycalc_format_iso(days[i], iso, sizeof iso, NULL);
        printf("%s %" PRId32 " %s\n", iso, days[i], weekdays[daycalc_weekday(days[i])]);
    }
}

static void print_difference(daycalc_day from, daycalc_day to)
{
    int64_t days = 0;
    daycalc_diff_days(from, to, &days);
    printf("%" PRId64 " days\n", days);
}

#endif
