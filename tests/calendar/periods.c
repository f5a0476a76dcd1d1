#include "testing.h"

static const struct {
    ref_date date;
    int32_t unit, first;
    daycalc_status status;
    ref_date start, end;
} periods[] = {
    {{2024, 2, 10}, DAYCALC_UNIT_YEAR, 4, DAYCALC_OK, {2023, 4, 1}, {2024, 3, 31}},
    {{2024, 1, 10}, DAYCALC_UNIT_QUARTER, 2, DAYCALC_OK, {2023, 11, 1}, {2024, 1, 31}},
    {{2024, 2, 10}, DAYCALC_UNIT_MONTH, 7, DAYCALC_OK, {2024, 2, 1}, {2024, 2, 29}},
    {{2024, 2, 10}, DAYCALC_UNIT_WEEK, 7, DAYCALC_OK, {2024, 2, 4}, {2024, 2, 10}},
    {{2024, 2, 10}, DAYCALC_UNIT_WEEK, 8, DAYCALC_E_ARGUMENT, {0}, {0}},
    {{2024, 2, 10}, DAYCALC_UNIT_YEAR, 13, DAYCALC_E_ARGUMENT, {0}, {0}},
    {{2024, 2, 10}, DAYCALC_UNIT_MONTH, 0, DAYCALC_E_ARGUMENT, {0}, {0}},
};

START_TEST(periods_start_and_end_as_given)
{
    const daycalc_day day = (daycalc_day)ref_day(periods[_i].date);
    daycalc_day out;
    EXPECT_DAY(daycalc_start_of(day, periods[_i].unit, periods[_i].first, &out), out,
               periods[_i].status, periods[_i].start);
    EXPECT_DAY(daycalc_end_of(day, periods[_i].unit, periods[_i].first, &out), out,
               periods[_i].status, periods[_i].end);
}
END_TEST

static bool starts_period(int64_t day, int32_t unit, int32_t first)
{
    if (unit == DAYCALC_UNIT_WEEK) {
        return ref_weekday(day) == first;
    }
    const ref_date date = ref_date_of(day);
    return date.mday == 1 && (unit == DAYCALC_UNIT_MONTH || date.month == first ||
                              (unit == DAYCALC_UNIT_QUARTER && date.month % 3 == first % 3));
}

START_TEST(periods_agree_with_a_walk_to_their_ends)
{
    for (int32_t i = 0; i < 20000; i++) {
        const daycalc_day day = random_day();
        const int32_t unit = DAYCALC_UNIT_WEEK + i % 4;
        const int32_t first = (int32_t)random_between(1, unit == DAYCALC_UNIT_WEEK ? 7 : 12);
        int64_t start = day;
        int64_t end = day;
        while (!starts_period(start, unit, first)) {
            start--;
        }
        while (!starts_period(end + 1, unit, first)) {
            end++;
        }
        daycalc_day out = UNSET;
        daycalc_status status = daycalc_start_of(day, unit, first, &out);
        EXPECT(gave_day(status, out, start), "start, round %" PRId32, i);
        status = daycalc_end_of(day, unit, first, &out);
        EXPECT(gave_day(status, out, end), "end, round %" PRId32, i);
    }
}
END_TEST

static const struct {
    int32_t year, month, n, weekday;
    daycalc_status status;
    int32_t mday;
} weekdays[] = {
    {2024, 11, 4, 4, DAYCALC_OK, 28},     {2024, 5, -1, 1, DAYCALC_OK, 27},
    {2023, 2, 5, 1, DAYCALC_E_DAY, 0},    {2023, 2, INT32_MIN, 1, DAYCALC_E_DAY, 0},
    {2023, 2, 1, 8, DAYCALC_E_DAY, 0},    {2023, 2, 0, 1, DAYCALC_E_ARGUMENT, 0},
    {2023, 13, 1, 1, DAYCALC_E_MONTH, 0}, {5879610, 9, 3, 1, DAYCALC_E_RANGE, 0},
};

START_TEST(nth_weekday_is_found_or_refused)
{
    const ref_date date = {weekdays[_i].year, weekdays[_i].month, weekdays[_i].mday};
    daycalc_day out;
    EXPECT_DAY(daycalc_nth_weekday(weekdays[_i].year, date.month, weekdays[_i].n,
                                   weekdays[_i].weekday, &out),
               out, weekdays[_i].status, date);
}
END_TEST

START_TEST(every_day_is_an_nth_weekday_from_either_end)
{
    for (int32_t i = 0; i < 50000; i++) {
        const daycalc_day day = random_day();
        const ref_date date = ref_date_of(day);
        const int32_t before = (date.mday - 1) / 7;
        const int32_t after = (ref_month_length(date) - date.mday) / 7;
        const int32_t places[] = {before + 1, -after - 1, before + after + 2, -before - after - 2};
        for (size_t k = 0; k < COUNT(places); k++) {
            daycalc_day out = UNSET;
            const daycalc_status status = daycalc_nth_weekday((int32_t)date.year, date.month,
                                                              places[k], ref_weekday(day), &out);
            EXPECT(k < 2 ? gave_day(status, out, day) : status == DAYCALC_E_DAY, "day %" PRId32,
                   day);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, periods_start_and_end_as_given, periods);
    tcase_add_test(tests, periods_agree_with_a_walk_to_their_ends);
    ADD_TABLE(tests, nth_weekday_is_found_or_refused, weekdays);
    tcase_add_test(tests, every_day_is_an_nth_weekday_from_either_end);
}
