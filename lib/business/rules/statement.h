/*
 * A calendar as text, one statement at a time. The text is a stored format: what a release has read
 * keeps its meaning. docs/holidays.md has the grammar, which statement.c follows. It leaves the
 * date of a yearly rule to yearly.c, clauses to clauses.c, and what a spreadsheet saves to list.h.
 */
#ifndef DAYCALC_BUSINESS_RULES_STATEMENT_H
#define DAYCALC_BUSINESS_RULES_STATEMENT_H

#include "business/rules/list.h"

enum {
    DC_LONGEST_SHIFT = 366,
    /* A move is a number of days up to this, or one of the two after it. */
    DC_LONGEST_MOVE = 6,
    DC_TO_NEXT = 7,
    DC_TO_PREVIOUS = -7,
};

/* The ways in which a holiday can look for a day that is worked. */
typedef enum {
    DC_FORWARD,
    DC_BACKWARD,
    DC_DIRECTIONS
} dc_direction;

typedef enum {
    DC_SAYS_YEARS,
    DC_SAYS_WEEKEND,
    DC_SAYS_DAYS_OFF,
    DC_SAYS_WORK,
    /* The yearly rules. */
    DC_SAYS_DATE,
    DC_SAYS_NTH_WEEKDAY, /* `which` is 1 to 4, or -1 for the last */
    DC_SAYS_BEFORE,      /* `which` is 1 if strictly, and 0 for "on or" */
    DC_SAYS_AFTER,
    DC_SAYS_EASTER,     /* `which` is the rite */
    DC_SAYS_WORLD_DATE, /* `which` is the calendar */
} dc_statement_kind;

/* The years that a text covers. Both are 0 until it has been read once. */
typedef struct {
    int32_t first;
    int32_t last;
} dc_coverage;

/* What a statement's meaning depends on, beside its own line. */
typedef struct {
    dc_coverage covered;
    dc_list list;
} dc_context;

typedef struct {
    dc_statement_kind kind;
    size_t at;
    /* Years, which are the ends of int32_t unless they are given. */
    int32_t first;
    int32_t last;
    /* Of days off and work. */
    daycalc_day first_day;
    daycalc_day last_day;
    uint32_t weekend; /* a bit for each day off, from Monday */
    int32_t month;
    int32_t mday;
    /* The end of a range, such as dec 24 to jan 2. Otherwise they are the same as those two. */
    int32_t last_month;
    int32_t last_mday;
    int32_t weekday;
    int32_t which;
    int32_t shift;
    bool has_moves;
    int32_t moves[DAYCALC_SUNDAY + 1]; /* by weekday */
    size_t search_at[DC_DIRECTIONS];   /* the offset of a "to next" and of a "to previous", or 0 */
    bool needs_coverage; /* it has a year such as 25, and is not complete without the coverage */
    bool has_exceptions;
    uint8_t excepted[DC_LAST_RULE_YEAR / 8 + 1]; /* a bit for each year, set only if it has any */
} dc_statement;

/* Returns false at the end of the text, or at a fault. */
bool daycalc_private_next_statement(dc_cursor *in, dc_context *context, dc_statement *out);

#endif
