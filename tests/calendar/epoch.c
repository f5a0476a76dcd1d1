#include <math.h>
#include <time.h>

#include "testing.h"

/* Counts that each system publishes; docs/systems.md says what they were checked against. */
static const struct {
    daycalc_day epoch;
    int64_t serial;
    ref_date date;
} serials[] = {
    {DAYCALC_EPOCH_UNIX, 0, {1970, 1, 1}},          {DAYCALC_EPOCH_JDN, 2451545, {2000, 1, 1}},
    {DAYCALC_EPOCH_JDN, 1000000, {-1975, 10, 21}},  {DAYCALC_EPOCH_MJD, 0, {1858, 11, 17}},
    {DAYCALC_EPOCH_RATA_DIE, 1, {1, 1, 1}},         {DAYCALC_EPOCH_POSTGRESQL, 0, {2000, 1, 1}},
    {DAYCALC_EPOCH_SAS, 366, {1961, 1, 1}},         {DAYCALC_EPOCH_STATA, 18630, {2011, 1, 3}},
    {DAYCALC_EPOCH_COBOL, 3067671, {9999, 12, 31}}, {DAYCALC_EPOCH_DOTNET, 0, {1, 1, 1}},
    {DAYCALC_EPOCH_MATLAB, 730992, {2001, 5, 21}},  {DAYCALC_EPOCH_OLE, 2958465, {9999, 12, 31}},
    {DAYCALC_EPOCH_OLE, -1, {1899, 12, 29}},        {DAYCALC_MIN_DAY, 4294967294, {5879610, 9, 9}},
};

START_TEST(serials_match_their_systems)
{
    daycalc_day day;
    int64_t serial = UNSET;
    EXPECT_DAY(daycalc_from_serial(serials[_i].serial, serials[_i].epoch, &day), day, DAYCALC_OK,
               serials[_i].date);
    ck_assert_int_eq(daycalc_to_serial(day, serials[_i].epoch, &serial), DAYCALC_OK);
    ck_assert_int_eq(serial, serials[_i].serial);
}
END_TEST

static const struct {
    int64_t ticks, per_day;
    daycalc_status status;
    ref_date date;
} stamps[] = {
    {-5, 86400000, DAYCALC_OK, {1969, 12, 31}},
    {-86400, 86400, DAYCALC_OK, {1969, 12, 31}},
    {86399, 86400, DAYCALC_OK, {1970, 1, 1}},
    {INT64_MIN, 86400000000000, DAYCALC_OK, {1677, 9, 21}},
    {INT64_MAX, 86400000000000, DAYCALC_OK, {2262, 4, 11}},
    {INT64_MAX, 1, DAYCALC_E_RANGE, {0}},
    {INT64_MIN, -1, DAYCALC_E_ARGUMENT, {0}},
    {1, 0, DAYCALC_E_ARGUMENT, {0}},
};

START_TEST(unix_ticks_floor)
{
    daycalc_day day;
    EXPECT_DAY(daycalc_from_ticks(stamps[_i].ticks, stamps[_i].per_day, DAYCALC_EPOCH_UNIX, &day),
               day, stamps[_i].status, stamps[_i].date);
}
END_TEST

START_TEST(a_day_starts_at_its_first_tick)
{
    for (int32_t i = 0; i < 100000; i++) {
        const daycalc_day day = random_day();
        const daycalc_day epoch = random_day();
        const int64_t per_day = (random_int64() & INT64_MAX) | 1;
        const int64_t days = (int64_t)day - epoch;
        const bool fits = days <= INT64_MAX / per_day && days >= INT64_MIN / per_day;
        int64_t ticks = UNSET;
        daycalc_status status = daycalc_to_ticks(day, per_day, epoch, &ticks);
        EXPECT(fits ? status == DAYCALC_OK && ticks == days * per_day
                    : status == DAYCALC_E_RANGE && ticks == 0,
               "round %" PRId32, i);
        for (int32_t earlier = 0; fits && earlier < 2; earlier++) {
            daycalc_day out = UNSET;
            status = daycalc_from_ticks(ticks - earlier, per_day, epoch, &out);
            EXPECT(gave_day(status, out, (int64_t)day - earlier), "round %" PRId32, i);
        }
    }
}
END_TEST

static const struct {
    double serial;
    int32_t system;
    daycalc_status status;
    ref_date date;
} cells[] = {
    {1, 1900, DAYCALC_OK, {1900, 1, 1}},
    {10, 1900, DAYCALC_OK, {1900, 1, 10}},
    {59.999, 1900, DAYCALC_OK, {1900, 2, 28}},
    {60, 1900, DAYCALC_E_DAY, {0}},
    {60.5, 1900, DAYCALC_E_DAY, {0}},
    {61, 1900, DAYCALC_OK, {1900, 3, 1}},
    {2958465.99, 1900, DAYCALC_OK, {9999, 12, 31}},
    {2958466, 1900, DAYCALC_E_RANGE, {0}},
    {0.5, 1900, DAYCALC_E_RANGE, {0}},
    {0, 1904, DAYCALC_OK, {1904, 1, 1}},
    {60, 1904, DAYCALC_OK, {1904, 3, 1}},
    {42004, 1904, DAYCALC_OK, {2019, 1, 1}},
    {2957003, 1904, DAYCALC_OK, {9999, 12, 31}},
    {2957004, 1904, DAYCALC_E_RANGE, {0}},
    {-0.5, 1904, DAYCALC_E_RANGE, {0}},
    {42988.99999999999, 1900, DAYCALC_OK, {2017, 9, 11}},
    {0.99999999999, 1900, DAYCALC_OK, {1900, 1, 1}},
    {59.99999999999, 1900, DAYCALC_E_DAY, {0}},
    {60.99999999999, 1900, DAYCALC_OK, {1900, 3, 1}},
    {2958465.999999999, 1900, DAYCALC_E_RANGE, {0}},
    {-0.0, 1904, DAYCALC_OK, {1904, 1, 1}},
    {1e-310, 1904, DAYCALC_OK, {1904, 1, 1}},
    {-1e-12, 1904, DAYCALC_OK, {1904, 1, 1}},
    {-1e-8, 1904, DAYCALC_E_RANGE, {0}},
    {NAN, 1900, DAYCALC_E_RANGE, {0}},
    {-NAN, 1904, DAYCALC_E_RANGE, {0}},
    {INFINITY, 1904, DAYCALC_E_RANGE, {0}},
    {-1e300, 1900, DAYCALC_E_RANGE, {0}},
    {1, 1901, DAYCALC_E_ARGUMENT, {0}},
};

START_TEST(excel_serials_are_read_and_written)
{
    daycalc_day day;
    int32_t serial = UNSET;
    EXPECT_DAY(daycalc_from_excel(cells[_i].serial, cells[_i].system, &day), day, cells[_i].status,
               cells[_i].date);
    if (cells[_i].status == DAYCALC_OK) {
        ck_assert_int_eq(daycalc_to_excel(day, cells[_i].system, &serial), DAYCALC_OK);
        ck_assert_int_eq(serial, (int32_t)(cells[_i].serial + 1e-9));
    }
}
END_TEST

START_TEST(an_excel_day_ends_half_a_millisecond_before_midnight)
{
    for (int32_t serial = 1; serial <= 2957003; serial += 1 + serial / 1000) {
        /* A double of this size is within 0.03 ms of its true value. */
        const double late = serial - 0.55 / 86400000;
        const double early = serial - 0.45 / 86400000;
        const int64_t day = ref_day((ref_date){1904, 1, 1}) + serial;
        daycalc_day before = UNSET, after = UNSET;
        EXPECT(daycalc_from_excel(late, 1904, &before) == DAYCALC_OK && before == day - 1 &&
                   daycalc_from_excel(early, 1904, &after) == DAYCALC_OK && after == day,
               "serial %" PRId32, serial);
    }
}
END_TEST

static const int32_t systems[] = {DAYCALC_EXCEL_1900, DAYCALC_EXCEL_1904};

START_TEST(days_outside_excel_have_no_serial)
{
    const ref_date outside[] = {{systems[_i] - 1, 12, 31}, {10000, 1, 1}, {-5879611, 8, 22}};
    for (size_t k = 0; k < COUNT(outside); k++) {
        int32_t serial = UNSET;
        ck_assert_int_eq(daycalc_to_excel((daycalc_day)ref_day(outside[k]), systems[_i], &serial),
                         DAYCALC_E_RANGE);
        ck_assert_int_eq(serial, 0);
    }
}
END_TEST

START_TEST(struct_tm_holds_any_day)
{
    for (int32_t i = 0; i < 50000; i++) {
        const daycalc_day day = random_day();
        const ref_date date = ref_date_of(day);
        struct tm tm;
        memset(&tm, 1, sizeof tm);
        daycalc_day back = UNSET;
        EXPECT(daycalc_to_tm(day, &tm) == DAYCALC_OK &&
                   ref_same((ref_date){tm.tm_year + 1900, tm.tm_mon + 1, tm.tm_mday}, date) &&
                   tm.tm_wday == ref_weekday(day) % 7 &&
                   tm.tm_yday == day - ref_day((ref_date){date.year, 1, 1}) && tm.tm_isdst == -1 &&
                   (tm.tm_hour | tm.tm_min | tm.tm_sec) == 0 &&
                   daycalc_from_tm(&tm, &back) == DAYCALC_OK && back == day,
               "day %" PRId32, day);
    }
}
END_TEST

static const struct {
    struct tm fields;
    daycalc_status status;
} bad_tms[] = {
    {{.tm_year = 123, .tm_mon = 1, .tm_mday = 29}, DAYCALC_E_DAY},
    {{.tm_year = 123, .tm_mon = 12, .tm_mday = 1}, DAYCALC_E_MONTH},
    {{.tm_year = 123, .tm_mon = -1, .tm_mday = 1}, DAYCALC_E_MONTH},
    {{.tm_year = 123, .tm_mon = INT32_MAX, .tm_mday = 1}, DAYCALC_E_MONTH},
    {{.tm_year = INT32_MAX, .tm_mon = 0, .tm_mday = 1}, DAYCALC_E_RANGE},
};

START_TEST(struct_tm_is_not_normalised)
{
    daycalc_day day;
    EXPECT_DAY(daycalc_from_tm(&bad_tms[_i].fields, &day), day, bad_tms[_i].status, (ref_date){0});
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, serials_match_their_systems, serials);
    ADD_TABLE(tests, unix_ticks_floor, stamps);
    tcase_add_test(tests, a_day_starts_at_its_first_tick);
    ADD_TABLE(tests, excel_serials_are_read_and_written, cells);
    tcase_add_test(tests, an_excel_day_ends_half_a_millisecond_before_midnight);
    ADD_TABLE(tests, days_outside_excel_have_no_serial, systems);
    tcase_add_test(tests, struct_tm_holds_any_day);
    ADD_TABLE(tests, struct_tm_is_not_normalised, bad_tms);
}
