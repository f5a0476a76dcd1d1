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
    OPERATION_COUNT
} operation;

enum {
    COLUMNS = 3,
    MOST_ELEMENTS = 4096,
    MOST_BYTES = 20 * MOST_ELEMENTS,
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
    int32_t rule;   /* the field, unit, month-end rule, roll or include */
    int32_t amount; /* months or first */
    int64_t ticks_per_day;
    const daycalc_workdays *calendar;
    column in[COLUMNS];
    column out[COLUMNS];
} array_call;

typedef struct {
    daycalc_status status;
    size_t first_failed;
} verdict;

/* Fills a call with random settings and inputs, aligned, and sets the sizes of its outputs. */
void invent(array_call *call);
/* Fills the aligned outputs from single-day calls. */
verdict predict(const array_call *call);
verdict perform(const array_call *call);

#endif
