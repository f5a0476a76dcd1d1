/*
 * A list of dates as a spreadsheet saves it. It is read in three steps: cells.c splits a line into
 * cells, header.c finds the header and the column of the dates, and rows.c reads the rows. The last
 * two use dates.c for the spellings of a date, and mistakes.c for the other cells. No file calls
 * one that comes after it below. rows.c is the last, and grammar.h declares its functions.
 */
#ifndef DAYCALC_BUSINESS_RULES_LIST_H
#define DAYCALC_BUSINESS_RULES_LIST_H

#include "business/rules/tokens.h"

enum {
    DC_FIRST_RULE_YEAR = 1,
    DC_LAST_RULE_YEAR = 9999,
    DC_FLAG_COLUMNS = 64 /* any later columns count as the last of these */
};

/* What the lines so far say about the list. */
typedef struct {
    bool month_first;     /* A text with dates such as 01/02/2026 is tried in both orders. */
    size_t differs_after; /* one more than the offset of the first date that this changed, or 0 */
    bool has_rows;        /* so no header can follow */
    bool has_header;
    char separator;     /* or NUL if a comma, a semicolon and a tab each end a cell */
    size_t column;      /* of the dates, from 0 */
    uint64_t names;     /* a bit for each column whose title says that it holds names */
    size_t error_after; /* one more than the offset of the first #REF! in place of a date, or 0 */
    uint8_t flags[DC_FLAG_COLUMNS];
    uint32_t false_at[DC_FLAG_COLUMNS]; /* the offset of each column's first false */
} dc_list;

static inline size_t dc_flag_column(size_t column)
{
    return DC_MIN(column, DC_FLAG_COLUMNS - 1U);
}

/* cells.c */

typedef struct {
    dc_cursor whole;
    dc_cursor text;   /* the part of the cell that is before the line's comment */
    bool has_comment; /* this cell or an earlier one has a # */
} dc_cell;

static inline bool dc_is_any_separator(char c)
{
    return c == ',' || c == ';' || c == '\t';
}

/*
 * Takes a cell, and returns whether it took a separator too. Each line starts with a zeroed cell.
 */
bool daycalc_private_take_cell(dc_cursor *in, const dc_list *list, dc_cell *cell);

/* Goes from the start of a line to the column of the dates, if the line has that column. */
bool daycalc_private_skip_to_dates(dc_cursor *in, const dc_list *list);

/* dates.c */

typedef enum {
    DC_NO_DATE,
    DC_SHORT_DATE, /* such as 25/12/26, whose year is too short */
    DC_FULL_DATE   /* which may yet not exist */
} dc_date_form;

dc_date_form daycalc_private_date_ahead(const dc_cursor *at, char separator);

/* Takes a date with its year, perhaps in quotes or with the time 00:00. */
daycalc_day daycalc_private_take_listed_date(dc_cursor *in, dc_list *list);

/* mistakes.c */

/* What a cell is as a flag. A column has the union of those of its cells. */
enum {
    DC_FLAG_FALSE = 1,
    DC_FLAG_LETTER = 2, /* N or F, which may also be the initial of National or Federal */
    DC_FLAG_TRUE = 4,
    DC_FLAG_TWO = 8, /* which some governments write for a day off, beside 0 */
    DC_NO_FLAG = 16,
};

/* What a cell holds. A comma in it, even in quotes, starts another phrase. */
typedef struct {
    size_t at;
    size_t phrases;
    size_t words;
    size_t numbers;
    size_t digits; /* of all those numbers */
    bool holds_date;
    bool is_like_statement;
    uint8_t flag;      /* 0 if the cell is empty */
    dc_reason mistake; /* that it may be, if it stands beside a date */
    size_t mistake_at;
} dc_contents;

/* Looks at a cell in the row of the date `own`. A cell in a column of names is no clause. */
dc_contents daycalc_private_examine(const dc_cell *cell, const dc_list *list, dc_date own,
                                    bool is_name);

/* Whether a line of one cell is a title, such as "Feiertage 2026", and no mistyped statement. */
bool daycalc_private_is_title(const dc_cursor *line, const dc_contents *cell, bool says_date);

/* Takes comments, empty lines and rows of empty cells, and checks that none of them hides a row. */
void daycalc_private_take_blank_lines(dc_cursor *in, dc_list *list);

/* Refuses a list that has an error value for a date, or a column of flags that says no. */
void daycalc_private_check_list(dc_cursor *in, const dc_list *list);

/* header.c */

/* Goes to the first cell of a line that is a date. Gives its column, or SIZE_MAX. */
size_t daycalc_private_find_dates(dc_cursor *in, const dc_list *list);

/* Takes a header, with the titles above it, if one is next. */
void daycalc_private_take_header(dc_cursor *in, dc_list *list);

#endif
