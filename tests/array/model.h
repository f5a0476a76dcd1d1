/* Every array call behind one interface, and what the single-day calls say it must give. */
#ifndef TESTS_ARRAY_MODEL_H
#define TESTS_ARRAY_MODEL_H

#include "testing.h"

typedef enum {
    TO_YMD,
    FROM_YMD,
    FIELD,
    ADD_MONTHS,
    DIFF_MONTHS,
    START_OF,
    FROM_TICKS,
    TO_TICKS,
    PARSE_ISO,
    FORMAT_ISO,
    WORKDAYS_ADD,
    WORKDAYS_COUNT,
    ADD_MONTHS_EACH,
    END_OF,
    YEAR_FRACTION,
    FROM_EXCEL,
    FORMAT,
    TO_WEEK,
    OPERATION_COUNT
} operation;

enum {
    COLUMNS = 3,
    MOST_ELEMENTS = 4096,
    MOST_BYTES = 40 * MOST_ELEMENTS,
};

typedef struct {
    void *data;
    size_t size; /* in bytes; 0 for a column that the call does not have */
} column;

/* The columns are in the order of the arguments, but offsets come before their text. */
typedef struct {
    operation operation;
    size_t count;
    daycalc_day epoch;
    int32_t rule;     /* the field, unit, month-end rule, roll, include, basis or system */
    int32_t amount;   /* months or first */
    int32_t weeks[3]; /* the rule of TO_WEEK */
    int64_t ticks_per_day;
    const daycalc_workdays *calendar;
    const daycalc_pattern *pattern; /* for FORMAT */
    column in[COLUMNS];
    column out[COLUMNS];
} array_call;

typedef struct {
    daycalc_status status;
    size_t first_failed;
} verdict;

static inline bool writes_text(operation op)
{
    return op == FORMAT_ISO || op == FORMAT;
}

/* Fills a call with random settings and inputs, aligned, and sets the sizes of its outputs. */
void invent(array_call *call);
/* Fills the aligned outputs from single-day calls. */
verdict predict(const array_call *call);
verdict perform(const array_call *call);

#endif
