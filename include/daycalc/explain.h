/**
 * @file explain.h
 * @brief Why a text was refused, in words.
 *
 * A reader such as daycalc_workdays_parse() gives a status and a byte offset, which suit a
 * program. When a person wrote the text, pass the same text to daycalc_explain(), and show them
 * the line that it writes. daycalc_pattern_explain() does the same for a date.
 */
#ifndef DAYCALC_EXPLAIN_H
#define DAYCALC_EXPLAIN_H

#include "base.h"
#include "text.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The kinds of text that can be explained. */
enum daycalc_text_kind {
    DAYCALC_TEXT_HOLIDAYS = 1, /**< Holiday rules, for daycalc_workdays_parse(). */
    DAYCALC_TEXT_RRULE = 2,    /**< A bare rule, for daycalc_recurrence_new(). */
    DAYCALC_TEXT_EVENT = 3,    /**< An event, for daycalc_recurrence_parse(). */
    DAYCALC_TEXT_PATTERN = 4   /**< A pattern, for daycalc_pattern_new(). */
};

/** The size of a buffer. */
enum daycalc_explain_size {
    DAYCALC_EXPLAIN_SIZE = 256 /**< It holds any explanation, with its NUL. */
};

/**
 * Write one line of English on why a reader refuses a text.
 *
 * The line gives the place, the cause, and a fix where there is one, as in "column 20: COUNT
 * and UNTIL cannot both be given". For holiday rules and events it starts with a line number too.
 * Lines and columns count from 1, and a column is one character. The line is ASCII, has no line
 * end, and never copies from the text. Its wording may change between releases.
 *
 * If the reader accepts the text, the line is empty. The status is `DAYCALC_OK` whether the reader
 * accepts the text or not. The call runs the reader, so it takes as much time and memory as the
 * reader does. An event is read with `DAYCALC_OFFSET_UNKNOWN`, and the need for an offset is
 * reported only if nothing else is wrong.
 *
 * @param kind          One of the `DAYCALC_TEXT_` constants.
 * @param text          The text.
 * @param length        Its length in bytes.
 * @param[out] buffer   The line.
 * @param size          The size of the buffer. `DAYCALC_EXPLAIN_SIZE` is always enough.
 * @param[out] written  The length of the line. May be NULL.
 * @retval DAYCALC_E_ARGUMENT  The kind is unknown, or the text or the buffer is NULL.
 * @retval DAYCALC_E_BUFFER    The line does not fit.
 * @retval DAYCALC_E_MEMORY    An allocation failed.
 * @since 1.2
 */
daycalc_status daycalc_explain(int32_t kind, const char *text, size_t length, char *buffer,
                               size_t size, size_t *written);

/**
 * Write one line of English on why a date is refused.
 *
 * This is daycalc_explain() for a text that daycalc_pattern_parse() refuses, as in "column 1: April
 * has 30 days". The line may name months and numbers, but copies nothing else from the text. It is
 * empty if the text is read, or is one of the pattern's markers. The call does not allocate.
 *
 * One text does not show the order of its column. So to explain a row of a column that was read
 * with `DAYCALC_ORDER_DETECT`, first give the pattern the column's tally with
 * daycalc_pattern_apply_tally().
 *
 * @param pattern       A pattern of any kind, or NULL for daycalc_parse_iso().
 * @param text          The text.
 * @param length        Its length in bytes.
 * @param[out] buffer   The line.
 * @param size          The size of the buffer. `DAYCALC_EXPLAIN_SIZE` is always enough.
 * @param[out] written  The length of the line. May be NULL.
 * @retval DAYCALC_E_ARGUMENT  The text or the buffer is NULL, or the pattern does not give a whole
 *                             date.
 * @retval DAYCALC_E_BUFFER    The line does not fit.
 * @since 1.3
 */
daycalc_status daycalc_pattern_explain(const daycalc_pattern *pattern, const char *text,
                                       size_t length, char *buffer, size_t size, size_t *written);

#ifdef __cplusplus
}
#endif

#endif
