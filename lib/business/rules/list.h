/*
 * A list of dates as a spreadsheet saves it. dates.c has the spellings of a date, cells.c says what
 * another cell holds, header.c finds the header, and list.c takes a row.
 *
 * The other cells are passed over, but only if they cannot be a mistake: a day off that is silently
 * lost is worse than a name that is refused.
 */
#ifndef DAYCALC_BUSINESS_RULES_LIST_H
#define DAYCALC_BUSINESS_RULES_LIST_H

#include "text/cursor.h"

enum {
    DC_FLAG_COLUMNS = 64 /* any later columns count as the last of these */
};

/* What a cell is as a flag. A column has the union of those of its cells. */
enum {
    DC_FLAG_FALSE = 1,
    DC_FLAG_LETTER = 2, /* N or F, which may also be the initial of National or Federal */
    DC_FLAG_TRUE = 4,
    DC_FLAG_TWO = 8, /* which some governments write for a day off, beside 0 */
    DC_NO_FLAG = 16,
};

/* How dates such as 01/02/2026 are read. A text that has some is tried in both orders. */
typedef struct {
    bool month_first;
    size_t differs_after; /* one more than the offset of the first date that it changed, or 0 */
} dc_list_order;

/* What the lines so far say about the list. */
typedef struct {
    dc_list_order order;
    bool has_rows; /* so no header can follow */
    bool has_header;
    char separator;     /* or NUL if a comma, a semicolon and a tab each end a cell */
    size_t column;      /* of the dates, from 0 */
    uint64_t names;     /* a bit for each column whose title says that it holds names */
    size_t error_after; /* one more than the offset of the first #REF! in place of a date, or 0 */
    uint8_t flags[DC_FLAG_COLUMNS];
    uint32_t false_at[DC_FLAG_COLUMNS]; /* the offset of each column's first false */
} dc_list;

typedef enum {
    DC_NO_DATE,
    DC_SHORT_DATE, /* such as 25/12/26, whose year is too short */
    DC_FULL_DATE   /* which may yet not exist */
} dc_date_form;

/* What a cell holds. A comma in it, even in quotes, starts another phrase. */
typedef struct {
    size_t at;
    size_t phrases;
    size_t words;
    size_t numbers;
    size_t longest_number; /* in digits */
    bool holds_date;
    bool is_like_statement;
    bool says_date;
    bool says_country;
    bool says_name;
    bool says_kind;    /* as in "Holiday type", which is no column of names */
    uint8_t flag;      /* 0 if the cell is empty */
    dc_reason mistake; /* that it may be, if it stands beside a date */
    size_t mistake_at;
} dc_cell;

/* The cells of one line, as they are taken. */
typedef struct {
    const dc_list *list;
    dc_date own;      /* the date of the row */
    bool has_comment; /* after a #, only the flags under a header count */
    bool is_name;     /* the next cell is in a column of names, so it is no mistyped clause */
} dc_cells;

static inline size_t dc_flag_column(size_t column)
{
    return DC_MIN(column, DC_FLAG_COLUMNS - 1U);
}

static inline bool dc_is_any_separator(char c)
{
    return c == ',' || c == ';' || c == '\t';
}

/* dates.c: what kind of date stands at a cursor. */
dc_date_form daycalc_private_date_ahead(dc_cursor in, char separator);

/* dates.c: a date with its year, perhaps in quotes or with the time 00:00. */
daycalc_day daycalc_private_take_listed_date(dc_cursor *in, dc_list *list);

/* cells.c: takes spaces, but no tab. */
void daycalc_private_take_padding(dc_cursor *in);

/* cells.c: takes one cell. Returns whether a separator followed it, which is taken too. */
bool daycalc_private_take_cell(dc_cursor *in, dc_cells *line, dc_cell *out);

/*
 * list.c: takes comments, empty lines and rows of empty cells, and the space after them. It notes an
 * error value in those lines or in the next, since a value such as #REF! looks like a comment.
 */
void daycalc_private_take_blank_lines(dc_cursor *in, dc_list *list);

/* list.c: goes back over the spaces and tabs that were taken last. */
void daycalc_private_back_over_space(dc_cursor *in);

/* list.c: goes from the start of a line to the column of the dates, if the line has that column. */
bool daycalc_private_skip_to_dates(dc_cursor *in, const dc_list *list);

/* list.c: the cells of a row before its date, and those after it. They must hold no mistake. */
void daycalc_private_take_cells_before(dc_cursor *in, dc_list *list, daycalc_day day);
void daycalc_private_take_cells_after(dc_cursor *in, dc_list *list, daycalc_day day);

/* list.c: refuses a list that has an error value for a date, or a column of flags that says no. */
void daycalc_private_check_list(dc_cursor *in, const dc_list *list);

/* header.c: takes a header, with the titles above it, if one is next. */
void daycalc_private_take_header(dc_cursor *in, dc_list *list);

/* header.c: goes to the first cell of a line that is a date. Gives its column, or SIZE_MAX. */
size_t daycalc_private_find_dates(dc_cursor *in, const dc_list *list);

#endif
