/*
 * The part of Check's interface that the suites use, for targets that Check is not packaged for:
 * it needs setjmp and signals, which WASI lacks. Tests run as they are added, in one process, and
 * the first failure ends it.
 */
#ifndef TESTS_SUPPORT_BARE_CHECK_H
#define TESTS_SUPPORT_BARE_CHECK_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    void (*set_up)(void);
    void (*tear_down)(void);
    int runs;
} TCase;

void tcase_add_checked_fixture(TCase *tests, void (*set_up)(void), void (*tear_down)(void));
void tcase_add_loop_test(TCase *tests, void (*test)(int), int start, int end);

#define tcase_add_test(tests, test) tcase_add_loop_test(tests, test, 0, 1)
#define START_TEST(name) static void name(int _i __attribute__((unused)))
#define END_TEST

#define ck_abort_msg(...)                                                                          \
    (printf("%s:%d: ", __FILE__, __LINE__), printf(__VA_ARGS__), printf("\n"), exit(EXIT_FAILURE))
#define ck_assert_msg(condition, ...) ((condition) ? (void)0 : ck_abort_msg(__VA_ARGS__))
#define ck_assert(condition) ck_assert_msg(condition, "%s", #condition)
#define ck_assert_int_eq(a, b) ck_assert((intmax_t)(a) == (intmax_t)(b))
#define ck_assert_int_gt(a, b) ck_assert((intmax_t)(a) > (intmax_t)(b))
#define ck_assert_uint_eq(a, b) ck_assert((uintmax_t)(a) == (uintmax_t)(b))
#define ck_assert_uint_gt(a, b) ck_assert((uintmax_t)(a) > (uintmax_t)(b))
#define ck_assert_double_eq(a, b) ck_assert((double)(a) == (double)(b))
#define ck_assert_ptr_null(a) ck_assert((a) == NULL)
#define ck_assert_str_eq(a, b) ck_assert(strcmp(a, b) == 0)
#define ck_assert_str_ne(a, b) ck_assert(strcmp(a, b) != 0)
#define ck_assert_mem_eq(a, b, size) ck_assert(memcmp(a, b, size) == 0)

#endif
