/* Failed allocations and memory use. The linker sends the static library's calls here. */
#include "testing.h"

static size_t calls;   /* to calloc */
static size_t fail_at; /* the call that fails, or 0 */
static size_t bytes;
static void *live[16];

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names */
void *__real_calloc(size_t count, size_t size);
void __real_free(void *memory);

static void replace_live(const void *old, void *new)
{
    for (size_t i = 0; i < COUNT(live); i++) {
        if (live[i] == old) {
            live[i] = new;
            return;
        }
    }
}

void *__wrap_calloc(size_t count, size_t size)
{
    void *const memory = ++calls == fail_at ? NULL : __real_calloc(count, size);
    bytes += count * size;
    replace_live(NULL, memory);
    return memory;
}

void __wrap_free(void *memory)
{
    replace_live(memory, NULL);
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static void start_counting(size_t failing_call)
{
    calls = bytes = 0;
    fail_at = failing_call;
    memset(live, 0, sizeof live);
}

static bool all_freed(void)
{
    static void *const none[COUNT(live)];
    return memcmp(live, none, sizeof live) == 0;
}

static daycalc_workdays *listed, *ruled;

static daycalc_status make_calendar(int way, daycalc_workdays **out)
{
    static const char rules[] =
        "years 2020 to 2030\njan 1, sat sun to next\n2024-05-08, wed to previous";
    const daycalc_day holidays[] = {739000, 739100};
    switch (way) {
    case 0:
        return daycalc_workdays_new(127, holidays, 2, NULL, 0, out);
    case 1:
        return daycalc_workdays_parse(rules, strlen(rules), out, NULL);
    case 2:
        return daycalc_workdays_limit(listed, 0, 739050, out);
    default:
        return daycalc_workdays_join(listed, ruled, DAYCALC_JOIN_BOTH, out);
    }
}

START_TEST(each_failed_allocation_of_a_calendar_is_reported_and_leaks_nothing)
{
    start_counting(0);
    ck_assert_int_eq(make_calendar(0, &listed) | make_calendar(1, &ruled), DAYCALC_OK);
    size_t failing = 0;
    daycalc_status status = DAYCALC_E_MEMORY;
    while (status == DAYCALC_E_MEMORY) {
        daycalc_workdays *calendar = (daycalc_workdays *)&failing;
        start_counting(++failing);
        status = make_calendar(_i, &calendar);
        EXPECT(calls >= failing ? status == DAYCALC_E_MEMORY && calendar == NULL
                                : status == DAYCALC_OK,
               "call %zu", failing);
        daycalc_workdays_free(calendar);
        EXPECT(all_freed(), "call %zu", failing);
    }
    ck_assert_uint_gt(failing, 1);
    daycalc_workdays_free(listed);
    daycalc_workdays_free(ruled);
}
END_TEST

START_TEST(a_failed_or_refused_pattern_leaks_nothing)
{
    daycalc_pattern *pattern = (daycalc_pattern *)&calls;
    start_counting(1);
    EXPECT(daycalc_pattern_new("%F", 2, &pattern, NULL) == DAYCALC_E_MEMORY && pattern == NULL,
           "no E_MEMORY");
    start_counting(1);
    EXPECT(daycalc_pattern_new_loose(DAYCALC_ORDER_DMY, 0, &pattern) == DAYCALC_E_MEMORY &&
               pattern == NULL,
           "no E_MEMORY");
    EXPECT(daycalc_pattern_new("%Q", 2, &pattern, NULL) == DAYCALC_E_SYNTAX && all_freed(), "leak");
    EXPECT(daycalc_pattern_new("%F", 2, &pattern, NULL) == DAYCALC_OK && !all_freed(),
           "not counted");
    daycalc_pattern_free(pattern);
    ck_assert(all_freed());
}
END_TEST

START_TEST(two_holidays_take_under_a_mebibyte_however_far_apart)
{
    for (int64_t apart = 1; apart < 3700000000; apart += apart / 16 + 1) {
        const daycalc_day holidays[] = {-1800000000, (daycalc_day)(apart - 1800000000)};
        daycalc_workdays *calendar = NULL;
        start_counting(0);
        EXPECT(daycalc_workdays_new(127, holidays, 2, NULL, 0, &calendar) == DAYCALC_OK &&
                   bytes > 0 && bytes < 1U << 20,
               "%zu bytes", bytes);
        daycalc_workdays_free(calendar);
    }
}
END_TEST

START_TEST(the_longest_calendar_from_rules_takes_under_25_megabytes)
{
    static const char rules[] = "years 1 to 9999\nweekend none\njan 1, sun to next\n";
    daycalc_workdays *calendar = NULL;
    start_counting(0);
    ck_assert_int_eq(daycalc_workdays_parse(rules, strlen(rules), &calendar, NULL), DAYCALC_OK);
    ck_assert_uint_gt(25000000, bytes);
    daycalc_workdays_free(calendar);
}
END_TEST

START_TEST(a_failed_recurrence_leaks_nothing)
{
    daycalc_recurrence *recurrence = (daycalc_recurrence *)&calls;
    start_counting(1);
    EXPECT(daycalc_recurrence_new("FREQ=DAILY", 10, 0, &recurrence, NULL) == DAYCALC_E_MEMORY &&
               recurrence == NULL,
           "no E_MEMORY");
    EXPECT(daycalc_recurrence_new("FREQ=DAILY", 10, 0, &recurrence, NULL) == DAYCALC_OK &&
               calls == 2,
           "not counted");
    daycalc_recurrence_free(recurrence);
    ck_assert(all_freed());
}
END_TEST

START_TEST(each_failed_allocation_of_an_event_is_reported_and_leaks_nothing)
{
    /* The second is refused only after its handle has been made. */
    const char *const text =
        _i == 0 ? "DTSTART:20260105" : "DTSTART:20260105T090000\nRDATE:20260107T090000Z";
    size_t failing = 0;
    daycalc_status status = DAYCALC_E_MEMORY;
    while (status == DAYCALC_E_MEMORY) {
        daycalc_recurrence *event = (daycalc_recurrence *)&failing;
        start_counting(++failing);
        status = daycalc_recurrence_parse(text, strlen(text), DAYCALC_OFFSET_UNKNOWN, &event, NULL);
        EXPECT((calls >= failing) == (status == DAYCALC_E_MEMORY) &&
                   (event != NULL) == (status == DAYCALC_OK),
               "call %zu", failing);
        daycalc_recurrence_free(event);
        EXPECT(all_freed(), "call %zu", failing);
    }
    ck_assert_uint_gt(failing, 1);
    ck_assert_int_eq(status, _i == 0 ? DAYCALC_OK : DAYCALC_E_AMBIGUOUS);
}
END_TEST

static const struct {
    int32_t kind;
    const char *text;
} explained[] = {
    {DAYCALC_TEXT_HOLIDAYS, "years 2024\njan 1, sat sun to next"},
    {DAYCALC_TEXT_EVENT, "DTSTART:20260105\nRDATE:20260107"},
    {DAYCALC_TEXT_PATTERN, "%F"},
};

START_TEST(each_failed_allocation_of_an_explanation_is_reported_and_leaks_nothing)
{
    const char *const text = explained[_i].text;
    size_t failing = 0;
    daycalc_status status = DAYCALC_E_MEMORY;
    while (status == DAYCALC_E_MEMORY) {
        char line[DAYCALC_EXPLAIN_SIZE] = "x";
        start_counting(++failing);
        status = daycalc_explain(explained[_i].kind, text, strlen(text), line, sizeof line, NULL);
        EXPECT(status == (calls >= failing ? DAYCALC_E_MEMORY : DAYCALC_OK) && line[0] == '\0' &&
                   all_freed(),
               "call %zu", failing);
    }
    ck_assert_uint_gt(failing, 1);
}
END_TEST

START_TEST(a_range_and_markers_need_no_memory)
{
    daycalc_pattern *pattern = NULL;
    start_counting(0);
    ck_assert_int_eq(daycalc_pattern_new_loose(DAYCALC_ORDER_DETECT, 0, &pattern), DAYCALC_OK);
    start_counting(1);
    ck_assert_int_eq(daycalc_pattern_set_range(pattern, 0, 739000), DAYCALC_OK);
    ck_assert_int_eq(daycalc_pattern_add_missing(pattern, "NA", 2), DAYCALC_OK);
    ck_assert_uint_eq(calls, 0);
    daycalc_pattern_free(pattern);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests,
                        each_failed_allocation_of_an_explanation_is_reported_and_leaks_nothing, 0,
                        COUNT(explained));
    tcase_add_test(tests, a_range_and_markers_need_no_memory);
    tcase_add_loop_test(tests, each_failed_allocation_of_an_event_is_reported_and_leaks_nothing, 0,
                        2);
    tcase_add_test(tests, a_failed_recurrence_leaks_nothing);
    tcase_add_test(tests, the_longest_calendar_from_rules_takes_under_25_megabytes);
    tcase_add_loop_test(tests, each_failed_allocation_of_a_calendar_is_reported_and_leaks_nothing,
                        0, 4);
    tcase_add_test(tests, a_failed_or_refused_pattern_leaks_nothing);
    tcase_add_test(tests, two_holidays_take_under_a_mebibyte_however_far_apart);
}
