#include "walk.h"

static void check_kernel(const piece *p)
{
    static piece got;
    const size_t n = p->count;
    EXPECT(daycalc_array_to_ymd(p->days, n, 0, got.years, got.months, got.mdays, NULL) ==
                   DAYCALC_OK &&
               daycalc_array_from_ymd(p->years, p->months, p->mdays, n, 0, got.days, NULL) ==
                   DAYCALC_OK &&
               memcmp(got.days, p->days, 4 * n) == 0 && memcmp(got.years, p->years, 4 * n) == 0 &&
               memcmp(got.months, p->months, n) == 0 && memcmp(got.mdays, p->mdays, n) == 0,
           "from day %" PRId32, p->days[0]);
}

START_TEST(every_day_converts_in_both_directions)
{
    walk_all_days(check_kernel);
}
END_TEST

START_TEST(text_stops_where_32_bit_offsets_do)
{
    const size_t fitting = INT32_MAX / 10;
    /* Memory that is only read takes no room. */
    const guarded zeros = guarded_new((fitting + 100) * sizeof(int32_t));
    size_t failed = 0;
    ck_assert_int_eq(daycalc_array_format_iso((const void *)zeros.start, fitting + 100, 0, NULL,
                                              SIZE_MAX, NULL, &failed),
                     DAYCALC_E_BUFFER);
    ck_assert_uint_eq(failed, fitting);
    guarded_free(zeros);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_day_converts_in_both_directions);
    tcase_add_test(tests, text_stops_where_32_bit_offsets_do);
}
