/*
 * Calls every exported function with every combination of good and hostile arguments, and checks
 * the rules of daycalc/base.h: the status, and what the outputs hold after a failure.
 */
#include <fenv.h>
#include <math.h>
#include <time.h>

#include "../arrow/build.h"
#include "functions.h"
#include "stack.h"

enum {
    N = 70, /* elements: whole blocks and a tail on every kernel */
    FILL = 0x5A,
    ARGUMENT = DAYCALC_E_ARGUMENT,
};

/* A value, and the status that it alone must bring about, or OK if it settles nothing. */
typedef struct {
    int64_t number;
    daycalc_status forces;
} option;

typedef struct {
    size_t count;
    option of[6]; /* with the first of each, a call succeeds */
} options;

typedef union {
    uint8_t bytes[10 * N];
    int32_t i32[N + 1];
    int64_t i64[N];
    double reals[N];
    size_t size;
    void *handle;
    struct tm fields;
} storage;

static storage slots[MOST_PARAMETERS];
static daycalc_pattern *pattern;
static daycalc_pattern *loose;
static daycalc_workdays *calendar;
static daycalc_recurrence *recurrence;
static arrow_column column;

static options options_for(parameter p)
{
    switch (p.kind) {
    case DAY: /* a working day */
    case EARLIER_DAY:
        return (options){4,
                         {{p.kind == DAY ? 739310 : 739250, 0},
                          {DAYCALC_MIN_DAY, 0},
                          {DAYCALC_MAX_DAY, 0},
                          {DAYCALC_NO_DAY, DAYCALC_E_MISSING}}};
    case MDAY:
        return (options){5, {{0, 0}, {-1, 0}, {31, 0}, {-2, ARGUMENT}, {32, ARGUMENT}}};
    case ROOM:
        return (options){3, {{N, 0}, {1, 0}, {0, 0}}};
    case REFORM:
        return (options){4,
                         {{DAYCALC_REFORM_ROME, 0},
                          {DAYCALC_MAX_DAY, 0},
                          {DAYCALC_MIN_DAY, ARGUMENT},
                          {DAYCALC_NO_DAY, DAYCALC_E_MISSING}}};
    case NUMBER_32:
        return (options){5, {{2, 0}, {0, 0}, {-1, 0}, {INT32_MIN, 0}, {INT32_MAX, 0}}};
    case NUMBER_64:
    case REAL: /* 0 stands for NaN there */
        return (options){5, {{2, 0}, {0, 0}, {-1, 0}, {INT64_MIN, 0}, {INT64_MAX, 0}}};
    case CHOICE:
        return (options){6,
                         {{p.low, 0},
                          {p.high, 0},
                          {p.low - 1, ARGUMENT},
                          {p.high + 1, ARGUMENT},
                          {INT32_MIN, ARGUMENT},
                          {INT32_MAX, ARGUMENT}}};
    case UTC_OFFSET:
        return (options){
            5, {{0, 0}, {86399, 0}, {INT32_MIN, 0}, {-86400, ARGUMENT}, {INT32_MAX, ARGUMENT}}};
    case EXCEL_SYSTEM:
        return (options){
            5,
            {{1900, 0}, {1904, 0}, {1902, ARGUMENT}, {INT32_MIN, ARGUMENT}, {INT32_MAX, ARGUMENT}}};
    case FIRST:
        return (options){6,
                         {{1, 0},
                          {7, 0},
                          {0, ARGUMENT},
                          {13, ARGUMENT},
                          {INT32_MIN, ARGUMENT},
                          {INT32_MAX, ARGUMENT}}};
    case POSITIVE_32:
        return (options){4, {{2, 0}, {INT32_MAX, 0}, {0, ARGUMENT}, {INT32_MIN, ARGUMENT}}};
    case POSITIVE_64:
        return (options){
            5, {{86400, 0}, {1, 0}, {INT64_MAX, 0}, {0, ARGUMENT}, {INT64_MIN, ARGUMENT}}};
    case LENGTH:
        return (options){3, {{10, 0}, {0, 0}, {INT64_C(10) * N, 0}}};
    case EVENT_LENGTH:
        return (options){3, {{16, 0}, {0, 0}, {INT64_C(10) * N, 0}}};
    case SIZE:
        return (options){3, {{INT64_C(10) * N, 0}, {1, 0}, {0, 0}}};
    case ELEMENTS:
        return (options){1, {{N, 0}}};
    case BIT_OFFSET:
        return (options){3, {{0, 0}, {61, 0}, {-1, ARGUMENT}}};
    case TO_FREE:
        return (options){1, {{0, 0}}};
    case ARRAY_32: /* the number is in each element; as for all pointers, 0 stands for NULL */
        return (options){
            5, {{2024, 0}, {INT32_MIN, 0}, {INT32_MIN + 1, 0}, {INT32_MAX, 0}, {0, ARGUMENT}}};
    case ARRAY_64:
    case ARRAY_REAL:
        return (options){4, {{2024, 0}, {INT64_MIN, 0}, {INT64_MAX, 0}, {0, ARGUMENT}}};
    case TALLY: /* 1 stands for a true tally, and another number is in each counter */
        return (options){5, {{1, 0}, {-1, 0}, {INT64_MIN, 0}, {11, 0}, {0, ARGUMENT}}};
    case ARRAY_8:
        return (options){3, {{2, 0}, {255, 0}, {0, ARGUMENT}}};
    default:
        return (options){2, {{1, 0}, {0, p.optional ? DAYCALC_OK : ARGUMENT}}};
    }
}

static argument make_argument(kind k, int64_t number, storage *slot)
{
    if (k < TEXT || number == 0) {
        return (argument){number, number == 0 ? (double)NAN : (double)number, NULL};
    }
    static char rule[10 * N] = "FREQ=DAILY";
    static char event[10 * N] = "DTSTART:20240229";
    void *const made[] = {
        [EVENT_TEXT] = event,          [PATTERN] = pattern,    [CALENDAR] = calendar,
        [RECURRENCE] = recurrence,     [RULE_TEXT] = rule,     [SCHEMA] = &column.schema,
        [ARROW_ARRAY] = &column.array, [LOOSE_PATTERN] = loose};
    if ((size_t)k < COUNT(made) && made[k] != NULL) {
        return (argument){.pointer = made[k]};
    }
    memset(slot, k == ARRAY_8 ? (int)number : FILL, sizeof *slot);
    for (size_t i = 0; i < N; i++) {
        if (k == TEXT) {
            memcpy(&slot->bytes[10 * i], "2024-02-29",
                   10); /* NOLINT(bugprone-not-null-terminated-result) */
        } else if (k == OFFSETS) {
            slot->i32[i] = (int32_t)(10 * i);
            slot->i32[N] = 10 * N;
        } else if (k == ARRAY_32) {
            slot->i32[i] = (int32_t)number;
        } else if (k == ARRAY_64 || k == TALLY) {
            slot->i64[i] = k == TALLY && number == 1 ? 0 : number;
        } else if (k == ARRAY_REAL) {
            slot->reals[i] = number == INT64_MIN ? (double)NAN : (double)number;
        }
    }
    if (k == TALLY && number == 1) {
        daycalc_arrow_tally_order(&column.schema, &column.array, loose, (uint64_t *)slot->i64);
    } else if (k == FIELDS) {
        slot->fields = (struct tm){.tm_mday = 1};
    }
    return (argument){.pointer = slot};
}

/* Arrays are judged by their last element. */
static bool shows_failure(kind k, const storage *slot)
{
    switch (k) {
    case OUT_DAY:
    case OUT_DAYS:
        return slot->i32[0] == DAYCALC_NO_DAY;
    case OUT_32:
        return slot->i32[0] == 0;
    case OUT_64:
        return slot->i64[0] == 0;
    case OUT_REAL:
        return isnan(slot->reals[0]);
    case OUT_FIELDS:
        return (slot->fields.tm_year | slot->fields.tm_mday | slot->fields.tm_isdst) == 0;
    case OUT_PATTERN:
    case OUT_CALENDAR:
    case OUT_RECURRENCE:
        return slot->handle == NULL;
    case OUT_BUFFER:
    case OUT_TEXT:
        return slot->bytes[0] == (k == OUT_BUFFER ? 0 : FILL);
    case OUT_OFFSETS:
        return slot->i32[N] == slot->i32[N - 1] && slot->i32[0] == 0;
    case OUT_ARRAY_8:
        return slot->bytes[N - 1] == 0;
    case OUT_ARRAY_32:
        return slot->i32[N - 1] == INT32_MIN;
    case OUT_ARRAY_64:
        return slot->i64[N - 1] == INT64_MIN;
    case OUT_ARRAY_REAL:
        return isnan(slot->reals[N - 1]);
    case OUT_TALLY:
        return slot->i32[0] == UNSET && memcmp(slot->bytes, slot->bytes + 1, sizeof *slot - 1) == 0;
    case OUT_BITMAP:
        return slot->bytes[(N - 1) / 8] == 0;
    default:
        return slot->size == 0;
    }
}

static bool is_right(kind k, const storage *slot, daycalc_status status, bool forced, bool has_room)
{
    if (k == OUT_DAYS && !has_room) {
        return slot->i32[0] == UNSET;
    }
    if (status == DAYCALC_OK) {
        return k == OUT_TEXT || k == OUT_DAYS || k == OUT_TALLY ||
               (slot->i32[0] != UNSET && (k != OUT_DAY || slot->i32[0] != DAYCALC_NO_DAY));
    }
    if (k == OUT_BUFFER && !has_room) {
        return slot->bytes[0] == FILL;
    }
    if (k == OUT_LENGTH && status == DAYCALC_E_BUFFER) {
        return (slot->size >= 2 || !has_room) && slot->size <= INT32_MAX / 8;
    }
    if (!forced && (k == OUT_PLACE || k == OUT_TEXT)) {
        return k == OUT_TEXT || slot->size <= sizeof slot->bytes;
    }
    return shows_failure(k, slot);
}

static void check_outputs(const function *f, const argument *arguments, daycalc_status status,
                          bool forced)
{
    for (size_t i = 0; f->parameters[i].kind != NO_MORE; i++) {
        const kind k = f->parameters[i].kind;
        /* Without an Arrow array, an output has no length. */
        const bool empty = k == OUT_ARRAY_32 && f->parameters[1].kind == ARROW_ARRAY &&
                           arguments[1].pointer == NULL;
        if (k < OUT_DAY || arguments[i].pointer == NULL || empty) {
            continue;
        }
        EXPECT(is_right(k, &slots[i], status, forced, arguments[i + 1].number > 0),
               "%s: output %zu after status %" PRId32, f->name, i, status);
        if (k == OUT_PATTERN) {
            daycalc_pattern_free(slots[i].handle);
        } else if (k == OUT_CALENDAR) {
            daycalc_workdays_free(slots[i].handle);
        } else if (k == OUT_RECURRENCE) {
            daycalc_recurrence_free(slots[i].handle);
        }
    }
}

/* A program may trap floating-point exceptions, so no call raises one but that of rounding. */
static int32_t call_quietly(const function *f, const argument *arguments)
{
#if defined(FE_INVALID)
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
    EXPECT(feclearexcept(traps) == 0, "the flags stay set");
    const int32_t result = f->call(arguments);
    EXPECT(fetestexcept(traps) == 0, "%s raised a floating-point exception", f->name);
    return result;
#else
    return f->call(arguments); /* this target has no such exceptions */
#endif
}

/* Returns false once the combinations, which are the digits of `index`, are used up. */
static bool check_combination(const function *f, size_t index)
{
    argument arguments[MOST_PARAMETERS + 1] = {0};
    daycalc_status forced = DAYCALC_OK;
    size_t rest = index;
    for (size_t i = 0; f->parameters[i].kind != NO_MORE; i++) {
        const options all = options_for(f->parameters[i]);
        const option chosen = all.of[rest % all.count];
        rest /= all.count;
        arguments[i] = make_argument(f->parameters[i].kind, chosen.number, &slots[i]);
        forced = forced == ARGUMENT || chosen.forces == DAYCALC_OK ? forced : chosen.forces;
        /* A list needs a place for its days, unless it has no room. */
        if (f->parameters[i].kind == ROOM && f->parameters[0].kind == RECURRENCE &&
            chosen.number != 0 && arguments[i - 1].pointer == NULL) {
            forced = ARGUMENT;
        }
        /* A column's text, which nothing but a pattern precedes, may be NULL when its size is 0. */
        if (f->parameters[i].kind == SIZE && f->parameters[i - 1].kind == TEXT &&
            chosen.number == 0) {
            forced = f->parameters[0].kind == LOOSE_PATTERN && arguments[0].pointer == NULL
                         ? ARGUMENT
                         : DAYCALC_OK;
        }
    }
    if (rest != 0) {
        return false;
    }
    const int32_t result = call_quietly(f, arguments);
    if (f->returns != STATUS) {
        EXPECT(f->returns == STRING
                   ? result == 1
                   : (forced == DAYCALC_OK || result == 0) && result >= 0 && result <= 31,
               "%s: combination %zu", f->name, index);
        return true;
    }
    const bool settled = forced != DAYCALC_OK || index == 0;
    EXPECT(settled ? result == forced
                   : result >= 0 && result < 32 && (f->documented >> result & 1) != 0,
           "%s: combination %zu gave status %" PRId32, f->name, index, result);
    check_outputs(f, arguments, result, forced != DAYCALC_OK);
    return true;
}

static void check_each_combination(const void *f)
{
    for (size_t index = 0; check_combination(f, index); index++) {
    }
}

/* With no elements, an array call needs none of its arrays. */
static void check_empty(const function *f)
{
    argument arguments[MOST_PARAMETERS] = {0};
    for (size_t i = 0; f->parameters[i].kind != NO_MORE; i++) {
        const parameter p = f->parameters[i];
        arguments[i].number = p.kind == ELEMENTS ? 0 : options_for(p).of[0].number;
        if (p.kind == LOOSE_PATTERN || p.kind == OUT_TALLY) {
            arguments[i] = make_argument(p.kind, 1, &slots[i]);
        }
    }
    /* With nothing to read there is no order, so that call fails in any case. */
    EXPECT(f->call(arguments) == DAYCALC_OK || strstr(f->name, "detect") != NULL, "%s with count 0",
           f->name);
}

START_TEST(every_function_keeps_the_conventions)
{
    const function *const f = &functions[_i];
    ck_assert_int_eq(daycalc_pattern_new("%F", 2, &pattern, NULL), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_new_loose(DAYCALC_ORDER_DMY, 0, &loose), DAYCALC_OK);
    ck_assert_int_eq(daycalc_workdays_new(31, NULL, 0, NULL, 0, &calendar), DAYCALC_OK);
    ck_assert_int_eq(daycalc_recurrence_new("FREQ=DAILY", 10, 0, &recurrence, NULL), DAYCALC_OK);
    static row rows[N];
    for (size_t i = 0; i < N; i++) {
        rows[i] = (row){false, 10, "2024-02-29", 0};
    }
    build_column(&column, "u", rows, N, 0);
    run_in_little_stack(check_each_combination, f);
    if (strstr(f->name, "_array_") != NULL) {
        check_empty(f);
    }
    daycalc_recurrence_free(recurrence);
    free_column(&column);
    daycalc_pattern_free(pattern);
    daycalc_pattern_free(loose);
    daycalc_workdays_free(calendar);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_function_keeps_the_conventions, 0, function_count);
}
