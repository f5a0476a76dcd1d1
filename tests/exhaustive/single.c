#include "walk.h"
#include "world_counter.h"

static void check_single(const piece *p)
{
    for (size_t i = 0; i < p->count; i++) {
        const ref_date date = {p->years[i], p->months[i], p->mdays[i]};
        int32_t got[3];
        daycalc_day day;
        EXPECT(daycalc_to_ymd(p->days[i], &got[0], &got[1], &got[2]) == DAYCALC_OK &&
                   ref_same((ref_date){got[0], got[1], got[2]}, date) &&
                   daycalc_from_ymd(p->years[i], date.month, date.mday, &day) == DAYCALC_OK &&
                   day == p->days[i] && ref_same(ref_date_of(day), date) && ref_day(date) == day,
               "day %" PRId32, p->days[i]);
    }
}

START_TEST(the_calls_the_formulas_and_the_counter_agree_on_every_day)
{
    walk_all_days(check_single);
}
END_TEST

START_TEST(each_month_of_the_arithmetic_calendars_starts_and_ends_with_the_counters)
{
    /* This holds a whole cycle of each: the Hebrew one has 251,827,457 days. */
    const int64_t reach = _i == 0 ? 126000000 : 5000000;
    walk_calendar(_i, -reach, reach, false);
}
END_TEST

START_TEST(the_rule_of_iso_gives_iso_weeks_on_every_day)
{
    for (int64_t day = DAYCALC_MIN_DAY; day <= DAYCALC_MAX_DAY; day++) {
        int32_t got[4];
        daycalc_to_week((daycalc_day)day, 1, DAYCALC_MONDAY, 4, &got[0], &got[1]);
        daycalc_to_iso_week((daycalc_day)day, &got[2], &got[3], NULL);
        EXPECT(got[0] == got[2] && got[1] == got[3], "day %" PRId64, day);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, each_month_of_the_arithmetic_calendars_starts_and_ends_with_the_counters,
              counted_calendars);
    tcase_add_test(tests, the_rule_of_iso_gives_iso_weeks_on_every_day);
    tcase_add_test(tests, the_calls_the_formulas_and_the_counter_agree_on_every_day);
}
