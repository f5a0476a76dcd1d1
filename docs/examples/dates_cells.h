/* For dates.c: the lines of a text, or one column of it as a CSV, in Arrow's string layout. */
#ifndef DATES_CELLS_H
#define DATES_CELLS_H

#include <ctype.h>

#include "dates_text.h"

/* Empty cells are left out. */
typedef struct {
    const char *source;
    char *text;
    int32_t *offsets;
    size_t *lines;
    size_t count;
    size_t columns;    /* the most cells that a row has */
    size_t short_rows; /* that lack the column */
    bool quiet;
} cells;

enum {
    FEW = 3 /* the most messages for one cause */
};

static size_t length_of(const cells *in, size_t i)
{
    return (size_t)(in->offsets[i + 1] - in->offsets[i]);
}

static void free_cells(cells *found)
{
    free(found->text);
    free(found->offsets);
    free(found->lines);
}

typedef struct {
    const char *at;
    size_t line;
    char separator; /* NUL where a whole line is one cell */
} cursor;

static bool ends_line(char c)
{
    return c == '\n' || c == '\r' || c == '\0';
}

/* A line ends in LF, CRLF or CR. */
static void advance(cursor *in)
{
    in->line += in->at[0] == '\n' || (in->at[0] == '\r' && in->at[1] != '\n');
    in->at += *in->at != '\0';
}

/*
 * Copies a cell without its quotes and outer space, and gives its length. Sets `last` if the cell
 * is the last of its row.
 */
static size_t take_cell(cursor *in, char *out, bool *last)
{
    size_t length = 0;
    while (*in->at == ' ' || (*in->at == '\t' && in->separator != '\t')) {
        in->at++;
    }
    /* A quote that nothing closes must not swallow the rest of the file. */
    const char *const closer =
        *in->at == '"' ? strpbrk(in->at + 1, in->separator != '\0' ? "\"" : "\"\r\n") : NULL;
    bool quoted = closer != NULL && *closer == '"';
    for (in->at += quoted;
         quoted ? *in->at != '\0' : !ends_line(*in->at) && *in->at != in->separator; advance(in)) {
        if (quoted && *in->at == '"') {
            quoted = in->at[1] == '"';
            in->at += quoted;
            out[length] = '"';
            length += quoted;
        } else {
            out[length++] = *in->at;
        }
    }
    *last = ends_line(*in->at);
    in->at += in->at[0] == '\r' && in->at[1] == '\n';
    advance(in);
    /* A spreadsheet ends each line with the separators of its empty columns. */
    while (length > 0 && strchr(in->separator != '\0' ? " \t" : " \t,;", out[length - 1]) != NULL) {
        length--;
    }
    return length;
}

/* The separator that most rows have, unless Excel's "sep=" line names one. */
static char find_separator(const char *start, char *scratch)
{
    if (strncmp(start, "sep=", 4) == 0 && !ends_line(start[4]) && ends_line(start[5])) {
        return start[4];
    }
    char best = '\t';
    size_t most = 0;
    for (const char *separator = "\t;,"; *separator != '\0'; separator++) {
        size_t rows = 0;
        bool last = true;
        for (cursor in = {start, 1, *separator}; *in.at != '\0';) {
            const bool first = last;
            take_cell(&in, scratch, &last);
            rows += first && !last;
        }
        best = rows > most ? *separator : best;
        most = rows > most ? rows : most;
    }
    return best;
}

static bool is_named(const char *cell, size_t length, const char *name)
{
    size_t same = 0;
    while (same < length &&
           tolower((unsigned char)cell[same]) == tolower((unsigned char)name[same])) {
        same++;
    }
    return same == length && name[same] == '\0';
}

/* Moves past the first row that has a cell of this name, and gives that cell's number, or 0. */
static size_t find_column(cursor *in, const char *name, const cells *out)
{
    size_t found = 0;
    for (size_t number = 1; *in->at != '\0'; number++) {
        bool last = false;
        const size_t line = in->line;
        if (is_named(out->text, take_cell(in, out->text, &last), name)) {
            if (found != 0) {
                fprintf(stderr, "%s:%zu: two columns are named \"%s\"; give a number\n",
                        out->source, line, name);
                return 0;
            }
            found = number;
        }
        if (last && found != 0) {
            return found;
        }
        number = last ? 0 : number;
    }
    if (found == 0) {
        fprintf(stderr, "%s: no column is named \"%s\"\n", out->source, name);
    }
    return found;
}

/* Adds a row's cell in a column. Returns false if the row has something, but not so many cells. */
static bool take_row(cursor *in, size_t column, cells *out)
{
    const size_t line = in->line;
    bool last = false;
    bool empty = true;
    size_t number = 0;
    while (!last) {
        const int32_t end = out->offsets[out->count];
        const size_t length = take_cell(in, out->text + end, &last);
        empty = empty && length == 0;
        if (++number == column && length > 0) {
            out->short_rows = out->count == 0 ? 0 : out->short_rows; /* those were titles */
            out->lines[out->count++] = line;
            out->offsets[out->count] = end + (int32_t)length;
        }
    }
    out->columns = number > out->columns ? number : out->columns;
    if (number < column && !empty && !out->quiet && out->short_rows++ < FEW) {
        fprintf(stderr, "%s:%zu: %s\n", out->source, line,
                out->count > 0 ? "the row has too few cells" : "note: passing over a title");
    }
    return number >= column || empty || out->count == 0;
}

/*
 * `column` is a name or a number from 1, or NULL for whole lines. Says why, if it fails. Either way
 * the caller frees the cells, or uses them again.
 */
static bool find_cells(text all, const char *column, cells *out)
{
    size_t rows = 1;
    for (size_t i = 0; i < all.size; i++) {
        rows += ends_line(all.bytes[i]);
    }
    out->text = resize(out->text, all.size, 1);
    out->offsets = resize(out->offsets, rows, sizeof *out->offsets);
    out->lines = resize(out->lines, rows, sizeof *out->lines);
    out->offsets[0] = 0;
    out->count = 0;
    cursor in = {all.bytes + (strncmp(all.bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0), 1, '\0'};
    size_t number = 1;
    if (column != NULL) {
        char *end = NULL;
        in.separator = find_separator(in.at, out->text);
        number = strtoul(column, &end, 10);
        number = *end == '\0' && isdigit((unsigned char)*column) && number > 0
                     ? number
                     : find_column(&in, column, out);
    }
    bool good = number > 0;
    while (number > 0 && *in.at != '\0') {
        good = take_row(&in, number, out) && good;
    }
    if (out->short_rows > FEW) {
        fprintf(stderr, "%s: %zu more rows have too few cells\n", out->source,
                out->short_rows - FEW);
    }
    return good;
}

#endif
