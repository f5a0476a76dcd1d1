#include "walk.h"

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

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_calls_the_formulas_and_the_counter_agree_on_every_day);
}
