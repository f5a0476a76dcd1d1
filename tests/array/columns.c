/* Every array call against the single-day calls, on random columns in hostile places. */
#include <fenv.h>

#include "../text/patterns.h"
#include "model.h"

enum {
    FILL = 0xA5,
    MARGIN = 80, /* bytes around an output that are checked to be untouched */
};

typedef enum {
    AT_PAGE_END,
    AT_PAGE_START,
    MISALIGNED,
    IN_PLACE,
    PLACEMENT_COUNT
} placement;

static guarded pages[2][COLUMNS]; /* of the inputs and the outputs */
static daycalc_workdays *calendar;
static const char *const formats[] = {"%-d.%-m.%Y",
                                      "%a %e %b %y Q%q",
                                      "(%A the %-d of %B)",
                                      "%-y %b",
                                      "%b%d%b%d%b%d%b",
                                      "%d, a text that is too long for it",
                                      "%d/%m/%Y",
                                      "%Y%m%d",
                                      "%y%m%d",
                                      "%C",
                                      "",
                                      "%F %R",
                                      "%F %T",
                                      "%D %I:%M %p",
                                      "%FT%T.%f+00:00",
                                      "%FT%T.%f +00:00",
                                      "%-d.%-m.%Y",
                                      "%d %B %Y",
                                      "%Y-%j"};
static daycalc_pattern *patterns[COUNT(formats)];

static void set_up(void)
{
    daycalc_day holidays[2000];
    for (size_t i = 0; i < COUNT(holidays); i++) {
        holidays[i] = (daycalc_day)random_between(600000, 800000);
    }
    ck_assert_int_eq(daycalc_workdays_new(31, holidays, COUNT(holidays), NULL, 0, &calendar),
                     DAYCALC_OK);
    for (size_t i = 0; i < 2 * (size_t)COLUMNS; i++) {
        pages[i / COLUMNS][i % COLUMNS] = guarded_new(MOST_BYTES + 4 * MARGIN);
    }
    for (size_t i = 0; i < COUNT(formats); i++) {
        patterns[i] = compile(formats[i]);
    }
}

static void tear_down(void)
{
    daycalc_workdays_free(calendar);
    for (size_t i = 0; i < COUNT(formats); i++) {
        daycalc_pattern_free(patterns[i]);
    }
    for (size_t i = 0; i < 2 * (size_t)COLUMNS; i++) {
        guarded_free(pages[i / COLUMNS][i % COLUMNS]);
    }
}

static uint8_t *place(guarded memory, size_t size, placement where)
{
    if (where == AT_PAGE_END) {
        return memory.start + memory.size - size;
    }
    return memory.start + (where == AT_PAGE_START ? 0 : MARGIN + random_bits() % 64);
}

/* An output and its margins, as far as they are on the pages. */
static column surroundings(guarded memory, column output)
{
    const size_t before = (size_t)((uint8_t *)output.data - memory.start);
    const size_t after = memory.size - before - output.size;
    const size_t back = before < MARGIN ? before : MARGIN;
    return (column){memory.start + before - back,
                    back + output.size + (after < MARGIN ? after : MARGIN)};
}

static bool is_untouched(const uint8_t *from, const uint8_t *to)
{
    while (from < to && *from == FILL) {
        from++;
    }
    return from == to;
}

static array_call placed_copy(const array_call *model, placement where)
{
    array_call call = *model;
    for (size_t c = 0; c < COLUMNS; c++) {
        call.in[c].data =
            memcpy(place(pages[0][c], call.in[c].size, where), model->in[c].data, call.in[c].size);
        call.out[c].data = place(pages[1][c], call.out[c].size, where);
        const column around = surroundings(pages[1][c], call.out[c]);
        memset(around.data, FILL, around.size);
    }
    const size_t shared =
        call.in[1].size == call.in[0].size && call.operation != PARSE_ISO ? random_bits() % 2 : 0;
    if (where == IN_PLACE && call.operation != FROM_TICKS && call.operation != TO_TICKS &&
        call.operation != FROM_EXCEL && call.operation != YEAR_FRACTION) {
        call.out[0].data = call.in[shared].data;
    }
    return call;
}

static void check_call(operation op, size_t count, placement where)
{
    static int64_t storage[2][COLUMNS][MOST_BYTES / 8];
    array_call model = {.operation = op,
                        .count = count,
                        .calendar = calendar,
                        .pattern = patterns[random_bits() % COUNT(formats)]};
    for (size_t c = 0; c < COLUMNS; c++) {
        model.in[c].data = storage[0][c];
        model.out[c].data = storage[1][c];
    }
    invent(&model);
    for (size_t c = 0; c < COLUMNS; c++) {
        memset(model.out[c].data, FILL, model.out[c].size);
    }
    const verdict expected = predict(&model);
    array_call call = placed_copy(&model, where);
    /* Now and then, without one of the outputs that are optional. */
    if ((op == TO_YMD || op == TO_WEEK || writes_text(op)) && random_bits() % 4 == 0) {
        call.out[writes_text(op) ? 0 : random_bits() % COLUMNS].data = NULL;
    }
    const verdict got = perform(&call);
    EXPECT(got.status == expected.status && got.first_failed == expected.first_failed,
           "%zu elements, epoch %" PRId32 ": status %" PRId32 " at %zu, not %" PRId32 " at %zu",
           count, call.epoch, got.status, got.first_failed, expected.status, expected.first_failed);
    for (size_t c = 0; c < COLUMNS; c++) {
        const uint8_t *const data = call.out[c].data;
        EXPECT(data == NULL || memcmp(data, model.out[c].data, call.out[c].size) == 0,
               "%zu elements, epoch %" PRId32 ", rule %" PRId32 ", amount %" PRId32
               ": output %zu differs",
               count, call.epoch, call.rule, call.amount, c);
        if (data != NULL && where != IN_PLACE) {
            const column around = surroundings(pages[1][c], call.out[c]);
            EXPECT(is_untouched(around.data, data) &&
                       is_untouched(data + call.out[c].size, (uint8_t *)around.data + around.size),
                   "wrote outside output %zu", c);
        }
    }
}

START_TEST(every_length_to_130_in_every_place)
{
    for (size_t count = 0; count <= 130; count++) {
        for (int32_t round = 0; round < 4 * PLACEMENT_COUNT; round++) {
            check_call((operation)_i, count, (placement)(round % PLACEMENT_COUNT));
        }
    }
}
END_TEST

START_TEST(long_columns)
{
    for (int32_t round = 0; round < 120; round++) {
        check_call((operation)_i, (size_t)random_between(1000, MOST_ELEMENTS - 1),
                   (placement)(round % PLACEMENT_COUNT));
    }
}
END_TEST

#if defined(FE_UPWARD) /* WebAssembly has one mode */
static const int rounding_modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

START_TEST(doubles_do_not_depend_on_the_rounding_mode)
{
    ck_assert_int_eq(fesetround(rounding_modes[_i]), 0);
    for (int32_t round = 0; round < 200; round++) {
        check_call(FROM_TICKS, 512, MISALIGNED);
        check_call(FROM_EXCEL, 128, MISALIGNED);
        check_call(YEAR_FRACTION, 128, MISALIGNED);
    }
    ck_assert_int_eq(fesetround(FE_TONEAREST), 0);
}
END_TEST
#endif

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, every_length_to_130_in_every_place, 0, OPERATION_COUNT);
    tcase_add_loop_test(tests, long_columns, 0, OPERATION_COUNT);
#if defined(FE_UPWARD)
    ADD_TABLE(tests, doubles_do_not_depend_on_the_rounding_mode, rounding_modes);
#endif
}
