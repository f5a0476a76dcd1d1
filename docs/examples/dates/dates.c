/* Every call of the library is here. Start at print_difference() or print_column(). */
#include "dates.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "memory.h"

static const char *const orders[] = {
    [DAYCALC_ORDER_DMY] = "dmy", [DAYCALC_ORDER_MDY] = "mdy", [DAYCALC_ORDER_YMD] = "ymd"};

static const char *const markers[] = {
    "NA",         "N/A",        "#N/A",      "NULL", "None",       "NaN",
    "NaT",        "\\N",        "-",         "?",    "0000-00-00", "0000-00-00 00:00:00",
    "00/00/0000", "9999-12-31", "01/01/1900"};

/* For calls that fail only if memory runs out. */
static void require(daycalc_status status)
{
    if (status != DAYCALC_OK) {
        fprintf(stderr, "dates: %s\n", daycalc_strerror(status));
        exit(EXIT_FAILURE);
    }
}

static int32_t year_of(daycalc_day day)
{
    int32_t year = 0;
    daycalc_to_ymd(day, &year, NULL, NULL);
    return year;
}

/* A pattern holds the settings for reading. A loose one reads dates as people write them. */
static daycalc_pattern *new_pattern(const settings *given)
{
    /* A range of up to a hundred years also says which year two digits stand for. */
    const bool short_range = year_of(given->to) - year_of(given->from) < 100;
    /* The range lies in the middle of the hundred years, so a date just outside it is seen so. */
    const int32_t first_year = given->first_year == 0 && short_range
                                   ? (year_of(given->from) + year_of(given->to) - 98) / 2
                                   : given->first_year;
    daycalc_pattern *pattern = NULL;
    require(daycalc_pattern_new_loose(given->order, first_year, &pattern));
    require(daycalc_pattern_set_range(pattern, given->from, given->to));
    return pattern;
}

static void add_markers(daycalc_pattern *pattern)
{
    for (size_t i = 0; i < sizeof markers / sizeof *markers; i++) {
        require(daycalc_pattern_add_missing(pattern, markers[i], strlen(markers[i])));
    }
}

static void print_day(daycalc_day day)
{
    static const char *const weekdays[] = {"",         "Monday", "Tuesday",  "Wednesday",
                                           "Thursday", "Friday", "Saturday", "Sunday"};
    char iso[DAYCALC_ISO_SIZE];
    daycalc_format_iso(day, iso, sizeof iso, NULL);
    printf("%s %" PRId32 " %s\n", iso, day, weekdays[daycalc_weekday(day)]);
}

/* Reports why a cell gave no day. */
static void explain(const daycalc_pattern *pattern, cell bad, report *log)
{
    char why[DAYCALC_EXPLAIN_SIZE];
    daycalc_day day;
    daycalc_pattern_explain(pattern, bad.text, bad.length, why, sizeof why, NULL);
    const daycalc_status status = daycalc_pattern_parse(pattern, bad.text, bad.length, &day, NULL);
    if (status == DAYCALC_E_MISSING) {
        report_cell(log, MARKER, bad, "note: passing over a missing date");
    } else if (status == DAYCALC_OK) {
        report_cell(log, AMBIGUOUS, bad, "the rows do not settle the order");
    } else if (status == DAYCALC_E_AMBIGUOUS) {
        report_cell(log, AMBIGUOUS, bad, why);
    } else {
        report_cell(log, status == DAYCALC_E_RANGE ? OUT_OF_RANGE : NO_DATE, bad, why);
    }
}

bool print_difference(const settings *given, const char *first, const char *second)
{
    const cell texts[] = {{first, strlen(first), 0}, {second, strlen(second), 0}};
    daycalc_pattern *const pattern = new_pattern(given);
    report log = {.source = "dates"};
    daycalc_day days[2];
    int64_t between = 0;
    for (size_t i = 0; i < 2; i++) {
        if (daycalc_pattern_parse(pattern, texts[i].text, texts[i].length, &days[i], NULL) !=
            DAYCALC_OK) {
            explain(pattern, texts[i], &log);
        }
    }
    if (daycalc_diff_days(days[0], days[1], &between) == DAYCALC_OK) {
        print_day(days[0]);
        print_day(days[1]);
        printf("%" PRId64 " days\n", between);
    }
    daycalc_pattern_free(pattern);
    return end_report(&log);
}

/* One call reads every cell. A marker or a bad cell gives DAYCALC_NO_DAY. The caller frees them. */
static daycalc_day *read_days(const daycalc_pattern *pattern, const column *in)
{
    daycalc_day *const days = resize(NULL, in->count, sizeof *days);
    daycalc_array_parse(pattern, in->text, (size_t)in->offsets[in->count], in->offsets, in->count,
                        0, days, NULL);
    return days;
}

/* Dates such as 2024-02-29 give the order DMY too, which would only puzzle the user. */
static bool reads_alike_as_dmy_and_mdy(daycalc_pattern *pattern, const column *in)
{
    require(daycalc_pattern_set_order(pattern, DAYCALC_ORDER_DMY));
    daycalc_day *const dmy = read_days(pattern, in);
    require(daycalc_pattern_set_order(pattern, DAYCALC_ORDER_MDY));
    daycalc_day *const mdy = read_days(pattern, in);
    const bool alike = memcmp(dmy, mdy, in->count * sizeof *dmy) == 0;
    free(dmy);
    free(mdy);
    return alike;
}

/*
 * Gives the pattern the order that the rows show. If they leave it open, the pattern stays as it
 * is, and reads only the rows that have one meaning. Returns false if the rows disagree.
 */
static bool find_order(daycalc_pattern *pattern, const column *in, report *log)
{
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    uint64_t proofs = 0;
    int32_t order = DAYCALC_ORDER_UNKNOWN;
    require(daycalc_array_tally_order(pattern, in->text, (size_t)in->offsets[in->count],
                                      in->offsets, in->count, tally));
    const daycalc_status status = daycalc_order_from_tally(tally, &order, &proofs);
    if (status == DAYCALC_E_SYNTAX) {
        fail(log, "the file mixes orders; give --order to list the rows that are in another");
        return false;
    }
    if (status != DAYCALC_OK) {
        return true;
    }
    if (order != DAYCALC_ORDER_DMY || proofs > 0 || !reads_alike_as_dmy_and_mdy(pattern, in)) {
        fprintf(stderr, "%s: the order is %s\n", log->source, orders[order]);
    }
    if (proofs == 1) {
        fprintf(stderr, "%s: warning: one row decided the order; check it, or give --order\n",
                log->source);
    }
    require(daycalc_pattern_set_order(pattern, order));
    return true;
}

static void print_cells(const daycalc_pattern *pattern, const column *in, bool has_range,
                        report *log)
{
    daycalc_day *const days = read_days(pattern, in);
    size_t printed = 0;
    for (size_t i = 0; i < in->count; i++) {
        const size_t length = (size_t)(in->offsets[i + 1] - in->offsets[i]);
        const cell one = {in->text + in->offsets[i], length, in->lines[i]};
        if (days[i] == DAYCALC_NO_DAY) {
            explain(pattern, one, log);
            continue;
        }
        if (!has_range && !is_modern(days[i])) {
            report_cell(log, FAR_YEAR, one, "warning: the year is not in 1900 to 2099");
        }
        print_day(days[i]);
        printed++;
    }
    if (printed == 0 && !log->failed) {
        fail(log, "there are no dates in it");
    }
    free(days);
}

void print_column(const settings *given, const column *in, report *log)
{
    const bool has_range = given->from != DAYCALC_MIN_DAY && given->to != DAYCALC_MAX_DAY;
    daycalc_pattern *const pattern = new_pattern(given);
    add_markers(pattern);
    if (given->order != DAYCALC_ORDER_DETECT || find_order(pattern, in, log)) {
        print_cells(pattern, in, has_range, log);
    }
    daycalc_pattern_free(pattern);
}

/* The rest of this file helps to find the column, and to read the options. */

bool is_marker(const char *text)
{
    static daycalc_pattern *pattern = NULL; /* It is made once, and kept until the program ends. */
    if (pattern == NULL) {
        require(daycalc_pattern_new("%F", 2, &pattern, NULL));
        add_markers(pattern);
    }
    daycalc_day day;
    return daycalc_pattern_parse(pattern, text, strlen(text), &day, NULL) == DAYCALC_E_MISSING;
}

bool has_form_of_date(const char *text)
{
    daycalc_day day;
    return daycalc_parse_loose(text, strlen(text), DAYCALC_ORDER_UNKNOWN, 1950, &day, NULL) !=
           DAYCALC_E_SYNTAX;
}

daycalc_day possible_day(const char *text)
{
    daycalc_day day = DAYCALC_NO_DAY;
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        daycalc_day reading;
        daycalc_parse_loose(text, strlen(text), order, 1950, &reading, NULL);
        if (is_modern(reading)) {
            return reading;
        }
        day = day == DAYCALC_NO_DAY ? reading : day;
    }
    return day;
}

bool is_modern(daycalc_day day)
{
    return day != DAYCALC_NO_DAY && year_of(day) >= 1900 && year_of(day) <= 2099;
}

bool read_order(const char *value, int32_t *order)
{
    for (*order = DAYCALC_ORDER_DMY; *order <= DAYCALC_ORDER_YMD; ++*order) {
        if (strcmp(value, orders[*order]) == 0) {
            return true;
        }
    }
    return false;
}

/* It takes four digits, because whoever types 50 does not mean the first century. */
bool read_year(const char *value, int32_t *year)
{
    const bool four_digits = strlen(value) == 4 && strspn(value, "0123456789") == 4;
    *year = four_digits ? (int32_t)strtol(value, NULL, 10) : 0;
    return *year != 0;
}

bool read_bound(const char *value, bool last, daycalc_day *day)
{
    int32_t year = 0;
    if (read_year(value, &year)) {
        return daycalc_from_ymd(year, last ? 12 : 1, last ? 31 : 1, day) == DAYCALC_OK;
    }
    return daycalc_parse_iso(value, strlen(value), day, NULL) == DAYCALC_OK;
}
