/* What every Check suite shares. */
#ifndef TESTS_TESTING_H
#define TESTS_TESTING_H

#include <daycalc.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "reference.h"
#include "runner.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* ck_assert_msg() logs each success, which is too slow for loops over millions of days. */
#define EXPECT(condition, ...) ((condition) ? (void)0 : (void)ck_abort_msg(__VA_ARGS__))

/* Runs a test once for each row of a table, as `_i`. */
#define ADD_TABLE(tests, test, table) tcase_add_loop_test(tests, test, 0, (int)COUNT(table))

/* What outputs hold before a call, so that one left unwritten shows. */
enum {
    UNSET = 0x5A5A5A5A
};

/* Checks a status and a day: the date on success, and DAYCALC_NO_DAY otherwise. */
#define EXPECT_DAY(call, out, status, date)                                                        \
    do {                                                                                           \
        (out) = UNSET;                                                                             \
        ck_assert_int_eq(call, status);                                                            \
        ck_assert_int_eq(out, (status) == DAYCALC_OK ? ref_day(date) : DAYCALC_NO_DAY);            \
    } while (0)

/* Whether a call gave a day that the reference has in 64 bits, or rightly refused it. */
bool gave_day(daycalc_status status, daycalc_day out, int64_t expected);

/* A fixed sequence, the same in every run. */
uint64_t random_bits(void);
int64_t random_between(int64_t low, int64_t high);
/* These favour the ends of their ranges, small values, and for days the present. */
int32_t random_int32(void);
int64_t random_int64(void);
daycalc_day random_day(void);

/* Memory that ends, or starts, at a page that cannot be touched. */
typedef struct {
    uint8_t *start;
    size_t size;
} guarded;

guarded guarded_new(size_t size);
void guarded_free(guarded memory);
/* Copies text, without a NUL, to the end of such memory. Valid until the next call. */
const char *at_page_end(const char *text, size_t length);

#endif
