/*
 * dates [OPTION]... DATE DATE   both days, and the days between them
 * dates [OPTION]... FILE        each line's date, day number and weekday; - is standard input
 *
 *   --order=dmy|mdy|ymd    how to read dates such as 01/02/2024; a file may show that itself
 *   --first-year=YEAR      the first of the hundred years that a two-digit year falls in
 *   --column=NAME|NUMBER   which column of a file with commas, semicolons or tabs has the dates
 *
 * dates_days.h is the part that uses the library.
 */
#include "dates_days.h"

static int32_t order = DAYCALC_ORDER_UNKNOWN;
static int32_t first_year = 0;
static const char *column = NULL;

/* Line 0 stands for an argument. */
static bool read_argument(char *argument, daycalc_day *day)
{
    int32_t offsets[] = {0, (int32_t)strlen(argument)};
    size_t line = 0;
    size_t count = 0;
    return read_days(&(cells){"dates", argument, offsets, &line, 1}, order, first_year, day,
                     &count);
}

static bool compare(char *first, char *second)
{
    daycalc_day days[2];
    if (!read_argument(first, &days[0]) || !read_argument(second, &days[1])) {
        return false;
    }
    print_days(days, 2);
    print_difference(days[0], days[1]);
    return true;
}

static bool convert_file(const char *name)
{
    text all;
    cells found = {.source = name};
    size_t count = 0;
    bool good = read_text(name, &all);
    if (good) {
        good = find_cells(all, column, &found);
        daycalc_day *const days = resize(NULL, found.count, sizeof *days);
        good = read_days(&found, order, first_year, days, &count) && good;
        print_days(days, count);
        free(days);
    }
    if (good && count == 0) {
        fprintf(stderr, "%s: there are no dates in it\n", name);
    }
    free(all.bytes);
    free(found.text);
    free(found.offsets);
    free(found.lines);
    return good && count > 0;
}

static bool read_option(const char *option)
{
    static const char *const orders[] = {[DAYCALC_ORDER_DMY] = "--order=dmy",
                                         [DAYCALC_ORDER_MDY] = "--order=mdy",
                                         [DAYCALC_ORDER_YMD] = "--order=ymd"};
    static const char column_option[] = "--column=";
    static const char year_option[] = "--first-year=";
    for (int32_t i = DAYCALC_ORDER_DMY; i <= DAYCALC_ORDER_YMD; i++) {
        if (strcmp(option, orders[i]) == 0) {
            order = i;
            return true;
        }
    }
    if (strncmp(option, column_option, strlen(column_option)) == 0) {
        column = option + strlen(column_option);
        return *column != '\0';
    }
    if (strncmp(option, year_option, strlen(year_option)) != 0) {
        return false;
    }
    char *end = NULL;
    const long year = strtol(option + strlen(year_option), &end, 10);
    first_year = year >= 1 && year <= 9999 && *end == '\0' ? (int32_t)year : 0;
    return first_year != 0;
}

int main(int argc, char **argv)
{
    int first = 1;
    bool usable = true;
    while (first < argc && strncmp(argv[first], "--", 2) == 0) {
        if (strcmp(argv[first], "--column") == 0 && first + 1 < argc) {
            column = argv[first + 1];
            first += 2;
        } else {
            usable = read_option(argv[first++]) && usable;
        }
    }
    if (!usable || argc - first < 1 || argc - first > 2) {
        fputs("usage: dates [--order=dmy|mdy|ymd] [--first-year=YEAR] [--column=NAME|NUMBER] "
              "(DATE DATE | FILE)\n",
              stderr);
        return 2;
    }
    const bool good =
        argc - first == 2 ? compare(argv[first], argv[first + 1]) : convert_file(argv[first]);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("dates: standard output");
        return EXIT_FAILURE;
    }
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
