#include "testing.h"

/* Users store day numbers, so these never change. */
static const struct {
    daycalc_day day;
    ref_date date;
} anchors[] = {
    {0, {0, 3, 1}},
    {-1, {0, 2, 29}},
    {719468, {1970, 1, 1}},
    {-2147483647, {-5879611, 8, 22}},
    {2147483647, {5879610, 9, 9}},
};

START_TEST(day_numbers_mean_their_dates)
{
    const ref_date date = anchors[_i].date;
    daycalc_day day = UNSET;
    int32_t got[3] = {UNSET, UNSET, UNSET};
    ck_assert_int_eq(daycalc_from_ymd((int32_t)date.year, date.month, date.mday, &day), DAYCALC_OK);
    ck_assert_int_eq(day, anchors[_i].day);
    ck_assert_int_eq(daycalc_to_ymd(day, &got[0], &got[1], &got[2]), DAYCALC_OK);
    ck_assert(ref_same((ref_date){got[0], got[1], got[2]}, date));
}
END_TEST

static const struct {
    daycalc_status (*convert)(int32_t, int32_t, int32_t, daycalc_day *);
    int32_t fields[3];
    daycalc_status status;
    ref_date date;
} cases[] = {
    {daycalc_from_ymd, {2022, 2, 29}, DAYCALC_E_DAY, {0}},
    {daycalc_from_ymd, {1900, 2, 29}, DAYCALC_E_DAY, {0}},
    {daycalc_from_ymd, {2024, 1, INT32_MIN}, DAYCALC_E_DAY, {0}},
    {daycalc_from_ymd, {2024, 0, 1}, DAYCALC_E_MONTH, {0}},
    {daycalc_from_ymd, {2024, 13, 32}, DAYCALC_E_MONTH, {0}},
    {daycalc_from_ymd, {-5879611, 8, 21}, DAYCALC_E_RANGE, {0}},
    {daycalc_from_ymd, {5879610, 9, 10}, DAYCALC_E_RANGE, {0}},
    {daycalc_from_ymd, {INT32_MAX, 12, 31}, DAYCALC_E_RANGE, {0}},
    {daycalc_from_iso_week, {2025, 1, 2}, DAYCALC_OK, {2024, 12, 31}},
    {daycalc_from_iso_week, {2020, 53, 7}, DAYCALC_OK, {2021, 1, 3}},
    {daycalc_from_iso_week, {2021, 53, 1}, DAYCALC_E_WEEK, {0}},
    {daycalc_from_iso_week, {2021, 0, 7}, DAYCALC_E_WEEK, {0}},
    {daycalc_from_iso_week, {2021, INT32_MIN, 1}, DAYCALC_E_WEEK, {0}},
    {daycalc_from_iso_week, {2021, 1, 0}, DAYCALC_E_DAY, {0}},
    {daycalc_from_iso_week, {2021, 1, 8}, DAYCALC_E_DAY, {0}},
    {daycalc_from_iso_week, {INT32_MIN, 1, 1}, DAYCALC_E_RANGE, {0}},
    {daycalc_from_iso_week, {5879610, 50, 1}, DAYCALC_E_RANGE, {0}},
};

START_TEST(dates_are_converted_or_refused)
{
    const int32_t *const fields = cases[_i].fields;
    daycalc_day day;
    EXPECT_DAY(cases[_i].convert(fields[0], fields[1], fields[2], &day), day, cases[_i].status,
               cases[_i].date);
}
END_TEST

/* Every way to name a day, kept up by counting. */
typedef struct {
    ref_date date;
    int32_t yday, iso_year, week, weekday;
} page;

static page next_page(page p)
{
    p.date = ref_next(p.date);
    p.yday = p.date.month == 1 && p.date.mday == 1 ? 1 : p.yday + 1;
    p.weekday = p.weekday % 7 + 1;
    if (p.weekday == 1) {
        /* The week of 4 January is the first. */
        const bool first =
            (p.date.month == 12 && p.date.mday >= 29) || (p.date.month == 1 && p.date.mday <= 4);
        p.iso_year += first;
        p.week = first ? 1 : p.week + 1;
    }
    return p;
}

static void check_page(int64_t day, page p)
{
    const int32_t year = (int32_t)p.date.year;
    daycalc_day out = UNSET;
    daycalc_status status = daycalc_from_ymd(year, p.date.month, p.date.mday, &out);
    EXPECT(gave_day(status, out, day), "from_ymd %" PRId64, day);
    status = daycalc_from_ordinal(year, p.yday, &out);
    EXPECT(gave_day(status, out, day), "from_ordinal %" PRId64, day);
    status = daycalc_from_iso_week(p.iso_year, p.week, p.weekday, &out);
    EXPECT(gave_day(status, out, day), "from_iso_week %" PRId64, day);
    if (status != DAYCALC_OK) {
        return;
    }
    int32_t got[9] = {daycalc_weekday(out)};
    const int32_t expected[9] = {p.weekday, year,       p.date.month, p.date.mday, year,
                                 p.yday,    p.iso_year, p.week,       p.weekday};
    status = daycalc_to_ymd(out, &got[1], &got[2], &got[3]) |
             daycalc_to_ordinal(out, &got[4], &got[5]) |
             daycalc_to_iso_week(out, &got[6], &got[7], &got[8]);
    EXPECT(status == DAYCALC_OK && memcmp(got, expected, sizeof got) == 0, "day %" PRId64, day);
}

/* Like 2001, each starts on a Monday. The first and the last cycle cross an end of the range. */
static const int32_t first_years[] = {-5879999, -399, 1, 1601, 2001, 5879601};

START_TEST(every_form_agrees_with_a_day_by_day_count)
{
    page p = {{first_years[_i], 1, 1}, 1, first_years[_i], 1, 1};
    for (int64_t day = ref_day(p.date); p.date.year < first_years[_i] + 400; day++) {
        check_page(day, p);
        p = next_page(p);
    }
}
END_TEST

START_TEST(months_and_years_end_where_they_should)
{
    for (int32_t i = 0; i < 20000; i++) {
        const int32_t year = i < 1000 ? i - 500 : random_int32();
        const int32_t month = i % 12 + 1;
        const int32_t length = ref_length(month, ref_is_leap(year));
        EXPECT(daycalc_is_leap_year(year) == ref_is_leap(year) &&
                   daycalc_days_in_month(year, month) == length,
               "year %" PRId32, year);
        const daycalc_status refusal =
            year < -5879611 || year > 5879610 ? DAYCALC_E_RANGE : DAYCALC_E_DAY;
        daycalc_day day;
        EXPECT(daycalc_from_ymd(year, month, length + 1, &day) == refusal &&
                   daycalc_from_ymd(year, month, 0, &day) == refusal &&
                   daycalc_from_ordinal(year, 366 + ref_is_leap(year), &day) == refusal &&
                   daycalc_from_ordinal(year, 0, &day) == refusal,
               "year %" PRId32, year);
    }
    ck_assert_int_eq(daycalc_days_in_month(2024, 0), 0);
    ck_assert_int_eq(daycalc_days_in_month(2024, 13), 0);
    ck_assert_int_eq(daycalc_weekday(DAYCALC_NO_DAY), 0);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, day_numbers_mean_their_dates, anchors);
    ADD_TABLE(tests, dates_are_converted_or_refused, cases);
    ADD_TABLE(tests, every_form_agrees_with_a_day_by_day_count, first_years);
    tcase_add_test(tests, months_and_years_end_where_they_should);
}
