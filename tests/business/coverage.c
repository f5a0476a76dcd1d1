/* Limited and joint calendars, and columns on them, against a loop that goes day by day. */
#include <stdio.h>

#include "testing.h"

enum {
    ORIGIN = 739191, /* 2024-01-01 */
    DAYS = 731,
    COLUMN = 150,
};

/* Days are counted from the origin. */
typedef struct {
    daycalc_workdays *calendar;
    int32_t first, last;
    bool works[DAYS];
} model;

static daycalc_workdays *from_text(int32_t mask, const daycalc_day *holidays, size_t count,
                                   daycalc_day extra)
{
    static const char *const names[] = {"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    static char text[12 * DAYS + 100];
    int length =
        snprintf(text, sizeof text, "years 2024 to 2025\nweekend%s", mask == 127 ? " none" : "");
    for (size_t i = 0; i < COUNT(names); i++) {
        length += (mask >> i & 1) == 0 ? snprintf(text + length, 5, " %s", names[i]) : 0;
    }
    for (size_t i = 0; i <= count; i++) {
        const ref_date date = ref_date_of(i < count ? holidays[i] : extra);
        length += snprintf(text + length, 40, "\n%s%04d-%02d-%02d", i < count ? "" : "work ",
                           (int)date.year, date.month, date.mday);
    }
    daycalc_workdays *calendar = NULL;
    ck_assert_int_eq(daycalc_workdays_parse(text, (size_t)length, &calendar, NULL), DAYCALC_OK);
    return calendar;
}

/* Friday is always worked, so that any two can be joined. */
static model random_calendar(void)
{
    model m = {.first = (int32_t)random_between(0, 300),
               .last = (int32_t)random_between(300, DAYS - 1)};
    const int32_t mask = (int32_t)random_between(0, 127) | 16;
    const int64_t sparseness = 1 << random_between(0, 10);
    const int32_t extra = (int32_t)random_between(0, DAYS - 1);
    daycalc_day holidays[DAYS];
    size_t count = 0;
    for (int32_t i = 0; i < DAYS; i++) {
        const bool off = i != extra && random_between(0, sparseness) <= 1 && sparseness < 1000;
        holidays[count] = ORIGIN + i;
        count += off;
        m.works[i] = i == extra || (!off && (mask >> (ref_weekday(ORIGIN + i) - 1) & 1) != 0);
    }
    daycalc_workdays *whole = NULL;
    if (random_bits() % 2 == 0) {
        whole = from_text(mask, holidays, count, ORIGIN + extra);
    } else {
        ck_assert_int_eq(
            daycalc_workdays_new(mask, holidays, count, &(daycalc_day){ORIGIN + extra}, 1, &whole),
            DAYCALC_OK);
    }
    ck_assert_int_eq(daycalc_workdays_limit(whole, ORIGIN + m.first, ORIGIN + m.last, &m.calendar),
                     DAYCALC_OK);
    daycalc_workdays_free(whole);
    return m;
}

static bool covers(const model *m, int32_t day)
{
    return day >= m->first && day <= m->last;
}

/* The first day from one on that is worked, or is not covered. */
static int32_t stop_from(const model *m, int32_t day, int32_t step)
{
    while (covers(m, day) && !m->works[day]) {
        day += step;
    }
    return day;
}

static daycalc_status walk(const model *m, int32_t *day, int32_t n, int32_t roll)
{
    if (covers(m, *day) && !m->works[*day] && roll != DAYCALC_ROLL_NONE) {
        if (roll == DAYCALC_ROLL_REJECT) {
            return DAYCALC_E_NOT_WORKDAY;
        }
        const int32_t step =
            roll == DAYCALC_ROLL_FOLLOWING || roll == DAYCALC_ROLL_MODIFIED_FOLLOWING ? 1 : -1;
        const ref_date here = ref_date_of(ORIGIN + *day);
        const ref_date there = ref_date_of(ORIGIN + stop_from(m, *day, step));
        const bool turn = roll >= DAYCALC_ROLL_MODIFIED_FOLLOWING &&
                          (here.month != there.month || here.year != there.year);
        *day = stop_from(m, *day, turn ? -step : step);
    }
    for (const int32_t step = n < 0 ? -1 : 1; n != 0 && covers(m, *day); n -= step) {
        *day = stop_from(m, *day + step, step);
    }
    return covers(m, *day) ? DAYCALC_OK : DAYCALC_E_NOT_COVERED;
}

static int32_t count_by_walking(const model *m, int32_t from, int32_t to, int32_t include)
{
    if (!covers(m, from) || !covers(m, to)) {
        return INT32_MIN;
    }
    const int32_t step = to < from ? -1 : 1;
    int32_t count = 0;
    for (int32_t day = from; day != to + step; day += step) {
        const bool left_out = (day == from && !(include & DAYCALC_INCLUDE_FROM)) ||
                              (day == to && !(include & DAYCALC_INCLUDE_TO));
        count += m->works[day] && !left_out ? step : 0;
    }
    return count;
}

static int32_t some_day(const model *m)
{
    const int64_t choices[] = {m->first + random_between(-2, 9), m->last + random_between(-9, 2),
                               random_between(m->first, m->last)};
    return (int32_t)choices[random_bits() % COUNT(choices)];
}

static void check_queries(const model *m, int32_t roll, int32_t include)
{
    int32_t from[COLUMN], to[COLUMN], n[COLUMN], moved[COLUMN], counts[COLUMN];
    for (size_t i = 0; i < COLUMN; i++) {
        from[i] = some_day(m);
        to[i] = i % 9 == 0 ? from[i] : some_day(m);
        n[i] = (int32_t)(random_between(-30, 30) / random_between(1, 30));
    }
    daycalc_array_workdays_add(m->calendar, from, n, COLUMN, ORIGIN, roll, moved, NULL);
    daycalc_array_workdays_count(m->calendar, from, to, COLUMN, ORIGIN, include, counts, NULL);
    for (size_t i = 0; i < COLUMN; i++) {
        int32_t day = from[i];
        const daycalc_status status = walk(m, &day, n[i], roll);
        daycalc_day out = UNSET;
        EXPECT(daycalc_workdays_add(m->calendar, ORIGIN + from[i], n[i], roll, &out) == status &&
                   out == (status == DAYCALC_OK ? ORIGIN + day : DAYCALC_NO_DAY) &&
                   moved[i] == (status == DAYCALC_OK ? day : INT32_MIN),
               "%" PRId32 " plus %" PRId32 ", roll %" PRId32, from[i], n[i], roll);
        const int32_t expected = count_by_walking(m, from[i], to[i], include);
        int64_t count = UNSET;
        EXPECT(daycalc_workdays_count(m->calendar, ORIGIN + from[i], ORIGIN + to[i], include,
                                      &count) ==
                       (expected == INT32_MIN ? DAYCALC_E_NOT_COVERED : DAYCALC_OK) &&
                   count == (expected == INT32_MIN ? 0 : expected) && counts[i] == expected,
               "%" PRId32 " to %" PRId32, from[i], to[i]);
        EXPECT(daycalc_workdays_contains(m->calendar, ORIGIN + from[i]) ==
                   (covers(m, from[i]) && m->works[from[i]]),
               "day %" PRId32, from[i]);
    }
}

START_TEST(queries_stop_at_the_edge_of_what_is_known)
{
    for (int32_t round = 0; round < 240; round++) {
        const model a = random_calendar();
        const model b = random_calendar();
        const int32_t join = (int32_t)random_between(DAYCALC_JOIN_BOTH, DAYCALC_JOIN_EITHER);
        model joint = {.first = a.first > b.first ? a.first : b.first,
                       .last = a.last < b.last ? a.last : b.last};
        for (size_t i = 0; i < DAYS; i++) {
            joint.works[i] =
                join == DAYCALC_JOIN_BOTH ? a.works[i] && b.works[i] : a.works[i] || b.works[i];
        }
        ck_assert_int_eq(daycalc_workdays_join(a.calendar, b.calendar, join, &joint.calendar),
                         DAYCALC_OK);
        check_queries(&a, round % 6, round / 6 % 4);
        daycalc_workdays_free(a.calendar);
        daycalc_workdays_free(b.calendar);
        check_queries(&joint, round % 6, round / 6 % 4);
        daycalc_day first = UNSET, last = UNSET;
        EXPECT(daycalc_workdays_coverage(joint.calendar, &first, &last) == DAYCALC_OK &&
                   first == ORIGIN + joint.first && last == ORIGIN + joint.last,
               "coverage");
        daycalc_workdays_free(joint.calendar);
    }
}
END_TEST

START_TEST(a_limit_at_one_end_leaves_the_other_as_it_was)
{
    daycalc_workdays *all = NULL, *later = NULL;
    daycalc_day first = UNSET, last = UNSET;
    ck_assert_int_eq(daycalc_workdays_new(127, NULL, 0, NULL, 0, &all), DAYCALC_OK);
    ck_assert_int_eq(daycalc_workdays_coverage(all, &first, &last), DAYCALC_OK);
    ck_assert(first == DAYCALC_MIN_DAY && last == DAYCALC_MAX_DAY);
    ck_assert_int_eq(daycalc_workdays_limit(all, 0, DAYCALC_MAX_DAY, &later), DAYCALC_OK);
    ck_assert_int_eq(daycalc_workdays_add(later, 0, INT32_MAX, DAYCALC_ROLL_NONE, &last),
                     DAYCALC_OK);
    ck_assert_int_eq(daycalc_workdays_add(later, 0, INT64_MAX, DAYCALC_ROLL_NONE, &last),
                     DAYCALC_E_RANGE);
    ck_assert_int_eq(daycalc_workdays_add(later, 0, INT64_MIN, DAYCALC_ROLL_NONE, &last),
                     DAYCALC_E_NOT_COVERED);
    daycalc_workdays_free(all);
    daycalc_workdays_free(later);
}
END_TEST

START_TEST(a_calendar_needs_a_day_and_a_working_weekday)
{
    daycalc_workdays *week = NULL, *weekend = NULL, *early = NULL, *out = NULL;
    ck_assert_int_eq(daycalc_workdays_new(31, NULL, 0, NULL, 0, &week), DAYCALC_OK);
    weekend = from_text(96, NULL, 0, ORIGIN);
    ck_assert_int_eq(daycalc_workdays_limit(week, 0, ORIGIN - 1, &early), DAYCALC_OK);
    ck_assert_int_eq(daycalc_workdays_join(week, weekend, DAYCALC_JOIN_BOTH, &out),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_workdays_join(early, weekend, DAYCALC_JOIN_EITHER, &out),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_workdays_limit(early, ORIGIN, ORIGIN, &out), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_workdays_limit(week, 2, 1, &out), DAYCALC_E_ARGUMENT);
    ck_assert_ptr_null(out);
    daycalc_workdays_free(week);
    daycalc_workdays_free(weekend);
    daycalc_workdays_free(early);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, queries_stop_at_the_edge_of_what_is_known);
    tcase_add_test(tests, a_limit_at_one_end_leaves_the_other_as_it_was);
    tcase_add_test(tests, a_calendar_needs_a_day_and_a_working_weekday);
}
