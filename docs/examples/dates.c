/*
 * dates [OPTION]... DATE DATE   both days, and the days between them
 * dates [OPTION]... FILE        each line's date, day number and weekday; - is standard input
 *
 *   --order=dmy|mdy|ymd    how to read dates such as 01/02/2024; a file may show that itself
 *   --first-year=YEAR      the first of the hundred years that a two-digit year falls in
 *   --column=NAME|NUMBER   which column of a file with commas, semicolons or tabs has the dates;
 *                          it is found if only one has
 *   --from=DATE --to=DATE  where the dates lie, as YYYY-MM-DD or as years; others are refused
 *
 * In a file, the usual markers for no date are passed over: NA, 0000-00-00, 9999-12-31 and the
 * like. dates_days.h is the part that reads dates with the library.
 */
#include "dates_report.h"

static settings given = {DAYCALC_ORDER_DETECT, 0, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY};
static const char *column = NULL;

/* Line 0 stands for an argument. */
static bool read_argument(const daycalc_pattern *pattern, char *argument, daycalc_day *day)
{
    int32_t offsets[] = {0, (int32_t)strlen(argument)};
    size_t line = 0;
    const cells one = {
        .source = "dates", .text = argument, .offsets = offsets, .lines = &line, .count = 1};
    daycalc_pattern_parse(pattern, argument, strlen(argument), day, NULL);
    return report_cells(pattern, &one, day);
}

static bool compare(char *first, char *second)
{
    daycalc_pattern *const pattern = new_pattern(given, false);
    daycalc_day days[2];
    int64_t between = 0;
    const bool good =
        read_argument(pattern, first, &days[0]) && read_argument(pattern, second, &days[1]);
    if (good) {
        print_days(days, 2);
        daycalc_diff_days(days[0], days[1], &between);
        printf("%" PRId64 " days\n", between);
    }
    daycalc_pattern_free(pattern);
    return good;
}

/*
 * The library would read the cells that have one meaning. But such a file is better mended first.
 */
static bool mixes_orders(const cells *in)
{
    int32_t order = 0;
    size_t bad = 0;
    const bool unaided = given.order == DAYCALC_ORDER_DETECT && given.from == DAYCALC_MIN_DAY &&
                         given.to == DAYCALC_MAX_DAY;
    if (!unaided ||
        daycalc_array_detect_order(in->text, (size_t)in->offsets[in->count], in->offsets, in->count,
                                   given.first_year, &order, &bad) != DAYCALC_E_SYNTAX) {
        return false;
    }
    fprintf(stderr, "%s:%zu: the file mixes orders: none reads both this date and those above\n",
            in->source, in->lines[bad]);
    return true;
}

static bool convert_cells(const cells *in)
{
    daycalc_pattern *const pattern = new_pattern(given, true);
    daycalc_day *const days = resize(NULL, in->count, sizeof *days);
    read_days(pattern, in, days);
    const bool good = report_cells(pattern, in, days);
    const size_t count = print_days(days, in->count);
    if (good && count == 0) {
        fprintf(stderr, "%s: there are no dates in it\n", in->source);
    }
    free(days);
    daycalc_pattern_free(pattern);
    return good && count > 0;
}

static bool convert_file(const char *name)
{
    text all;
    cells found = {.source = name};
    char chosen[24] = "";
    bool good = read_text(name, &all) && (column != NULL || choose_column(name, all, chosen));
    if (good) {
        good = find_cells(all, *chosen != '\0' ? chosen : column, &found);
        good = (good || found.count > 0) && !mixes_orders(&found) && convert_cells(&found) && good;
    }
    free(all.bytes);
    free_cells(&found);
    return good;
}

/* The value of an option, or NULL if it is another. */
static const char *value_of(const char *option, const char *name)
{
    return strncmp(option, name, strlen(name)) == 0 ? option + strlen(name) : NULL;
}

/* Gives 1 to 9999, or 0. */
static int32_t year_in(const char *value)
{
    char *end = NULL;
    const long year = strtol(value, &end, 10);
    return year >= 1 && year <= 9999 && *end == '\0' ? (int32_t)year : 0;
}

/* A date, or a year as its first or its last day. */
static bool read_bound(const char *value, bool last, daycalc_day *day)
{
    const int32_t year = strlen(value) == 4 ? year_in(value) : 0;
    return (year != 0 ? daycalc_from_ymd(year, last ? 12 : 1, last ? 31 : 1, day)
                      : daycalc_parse_iso(value, strlen(value), day, NULL)) == DAYCALC_OK;
}

static bool read_option(const char *option)
{
    static const char *const orders[] = {[DAYCALC_ORDER_DMY] = "--order=dmy",
                                         [DAYCALC_ORDER_MDY] = "--order=mdy",
                                         [DAYCALC_ORDER_YMD] = "--order=ymd"};
    for (int32_t i = DAYCALC_ORDER_DMY; i <= DAYCALC_ORDER_YMD; i++) {
        if (strcmp(option, orders[i]) == 0) {
            given.order = i;
            return true;
        }
    }
    if (value_of(option, "--column=") != NULL) {
        column = value_of(option, "--column=");
        return *column != '\0';
    }
    if (value_of(option, "--first-year=") != NULL) {
        given.first_year = year_in(value_of(option, "--first-year="));
        return given.first_year != 0;
    }
    if (value_of(option, "--from=") != NULL) {
        return read_bound(value_of(option, "--from="), false, &given.from);
    }
    return value_of(option, "--to=") != NULL &&
           read_bound(value_of(option, "--to="), true, &given.to);
}

/* A range of up to a hundred years also says which year two digits stand for. */
static void settle_first_year(void)
{
    int32_t first = 0;
    int32_t last = 0;
    daycalc_to_ymd(given.from, &first, NULL, NULL);
    daycalc_to_ymd(given.to, &last, NULL, NULL);
    given.first_year = given.first_year == 0 && last - first < 100 ? first : given.first_year;
}

int main(int argc, char **argv)
{
    int first = 1;
    bool usable = true;
    while (first < argc && strncmp(argv[first], "--", 2) == 0) {
        static char joined[64];
        if (strcmp(argv[first], "--column") == 0 && first + 1 < argc) {
            column = argv[first + 1];
            first += 2;
        } else if (strchr(argv[first], '=') == NULL && first + 1 < argc) {
            snprintf(joined, sizeof joined, "%s=%s", argv[first], argv[first + 1]);
            usable = read_option(joined) && usable;
            first += 2;
        } else {
            usable = read_option(argv[first++]) && usable;
        }
    }
    if (!usable || given.from > given.to || argc - first < 1 || argc - first > 2) {
        fputs("usage: dates [--order=dmy|mdy|ymd] [--first-year=YEAR] [--column=NAME|NUMBER]\n"
              "             [--from=DATE] [--to=DATE] (DATE DATE | FILE)\n",
              stderr);
        return 2;
    }
    settle_first_year();
    const bool good =
        argc - first == 2 ? compare(argv[first], argv[first + 1]) : convert_file(argv[first]);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("dates: standard output");
        return EXIT_FAILURE;
    }
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
