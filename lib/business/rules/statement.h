/*
 * A calendar as text, one statement at a time. The text is a stored format: what a release has read
 * keeps its meaning. docs/holidays.md defines it.
 */
#ifndef DAYCALC_BUSINESS_RULES_STATEMENT_H
#define DAYCALC_BUSINESS_RULES_STATEMENT_H

#include "text/cursor.h"

enum {
    DC_FIRST_RULE_YEAR = 1,
    DC_LAST_RULE_YEAR = 9999,
    DC_LONGEST_SHIFT = 366,
    DC_TO_NEXT = 8, /* as a move; 1 to 7 are to the nearest such weekday */
};

typedef enum {
    DC_SAYS_YEARS,
    DC_SAYS_WEEKEND,
    DC_SAYS_DAYS_OFF,
    DC_SAYS_WORK,
    /* The yearly rules. */
    DC_SAYS_DATE,
    DC_SAYS_NTH_WEEKDAY, /* `which` is 1 to 4, or -1 for the last */
    DC_SAYS_BEFORE,
    DC_SAYS_AFTER,
    DC_SAYS_EASTER,     /* `which` is the rite */
    DC_SAYS_WORLD_DATE, /* `which` is the calendar */
} dc_statement_kind;

/* The years that a text covers. Both are 0 until it has been read once. */
typedef struct {
    int32_t first;
    int32_t last;
} dc_coverage;

typedef struct {
    dc_statement_kind kind;
    size_t at;
    /* Days for days off and work. Otherwise years, which without a clause are the ends of int32_t. */
    int32_t first;
    int32_t last;
    uint32_t weekend; /* a bit for each day off, from Monday */
    int32_t month;
    int32_t mday;
    int32_t last_mday; /* of a range, such as dec 24-26; otherwise the same */
    int32_t weekday;
    int32_t which;
    int32_t shift;
    uint8_t moves[DAYCALC_SUNDAY + 1]; /* by weekday; 0 stays */
    size_t next_at;                    /* the offset of a move to the next day, or 0 */
    bool needs_coverage; /* it has a year such as 25, and is not complete without the coverage */
    bool has_exceptions;
    uint8_t excepted[DC_LAST_RULE_YEAR / 8 + 1]; /* a bit for each year, set only if it has any */
} dc_statement;

/* Returns false at the end of the text, or at a fault. */
bool daycalc_private_next_statement(dc_cursor *in, dc_coverage covered, dc_statement *out);

#endif
