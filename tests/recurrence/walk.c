/* Random rules against a plain reading of the RFCs, which lists each period day by day. */
#include <stdio.h>

#include "testing.h"

enum {
    DAILY,
    WEEKLY,
    MONTHLY,
    YEARLY,
    OMIT = 0,
    BACKWARD,
    FORWARD,
    SPAN = 3300, /* days that are compared */
    MOST = 4,    /* values of a list */
};

/* A list ends at its first 0. */
typedef struct {
    int32_t frequency, interval, count, week_start, skip;
    int32_t months[MOST], weeks[MOST], ydays[MOST], mdays[MOST], positions[MOST];
    int32_t weekdays[MOST], nths[MOST];
    int64_t start;
    char text[400];
} rule;

static const char *const weekday_names[] = {"", "MO", "TU", "WE", "TH", "FR", "SA", "SU"};

#define ADD_TEXT(r, ...)                                                                           \
    ck_assert_int_gt(snprintf((r)->text + strlen((r)->text), 60, __VA_ARGS__), 0)

static bool one_in(uint64_t n)
{
    return random_bits() % n == 0;
}

/* Mostly near either end of the range. */
static int32_t random_place(int32_t highest, bool has_sign)
{
    const int64_t choices[] = {random_between(1, 3), highest - random_between(0, 2),
                               random_between(1, highest)};
    return (int32_t)choices[random_bits() % COUNT(choices)] * (has_sign && one_in(3) ? -1 : 1);
}

static void maybe_list(rule *r, bool allowed, const char *name, int32_t *list, int32_t highest)
{
    for (int64_t i = 0, count = allowed && one_in(3) ? random_between(1, MOST - 1) : 0; i < count;
         i++) {
        list[i] = random_place(highest, highest != 12);
        ADD_TEXT(r, "%s%s%d", i == 0 ? ";BY" : ",", i == 0 ? name : "", (int)list[i]);
    }
}

static rule random_rule(void)
{
    static const char *const frequencies[] = {"DAILY", "WEEKLY", "MONTHLY", "YEARLY"};
    static const char *const skips[] = {"OMIT", "BACKWARD", "FORWARD"};
    rule r = {.frequency = (int32_t)random_between(DAILY, YEARLY)};
    r.interval = one_in(2) ? 1 : (int32_t)random_between(2, r.frequency == YEARLY ? 3 : 14);
    r.week_start = (int32_t)random_between(1, 7);
    r.skip = (int32_t)random_between(OMIT, FORWARD);
    r.start = one_in(2) ? ref_day((ref_date){2094, (int32_t)random_between(1, 12), 1}) -
                              random_between(0, 3)
                        : random_day();
    ADD_TEXT(&r, "FREQ=%s;INTERVAL=%d;WKST=%s", frequencies[r.frequency], (int)r.interval,
             weekday_names[r.week_start]);
    ADD_TEXT(&r, ";RSCALE=GREGORIAN;SKIP=%s", skips[r.skip]);
    if (one_in(3)) {
        r.count = (int32_t)random_between(1, 40);
        ADD_TEXT(&r, ";COUNT=%d", (int)r.count);
    }
    maybe_list(&r, true, "MONTH=", r.months, 12);
    maybe_list(&r, r.frequency == YEARLY, "WEEKNO=", r.weeks, 53);
    maybe_list(&r, r.frequency == YEARLY && one_in(2), "YEARDAY=", r.ydays, 366);
    maybe_list(&r, r.frequency != WEEKLY, "MONTHDAY=", r.mdays, 31);
    for (int64_t i = 0, count = one_in(2) ? random_between(1, MOST - 1) : 0; i < count; i++) {
        r.weekdays[i] = (int32_t)random_between(1, 7);
        r.nths[i] = r.frequency >= MONTHLY && r.weeks[0] == 0 && one_in(2)
                        ? random_place(one_in(4) ? 53 : 5, true)
                        : 0;
        ADD_TEXT(&r, "%s%.0d%s", i == 0 ? ";BYDAY=" : ",", (int)r.nths[i],
                 weekday_names[r.weekdays[i]]);
    }
    maybe_list(&r, strstr(r.text, ";BY") != NULL, "SETPOS=", r.positions, 4);

    const ref_date date = ref_date_of(r.start);
    if ((r.weekdays[0] | r.mdays[0] | r.ydays[0]) == 0 &&
        (r.frequency == WEEKLY || r.weeks[0] != 0)) {
        r.weekdays[0] = ref_weekday(r.start);
    } else if ((r.weekdays[0] | r.mdays[0] | r.ydays[0]) == 0 && r.frequency >= MONTHLY) {
        r.mdays[0] = date.mday;
        r.months[0] = r.frequency == YEARLY && r.months[0] == 0 ? date.month : r.months[0];
    }
    return r;
}

static bool allows(const int32_t *list, int64_t place, int64_t count)
{
    bool found = list[0] == 0;
    for (; *list != 0; list++) {
        found |= *list == place || *list == place - count - 1;
    }
    return found;
}

static int64_t january_1(int64_t year)
{
    return ref_day((ref_date){year, 1, 1});
}

static int64_t start_of_week(const rule *r, int64_t day)
{
    return day - ref_mod(ref_weekday(day) - r->week_start, 7);
}

/* Week 1 has at least four days in the year, so it has 4 January. */
static int64_t week_1(const rule *r, int64_t year)
{
    return start_of_week(r, january_1(year) + 3);
}

static int64_t year_of_week(const rule *r, int64_t day)
{
    int64_t year = ref_date_of(day).year + 1;
    while (week_1(r, year) > day) {
        year--;
    }
    return year;
}

static bool allows_week(const rule *r, int64_t day)
{
    const int64_t year = year_of_week(r, day);
    const int64_t first = week_1(r, year);
    return allows(r->weeks, (day - first) / 7 + 1, (week_1(r, year + 1) - first) / 7);
}

static bool allows_weekday(const rule *r, int64_t day)
{
    const ref_date date = ref_date_of(day);
    const bool in_month = r->frequency == MONTHLY || r->months[0] != 0;
    const int64_t first = in_month ? day - date.mday + 1 : january_1(date.year);
    const int64_t last =
        in_month ? first + ref_month_length(date) - 1 : january_1(date.year + 1) - 1;
    bool found = r->weekdays[0] == 0;
    for (size_t i = 0; r->weekdays[i] != 0; i++) {
        found |= r->weekdays[i] == ref_weekday(day) &&
                 (r->nths[i] == 0 || r->nths[i] == (day - first) / 7 + 1 ||
                  r->nths[i] == (day - last) / 7 - 1);
    }
    return found;
}

/*
 * Marks a day if it matches, and on a month's first day what SKIP makes of the days that it lacks.
 */
static void mark_day(const rule *r, int64_t day, bool *here)
{
    const ref_date date = ref_date_of(day);
    const int32_t length = ref_month_length(date);
    if (!allows(r->months, date.month, 12)) {
        return;
    }
    const int64_t yday = day - january_1(date.year) + 1;
    *here |= allows(r->mdays, date.mday, length) &&
             allows(r->ydays, yday, 365 + ref_is_leap(date.year)) &&
             (r->weeks[0] == 0 || allows_week(r, day));
    const bool skips =
        r->skip != OMIT && r->frequency >= MONTHLY && (r->weeks[0] | r->ydays[0]) == 0;
    for (const int32_t *mday = r->mdays; skips && date.mday == 1 && *mday != 0; mday++) {
        here[(*mday > 0 ? length : 0) - (r->skip == BACKWARD)] |= abs(*mday) > length;
    }
    /* A common year lacks the day before its first, -366, and the day after its last, 366. */
    const bool lacks =
        r->skip != OMIT && (r->weeks[0] | r->mdays[0]) == 0 && !ref_is_leap(date.year);
    for (const int32_t *listed = r->ydays; lacks && *listed != 0; listed++) {
        here[r->skip == BACKWARD ? -1 : 0] |= *listed == -366 && yday == 1;
        here[r->skip == BACKWARD ? 0 : 1] |= *listed == 366 && yday == 365;
    }
}

static bool skips_weeks(const rule *r)
{
    return r->skip != OMIT && r->weeks[0] != 0 && (r->ydays[0] | r->mdays[0]) == 0;
}

/* A year of 52 weeks lacks the week before its first, -53, and the week after its last, 53. */
static void mark_lacking_weeks(const rule *r, bool *first)
{
    for (const int32_t *week = r->weeks; *week != 0; week++) {
        const int32_t start = (*week > 0 ? 364 : 0) - (r->skip == BACKWARD ? 7 : 0);
        for (int32_t day = start; day < start + 7; day++) {
            first[day] |= abs(*week) == 53 && allows(r->months, *week > 0 ? 12 : 1, 12);
        }
    }
}

static void mark_period(const rule *r, int64_t first, int64_t end, bool *occurs)
{
    bool marked[386] = {false}; /* from the week before the first day */
    int64_t days[386];
    int64_t count = 0;
    for (int64_t day = first; day < end; day++) {
        mark_day(r, day, &marked[day - first + 7]);
    }
    if (skips_weeks(r) && end - first == 364) {
        mark_lacking_weeks(r, &marked[7]);
    }
    for (int64_t day = first - 7; day < end + 7; day++) {
        days[count] = day;
        count += marked[day - first + 7] && allows_weekday(r, day);
    }
    for (int64_t i = 0; i < count; i++) {
        if (allows(r->positions, i + 1, count) && days[i] >= r->start &&
            days[i] < r->start + SPAN) {
            occurs[days[i] - r->start] = true;
        }
    }
}

static int64_t start_of_period(const rule *r, int64_t n)
{
    const ref_date date = ref_date_of(r->start);
    const int64_t starts[] = {r->start + n, start_of_week(r, r->start) + 7 * n,
                              ref_day((ref_date){date.year + (date.month - 1 + n) / 12,
                                                 (int32_t)((date.month - 1 + n) % 12) + 1, 1}),
                              r->weeks[0] != 0 ? week_1(r, year_of_week(r, r->start) + n)
                                               : january_1(date.year + n)};
    return starts[r->frequency];
}

static size_t by_walking(const rule *r, int64_t last, daycalc_day *out)
{
    bool occurs[SPAN] = {false};
    /* In a rule for every year, the start may be in a week that SKIP moved from the year before. */
    for (int64_t n = skips_weeks(r) && r->interval == 1 ? -1 : 0;
         start_of_period(r, n) <= r->start + SPAN + 7; n += r->interval) {
        mark_period(r, start_of_period(r, n), start_of_period(r, n + 1), occurs);
    }
    size_t count = 0;
    for (int64_t day = r->start; day <= last && (r->count == 0 || count < (size_t)r->count);
         day++) {
        out[count] = (daycalc_day)day;
        count += occurs[day - r->start];
    }
    return count;
}

START_TEST(random_rules_agree_with_a_walk)
{
    size_t total = 0;
    for (int32_t round = 0; round < 4000; round++) {
        const rule r = random_rule();
        const int64_t last =
            r.start + SPAN - 1 < DAYCALC_MAX_DAY ? r.start + SPAN - 1 : DAYCALC_MAX_DAY;
        daycalc_day expected[SPAN + 1], got[SPAN + 1];
        const size_t count = by_walking(&r, last, expected);
        const size_t size = one_in(4) ? random_bits() % (count + 1) : COUNT(got);
        daycalc_recurrence *recurrence = NULL;
        size_t listed = UNSET;
        EXPECT(daycalc_recurrence_new(r.text, strlen(r.text), (daycalc_day)r.start, &recurrence,
                                      NULL) == DAYCALC_OK &&
                   daycalc_recurrence_list(recurrence, DAYCALC_MIN_DAY, (daycalc_day)last, got,
                                           size, &listed) == DAYCALC_OK &&
                   listed == (size < count ? size : count) &&
                   memcmp(got, expected, listed * sizeof *got) == 0,
               "%s from %" PRId64, r.text, r.start);
        for (size_t i = 0; i < count; i += 1 + count / 20) {
            const int64_t before = i > 0 ? expected[i - 1] : r.start - 1;
            daycalc_day found[4] = {DAYCALC_NO_DAY, UNSET, UNSET, UNSET};
            daycalc_recurrence_previous(recurrence, (daycalc_day)(expected[i] - 1), &found[0]);
            daycalc_recurrence_previous(recurrence, expected[i], &found[1]);
            daycalc_recurrence_next(recurrence, expected[i], &found[2]);
            daycalc_recurrence_next(
                recurrence, (daycalc_day)random_between(before + 1, expected[i]), &found[3]);
            EXPECT(found[0] == (i > 0 ? before : DAYCALC_NO_DAY) && found[1] == expected[i] &&
                       found[2] == expected[i] && found[3] == expected[i],
                   "%s from %" PRId64 ", date %d", r.text, r.start, (int)i);
        }
        total += count;
        daycalc_recurrence_free(recurrence);
    }
    ck_assert_uint_gt(total, 100000);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, random_rules_agree_with_a_walk);
}
