/* Check runs each test in a new process, so each sees the library's first use. */
#include <pthread.h>

#include "testing.h"

/* The compiler's own detection is the reference. */
static bool is_supported(const char *kernel)
{
    if (strstr(BUILT_KERNELS, kernel) == NULL) {
        return false;
    }
#if defined(__x86_64__)
    if (strcmp(kernel, "avx512") == 0) {
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
               __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    }
    if (strcmp(kernel, "avx2") == 0) {
        return __builtin_cpu_supports("avx2");
    }
    if (strcmp(kernel, "sse4") == 0) {
        return __builtin_cpu_supports("sse4.2");
    }
#elif defined(__AARCH64EL__)
    if (strcmp(kernel, "neon") == 0) {
        return true;
    }
#endif
    return strcmp(kernel, "scalar") == 0;
}

/* The best first, then two that name none. */
static const char *const names[] = {"avx512", "avx2", "sse4", "neon", "scalar", "", "AVX2"};

static const char *best_kernel(void)
{
    size_t i = 0;
    while (!is_supported(names[i])) {
        i++;
    }
    return names[i];
}

START_TEST(the_best_kernel_is_chosen_once)
{
    ck_assert_int_eq(unsetenv("DAYCALC_KERNEL"), 0);
    ck_assert_str_eq(daycalc_kernel_name(), best_kernel());
    ck_assert_int_eq(setenv("DAYCALC_KERNEL", "scalar", 1), 0);
    ck_assert_str_eq(daycalc_kernel_name(), best_kernel());
}
END_TEST

START_TEST(the_environment_picks_a_kernel_that_is_supported)
{
    ck_assert_int_eq(setenv("DAYCALC_KERNEL", names[_i], 1), 0);
    ck_assert_str_eq(daycalc_kernel_name(), is_supported(names[_i]) ? names[_i] : best_kernel());
}
END_TEST

enum {
    ELEMENTS = 100001
};

static int32_t days[ELEMENTS];
static int32_t steps[ELEMENTS];
static daycalc_workdays *calendar;
static pthread_barrier_t barrier;

typedef struct {
    size_t first, count;
    int32_t (*results)[ELEMENTS];
    daycalc_status status;
} share;

static void run_share(share *s)
{
    const int32_t *const in = days + s->first;
    s->status = daycalc_array_field(in, s->count, 0, DAYCALC_FIELD_ISO_WEEK,
                                    s->results[0] + s->first, NULL) |
                daycalc_array_add_months(in, s->count, 0, 7, DAYCALC_MONTH_END_CLAMP,
                                         s->results[1] + s->first, NULL) |
                daycalc_array_workdays_add(calendar, in, steps + s->first, s->count, 0,
                                           DAYCALC_ROLL_FOLLOWING, s->results[2] + s->first, NULL);
}

static void *run_thread(void *argument)
{
    pthread_barrier_wait(&barrier);
    run_share(argument);
    return NULL;
}

START_TEST(two_threads_on_the_halves_give_the_result_of_one)
{
    static int32_t split[3][ELEMENTS];
    static int32_t whole[3][ELEMENTS];
    for (size_t i = 0; i < ELEMENTS; i++) {
        days[i] = (int32_t)random_between(700000, 760000);
        steps[i] = (int32_t)random_between(-9, 9);
    }
    ck_assert_int_eq(daycalc_workdays_new(31, days, 500, NULL, 0, &calendar), DAYCALC_OK);
    ck_assert_int_eq(pthread_barrier_init(&barrier, NULL, 2), 0);
    share shares[] = {{0, ELEMENTS / 2, split, UNSET},
                      {ELEMENTS / 2, ELEMENTS - ELEMENTS / 2, split, UNSET},
                      {0, ELEMENTS, whole, UNSET}};
    pthread_t thread;
    ck_assert_int_eq(pthread_create(&thread, NULL, run_thread, &shares[0]), 0);
    run_thread(&shares[1]);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    run_share(&shares[2]);
    ck_assert_int_eq(shares[0].status | shares[1].status | shares[2].status, DAYCALC_OK);
    ck_assert(memcmp(split, whole, sizeof whole) == 0);
    daycalc_workdays_free(calendar);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_best_kernel_is_chosen_once);
    ADD_TABLE(tests, the_environment_picks_a_kernel_that_is_supported, names);
    tcase_add_test(tests, two_threads_on_the_halves_give_the_result_of_one);
}
