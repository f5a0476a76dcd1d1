/* The output: the days that were found, and the messages about events that were refused. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "events.h"

typedef struct {
    daycalc_day day;
    const char *summary;
    const char *uid;
} row;

static row *rows;
static size_t row_count;
static size_t row_room;
static size_t rows_kept;
static bool is_refused;
static int exit_code;

void *allocated(void *memory)
{
    if (memory == NULL) {
        fputs("events: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

static const char *or_empty(const char *text)
{
    return text != NULL ? text : "";
}

void refuse(icalcomponent *event, const char *why, const char *detail)
{
    if (!is_refused) { /* Later faults may only follow from the first. */
        fprintf(stderr, "events: in the event \"%s\", %s: %s\n",
                or_empty(icalcomponent_get_summary(event)), why, detail);
    }
    is_refused = true;
    exit_code = 1;
}

void add_day(icalcomponent *event, daycalc_day day)
{
    if (row_count == row_room) {
        row_room = 2 * row_room + 64;
        rows = allocated(realloc(rows, row_room * sizeof *rows));
    }
    rows[row_count++] = (row){day, or_empty(icalcomponent_get_summary(event)),
                              or_empty(icalcomponent_get_uid(event))};
}

void drop_if_refused(void)
{
    row_count = is_refused ? rows_kept : row_count;
    rows_kept = row_count;
    is_refused = false;
}

static int compare_rows(const void *first, const void *second)
{
    const row *const a = first;
    const row *const b = second;
    const int order = a->day != b->day ? a->day - b->day : strcmp(a->summary, b->summary);
    return order != 0 ? order : strcmp(a->uid, b->uid);
}

int print_days(void)
{
    if (row_count > 0) {
        qsort(rows, row_count, sizeof *rows, compare_rows);
    }
    for (size_t i = 0; i < row_count; i++) {
        if (i == 0 || compare_rows(&rows[i - 1], &rows[i]) != 0) {
            char date[DAYCALC_ISO_SIZE];
            daycalc_format_iso(rows[i].day, date, sizeof date, NULL);
            printf("%s\t", date);
            for (const char *c = rows[i].summary; *c != '\0'; c++) {
                putchar(iscntrl((unsigned char)*c) ? ' ' : *c);
            }
            putchar('\n');
        }
    }
    free(rows);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("events");
        return 1;
    }
    return exit_code;
}
