/* A column's order: known columns, the three laws, and generated columns whose truth is known. */
#include <stdio.h>

#include "../text/loose.h"

enum {
    MOST_ROWS = 400,
    ROW_BYTES = 16, /* with NULs as padding */
    NO_DAY = DAYCALC_NO_DAY,
};

typedef struct {
    size_t count;
    char rows[MOST_ROWS][ROW_BYTES];
    daycalc_day truth[MOST_ROWS]; /* NO_DAY for a slip */
    daycalc_day first, last;      /* the range */
} column;

static const int32_t *offsets(void)
{
    static int32_t evenly[MOST_ROWS + 1];
    for (int32_t i = evenly[1] == 0 ? 0 : MOST_ROWS; i <= MOST_ROWS; i++) {
        evenly[i] = i * ROW_BYTES;
    }
    return evenly;
}

static daycalc_pattern *pattern_for(const column *in, int32_t order)
{
    daycalc_pattern *pattern = NULL;
    EXPECT(daycalc_pattern_new_loose(ANY, 1950, &pattern) == DAYCALC_OK &&
               daycalc_pattern_set_order(pattern, order) == DAYCALC_OK &&
               daycalc_pattern_set_range(pattern, in->first, in->last) == DAYCALC_OK,
           "no pattern");
    return pattern;
}

static daycalc_status read_in(const column *in, int32_t order, daycalc_day *days, size_t *failed)
{
    daycalc_pattern *const pattern = pattern_for(in, order);
    const daycalc_status status = daycalc_array_parse(pattern, in->rows[0], in->count * ROW_BYTES,
                                                      offsets(), in->count, 0, days, failed);
    daycalc_pattern_free(pattern);
    return status;
}

static void add_rows(const column *in, size_t first, size_t count, uint64_t *tally)
{
    daycalc_pattern *const pattern = pattern_for(in, (int32_t)(count % 5));
    EXPECT(daycalc_array_tally_order(pattern, in->rows[0], sizeof in->rows, offsets() + first,
                                     count, tally) == DAYCALC_OK,
           "no tally");
    daycalc_pattern_free(pattern);
}

static int32_t order_of(const column *in, uint64_t *proofs)
{
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    int32_t order = UNSET;
    add_rows(in, 0, in->count, tally);
    daycalc_order_from_tally(tally, &order, proofs);
    return order;
}

/* With the tally applied, random parts of a column have the days that the whole has. */
static void check_parts(const column *in)
{
    daycalc_day whole[MOST_ROWS];
    daycalc_day parts[MOST_ROWS];
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    daycalc_pattern *const pattern = pattern_for(in, DAYCALC_ORDER_DETECT);
    read_in(in, DAYCALC_ORDER_DETECT, whole, NULL);
    add_rows(in, 0, in->count, tally);
    ck_assert_int_eq(daycalc_pattern_apply_tally(pattern, tally),
                     daycalc_order_from_tally(tally, NULL, NULL));
    for (size_t at = 0, count = 0; at < in->count; at += count) {
        count = (size_t)random_between(1, (int64_t)(in->count - at));
        daycalc_array_parse(pattern, in->rows[0], sizeof in->rows, offsets() + at, count, 0,
                            parts + at, NULL);
    }
    EXPECT(memcmp(whole, parts, in->count * sizeof *whole) == 0, "%s", in->rows[0]);
    daycalc_pattern_free(pattern);
}

static daycalc_day day_of(int32_t yyyymmdd, daycalc_day otherwise)
{
    const ref_date date = {yyyymmdd / 10000, yyyymmdd / 100 % 100, yyyymmdd % 100};
    return yyyymmdd != 0 ? (daycalc_day)ref_day(date) : otherwise;
}

/* Dates are YYYYMMDD, and 0 is no date or no limit. */
static const struct {
    const char *rows[4];
    int32_t first, last;
    int32_t dates[4];
    daycalc_status status; /* of the first bad row */
    int32_t order;
    uint64_t proofs;
} known[] = {
    /* A range that is too tight. */
    {{"14/01/2024", "25/01/2024", "01/02/2024"},
     20240101,
     20240131,
     {20240114, 20240125},
     DAYCALC_E_RANGE,
     DMY,
     2},
    {{"01/10/2026", "01/11/2026", "01/12/2026"},
     20200101,
     20261115,
     {0},
     DAYCALC_E_AMBIGUOUS,
     ANY,
     0},
    {{"14/03/24", "28/02/23", "22/03/19"}, 20200101, 20261231, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"3/7/2000", "11/7/2000", "11/7/2000"}, 20000101, 20001106, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"16 Dec 21", "11 Mar 20", "08 Nov 01"}, 20020101, 20261231, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"10/31/2012", "11/01/2012"}, 20121101, 20121130, {0, 20121101}, DAYCALC_E_RANGE, MDY, 2},
    /* A range that decides. */
    {{"01/10/2026", "01/11/2026", "5/3/2567"},
     20260901,
     20271231,
     {20261001, 20261101},
     DAYCALC_E_RANGE,
     DMY,
     2},
    {{"01/10/2026", "01/11/2026", "01/12/2026"},
     20260901,
     20261231,
     {20261001, 20261101, 20261201},
     DAYCALC_OK,
     DMY,
     3},
    {{"14/03/24", "28/02/23", "33/03/24"},
     20200101,
     20391231,
     {20240314, 20230228},
     DAYCALC_E_DAY,
     DMY,
     1},
    /* Slips. */
    {{"30-12-24", "27-12-24", "33-09-24"}, 0, 0, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"30-12-24", "34-12-24", "33-09-24"},
     0,
     0,
     {20301224, 20341224, 20330924},
     DAYCALC_OK,
     YMD,
     2},
    {{"01/01/32", "07/04/31"}, 0, 0, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"05/05/05", "13/04/31"}, 0, 0, {20050505}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    /* One row decides, and then no rival is left. */
    {{"01/02/2024", "01/03/2024", "13/01/2024"},
     0,
     0,
     {20240201, 20240301, 20240113},
     DAYCALC_OK,
     DMY,
     1},
    {{"13/02/2024", "14/02/2024", "2024-03-05"},
     0,
     0,
     {20240213, 20240214, 20240305},
     DAYCALC_OK,
     DMY,
     0},
    /* Several orders stay possible. */
    {{"5/3/2567", "2024-03-05", "02/02/2024", "01/02/2024"},
     0,
     20301231,
     {0, 20240305, 20240202},
     DAYCALC_E_RANGE,
     ANY,
     0},
    {{"31/04/2024", "01/02/2024"}, 0, 0, {0}, DAYCALC_E_DAY, ANY, 0},
    /* Beside a date of eight digits, fewer digits may be a date that is cut short. */
    {{"2017092", "20171225"}, 0, 0, {0, 20171225}, DAYCALC_E_AMBIGUOUS, YMD, 0},
    {{"2017092", "20171225"}, 20170101, 20170630, {0}, DAYCALC_E_AMBIGUOUS, DMY, 0},
    {{"2017092", "20171225140709"}, 0, 0, {0, 20171225}, DAYCALC_E_AMBIGUOUS, YMD, 0},
    {{"2017092T14", "2017-092", "20171225"},
     0,
     0,
     {20170402, 20170402, 20171225},
     DAYCALC_OK,
     YMD,
     0},
    {{"20010315", "200109", "092001", "010315"},
     0,
     0,
     {20010315, 0, 0, 20010315},
     DAYCALC_E_AMBIGUOUS,
     YMD,
     1},
    /* September 2001 may be outside the range, which must not make another date of it. */
    {{"20190306", "200109"}, 20150101, 20261231, {20190306, 0}, DAYCALC_E_AMBIGUOUS, YMD, 0},
    {{"20010315", "200109 14:07"}, 0, 0, {20010315, 20200109}, DAYCALC_OK, YMD, 1},
    {{"5032024", "13032024", "2012024"}, 0, 0, {20240305, 20240313, 20240102}, DAYCALC_OK, DMY, 1},
    {{"2012024", "1132024"}, 0, 0, {20240201, 20240113}, DAYCALC_OK, MDY, 0},
    {{"2017092", "13032024"}, 0, 0, {0, 20240313}, DAYCALC_E_AMBIGUOUS, DMY, 0},
    {{"25122023", "1212024"}, 0, 0, {20231225, 0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    /* Such a row proves nothing, and is restored only if the others prove the order. */
    {{"05032001", "092001"}, 0, 0, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"05032001", "201201"}, 0, 0, {0}, DAYCALC_E_AMBIGUOUS, ANY, 0},
    {{"01012024", "2012024"}, 0, 0, {20240101}, DAYCALC_E_AMBIGUOUS, DMY, 0},
    /* Without such a date, they are ordinal dates, and days with a short year. */
    {{"2012024", "2024315"}, 0, 0, {20120124, 20241110}, DAYCALC_OK, YMD, 0},
    {{"092001", "010203"}, 0, 0, {20010920, 20030102}, DAYCALC_OK, MDY, 1},
    {{"200109", "200110"}, 20190101, 20201231, {20200109, 20200110}, DAYCALC_OK, YMD, 2},
    {{"200109", "200110"}, 20090101, 20101231, {20090120, 20100120}, DAYCALC_OK, DMY, 2},
    /* None does. */
    {{"13/01/2024", "01/14/2024", "01/02/2024", "31/04/21"},
     20210101,
     20310421,
     {20240113, 20240114},
     DAYCALC_E_AMBIGUOUS,
     ANY,
     0},
    {{"13/01/2024", "01/14/2024", "01/02/2024"},
     20240101,
     20240131,
     {20240113, 20240114},
     DAYCALC_E_AMBIGUOUS,
     ANY,
     0},
};

START_TEST(a_known_column_has_its_days_its_order_and_its_proofs)
{
    static column in;
    in = (column){.first = day_of(known[_i].first, DAYCALC_MIN_DAY),
                  .last = day_of(known[_i].last, DAYCALC_MAX_DAY)};
    for (; in.count < 4 && known[_i].rows[in.count] != NULL; in.count++) {
        memcpy(in.rows[in.count], known[_i].rows[in.count], strlen(known[_i].rows[in.count]));
    }
    daycalc_day days[4];
    uint64_t proofs = UNSET;
    ck_assert_int_eq(read_in(&in, DAYCALC_ORDER_DETECT, days, NULL), known[_i].status);
    for (size_t i = 0; i < in.count; i++) {
        ck_assert_int_eq(days[i], day_of(known[_i].dates[i], NO_DAY));
    }
    ck_assert_int_eq(order_of(&in, &proofs), known[_i].order);
    ck_assert_uint_eq(proofs, known[_i].proofs);
    check_parts(&in);
}
END_TEST

START_TEST(a_stated_order_is_kept_and_a_later_tally_replaces_an_earlier)
{
    static const column columns[] = {
        {2, {"2012024", "12252024"}, {0}, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY},
        {2, {"2012024", "25122024"}, {0}, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY},
        {2, {"2012024", "01012024"}, {0}, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY},
        {1, {"2012024"}, {0}, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY}};
    /* The first row's date in each of those columns, and then after set_order(). */
    static const int32_t dates[][COUNT(columns) + 1] = {
        [ANY] = {20240201, 20240102, 0, 20120124, 20120124},
        [DMY] = {20240102, 20240102, 20240102},
        [MDY] = {20240201, 20240201, 20240201},
        [YMD] = {0, 0, 0, 20120124, 20120124},
        [DAYCALC_ORDER_DETECT] = {20240201, 20240102, 0, 20120124, 20120124}};
    daycalc_pattern *const pattern = pattern_for(columns, _i);
    for (size_t i = 0; i <= COUNT(columns); i++) {
        uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
        daycalc_day day = UNSET;
        add_rows(&columns[i % COUNT(columns)], 0, columns[i % COUNT(columns)].count, tally);
        ck_assert_int_eq(daycalc_pattern_apply_tally(pattern, tally), DAYCALC_OK);
        EXPECT(i < COUNT(columns) || daycalc_pattern_set_order(pattern, _i) == DAYCALC_OK, "order");
        daycalc_pattern_parse(pattern, "2012024", 7, &day, NULL);
        ck_assert_int_eq(day, day_of(dates[_i][i], NO_DAY));
    }
    daycalc_pattern_free(pattern);
}
END_TEST

static const struct {
    int32_t order;
    bool short_year;
    int width;
} spellings[] = {{DMY, false, 2}, {MDY, false, 1}, {DMY, true, 2}, {MDY, true, 2}, {YMD, true, 2}};

static void write_row(column *out, size_t i, size_t spelling, ref_date date)
{
    const int year = (int)(spellings[spelling].short_year ? date.year % 100 : date.year);
    const int parts[][3] = {[DMY] = {date.mday, date.month, year},
                            [MDY] = {date.month, date.mday, year},
                            [YMD] = {year, date.month, date.mday}};
    const int *const part = parts[spellings[spelling].order];
    const int width = spellings[spelling].width;
    memset(out->rows[i], 0, ROW_BYTES);
    EXPECT(snprintf(out->rows[i], ROW_BYTES, "%0*d/%0*d/%02d", width, part[0], width, part[1],
                    part[2]) > 0,
           "no row");
}

START_TEST(a_range_that_is_one_day_short_loses_one_row)
{
    static column in;
    in = (column){.count = 310, .first = day_of(20240101, 0), .last = day_of(20240101, 0) + 308};
    daycalc_day days[310];
    size_t failed = 0;
    for (size_t i = 0; i < in.count; i++) {
        write_row(&in, i, (size_t)_i, ref_date_of(in.first + (int64_t)i));
    }
    ck_assert_int_eq(read_in(&in, DAYCALC_ORDER_DETECT, days, &failed), DAYCALC_E_RANGE);
    ck_assert_uint_eq(failed, 309);
    for (int32_t i = 0; i < 309; i++) {
        ck_assert_int_eq(days[i], in.first + i);
    }
}
END_TEST

typedef enum {
    RANDOM,
    DAILY,
    WEEKLY,
    MONTH_STARTS,
    MONTH_ENDS,
    SERIES
} series;

typedef enum {
    NO_RANGE,
    WIDE_RANGE,
    EXACT_RANGE,
    TIGHT_RANGE,
    ONE_SLIP,
    CIRCUMSTANCES
} circumstance;

static int64_t day_in(series kind, int64_t start, int64_t span, int64_t i)
{
    if (kind < MONTH_STARTS) {
        return start + (kind == RANDOM ? random_between(0, span) : kind == DAILY ? i : 7 * i);
    }
    const ref_date date = ref_date_of(start);
    const int64_t month = date.month - 1 + i;
    return ref_day((ref_date){date.year + month / 12, (int32_t)(month % 12) + 1, 1}) -
           (kind == MONTH_ENDS);
}

/* Short columns are the hard ones, so half have under 30 rows. Gives the true order. */
static int32_t invent(column *out, circumstance given)
{
    static const int64_t spans[] = {30, 365, 3650};
    const series kind = (series)(random_bits() % SERIES);
    const size_t spelling = random_bits() % COUNT(spellings);
    const int64_t span = spans[random_bits() % COUNT(spans)];
    out->count = (size_t)random_between(3, random_bits() % 2 == 0 ? 30 : MOST_ROWS);
    const int64_t start = random_between(727000, 740000) - /* 1990 to 2026 */
                          (kind >= MONTH_STARTS ? 23 * (int64_t)out->count : 0);
    int64_t first = INT64_MAX;
    int64_t last = 0;
    for (size_t i = 0; i < out->count; i++) {
        const int64_t day = day_in(kind, start, span, (int64_t)i);
        out->truth[i] = (daycalc_day)day;
        write_row(out, i, spelling, ref_date_of(day));
        first = day < first ? day : first;
        last = day > last ? day : last;
    }
    if (given == WIDE_RANGE) {
        first -= random_between(365, 7300);
        last += random_between(365, 3650);
    } else if (given == TIGHT_RANGE && first < last) { /* by up to 3 tenths, at one end */
        const int64_t cut = random_between(1, 1 + (last - first - 1) * 3 / 10);
        const bool at_start = random_bits() % 2 == 0;
        first += at_start ? cut : 0;
        last -= at_start ? 0 : cut;
    } else if (given == ONE_SLIP && out->count > 0) {
        const size_t i = random_bits() % out->count;
        const ref_date date = ref_date_of(out->truth[i]);
        const ref_date slips[] = {{date.year, 2, 30},
                                  {date.year, 4, 31},
                                  {date.year, date.month, 0},
                                  {date.year, date.month, (int32_t)random_between(32, 39)}};
        write_row(out, i, spelling, slips[random_bits() % COUNT(slips)]);
        out->truth[i] = NO_DAY;
    }
    const bool ranged = given != NO_RANGE && given != ONE_SLIP;
    out->first = ranged ? (daycalc_day)first : DAYCALC_MIN_DAY;
    out->last = ranged ? (daycalc_day)last : DAYCALC_MAX_DAY;
    return spellings[spelling].order;
}

START_TEST(at_most_one_column_in_a_thousand_has_a_wrong_day)
{
    static column in;
    int32_t wrong = 0;
    int32_t found = 0;
    for (int32_t round = 0; round < 1000; round++) {
        daycalc_day days[MOST_ROWS];
        bool any_wrong = false;
        invent(&in, (circumstance)_i);
        read_in(&in, DAYCALC_ORDER_DETECT, days, NULL);
        for (size_t i = 0; i < in.count; i++) {
            any_wrong |= days[i] != NO_DAY && days[i] != in.truth[i];
        }
        wrong += any_wrong;
        found += days[in.count / 2] != NO_DAY;
    }
    EXPECT(wrong <= 1, "%d columns", (int)wrong);
    ck_assert_int_gt(found, 500);
}
END_TEST

/*
 * Bare digits as files spoil them. Some rows of YYYYMMDD lose a zero or their day, and so have no
 * true day. With the year last, an integer column drops the first zero.
 */
static void invent_digits(column *out, circumstance given)
{
    const int32_t order = (int32_t)random_between(DMY, YMD);
    invent(out, given);
    for (size_t i = 0; i < out->count; i++) {
        const ref_date date = ref_date_of(out->truth[i] != NO_DAY ? out->truth[i] : 730000);
        const int year = (int)(date.year % 10000);
        const int month = (int)((uint32_t)date.month % 100);
        const int mday = (int)((uint32_t)date.mday % 100);
        const uint64_t damage = i == 0 ? 9 : random_bits() % 5;
        char *const row = memset(out->rows[i], 0, ROW_BYTES);
        const int year_last =
            (order == DMY ? 100 * mday + month : 100 * month + mday) * 10000 + year;
        const int length = order == YMD
                               ? snprintf(row, ROW_BYTES, damage == 1 ? "%d%02d%d" : "%d%02d%02d",
                                          year, month, mday)
                               : snprintf(row, ROW_BYTES, i == 0 ? "%08d" : "%d", year_last);
        out->truth[i] = order == YMD && length < 8 ? NO_DAY : (daycalc_day)ref_day(date);
        if (damage == 0) {
            memset(row, 0, ROW_BYTES);
            EXPECT(snprintf(row, ROW_BYTES, "%06d",
                            order == YMD ? 100 * year + date.month : 10000 * date.month + year) > 0,
                   "no row");
            out->truth[i] = NO_DAY;
        }
    }
}

START_TEST(digits_that_are_cut_short_never_give_a_wrong_day)
{
    static column in;
    int32_t whole = 0;
    for (int32_t round = 0; round < 500; round++) {
        daycalc_day days[MOST_ROWS];
        invent_digits(&in, NO_RANGE);
        read_in(&in, DAYCALC_ORDER_DETECT, days, NULL);
        for (size_t i = 0; i < in.count; i++) {
            EXPECT(days[i] == NO_DAY || days[i] == in.truth[i], "%s beside %s", in.rows[i],
                   in.rows[0]);
        }
        whole += memcmp(days, in.truth, in.count * sizeof *days) == 0;
    }
    ck_assert_int_gt(whole, 350);
}
END_TEST

START_TEST(the_order_depends_on_neither_the_sequence_nor_the_parts)
{
    static column in;
    for (int32_t round = 0; round < 300; round++) {
        uint64_t whole[DAYCALC_TALLY_SIZE] = {0};
        uint64_t sum[DAYCALC_TALLY_SIZE] = {0};
        if (round % 3 == 0) {
            invent_digits(&in, (circumstance)_i);
        } else {
            invent(&in, (circumstance)_i);
        }
        check_parts(&in);
        add_rows(&in, 0, in.count, whole);
        for (size_t i = 1; i < in.count; i++) {
            char row[ROW_BYTES];
            const size_t other = random_bits() % i;
            memcpy(row, in.rows[i], ROW_BYTES);
            memcpy(in.rows[i], in.rows[other], ROW_BYTES);
            memcpy(in.rows[other], row, ROW_BYTES);
        }
        for (size_t at = 0, count = 0; at < in.count; at += count) {
            /* Some parts are added to the sum, and others come from a tally of their own. */
            uint64_t part[DAYCALC_TALLY_SIZE] = {0};
            count = (size_t)random_between(0, (int64_t)(in.count - at));
            add_rows(&in, at, count, count % 2 == 0 ? sum : part);
            for (size_t i = 0; i < DAYCALC_TALLY_SIZE; i++) {
                sum[i] += part[i];
            }
        }
        EXPECT(memcmp(whole, sum, sizeof sum) == 0, "round %d", (int)round);
    }
}
END_TEST

START_TEST(a_range_never_overturns_what_the_rows_within_it_prove)
{
    static column in;
    static column within;
    int32_t proved = 0;
    for (int32_t round = 0; round < 1500; round++) {
        const int32_t order = invent(&in, EXACT_RANGE);
        /* Any part of the column's span, and perhaps much beside it. */
        const daycalc_day middle = (daycalc_day)random_between(in.first, in.last);
        in.first = round % 2 == 0 ? middle - (daycalc_day)random_between(0, 9000) : middle;
        in.last = round % 2 == 0 ? middle : middle + (daycalc_day)random_between(0, 9000);
        within = (column){.first = DAYCALC_MIN_DAY, .last = DAYCALC_MAX_DAY};
        for (size_t i = 0; i < in.count; i++) {
            if (in.truth[i] >= in.first && in.truth[i] <= in.last) {
                memcpy(within.rows[within.count++], in.rows[i], ROW_BYTES);
            }
        }
        uint64_t proofs = 0;
        if (order_of(&within, &proofs) != order || proofs == 0) {
            continue;
        }
        daycalc_day days[MOST_ROWS];
        const int32_t found = order_of(&in, NULL);
        EXPECT(found == order || found == ANY, "round %d", (int)round);
        read_in(&in, DAYCALC_ORDER_DETECT, days, NULL);
        for (size_t i = 0; i < in.count; i++) {
            const bool inside = in.truth[i] >= in.first && in.truth[i] <= in.last;
            EXPECT(days[i] == NO_DAY || (inside && days[i] == in.truth[i]), "%s", in.rows[i]);
        }
        proved++;
    }
    ck_assert_int_gt(proved, 400);
}
END_TEST

/* If a slip is read, then every order that reads the other rows in the same way reads it so too. */
START_TEST(passing_over_a_row_never_makes_it_readable)
{
    static const char slips[][ROW_BYTES] = {"07/04/31", "13/04/31", "31/04/21", "02/02/30",
                                            "00/04/21", "33/09/24", "03/03/35", "01/01/00"};
    static const char others[][ROW_BYTES] = {"01/01/45", "05/05/05", "13/02/13", "2024-03-05",
                                             "14/03/99", "03/14/21", "41/03/21", "01/02/03"};
    static column in = {.first = DAYCALC_MIN_DAY, .last = DAYCALC_MAX_DAY};
    int32_t read = 0;
    for (int32_t round = 0; round < 3000; round++) {
        const size_t kinds[] = {random_bits() % COUNT(others), random_bits() % COUNT(others)};
        in.count = (size_t)random_between(1, 14);
        const size_t slip = random_bits() % COUNT(slips);
        memcpy(in.rows[0], slips[slip], ROW_BYTES);
        for (size_t i = 1; i < in.count; i++) {
            memcpy(in.rows[i], others[kinds[random_bits() % 4 == 0]], ROW_BYTES);
        }
        daycalc_day days[14];
        read_in(&in, DAYCALC_ORDER_DETECT, days, NULL);
        /* Where the rows need different orders, a row such as 03/03/35 is read by itself. */
        const bool mixed =
            daycalc_array_detect_order(in.rows[0], sizeof in.rows, offsets(), in.count, 1950,
                                       &(int32_t){0}, NULL) == DAYCALC_E_SYNTAX;
        const bool is_read = days[0] != NO_DAY && !(mixed && slip >= 5);
        read += is_read;
        for (int32_t order = DMY; order <= YMD && is_read; order++) {
            daycalc_day its[14];
            read_in(&in, order, its, NULL);
            EXPECT(its[0] == days[0] || memcmp(its + 1, days + 1, 4 * (in.count - 1)) != 0,
                   "%s beside %s", in.rows[0], in.rows[1]);
        }
    }
    ck_assert_int_gt(read, 300);
}
END_TEST

START_TEST(a_failed_call_changes_neither_the_tally_nor_the_pattern)
{
    const int32_t bad_offsets[] = {0, 10, 21};
    const char text[] = "13/02/202401/02/2024";
    const uint64_t zeros[DAYCALC_TALLY_SIZE] = {0};
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    daycalc_pattern *loose = NULL;
    daycalc_pattern *exact = NULL;
    daycalc_day day = 0;
    ck_assert_int_eq(daycalc_pattern_new_loose(DMY, 0, &loose), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_new("%d/%m/%Y", 8, &exact, NULL), DAYCALC_OK);
    ck_assert_int_eq(daycalc_array_tally_order(loose, text, 20, bad_offsets, 2, tally),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_array_tally_order(exact, text, 20, bad_offsets, 1, tally),
                     DAYCALC_E_ARGUMENT);
    ck_assert_mem_eq(tally, zeros, sizeof zeros);
    ck_assert_int_eq(daycalc_order_from_tally(tally, NULL, NULL), DAYCALC_E_AMBIGUOUS);
    ck_assert_int_eq(daycalc_pattern_apply_tally(exact, tally), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_pattern_set_order(exact, DMY), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_pattern_set_order(loose, 5), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_pattern_parse(loose, text + 10, 10, &day, NULL), DAYCALC_OK);
    ck_assert_int_eq(day, day_of(20240201, 0));
    daycalc_pattern_free(loose);
    daycalc_pattern_free(exact);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, a_known_column_has_its_days_its_order_and_its_proofs, known);
    ADD_TABLE(tests, a_range_that_is_one_day_short_loses_one_row, spellings);
    tcase_add_loop_test(tests, at_most_one_column_in_a_thousand_has_a_wrong_day, 0, CIRCUMSTANCES);
    tcase_add_loop_test(tests, the_order_depends_on_neither_the_sequence_nor_the_parts, 0,
                        CIRCUMSTANCES);
    tcase_add_loop_test(tests, a_stated_order_is_kept_and_a_later_tally_replaces_an_earlier, ANY,
                        DAYCALC_ORDER_DETECT + 1);
    tcase_add_test(tests, digits_that_are_cut_short_never_give_a_wrong_day);
    tcase_add_test(tests, a_range_never_overturns_what_the_rows_within_it_prove);
    tcase_add_test(tests, passing_over_a_row_never_makes_it_readable);
    tcase_add_test(tests, a_failed_call_changes_neither_the_tally_nor_the_pattern);
}
