#include "testing.h"

enum {
    MOST = 2000
};

static const struct {
    int32_t months, mday, stub;
    size_t count;
    ref_date dates[5];
} known[] = {
    {1,
     31,
     DAYCALC_STUB_SHORT_FIRST,
     5,
     {{2020, 1, 15}, {2020, 1, 31}, {2020, 2, 29}, {2020, 3, 31}, {2020, 4, 30}}},
    {1,
     31,
     DAYCALC_STUB_LONG_FIRST,
     4,
     {{2020, 1, 15}, {2020, 2, 29}, {2020, 3, 31}, {2020, 4, 30}}},
    {6,
     30,
     DAYCALC_STUB_SHORT_FIRST,
     4,
     {{2023, 8, 30}, {2024, 2, 29}, {2024, 8, 30}, {2025, 2, 28}}},
    {3,
     DAYCALC_MDAY_THIRD_WEDNESDAY,
     DAYCALC_STUB_NONE,
     4,
     {{2026, 3, 18}, {2026, 6, 17}, {2026, 9, 16}, {2026, 12, 16}}},
    {INT32_MAX,
     DAYCALC_MDAY_OF_ANCHOR,
     DAYCALC_STUB_LONG_LAST,
     2,
     {{-5879611, 8, 22}, {5879610, 9, 9}}},
};

START_TEST(known_schedules)
{
    const size_t needed = known[_i].count;
    const daycalc_day start = (daycalc_day)ref_day(known[_i].dates[0]);
    const daycalc_day end = (daycalc_day)ref_day(known[_i].dates[needed - 1]);
    daycalc_day out[6] = {[5] = UNSET};
    size_t count = UNSET;
    for (size_t size = 0; size <= needed; size++) {
        ck_assert_int_eq(daycalc_schedule(start, end, known[_i].months, known[_i].mday,
                                          known[_i].stub, size > 0 ? out : NULL, size, &count),
                         size < needed ? DAYCALC_E_BUFFER : DAYCALC_OK);
        ck_assert_uint_eq(count, needed);
        for (size_t i = 0; i < size; i++) {
            ck_assert_int_eq(out[i], size < needed ? DAYCALC_NO_DAY : ref_day(known[_i].dates[i]));
        }
    }
    ck_assert_int_eq(out[5], UNSET);
    ck_assert_int_eq(daycalc_schedule(start, end, known[_i].months, known[_i].mday, known[_i].stub,
                                      NULL, 5, NULL),
                     DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_schedule(end, end, 1, 0, known[_i].stub, out, 5, NULL),
                     DAYCALC_E_ARGUMENT);
}
END_TEST

static bool is_regular(int64_t day, ref_date anchor, int32_t months, int32_t mday)
{
    const ref_date date = ref_date_of(day);
    if (ref_mod(12 * (date.year - anchor.year) + date.month - anchor.month, months) != 0) {
        return false;
    }
    if (mday == DAYCALC_MDAY_THIRD_WEDNESDAY) {
        return ref_weekday(day) == DAYCALC_WEDNESDAY && (date.mday - 1) / 7 == 2;
    }
    mday = mday == DAYCALC_MDAY_OF_ANCHOR ? anchor.mday : mday;
    return date.mday == mday || (date.mday < mday && date.mday == ref_month_length(date));
}

/* Gives 0 where there is no such schedule. */
static size_t by_walking(int64_t start, int64_t end, int32_t months, int32_t mday, int32_t stub,
                         daycalc_day *out)
{
    const bool first = stub == DAYCALC_STUB_SHORT_FIRST || stub == DAYCALC_STUB_LONG_FIRST;
    const ref_date anchor = ref_date_of(first ? end : start);
    const bool has_stub = !is_regular(first ? start : end, anchor, months, mday);
    size_t count = 0;
    for (int64_t day = start; day <= end; day++) {
        out[count] = (daycalc_day)day;
        count += day == start || day == end || is_regular(day, anchor, months, mday);
    }
    if (has_stub && count > 2 &&
        (stub == DAYCALC_STUB_LONG_FIRST || stub == DAYCALC_STUB_LONG_LAST)) {
        const size_t dropped = first ? 1 : count - 2;
        memmove(out + dropped, out + dropped + 1, (--count - dropped) * sizeof *out);
    }
    return is_regular(first ? end : start, anchor, months, mday) &&
                   !(has_stub && stub == DAYCALC_STUB_NONE)
               ? count
               : 0;
}

START_TEST(schedules_agree_with_a_walk)
{
    int32_t made = 0;
    for (int32_t round = 0; round < 20000; round++) {
        const int32_t months = (int32_t)random_between(1, 7);
        const int32_t mday =
            (int32_t)(round % 2 == 0 ? random_between(-1, 1) : random_between(27, 31));
        const int32_t stub = (int32_t)random_between(DAYCALC_STUB_NONE, DAYCALC_STUB_LONG_LAST);
        int64_t ends[2] = {random_day(), 0};
        ends[1] = ends[0] + random_between(1, 500);
        for (size_t i = 0; i < 2 && random_bits() % 5 != 0; i++) {
            while (!is_regular(ends[(i + (size_t)round / 2) % 2], ref_date_of(ends[0]), 1, mday)) {
                ends[(i + (size_t)round / 2) % 2]++;
            }
        }
        if (ends[0] >= ends[1] || !ref_is_day(ends[1])) {
            continue;
        }
        daycalc_day expected[MOST], out[40];
        const size_t needed = by_walking(ends[0], ends[1], months, mday, stub, expected);
        size_t count = UNSET;
        const daycalc_status status = daycalc_schedule((daycalc_day)ends[0], (daycalc_day)ends[1],
                                                       months, mday, stub, out, COUNT(out), &count);
        EXPECT(status == (needed > 0 ? DAYCALC_OK : DAYCALC_E_DAY) && count == needed &&
                   memcmp(out, expected, count * sizeof *out) == 0,
               "%" PRId64 " to %" PRId64 ", day %" PRId32 ", stub %" PRId32, ends[0], ends[1], mday,
               stub);
        made += needed > 0;
    }
    ck_assert_int_gt(made, 5000);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, known_schedules, known);
    tcase_add_test(tests, schedules_agree_with_a_walk);
}
