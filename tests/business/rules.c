/* Calendars as text. It is a stored format, so no row of the first table may ever change. */
#include <stdio.h>

#include "testing.h"

/*
 * Then the covered years, and each of their days that departs from Monday to Friday: + is worked.
 */
static const struct {
    const char *text;
    int32_t first_year, last_year;
    const char *days;
} meanings[] = {
    {"years 2021 to 2021", 2021, 2021, ""},
    {"2022-09-19\n2020-W19-5\n20210104", 2020, 2022, "2020-05-08 2021-01-04 2022-09-19 "},
    {"\xEF\xBB\xBF\"2022-09-19\",,\r\n;;\r\n\r\n\t2022-09-20 ; # é\r2022-09-19", 2022, 2022,
     "2022-09-19 2022-09-20 "},
    {"2024-02-09 to 2024-02-13\n2024-02-12 to 2024-02-12\nwork 2024-02-04\nwork 2024-02-13 to "
     "2024-02-14",
     2024, 2024, "+2024-02-04 2024-02-09 2024-02-12 "},
    {"1999-12-31\n2020-12-31 to 2021-01-01\nYEARS 2021 TO 2021\n2030-01-01", 2021, 2021,
     "2021-01-01 "},
    {"years 2023 to 2024\nFebruary 29\nSept 5", 2023, 2024, "2023-09-05 2024-02-29 2024-09-05 "},
    {"years 2021 to 2021\nfirst mon of may\nsecond tue of may\nthird wed of may\nfourth Thursday "
     "of may\nlast mon of may",
     2021, 2021, "2021-05-03 2021-05-11 2021-05-19 2021-05-27 2021-05-31 "},
    {"years 2020 to 2022\nmon before may 25\ntue after nov 1", 2020, 2022,
     "2020-05-18 2020-11-03 2021-05-24 2021-11-02 2022-05-23 2022-11-08 "},
    {"years 2024 to 2024\neaster -2\neaster+1\northodox easter + 1", 2024, 2024,
     "2024-03-29 2024-04-01 2024-05-06 "},
    {"years 2018 to 2024\nfirst mon of may, from 2019, until 2023, except 2020, except 2022 1",
     2018, 2024, "2019-05-06 2021-05-03 2023-05-01 "},
    {"years 2019 to 2021\njan 1 -1, from 2020", 2019, 2021, "2020-12-31 2021-12-31 "},
    {"years 2021 to 2021\ntue after dec 31 +366", 2021, 2021, "2021-01-07 "},
    /* A hyphen before a later day of the month is a range. Any other is a shift. */
    {"years 2024 to 2024\ndec 24-26", 2024, 2024, "2024-12-24 2024-12-25 2024-12-26 "},
    {"years 2024 to 2024\ndec 24 - 25\njan 2- 3", 2024, 2024,
     "2024-01-02 2024-01-03 2024-12-24 2024-12-25 "},
    {"years 2024 to 2024\ndec 24 -26\nmar 5-5\njun 3-31", 2024, 2024,
     "2024-02-29 2024-05-03 2024-11-28 "},
    {"years 2024 to 2024\nmon after jul 1-4", 2024, 2024, "2024-07-04 "},
    {"years 2023 to 2024\nfeb 28-29", 2023, 2024, "2023-02-28 2024-02-28 2024-02-29 "},
    {"years 2021 to 2021\ndec 25-26, sat sun to next", 2021, 2021, "2021-12-27 2021-12-28 "},
    {"years 2025 to 2025\nchinese 1 1-3\nchinese 1 1-1", 2025, 2025,
     "2025-01-28 2025-01-29 2025-01-30 2025-01-31 "},
    /* A year of two digits is in the coverage, or nearest to it. */
    {"jun 19, from 23, until 25, except 24\nyears 2022 to 2026", 2022, 2026,
     "2023-06-19 2025-06-19 "},
    {"years 2024 to 2024\njun 19, from 99, until 30\njul 4, until 5", 2024, 2024, "2024-06-19 "},
    {"years 1999 to 2001\njun 1, from 1999, until 00", 1999, 2001, "1999-06-01 2000-06-01 "},
    {"years 2024 to 2024\njun 19, until 0025", 2024, 2024, ""},
    {"years 9999 to 9999\njan 1, except 05", 9999, 9999, "9999-01-01 "},
    {"weekend none, until 23\nweekend sat sun, from 2024\n2024-06-19", 2024, 2024, "2024-06-19 "},
    /* Other calendars. */
    {"years 2027 to 2030\nChinese 1 1 -1\nchinese 105 1", 2027, 2030,
     "2027-02-05 2028-01-25 2028-06-23 2029-02-12 "},
    {"years 2046 to 2046\nhebrew 1 10\nhebrew 105 14", 2046, 2046, "2046-02-20 2046-10-10 "},
    {"years 2033 to 2033\nislamic-umalqura 10 1", 2033, 2033, "2033-01-03 2033-12-23 "},
    {"years 2025 to 2025\npersian 12 30\ncoptic 13 6\nethiopic 1 1\nindian 2 1\ndangi 8 15\n"
     "islamic-civil 1 1\nislamic-tbla 1 1",
     2025, 2025, "2025-03-20 2025-04-21 2025-06-26 2025-06-27 2025-09-11 2025-10-06 "},
    {"years 1900 to 1901\nchinese 1 1, from 1901, sun to next", 1900, 1901, "1901-02-19 "},
    {"years 1901 to 1901\nchinese 1 1, sat to fri, sun to next", 1901, 1901, "1901-02-19 "},
    {"years 2099 to 2102\nchinese 1 1, until 2099", 2099, 2102, "2099-01-21 "},
    {"years 2200 to 2200\nchinese 1 1, until 2150", 2200, 2200, ""},
    /* Moves. */
    {"years 2021 to 2021\njan 1, sat to fri", 2021, 2021, "2021-01-01 2021-12-31 "},
    {"years 2021 to 2021\njan 1, sat to fri, until 2021", 2021, 2021, "2021-01-01 "},
    {"years 2021 to 2023\njan 1, sun to mon", 2021, 2023, "2021-01-01 2023-01-02 "},
    {"years 2021 to 2022\ndec 25, sat sun to next\ndec 26, sat sun to next", 2021, 2022,
     "2021-12-27 2021-12-28 2022-12-26 2022-12-27 "},
    {"years 2023 to 2023\ndec 31, sat to next\n2023-01-02", 2023, 2023, "2023-01-02 2023-01-03 "},
    {"years 2024 to 2024\nmar 5, tue wed to mon\nmar 14, thu to next", 2024, 2024,
     "2024-03-04 2024-03-15 "},
    {"years 2021 to 2021\ndec 25, sat to next\nwork 2021-12-27", 2021, 2021, ""},
    {"years 1 to 1\ndec 31, sun to next, except 1", 1, 1, "0001-01-01 "},
    {"years 9999 to 9999\njan 1, sat to fri", 9999, 9999, "9999-01-01 9999-12-31 "},
    {"years 2021\noct 12, tue wed thu fri sat sun to next mon", 2021, 2021, "2021-10-18 "},
    {"years 2021\noct 12, tue wed thu fri sat sun to mon", 2021, 2021, "2021-10-11 "},
    {"years 2021\noct 14, thu to previous fri", 2021, 2021, "2021-10-08 "},
    {"years 2021\ndec 24\ndec 25 to 26, sat sun to previous", 2021, 2021,
     "2021-12-22 2021-12-23 2021-12-24 "},
    {"years 2021\njan 1, sat to previous", 2021, 2021, "2021-01-01 2021-12-31 "},
    {"years 2021\n2022-01-01, sat to next\n2022-01-04, tue to previous", 2021, 2021, "2021-12-31 "},
    {"years 2021\n2022-01-01, sat to next\n2022-01-01 to 2030-01-01", 2021, 2021, ""},
    {"years 2099\nchinese 1 15, sat sun to previous", 2099, 2099, "2099-02-04 "},
    {"2024-09-22, sun to next, sat to fri, Equinox\n2024-09-23", 2024, 2024,
     "2024-09-23 2024-09-24 "},
    {"2024-02-09 - 2024-02-11, sat sun to next", 2024, 2024, "2024-02-09 2024-02-12 2024-02-13 "},
    /* As people type them. */
    {"years 2024\n25 dec\nDec. 26th\n1st of May\n22nd jan\njul 3rd\n11th jul", 2024, 2024,
     "2024-01-22 2024-05-01 2024-07-03 2024-07-11 2024-12-25 2024-12-26 "},
    {"years 2024-2025\n3rd monday in january", 2024, 2025, "2024-01-15 2025-01-20 "},
    {"years 2024 \u2013 2025\nmon on or after mar 18\nmon on or before may 20", 2024, 2025,
     "2024-03-18 2024-05-20 2025-03-24 2025-05-19 "},
    {"years 2024\ndec 24 to 26\n2-3 jul\nmar 4\u20135\n30 apr-1 may", 2024, 2024,
     "2024-03-04 2024-03-05 2024-04-30 2024-05-01 2024-07-02 2024-07-03 2024-12-24 2024-12-25 "
     "2024-12-26 "},
    {"years 2024-2025\ndec 31 to jan 2, except 2025", 2024, 2025,
     "2024-01-01 2024-01-02 2024-12-31 "},
    {"years 2023-2024\nfeb 28 - mar 1", 2023, 2024,
     "2023-02-28 2023-03-01 2024-02-28 2024-02-29 2024-03-01 "},
    {"years 2025\nchinese 1 1 to 2\n25 dec-1", 2025, 2025, "2025-01-29 2025-01-30 2025-12-24 "},
    {"years 2023-2026\nweekend sat, sun, from 2000\njul 3, except 2024, 2025, until 2025", 2023,
     2026, "2023-07-03 "},
    {"\u00A0years\u00A02024\ndec\u00A025\u00A0", 2024, 2024, "2024-12-25 "},
    /* As spreadsheets save them. */
    {"Date,Name\n2024-12-25,Christmas\n2024-1-1;Monday;New Year's Day;2024;\n2024-7-4\t4th of July",
     2024, 2024, "2024-01-01 2024-07-04 2024-12-25 "},
    {"years 2024\n\"date\"\n\n\"2024-12-25 00:00:00\"\n2024-12-26T00:00:00.000\n2024-12-27 0:00",
     2024, 2024, "2024-12-25 2024-12-26 2024-12-27 "},
    {"Fecha;Nombre\n2024-01-15,\"Martin Luther King, Jr. Day\"\n2024-02-12,第3天\n"
     "2024-04-01,Monday after Easter\n2024-05-06,Early May bank holiday 2024\nwork 2024-02-04,Fête",
     2024, 2024, "2024-01-15 +2024-02-04 2024-02-12 2024-04-01 2024-05-06 "},
    {"2026/1/1\n2026.04.03\n2026. 5. 1.\n25 May 2026\n3-Jul-2026\n\"Dec 25, 2026\"\nDec 28th, 2026",
     2026, 2026, "2026-01-01 2026-04-03 2026-05-01 2026-05-25 2026-07-03 2026-12-25 2026-12-28 "},
    {"Fri 25 Dec 2026\n\"Monday, December 28, 2026\"\nwork 26 Dec 2026", 2026, 2026,
     "2026-12-25 +2026-12-26 2026-12-28 "},
    {"years 2026\n25 dec-0002", 2026, 2026, "2026-12-23 "},
    {"03/04/2026\n25.12.2026", 2026, 2026, "2026-04-03 2026-12-25 "},
    {"03/04/2026\n12/25/2026", 2026, 2026, "2026-03-04 2026-12-25 "},
    {"Wed 03/04/2026\njul 3, until 26\nyears 2026", 2026, 2026, "2026-03-04 2026-07-03 "},
    {"01/01/2026\n", 2026, 2026, "2026-01-01 "},
    {"No.,Year,Name,Date,Day\n1,2026,\"Day #1, at last\",2026-01-01,4\n2,2026,Easter,3 Apr 2026,5\n"
     "2026-07-03\ndec 25, sat sun to next\nyears 2026",
     2026, 2026, "2026-01-01 2026-04-03 2026-07-03 2026-12-25 "},
    {"\tdate\tname\n0\t2026-01-01\t-\n1\t2026-04-03\tGood Friday\n2\t2026-12-25\t", 2026, 2026,
     "2026-01-01 2026-04-03 2026-12-25 "},
    {"sep=;\nFeiertage 2026;;\n\"\";;\nName;Tag;Datum\nNeujahr, frei;Do;01.01.2026\n;Fr;25.12.2026",
     2026, 2026, "2026-01-01 2026-12-25 "},
    {"\"sep=|\"\nHolidays\nDate|Name\n2026-01-01|New Year", 2026, 2026, "2026-01-01 "},
    {"Name,Date,Note\n\"New\r\n\"\"Year\"\"\",2026-01-01,\"one\ntwo\"\nEaster,2026-04-03,", 2026,
     2026, "2026-01-01 2026-04-03 "},
    {"Date,Name\n2026-01-01,\"not closed\n2026-12-25,\"Christmas\"", 2026, 2026,
     "2026-01-01 2026-12-25 "},
    {"Day,Date\nThursday,2026-01-01\nFreitag,2026-12-25", 2026, 2026, "2026-01-01 2026-12-25 "},
    {"Date,Name,Id,Opens\n2026-01-01,1월 1일,10234,09:30\n2026-01-27,Always kept on 26 "
     "January,7,0.5\n"
     "2026-03-09,\"It gives a long weekend, and it marks the eight-hour working day\",8,2025/26",
     2026, 2026, "2026-01-01 2026-01-27 2026-03-09 "},
    {"2026-01-01, # open, no", 2026, 2026, "2026-01-01 "},
    {"2026-04-03,The Friday before Easter Sunday", 2026, 2026, "2026-04-03 "},
    {"years 2026,,\nName,Date,\n# Eve,2026-12-24,\n\"#First Monday in August\",2026-08-03,", 2026,
     2026, "2026-08-03 "},
    {"#REF!\nDate,Name\n####\n# #REF!,Eve\n#N/A is gone\n2026-12-25,#N/A\n,#REF!", 2026, 2026,
     "2026-12-25 "},
    {"Name,Date\n# Eve,#REF!\nChristmas,2026-12-25", 2026, 2026, "2026-12-25 "},
    /* A column of names holds no mistyped clause, but it may start with a move. */
    {"Date,Name\n2026-01-05,Monday Holiday\n2026-05-01,International Working Day\n2026-09-20, sun "
     "to next",
     2026, 2026, "2026-01-05 2026-05-01 2026-09-21 "},
    {"Public holiday;Date\nFirst Monday in August;2026-08-03", 2026, 2026, "2026-08-03 "},
    /* Flags that say yes, and what only looks like flags. */
    {"Date,Off,Country,Kind,Local\n2026-01-01,TRUE,NO,N,no\n2026-12-25,yes,NO,N,in part", 2026,
     2026, "2026-01-01 2026-12-25 "},
};

static daycalc_status parse(const char *text, daycalc_workdays **out, size_t *at)
{
    return daycalc_workdays_parse(at_page_end(text, strlen(text)), strlen(text), out, at);
}

START_TEST(each_statement_keeps_its_meaning)
{
    daycalc_workdays *calendar = NULL;
    size_t at = UNSET;
    daycalc_day first = UNSET, last = UNSET;
    ck_assert_int_eq(parse(meanings[_i].text, &calendar, &at), DAYCALC_OK);
    ck_assert_uint_eq(at, 0);
    daycalc_workdays_coverage(calendar, &first, &last);
    ck_assert_int_eq(first, ref_day((ref_date){meanings[_i].first_year, 1, 1}));
    ck_assert_int_eq(last, ref_day((ref_date){meanings[_i].last_year, 12, 31}));
    char days[400] = "";
    for (daycalc_day day = first; day <= last && strlen(days) < 300; day++) {
        const bool works = daycalc_workdays_contains(calendar, day);
        const ref_date date = ref_date_of(day);
        if (works != (ref_weekday(day) <= DAYCALC_FRIDAY)) {
            ck_assert_int_gt(snprintf(days + strlen(days), 40, "%s%04d-%02d-%02d ",
                                      works ? "+" : "", (int)date.year, date.month, date.mday),
                             0);
        }
    }
    ck_assert_str_eq(days, meanings[_i].days);
    daycalc_workdays_free(calendar);
}
END_TEST

START_TEST(the_weekend_of_a_year_is_that_of_the_narrowest_statement)
{
    static const int32_t weekmasks[] = {103, 79, 79, 31, 127, 31};
    daycalc_workdays *calendar = NULL;
    ck_assert_int_eq(parse("years 2001 to 2006\nweekend none, from 2005, until 2005\nweekend fri "
                           "sat until 2003\nweekend thu fri, until 2001",
                           &calendar, NULL),
                     DAYCALC_OK);
    for (ref_date date = {2001, 1, 1}; date.year <= 2006; date = ref_next(date)) {
        const daycalc_day day = (daycalc_day)ref_day(date);
        EXPECT(daycalc_workdays_contains(calendar, day) ==
                   (weekmasks[date.year - 2001] >> (ref_weekday(day) - 1) & 1),
               "day %" PRId32, day);
    }
    daycalc_workdays_free(calendar);
}
END_TEST

/* A caret stands before the fault. */
#define YEARS "years 2020 to 2030\n"
static const struct {
    const char *text;
    daycalc_status status;
} mistakes[] = {
    {"^", DAYCALC_E_SYNTAX},
    {"weekend sun # nothing else\n^", DAYCALC_E_SYNTAX},
    {"2020-01-01\n^dec 25\neaster", DAYCALC_E_SYNTAX},
    {YEARS "^christmas", DAYCALC_E_SYNTAX},
    {YEARS "dec 25 ^christmas", DAYCALC_E_SYNTAX},
    {YEARS "dec 25,^", DAYCALC_E_SYNTAX},
    {YEARS "dec ^", DAYCALC_E_SYNTAX},
    {YEARS "orthodox ^dec 25", DAYCALC_E_SYNTAX},
    {YEARS "^fifth mon of may", DAYCALC_E_SYNTAX},
    {YEARS "first mon ^at may", DAYCALC_E_SYNTAX},
    {YEARS "mon ^near may 5", DAYCALC_E_SYNTAX},
    {YEARS "dec 25, from 2021, ^from 2022", DAYCALC_E_SYNTAX},
    {YEARS "dec 25, sat to ^", DAYCALC_E_SYNTAX},
    {YEARS "weekend none, ^sat", DAYCALC_E_SYNTAX},
    {YEARS ",^2020-01-01", DAYCALC_E_SYNTAX},
    {"2020-01-01 ^New Year", DAYCALC_E_SYNTAX},
    {"\"2020-01-01^", DAYCALC_E_SYNTAX},
    {"^01/02/2024", DAYCALC_E_AMBIGUOUS},
    {"^5032024", DAYCALC_E_SYNTAX},
    {"years 2020 to^", DAYCALC_E_SYNTAX},
    {YEARS "^25 dec 24", DAYCALC_E_SYNTAX},
    {YEARS "Dec 25, ^202", DAYCALC_E_SYNTAX},
    {YEARS "^25-Dec-24", DAYCALC_E_SYNTAX},
    {YEARS "^12-25", DAYCALC_E_SYNTAX},
    {YEARS "dec 11^st", DAYCALC_E_SYNTAX},
    {YEARS "25th of ^", DAYCALC_E_SYNTAX},
    {YEARS "dec 24 to ^", DAYCALC_E_SYNTAX},
    {YEARS "easter ^\u20132", DAYCALC_E_SYNTAX},
    {YEARS "mon after jul 1 ^to 4", DAYCALC_E_SYNTAX},
    {YEARS "mon on ^after jul 1", DAYCALC_E_SYNTAX},
    {YEARS "chinese 1 1 to 3 ^may", DAYCALC_E_SYNTAX},
    {YEARS "dec 24 to ^2", DAYCALC_E_RANGE},
    {YEARS "apr 29 to ^31", DAYCALC_E_DAY},
    {"2024-2-^30", DAYCALC_E_DAY},
    {"2024-12-24 ^23:00:00", DAYCALC_E_SYNTAX},
    {"2024-12-24 ^00:00:01", DAYCALC_E_SYNTAX},
    {"2024-12-24T00:00^Z", DAYCALC_E_SYNTAX},
    /* What may be a mistake is not passed over as a header or a name. */
    {"^eastre\n2024-01-01", DAYCALC_E_SYNTAX},
    {"^eastre, sun to next\n2024-01-01", DAYCALC_E_SYNTAX},
    {"^dce 25,Christmas\n2024-01-01", DAYCALC_E_SYNTAX},
    {"^frist mon of may,Spring\n2024-01-01", DAYCALC_E_SYNTAX},
    {"^Date,Name\n" YEARS, DAYCALC_E_SYNTAX},
    {"2024-01-01\n^TBD,Picnic\n2024-12-25", DAYCALC_E_SYNTAX},
    {"2024-09-22, ^sun too next", DAYCALC_E_SYNTAX},
    {"2024-09-22, ^snu to mon", DAYCALC_E_SYNTAX},
    {"2024-09-22, ^sunto mon", DAYCALC_E_SYNTAX},
    {"2024-09-22, ^sun tomon", DAYCALC_E_SYNTAX},
    {"2024-09-22, sun to ^nxet", DAYCALC_E_SYNTAX},
    {"2024-09-22, sat, ^sun to next", DAYCALC_E_SYNTAX},
    {"2024-09-22,Equinox,^sun to next", DAYCALC_E_SYNTAX},
    {"2024-09-22, ^from 2021", DAYCALC_E_SYNTAX},
    {"work 2024-09-22, ^sun to next", DAYCALC_E_SYNTAX},
    {"2024-02-04,Spring Festival,^workday", DAYCALC_E_SYNTAX},
    {"2024-07-04,^2024-07-08", DAYCALC_E_SYNTAX},
    {"2024-07-04\t^20240708", DAYCALC_E_SYNTAX},
    {"2024-07-04;^July 8", DAYCALC_E_SYNTAX},
    {"2024-07-04,^7月8日", DAYCALC_E_SYNTAX},
    {"2024-12-25,^easter -2", DAYCALC_E_SYNTAX},
    {"2024-12-25;^first mon of may", DAYCALC_E_SYNTAX},
    {"2024-12-25, ^weekend fri", DAYCALC_E_SYNTAX},
    {"2024-12-24,^25,26", DAYCALC_E_SYNTAX},
    {"^yeras 2026\nDate,Name\n2026-01-01,x", DAYCALC_E_SYNTAX},
    {"^eastre\nDate,Name\n2026-01-01,x", DAYCALC_E_SYNTAX},
    {"^dce 25\nDate,Name\n2026-01-01,x", DAYCALC_E_SYNTAX},
    {"^wrok 2026-01-03\nDate,Name\n2026-01-01,x", DAYCALC_E_SYNTAX},
    {"^a\nb\nc\nd\ne\nf\ng\nh\ni\nDate,Name\n2026-01-01,x", DAYCALC_E_SYNTAX},
    {"^School holidays,dec 25\nNew Year,2026-01-01", DAYCALC_E_SYNTAX},
    {"Date,Note\n2026-09-20, ^sun too next", DAYCALC_E_SYNTAX},
    {"Date,Name,Type\n2026-02-14,Spring Festival,^workday", DAYCALC_E_SYNTAX},
    {"Date,Holiday type\n2026-02-14,^workday", DAYCALC_E_SYNTAX},
    {"Date,Description\n2026-02-13,^workday", DAYCALC_E_SYNTAX},
    {"Date,Name\n2026-01-01,A\n^#ÉRTÉK!,B", DAYCALC_E_SYNTAX},
    {"Date,Name\n2026-01-05,\"Monday Holiday,^2026-01-06\"", DAYCALC_E_SYNTAX},
    /* A spreadsheet's error value is no comment where a date should be. */
    {"2026-01-01\n^#VALUE!\n2026-12-25", DAYCALC_E_SYNTAX},
    {"^#N/A\tNew Year\n2026-12-25\tChristmas", DAYCALC_E_SYNTAX},
    {"Date,Name\r\n^#REF!,New Year\r\n2026-12-25,Christmas\r\n#REF!,Eve", DAYCALC_E_SYNTAX},
    {"Datum;Name\n25.12.2026;Weihnachten\n^#WERT! ;Ostern", DAYCALC_E_SYNTAX},
    {"sep=|\nDate|Name\n2026-12-25|Christmas\n^#NAME?|Easter", DAYCALC_E_SYNTAX},
    {"Name,Date\n#REF!,^#REF!\nChristmas,2026-12-25", DAYCALC_E_SYNTAX},
    {"Name,Date\nChristmas,2026-12-25\n,^#NUM!", DAYCALC_E_SYNTAX},
    {YEARS "Name\tDate\nChristmas\t2026-12-25\nEaster\t^#DIV/0!", DAYCALC_E_SYNTAX},
    /* A row is never passed over, and the fault is on the line that must be mended. */
    {"Date,Name\n^25/12/24,Christmas", DAYCALC_E_SYNTAX},
    {"Name,Date\nChristmas,^25-Dec-24", DAYCALC_E_SYNTAX},
    {"Name,Date\nPicnic,^TBD\nNew Year,2026-01-01", DAYCALC_E_SYNTAX},
    {"Date\n^TBD,Picnic\n2026-01-01", DAYCALC_E_SYNTAX},
    {"Name,Date\nNew Year,2026-01-01\nEaster,^", DAYCALC_E_SYNTAX},
    {"Name,Date\nNew Year,2026-01-01\n^Picnic", DAYCALC_E_SYNTAX},
    {"Name,Date\nNew Year,2026-01-01\ndec ^32", DAYCALC_E_DAY},
    {"Name,Date\nNew Year,2026-01-01 ^or so", DAYCALC_E_SYNTAX},
    {"Name,Date\nLeap,2026-02-^29", DAYCALC_E_DAY},
    {"Made,Date\n,2026-01-01\n2025-03-03,^", DAYCALC_E_SYNTAX},
    {"New Year,^2026-01-01", DAYCALC_E_SYNTAX},
    {"Start,End\n2026-07-04,^8 July 2026", DAYCALC_E_SYNTAX},
    {"Start,End\n2026-07-04,^7/8", DAYCALC_E_SYNTAX},
    {"Start,End\n,2026-01-01\n^2026-07-04,2026-07-08", DAYCALC_E_SYNTAX},
    {"Name,Date\nPicnic,^\nXmas,2026-12-25", DAYCALC_E_SYNTAX},
    {"Name,Date\nXmas,2026-12-25\n^#Eve,2026-12-24", DAYCALC_E_SYNTAX},
    {"Date,Name\n2026-01-01,^New Year's Day2026-05-01,May Day", DAYCALC_E_SYNTAX},
    {"^yrs 2026 to 2027\nDate,Name\n2026-01-01,x", DAYCALC_E_SYNTAX},
    {"Datum;Frei\n01.01.2026;WAHR\n14.02.2026;^FALSCH", DAYCALC_E_SYNTAX},
    {"^Thu 25 Dec 2026", DAYCALC_E_DAY},
    {"2026-01-01\n01/01/2026\n^01/02/2026\n03/04/2026", DAYCALC_E_AMBIGUOUS},
    {"25/12/2026\n^12/26/2026", DAYCALC_E_AMBIGUOUS},
    {"12/25/2026\n01/02/2026\n^26/12/2026", DAYCALC_E_AMBIGUOUS},
    {"12/25/2026\n02/^30/2026", DAYCALC_E_DAY},
    {"^31/04/2026", DAYCALC_E_DAY},
    {"Date,IsHoliday\n2026-01-01,TRUE\n2026-01-02,^FALSE", DAYCALC_E_SYNTAX},
    {"Date,IsHoliday\n2026-01-02,^NO", DAYCALC_E_SYNTAX},
    {"Off;Date\n^\"0\";01/02/2026\n;12/25/2026\n1.0;12/26/2026", DAYCALC_E_SYNTAX},
    {"Date,Name,Off\n2026-01-01,Day #1,Y\n2026-01-02,Day #2,^N", DAYCALC_E_SYNTAX},
    {"日期,放假\n20260101,2\n20260102,^0", DAYCALC_E_SYNTAX},
    {YEARS "dec 25, ^sat sun to previous\n2000-01-01 to 2030-12-31", DAYCALC_E_DAY},
    {"years 2099\n^chinese 1 15, sun to previous\n2100-01-01 to 2100-12-31", DAYCALC_E_RANGE},
    {"^1000-01-01 to 2000-01-01, sun to next", DAYCALC_E_RANGE},
    {YEARS "feb ^30", DAYCALC_E_DAY},
    {YEARS "mon after apr ^0", DAYCALC_E_DAY},
    {"2023-02-^29", DAYCALC_E_DAY},
    {"2023-^13-01", DAYCALC_E_MONTH},
    {YEARS "dec 25, sat sun to ^sun", DAYCALC_E_DAY},
    {YEARS "dec 25, ^sat sun to next\n2020-01-01 to 2099-01-01", DAYCALC_E_DAY},
    {"years ^0 to 5", DAYCALC_E_RANGE},
    {"years 5 to ^10000", DAYCALC_E_RANGE},
    {"years 5 to ^00000000005", DAYCALC_E_RANGE},
    {"years 2021 to ^2020", DAYCALC_E_RANGE},
    {"^0000-12-31", DAYCALC_E_RANGE},
    {"2020-01-02 to ^2020-01-01", DAYCALC_E_RANGE},
    {YEARS "easter -^367", DAYCALC_E_RANGE},
    {YEARS "dec 25, from 2022, ^until 2021", DAYCALC_E_RANGE},
    {YEARS "dec 25, from 22, ^until 21", DAYCALC_E_RANGE},
    {"years 1950 to 2050\ndec 25, except ^50", DAYCALC_E_AMBIGUOUS},
    {YEARS "dec 25, until ^75", DAYCALC_E_AMBIGUOUS},
    {YEARS "weekend sun, until 25\n^weekend sat, from 25", DAYCALC_E_AMBIGUOUS},
    {"years 1 to 9\ndec 25, until ^0", DAYCALC_E_RANGE},
    {YEARS "^islamic 1 1", DAYCALC_E_SYNTAX},
    {YEARS "chinese 1^", DAYCALC_E_SYNTAX},
    {YEARS "chinese ^13 1", DAYCALC_E_MONTH},
    {YEARS "hebrew ^106 1", DAYCALC_E_MONTH},
    {YEARS "persian ^0 1", DAYCALC_E_MONTH},
    {YEARS "hebrew 4 ^30", DAYCALC_E_DAY},
    {YEARS "coptic 13 ^7", DAYCALC_E_DAY},
    {"years 1900 to 2000\n^chinese 1 1", DAYCALC_E_RANGE},
    {"years 2000 to 2100\n^chinese 1 1", DAYCALC_E_RANGE},
    {"years 1901 to 2000\n^chinese 12 8", DAYCALC_E_RANGE},
    {"years 1901 to 2000\n^chinese 1 1 +366", DAYCALC_E_RANGE},
    {"years 2000 to 2050\n^dangi 8 15", DAYCALC_E_RANGE},
    {"years 3000 to 3000\n^persian 1 1", DAYCALC_E_RANGE},
    {"years 5 to 5\n^islamic-umalqura 1 1", DAYCALC_E_RANGE},
    {"years 1901 to 1901\n^chinese 1 1, sun to next\n1900-01-01 to 1900-12-31", DAYCALC_E_RANGE},
    {YEARS "^years 2020 to 2030", DAYCALC_E_AMBIGUOUS},
    {YEARS "weekend sun\n^weekend sat", DAYCALC_E_AMBIGUOUS},
    {YEARS "weekend sun, until 2025\n^weekend sat, from 2025", DAYCALC_E_AMBIGUOUS},
    {YEARS "dec 25, sat to fri, ^sat sun to next", DAYCALC_E_AMBIGUOUS},
    {YEARS "weekend ^mon tue wed thu fri sat sun", DAYCALC_E_ARGUMENT},
};

static void check_fault(const char *text, size_t length, daycalc_status status, size_t expected_at)
{
    size_t at = UNSET;
    daycalc_workdays *calendar = (daycalc_workdays *)&at;
    ck_assert_int_eq(daycalc_workdays_parse(text, length, &calendar, &at), status);
    ck_assert_uint_eq(at, expected_at);
    ck_assert((calendar == NULL) == (status != DAYCALC_OK));
    daycalc_workdays_free(calendar);
}

START_TEST(a_mistake_has_its_cause_and_its_place)
{
    char text[200];
    const size_t at = strcspn(mistakes[_i].text, "^");
    const size_t length = (size_t)snprintf(text, sizeof text, "%.*s%s", (int)at, mistakes[_i].text,
                                           mistakes[_i].text + at + 1);
    check_fault(at_page_end(text, length), length, mistakes[_i].status, at);
}
END_TEST

static const char *const calendar_names[] = {
    "hebrew", "islamic-civil", "islamic-tbla", "islamic-umalqura", "persian",
    "coptic", "ethiopic",      "indian",       "chinese",          "dangi"};

START_TEST(each_date_that_a_calendar_has_is_a_rule_for_just_its_days)
{
    const daycalc_day first = (daycalc_day)ref_day((ref_date){1990, 1, 1});
    for (daycalc_day day = first; day < first + 7305; day++) {
        int32_t date[4] = {0};
        daycalc_to_calendar(day, _i + 1, NULL, &date[0], &date[1]);
        if (date[1] < 30 && day % 61 != 0) {
            continue;
        }
        const int32_t shift = (int32_t)random_between(-366, 366);
        const int64_t year = ref_date_of(day + shift).year;
        char text[80];
        daycalc_workdays *calendar = NULL;
        ck_assert_int_gt(snprintf(text, sizeof text, "years %d to %d\nweekend none\n%s %d %d %+d",
                                  (int)year, (int)year, calendar_names[_i], (int)date[0],
                                  (int)date[1], (int)shift),
                         0);
        EXPECT(parse(text, &calendar, NULL) == DAYCALC_OK, "%s", text);
        for (int64_t d = ref_day((ref_date){year, 1, 1}); d <= ref_day((ref_date){year, 12, 31});
             d++) {
            daycalc_to_calendar((daycalc_day)d - shift, _i + 1, NULL, &date[2], &date[3]);
            EXPECT(daycalc_workdays_contains(calendar, (daycalc_day)d) ==
                       (date[0] != date[2] || date[1] != date[3]),
                   "%s", text);
        }
        daycalc_workdays_free(calendar);
    }
}
END_TEST

START_TEST(utf16_is_refused)
{
    check_fault("\xFF\xFE#\0\n\0", 6, DAYCALC_E_SYNTAX, 0);
    check_fault("#\0\n\0", 4, DAYCALC_E_SYNTAX, 1);
    check_fault("2\0"
                "0\0",
                4, DAYCALC_E_SYNTAX, 0);
}
END_TEST

START_TEST(the_limits_are_exact)
{
    static char text[(1 << 20) + 1];
    memset(text, '\n', sizeof text);
    size_t length = (size_t)snprintf(text, 20, "years 1 to 8192\n");
    for (int32_t i = 0; i < 513; i++) {
        length += (size_t)snprintf(text + length, 7, "jan 1\n");
    }
    check_fault(text, length, DAYCALC_E_RANGE, length - 6);
    memset(text + length - 6, '\n', 7);
    check_fault(text, sizeof text - 1, DAYCALC_OK, 0);
    check_fault(text, sizeof text, DAYCALC_E_SYNTAX, 1 << 20);

    length = (size_t)snprintf(text, 20, "2020-01-01\n");
    for (int i = 0; i < 65; i++) {
        length += (size_t)snprintf(text + length, 40, "weekend sun from %d\n", 1000 + i);
    }
    check_fault(text, length, DAYCALC_E_RANGE, length - 22);
    check_fault(text, length - 22, DAYCALC_OK, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, each_statement_keeps_its_meaning, meanings);
    tcase_add_test(tests, the_weekend_of_a_year_is_that_of_the_narrowest_statement);
    ADD_TABLE(tests, a_mistake_has_its_cause_and_its_place, mistakes);
    ADD_TABLE(tests, each_date_that_a_calendar_has_is_a_rule_for_just_its_days, calendar_names);
    tcase_add_test(tests, utf16_is_refused);
    tcase_add_test(tests, the_limits_are_exact);
}
