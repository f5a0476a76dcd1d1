/**
 * @file arrow.h
 * @brief Columns of dates from the Arrow C data interface, with their nulls.
 *
 * These calls only read the schema and the array, and never release them. No Arrow library is
 * needed. The rules of daycalc/array.h hold, with the array's `length` as the count. The array's
 * `offset` is obeyed, and its `null_count` may be -1. A null slot is missing, whatever it holds.
 *
 * The whole call is `DAYCALC_E_ARGUMENT` if the column is released, or has a negative length or the
 * wrong buffers. One element is `DAYCALC_E_ARGUMENT` if its view or dictionary index is out of
 * range, or if its offset is negative, goes backwards or is beyond the column's last offset. The
 * interface gives no size for the other buffers, so they are trusted to be as long as the array
 * says.
 */
#ifndef DAYCALC_ARROW_H
#define DAYCALC_ARROW_H

#include "base.h"
#include "text.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Whichever library made the column has a header that defines these. */
struct ArrowSchema;
struct ArrowArray;

/**
 * Read an Arrow column as days that the array calls take.
 *
 * A date32 or a date64 gives its day. A timestamp of any unit gives its day in its own zone. The
 * timestamp may have no zone, Z, a fixed offset such as +05:30, or a fixed zone's name in any
 * letter case: UTC, GMT, or Etc/GMT+5, which is five hours west.
 *
 * Databases write infinity as a type's largest value. So that value, its negative, and anything
 * lower are `DAYCALC_E_RANGE`.
 *
 * Text is read with the pattern, as by daycalc_array_parse(). The types of text are utf8, large
 * utf8, string view and fixed-size binary. A column of the null type is all missing. A dictionary
 * of any of these types is read too, and a bad entry that no element uses is not an error.
 *
 * @param schema             The column's type.
 * @param array              Its data.
 * @param pattern            The pattern for text, or NULL for ISO 8601. Other types ignore it.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] days          One day for each element. It must not overlap the array's buffers.
 * @param[out] first_failed  The index of the first bad element, or the length.
 * @return `DAYCALC_OK`, or the status of the first bad element. Any other type, and a timestamp in
 *         any other zone, is `DAYCALC_E_ARGUMENT`.
 * @since 1.1
 */
daycalc_status daycalc_arrow_read(const struct ArrowSchema *schema, const struct ArrowArray *array,
                                  const daycalc_pattern *pattern, daycalc_day epoch, int32_t *days,
                                  size_t *first_failed);

/**
 * Find the order that an Arrow column of loosely written dates uses.
 *
 * This works as daycalc_array_detect_order() does, on the types of text that daycalc_arrow_read()
 * takes.
 *
 * @param schema             The column's type.
 * @param array              Its data.
 * @param first_year         As for daycalc_parse_loose().
 * @param[out] order         A `DAYCALC_ORDER_` constant; `DAYCALC_ORDER_UNKNOWN` on failure.
 * @param[out] first_failed  As for daycalc_array_detect_order().
 * @retval DAYCALC_E_ARGUMENT   The column is malformed, or holds no text.
 * @retval DAYCALC_E_AMBIGUOUS  Several orders fit and give different days, or nothing is readable.
 * @retval DAYCALC_E_SYNTAX     The readable elements need different orders.
 * @since 1.1
 */
daycalc_status daycalc_arrow_detect_order(const struct ArrowSchema *schema,
                                          const struct ArrowArray *array, int32_t first_year,
                                          int32_t *order, size_t *first_failed);

/**
 * Count what an Arrow array says about the order of its column.
 *
 * This works as daycalc_array_tally_order() does, on the types of text that daycalc_arrow_read()
 * takes. Call it for each chunk of a column. An entry of a dictionary counts as often as it is
 * used.
 *
 * @param schema         The column's type.
 * @param array          Its data.
 * @param pattern        A loose pattern.
 * @param tally          `DAYCALC_TALLY_SIZE` counters, which this adds to. On failure they are
 *                       unchanged.
 * @retval DAYCALC_E_ARGUMENT  The pattern is not loose, or the column is malformed or holds no
 *                             text.
 * @since 1.3
 */
daycalc_status daycalc_arrow_tally_order(const struct ArrowSchema *schema,
                                         const struct ArrowArray *array,
                                         const daycalc_pattern *pattern, uint64_t *tally);

#ifdef __cplusplus
}
#endif

#endif
