#include "guess.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "csv.h"
#include "memory.h"

#define DIGITS "0123456789"

/* Words with no number or one, or a word before a whole date. A misspelt date has two numbers. */
bool is_like_a_title(const char *text)
{
    size_t numbers = 0;
    bool letters = false;
    for (size_t i = 0; text[i] != '\0'; i++) {
        const unsigned char c = (unsigned char)text[i];
        numbers += isdigit(c) && (i == 0 || !isdigit((unsigned char)text[i - 1]));
        letters = letters || ((isalpha(c) || c > 127) && (numbers == 0 || text[i - 1] == ' '));
    }
    return letters && (numbers <= 1 || (numbers >= 3 && !isdigit((unsigned char)*text))) &&
           !has_form_of_date(text) && !is_marker(text);
}

bool is_like_a_reference(const char *text)
{
    const char *const number = text + strcspn(text, DIGITS);
    const size_t digits = strspn(number, DIGITS);
    return (digits == 7 || (digits == 4 && number[4] == '-' && strspn(number + 5, DIGITS) == 3)) &&
           possible_day(text) != DAYCALC_NO_DAY;
}

/* Whether a line's separators are all commas as in "March 5, 2024", and not as in "Mar-24,1250". */
static bool has_commas_of_prose(const char *line)
{
    const size_t first = strcspn(line, SEPARATORS);
    for (const char *at = line + first; at != NULL; at = strpbrk(at + 1, SEPARATORS)) {
        if (strncmp(at, ", ", 2) != 0) {
            return false;
        }
    }
    /* Before the first comma there is a word, and no hyphen or slash. */
    return strspn(line, DIGITS ". ") < first && strcspn(line, "-/") > first;
}

/* Whether a line that has a separator is several cells. */
static bool is_a_row(const char *line)
{
    char first_cell[256];
    snprintf(first_cell, sizeof first_cell, "%.*s", (int)strcspn(line, SEPARATORS), line);
    const daycalc_day first = possible_day(first_cell);
    if (first != DAYCALC_NO_DAY) {
        return possible_day(line) != first; /* A time may follow, as in "3/5/2024, 2:07 PM". */
    }
    return is_like_a_title(line) || !has_commas_of_prose(line);
}

/* One row makes a table. So do lines that are mostly no dates, such as "Lee, 5 March, paid". */
bool has_columns(const char *text)
{
    size_t dates = 0;
    size_t others = 0;
    bool found = false;
    csv in = open_csv(text, '\0');
    while (!found && next_row(&in)) {
        const char *const line = in.cells[0];
        const bool separated = strpbrk(line, SEPARATORS) != NULL;
        const bool date = possible_day(line) != DAYCALC_NO_DAY;
        found = separated && is_a_row(line);
        dates += date;
        others += separated && !date;
    }
    close_csv(&in);
    return found || others > dates;
}

/* Many a number happens to be a date. Six digits count only if the user has given their order. */
static bool is_like_a_date(const char *text, const settings *given)
{
    const daycalc_day day = possible_day(text);
    const size_t digits = strspn(text, DIGITS);
    if (text[digits] == '\0') {
        return is_modern(day) &&
               (digits >= 8 || (digits == 6 && given->order != DAYCALC_ORDER_DETECT));
    }
    return day != DAYCALC_NO_DAY && !is_like_a_reference(text);
}

typedef struct {
    char first_cell[60];
    size_t dates;
    size_t others;
} census;

/* Counts the dates and the other cells of each column. The caller frees the result. */
static census *count_dates(csv *in, const settings *given, size_t *width)
{
    census *columns = NULL;
    while (next_row(in)) {
        for (size_t i = 0; i < in->width; i++) {
            const char *const text = in->cells[i];
            if (i == *width) {
                columns = resize(columns, ++*width, sizeof *columns);
                columns[i] = (census){"", 0, 0};
            }
            census *const one = &columns[i];
            if (*text == '\0' || is_marker(text)) {
                continue;
            }
            if (*one->first_cell == '\0') {
                snprintf(one->first_cell, sizeof one->first_cell, "%s", text);
            }
            const bool date = is_like_a_date(text, given);
            one->dates += date;
            one->others += !date;
        }
    }
    return columns;
}

size_t guess_column(const char *text, char separator, const settings *given, report *log)
{
    size_t width = 0;
    csv in = open_csv(text, separator);
    census *const columns = count_dates(&in, given, &width);
    close_csv(&in);
    size_t count = 0;
    size_t number = 0;
    /* A table of one column has each whole row in quotes, so its cells are not dates. */
    for (size_t i = 0; width > 1 && i < width; i++) {
        if (columns[i].dates > 0 && columns[i].dates >= columns[i].others) {
            number = i + 1;
            count++;
            fprintf(stderr, "%s: column %zu (\"%s\") holds dates\n", log->source, number,
                    columns[i].first_cell);
        }
    }
    free(columns);
    if (count != 1) {
        fail(log, count > 1 ? "choose one with --column"
                            : "the file has columns, but none looks like whole dates; give "
                              "--column, and put a date that has a comma in quotes");
    }
    return count == 1 ? number : 0;
}
