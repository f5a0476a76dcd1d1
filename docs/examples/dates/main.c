/*
 * dates [OPTION]... DATE DATE   both days, and the days between them
 * dates [OPTION]... FILE        each line's date, day number and weekday; - is standard input
 *
 *   --order=dmy|mdy|ymd    how to read dates such as 01/02/2024; a file may show that itself
 *   --first-year=YEAR      the first of the hundred years that a two-digit year falls in
 *   --column=NAME|NUMBER   which column of a file with commas, semicolons, tabs or bars has the
 *                          dates; it is found if only one has
 *   --from=DATE --to=DATE  where the dates lie, as YYYY-MM-DD or as years; others are refused
 *
 * In a file, the usual markers for no date are passed over: NA, 0000-00-00, 9999-12-31 and the
 * like. Spaces do not separate columns, since "1 March 2024" is one date.
 *
 * Start with dates.c, which is the only file that calls the library. The others get it the text:
 * file.c loads a file, csv.c splits it into cells, guess.c finds the column of dates, and column.c
 * collects that column.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "column.h"
#include "dates.h"
#include "file.h"

static bool set_option(settings *given, const char *name, const char *value)
{
    if (strcmp(name, "--order") == 0) {
        return read_order(value, &given->order);
    }
    if (strcmp(name, "--first-year") == 0) {
        return read_year(value, &given->first_year);
    }
    if (strcmp(name, "--from") == 0) {
        return read_bound(value, false, &given->from);
    }
    if (strcmp(name, "--to") == 0) {
        return read_bound(value, true, &given->to);
    }
    given->column = value;
    return strcmp(name, "--column") == 0 && *value != '\0';
}

/* Gives the arguments that follow the options, or NULL if an option is wrong. */
static char **read_options(char **arguments, settings *given)
{
    while (*arguments != NULL && strncmp(*arguments, "--", 2) == 0) {
        char *const name = *arguments++;
        char *const equals = strchr(name, '=');
        const char *const value = equals != NULL ? equals + 1 : *arguments++;
        if (equals != NULL) {
            *equals = '\0';
        }
        if (value == NULL || !set_option(given, name, value)) {
            return NULL;
        }
    }
    return given->from <= given->to ? arguments : NULL;
}

static bool convert_file(const settings *given, const char *name)
{
    char *const text = load_file(name);
    report log = {.source = name};
    column found = {0};
    if (text != NULL && collect_column(text, given, &found, &log)) {
        print_column(given, &found, &log);
    }
    const bool good = end_report(&log) && text != NULL;
    free_column(&found);
    free(text);
    return good;
}

int main(int argc, char **argv)
{
    settings given = {DAYCALC_ORDER_DETECT, 0, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY, NULL};
    char **const rest = argc > 1 ? read_options(argv + 1, &given) : NULL;
    const ptrdiff_t count = rest != NULL ? argv + argc - rest : 0;
    if (count != 1 && count != 2) {
        fputs("usage: dates [--order=dmy|mdy|ymd] [--first-year=YYYY] [--column=NAME|NUMBER]\n"
              "             [--from=DATE] [--to=DATE] (DATE DATE | FILE)\n",
              stderr);
        return 2;
    }
    const bool good =
        count == 2 ? print_difference(&given, rest[0], rest[1]) : convert_file(&given, rest[0]);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("dates: standard output");
        return EXIT_FAILURE;
    }
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
