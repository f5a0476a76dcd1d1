#include "column.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "csv.h"
#include "guess.h"
#include "memory.h"

static cell cell_at(const csv *in, size_t number)
{
    return (cell){in->cells[number - 1], strlen(in->cells[number - 1]), in->line};
}

/* Moves to the first row that has a cell of this name, and gives that cell's number, or 0. */
static size_t find_name(csv *in, const char *name, report *log)
{
    size_t found = 0;
    while (found == 0 && next_row(in)) {
        for (size_t number = 1; number <= in->width; number++) {
            if (strcasecmp(in->cells[number - 1], name) != 0) {
                continue;
            }
            if (found != 0) {
                report_cell(log, BAD_ROW, cell_at(in, number),
                            "two columns have this name; give a number");
                return 0;
            }
            found = number;
        }
    }
    if (found == 0) {
        fprintf(stderr, "%s: no column is named \"%s\"\n", log->source, name);
        log->failed = true;
    }
    return found;
}

/* A stray separator, as in "Lee, A", moves the right date on, and may put another in its place. */
static bool may_be_shifted(const csv *in, size_t number, size_t header_width)
{
    const size_t extra =
        header_width > 0 && in->width > header_width ? in->width - header_width : 0;
    for (size_t shift = 1; number > 1 && shift <= extra; shift++) {
        if (possible_day(in->cells[number - 1 + shift]) != DAYCALC_NO_DAY) {
            return true;
        }
    }
    return false;
}

/* A spreadsheet that failed to split a row saves the whole row in quotes, as one cell. */
static bool is_unsplit(const csv *in)
{
    return in->width == 1 && in->separator != '\0' && strchr(in->cells[0], in->separator) != NULL;
}

static void append(column *out, cell in)
{
    /* The room doubles whenever the count is 0 or a power of two. */
    if ((out->count & (out->count - 1)) == 0) {
        out->offsets = resize(out->offsets, 2 * out->count + 1, sizeof *out->offsets);
        out->lines = resize(out->lines, 2 * out->count, sizeof *out->lines);
    }
    const int32_t start = out->offsets[out->count];
    memcpy(out->text + start, in.text, in.length);
    out->lines[out->count++] = in.line;
    out->offsets[out->count] = start + (int32_t)in.length;
}

static void collect_rows(csv *in, size_t number, bool chosen_by_user, column *out, report *log)
{
    size_t header_width = in->width; /* It is 0 unless the header has been read. */
    const bool is_below_header = header_width > 0;
    while (next_row(in)) {
        if (in->width < number || (header_width > 1 && is_unsplit(in))) {
            const bool title = header_width == 0 && out->count == 0;
            report_cell(log, title ? TITLE : BAD_ROW, cell_at(in, 1),
                        title ? "note: passing over a title" : "the row has too few cells");
            continue;
        }
        const cell one = cell_at(in, number);
        if (!is_below_header && out->count == 0 && is_like_a_title(one.text)) {
            report_cell(log, TITLE, one, "note: passing over a header or title");
            header_width = in->width;
        } else if (may_be_shifted(in, number, header_width)) {
            report_cell(log, BAD_ROW, one, "the row has more cells than the header");
        } else if (!chosen_by_user && is_like_a_reference(one.text)) {
            report_cell(log, NO_DATE, one,
                        "it looks like a reference number; if it is a date, give --column");
        } else if (one.length > 0) {
            append(out, one);
        }
    }
}

bool collect_column(const char *text, const settings *given, column *out, report *log)
{
    const char *const name = given->column;
    const bool table = name != NULL || has_columns(text);
    csv in = open_csv(text, (char)(table ? find_separator(text) : '\0'));
    size_t number = 1;
    if (name != NULL) {
        number = name[strspn(name, "0123456789")] == '\0' ? strtoul(name, NULL, 10) : 0;
        number = number > 0 ? number : find_name(&in, name, log);
    } else if (table) {
        number = guess_column(text, in.separator, given, log);
    }
    *out = (column){resize(NULL, strlen(text), 1), resize(NULL, 0, sizeof(int32_t)), NULL, 0};
    out->offsets[0] = 0;
    if (number > 0) {
        collect_rows(&in, number, name != NULL, out, log);
    }
    close_csv(&in);
    return number > 0;
}

void free_column(column *in)
{
    free(in->text);
    free(in->offsets);
    free(in->lines);
}
