/* The public interface as the library sees it, and the conventions that every call shares. */
#ifndef DAYCALC_LIB_API_H
#define DAYCALC_LIB_API_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The build hides every symbol; this shows exactly what the public headers declare. */
#pragma GCC visibility push(default)
#include <daycalc.h>
#pragma GCC visibility pop

/* Forced inlining is for vector code, and for where the benchmark shows that it pays. */
#define DC_INLINE static inline __attribute__((always_inline))
#define DC_NOINLINE __attribute__((noinline))
#define DC_COUNT(array) (sizeof(array) / sizeof *(array))
#define DC_BIT(number) (1U << (number))

/* These evaluate an argument twice. */
#define DC_MIN(first, second) ((first) < (second) ? (first) : (second))
#define DC_MAX(first, second) ((first) > (second) ? (first) : (second))

#define DC_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define DC_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
/* Shared data that is declared so is reached without the global offset table. */
#if defined(__ELF__)
#define DC_HIDDEN __attribute__((visibility("hidden")))
#else
#define DC_HIDDEN
#endif

static inline bool dc_between(int64_t value, int64_t low, int64_t high)
{
    return value >= low && value <= high;
}

static inline bool dc_is_day(int64_t wide)
{
    return dc_between(wide, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY);
}

static inline void dc_put(int32_t *out, int32_t value)
{
    if (DC_LIKELY(out != NULL)) {
        *out = value;
    }
}

static inline void dc_put_size(size_t *out, size_t value)
{
    if (out != NULL) {
        *out = value;
    }
}

static inline daycalc_status dc_fail_day(daycalc_status status, daycalc_day *out)
{
    dc_put(out, DAYCALC_NO_DAY);
    return status;
}

static inline daycalc_status dc_fail_days(daycalc_status status, daycalc_day *out, size_t size,
                                          size_t needed, size_t *count)
{
    for (size_t i = 0; out != NULL && i < size; i++) {
        out[i] = DAYCALC_NO_DAY;
    }
    dc_put_size(count, needed);
    return status;
}

/* Days are computed in 64 bits and narrowed only here, so nothing wraps. */
static inline daycalc_status dc_give_day(int64_t wide, daycalc_day *out)
{
    if (DC_UNLIKELY(!dc_is_day(wide))) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    *out = (daycalc_day)wide;
    return DAYCALC_OK;
}

/* The checks that open a call, in the order that base.h promises. */
static inline daycalc_status dc_check_two(bool arguments_valid, daycalc_day first,
                                          daycalc_day second)
{
    if (DC_UNLIKELY(!arguments_valid)) {
        return DAYCALC_E_ARGUMENT;
    }
    if (DC_UNLIKELY(first == DAYCALC_NO_DAY || second == DAYCALC_NO_DAY)) {
        return DAYCALC_E_MISSING;
    }
    return DAYCALC_OK;
}

static inline daycalc_status dc_check(bool arguments_valid, daycalc_day day)
{
    return dc_check_two(arguments_valid, day, day);
}

#endif
