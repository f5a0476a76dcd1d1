/*
 * "The rule" of docs/columns.md: each of its limits from both sides, and generated Arrow columns of
 * many spellings. order.c tests the three laws on columns of digits.
 */
#include "../arrow/build.h"
#include "../text/loose.h"
#include "../text/patterns.h"

static row rows[MOST_ROWS];
static daycalc_day truth[MOST_ROWS];

typedef struct {
    int32_t order;
    uint64_t proofs;
    int32_t days[MOST_ROWS];
} result;

static daycalc_day day_of(int32_t yyyymmdd)
{
    return (daycalc_day)ref_day((ref_date){yyyymmdd / 10000, yyyymmdd / 100 % 100, yyyymmdd % 100});
}

/* A pattern with a marker and a name of its own. */
static daycalc_pattern *new_pattern(int32_t order, daycalc_day first, daycalc_day last)
{
    daycalc_pattern *pattern = NULL;
    EXPECT(daycalc_pattern_new_loose(order, 1950, &pattern) == DAYCALC_OK &&
               daycalc_pattern_set_range(pattern, first, last) == DAYCALC_OK &&
               daycalc_pattern_add_missing(pattern, "12/31/1900", 10) == DAYCALC_OK &&
               name_month(pattern, 3, "März", "Mär") == DAYCALC_OK,
           "no pattern");
    return pattern;
}

static void add_to_tally(const arrow_column *column, const daycalc_pattern *pattern,
                         uint64_t *tally)
{
    EXPECT(daycalc_arrow_tally_order(&column->schema, &column->array, pattern, tally) == DAYCALC_OK,
           "no tally");
}

static void read_column(const arrow_column *column, const daycalc_pattern *pattern, result *out)
{
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    add_to_tally(column, pattern, tally);
    daycalc_order_from_tally(tally, &out->order, &out->proofs);
    daycalc_arrow_read(&column->schema, &column->array, pattern, 0, out->days, NULL);
}

/* A column has some copies of each of two rows. Its range is in YYYYMMDD. */
static const struct {
    const char *texts[2];
    size_t copies[2];
    int32_t first, last;
    int32_t order;
} limits[] = {
    /*
     * The range is widened by 62 days: from 13 March to 10 January, and from 31 July to 1 October.
     */
    {{"01/10/2026", ""}, {1, 0}, 20260313, 20991231, ANY},
    {{"01/10/2026", ""}, {1, 0}, 20260314, 20991231, DMY},
    {{"01/10/2026", ""}, {1, 0}, 19000101, 20260731, ANY},
    {{"01/10/2026", ""}, {1, 0}, 19000101, 20260730, MDY},
    /* Step 2: one date, or 1 in 10, may fit no order. */
    {{"14/03/21", "2050-03-05"}, {1, 1}, 20200101, 20261231, DMY},
    {{"14/03/21", "2050-03-05"}, {18, 2}, 20200101, 20261231, DMY},
    {{"14/03/21", "2050-03-05"}, {17, 2}, 20200101, 20261231, ANY},
    {{"01/10/2026", "2050-03-05"}, {18, 2}, 20260901, 20261231, DMY},
    {{"01/10/2026", "2050-03-05"}, {17, 2}, 20260901, 20261231, ANY},
    /* Step 3: one row among more than ten, or 1 in 100, does not place the year. */
    {{"14/03/21", "14/03/99"}, {9, 1}, 19000101, 20991231, DMY},
    {{"14/03/21", "14/03/99"}, {10, 1}, 19000101, 20991231, ANY},
    {{"14/03/21", "99/03/14"}, {197, 2}, 19000101, 20991231, YMD},
    {{"14/03/21", "99/03/14"}, {198, 2}, 19000101, 20991231, ANY},
    /* It does if the two answers give no row different days. */
    {{"13/02/13", "14/03/99"}, {198, 1}, 19000101, 20991231, DMY},
    /* One day that may be mistyped does not count, nor do 3 in 100, nor any number of slips. */
    {{"14/03/21", "33/03/21"}, {1, 1}, 19000101, 20991231, ANY},
    {{"14/03/21", "33/03/21"}, {96, 3}, 19000101, 20991231, YMD},
    {{"14/03/21", "33/03/21"}, {97, 3}, 19000101, 20991231, ANY},
    {{"14/03/21", "31/04/21"}, {1, 50}, 19000101, 20991231, ANY},
    /* Step 4: the range overturns only one row, and only if its day may be mistyped. */
    {{"14/03/21", "33/03/21"}, {99, 1}, 20200101, 20451231, DMY},
    {{"14/03/21", "33/03/21"}, {99, 2}, 20200101, 20451231, ANY},
    {{"14/03/21", "41/03/21"}, {99, 1}, 20200101, 20451231, ANY},
    /* Step 5: one row decides, whatever the range says. */
    {{"01/10/2026", "12/31/2026"}, {399, 1}, 20260901, 20261231, MDY},
    {{"13/01/2024", "01/14/2024"}, {399, 1}, 19000101, 20991231, ANY},
    /* Step 6: one order must fit every row, and the other must miss over half. */
    {{"01/10/2026", "11/10/2026"}, {3, 2}, 20260901, 20261231, DMY},
    {{"01/10/2026", "11/10/2026"}, {2, 2}, 20260901, 20261231, ANY},
    {{"01/10/2026", "10/01/2026"}, {99, 1}, 20260901, 20261231, ANY},
    /* Step 7: rows that need DMY and MDY do not prove YMD. */
    {{"13/01/21", "01/14/21"}, {20, 1}, 19000101, 20991231, ANY},
    /* Step 8: orders that read every row alike are as good as one. */
    {{"02/02/2024", "2024-03-05"}, {1, 1}, 19000101, 20991231, DMY},
    {{"02/02/2024", "01/02/2024"}, {399, 1}, 19000101, 20991231, ANY},
};

START_TEST(each_limit_of_the_rule_is_where_the_manual_puts_it)
{
    static result found;
    const size_t count = limits[_i].copies[0] + limits[_i].copies[1];
    for (size_t i = 0; i < count; i++) {
        const char *const text = limits[_i].texts[i >= limits[_i].copies[0]];
        rows[i] = (row){.length = strlen(text)};
        memcpy(rows[i].text, text, rows[i].length);
    }
    daycalc_pattern *const pattern =
        new_pattern(DAYCALC_ORDER_DETECT, day_of(limits[_i].first), day_of(limits[_i].last));
    arrow_column column;
    build_column(&column, "u", rows, count, 0);
    read_column(&column, pattern, &found);
    ck_assert_int_eq(found.order, limits[_i].order);
    free_column(&column);
    daycalc_pattern_free(pattern);
}
END_TEST

static const char *const layouts[] = {"u", "U", "vu", "w:"};
static const char *const spellings[] = {
    "%F",     "%d/%m/%Y", "%-m/%-d/%Y", "%d.%m.%y",   "%m/%d/%y %R", "%y-%m-%d",  "%Y%m%d",
    "%d%m%Y", "%d-%b-%y", "%d %B %Y",   "%-m/%-d/%y", "%y.%-m.%-d",  "%b %-d %y", "%a %d/%m/%Y"};

/*
 * Days of 1950 to 2049 in one spelling, with a few ISO dates, markers and nulls. In a `proved`
 * column every fourth row is 25 March 1999, whose numbers have only one meaning. Gives the number
 * of rows, and sets a range that holds every day.
 */
static size_t invent(size_t spelling, bool proved, daycalc_day *range)
{
    daycalc_pattern *const writers[] = {compile(spellings[spelling]), compile("%F")};
    const size_t count = (size_t)random_between(1, random_bits() % 2 == 0 ? 20 : MOST_ROWS);
    const uint64_t rarity = UINT64_C(4) << random_bits() % 9;
    const int64_t start = random_between(day_of(19500101), day_of(20240101));
    const int64_t span = INT64_C(9000) >> random_bits() % 12;
    name_month(writers[0], 3, "März", "Mär");
    range[0] = DAYCALC_MAX_DAY;
    range[1] = DAYCALC_MIN_DAY;
    for (size_t i = 0; i < count; i++) {
        const bool is_proof = proved && i % 4 == 0;
        const uint64_t kind = is_proof ? 3 : random_bits() % rarity;
        const daycalc_day day =
            is_proof ? day_of(19990325) : (daycalc_day)(start + random_between(0, span));
        rows[i] = (row){.null = kind == 0, .length = 10, .text = "12/31/1900"};
        if (kind != 1) {
            daycalc_pattern_format(writers[kind == 2], day, rows[i].text, LONGEST_ROW,
                                   &rows[i].length);
        }
        truth[i] = kind > 1 ? day : DAYCALC_NO_DAY;
        range[0] = day < range[0] ? day : range[0];
        range[1] = day > range[1] ? day : range[1];
    }
    if (random_bits() % 2 == 0) {
        range[0] = DAYCALC_MIN_DAY;
        range[1] = DAYCALC_MAX_DAY;
    }
    daycalc_pattern_free(writers[0]);
    daycalc_pattern_free(writers[1]);
    return count;
}

START_TEST(a_clean_column_has_no_wrong_day_and_a_proved_one_has_every_day)
{
    static result found;
    for (size_t round = 0; round < 80; round++) {
        const bool proved = round % 8 < 4;
        daycalc_day range[2];
        const size_t count = invent((size_t)_i, proved, range);
        daycalc_pattern *const pattern = new_pattern(DAYCALC_ORDER_DETECT, range[0], range[1]);
        arrow_column column;
        build_column(&column, layouts[round % COUNT(layouts)], rows, count, 0);
        read_column(&column, pattern, &found);
        EXPECT(!proved || found.order != ANY, "%s proves no order", rows[0].text);
        for (size_t i = 0; i < count; i++) {
            EXPECT(found.days[i] == truth[i] ||
                       (found.order == ANY && found.days[i] == DAYCALC_NO_DAY),
                   "%s in order %d", rows[i].text, (int)found.order);
        }
        free_column(&column);
        daycalc_pattern_free(pattern);
    }
}
END_TEST

/* The first law, where digits are mistyped and the range may be too tight. */
START_TEST(a_spoiled_column_reads_alike_backwards_and_row_by_row)
{
    static row indexes[MOST_ROWS];
    static result forwards;
    static result backwards;
    for (size_t round = 0; round < 40; round++) {
        daycalc_day range[2];
        const size_t count = invent((size_t)_i, round % 3 == 0, range);
        const uint64_t rarity = UINT64_C(2) << random_bits() % 8;
        for (size_t i = 0; i < count; i++) {
            indexes[count - 1 - i] =
                (row){.number = (int64_t)i, .null = rows[i].null && i % 2 == 0};
            if (random_bits() % rarity == 0) {
                rows[i].text[random_bits() % rows[i].length] = (char)random_between('0', '9');
            }
        }
        range[0] += round % 5 == 0 ? range[1] / 2 - range[0] / 2 : 0;
        daycalc_pattern *const pattern = new_pattern(DAYCALC_ORDER_DETECT, range[0], range[1]);
        arrow_column values;
        arrow_column dictionary;
        build_column(&values, layouts[round % COUNT(layouts)], rows, count, 0);
        build_column(&dictionary, "s", indexes, count, 0);
        dictionary.schema.dictionary = &values.schema;
        dictionary.array.dictionary = &values.array;
        read_column(&values, pattern, &forwards);
        read_column(&dictionary, pattern, &backwards);
        ck_assert_int_eq(backwards.order, forwards.order);
        ck_assert_uint_eq(backwards.proofs, forwards.proofs);

        uint64_t whole[DAYCALC_TALLY_SIZE] = {0};
        uint64_t sum[DAYCALC_TALLY_SIZE] = {0};
        add_to_tally(&values, pattern, whole);
        for (size_t i = 0; i < count; i++) {
            const int32_t offsets[] = {0, rows[i].null ? 0 : (int32_t)rows[i].length};
            daycalc_array_tally_order(pattern, rows[i].text, LONGEST_ROW, offsets, 1, sum);
        }
        ck_assert_mem_eq(sum, whole, sizeof sum);
        daycalc_pattern_apply_tally(pattern, sum);
        for (size_t i = 0; i < count; i++) {
            daycalc_day day = UNSET;
            daycalc_pattern_parse(pattern, rows[i].text, rows[i].null ? 0 : rows[i].length, &day,
                                  NULL);
            EXPECT(forwards.days[i] == day && backwards.days[count - 1 - i] == day, "%s",
                   rows[i].text);
        }
        free_column(&dictionary);
        free_column(&values);
        daycalc_pattern_free(pattern);
    }
}
END_TEST

START_TEST(a_column_of_the_null_type_has_no_order)
{
    arrow_column column;
    int32_t order = UNSET;
    rows[0] = (row){.null = true};
    build_column(&column, "n", rows, 1, 0);
    ck_assert_int_eq(daycalc_arrow_detect_order(&column.schema, &column.array, 0, &order, NULL),
                     DAYCALC_E_AMBIGUOUS);
    ck_assert_int_eq(order, DAYCALC_ORDER_UNKNOWN);
    free_column(&column);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, each_limit_of_the_rule_is_where_the_manual_puts_it, limits);
    ADD_TABLE(tests, a_clean_column_has_no_wrong_day_and_a_proved_one_has_every_day, spellings);
    ADD_TABLE(tests, a_spoiled_column_reads_alike_backwards_and_row_by_row, spellings);
    tcase_add_test(tests, a_column_of_the_null_type_has_no_order);
}
