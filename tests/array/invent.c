#include <math.h>
#include <stdio.h>

#include "model.h"

/* In how many of 256 elements each thing happens. A column is often free of all. */
typedef struct {
    uint64_t missing, far, bad;
} mixture;

static uint64_t random_share(void)
{
    static const uint64_t shares[] = {0, 0, 0, 4, 60, 256};
    return shares[random_bits() % COUNT(shares)];
}

static bool happens(uint64_t share)
{
    return random_bits() % 256 < share;
}

static int64_t some_day(mixture mix)
{
    /* Of the lanes' window, of four-digit years, and of 14-bit years. */
    static const int64_t edges[] = {-36525, 0, (1 << 22) - 36525, 3652365, 5983840};
    if (!happens(mix.far)) {
        return random_between(0, 3652364);
    }
    if (happens(64)) {
        return edges[random_bits() % COUNT(edges)] + random_between(-500, 500);
    }
    return happens(mix.bad) ? random_day() : random_between(-2000000000, 2000000000);
}

static int32_t some_value(mixture mix, daycalc_day epoch)
{
    const int64_t value = some_day(mix) - epoch;
    if (happens(mix.missing)) {
        return INT32_MIN;
    }
    return ref_is_day(value) && !happens(mix.bad / 4) ? (int32_t)value : random_int32();
}

static void invent_settings(array_call *call)
{
    static const int64_t units[] = {1,           24,           86400,          86400000,
                                    86400000000, 864000000000, 86400000000000, INT64_C(1) << 33};
    static const int32_t rules[OPERATION_COUNT][2] = {
        [FIELD] = {1, 8},           [ADD_MONTHS] = {0, 3},    [START_OF] = {1, 4},
        [ADD_MONTHS_EACH] = {0, 3}, [END_OF] = {1, 4},        [YEAR_FRACTION] = {1, 12},
        [WORKDAYS_ADD] = {0, 5},    [WORKDAYS_COUNT] = {0, 3}};
    const daycalc_day epochs[] = {0, DAYCALC_EPOCH_UNIX, DAYCALC_EPOCH_JDN, random_day()};
    call->epoch = call->operation == FROM_TICKS || call->operation == TO_TICKS
                      ? 0
                      : epochs[random_bits() % COUNT(epochs)];
    call->ticks_per_day =
        happens(64) ? (random_int64() & INT64_MAX) | 1 : units[random_bits() % COUNT(units)];
    call->rule = (int32_t)random_between(rules[call->operation][0], rules[call->operation][1]);
    call->amount = happens(128) ? (int32_t)random_between(-5000, 5000) : random_int32();
    for (size_t i = 0; i < COUNT(call->weeks); i++) {
        call->weeks[i] = (int32_t)random_between(1, i == 0 ? 12 : 7);
    }
    if (call->operation == FROM_EXCEL) {
        call->rule = happens(128) ? DAYCALC_EXCEL_1900 : DAYCALC_EXCEL_1904;
    }
    if (call->operation == START_OF || call->operation == END_OF) {
        call->amount = (int32_t)random_between(1, call->rule == DAYCALC_UNIT_WEEK ? 7 : 12);
    }
}

static void invent_dates(const array_call *call, mixture mix)
{
    for (size_t i = 0; i < call->count; i++) {
        const ref_date date = ref_date_of(some_day(mix));
        const int32_t year = happens(mix.bad / 8) ? random_int32() : (int32_t)date.year;
        const int64_t bad_mday = happens(200) ? ref_month_length(date) + 1 : random_between(0, 255);
        ((int32_t *)call->in[0].data)[i] = happens(mix.missing) ? INT32_MIN : year;
        ((uint8_t *)call->in[1].data)[i] =
            (uint8_t)(happens(mix.bad / 2) ? 255 >> random_between(0, 8) : date.month);
        ((uint8_t *)call->in[2].data)[i] = (uint8_t)(happens(mix.bad) ? bad_mday : date.mday);
    }
}

static void invent_ticks(const array_call *call, mixture mix)
{
    for (size_t i = 0; i < call->count; i++) {
        /* Mostly around midnight, where rounding would show. */
        const int64_t day = happens(mix.far)
                                ? random_int32()
                                : random_between(-100000, 100000) * (call->amount % 2 == 0 ? 1 : 5);
        const uint64_t time = happens(200) ? (uint64_t)random_between(-2, 2)
                                           : random_bits() % (uint64_t)call->ticks_per_day;
        const int64_t ticks = happens(mix.bad)
                                  ? random_int64()
                                  : (int64_t)((uint64_t)day * (uint64_t)call->ticks_per_day + time);
        ((int64_t *)call->in[0].data)[i] = happens(mix.missing) ? INT64_MIN : ticks;
    }
}

static void invent_serials(const array_call *call, mixture mix)
{
    static const double edges[] = {0, 1, 60, 61, 1048574, 1048576, 2957004, 2958466, INFINITY};
    for (size_t i = 0; i < call->count; i++) {
        double *const serial = (double *)call->in[0].data + i;
        const double day =
            happens(mix.far)
                ? edges[random_bits() % COUNT(edges)]
                : (double)(random_between(62, 2900000) >> random_between(0, 3) * 3 | 64);
        /* Mostly a few doubles from where a day ends. */
        *serial = day - (happens(128) ? 0.5 / 86400000 : (double)random_between(0, 999) / 1000);
        uint64_t bits = 0;
        memcpy(&bits, serial, sizeof bits);
        bits = happens(mix.bad) ? (uint64_t)random_int64() : bits + (uint64_t)random_between(-2, 2);
        memcpy(serial, &bits, sizeof bits);
        *serial = happens(mix.missing) ? (double)NAN : *serial;
    }
}

/* The second of two days is often near the first, and a step is mostly small. */
static void invent_values(const array_call *call, mixture mix)
{
    const bool steps = call->operation == WORKDAYS_ADD || call->operation == ADD_MONTHS_EACH;
    const bool all_near = steps && happens(128);
    const daycalc_day origin = call->operation == TO_TICKS ? DAYCALC_EPOCH_UNIX : call->epoch;
    for (size_t i = 0; i < call->count; i++) {
        const int32_t first = some_value(mix, origin);
        const int64_t reach = steps && happens(mix.far) ? 16400 : 70;
        const int64_t close = (steps ? 0 : first) + random_between(-reach, reach);
        ((int32_t *)call->in[0].data)[i] = first;
        ((int32_t *)call->in[1].data)[i] =
            (all_near || happens(128)) && ref_is_day(close) && !happens(mix.missing)
                ? (int32_t)close
                : some_value(mix, origin);
    }
}

static size_t invent_text(const array_call *call, mixture mix)
{
    static const char *const others[] = {"2024-W09-4",  "2024-060",  "20240229",   "2023-02-29",
                                         "2024-02-29x", "2024-02-2", "2024-13-01", "0000-01-01"};
    int32_t *const offsets = call->in[0].data;
    char *const text = call->in[1].data;
    size_t size = (size_t)random_between(0, 3);
    for (size_t i = 0; i < call->count; i++) {
        const ref_date date = ref_date_of(some_day(mix));
        int length = snprintf(text + size, 20,
                              date.year >= 0 && date.year <= 9999 ? "%04" PRId64 "-%02d-%02d"
                                                                  : "%+05" PRId64 "-%02d-%02d",
                              date.year, date.month, date.mday);
        if (happens(mix.bad / 2)) {
            text[size + random_bits() % 10] =
                (char)(happens(128) ? random_bits() : '+' + random_bits() % 16);
        } else if (happens(mix.bad)) {
            length = snprintf(text + size, 20, "%s", others[random_bits() % COUNT(others)]);
        }
        offsets[i] = happens(mix.bad / 32) ? random_int32() : (int32_t)size;
        size += happens(mix.missing) ? 0 : (size_t)length;
    }
    offsets[call->count] = (int32_t)size;
    return size;
}

void invent(array_call *call)
{
    /* Bytes an element, of the inputs and then the outputs. */
    static const size_t widths[OPERATION_COUNT][2 * COLUMNS] = {
        [TO_YMD] = {4, 0, 0, 4, 1, 1},    [FROM_YMD] = {4, 1, 1, 4},
        [FIELD] = {4, 0, 0, 4},           [ADD_MONTHS] = {4, 0, 0, 4},
        [DIFF_MONTHS] = {4, 4, 0, 4},     [START_OF] = {4, 0, 0, 4},
        [FROM_TICKS] = {8, 0, 0, 4},      [TO_TICKS] = {4, 0, 0, 8},
        [PARSE_ISO] = {4, 0, 0, 4},       [FORMAT_ISO] = {4, 0, 0, 4, 10},
        [WORKDAYS_ADD] = {4, 4, 0, 4},    [WORKDAYS_COUNT] = {4, 4, 0, 4},
        [ADD_MONTHS_EACH] = {4, 4, 0, 4}, [END_OF] = {4, 0, 0, 4},
        [YEAR_FRACTION] = {4, 4, 0, 8},   [FROM_EXCEL] = {8, 0, 0, 4},
        [FORMAT] = {4, 0, 0, 4, 36},      [TO_WEEK] = {4, 0, 0, 4, 1},
    };
    mixture mix;
    mix.missing = random_share();
    mix.far = random_share();
    mix.bad = random_share();
    invent_settings(call);
    for (size_t c = 0; c < COLUMNS; c++) {
        call->in[c].size = call->count * widths[call->operation][c];
        call->out[c].size = call->count * widths[call->operation][COLUMNS + c];
    }
    if (call->operation == FROM_YMD) {
        invent_dates(call, mix);
    } else if (call->operation == FROM_TICKS) {
        invent_ticks(call, mix);
    } else if (call->operation == PARSE_ISO) {
        call->in[0].size += 4;
        call->in[1].size = invent_text(call, mix);
    } else if (call->operation == FROM_EXCEL) {
        invent_serials(call, mix);
    } else {
        invent_values(call, mix);
    }
    if (writes_text(call->operation)) {
        call->out[0].size += 4;
        call->out[1].size =
            happens(128) ? call->out[1].size : (size_t)random_between(0, 16 * (int64_t)call->count);
    }
}
