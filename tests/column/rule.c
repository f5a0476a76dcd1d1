/* Finding the order of random columns, against a plain reading of its rules, row by row. */
#include "../arrow/build.h"
#include "../text/loose.h"
#include "../text/patterns.h"

static row rows[MOST_ROWS];

static daycalc_day range[2];
static daycalc_pattern *in_order[YMD + 1]; /* with that range */

/* Sets of orders have a bit for each. */
enum {
    YEAR_FIRST = 1 << YMD,
    YEAR_LAST = 1 << DMY | 1 << MDY,
    ALL = YEAR_FIRST | YEAR_LAST,
};

/* What the three orders make of a row, without the range. */
typedef struct {
    daycalc_day days[YMD + 1];
    uint32_t reads, fits;
    bool slip, near_day;
} verdict;

static verdict all[MOST_ROWS];

static verdict judge(daycalc_pattern *const *patterns, const row *text)
{
    verdict out = {{0}, 0, 0, false, false};
    for (int32_t order = DMY; order <= YMD; order++) {
        size_t at = 0;
        daycalc_day *const day = &out.days[order];
        if (daycalc_pattern_parse(patterns[order], text->text, text->null ? 0 : text->length, day,
                                  &at) == DAYCALC_E_DAY) {
            const char digits[] = {text->text[at], text->text[at + 1], '\0'};
            const long mday = strspn(digits, "0123456789") == 2 ? strtol(digits, NULL, 10) : 1;
            out.slip |= (mday >= 29 && mday <= 31) || (mday == 0 && order == DMY);
            out.near_day |= mday == 0 || (mday >= 32 && mday <= 39);
        }
    }
    /* No other order reads eight digits that are a YYYYMMDD of 1900 to 2099. */
    if (strspn(text->text, "0123456789") == 8 && out.days[YMD] >= ref_day((ref_date){1900, 1, 1}) &&
        out.days[YMD] < ref_day((ref_date){2100, 1, 1})) {
        out = (verdict){{0, DAYCALC_NO_DAY, DAYCALC_NO_DAY, out.days[YMD]}, 0, 0, false, false};
    }
    for (int32_t order = DMY; order <= YMD; order++) {
        out.reads |= (uint32_t)(out.days[order] != DAYCALC_NO_DAY) << order;
        /* For finding the order, the range has a margin. */
        const int64_t day = out.days[order];
        out.fits |=
            (uint32_t)(day != DAYCALC_NO_DAY && day + 62 >= range[0] && day - 62 <= range[1])
            << order;
    }
    return out;
}

static bool differ(const verdict *of, int32_t first, int32_t second)
{
    return (of->reads >> first & of->reads >> second & 1) && of->days[first] != of->days[second];
}

/* How many of the rows that fit some order meet a condition on `it`. */
#define HOW_MANY(out, condition)                                                                   \
    size_t out = 0;                                                                                \
    for (const verdict *it = all; it < all + count; it++) {                                        \
        (out) += it->fits != 0 && (condition);                                                     \
    }

/* Whether a side of the year stays possible by the text, and whether it does by the range. */
static void weigh_side(size_t count, uint32_t side, bool *by_text, bool *by_range, bool *reads_all)
{
    HOW_MANY(telling,
             !it->slip && (it->days[DMY] != it->days[MDY] || it->days[DMY] != it->days[YMD]))
    HOW_MANY(rivals, differ(it, DMY, YMD) || differ(it, MDY, YMD))
    HOW_MANY(plain, !it->slip && (it->reads & side) == 0 && !it->near_day)
    HOW_MANY(near, !it->slip && (it->reads & side) == 0 && it->near_day)
    HOW_MANY(missed, !it->slip && (it->reads & side) != 0 && (it->fits & side) == 0)
    const size_t against[] = {plain + (near > 1 && 100 * near > 3 * telling ? near : 0), missed};
    bool *const stays[] = {by_text, by_range};
    for (size_t i = 0; i < 2; i++) {
        *stays[i] =
            against[i] == 0 ||
            (rivals > 0 && (100 * against[i] <= telling || (against[i] == 1 && telling > 10)));
    }
    *reads_all = plain == 0 && near <= 1;
}

static uint32_t day_or_month(size_t count, bool trusted)
{
    HOW_MANY(only_dmy, !it->slip && (it->reads & YEAR_LAST) == 1 << DMY)
    HOW_MANY(only_mdy, !it->slip && (it->reads & YEAR_LAST) == 1 << MDY)
    if (only_dmy + only_mdy > 0) {
        return (uint32_t)(only_mdy == 0) << DMY | (uint32_t)(only_dmy == 0) << MDY;
    }
    HOW_MANY(differing, differ(it, DMY, MDY))
    HOW_MANY(dmy_misses, (it->reads & ~it->fits) >> DMY & 1)
    HOW_MANY(mdy_misses, (it->reads & ~it->fits) >> MDY & 1)
    if (trusted && dmy_misses == 0 && 2 * mdy_misses > differing) {
        return 1 << DMY;
    }
    return trusted && mdy_misses == 0 && 2 * dmy_misses > differing ? 1 << MDY : YEAR_LAST;
}

static uint32_t possible_orders(size_t count)
{
    HOW_MANY(fit, true)
    size_t unfit = 0;
    for (size_t i = 0; i < count; i++) {
        unfit += all[i].reads != 0 && all[i].fits == 0;
    }
    const bool trusted = unfit <= 1 || 10 * unfit <= fit + unfit;
    bool text[2], ranged[2], reads_all[2];
    weigh_side(count, YEAR_FIRST, &text[0], &ranged[0], &reads_all[0]);
    weigh_side(count, YEAR_LAST, &text[1], &ranged[1], &reads_all[1]);
    if (text[0] && text[1] && ranged[0] != ranged[1] && reads_all[ranged[1]] && trusted) {
        memcpy(text, ranged, sizeof text);
    }
    const uint32_t last = day_or_month(count, trusted);
    if (text[0] && text[1] && last == 0) {
        return ALL;
    }
    return (text[0] ? YEAR_FIRST : 0U) | (text[1] ? last : 0U);
}

/* The lowest of the possible orders, if they all read each row alike. */
static int32_t sole_order(size_t count, uint32_t possible)
{
    HOW_MANY(fit, true)
    const int32_t lowest = possible != 0 && fit > 0 ? __builtin_ctz(possible) : ANY;
    for (int32_t order = DMY; order <= YMD; order++) {
        HOW_MANY(unlike, (possible >> order & 1) && it->days[order] != it->days[lowest])
        if (unlike > 0) {
            return ANY;
        }
    }
    return lowest;
}

static daycalc_day day_by_the_rules(const verdict *of, uint32_t possible)
{
    const uint32_t asked = possible != 0 ? possible : of->slip ? 0 : of->reads;
    const daycalc_day day =
        (asked & of->fits) != 0 ? of->days[__builtin_ctz(asked)] : DAYCALC_NO_DAY;
    for (int32_t order = DMY; order <= YMD; order++) {
        if ((asked >> order & 1) && of->days[order] != day) {
            return DAYCALC_NO_DAY;
        }
    }
    return day >= range[0] && day <= range[1] ? day : DAYCALC_NO_DAY;
}

static uint64_t proofs_by_the_rules(size_t count, int32_t order)
{
    uint64_t fewest = 0;
    for (int32_t rival = DMY; order != ANY && rival <= YMD; rival++) {
        HOW_MANY(differing, differ(it, order, rival))
        HOW_MANY(against, !it->slip && (it->fits >> order & ~it->fits >> rival & 1))
        against += against == 0; /* a slip outside the range decided */
        fewest = differing > 0 && (fewest == 0 || against < fewest) ? against : fewest;
    }
    return fewest;
}

static const char *const spellings[] = {"%F",          "%d/%m/%Y",  "%-m/%-d/%Y", "%d.%m.%y",
                                        "%m/%d/%y %R", "%y-%m-%d",  "%Y%m%d",     "%d%m%Y",
                                        "%d-%b-%y",    "%d %B %Y",  "01/%m/%Y",   "%-m/%-d/%y",
                                        "%y.%-m.%-d",  "%b %-d %y", "%a %d/%m/%Y"};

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

static void check_column(const arrow_column *column, const daycalc_pattern *pattern, bool plain)
{
    const size_t count = (size_t)column->array.length;
    const uint32_t possible = possible_orders(count);
    const int32_t order = sole_order(count, possible);
    int32_t days[MOST_ROWS];
    daycalc_arrow_read(&column->schema, &column->array, pattern, 0, days, NULL);
    for (size_t i = 0; i < count; i++) {
        daycalc_day day = day_by_the_rules(&all[i], possible);
        if (order != ANY) {
            daycalc_pattern_parse(in_order[order], rows[i].text, rows[i].null ? 0 : rows[i].length,
                                  &day, NULL);
        }
        EXPECT(days[i] == day, "%s: %s in order %d", column->format, rows[i].text, (int)order);
    }
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    uint64_t proofs = UNSET;
    int32_t found = UNSET;
    ck_assert_int_eq(daycalc_arrow_tally_order(&column->schema, &column->array, pattern, tally),
                     DAYCALC_OK);
    ck_assert_int_eq(daycalc_order_from_tally(tally, &found, &proofs), order != ANY ? DAYCALC_OK
                                                                       : possible != 0
                                                                           ? DAYCALC_E_AMBIGUOUS
                                                                           : DAYCALC_E_SYNTAX);
    ck_assert_int_eq(found, order);
    ck_assert_uint_eq(proofs, proofs_by_the_rules(count, order));
    daycalc_arrow_detect_order(&column->schema, &column->array, 1950, &found, NULL);
    EXPECT(!plain || found == order, "%s: order %d, not %d", rows[0].text, (int)found, (int)order);
}

static daycalc_pattern *new_pattern(int32_t order, bool plain, bool ranged)
{
    daycalc_pattern *pattern = NULL;
    ck_assert_int_eq(daycalc_pattern_new_loose(order, 1950, &pattern), DAYCALC_OK);
    EXPECT(!ranged || daycalc_pattern_set_range(pattern, range[0], range[1]) == DAYCALC_OK,
           "range");
    EXPECT(plain || (daycalc_pattern_add_missing(pattern, "12/31/2020", 10) |
                     name_month(pattern, 3, "März", "Mär")) == DAYCALC_OK,
           "a setter failed");
    return pattern;
}

START_TEST(a_column_is_read_in_the_order_that_the_rules_give)
{
    static const char *const layouts[] = {"u", "U", "vu", "w:"};
    static const daycalc_day ranges[][2] = {
        {726000, 740000}, {100000, 600000}, {731000, 739990}, {736000, 745000}};
    static row indexes[MOST_ROWS];
    int32_t orders_found = 0;
    for (size_t round = 0; round < 120; round++) {
        const bool plain = round % 3 == 0;
        const size_t count = (size_t)random_between(1, round % 5 == 0 ? 20 : MOST_ROWS);
        const daycalc_day *const ends = ranges[round % 7 % COUNT(ranges)];
        range[0] = plain ? DAYCALC_MIN_DAY : ends[0];
        range[1] = plain ? DAYCALC_MAX_DAY : ends[1];
        daycalc_pattern *const detecting = new_pattern(DAYCALC_ORDER_DETECT, plain, true);
        daycalc_pattern *unlimited[YMD + 1];
        for (int32_t order = DMY; order <= YMD; order++) {
            unlimited[order] = new_pattern(order, plain, false);
            in_order[order] = new_pattern(order, plain, true);
        }
        invent((size_t)_i, count);
        for (size_t i = 0; i < count; i++) {
            all[i] = judge(unlimited, &rows[i]);
            indexes[i] = (row){.number = (int64_t)i, .null = rows[i].null && i % 2 == 0};
        }
        orders_found += sole_order(count, possible_orders(count)) != ANY;
        arrow_column values;
        arrow_column dictionary;
        build_column(&values, layouts[round % COUNT(layouts)], rows, count, 0);
        check_column(&values, detecting, plain);
        build_column(&dictionary, "s", indexes, count, 0);
        dictionary.schema.dictionary = &values.schema;
        dictionary.array.dictionary = &values.array;
        check_column(&dictionary, detecting, plain);
        free_column(&dictionary);
        free_column(&values);
        daycalc_pattern_free(detecting);
        for (int32_t order = DMY; order <= YMD; order++) {
            daycalc_pattern_free(unlimited[order]);
            daycalc_pattern_free(in_order[order]);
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
