/* Agreement with GLib, ERFA and glibc, which share no code with this library. */
#include <erfa.h>
#include <glib.h>
#include <stdio.h>
#include <time.h>

#include "testing.h"

enum {
    ROUNDS = 200000
};

static GDate glib_date(daycalc_day day)
{
    GDate date = {0};
    g_date_set_julian(&date, (guint32)(day - DAYCALC_EPOCH_RATA_DIE));
    return date;
}

static daycalc_day glib_day(const GDate *date)
{
    return (daycalc_day)g_date_get_julian(date) + DAYCALC_EPOCH_RATA_DIE;
}

START_TEST(fields_and_month_sums_agree_with_glib)
{
    for (int32_t i = 0; i < ROUNDS; i++) {
        const daycalc_day day = (daycalc_day)random_between(400000, 3000000);
        const guint months = (guint)random_between(0, 12000);
        GDate date = glib_date(day);
        int32_t got[6] = {daycalc_weekday(day)};
        daycalc_to_ymd(day, &got[1], &got[2], &got[3]);
        daycalc_to_ordinal(day, NULL, &got[4]);
        daycalc_to_iso_week(day, NULL, &got[5], NULL);
        const int32_t expected[6] = {(int32_t)g_date_get_weekday(&date),
                                     g_date_get_year(&date),
                                     (int32_t)g_date_get_month(&date),
                                     g_date_get_day(&date),
                                     (int32_t)g_date_get_day_of_year(&date),
                                     (int32_t)g_date_get_iso8601_week_of_year(&date)};
        EXPECT(memcmp(got, expected, sizeof got) == 0, "day %" PRId32, day);

        daycalc_day sum = UNSET;
        daycalc_add_months(day, i % 2 == 0 ? (int32_t)months : -(int32_t)months,
                           DAYCALC_MONTH_END_CLAMP, &sum);
        (i % 2 == 0 ? g_date_add_months : g_date_subtract_months)(&date, months);
        EXPECT(sum == glib_day(&date), "day %" PRId32 ", %u months", day, months);
    }
}
END_TEST

START_TEST(julian_day_numbers_agree_with_erfa)
{
    for (int32_t i = 0; i < ROUNDS; i++) {
        const int64_t number = random_between(0, i % 2 == 0 ? 3000000 : 900000000);
        int expected[3];
        int32_t got[3];
        double fraction = 0;
        double base = 0;
        double modified = 0;
        daycalc_day day = UNSET;
        int64_t serial = UNSET;
        EXPECT(eraJd2cal((double)number, 0, &expected[0], &expected[1], &expected[2], &fraction) ==
                       0 &&
                   eraCal2jd(expected[0], expected[1], expected[2], &base, &modified) == 0,
               "ERFA refuses %" PRId64, number);
        daycalc_from_serial(number, DAYCALC_EPOCH_JDN, &day);
        daycalc_to_ymd(day, &got[0], &got[1], &got[2]);
        daycalc_to_serial(day, DAYCALC_EPOCH_MJD, &serial);
        EXPECT(memcmp(got, expected, sizeof got) == 0 && serial == (int64_t)modified,
               "JDN %" PRId64, number);
    }
}
END_TEST

static struct tm glibc_fields(daycalc_day day)
{
    const time_t seconds = ((time_t)day - DAYCALC_EPOCH_UNIX) * 86400;
    struct tm fields;
    EXPECT(gmtime_r(&seconds, &fields) != NULL, "gmtime_r refuses day %" PRId32, day);
    return fields;
}

START_TEST(carrying_agrees_with_timegm)
{
    for (int32_t i = 0; i < ROUNDS; i++) {
        const daycalc_day day = random_day();
        const int32_t months = (int32_t)random_between(-100000, 100000);
        struct tm fields = glibc_fields(day);
        daycalc_day out = UNSET;
        EXPECT(daycalc_from_tm(&fields, &out) == DAYCALC_OK && out == day, "day %" PRId32, day);
        fields.tm_mon += months;
        const daycalc_status status =
            daycalc_add_months(day, months, DAYCALC_MONTH_END_CARRY, &out);
        EXPECT(gave_day(status, out, timegm(&fields) / 86400 + DAYCALC_EPOCH_UNIX), "day %" PRId32,
               day);
    }
}
END_TEST

static const char letters[] = "YyCmdejbhBaAuwGgVUWFDntHIMSpTR%";

static void compare_with_strftime(const char *format, bool any_year)
{
    daycalc_pattern *pattern = NULL;
    ck_assert_int_eq(daycalc_pattern_new(format, strlen(format), &pattern, NULL), DAYCALC_OK);
    const int64_t year_1001 = ref_day((ref_date){1001, 1, 1});
    for (int32_t i = 0; i < 16000; i++) {
        /* 28 years in a row hold every kind of year. */
        const daycalc_day far =
            any_year
                ? random_day()
                : (daycalc_day)random_between(year_1001, i % 2 == 0 ? 4000000 : DAYCALC_MAX_DAY);
        const daycalc_day day = i < 10300 ? 730000 + i : far;
        const struct tm fields = glibc_fields(day);
        char expected[64];
        char got[64];
        EXPECT(strftime(expected, sizeof expected, format, &fields) > 0 &&
                   daycalc_pattern_format(pattern, day, got, sizeof got, NULL) == DAYCALC_OK &&
                   strcmp(got, expected) == 0,
               "%s: %s, not %s", format, got, expected);
    }
    daycalc_pattern_free(pattern);
}

/* glibc does not pad years and centuries, so before 1000 those are compared without padding. */
START_TEST(each_directive_and_flag_agrees_with_strftime)
{
    static const char *const flags[] = {"", "-", "_", "0", "-_", "_0"};
    const char letter = letters[_i];
    for (size_t i = 0; i < COUNT(flags); i++) {
        char format[16];
        ck_assert_int_gt(snprintf(format, sizeof format, "é%%%s%c|", flags[i], letter), 0);
        compare_with_strftime(format, strchr("YGCF", letter) == NULL || (i == 1 && letter != 'F'));
    }
}
END_TEST

/* The letters of Latin-1, Latin Extended-A, Greek, Cyrillic, Armenian and Vietnamese. */
static const gunichar alphabets[][2] = {{0x41, 0x17E},  {0x1A0, 0x1A1},   {0x218, 0x21B},
                                        {0x386, 0x3CE}, {0x400, 0x4BF},   {0x4D0, 0x52F},
                                        {0x531, 0x556}, {0x1E00, 0x1E95}, {0x1EA0, 0x1EFF}};

START_TEST(letter_case_agrees_with_glib)
{
    daycalc_pattern *pattern = NULL;
    ck_assert_int_eq(daycalc_pattern_new("%Y %d %B", 8, &pattern, NULL), DAYCALC_OK);
    for (gunichar code = alphabets[_i][0]; code <= alphabets[_i][1]; code++) {
        char name[8];
        char text[16] = "2024 01 ";
        const size_t name_length = (size_t)g_unichar_to_utf8(code, name);
        const size_t length = 8 + (size_t)g_unichar_to_utf8(g_unichar_tolower(code), text + 8);
        daycalc_day day = UNSET;
        EXPECT(daycalc_pattern_set_month_name(pattern, 1, name, name_length, name, name_length) ==
                       DAYCALC_OK &&
                   daycalc_pattern_parse(pattern, text, length, &day, NULL) == DAYCALC_OK,
               "U+%04X", code);
    }
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(times_are_accepted_where_strptime_accepts_them)
{
    static const char *const formats[] = {"%F %T", "%F %I:%M:%S %p", "%F %R:%S%z"};
    static const char *const endings[][3] = {
        {"", "", "x"}, {" AM", " pm", ""}, {"Z", "-08:00", "+0160"}};
    daycalc_pattern *pattern = NULL;
    ck_assert_int_eq(daycalc_pattern_new(formats[_i], strlen(formats[_i]), &pattern, NULL),
                     DAYCALC_OK);
    /* glibc also allows a second 61, which no minute has had. */
    for (int32_t i = 0; i < 26 * 62 * 61; i++) {
        char text[60];
        const int length = snprintf(text, sizeof text, "2024-03-05 %02d:%02d:%02d%s", i / 61 / 62,
                                    i / 61 % 62, i % 61, endings[_i][i % 3]);
        struct tm fields = {0};
        const char *const end = strptime(text, formats[_i], &fields);
        daycalc_day day = UNSET;
        daycalc_pattern_parse(pattern, text, (size_t)length, &day, NULL);
        EXPECT(day == (end == text + length ? ref_day((ref_date){2024, 3, 5}) : DAYCALC_NO_DAY),
               "%s", text);
    }
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, times_are_accepted_where_strptime_accepts_them, 0, 3);
    tcase_add_test(tests, fields_and_month_sums_agree_with_glib);
    tcase_add_test(tests, julian_day_numbers_agree_with_erfa);
    tcase_add_test(tests, carrying_agrees_with_timegm);
    tcase_add_loop_test(tests, each_directive_and_flag_agrees_with_strftime, 0,
                        (int)strlen(letters));
    ADD_TABLE(tests, letter_case_agrees_with_glib, alphabets);
}
