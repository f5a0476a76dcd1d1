/**
 * @file arrow.h
 * @brief Columns of dates from the Arrow C data interface, with their nulls.
 *
 * These calls borrow the two structs, and never write or release them. No Arrow library is needed.
 * The rules of daycalc/array.h hold, with the array's `length` as the count. Its `offset` is obeyed,
 * and its `null_count` may be -1. A null slot is missing, whatever it holds.
 *
 * A column that is released, or has a negative length or the wrong buffers, is `DAYCALC_E_ARGUMENT`
 * as a whole. So, for its element, is a view or a dictionary index out of range, and an offset that
 * is negative, goes backwards or is beyond the column's last. The interface gives no size for other
 * buffers, so those are trusted to be as long as the array says.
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
 * A date32 or date64 is its day. A timestamp of any unit is its day in its zone. The zone may be
 * none, Z, a fixed offset such as +05:30, or a name such as UTC, GMT or Etc/GMT+5, which is five
 * hours west. Such a name may be in upper or lower case. A type's largest value, its negative and
 * what is below that stand for infinity in databases, and are `DAYCALC_E_RANGE`.
 *
 * Text is read by the pattern, as by daycalc_array_parse(): utf8, large utf8, string view and
 * fixed-size binary. The null type is all missing. A dictionary of any of these is read too, and an
 * entry that no element uses is no error.
 *
 * @param schema             The column's type.
 * @param array              Its data.
 * @param pattern            For text, or NULL for ISO 8601. Other types ignore it.
 * @param epoch              The day that the value 0 stands for.
 * @param[out] days          The array's `length` days, apart from its buffers.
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
 * It is daycalc_array_detect_order() for the types of text that daycalc_arrow_read() takes.
 *
 * @param schema             The column's type.
 * @param array              Its data.
 * @param first_year         As for daycalc_parse_loose().
 * @param[out] order         A `DAYCALC_ORDER_` constant; `DAYCALC_ORDER_UNKNOWN` on failure.
 * @param[out] first_failed  As for daycalc_array_detect_order().
 * @retval DAYCALC_E_ARGUMENT   The column is malformed, or holds no text.
 * @retval DAYCALC_E_AMBIGUOUS  Several orders fit and give different days, or nothing is readable.
 * @retval DAYCALC_E_SYNTAX     No one order reads all that is readable.
 * @since 1.1
 */
daycalc_status daycalc_arrow_detect_order(const struct ArrowSchema *schema,
                                          const struct ArrowArray *array, int32_t first_year,
                                          int32_t *order, size_t *first_failed);

#ifdef __cplusplus
}
#endif

#endif
