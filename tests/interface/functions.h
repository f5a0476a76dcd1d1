/* Every exported function, described so that one loop can call them all. make_table.py fills it. */
#ifndef TESTS_INTERFACE_FUNCTIONS_H
#define TESTS_INTERFACE_FUNCTIONS_H

#include "testing.h"

typedef enum {
    NO_MORE,
    /* Numbers. */
    DAY,
    EARLIER_DAY,
    MDAY,
    ROOM,
    REFORM,
    NUMBER_32,
    NUMBER_64,
    REAL,
    CHOICE, /* from `low` to `high` */
    EXCEL_SYSTEM,
    FIRST,
    POSITIVE_32,
    POSITIVE_64,
    LENGTH,
    EVENT_LENGTH,
    UTC_OFFSET,
    SIZE,
    ELEMENTS,
    BIT_OFFSET,
    /* Inputs by pointer. */
    TEXT,
    PATTERN,
    LOOSE_PATTERN,
    CALENDAR,
    RECURRENCE,
    RULE_TEXT,
    EVENT_TEXT,
    TO_FREE,
    FIELDS,
    OFFSETS,
    ARRAY_8,
    ARRAY_32,
    ARRAY_64,
    ARRAY_REAL,
    BITMAP,
    SCHEMA,
    ARROW_ARRAY,
    TALLY,
    /* Outputs. */
    OUT_DAY,
    OUT_DAYS,
    OUT_32,
    OUT_64,
    OUT_REAL,
    OUT_FIELDS,
    OUT_PATTERN,
    OUT_CALENDAR,
    OUT_RECURRENCE,
    OUT_BUFFER,
    OUT_LENGTH,
    OUT_PLACE,
    OUT_TEXT,
    OUT_OFFSETS,
    OUT_ARRAY_8,
    OUT_ARRAY_32,
    OUT_ARRAY_64,
    OUT_ARRAY_REAL,
    OUT_BITMAP,
    OUT_TALLY,
} kind;

typedef struct {
    kind kind;
    bool optional;
    int32_t low, high;
} parameter;

typedef struct {
    int64_t number;
    double real;
    void *pointer;
} argument;

enum {
    MOST_PARAMETERS = 9
};

typedef struct {
    const char *name;
    /* Gives a status, a number, whether a string is there, or 0 for void. */
    int32_t (*call)(const argument *);
    enum {
        STATUS,
        NUMBER,
        STRING,
        NOTHING
    } returns;
    uint32_t documented; /* a bit for each status that its header names */
    parameter parameters[MOST_PARAMETERS + 1];
} function;

extern const function functions[];
extern const int function_count;

#endif
