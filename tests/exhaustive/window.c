/* Each kernel against the single-day calls. It is small enough to run under emulation too. */
#include "model.h"

enum {
    PIECE = 4096,
    STRIDE = 4099,
};

static const array_call calls[] = {
    {.operation = TO_YMD},
    {.operation = FIELD, .rule = DAYCALC_FIELD_YDAY},
    {.operation = FIELD, .rule = DAYCALC_FIELD_WEEKDAY},
    {.operation = FIELD, .rule = DAYCALC_FIELD_ISO_YEAR},
    {.operation = FIELD, .rule = DAYCALC_FIELD_ISO_WEEK},
    {.operation = START_OF, .rule = DAYCALC_UNIT_YEAR, .amount = 4},
    {.operation = START_OF, .rule = DAYCALC_UNIT_QUARTER, .amount = 12},
    {.operation = END_OF, .rule = DAYCALC_UNIT_MONTH, .amount = 1},
    {.operation = END_OF, .rule = DAYCALC_UNIT_QUARTER, .amount = 3},
    {.operation = ADD_MONTHS, .rule = DAYCALC_MONTH_END_KEEP, .amount = -1},
    {.operation = ADD_MONTHS, .rule = DAYCALC_MONTH_END_CARRY, .amount = 1165},
    {.operation = TO_WEEK, .weeks = {1, DAYCALC_MONDAY, 4}},
    {.operation = TO_WEEK, .weeks = {3, DAYCALC_SUNDAY, 1}},
};

static void check_piece(array_call call, int64_t first, int64_t stride)
{
    static int32_t days[PIECE];
    static int32_t results[2][COLUMNS][PIECE];
    for (int32_t i = 0; i < PIECE; i++) {
        days[i] = (int32_t)(first + i * stride);
    }
    call.count = PIECE;
    call.in[0].data = days;
    verdict verdicts[2];
    for (size_t side = 0; side < 2; side++) {
        for (size_t k = 0; k < COLUMNS; k++) {
            call.out[k].data = results[side][k];
        }
        verdicts[side] = side == 0 ? predict(&call) : perform(&call);
    }
    EXPECT(verdicts[0].status == verdicts[1].status &&
               memcmp(results[0], results[1], sizeof results[0]) == 0,
           "from day %" PRId64, first);
    if (call.operation == TO_YMD) {
        EXPECT(daycalc_array_from_ymd(results[0][0], (const uint8_t *)results[0][1],
                                      (const uint8_t *)results[0][2], PIECE, 0, results[1][0],
                                      NULL) == DAYCALC_OK &&
                   memcmp(results[1][0], days, sizeof days) == 0,
               "back to day %" PRId64, first);
    }
}

/* The vector calendar sees only 2^22 days from the year -100, so this is every case of it. */
START_TEST(every_day_of_the_window_agrees)
{
    for (int32_t first = -10 * PIECE; first <= 1 << 22; first += PIECE) {
        check_piece(calls[_i], first, 1);
    }
}
END_TEST

START_TEST(a_stride_over_the_whole_range_agrees)
{
    const int64_t span = (int64_t)PIECE * STRIDE;
    for (int64_t first = DAYCALC_MIN_DAY; first < DAYCALC_MAX_DAY - span; first += span) {
        check_piece(calls[_i], first, STRIDE);
    }
    check_piece(calls[_i], DAYCALC_MAX_DAY, -STRIDE);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_TABLE(tests, every_day_of_the_window_agrees, calls);
    ADD_TABLE(tests, a_stride_over_the_whole_range_agrees, calls);
}
