/* Finding the order of random columns, against a plain reading of its rules, row by row. */
#include "../text/loose.h"
#include "../text/patterns.h"
#include "build.h"

static row rows[MOST_ROWS];

/* What the three orders make of a row. */
typedef struct {
    daycalc_day days[YMD + 1];
    bool counts; /* it is no slip, and some order reads it */
} verdict;

static bool reads(const verdict *of, int32_t order)
{
    return of->days[order] != DAYCALC_NO_DAY;
}

static verdict judge(daycalc_pattern *const *patterns, const row *text)
{
    verdict out = {{0}, false};
    bool slip = false;
    for (int32_t order = DMY; order <= YMD; order++) {
        size_t at = 0;
        if (daycalc_pattern_parse(patterns[order], text->text, text->length, &out.days[order],
                                  &at) == DAYCALC_E_DAY) {
            const char *const mday = text->text + at;
            slip |= memcmp(mday, "29", 2) == 0 || memcmp(mday, "30", 2) == 0 ||
                    memcmp(mday, "31", 2) == 0 || (at == 0 && memcmp(mday, "00", 2) == 0);
        }
        out.counts |= reads(&out, order);
    }
    out.counts &= !slip && !text->null;
    return out;
}

/* The lowest order up to `last` that reads each row that any of them does, if all such agree. */
static int32_t sole_order(const verdict *all, size_t count, int32_t last)
{
    int32_t found = ANY;
    for (int32_t order = DMY; order <= last; order++) {
        bool fits = count > 0;
        bool agrees = true;
        for (size_t i = 0; i < count; i++) {
            const bool wanted = last == YMD || reads(&all[i], DMY) || reads(&all[i], MDY);
            fits &= !wanted || reads(&all[i], order);
            agrees &= found == ANY || all[i].days[order] == all[i].days[found];
        }
        if (fits && !agrees) {
            return ANY;
        }
        found = fits && found == ANY ? order : found;
    }
    return found;
}

static int32_t order_by_the_rules(daycalc_pattern *const *patterns, size_t count)
{
    static verdict all[MOST_ROWS];
    size_t kept = 0;
    size_t telling = 0;
    size_t against[2] = {0, 0}; /* the year first, and the year last */
    bool rivals = false;
    for (size_t i = 0; i < count; i++) {
        const verdict one = all[kept] = judge(patterns, &rows[i]);
        if (one.counts) {
            kept++;
            telling += one.days[DMY] != one.days[MDY] || one.days[DMY] != one.days[YMD];
            against[0] += !reads(&one, YMD);
            against[1] += !reads(&one, DMY) && !reads(&one, MDY);
            for (int32_t order = DMY; order <= MDY; order++) {
                rivals |=
                    reads(&one, order) && reads(&one, YMD) && one.days[order] != one.days[YMD];
            }
        }
    }
    const bool first = rivals && (100 * against[0] <= telling || (against[0] == 1 && telling > 10));
    const bool last = rivals && (100 * against[1] <= telling || (against[1] == 1 && telling > 10));
    return first ? (last ? ANY : YMD) : sole_order(all, kept, last ? MDY : YMD);
}

static const char *const spellings[] = {"%F",          "%d/%m/%Y", "%-m/%-d/%Y", "%d.%m.%y",
                                        "%m/%d/%y %R", "%y-%m-%d", "%Y%m%d",     "%d%m%Y",
                                        "%d-%b-%y",    "%d %B %Y", "01/%m/%Y"};

/* Mostly one spelling, with a few rows of another, markers, nulls and mistyped digits. */
static void invent(size_t spelling, size_t count)
{
    daycalc_pattern *const writers[] = {compile(spellings[spelling]),
                                        compile(spellings[random_bits() % COUNT(spellings)])};
    const uint64_t rarity = UINT64_C(4) << random_bits() % 9;
    const int64_t span = random_bits() % 2 == 0 ? 9000 : 400000;
    for (size_t i = 0; i < count; i++) {
        rows[i] = (row){.null = random_bits() % rarity == 0};
        daycalc_pattern *const writer = writers[random_bits() % rarity == 0];
        name_month(writer, 3, "März", "Mär");
        daycalc_pattern_format(writer, (daycalc_day)(740000 - random_between(0, span)),
                               rows[i].text, LONGEST_ROW, &rows[i].length);
        if (random_bits() % rarity == 0) {
            rows[i].text[random_bits() % rows[i].length] = (char)random_between('0', '9');
        } else if (random_bits() % rarity == 0) {
            rows[i] = (row){.length = 10, .text = "12/31/2020"};
        }
    }
    daycalc_pattern_free(writers[0]);
    daycalc_pattern_free(writers[1]);
}

static void check_column(const arrow_column *column, daycalc_pattern *const *patterns,
                         int32_t order, bool plain)
{
    int32_t days[MOST_ROWS];
    int32_t found = UNSET;
    daycalc_arrow_read(&column->schema, &column->array, patterns[DAYCALC_ORDER_DETECT], 0, days,
                       NULL);
    for (size_t i = 0; i < (size_t)column->array.length; i++) {
        daycalc_day day = DAYCALC_NO_DAY;
        daycalc_pattern_parse(patterns[order], rows[i].text, rows[i].null ? 0 : rows[i].length,
                              &day, NULL);
        EXPECT(days[i] == day, "%s: %s in order %d", column->format, rows[i].text, (int)order);
    }
    daycalc_arrow_detect_order(&column->schema, &column->array, 1950, &found, NULL);
    EXPECT(!plain || found == order, "%s: order %d, not %d", rows[0].text, (int)found, (int)order);
}

START_TEST(a_column_is_read_in_the_order_that_the_rules_give)
{
    static const char *const layouts[] = {"u", "U", "vu", "w:"};
    static row indexes[MOST_ROWS];
    int32_t orders_found = 0;
    for (size_t round = 0; round < 120; round++) {
        const bool plain = round % 3 == 0;
        const size_t count = (size_t)random_between(1, round % 5 == 0 ? 20 : MOST_ROWS);
        const daycalc_day first = round % 7 == 0 ? 100000 : 726000;
        daycalc_pattern *patterns[DAYCALC_ORDER_DETECT + 1];
        for (int32_t order = ANY; order <= DAYCALC_ORDER_DETECT; order++) {
            ck_assert_int_eq(daycalc_pattern_new_loose(order, 1950, &patterns[order]), DAYCALC_OK);
            EXPECT(plain || (daycalc_pattern_set_range(patterns[order], first,
                                                       first < 700000 ? 600000 : 740000) |
                             daycalc_pattern_add_missing(patterns[order], "12/31/2020", 10) |
                             name_month(patterns[order], 3, "März", "Mär")) == DAYCALC_OK,
                   "a setter failed");
        }
        invent((size_t)_i, count);
        const int32_t order = order_by_the_rules(patterns, count);
        orders_found += order != ANY;
        arrow_column values;
        arrow_column dictionary;
        build_column(&values, layouts[round % COUNT(layouts)], rows, count, 0);
        check_column(&values, patterns, order, plain);
        for (size_t i = 0; i < count; i++) {
            indexes[i] = (row){.number = (int64_t)i, .null = rows[i].null && i % 2 == 0};
        }
        build_column(&dictionary, "s", indexes, count, 0);
        dictionary.schema.dictionary = &values.schema;
        dictionary.array.dictionary = &values.array;
        check_column(&dictionary, patterns, order, plain);
        free_column(&dictionary);
        free_column(&values);
        for (size_t i = 0; i <= DAYCALC_ORDER_DETECT; i++) {
            daycalc_pattern_free(patterns[i]);
        }
    }
    ck_assert_int_gt(orders_found, 5);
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
    tcase_add_test(tests, a_column_of_the_null_type_has_no_order);
    ADD_TABLE(tests, a_column_is_read_in_the_order_that_the_rules_give, spellings);
}
