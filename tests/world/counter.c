/* The arithmetic calendars against a counter. The exhaustive suite has their whole cycles. */
#include "world_counter.h"

START_TEST(each_day_is_the_counters_near_the_present_and_past_both_ends)
{
    walk_calendar(_i, 640000, 800000, true);
    walk_calendar(_i, -1380000, -1370000, true);
    walk_calendar(_i, (int64_t)DAYCALC_MIN_DAY - 800, DAYCALC_MIN_DAY + 20000, true);
    walk_calendar(_i, DAYCALC_MAX_DAY - 20000, (int64_t)DAYCALC_MAX_DAY + 800, true);
}
END_TEST

START_TEST(any_year_has_just_its_months)
{
    const int32_t calendar = counted_calendars[_i].calendar;
    for (int32_t i = 0; i < 2000; i++) {
        const int32_t number = random_int32();
        const counted_year year = count_year(calendar, number);
        int32_t lengths[120] = {0};
        for (int32_t k = 0; k < year.count; k++) {
            lengths[year.months[k]] = year.lengths[k];
        }
        for (int32_t month = 0; month < (int32_t)COUNT(lengths); month++) {
            EXPECT(daycalc_calendar_days_in_month(calendar, number, month) == lengths[month],
                   "year %" PRId32, number);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, each_day_is_the_counters_near_the_present_and_past_both_ends,
              counted_calendars);
    ADD_TABLE(tests, any_year_has_just_its_months, counted_calendars);
}
