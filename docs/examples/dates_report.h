/* For dates.c: what to say about the cells that gave no day, and about the columns of a file. */
#ifndef DATES_REPORT_H
#define DATES_REPORT_H

#include "dates_days.h"

/* The causes are the library's statuses, and these two. */
enum {
    OTHER_ORDER = DAYCALC_OK, /* a date by itself, but not in the order of the column */
    TITLE = 31,
    SAMPLE_BYTES = 1 << 16,
};

/* Words with no number or one, or a word before a whole date. A misspelt date has two numbers. */
static bool is_like_a_title(const char *cell, size_t length)
{
    size_t numbers = 0;
    bool letters = false;
    for (size_t i = 0; i < length; i++) {
        const unsigned char c = (unsigned char)cell[i];
        numbers += isdigit(c) && (i == 0 || !isdigit((unsigned char)cell[i - 1]));
        letters = letters || ((isalpha(c) || c > 127) && (numbers == 0 || cell[i - 1] == ' '));
    }
    return letters && (numbers <= 1 || (numbers >= 3 && !isdigit((unsigned char)*cell)));
}

/* What to add to the message about a cell that is no date. */
static const char *advice_for(int32_t cause, const char *cell, size_t length)
{
    if (cause == DAYCALC_E_AMBIGUOUS) {
        return "; give --order, or --from and --to; a two-digit year needs those two, or "
               "--first-year";
    }
    size_t digits = 0;
    while (digits < length && isdigit((unsigned char)cell[digits])) {
        digits++;
    }
    if (digits == 5 && (length == 5 || cell[5] == '.' || cell[5] == ',')) {
        return "; it looks like a spreadsheet serial: format the cells as dates, and save again";
    }
    const bool several = memchr(cell, ',', length) != NULL || memchr(cell, ';', length) != NULL ||
                         memchr(cell, '\t', length) != NULL;
    return several && cause == DAYCALC_E_SYNTAX ? "; if the file has several columns, give --column"
                                                : "";
}

/* `more` is how many cells with this cause will not be named. */
static void report_cell(const cells *in, size_t i, int32_t cause, size_t at, size_t more)
{
    const char *const cell = in->text + in->offsets[i];
    const size_t length = length_of(in, i);
    fprintf(stderr, in->lines[i] > 0 ? "%s:%zu: " : "%s: ", in->source, in->lines[i]);
    fprintf(stderr, "\"%.*s\": ", length < 60 ? (int)length : 60, cell);
    if (cause == TITLE || cause == DAYCALC_E_MISSING) {
        fprintf(stderr, "note: passing over %s",
                cause == TITLE ? "a header or title" : "a missing date");
    } else if (cause == OTHER_ORDER) {
        fputs("no such date in the order of the others, or they do not settle the order", stderr);
    } else {
        fprintf(stderr, "%s, at byte %zu%s", daycalc_strerror(cause), at,
                advice_for(cause, cell, length));
    }
    fprintf(stderr, more > 0 ? " (and %zu more like it)\n" : "\n", more);
}

/* Names the first few cells of each cause. Returns whether all were only titles or markers. */
static bool report_cells(const daycalc_pattern *pattern, const cells *in, const daycalc_day *days)
{
    size_t totals[TITLE + 1] = {0};
    size_t seen[TITLE + 1] = {0};
    bool good = true;
    /* The first pass only counts. */
    for (int pass = 0; pass < 2; pass++) {
        bool heading = true;
        for (size_t i = 0; i < in->count; i++) {
            if (days[i] != DAYCALC_NO_DAY) {
                heading = false;
                continue;
            }
            size_t at = 0;
            int32_t cause = read_cell(pattern, in, i, &at);
            if (heading && cause == DAYCALC_E_SYNTAX && in->lines[i] > 0 &&
                is_like_a_title(in->text + in->offsets[i], length_of(in, i))) {
                cause = TITLE;
            }
            const size_t most =
                cause == DAYCALC_E_AMBIGUOUS || cause == DAYCALC_E_MISSING ? 1 : FEW;
            if (pass == 0) {
                totals[cause]++;
            } else if (++seen[cause] <= most) {
                report_cell(in, i, cause, at, seen[cause] == most ? totals[cause] - most : 0);
            }
            heading = heading && (cause == TITLE || cause == DAYCALC_E_MISSING);
            good = good && (cause == TITLE || cause == DAYCALC_E_MISSING);
        }
    }
    return good;
}

/*
 * Whether half or more of a column's cells look like dates, in any order. Column 0 is whole lines.
 */
static bool holds_dates(const daycalc_pattern *pattern, text sample, size_t column, cells *out)
{
    char number[24];
    size_t dates = 0;
    size_t others = 0;
    snprintf(number, sizeof number, "%zu", column);
    find_cells(sample, column > 0 ? number : NULL, out);
    for (size_t i = 0; i < out->count; i++) {
        const daycalc_status status = read_cell(pattern, out, i, NULL);
        dates += status == DAYCALC_OK || status == DAYCALC_E_AMBIGUOUS;
        others +=
            status != DAYCALC_OK && status != DAYCALC_E_AMBIGUOUS && status != DAYCALC_E_MISSING;
    }
    return dates > 0 && dates >= others;
}

/*
 * Looks at the start of a file for the columns that hold dates, and names them. Sets `chosen` to
 * the number of the one such column, or to "" for whole lines. Returns false if there are several.
 */
static bool choose_column(const char *source, text all, char chosen[24])
{
    daycalc_pattern *const pattern = new_pattern(
        (settings){DAYCALC_ORDER_UNKNOWN, 1950, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY}, true);
    text sample = {.size = all.size < SAMPLE_BYTES ? all.size : SAMPLE_BYTES};
    sample.bytes = memcpy(resize(NULL, sample.size + 1, 1), all.bytes, sample.size);
    sample.bytes[sample.size] = '\0';
    cells found = {.source = source, .quiet = true};
    size_t count = 0;
    *chosen = '\0';
    const bool whole_lines = holds_dates(pattern, sample, 0, &found);
    for (size_t column = 1; !whole_lines && column <= found.columns; column++) {
        if (holds_dates(pattern, sample, column, &found) && found.columns > 1) {
            const int length = length_of(&found, 0) < 60 ? (int)length_of(&found, 0) : 60;
            fprintf(stderr, count++ == 0 ? "%s: dates are in" : ", and", source);
            fprintf(stderr, " column %zu (\"%.*s\")", column, length, found.text);
            snprintf(chosen, 24, "%zu", column);
        }
    }
    fputs(count == 0   ? ""
          : count == 1 ? ", so that one is read\n"
                       : "; choose one with --column\n",
          stderr);
    free_cells(&found);
    free(sample.bytes);
    daycalc_pattern_free(pattern);
    return count <= 1;
}

#endif
