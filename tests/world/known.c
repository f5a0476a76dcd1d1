/* Dates that authorities or other programs give, and the ends of each calendar. */
#include "testing.h"

static const struct {
    int32_t calendar;
    ref_date theirs, gregorian;
} dates[] = {
    {DAYCALC_CALENDAR_HEBREW, {1, 1, 1}, {-3760, 9, 7}},
    {DAYCALC_CALENDAR_HEBREW, {5807, 1, 1}, {2046, 10, 1}},
    {DAYCALC_CALENDAR_HEBREW, {5784, 105, 1}, {2024, 2, 10}},
    {DAYCALC_CALENDAR_HEBREW, {5784, 6, 14}, {2024, 3, 24}},
    {DAYCALC_CALENDAR_ISLAMIC_CIVIL, {1, 1, 1}, {622, 7, 19}},
    {DAYCALC_CALENDAR_ISLAMIC_TBLA, {1, 1, 1}, {622, 7, 18}},
    {DAYCALC_CALENDAR_ISLAMIC_UMALQURA, {1445, 10, 1}, {2024, 4, 10}},
    {DAYCALC_CALENDAR_PERSIAN, {1403, 12, 30}, {2025, 3, 20}},
    {DAYCALC_CALENDAR_COPTIC, {1739, 13, 6}, {2023, 9, 11}},
    {DAYCALC_CALENDAR_ETHIOPIC, {2000, 1, 1}, {2007, 9, 12}},
    {DAYCALC_CALENDAR_INDIAN, {1879, 1, 1}, {1957, 3, 22}},
    {DAYCALC_CALENDAR_CHINESE, {2027, 1, 1}, {2027, 2, 6}},
    {DAYCALC_CALENDAR_CHINESE, {2030, 1, 1}, {2030, 2, 3}},
    {DAYCALC_CALENDAR_CHINESE, {2033, 111, 1}, {2033, 12, 22}},
    {DAYCALC_CALENDAR_DANGI, {2027, 1, 1}, {2027, 2, 7}},
    {DAYCALC_CALENDAR_DANGI, {2012, 103, 1}, {2012, 4, 21}},
};

static ref_date date_in(int32_t calendar, int64_t day, daycalc_status status)
{
    int32_t got[3] = {UNSET, UNSET, UNSET};
    EXPECT(daycalc_to_calendar((daycalc_day)day, calendar, &got[0], &got[1], &got[2]) == status,
           "day %" PRId64, day);
    return (ref_date){got[0], got[1], got[2]};
}

START_TEST(known_dates_convert_both_ways)
{
    const ref_date date = dates[_i].theirs;
    daycalc_day day;
    ck_assert(
        ref_same(date_in(dates[_i].calendar, ref_day(dates[_i].gregorian), DAYCALC_OK), date));
    EXPECT_DAY(
        daycalc_from_calendar(dates[_i].calendar, (int32_t)date.year, date.month, date.mday, &day),
        day, DAYCALC_OK, dates[_i].gregorian);
}
END_TEST

static const struct {
    int32_t calendar, year, month, mday;
    daycalc_status status;
} mistakes[] = {
    {DAYCALC_CALENDAR_HEBREW, 5785, 105, 1, DAYCALC_E_MONTH},
    {DAYCALC_CALENDAR_HEBREW, 5784, 13, 1, DAYCALC_E_MONTH},
    {DAYCALC_CALENDAR_HEBREW, 5784, 2, 30, DAYCALC_E_DAY},
    {DAYCALC_CALENDAR_HEBREW, 6000000, 0, 0, DAYCALC_E_RANGE},
    {DAYCALC_CALENDAR_ISLAMIC_CIVIL, 1446, 12, 30, DAYCALC_E_DAY},
    {DAYCALC_CALENDAR_PERSIAN, 1404, 12, 30, DAYCALC_E_DAY},
    {DAYCALC_CALENDAR_COPTIC, 1740, 13, 6, DAYCALC_E_DAY},
    {DAYCALC_CALENDAR_INDIAN, 1947, 1, 31, DAYCALC_E_DAY},
    {DAYCALC_CALENDAR_CHINESE, 2024, 100, 1, DAYCALC_E_MONTH},
    {DAYCALC_CALENDAR_CHINESE, 2012, 103, 1, DAYCALC_E_MONTH},
    {DAYCALC_CALENDAR_DANGI, 2024, 1, 0, DAYCALC_E_DAY},
};

START_TEST(a_date_that_does_not_exist_has_its_cause)
{
    daycalc_day day;
    EXPECT_DAY(daycalc_from_calendar(mistakes[_i].calendar, mistakes[_i].year, mistakes[_i].month,
                                     mistakes[_i].mday, &day),
               day, mistakes[_i].status, (ref_date){0});
}
END_TEST

static const struct {
    int32_t calendar, first_year, last_year;
    ref_date first, last;
} published[] = {
    {DAYCALC_CALENDAR_ISLAMIC_UMALQURA, 1300, 1600, {1882, 11, 12}, {2174, 11, 25}},
    {DAYCALC_CALENDAR_PERSIAN, 1206, 1498, {1827, 3, 22}, {2120, 3, 20}},
    {DAYCALC_CALENDAR_CHINESE, 1901, 2099, {1901, 2, 19}, {2100, 2, 8}},
    {DAYCALC_CALENDAR_DANGI, 1901, 2049, {1901, 2, 19}, {2050, 1, 22}},
};

/* The oracles check each month's length. This checks that the months join, and where they end. */
START_TEST(published_years_are_whole_and_nothing_is_beyond_them)
{
    const int32_t calendar = published[_i].calendar;
    int64_t day = ref_day(published[_i].first);
    for (int32_t year = published[_i].first_year; year <= published[_i].last_year; year++) {
        for (int32_t half = 2; half < 26; half++) {
            const int32_t month = half / 2 + half % 2 * DAYCALC_LEAP_MONTH;
            const int32_t length = daycalc_calendar_days_in_month(calendar, year, month);
            for (int32_t mday = 1; mday <= length; mday++, day++) {
                daycalc_day back = 0;
                EXPECT(
                    ref_same(date_in(calendar, day, DAYCALC_OK), (ref_date){year, month, mday}) &&
                        daycalc_from_calendar(calendar, year, month, mday, &back) == DAYCALC_OK &&
                        back == day,
                    "day %" PRId64, day);
            }
        }
    }
    ck_assert_int_eq(day - 1, ref_day(published[_i].last));
    for (int32_t beyond = 1; beyond < 2000; beyond++) {
        daycalc_day out = 0;
        EXPECT(
            ref_same(date_in(calendar, day - 1 + beyond, DAYCALC_E_RANGE), (ref_date){0}) &&
                ref_same(date_in(calendar, ref_day(published[_i].first) - beyond, DAYCALC_E_RANGE),
                         (ref_date){0}) &&
                daycalc_from_calendar(calendar, published[_i].last_year + beyond, 1, 1, &out) ==
                    DAYCALC_E_RANGE &&
                daycalc_from_calendar(calendar, published[_i].first_year - beyond, 1, 1, &out) ==
                    DAYCALC_E_RANGE,
            "%" PRId32 " beyond", beyond);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, known_dates_convert_both_ways, dates);
    ADD_TABLE(tests, a_date_that_does_not_exist_has_its_cause, mistakes);
    ADD_TABLE(tests, published_years_are_whole_and_nothing_is_beyond_them, published);
}
