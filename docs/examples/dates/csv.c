#include "csv.h"

#include <stdlib.h>
#include <string.h>

#include "memory.h"

static const char *after_byte_order_mark(const char *text)
{
    return strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
}

static bool ends_line(char c)
{
    return c == '\n' || c == '\r' || c == '\0';
}

/* A line ends in LF, CRLF or CR. */
static char take_byte(csv *in)
{
    in->next_line += in->at[0] == '\n' || (in->at[0] == '\r' && in->at[1] != '\n');
    return *in->at++;
}

/* A quote that nothing closes is plain text, so that it cannot swallow the rest of the file. */
static bool starts_quotes(const csv *in)
{
    const char *const stops = in->separator != '\0' ? "\"" : "\"\r\n";
    return *in->at == '"' && in->at[1 + strcspn(in->at + 1, stops)] == '"';
}

/* Copies a cell and a NUL, and gives the end of the copy. */
static char *take_cell(csv *in, char *start)
{
    char *end = start;
    in->at += strspn(in->at, in->separator == '\t' ? " " : " \t");
    /* Two quotes stand for one, so they are the end of one quoted part and the start of another. */
    for (bool first = true; starts_quotes(in); first = false) {
        *end = take_byte(in);
        end += !first;
        while (*in->at != '"') {
            *end++ = take_byte(in);
        }
        take_byte(in);
    }
    while (!ends_line(*in->at) && *in->at != in->separator) {
        *end++ = take_byte(in);
    }
    /* A spreadsheet ends each line with the separators of its empty columns. */
    while (end > start && strchr(in->separator != '\0' ? " \t" : " " SEPARATORS, end[-1]) != NULL) {
        end--;
    }
    *end = '\0';
    return end + 1;
}

bool next_row(csv *in)
{
    bool empty = true;
    while (empty && *in->at != '\0') {
        char *end = in->buffer;
        in->line = in->next_line;
        in->width = 0;
        do {
            if (in->width == in->room) {
                in->room = 2 * in->room + 1;
                in->cells = resize(in->cells, in->room, sizeof *in->cells);
            }
            char *const start = end;
            end = take_cell(in, start);
            in->cells[in->width++] = start;
            empty = empty && *start == '\0';
        } while (*in->at != '\0' && take_byte(in) == in->separator);
    }
    return !empty;
}

csv open_csv(const char *text, char separator)
{
    return (csv){.at = after_byte_order_mark(text),
                 .next_line = 1,
                 .buffer = resize(NULL, strlen(text), 1),
                 .separator = separator};
}

void close_csv(csv *in)
{
    free(in->cells);
    free(in->buffer);
}

char find_separator(const char *text)
{
    const char *const start = after_byte_order_mark(text);
    if (strncmp(start, "sep=", 4) == 0 && !ends_line(start[4]) && ends_line(start[5])) {
        return start[4];
    }
    const char *best = SEPARATORS;
    size_t most = 0;
    for (const char *separator = best; *separator != '\0'; separator++) {
        size_t rows = 0;
        csv in = open_csv(text, *separator);
        while (next_row(&in)) {
            rows += in.width > 1;
        }
        close_csv(&in);
        if (rows > most) {
            best = separator;
            most = rows;
        }
    }
    return *best;
}
