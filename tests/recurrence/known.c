/* Rules whose dates are known, and rules that are refused. */
#include "testing.h"

/*
 * Dates are YYYYMMDD, or MMDD in the year of the one before. A list that ends in -1 is all there
 * is.
 */
static const struct {
    const char *rule;
    int32_t start;
    int32_t dates[14];
} rules[] = {
    /* The examples of RFC 5545, section 3.8.5.3, that have whole days. */
    {"FREQ=DAILY;COUNT=10", 19970902, {902, 903, 904, 905, 906, 907, 908, 909, 910, 911, -1}},
    {"FREQ=DAILY;UNTIL=19971224T000000Z", 19971222, {1222, 1223, 1224, -1}},
    {"FREQ=DAILY;INTERVAL=2", 19970902, {902, 904, 906, 908}},
    {"FREQ=DAILY;INTERVAL=10;COUNT=5", 19970902, {902, 912, 922, 1002, 1012, -1}},
    {"FREQ=YEARLY;UNTIL=20000131T140000Z;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA",
     19980130,
     {130, 131, 19990101, 102}},
    {"FREQ=DAILY;UNTIL=20000131T140000Z;BYMONTH=1", 20000130, {130, 131, -1}},
    {"FREQ=WEEKLY;COUNT=10", 19970902, {902, 909, 916, 923, 930, 1007, 1014, 1021, 1028, 1104, -1}},
    {"FREQ=WEEKLY;INTERVAL=2;WKST=SU", 19970902, {902, 916, 930, 1014, 1028}},
    {"FREQ=WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH",
     19970902,
     {902, 904, 909, 911, 916, 918, 923, 925, 930, 1002, -1}},
    {"FREQ=WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR",
     19970901,
     {901, 903, 905, 915, 917, 919, 929, 1001}},
    {"FREQ=WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH",
     19970902,
     {902, 904, 916, 918, 930, 1002, 1014, 1016, -1}},
    {"FREQ=MONTHLY;COUNT=10;BYDAY=1FR",
     19970905,
     {905, 1003, 1107, 1205, 19980102, 206, 306, 403, 501, 605, -1}},
    {"FREQ=MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU",
     19970907,
     {907, 928, 1102, 1130, 19980104, 125, 301, 329, 503, 531, -1}},
    {"FREQ=MONTHLY;COUNT=6;BYDAY=-2MO", 19970922, {922, 1020, 1117, 1222, 19980119, 216, -1}},
    {"FREQ=MONTHLY;BYMONTHDAY=-3", 19970928, {928, 1029, 1128, 1229, 19980129, 226}},
    {"FREQ=MONTHLY;COUNT=10;BYMONTHDAY=2,15",
     19970902,
     {902, 915, 1002, 1015, 1102, 1115, 1202, 1215, 19980102, 115, -1}},
    {"FREQ=MONTHLY;COUNT=10;BYMONTHDAY=1,-1",
     19970930,
     {930, 1001, 1031, 1101, 1130, 1201, 1231, 19980101, 131, 201, -1}},
    {"FREQ=MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15",
     19970910,
     {910, 911, 912, 913, 914, 915, 19990310, 311, 312, 313, -1}},
    {"FREQ=MONTHLY;INTERVAL=2;BYDAY=TU", 19970902, {902, 909, 916, 923, 930, 1104}},
    {"FREQ=YEARLY;COUNT=10;BYMONTH=6,7", 19970610, {610, 710, 19980610, 710}},
    {"FREQ=YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3",
     19970310,
     {310, 19990110, 210, 310, 20010110, 210, 310, 20030110, 210, 310, -1}},
    {"FREQ=YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200",
     19970101,
     {101, 410, 719, 20000101, 409, 718, 20030101, 410, 719, 20060101, -1}},
    {"FREQ=YEARLY;BYDAY=20MO", 19970519, {519, 19980518, 19990517}},
    {"FREQ=YEARLY;BYWEEKNO=20;BYDAY=MO", 19970512, {512, 19980511, 19990517}},
    {"FREQ=YEARLY;BYMONTH=3;BYDAY=TH", 19970313, {313, 320, 327, 19980305}},
    {"FREQ=YEARLY;BYDAY=TH;BYMONTH=6,7,8", 19970605, {605, 612, 619, 626, 703}},
    {"FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13", 19970902, {19980213, 313, 1113, 19990813, 20001013}},
    {"FREQ=MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13",
     19970913,
     {913, 1011, 1108, 1213, 19980110}},
    {"FREQ=YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8",
     19961105,
     {1105, 20001107, 20041102}},
    {"FREQ=MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", 19970904, {904, 1007, 1106, -1}},
    {"FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2", 19970929, {929, 1030, 1127, 1230, 19980129}},
    {"FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", 19970805, {805, 810, 819, 824, -1}},
    {"FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", 19970805, {805, 817, 819, 831, -1}},
    {"FREQ=MONTHLY;BYMONTHDAY=15,30;COUNT=5", 20070115, {115, 130, 215, 315, 330, -1}},
    /* Where other libraries go wrong. */
    {"FREQ=MONTHLY;BYDAY=MO,1FR", 20260101, {102, 105, 112}},
    {"FREQ=WEEKLY;WKST=WE;BYDAY=MO,TU,WE;BYSETPOS=1", 20241110, {1113}},
    {"FREQ=YEARLY;BYWEEKNO=52;BYDAY=SA,SU", 20110101, {101, 102, 1231}},
    {"RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=BACKWARD", 20260131, {131, 228, 331}},
    {"RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=FORWARD", 20260131, {131, 301, 331, 501}},
    {"RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=FORWARD",
     20120229,
     {229, 20130301, 20140301, 20150301, 20160229}},
    {"RSCALE=GREGORIAN;FREQ=YEARLY;BYYEARDAY=366;SKIP=BACKWARD",
     20241231,
     {1231, 20251231, 20261231, 20271231, 20281231}},
    {"RSCALE=GREGORIAN;FREQ=YEARLY;BYYEARDAY=366;SKIP=FORWARD",
     20241231,
     {1231, 20260101, 20270101, 20280101, 1231}},
    {"RSCALE=GREGORIAN;FREQ=YEARLY;BYYEARDAY=-366;SKIP=BACKWARD",
     20240101,
     {101, 1231, 20251231, 20261231, 20280101}},
    {"RSCALE=GREGORIAN;FREQ=YEARLY;BYYEARDAY=1,366;SKIP=FORWARD;COUNT=3",
     20250101,
     {101, 20260101, 20270101, -1}},
    {"FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1;BYDAY=MO", 20240101, {101, 20251229, 20280103, 20291231}},
    {"FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1;BYDAY=MO", 20241230, {1230, 20270104, 20290101}},
    {"FREQ=YEARLY;BYWEEKNO=1;BYDAY=MO,FR;BYSETPOS=1", 20240101, {101, 1230, 20251229}},
    /* As real calendars write them. */
    {"FREQ=WEEKLY;COUNT=2;", 20260101, {101, 108, -1}},
    {"RSCALE=GREGORY;FREQ=MONTHLY;SKIP=BACKWARD;\r\n", 20260131, {131, 228}},
    {"FREQ=DAILY;BYHOUR=23;BYMINUTE=0;BYSECOND=60;COUNT=2", 20260101, {101, 102, -1}},
    {"FREQ=MONTHLY;BYHOUR=9;BYSETPOS=1", 20260115, {115, 215}},
    {"FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30", 20260101, {-1}},
    {"FREQ=DAILY;INTERVAL=7;BYDAY=MO", 20260101, {-1}},
    {"FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO", 20500101, {20720229, 21120229}},
    {"rrule:bymonthday=+15;freq=yearly\r\n", 20260101, {115, 215}},
    {"FREQ=YEARLY;BYWEEKNO=2", 20260101, {108, 20270114}},
    {"FREQ=DAILY;UNTIL=20251231t235960", 20260101, {-1}},
};

static daycalc_day day_of(int32_t number)
{
    return (daycalc_day)ref_day((ref_date){number / 10000, number / 100 % 100, number % 100});
}

static daycalc_recurrence *compile(const char *rule, daycalc_day start)
{
    daycalc_recurrence *recurrence = NULL;
    ck_assert_int_eq(daycalc_recurrence_new(at_page_end(rule, strlen(rule)), strlen(rule), start,
                                            &recurrence, NULL),
                     DAYCALC_OK);
    return recurrence;
}

START_TEST(known_rules_have_their_dates)
{
    daycalc_recurrence *const recurrence = compile(rules[_i].rule, day_of(rules[_i].start));
    int32_t year = rules[_i].start / 10000;
    daycalc_day from = DAYCALC_MIN_DAY;
    for (const int32_t *date = rules[_i].dates; *date != 0; date++) {
        daycalc_day day = UNSET;
        year = *date > 9999 ? *date / 10000 : year;
        ck_assert_int_eq(daycalc_recurrence_next(recurrence, from, &day),
                         *date > 0 ? DAYCALC_OK : DAYCALC_E_NO_OCCURRENCE);
        ck_assert_int_eq(day, *date > 0 ? day_of(10000 * year + *date % 10000) : DAYCALC_NO_DAY);
        from = day + 1;
    }
    daycalc_recurrence_free(recurrence);
}
END_TEST

/* Each rule's last date, by plain arithmetic or from the 97 leap days of 400 years. */
static const struct {
    const char *rule;
    ref_date start, last;
} long_rules[] = {
    {"FREQ=DAILY;COUNT=146098", {2000, 1, 1}, {2400, 1, 1}},
    {"FREQ=DAILY;INTERVAL=3;COUNT=973981", {2000, 1, 1}, {10000, 1, 1}},
    {"FREQ=WEEKLY;COUNT=834841", {2000, 1, 1}, {18000, 1, 1}},
    {"FREQ=MONTHLY;COUNT=1000000", {2000, 1, 1}, {85333, 4, 1}},
    {"FREQ=YEARLY;COUNT=970001", {2000, 2, 29}, {4002000, 2, 29}},
    {"FREQ=YEARLY;INTERVAL=10000;COUNT=1000000", {2000, 2, 29}, {5872000, 2, 29}},
    {"FREQ=MONTHLY;INTERVAL=12;COUNT=1000000", {5000000, 3, 1}, {5879610, 3, 1}},
    {"FREQ=DAILY", {-5879611, 8, 22}, {5879610, 9, 9}},
};

START_TEST(long_rules_end_where_they_should)
{
    daycalc_recurrence *const recurrence =
        compile(long_rules[_i].rule, (daycalc_day)ref_day(long_rules[_i].start));
    daycalc_day day;
    EXPECT_DAY(daycalc_recurrence_previous(recurrence, DAYCALC_MAX_DAY, &day), day, DAYCALC_OK,
               long_rules[_i].last);
    daycalc_recurrence_free(recurrence);
}
END_TEST

static const struct {
    const char *rule;
    daycalc_status status;
    size_t at;
} refusals[] = {
    {"", DAYCALC_E_SYNTAX, 0},
    {"RRULE FREQ=DAILY", DAYCALC_E_SYNTAX, 5},
    {"COUNT=1", DAYCALC_E_SYNTAX, 7},
    {"FREQ=HOURLY", DAYCALC_E_SYNTAX, 5},
    {"FREQ=DAILY;;", DAYCALC_E_SYNTAX, 11},
    {"FREQ=DAILY x", DAYCALC_E_SYNTAX, 10},
    {"FREQ=DAILY;BYHOUR=9,17", DAYCALC_E_SYNTAX, 19},
    {"FREQ=DAILY;BYHOUR=24", DAYCALC_E_SYNTAX, 18},
    {"FREQ=DAILY;BYMINUTE=60", DAYCALC_E_SYNTAX, 20},
    {"FREQ=DAILY;FREQ=DAILY", DAYCALC_E_SYNTAX, 11},
    {"FREQ=DAILY;COUNT=1;UNTIL=20240101", DAYCALC_E_SYNTAX, 19},
    {"FREQ=DAILY;COUNT=0", DAYCALC_E_SYNTAX, 17},
    {"FREQ=DAILY;COUNT=1000001", DAYCALC_E_RANGE, 17},
    {"FREQ=DAILY;INTERVAL=-1", DAYCALC_E_SYNTAX, 20},
    {"FREQ=DAILY;INTERVAL=10001", DAYCALC_E_RANGE, 20},
    {"FREQ=DAILY;INTERVAL=4294967297", DAYCALC_E_RANGE, 20},
    {"FREQ=DAILY;UNTIL=2024-01-01", DAYCALC_E_SYNTAX, 17},
    {"FREQ=DAILY;UNTIL=20230229", DAYCALC_E_DAY, 23},
    {"FREQ=DAILY;UNTIL=20230228T240000", DAYCALC_E_SYNTAX, 26},
    {"FREQ=DAILY;UNTIL=20230228T12", DAYCALC_E_SYNTAX, 26},
    {"FREQ=DAILY;BYSETPOS=1", DAYCALC_E_SYNTAX, 11},
    {"FREQ=DAILY;BYMONTH=13", DAYCALC_E_SYNTAX, 19},
    {"FREQ=DAILY;BYMONTH=-1", DAYCALC_E_SYNTAX, 19},
    {"FREQ=DAILY;BYMONTHDAY=1,0", DAYCALC_E_SYNTAX, 24},
    {"FREQ=WEEKLY;BYMONTHDAY=1", DAYCALC_E_SYNTAX, 12},
    {"FREQ=WEEKLY;BYDAY=1MO", DAYCALC_E_SYNTAX, 12},
    {"FREQ=WEEKLY;BYDAY=MON", DAYCALC_E_SYNTAX, 18},
    {"FREQ=MONTHLY;BYYEARDAY=1", DAYCALC_E_SYNTAX, 13},
    {"FREQ=MONTHLY;BYWEEKNO=1", DAYCALC_E_SYNTAX, 13},
    {"FREQ=YEARLY;BYWEEKNO=1;BYDAY=1MO", DAYCALC_E_SYNTAX, 23},
    {"FREQ=YEARLY;BYDAY=54MO", DAYCALC_E_SYNTAX, 18},
    {"FREQ=YEARLY;SKIP=OMIT", DAYCALC_E_SYNTAX, 12},
    {"RSCALE=HEBREW;FREQ=YEARLY", DAYCALC_E_SYNTAX, 7},
};

START_TEST(a_bad_rule_has_its_cause_and_its_place)
{
    const size_t length = strlen(refusals[_i].rule);
    size_t at = UNSET;
    daycalc_recurrence *recurrence = (daycalc_recurrence *)&at;
    ck_assert_int_eq(
        daycalc_recurrence_new(at_page_end(refusals[_i].rule, length), length, 0, &recurrence, &at),
        refusals[_i].status);
    ck_assert_uint_eq(at, refusals[_i].at);
    ck_assert_ptr_null(recurrence);
}
END_TEST

START_TEST(a_rule_may_have_4096_bytes)
{
    char text[4098] = "FREQ=DAILY;BYMONTH=1";
    for (size_t i = strlen(text); i < sizeof text; i++) {
        text[i] = ",1"[i % 2];
    }
    daycalc_recurrence *recurrence = NULL;
    size_t at = UNSET;
    ck_assert_int_eq(daycalc_recurrence_new(text, 4098, 0, &recurrence, &at), DAYCALC_E_SYNTAX);
    ck_assert_uint_eq(at, 4096);
    ck_assert_int_eq(daycalc_recurrence_new(text, 4096, 0, &recurrence, &at), DAYCALC_OK);
    daycalc_recurrence_free(recurrence);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, known_rules_have_their_dates, rules);
    ADD_TABLE(tests, long_rules_end_where_they_should, long_rules);
    ADD_TABLE(tests, a_bad_rule_has_its_cause_and_its_place, refusals);
    tcase_add_test(tests, a_rule_may_have_4096_bytes);
}
