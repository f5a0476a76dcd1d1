/* Arrow columns of every layout, with each buffer ending at a page that cannot be touched. */
#ifndef TESTS_ARROW_BUILD_H
#define TESTS_ARROW_BUILD_H

#include "../../docs/examples/arrow_abi.h"
#include "testing.h"

enum {
    MOST_ROWS = 400,
    LONGEST_ROW = 64,
    MOST_BUFFERS = 6,
};

typedef struct {
    bool null; /* its text or number is still stored */
    size_t length;
    char text[LONGEST_ROW];
    int64_t number;
} row;

typedef struct {
    struct ArrowSchema schema;
    struct ArrowArray array;
    char format[32];
    const void *buffers[MOST_BUFFERS];
    guarded pages[MOST_BUFFERS];
} arrow_column;

/*
 * The first `offset` rows are stored, but are not in the column. "w:" gets the longest row's width.
 */
void build_column(arrow_column *out, const char *format, const row *rows, size_t count,
                  size_t offset);
void free_column(arrow_column *column);

/* A buffer, for a test that spoils it. */
static inline void *buffer_of(const arrow_column *column, size_t number)
{
    return (void *)column->buffers[number];
}

#endif
