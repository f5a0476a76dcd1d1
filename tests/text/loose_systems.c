/* Dates as databases, logs, mail and other languages write them. */
#include "loose.h"
#include "patterns.h"

static const struct {
    const char *text;
    int32_t order;
} spellings[] = {
    /* Zone names. */
    {"Tue Mar  5 14:07:09 CET 2024", ANY},
    {"5/03/2024 14:07 AEST", DMY},
    {"2024-03-05 14:07:09 +0100 CET", ANY},
    {"2024-03-05 14:07:09.123 Europe/Paris", ANY},
    {"2024-03-05 14:07 cest", ANY},
    {"2024-03-05 14:07 ChST", ANY},
    {"2024-03-05 14:07 MSK", ANY},
    {"2024-03-05 14:07 WITA", ANY},
    {"Tue Mar  5 14:07:09 +03 2024", ANY},
    {"Tue Mar  5 14:07:09 +0330 2024", ANY},
    {"2024-03-05 14:07:09.123 -0300 -03", ANY},
    {"2024-03-05 14:07:09 UTC+01:00", ANY},
    {"2024-03-05 14:07 EUROPE/PARIS CET", ANY},
    {"2024-03-05 14:07 America/Port-au-Prince", ANY},
    {"2024-03-05 14:07 Etc/GMT+5", ANY},
    {"2024-03-05 14:07 EST5EDT", ANY},
    {"2024-03-05 14:07 Singapore", ANY},
    {"2024-03-05T14:07+005328", ANY},
    {"2024-03-05 14:07 UTC Tuesday", ANY},
    /* A bank's OFX file. */
    {"20240305000000[-03:EST]", ANY},
    {"20240305140709.123[-5:EST]", ANY},
    {"20240305140709[0:GMT]", ANY},
    {"20240305140709.000[-:EST]", ANY},
    {"20240305140709[+5.30:IST]", ANY},
    /* A time without padding. */
    {"2024-03-05 4:8:9", ANY},
    {"5/3/2024 14:8", DMY},
    {"Tue Mar 5 4:8:9 2024", ANY},
    /* The word for a year. */
    {"05.03.2024 г.", DMY},
    {"05.03.2024г., 14:07", DMY},
    {"05.03.2024 года", DMY},
    {"05.03.2024 r.", DMY},
    {"05.03.2024. године", DMY},
    {"05.03.2024. god.", DMY},
    {"2024-03-05 г.", ANY},
    /* Zone after the year. */
    {"Tue Mar 5 14:07:09 2024 +0100", ANY},
    {"Tue Mar 05 14:07:09 2024 PST", ANY},
    /* Zone with no time. */
    {"2024-03-05+01:00", ANY},
    {"2024-03-05Z", ANY},
    {"2024-03-05-05:00", ANY},
    {"2024-03-05 -0800", ANY},
    {"2024-03-05 UTC", ANY},
    {"5 Mar 2024 CET", ANY},
    {"2024-03-05 Europe/Paris", ANY},
    {"20240305+0100", ANY},
    /* Bracketed tail. */
    {"Tue Mar 05 2024 14:07:09 GMT+0100 (Central European Standard Time)", ANY},
    {"Tue, 5 Mar 2024 14:07:09 -0800 (PST)", ANY},
    {"2024-03-05T14:07:09+01:00[Europe/Paris]", ANY},
    {"2024-03-05T14:07+01:00[!Europe/Paris][u-ca=iso8601]", ANY},
    {"Tue Mar 05 2024 14:07:09 GMT+0800 (中国标准时间)", ANY},
    {"2024-03-05 14:07 GMT-0700 (Mountain Standard Time (Mexico))", ANY},
    {"2024-03-05 14:07 (UTC+01:00)", ANY},
    {"2024-03-05 14:07 (local time)", ANY},
    {"March 5, 2024 at 2:07:09 PM Eastern Standard Time", ANY},
    {"March 5, 2024, 14:07 Greenwich Mean Time", ANY},
    /* Place of the time. */
    {"Tue  5 Mar 14:07:09 GMT 2024", ANY},
    {"14:07, 5 March 2024", ANY},
    {"5 March 2024 - 14:07", ANY},
    {"Mar 5, 2024 @ 14:07:09.123", ANY},
    {"2:07 PM · Mar 5, 2024", ANY},
    {"14:07 CET on Tuesday, 5 March 2024", ANY},
    {"Tue 14:07:09 - 2024-03-05", ANY},
    {"2pm 5 March 2024", ANY},
    {"March 5, 2024 | 14:07", ANY},
    {"5 March 2:07 PM 2024", ANY},
    {"下午2:07 2024/3/5", ANY},
    /* Database times. */
    {"05-MAR-24 02.07.09.000000 PM", DMY},
    {"2024-03-05-14.07.09.000000", ANY},
    {"Mar  5 2024  2:07:09:123PM", ANY},
    {"05MAR24:14:07:09", DMY},
    {"2024-03-05:14:07:09", ANY},
    {"05MAR2024:14:07:09.123", ANY},
    {"2024-03-05 14.07.09", ANY},
    {"05/Mar/24:14:07:09", DMY},
    {"05.03.24 14.07.09,000000", DMY},
    {"3/5/24 - 14:07", MDY},
    /* Compact times. */
    {"20240305140709", ANY},
    {"20240305-14:07:09.123", ANY},
    {"20240305_140709", ANY},
    {"202403051407", ANY},
    {"20240305140709123", ANY},
    {"20240305140709.0Z", ANY},
    {"20240305 1407", ANY},
    {"20240305-140709", ANY},
    {"2024-03-05 140709", ANY},
    {"2024-03-05 T1407", ANY},
    {"2024-03-05_14-07-09", ANY},
    {"2024-03-05T14-07-09Z", ANY},
    /* Photographs. */
    {"2024:03:05 14:07:09", ANY},
    {"2024:03:05", ANY},
    {"2024:03:05 14:07:09+01:00", ANY},
    /* All that the ISO parser reads. */
    {"2024-W10-2", ANY},
    {"2024-065", ANY},
    {"+2024-03-05T14", ANY},
    {"2024W102", ANY},
    {"2024065", ANY},
    {"2024-w10-2T14:07Z", ANY},
    {"+002024-065 14:07", ANY},
    /* Local times. */
    {"05.03.2024, 14:07 Uhr", DMY},
    {"05/03/2024 14h07", DMY},
    {"5/3/2024, 2:07 p. m.", DMY},
    {"3/5/2024 14:07 PM", MDY},
    {"5.3.2024 klo 14.07", DMY},
    {"5.3.2024 kl. 14.07.09", DMY},
    {"05.03.2024 um 14 Uhr", DMY},
    {"05/03/2024 à 14 h 07", DMY},
    {"2024-03-05 14h", ANY},
    {"2024-03-05 14h07m09s", ANY},
    {"2024-03-05 14 h 07 min 09 s", ANY},
    {"2024-03-05 14:07 h", ANY},
    {"2024-03-05 0:07 AM", ANY},
    {"5 de Mar de 2024", ANY},
    /* East Asia. */
    {"2024년 3월 5일", ANY},
    {"2024年3月5日(火)", ANY},
    {"2024年3月5日 14時07分", ANY},
    {"2024/3/5 下午 02:07:09", ANY},
    {"2024. 3. 5. (화) 오후 2:07:09", ANY},
    {"2024년 3월 5일 화요일 14시 7분 9초", ANY},
    {"2024年3月5日火曜日 午後2時", ANY},
    {"2024年 03月 05日 星期二 14:07:09 CST", ANY},
    {"2024年3月5号 周二", ANY},
    {"2024/3/5（火）14：07", ANY},
    /* Other digits. */
    {"２０２４年３月５日", ANY},
    {"٥/٣/٢٠٢٤", DMY},
    {"२०२४-०३-०५", ANY},
    {"۲۰۲۴/۰۳/۰۵", ANY},
    {"๒๐๒๔-๐๓-๐๕ ๑๔:๐๗", ANY},
    {"٥\u200F/٣\u200F/٢٠٢٤، ٢:٠٧ م", DMY},
    /* Wrapping and punctuation. */
    {"[05/Mar/2024:14:07:09 +0100]", ANY},
    {"'2024-03-05", ANY},
    {"March 5, 2024.", ANY},
    {"5 Mar '24", DMY},
    {"\"March 5, 2024.\"", ANY},
    {"(2024-03-05),", ANY},
    {"< 2024-03-05 >", ANY},
    {"‘2024-03-05’", ANY},
    {"March 5, 2024 at 2 PM.", ANY},
    /* Invisible marks. */
    {"\u202A3/5/2024\u202C", MDY},
    {"\u200E3\u200E/\u200E5\u200E/\u200E2024\u200E \u200E2\u200E:\u200E07\u200E \u200EPM", MDY},
    {"\u20662024-03-05\u2069", ANY},
    {"Mar\u200Bch 5, 2024", ANY},
    /* Still read as stated. */
    {"05032024T1407", DMY},
};

START_TEST(each_is_the_fifth_of_march)
{
    const char *const text = spellings[_i].text;
    check_loose(text, strlen(text), spellings[_i].order, 1950, (outcome)IS(2024, 3, 5));
}
END_TEST

START_TEST(the_same_kinds_reach_other_years)
{
    check_loose("1890-03-05 00:00:00+00:53:28", 28, ANY, 1950, (outcome)IS(1890, 3, 5));
    check_loose("28.02'2009", 10, DMY, 1950, (outcome)IS(2009, 2, 28));
}
END_TEST

START_TEST(what_the_iso_parser_reads_is_read)
{
    static const char *const forms[] = {"%G-W%V-%u", "%Y-%j", "%GW%V%u", "%Y%j", "%Y%m%d"};
    for (size_t form = 0; form <= COUNT(forms); form++) {
        daycalc_pattern *const pattern = compile(forms[form % COUNT(forms)]);
        for (int32_t i = 0; i < 3000; i++) {
            /* Seven digits are read only from 1900-01-01 to 2099-12-31. */
            const int64_t near =
                form == 3 ? random_between(693901, 766949) : random_between(0, 3652000);
            const daycalc_day day = form < COUNT(forms) ? (daycalc_day)near : random_day();
            char text[DAYCALC_ISO_SIZE];
            size_t length = 0;
            daycalc_day back = UNSET;
            EXPECT((form < COUNT(forms)
                        ? daycalc_pattern_format(pattern, day, text, sizeof text, &length)
                        : daycalc_format_iso(day, text, sizeof text, &length)) == DAYCALC_OK &&
                       daycalc_parse_loose(text, length, YMD, 0, &back, NULL) == DAYCALC_OK &&
                       back == day,
                   "%s", text);
        }
        daycalc_pattern_free(pattern);
    }
}
END_TEST

static const char *const not_one_day[] = {
    "20240305140709[-03:Mar]",
    "20240305140709[25:EST]",
    "25.03.2024 г. до н.э.",
    "25.03.2024 гр",
    "25.03.2024 r. p.n.e.",
    "25.03 2024 г.",
    /* A range, or two dates. */
    "April 12-13",
    "2024-03-05 - 2024-03-09",
    "March 5, 2024 (moved to March 9)",
    "2024-03-05 14:07 Apr",
    "2024-03-05 24:00:00",
    "April 12 - 13",
    "Apr. 12–13",
    "April 12/13",
    "April 12th-13",
    "5 March - 12",
    "5 March–12",
    "5th March/12",
    "15 March - 12th",
    "5-Mar - 12",
    "10 – Mar 19",
    "05-03 - 12",
    "2007-03 – 04",
    "12-13 April 2024",
    "2024-03-05/2024-03-09",
    "2024-03-05-09",
    "2024-03-05-0309",
    "2024-03-05 -2025",
    "2024-03-05+1",
    "2024-03-05 2025",
    "March 5, 2024 - 9",
    "2024-03-05 14:07 - 2024-03-09 10:00",
    "2024-03-05 14:07 -2024-03-09",
    "2024-03-05 14:07 -03-09",
    "2024-03-05 14:07 TO 15:00",
    "2024-03-05 14:07 UNTIL",
    "20240305-20240309",
    "230305-230309",
    "230305_230309",
    "05.03.24 06.03.24",
    "05.03.2024-09.03.24",
    "05.03.2024 - 09.03.",
    "05-03-24 14-07-09",
    "Mar 5 14:07:09 2024-2025",
    "14:07 2024-03-05 15:00",
    "14:07 20240305140709",
    /* Part of a date, with a number that is not its year. */
    "April 12, 10 - 11 PM",
    "5.3. 10-11 Uhr",
    "5 Mar 14:07:09",
    "Mar 5 14:07:09 -0800",
    "5 Mar 1400 GMT",
    "5 Mar 1400Z",
    "Mar 5 14 EST",
    "05MAR14:07",
    "2024-03-14:07:09",
    "2024-03",
    "2024-W10",
    "2024:03",
    "2024:3:5",
    "1709647629",
    "1709647629000",
    "113年3月5日",
    /* Something that is no time, zone or comment. */
    "2024-03-05 14:07 OCT",
    "2024-03-05 14:07 august",
    "2567-03-05 14:07 BE",
    "1445-08-24 14:07 AH",
    "2567-03-05 14:07 +07 (B.E.)",
    "1445-08-24 14:07 +03 (AH)",
    "0044-03-15 12:00 UTC (B.C)",
    "2000-03-15 12:00 UTC (B. C.)",
    "2000-03-15 12:00 UTC (v. Chr.)",
    "2000-03-15 12:00 UTC (av. J.-C.)",
    "2000-03-15 12:00 UTC [公元前]",
    "2000-03-15 12:00 UTC (до н. э.)",
    "2080-11-22 14:07 +0545 (BS)",
    "2016-06-26 14:07 +03 (Ethiopian calendar)",
    "1945-12-15 14:07 SAKA",
    "2567-03-05 14:07 +07 (พ.ศ.)",
    "2567-03-05 14:07 +07 (EB)",
    "2567-03-05 14:07 +07 (ère bouddhique)",
    "5784-06-25 14:07 +02 (A.M.)",
    "1402-12-15 14:07 HS",
    "2024-03-05 14:07 tomorrow",
    "2024-03-05 14:07 next",
    "2024-03-05 14:07 PM PM",
    "2024-03-05 14:07 SEE NOTE",
    "2024-03-05 14:07 Mar/Apr",
    "2024-03-05 14:07 Europe/",
    "2024-03-05 14:07 CETé",
    "2024-03-05 TBD",
    "2024-03-05 14:07 (postponed)",
    "2024-03-05 14:07 CET (moved to March)",
    "2024-03-05 14:07 CET (or the 9th)",
    "0044-03-05 14:07 CET (in BC)",
    "2024-03-05 14:07 CET (unclosed",
    "2024-03-05 14:07 [u-ca=]",
    "2024-03-05 14:07+01:60",
    "2024-03-05 14:07+123",
    "2024-03-05 14",
    "2024-03-05 14 PM",
    "2024-03-05 14時60分",
    "2024-03-05 14h7",
    "20240305146009",
    "2024年3月5日 星期八",
    "(2024-03-05",
    "[2024-03-05)",
    "2024-03-05..",
    "2024-03-05\x7F",
};

START_TEST(text_without_one_certain_day_is_refused)
{
    const char *const text = not_one_day[_i];
    for (int32_t order = ANY; order <= YMD; order++) {
        daycalc_day day = UNSET;
        const daycalc_status status = daycalc_parse_loose(at_page_end(text, strlen(text)),
                                                          strlen(text), order, 1950, &day, NULL);
        EXPECT(status == DAYCALC_E_SYNTAX && day == DAYCALC_NO_DAY, "%s: status %" PRId32, text,
               status);
    }
}
END_TEST

static const struct {
    const char *text;
    outcome expected;
} translated[] = {
    {"5. März 2024", IS(2024, 3, 5)},
    {"5. MÄRZ 2024, 14:07 Uhr", IS(2024, 3, 5)},
    {"Tue 5. Mär 14:07:09 CET 2024", IS(2024, 3, 5)},
    {"5 March 2024", IS(2024, 3, 5)},
    {"05/03/2024", IS(2024, 3, 5)},
    {"5 févr. 2024", IS(2024, 2, 5)},
    {"5-févr-2024", IS(2024, 2, 5)},
    {"1er février 2024", IS(2024, 2, 1)},
    {"1ER Mai 2024 à 14h07", IS(2024, 5, 1)},
    {"2er Mai 2024", FAILS(SYNTAX, 1)},
    {"1° de Mai de 2024", IS(2024, 5, 1)},
    {"1º de Mai de 2024", IS(2024, 5, 1)},
    {"2.º de Mai de 2024", IS(2024, 5, 2)},
    {"1ro de Mai del 2024", IS(2024, 5, 1)},
    {"1º/3/2024", IS(2024, 3, 1)},
    {"3/1º/2024", FAILS(SYNTAX, 2)},
    {"15-Mär.-2024", IS(2024, 3, 15)},
    {"15/févr./2024", IS(2024, 2, 15)},
    {"15 de Mär. de 2024", IS(2024, 3, 15)},
    {"15 Mär.-16", FAILS(SYNTAX, 8)},
    {"martes, 5 de März de 2024", IS(2024, 3, 5)},
    {"mar 5 mar 2024", IS(2024, 3, 5)},
    {"Mar 5 2024", IS(2024, 3, 5)},
    {"5 tháng 1 2024", IS(2024, 1, 5)},
    {"5 tháng 11 2024", IS(2024, 11, 5)},
    {"2024 4月 5", IS(2024, 4, 5)},
    {"2024年4月5日", IS(2024, 4, 5)},
    {"2024-03-06 martes", FAILS(DAY, 11)},
    {"mar, 14.05", FAILS(AMBIGUOUS, 0)},
    {"mar 14.30", FAILS(AMBIGUOUS, 0)},
    {"mar., 14.05.2024", IS(2024, 5, 14)},
    {"5 d’abril 2024", FAILS(SYNTAX, 2)},
    {"5 d’agost 2024", IS(2024, 8, 5)},
    {"5 d'agost 2024", IS(2024, 8, 5)},
    {"5 Märzen 2024", FAILS(SYNTAX, 2)},
    {"2024-03-05 14:07 MAI", FAILS(SYNTAX, 17)},
    {"5 jun 2024", FAILS(AMBIGUOUS, 2)},
    {"s 5 März 2024", FAILS(AMBIGUOUS, 0)},
    {"5.3.24", FAILS(AMBIGUOUS, 4)},
};

START_TEST(a_loose_pattern_takes_given_names_too)
{
    static const char *const months[][2] = {
        {"tháng 1", "1."}, {"février", "févr."},  {"März", "Mär"},
        {"4月", "4"},      {"Mai", "Mai"},        {"June", "June"},
        {"July", "jun"},   {"d’agost", "\u200E"}, [10] = {"tháng 11", "thg 11"}};
    daycalc_pattern *pattern = NULL;
    ck_assert_int_eq(daycalc_pattern_new_loose(DMY, 0, &pattern), DAYCALC_OK);
    for (size_t i = 0; i < COUNT(months); i++) {
        if (months[i][0] != NULL) {
            ck_assert_int_eq(name_month(pattern, (int32_t)i + 1, months[i][0], months[i][1]),
                             DAYCALC_OK);
        }
    }
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 2, "martes", 6, "mar", 3),
                     DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 6, "sat", 3, "s", 1), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_set_weekday_name(pattern, 7, "sun", 3, "s", 1), DAYCALC_OK);
    check_read(pattern, translated[_i].text, translated[_i].expected);
    daycalc_pattern_free(pattern);
}
END_TEST

START_TEST(a_loose_pattern_has_a_first_year_but_neither_writes_nor_reads_periods)
{
    daycalc_pattern *pattern = NULL;
    char text[DAYCALC_ISO_SIZE];
    ck_assert_int_eq(daycalc_pattern_new_loose(MDY, 1900, &pattern), DAYCALC_OK);
    check_read(pattern, "3/5/24", (outcome)IS(1924, 3, 5));
    ck_assert_int_eq(daycalc_pattern_set_first_year(pattern, 1950), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_set_partial(pattern, 1), DAYCALC_E_ARGUMENT);
    ck_assert_int_eq(daycalc_pattern_set_partial(pattern, 0), DAYCALC_OK);
    check_read(pattern, "Mar 5 24", (outcome)IS(2024, 3, 5));
    ck_assert_int_eq(daycalc_pattern_format(pattern, 0, text, sizeof text, NULL),
                     DAYCALC_E_ARGUMENT);
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, each_is_the_fifth_of_march, spellings);
    tcase_add_test(tests, the_same_kinds_reach_other_years);
    tcase_add_test(tests, what_the_iso_parser_reads_is_read);
    ADD_TABLE(tests, text_without_one_certain_day_is_refused, not_one_day);
    ADD_TABLE(tests, a_loose_pattern_takes_given_names_too, translated);
    tcase_add_test(tests, a_loose_pattern_has_a_first_year_but_neither_writes_nor_reads_periods);
}
