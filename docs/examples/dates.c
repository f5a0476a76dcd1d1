/*
 * dates [OPTION]... DATE DATE   both days, and the days between them
 * dates [OPTION]... FILE        each line's date, day number and weekday; - is standard input
 *
 *   --order=dmy|mdy|ymd   how to read dates such as 01/02/2024
 *   --first-year=YEAR     the first of the hundred years that a two-digit year falls in
 */
#include <daycalc.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    BATCH = 4096
};

static const char *const weekday_names[] = {"",         "Monday", "Tuesday",  "Wednesday",
                                            "Thursday", "Friday", "Saturday", "Sunday"};
static int32_t order = DAYCALC_ORDER_UNKNOWN;
static int32_t first_year = 0;

/* Says why, if the text is no date. Line 0 stands for an argument. */
static bool read_date(const char *text, size_t length, const char *source, size_t line,
                      daycalc_day *day)
{
    size_t at = 0;
    /* The strict form comes first, since only it has week dates and years of any size. */
    if (memchr(text, '-', length) != NULL &&
        daycalc_parse_iso(text, length, day, NULL) == DAYCALC_OK) {
        return true;
    }
    const daycalc_status status = daycalc_parse_loose(text, length, order, first_year, day, &at);
    if (status == DAYCALC_OK) {
        return true;
    }
    fprintf(stderr, line > 0 ? "%s:%zu: " : "%s: ", source, line);
    fprintf(stderr, "\"%.*s\": %s, at byte %zu%s\n", length < 60 ? (int)length : 60, text,
            daycalc_strerror(status), at,
            status == DAYCALC_E_AMBIGUOUS ? "; give --order, or --first-year for a two-digit year"
                                          : "");
    return false;
}

/* A whole column goes through the vector kernels in one call. */
static void print_days(const daycalc_day *days, size_t count)
{
    static char text[BATCH * DAYCALC_ISO_SIZE];
    static int32_t offsets[BATCH + 1];
    static int32_t weekdays[BATCH];
    /* Neither can fail: the days are valid, and the text has room for any. */
    daycalc_array_format_iso(days, count, 0, text, sizeof text, offsets, NULL);
    daycalc_array_field(days, count, 0, DAYCALC_FIELD_WEEKDAY, weekdays, NULL);
    for (size_t i = 0; i < count; i++) {
        printf("%.*s %" PRId32 " %s\n", (int)(offsets[i + 1] - offsets[i]), text + offsets[i],
               days[i], weekday_names[weekdays[i]]);
    }
}

static bool compare(const char *first, const char *second)
{
    daycalc_day days[2];
    int64_t between = 0;
    if (!read_date(first, strlen(first), "dates", 0, &days[0]) ||
        !read_date(second, strlen(second), "dates", 0, &days[1])) {
        return false;
    }
    print_days(days, 2);
    daycalc_diff_days(days[0], days[1], &between);
    printf("%" PRId64 " days\n", between);
    return true;
}

/* Reads a line that ends in LF, CRLF or CR, and keeps what fits. Returns false after the last. */
static bool read_line(FILE *file, char *line, size_t size, size_t *length)
{
    int c = getc(file);
    const bool found = c != EOF;
    for (*length = 0; c != EOF && c != '\n' && c != '\r'; c = getc(file)) {
        if (*length < size) {
            line[(*length)++] = (char)c;
        }
    }
    if (c == '\r' && (c = getc(file)) != '\n') {
        ungetc(c, file);
    }
    return found;
}

/* Takes off a byte-order mark, spaces, and a spreadsheet's quotes and empty cells. */
static const char *unwrap(const char *line, size_t *length)
{
    size_t start = strncmp(line, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    size_t end = *length;
    while (start < end && (line[start] == ' ' || line[start] == '\t')) {
        start++;
    }
    while (start < end && line[end - 1] != '\0' && strchr(" \t,;", line[end - 1]) != NULL) {
        end--;
    }
    const size_t quotes = start + 2 <= end && line[start] == '"' && line[end - 1] == '"';
    *length = end - start - 2 * quotes;
    return line + start + quotes;
}

static bool convert(FILE *file, const char *name)
{
    static daycalc_day days[BATCH];
    char line[258]; /* more than the parser takes, so that it refuses a line that was cut */
    size_t length = 0;
    size_t count = 0;
    bool good = true;
    bool empty = true;
    for (size_t number = 1; read_line(file, line, sizeof line - 1, &length); number++) {
        line[length] = '\0';
        if (number == 1 && (strlen(line) < length || strspn(line, "\xFE\xFF") == 2)) {
            fprintf(stderr, "%s: this is UTF-16, or not text; save it as UTF-8\n", name);
            return false;
        }
        const char *const text = length < sizeof line - 1 ? unwrap(line, &length) : line;
        if (length == 0) {
            continue;
        }
        empty = false;
        if (!read_date(text, length, name, number, &days[count])) {
            good = false;
        } else if (++count == BATCH) {
            print_days(days, count);
            count = 0;
        }
    }
    print_days(days, count);
    if (empty && !ferror(file)) {
        fprintf(stderr, "%s: there are no dates in it\n", name);
    }
    return good && !empty;
}

static bool convert_file(const char *name)
{
    FILE *const file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    const bool good = file != NULL && convert(file, name);
    const bool readable = file != NULL && !ferror(file);
    if (!readable) {
        perror(name);
    }
    if (file != NULL) {
        fclose(file);
    }
    return good && readable;
}

static bool read_option(const char *option)
{
    static const char *const orders[] = {[DAYCALC_ORDER_DMY] = "--order=dmy",
                                         [DAYCALC_ORDER_MDY] = "--order=mdy",
                                         [DAYCALC_ORDER_YMD] = "--order=ymd"};
    static const char year_option[] = "--first-year=";
    for (int32_t i = DAYCALC_ORDER_DMY; i <= DAYCALC_ORDER_YMD; i++) {
        if (strcmp(option, orders[i]) == 0) {
            order = i;
            return true;
        }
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
        usable = read_option(argv[first++]) && usable;
    }
    if (!usable || argc - first < 1 || argc - first > 2) {
        fputs("usage: dates [--order=dmy|mdy|ymd] [--first-year=YEAR] (DATE DATE | FILE)\n",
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
