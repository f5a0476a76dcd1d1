#include <stdio.h>

#include "loose.h"

static const char *const leap_days[] = {
    "Thursday, February 29th, 2024",
    "29.2.2024",
    "29FEB2024",
    "2/29/2024 11:30 PM",
    "20240229",
    "2024-2-29",
    "2024/02/29",
    "2024 02 29",
    "29 2 2024",
    "29. 2. 2024",
    "2024. 2. 29.",
    "29-feb-2024",
    "Feb. 29, 2024",
    "29 Feb., 2024",
    "29-Feb.-2024",
    "Feb./29/2024",
    "2024 - Feb. - 29",
    "2024 Feb 29",
    "2024-FEB-29",
    "the 29th of February, 2024",
    "Thurs. the 29TH of Feb 2024",
    "2024-02-29 Thu",
    "2024-02-29, Thursday",
    "2024年2月29日",
    "2024 年 02 月 29 日",
    "2024年2月29日11:30",
    "2024-02-29 (Thu) 9:05",
    "  2024-02-29\t\r\n",
    "\uFEFF2024-02-29",
    "29\u00A0Feb\u202F2024\u3000",
    "2024\u201102\u221229",
    "\u200E2/\u200E29/\u200E2024",
    "2024-02-29T23:59:60.123456789Z",
    "2024-02-29T23:30:00-08:00",
    "2024-02-29 00:00:00,5 +0100",
    "20240229T233000+01",
    "20240229T2330",
    "2024-02-29 10:00:00 +0000 UTC",
    "Thu, 29 Feb 2024 12:00:00 GMT",
    "Thu Feb 29 12:00:00 2024",
    "Thu Feb 29 12:00:00 UTC 2024",
    "29/Feb/2024:12:00:00 +0000",
    "Feb 29, 2024 at 11pm",
    "2/29/2024, 12:30\u202Fa.m. GMT+5:30",
};

START_TEST(many_spellings_are_one_day)
{
    check_loose(leap_days[_i], strlen(leap_days[_i]), ANY, 0, (outcome)IS(2024, 2, 29));
}
END_TEST

static const struct {
    const char *text;
    int32_t order, first_year;
    outcome expected;
} texts[] = {
    {"01/02/2024", ANY, 0, FAILS(AMBIGUOUS, 0)},
    {"01/02/2024", DMY, 0, IS(2024, 2, 1)},
    {"01/02/2024", MDY, 0, IS(2024, 1, 2)},
    {"01/02/2024", YMD, 0, FAILS(SYNTAX, 6)},
    {"13/02/2024", ANY, 0, IS(2024, 2, 13)},
    {"13/02/2024", MDY, 0, FAILS(MONTH, 0)},
    {"02/02/2024", ANY, 0, IS(2024, 2, 2)},
    {"30/02/2024", ANY, 0, FAILS(DAY, 0)},
    {"02/30/2024", ANY, 0, FAILS(DAY, 3)},
    {"13/13/2024", ANY, 0, FAILS(MONTH, 3)},
    {"2024/01/02", DMY, 0, IS(2024, 1, 2)},
    {"2024/13/02", DMY, 0, FAILS(MONTH, 5)},
    {"01022024", DMY, 0, IS(2024, 2, 1)},
    {"01022024", MDY, 0, IS(2024, 1, 2)},
    {"01022024", ANY, 0, FAILS(MONTH, 4)},
    {"20240229", DMY, 0, FAILS(MONTH, 2)},
    {"20110305T140709Z", DMY, 0, IS(2011, 3, 5)},
    {"10111012T14", MDY, 0, IS(1011, 10, 12)},
    {"05032024T1407", DMY, 0, IS(2024, 3, 5)},
    {"20120305", DMY, 0, FAILS(AMBIGUOUS, 0)},
    {"19120305 14:07", DMY, 0, FAILS(AMBIGUOUS, 0)},
    {"20120305140709", DMY, 0, FAILS(AMBIGUOUS, 0)},
    {"20120305", YMD, 0, IS(2012, 3, 5)},
    {"18120305", DMY, 0, IS(305, 12, 18)},
    {"14101066", DMY, 0, IS(1066, 10, 14)},
    {"05032024140709", DMY, 0, IS(2024, 3, 5)},
    {"201203051407", ANY, 1950, FAILS(AMBIGUOUS, 0)},
    {"240305140709", ANY, 1950, FAILS(AMBIGUOUS, 0)},
    {"17090305140709123", ANY, 0, FAILS(AMBIGUOUS, 0)},
    {"202413051407", ANY, 0, FAILS(MONTH, 4)},
    {"5032024", DMY, 0, IS(2024, 3, 5)},
    {"5032024 14:07", MDY, 0, IS(2024, 5, 3)},
    {"1121999", DMY, 0, IS(1999, 12, 1)},
    {"2302024", MDY, 0, FAILS(DAY, 1)},
    {"5031899", DMY, 0, FAILS(DAY, 4)},
    {"5032100", DMY, 0, FAILS(AMBIGUOUS, 0)},
    {"1122000", ANY, 0, FAILS(AMBIGUOUS, 0)},
    {"5032024", ANY, 0, FAILS(AMBIGUOUS, 0)},
    {"5032024", YMD, 0, FAILS(AMBIGUOUS, 0)},
    {"1130315", ANY, 0, FAILS(AMBIGUOUS, 0)},
    {"2460100", YMD, 0, FAILS(AMBIGUOUS, 0)},
    {"2460100T12", ANY, 0, FAILS(AMBIGUOUS, 0)},
    {"1899365", YMD, 0, FAILS(AMBIGUOUS, 0)},
    {"1900001", YMD, 0, IS(1900, 1, 1)},
    {"2099365", YMD, 0, IS(2099, 12, 31)},
    {"2100001", YMD, 0, FAILS(AMBIGUOUS, 0)},
    {"2460-100", ANY, 0, IS(2460, 4, 9)},
    {"2012065", ANY, 0, IS(2012, 3, 5)},
    {"2012065", MDY, 0, FAILS(AMBIGUOUS, 0)},
    {"2012065T14", MDY, 0, IS(2012, 3, 5)},
    {" 2023-366", ANY, 0, FAILS(DAY, 6)},
    {"2024-W54-1", ANY, 0, FAILS(WEEK, 6)},
    {"Mon 2024-W10-2", ANY, 0, FAILS(DAY, 0)},
    {"-2024-02-29", DMY, 0, IS(-2024, 2, 29)},
    {"240229", YMD, 2000, IS(2024, 2, 29)},
    {"240229", ANY, 2000, FAILS(AMBIGUOUS, 0)},
    {"13/02/24", DMY, 0, FAILS(AMBIGUOUS, 6)},
    {"13/02/24", DMY, 1925, IS(2024, 2, 13)},
    {"13/02/24", DMY, 1924, IS(1924, 2, 13)},
    {"13/02/24", ANY, 2000, FAILS(AMBIGUOUS, 0)},
    {"13/02/99", ANY, 1950, IS(1999, 2, 13)},
    {"13/02/24", DMY, INT32_MAX, FAILS(RANGE, 6)},
    {"1/2/3", DMY, 2000, FAILS(SYNTAX, 4)},
    {"1/2/024", DMY, 2000, FAILS(SYNTAX, 4)},
    {"12-AUG-20", ANY, 2000, FAILS(AMBIGUOUS, 0)},
    {"12-AUG-20", DMY, 2000, IS(2020, 8, 12)},
    {"12-AUG-20", MDY, 2000, IS(2020, 8, 12)},
    {"12-AUG-20", YMD, 2000, IS(2012, 8, 20)},
    {"Aug 12 20", DMY, 2000, IS(2020, 8, 12)},
    {"Aug 12 20", YMD, 2000, FAILS(SYNTAX, 0)},
    {"24-Mar-5", DMY, 2000, FAILS(SYNTAX, 7)},
    {"24-Mar-5", MDY, 2000, FAILS(SYNTAX, 7)},
    {"24-Mar-5", YMD, 2000, IS(2024, 3, 5)},
    {"24-Mar-5", ANY, 2000, IS(2024, 3, 5)},
    {"5-Mar-24", YMD, 2000, FAILS(SYNTAX, 0)},
    {"5-Mar-24", MDY, 2000, IS(2024, 3, 5)},
    {"5th Mar 24", YMD, 2000, IS(2024, 3, 5)},
    {"Mar 5 24", YMD, 2000, IS(2024, 3, 5)},
    {"1st of May 24", ANY, 2000, IS(2024, 5, 1)},
    {"1 May 2024", MDY, 0, IS(2024, 5, 1)},
    {"Sept 3rd 2024", YMD, 0, IS(2024, 9, 3)},
    {"Tues 22nd Oct 2024", ANY, 0, IS(2024, 10, 22)},
    {"11th May 2024", ANY, 0, IS(2024, 5, 11)},
    {"24年2月3日", DMY, 2000, IS(2024, 2, 3)},
    {"Thu 01/02/2024", ANY, 0, IS(2024, 2, 1)},
    {"Thu 01/02/2024", MDY, 0, FAILS(DAY, 0)},
    {"2024-02-29 Fri", ANY, 0, FAILS(DAY, 11)},
    {"2024年3月5日(水)", ANY, 0, FAILS(DAY, 16)},
    {"2024-03-05 14:07 WED", ANY, 0, FAILS(DAY, 17)},
    {"5 Mar '24", YMD, 2000, IS(2024, 3, 5)},
    {"28.02'09", YMD, 2000, FAILS(SYNTAX, 6)},
    {"1\u200E1\u200E2024", DMY, 0, IS(2024, 1, 1)},
    {"20\u200E24-01-02", DMY, 0, IS(2024, 1, 2)},
    /* Eras. */
    {"0044-03-15 BC", ANY, 0, IS(-43, 3, 15)},
    {"0044-03-15 00:00:00+00:53:28 BC", ANY, 0, IS(-43, 3, 15)},
    {"0044-03-15 12:00 B.C.", ANY, 0, IS(-43, 3, 15)},
    {"0001-02-29 BCE 12:00", ANY, 0, IS(0, 2, 29)},
    {"15 March 44 BC", ANY, 1950, IS(-43, 3, 15)},
    {"April 21, 753 b.c.e.", ANY, 0, IS(-752, 4, 21)},
    {"25 Dec 800 AD", ANY, 0, IS(800, 12, 25)},
    {"25 Dec 800", ANY, 0, FAILS(SYNTAX, 7)},
    {"15-MAR-24 AD", DMY, 1950, FAILS(AMBIGUOUS, 7)},
    {"0000-03-15 BC", ANY, 0, FAILS(RANGE, 0)},
    {"-0044-03-15 BC", ANY, 0, FAILS(SYNTAX, 12)},
    /* Ranges, and dates that are written alike. */
    {"April 12-13", MDY, 1950, FAILS(SYNTAX, 8)},
    {"April-12-13", MDY, 1950, IS(2013, 4, 12)},
    {"April 12, 13", MDY, 1950, IS(2013, 4, 12)},
    {"April 12-99", MDY, 1950, IS(1999, 4, 12)},
    {"April 12-2013", MDY, 0, IS(2013, 4, 12)},
    {"5 March - 12", DMY, 1950, FAILS(SYNTAX, 7)},
    {"5 - March - 12", DMY, 1950, IS(2012, 3, 5)},
    {"5 March - 99", DMY, 1950, IS(1999, 3, 5)},
    {"5 March - '12", DMY, 1950, IS(2012, 3, 5)},
    {"2024 March - 12", ANY, 0, IS(2024, 3, 12)},
    {"2024 - 03 - 05", ANY, 0, IS(2024, 3, 5)},
    /* Beside an unknown word, the year must be a likely one, or have a weekday that agrees. */
    {"Mar 5 14:07:09 ERROR 1045", ANY, 0, FAILS(SYNTAX, 15)},
    {"Mar 5 14:07:09 POST 8080", ANY, 0, FAILS(SYNTAX, 15)},
    {"Mar 5 14:07:09 ERROR 2024", ANY, 0, IS(2024, 3, 5)},
    {"Wed Mar 5 14:07:09 ERROR 1045", ANY, 0, IS(1045, 3, 5)},
    {"Thu Mar 5 14:07:09 ERROR 1045", ANY, 0, FAILS(DAY, 0)},
    {"Mar 5 14:07:09 1045", ANY, 0, IS(1045, 3, 5)},
    {"Mar 5 14:07:09 EST 1850", ANY, 0, IS(1850, 3, 5)},
    {"Mar 5 14:07:09 Europe/Paris 1850", ANY, 0, IS(1850, 3, 5)},
    {"1850-03-05 14:07 PMT", ANY, 0, IS(1850, 3, 5)},
    {"1850-03-05 14:07 +01 (Paris mean time)", ANY, 0, IS(1850, 3, 5)},
    {"1850-03-05 14:07 +01 (Pariser Zeit)", ANY, 0, FAILS(SYNTAX, 21)},
    {"Tue 1850-03-05 14:07 +01 (Pariser Zeit)", ANY, 0, IS(1850, 3, 5)},
    {"2024-03-05 14:07 +01 (to be confirmed)", ANY, 0, IS(2024, 3, 5)},
    {"0044-03-15 12:00 UTC B.C", ANY, 0, IS(-43, 3, 15)},
    /* Half a date, or a date and something else. */
    {"", ANY, 0, FAILS(SYNTAX, 0)},
    {"  ", ANY, 0, FAILS(SYNTAX, 2)},
    {"May 2024", ANY, 0, FAILS(SYNTAX, 8)},
    {"1st of May", ANY, 0, FAILS(SYNTAX, 10)},
    {"Feb 29 11:30", ANY, 2000, FAILS(SYNTAX, 12)},
    {"Feb 29 11:30 24", ANY, 2000, FAILS(SYNTAX, 13)},
    {"1/2 11:10:15", DMY, 2000, FAILS(SYNTAX, 3)},
    {"1 2 11:10:15", DMY, 2000, FAILS(SYNTAX, 6)},
    {"1 May 11 PM", ANY, 2000, FAILS(SYNTAX, 9)},
    {"2024-02 11", ANY, 0, FAILS(SYNTAX, 7)},
    {"1,2,2024", DMY, 0, FAILS(SYNTAX, 1)},
    {"10.1.2024.5", DMY, 0, FAILS(SYNTAX, 9)},
    {"20120231", DMY, 0, FAILS(AMBIGUOUS, 0)},
    {"19011066", DMY, 0, IS(1066, 1, 19)},
    {"45351", ANY, 0, FAILS(SYNTAX, 0)},
    {"\u20132024-02-29", ANY, 0, FAILS(SYNTAX, 0)},
    {"2024--02-29", ANY, 0, FAILS(SYNTAX, 5)},
    {"2024\n02\n29", ANY, 0, FAILS(SYNTAX, 4)},
    {"2024-02-29 x", ANY, 0, FAILS(SYNTAX, 11)},
    {"2024-02-29 2024-03-01", ANY, 0, FAILS(SYNTAX, 11)},
    {"2nd of 5 2024", ANY, 0, FAILS(SYNTAX, 7)},
    {"2st May 2024", ANY, 0, FAILS(SYNTAX, 1)},
    {"1 Mayo 2024", ANY, 0, FAILS(SYNTAX, 2)},
    {"1 Ju 2024", ANY, 0, FAILS(SYNTAX, 2)},
    {"May June 2024", ANY, 0, FAILS(SYNTAX, 4)},
    {"2024年2月29", ANY, 0, FAILS(SYNTAX, 13)},
    {"2024年May月1日", ANY, 0, FAILS(SYNTAX, 7)},
    {"29\xA0"
     "Feb 2024",
     ANY, 0, FAILS(SYNTAX, 2)},
    /* A time that is none. */
    {"2024-02-29 24:00", ANY, 0, FAILS(SYNTAX, 11)},
    {"2024-02-29 10:60", ANY, 0, FAILS(SYNTAX, 14)},
    {"2024-02-29 10:00:61", ANY, 0, FAILS(SYNTAX, 17)},
    {"2024-02-29 13:00 AM", ANY, 0, FAILS(SYNTAX, 11)},
    {"2024-02-29 10:005", ANY, 0, FAILS(SYNTAX, 16)},
    {"2024-02-29T10:00+25:00", ANY, 0, FAILS(SYNTAX, 17)},
    {"2024-02-29 10:", ANY, 0, FAILS(SYNTAX, 14)},
    {"2024-02-29T", ANY, 0, FAILS(SYNTAX, 11)},
};

START_TEST(nothing_is_guessed)
{
    check_loose(texts[_i].text, strlen(texts[_i].text), texts[_i].order, texts[_i].first_year,
                texts[_i].expected);
}
END_TEST

START_TEST(utf16_and_long_text_are_refused)
{
    check_loose("\xFF\xFE"
                "1\0/\0"
                "2\0",
                8, DMY, 0, (outcome)FAILS(SYNTAX, 0));
    check_loose("\0"
                "1\0/\0"
                "2",
                6, DMY, 0, (outcome)FAILS(SYNTAX, 0));
    check_loose("2024-02-29\0", 11, ANY, 0, (outcome)FAILS(SYNTAX, 10));
    char text[258];
    ck_assert_int_eq(snprintf(text, sizeof text, "%256s ", "2024-02-29"), 257);
    check_loose(text, 256, ANY, 0, (outcome)IS(2024, 2, 29));
    check_loose(text, 257, ANY, 0, (outcome)FAILS(SYNTAX, 256));
}
END_TEST

START_TEST(without_an_order_only_a_sole_reading_is_accepted)
{
    for (ref_date date = {2023, 1, 1}; date.year < 2025; date = ref_next(date)) {
        const bool sole = date.mday > 12 || date.mday == date.month;
        const outcome right = {DAYCALC_OK, 0, date};
        for (int32_t order = DMY; order <= MDY; order++) {
            char text[40];
            const int length =
                snprintf(text, sizeof text, "%d/%d/%" PRId64, order == DMY ? date.mday : date.month,
                         order == DMY ? date.month : date.mday, date.year);
            check_loose(text, (size_t)length, order, 0, right);
            check_loose(text, (size_t)length, ANY, 0, sole ? right : (outcome)FAILS(AMBIGUOUS, 0));
        }
    }
}
END_TEST

START_TEST(bare_digits_are_ambiguous_where_both_readings_are_likely)
{
    for (ref_date iso = {1890, 1, 1}; iso.year < 2110; iso = ref_next(iso)) {
        char text[40];
        ck_assert_int_eq(
            snprintf(text, sizeof text, "%d%02d%02dT0000", (int)iso.year, iso.month, iso.mday), 13);
        const ref_date stated = {100 * iso.month + iso.mday, (int32_t)iso.year % 100,
                                 (int32_t)iso.year / 100};
        outcome expected = {DAYCALC_OK, 0, stated};
        if (stated.month < 1 || stated.month > 12) {
            expected = (outcome)FAILS(MONTH, 2);
        } else if (iso.year >= 1900 && iso.year <= 2099) {
            expected = (outcome)FAILS(AMBIGUOUS, 0);
        }
        check_loose(text, 8, DMY, 0, expected);
        check_loose(text, 13, DMY, 0, (outcome){DAYCALC_OK, 0, iso});
    }
}
END_TEST

/* A space before a text keeps it from the parser's short cut. */
START_TEST(the_short_cut_agrees_with_the_stages)
{
    static const char *const forms[] = {"%d%c%d%c%04d", "%02d%c%02d%c%04d", "%d%c%02d%c%02d",
                                        "%04d%c%d%c%d", "%04d%c%02d%c%02d"};
    static const char noise[] = "0123456789+-./,:TZHAP \x80\xB0\xF0";
    int32_t accepted = 0;
    for (int32_t i = 0; i < 400000; i++) {
        const size_t form = random_bits() % COUNT(forms);
        const int year = (int)random_between(0, form == 2 ? 99 : 2400);
        const int a = (int)random_between(0, i % 2 == 0 ? 13 : 32);
        const int b = (int)random_between(0, i % 3 == 0 ? 32 : 13);
        const char mark = "-/."[random_bits() % 3];
        char text[60] = " ";
        size_t length = (size_t)snprintf(text + 1, 30, forms[form], form < 3 ? a : year, mark,
                                         form < 3 ? b : a, mark, form < 3 ? year : b);
        if (i % 5 < 2) {
            static const char *const tails[] = {
                "",    "",     "Z",    ".5",  ".123456Z", "+0100", "-23:59", ".1-24:00", " AM",
                " PM", " CET", " OCT", " BC", " UTC",     " FOO",  ",5",     "+01"};
            const int time = (int)random_between(0, INT64_C(25) * 62 * 62);
            length += (size_t)snprintf(text + 1 + length, 20, "%c%02d:%02d:%02d", " T"[i % 5],
                                       time / 62 / 62, time / 62 % 62, time % 62);
            length -= i % 13 < 4 ? 3 : 0;
            length +=
                (size_t)snprintf(text + 1 + length, 10, "%s", tails[random_bits() % COUNT(tails)]);
        }
        if (i % 7 < 3) {
            const size_t place = 1 + random_bits() % length;
            text[place] = noise[random_bits() % sizeof noise];
        }
        length -= i % 11 == 0 ? random_bits() % 4 : 0;
        const int32_t order = (int32_t)random_between(ANY, YMD);
        const int32_t first_year = i % 4 == 0 ? 0 : 1950;
        daycalc_day quick = UNSET, staged = UNSET;
        const daycalc_status status = daycalc_parse_loose(at_page_end(text + 1, length), length,
                                                          order, first_year, &quick, NULL);
        EXPECT(status == daycalc_parse_loose(text, length + 1, order, first_year, &staged, NULL) &&
                   quick == staged,
               "%s in order %" PRId32, text, order);
        accepted += status == DAYCALC_OK;
    }
    ck_assert_int_gt(accepted, 100000);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, many_spellings_are_one_day, leap_days);
    ADD_TABLE(tests, nothing_is_guessed, texts);
    tcase_add_test(tests, bare_digits_are_ambiguous_where_both_readings_are_likely);
    tcase_add_test(tests, the_short_cut_agrees_with_the_stages);
    tcase_add_test(tests, utf16_and_long_text_are_refused);
    tcase_add_test(tests, without_an_order_only_a_sole_reading_is_accepted);
}
