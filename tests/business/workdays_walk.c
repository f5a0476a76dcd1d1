/* Random calendars against a loop that goes day by day. */
#include "testing.h"

enum {
    SPAN = 600, /* days of a cluster of listed days */
    MOST = 1200,
};

/*
 * Clusters this far apart cannot all be in the tables, so the search is tested too. The third and
 * the fifth are about as far apart as the tables reach, so that one may lie in their margin.
 */
static const int64_t clusters[] = {DAYCALC_MIN_DAY,           -300, 739000, 900000, 970000, 3000000,
                                   DAYCALC_MAX_DAY - SPAN + 1};

typedef struct {
    int32_t mask;
    daycalc_day lists[2][COUNT(clusters) * MOST]; /* holidays, extra */
    size_t counts[2];
    bool listed[2][COUNT(clusters)][SPAN];
} model;

static bool works(const model *m, int64_t day)
{
    bool worked = (m->mask >> (ref_weekday(day) - 1) & 1) != 0;
    for (size_t c = 0; c < COUNT(clusters); c++) {
        const int64_t offset = day - clusters[c];
        if (offset >= 0 && offset < SPAN) {
            worked = (worked || m->listed[1][c][offset]) && !m->listed[0][c][offset];
        }
    }
    return worked;
}

static void fill(model *m)
{
    memset(m, 0, sizeof *m);
    m->mask = (int32_t)random_between(1, 127);
    for (size_t i = 0; i < 2 * COUNT(clusters); i++) {
        const size_t list = i % 2;
        const size_t c = i / 2;
        const int64_t count = random_bits() % 3 == 0 ? 0 : MOST >> random_between(0, 10);
        const int64_t run = random_between(0, 2) == 0 ? random_between(0, SPAN) : -1;
        for (int64_t k = 0; k < count; k++) {
            const int64_t offset = run >= 0 ? (run + k / 4) % SPAN : random_between(0, SPAN - 1);
            m->listed[list][c][offset] = true;
            m->lists[list][m->counts[list]++] = (daycalc_day)(clusters[c] + offset);
        }
    }
}

static int64_t first_working(const model *m, int64_t day, int64_t step)
{
    while (!works(m, day)) {
        day += step;
    }
    return day;
}

static int64_t walk(const model *m, int64_t day, int64_t n, int32_t roll)
{
    if (roll != DAYCALC_ROLL_NONE) {
        const int64_t step =
            roll == DAYCALC_ROLL_FOLLOWING || roll == DAYCALC_ROLL_MODIFIED_FOLLOWING ? 1 : -1;
        const ref_date before = ref_date_of(day);
        const ref_date after = ref_date_of(first_working(m, day, step));
        const bool turn = roll >= DAYCALC_ROLL_MODIFIED_FOLLOWING &&
                          (before.month != after.month || before.year != after.year);
        day = first_working(m, day, turn ? -step : step);
    }
    for (const int64_t step = n < 0 ? -1 : 1; n != 0; n -= step) {
        day = first_working(m, day + step, step);
    }
    return day;
}

static int64_t count_by_walking(const model *m, int64_t from, int64_t to, int32_t include)
{
    const int64_t step = to < from ? -1 : 1;
    int64_t count = 0;
    for (int64_t day = from; day != to + step; day += step) {
        const bool left_out = (day == from && !(include & DAYCALC_INCLUDE_FROM)) ||
                              (day == to && !(include & DAYCALC_INCLUDE_TO));
        count += works(m, day) && !left_out ? step : 0;
    }
    return count;
}

static daycalc_day near(int64_t day, int64_t back, int64_t forward)
{
    const int64_t other = day + random_between(-back, forward);
    return (daycalc_day)(ref_is_day(other) ? other
                                           : day + (day < 0 ? 1 : -1) * random_between(0, 5));
}

static void check_queries(const model *m, const daycalc_workdays *calendar, daycalc_day day)
{
    const int32_t roll = (int32_t)random_between(DAYCALC_ROLL_NONE, DAYCALC_ROLL_REJECT);
    const int64_t n = random_between(-40, 40) / random_between(1, 20);
    const bool rejected = roll == DAYCALC_ROLL_REJECT && !works(m, day);
    daycalc_day out = UNSET;
    daycalc_status status = daycalc_workdays_add(calendar, day, n, roll, &out);
    EXPECT(rejected ? status == DAYCALC_E_NOT_WORKDAY
                    : gave_day(status, out, walk(m, day, n, roll)),
           "%" PRId32 " plus %" PRId64 ", roll %" PRId32, day, n, roll);
    status = daycalc_workdays_roll(calendar, day, roll, &out);
    EXPECT(rejected ? status == DAYCALC_E_NOT_WORKDAY
                    : gave_day(status, out, walk(m, day, 0, roll)),
           "%" PRId32 ", roll %" PRId32, day, roll);
    EXPECT(daycalc_workdays_contains(calendar, day) == works(m, day), "day %" PRId32, day);

    const daycalc_day to = random_bits() % 4 == 0 ? near(day, 1, 1) : near(day, 200, 200);
    const int32_t include = (int32_t)random_between(0, 3);
    int64_t count = UNSET;
    EXPECT(daycalc_workdays_count(calendar, day, to, include, &count) == DAYCALC_OK &&
               count == count_by_walking(m, day, to, include),
           "%" PRId32 " to %" PRId32, day, to);
}

START_TEST(queries_agree_with_a_walk)
{
    static model m;
    for (int32_t round = 0; round < 100; round++) {
        fill(&m);
        daycalc_workdays *calendar = NULL;
        ck_assert_int_eq(daycalc_workdays_new(m.mask, m.lists[0], m.counts[0], m.lists[1],
                                              m.counts[1], &calendar),
                         DAYCALC_OK);
        for (size_t i = 0; i < 600; i++) {
            const int64_t margin = i % 2 == 0 ? 50 : 900;
            check_queries(&m, calendar, near(clusters[i % COUNT(clusters)], margin, SPAN + margin));
        }
        for (int32_t i = 0; i < 10; i++) {
            check_queries(&m, calendar, DAYCALC_MAX_DAY - i);
        }
        /* From one cluster to another, across the edge of the tables. */
        const daycalc_day from = (daycalc_day)first_working(&m, 739300, 1);
        const int64_t to = first_working(&m, round % 10 == 0 ? 900300 : 740000, 1);
        const int64_t n = count_by_walking(&m, from, to, DAYCALC_INCLUDE_TO);
        daycalc_day out = UNSET;
        ck_assert_int_eq(daycalc_workdays_add(calendar, from, n, DAYCALC_ROLL_REJECT, &out),
                         DAYCALC_OK);
        ck_assert_int_eq(out, to);
        daycalc_workdays_free(calendar);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, queries_agree_with_a_walk);
}
