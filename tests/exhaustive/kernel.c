#include "model.h"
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

static const array_call window_calls[] = {
    {.operation = FIELD, .rule = DAYCALC_FIELD_YDAY},
    {.operation = FIELD, .rule = DAYCALC_FIELD_WEEKDAY},
    {.operation = FIELD, .rule = DAYCALC_FIELD_ISO_YEAR},
    {.operation = FIELD, .rule = DAYCALC_FIELD_ISO_WEEK},
    {.operation = START_OF, .rule = DAYCALC_UNIT_YEAR, .amount = 4},
    {.operation = START_OF, .rule = DAYCALC_UNIT_QUARTER, .amount = 12},
    {.operation = ADD_MONTHS, .rule = DAYCALC_MONTH_END_KEEP, .amount = -1},
    {.operation = ADD_MONTHS, .rule = DAYCALC_MONTH_END_CARRY, .amount = 1165},
};

/* The vector calendar sees only 2^22 days from the year -100, so this is every case of it. */
START_TEST(every_day_of_the_16_bit_window_agrees_with_the_single_calls)
{
    static int32_t days[PIECE];
    static int32_t results[2][PIECE];
    array_call call = window_calls[_i];
    call.count = PIECE;
    call.in[0].data = days;
    for (int32_t first = -10 * PIECE; first <= 1 << 22; first += PIECE) {
        for (int32_t i = 0; i < PIECE; i++) {
            days[i] = first + i;
        }
        call.out[0].data = results[0];
        predict(&call);
        call.out[0].data = results[1];
        EXPECT(perform(&call).status == DAYCALC_OK &&
                   memcmp(results[0], results[1], sizeof days) == 0,
               "from day %" PRId32, first);
    }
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
    ADD_TABLE(tests, every_day_of_the_16_bit_window_agrees_with_the_single_calls, window_calls);
    tcase_add_test(tests, text_stops_where_32_bit_offsets_do);
}
