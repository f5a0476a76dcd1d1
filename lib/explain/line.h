/* One line of explanation, as it is put together. */
#ifndef DAYCALC_EXPLAIN_LINE_H
#define DAYCALC_EXPLAIN_LINE_H

#include "text/cursor.h"

typedef struct {
    char text[DAYCALC_EXPLAIN_SIZE];
    size_t length;
} dc_line;

/* Adds a text up to its end or its first asterisk, and gives what is left of it. */
const char *daycalc_private_add_text(dc_line *out, const char *text);

void daycalc_private_add_number(dc_line *out, int32_t number);

/*
 * Adds the place of the cursor's fault, if it has one, and gives the sentence for it. `length` is
 * that of the whole text.
 */
const char *daycalc_private_add_place(dc_line *out, const dc_cursor *fault, size_t length,
                                      bool has_lines);

daycalc_status daycalc_private_give_line(const dc_line *line, char *buffer, size_t size,
                                         size_t *written);

#endif
