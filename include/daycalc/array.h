/**
 * @file array.h
 * @brief Whole columns at a time, in the layouts of Arrow and NumPy.
 *
 * The days in an array count from `epoch`, both in the input and in the output. Pass
 * `DAYCALC_EPOCH_UNIX` for an Arrow date32 column without nulls, and 0 for day numbers. The
 * holidays of a calendar are always day numbers, whatever `epoch` is.
 *
 * Each element gets the result and status that the call for one day would give. An element is also
 * `DAYCALC_E_RANGE` if adding the epoch takes it outside the range of days, or if its result does
 * not fit the output's type or would look like a missing value.
 *
 * A missing element gives a missing result, and is not an error. The missing value is INT32_MIN for
 * 32-bit numbers, INT64_MIN for ticks, NaN for doubles, and the empty text for text. In an output
 * of bytes, such as months, it is 0. Arrow marks its nulls in a bitmap, which these calls do not
 * see. So pass an Arrow column through daycalc_arrow_read() or daycalc_array_from_validity() first.
 *
 * A bad element, such as 30 February, gives a missing result, and the other elements are still
 * done. The call returns the status of the first bad element, and puts its index in `first_failed`.
 * A fault of the whole call, such as an unknown constant or a missing epoch, makes every result
 * missing and `first_failed` 0.
 *
 * Arrays need no alignment, and no byte outside them is touched. To work in place, pass the same
 * array as an input and as an output of the same type. Arrays must not overlap in any other way. If
 * `count` is 0, arrays may be NULL. No call allocates.
 */
#ifndef DAYCALC_ARRAY_H
#define DAYCALC_ARRAY_H

#include "base.h"
#include "text.h"
#include "workdays.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The parts of a date that daycalc_array_field() extracts. */
enum daycalc_fields {
    DAYCALC_FIELD_YEAR = 1,     /**< The year. */
    DAYCALC_FIELD_QUARTER = 2,  /**< The calendar quarter, 1 to 4. */
    DAYCALC_FIELD_MONTH = 3,    /**< The month, 1 to 12. */
    DAYCALC_FIELD_MDAY = 4,     /**< The day of the month, 1 to 31. */
    DAYCALC_FIELD_YDAY = 5,     /**< The day of the year, 1 to 366. */
    DAYCALC_FIELD_WEEKDAY = 6,  /**< 1 (Monday) to 7 (Sunday). */
    DAYCALC_FIELD_ISO_YEAR = 7, /**< The ISO week-numbering year. */
    DAYCALC_FIELD_ISO_WEEK = 8  /**< The ISO week, 1 to 53. */
};

/** The size of an array for daycalc_array_tally_order(). */
enum daycalc_tally {
    DAYCALC_TALLY_SIZE = 32 /**< How many counters a tally has. Since 1.3. */
};

/**
 * Name the kernel that the array calls run on.
 *
 * A kernel is the code for one instruction set. The first use chooses the best kernel that the CPU
 * and the system support. To choose a lower one, set an environment variable before that, as in
 * DAYCALC_KERNEL=avx2. An unknown or unsupported name is ignored. All kernels give the same
 * results.
 *
 * @return "scalar", "sse4", "avx2", "avx512" or "neon", as a static string.
 * @since 1.0
 */
const char *daycalc_kernel_name(void);

/**
 * Convert days to years, months and days of the month.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] years         The years, or NULL.
 * @param[out] months        The months, or NULL.
 * @param[out] mdays         The days of the month, or NULL.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_to_ymd(const int32_t *days, size_t count, daycalc_day epoch,
                                    int32_t *years, uint8_t *months, uint8_t *mdays,
                                    size_t *first_failed);

/**
 * Convert years, months and days of the month to days.
 *
 * Each date is checked as by daycalc_from_ymd(). An element is missing if its year is INT32_MIN,
 * whatever its month and day are.
 *
 * @param years              The years.
 * @param months             The months.
 * @param mdays              The days of the month.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] days          The days.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_from_ymd(const int32_t *years, const uint8_t *months,
                                      const uint8_t *mdays, size_t count, daycalc_day epoch,
                                      int32_t *days, size_t *first_failed);

/**
 * Extract one part of each date.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param field              A `DAYCALC_FIELD_` constant.
 * @param[out] out           The parts.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_field(const int32_t *days, size_t count, daycalc_day epoch,
                                   int32_t field, int32_t *out, size_t *first_failed);

/**
 * Find each day's week, and the year that the week belongs to.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param first_month        As for daycalc_to_week().
 * @param first_weekday      As for daycalc_to_week().
 * @param min_days           As for daycalc_to_week().
 * @param[out] years         The years, or NULL.
 * @param[out] weeks         The weeks, or NULL.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_to_week(const int32_t *days, size_t count, daycalc_day epoch,
                                     int32_t first_month, int32_t first_weekday, int32_t min_days,
                                     int32_t *years, uint8_t *weeks, size_t *first_failed);

/**
 * Add the same number of months to each day.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param months             How many months; negative goes back.
 * @param month_end          A `DAYCALC_MONTH_END_` rule, as for daycalc_add_months().
 * @param[out] out           The results.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_add_months(const int32_t *days, size_t count, daycalc_day epoch,
                                        int32_t months, int32_t month_end, int32_t *out,
                                        size_t *first_failed);

/**
 * Add its own number of months to each day.
 *
 * @param days               The days.
 * @param months             How many months for each; INT32_MIN is missing.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param month_end          A `DAYCALC_MONTH_END_` rule, as for daycalc_add_months().
 * @param[out] out           The results.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_add_months_each(const int32_t *days, const int32_t *months,
                                             size_t count, daycalc_day epoch, int32_t month_end,
                                             int32_t *out, size_t *first_failed);

/**
 * Count the complete months between pairs of days.
 *
 * @param from               The starts.
 * @param to                 The ends.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] out           The counts, as from daycalc_diff_months().
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_diff_months(const int32_t *from, const int32_t *to, size_t count,
                                         daycalc_day epoch, int32_t *out, size_t *first_failed);

/**
 * Move each day to the start of its week, month, quarter or year.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param unit               A `DAYCALC_UNIT_` constant.
 * @param first              The first weekday or month, as for daycalc_start_of().
 * @param[out] out           The results.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_start_of(const int32_t *days, size_t count, daycalc_day epoch,
                                      int32_t unit, int32_t first, int32_t *out,
                                      size_t *first_failed);

/**
 * Move each day to the end of its week, month, quarter or year.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param unit               A `DAYCALC_UNIT_` constant.
 * @param first              The first weekday or month, as for daycalc_start_of().
 * @param[out] out           The results.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_end_of(const int32_t *days, size_t count, daycalc_day epoch,
                                    int32_t unit, int32_t first, int32_t *out,
                                    size_t *first_failed);

/**
 * Give the fraction of a year between pairs of days.
 *
 * @param from               The starts.
 * @param to                 The ends.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param basis              A `DAYCALC_BASIS_` constant.
 * @param[out] out           The fractions, as from daycalc_year_fraction().
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_year_fraction(const int32_t *from, const int32_t *to, size_t count,
                                           daycalc_day epoch, int32_t basis, double *out,
                                           size_t *first_failed);

/**
 * Convert Excel serials to days.
 *
 * Each is read as by daycalc_from_excel(), except that NaN is missing.
 *
 * @param serials            The cells' numbers.
 * @param count              How many elements.
 * @param system             The workbook's `DAYCALC_EXCEL_` system.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] days          The days.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_from_excel(const double *serials, size_t count, int32_t system,
                                        daycalc_day epoch, int32_t *days, size_t *first_failed);

/**
 * Find the days that timestamps fall on.
 *
 * The ticks can be a NumPy datetime64 of a unit from days to picoseconds, with NaT for missing.
 * Femtoseconds and attoseconds cannot be used, because a day of them does not fit 64 bits. The days
 * count from the same epoch as the ticks. The division rounds down, so tick -1 is on day -1.
 *
 * @param ticks              The timestamps.
 * @param count              How many elements.
 * @param ticks_per_day      Positive: 86400 for seconds, 86400000000000 for nanoseconds.
 * @param[out] days          The days.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_from_ticks(const int64_t *ticks, size_t count, int64_t ticks_per_day,
                                        int32_t *days, size_t *first_failed);

/**
 * Give the timestamps at which days start.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param ticks_per_day      Positive: 86400 for seconds, 86400000000000 for nanoseconds.
 * @param[out] ticks         The timestamps, from the same epoch as the days.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_to_ticks(const int32_t *days, size_t count, int64_t ticks_per_day,
                                      int64_t *ticks, size_t *first_failed);

/**
 * Read a column of ISO 8601 dates in Arrow's string layout.
 *
 * The elements lie one after another in `text`, and 32-bit offsets say where each starts. So two
 * dates of ten bytes have the offsets 0, 10 and 20. daycalc_arrow_read() takes Arrow's other
 * layouts.
 *
 * This reads every form that daycalc_parse_iso() reads, and is fastest on YYYY-MM-DD. An element
 * whose offsets are negative, go backwards or pass `size` is `DAYCALC_E_ARGUMENT`, and is not read.
 *
 * @param text               The elements, one after another. May be NULL when `size` is 0.
 * @param size               Its length in bytes.
 * @param offsets            `count` + 1 offsets: an element ends where the next starts.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] days          The days.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_parse_iso(const char *text, size_t size, const int32_t *offsets,
                                       size_t count, daycalc_day epoch, int32_t *days,
                                       size_t *first_failed);

/**
 * Write a column of ISO 8601 dates in Arrow's string layout.
 *
 * An element takes 10 bytes in the years 0 to 9999 and at most 14 otherwise, with no NUL. An
 * element that would end past `size`, or past INT32_MAX, is `DAYCALC_E_BUFFER` and stays empty.
 *
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] text          The elements, one after another. With NULL, `size` is ignored and
 *                           the last offset tells the size needed.
 * @param size               Its size in bytes.
 * @param[out] offsets       `count` + 1 offsets, from 0, or NULL.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_format_iso(const int32_t *days, size_t count, daycalc_day epoch,
                                        char *text, size_t size, int32_t *offsets,
                                        size_t *first_failed);

/**
 * Read a column of text with a pattern.
 *
 * The text and the offsets are as for daycalc_array_parse_iso(), but NULs at the end of an element
 * are ignored. So a NumPy S array can be read with evenly spaced offsets. The call is fastest on
 * dates that are written alike, with or without a time. If the pattern does not give a whole date,
 * the whole call fails.
 *
 * The pattern's range and markers hold for each element, so "NA" can be a missing value and not an
 * error. With `DAYCALC_ORDER_DETECT`, the order is found from the whole column first.
 *
 * @param pattern            The pattern, which may be loose, or NULL for ISO 8601.
 * @param text               The elements, one after another. May be NULL when `size` is 0.
 * @param size               Its length in bytes.
 * @param offsets            `count` + 1 offsets: an element ends where the next starts.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] days          The days.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_parse(const daycalc_pattern *pattern, const char *text, size_t size,
                                   const int32_t *offsets, size_t count, daycalc_day epoch,
                                   int32_t *days, size_t *first_failed);

/**
 * Write a column of text with a pattern.
 *
 * The layout, and what happens to an element that does not fit, are as for
 * daycalc_array_format_iso(). If the pattern cannot write, the whole call fails.
 *
 * @param pattern            The pattern, or NULL for ISO 8601.
 * @param days               The days.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] text          The elements, one after another. With NULL, `size` is ignored and
 *                           the last offset tells the size needed.
 * @param size               Its size in bytes.
 * @param[out] offsets       `count` + 1 offsets, from 0, or NULL.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.1
 */
daycalc_status daycalc_array_format(const daycalc_pattern *pattern, const int32_t *days,
                                    size_t count, daycalc_day epoch, char *text, size_t size,
                                    int32_t *offsets, size_t *first_failed);

/**
 * Find the one order that a column of loosely written dates uses.
 *
 * The text and the offsets are as for daycalc_array_parse(). The order is the one that
 * daycalc_order_from_tally() gives for a pattern with no names, range or markers.
 *
 * @param text               The elements, one after another. May be NULL when `size` is 0.
 * @param size               Its length in bytes.
 * @param offsets            `count` + 1 offsets: an element ends where the next starts.
 * @param count              How many elements.
 * @param first_year         As for daycalc_parse_loose().
 * @param[out] order         A `DAYCALC_ORDER_` constant; `DAYCALC_ORDER_UNKNOWN` on failure.
 * @param[out] first_failed  The element that ruled out the last order, or has bad offsets; 0 for
 *                           any other failure, and `count` on success.
 * @retval DAYCALC_E_ARGUMENT   An element's offsets are bad.
 * @retval DAYCALC_E_AMBIGUOUS  Several orders fit and give different days, or nothing is readable.
 * @retval DAYCALC_E_SYNTAX     The readable elements need different orders.
 * @since 1.1
 */
daycalc_status daycalc_array_detect_order(const char *text, size_t size, const int32_t *offsets,
                                          size_t count, int32_t first_year, int32_t *order,
                                          size_t *first_failed);

/**
 * Count what a part of a column says about the column's order.
 *
 * A tally is `DAYCALC_TALLY_SIZE` counters. Set them to zero, add each part of the column, and then
 * call daycalc_pattern_apply_tally() or daycalc_order_from_tally(). The sequence of the rows, and
 * how they are cut into parts, make no difference. Tallies that were made with the same settings
 * and the same release can be added counter by counter, so each thread or machine can make its own.
 * What a counter means is private, and may change in the next release, so do not store a tally.
 *
 * @param pattern        A loose pattern. Its first year, names, range and markers are used, and its
 *                       order is not.
 * @param text           The elements, as for daycalc_array_parse().
 * @param size           Its length in bytes.
 * @param offsets        `count` + 1 offsets: an element ends where the next starts.
 * @param count          How many elements.
 * @param tally          The counters, which this adds to. On failure they are unchanged.
 * @retval DAYCALC_E_ARGUMENT  The pattern is not loose, or an element's offsets are bad.
 * @since 1.3
 */
daycalc_status daycalc_array_tally_order(const daycalc_pattern *pattern, const char *text,
                                         size_t size, const int32_t *offsets, size_t count,
                                         uint64_t *tally);

/**
 * Find the one order of the rows that a tally has counted.
 *
 * The text of the rows decides first: 12/31/2024 shows that the month comes before the day. The
 * range decides only what the text leaves open, and is widened by 62 days at each end for that. A
 * row that no order reads within that range proves nothing, and neither does a typing slip such as
 * 31/04/21. The manual's page on columns has the whole rule.
 *
 * If several orders stay possible and read every row alike, the answer is the lowest of their
 * constants. So a column of YYYY-MM-DD gives `DAYCALC_ORDER_DMY`, which reads it correctly.
 *
 * One mistyped row can still decide: 13/01/2024 among 01/02/2024 and 01/03/2024 says that the day
 * comes first. `proofs` is then 1, so you can choose to distrust that order.
 *
 * @param tally        The counters, from daycalc_array_tally_order() or
 *                     daycalc_arrow_tally_order().
 * @param[out] order   A `DAYCALC_ORDER_` constant; `DAYCALC_ORDER_UNKNOWN` on failure.
 * @param[out] proofs  How many rows speak against the nearest rival: an order that would read some
 *                     row as another day. It is 0 if there is no rival.
 * @retval DAYCALC_E_AMBIGUOUS  Several orders fit and give different days, or nothing is readable.
 * @retval DAYCALC_E_SYNTAX     The readable rows need different orders.
 * @since 1.3
 */
daycalc_status daycalc_order_from_tally(const uint64_t *tally, int32_t *order, uint64_t *proofs);

/**
 * Set a loose pattern to read any part of the column that a tally has counted.
 *
 * The pattern then reads each part, and each single row, as `DAYCALC_ORDER_DETECT` would read it in
 * the whole column. That holds also if no order is found: the rows that leave no doubt are read,
 * and the others are `DAYCALC_E_AMBIGUOUS`. daycalc_pattern_explain() says why such a row is
 * refused.
 *
 * If the pattern was given DMY, MDY or YMD, it keeps that order, and the status is `DAYCALC_OK`. It
 * still learns whether the column has dates of eight bare digits. Beside 20171225, the row 2017092
 * has lost a zero and is refused, where by itself it is the 92nd day of 2017.
 *
 * Applying another tally replaces this one, and daycalc_pattern_set_order() removes it. As with any
 * change to a pattern, make this call before threads share the pattern.
 *
 * @param pattern  A loose pattern, with the settings that the tally was made with.
 * @param tally    The counters of the whole column.
 * @retval DAYCALC_E_ARGUMENT   The pattern is not loose, or an argument is NULL. Nothing changes.
 * @retval DAYCALC_E_AMBIGUOUS  Several orders fit and give different days, or nothing is readable.
 * @retval DAYCALC_E_SYNTAX     The readable rows need different orders.
 * @since 1.4
 */
daycalc_status daycalc_pattern_apply_tally(daycalc_pattern *pattern, const uint64_t *tally);

/**
 * Copy values, and make missing those that an Arrow bitmap marks as null.
 *
 * @param values             Any 32-bit values.
 * @param count              How many elements.
 * @param bitmap             One bit for each value, lowest bit first, which is 0 for a null. If
 *                           this is NULL, all values are valid.
 * @param bit_offset         The index of the first value's bit. It does not shift `values`.
 * @param[out] out           The values, with INT32_MIN for each null.
 * @retval DAYCALC_E_ARGUMENT  `values` or `out` is NULL, or the last bit is beyond SIZE_MAX.
 * @since 1.1
 */
daycalc_status daycalc_array_from_validity(const int32_t *values, size_t count,
                                           const uint8_t *bitmap, size_t bit_offset, int32_t *out);

/**
 * Write the Arrow bitmap of a result.
 *
 * Each missing value becomes a null. That includes the results of bad elements.
 *
 * @param values             Any 32-bit values.
 * @param count              How many elements.
 * @param[out] bitmap        (`count` + 7) / 8 bytes, with the spare bits 0, or NULL.
 * @param[out] null_count    How many values are missing, or NULL.
 * @retval DAYCALC_E_ARGUMENT  `values` is NULL. The bitmap is then all 0.
 * @since 1.1
 */
daycalc_status daycalc_array_to_validity(const int32_t *values, size_t count, uint8_t *bitmap,
                                         size_t *null_count);

/**
 * Move each day by its own number of working days.
 *
 * @param calendar           The calendar.
 * @param days               The starts.
 * @param n                  How many working days for each; INT32_MIN is missing.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param roll               A `DAYCALC_ROLL_` rule, as for daycalc_workdays_add().
 * @param[out] out           The results.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_workdays_add(const daycalc_workdays *calendar, const int32_t *days,
                                          const int32_t *n, size_t count, daycalc_day epoch,
                                          int32_t roll, int32_t *out, size_t *first_failed);

/**
 * Count the working days between pairs of days.
 *
 * @param calendar           The calendar.
 * @param from               The starts.
 * @param to                 The ends.
 * @param count              How many elements.
 * @param epoch              The day that the value 0 stands for.
 * @param include            `DAYCALC_INCLUDE_` bits, as for daycalc_workdays_count().
 * @param[out] out           The counts.
 * @param[out] first_failed  The index of the first bad element, or `count`.
 * @return `DAYCALC_OK`, or the status of the first bad element.
 * @since 1.0
 */
daycalc_status daycalc_array_workdays_count(const daycalc_workdays *calendar, const int32_t *from,
                                            const int32_t *to, size_t count, daycalc_day epoch,
                                            int32_t include, int32_t *out, size_t *first_failed);

#ifdef __cplusplus
}
#endif

#endif
