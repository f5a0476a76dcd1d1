/**
 * @file text.h
 * @brief Dates as text: strict ISO 8601, patterns, and dates as people type them.
 *
 * Nothing is guessed, rolled over or half read. A refusal gives the cause as its status, and
 * the place as a byte offset. No call reads past `length` or depends on the locale.
 */
#ifndef DAYCALC_TEXT_H
#define DAYCALC_TEXT_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A way of reading or writing dates, from daycalc_pattern_new() or daycalc_pattern_new_loose(). */
typedef struct daycalc_pattern daycalc_pattern;

/** Buffer sizes. */
enum daycalc_sizes {
    DAYCALC_ISO_SIZE = 16 /**< Holds what daycalc_format_iso() writes for any day, with its NUL. */
};

/** The order of the fields of a date. */
enum daycalc_orders {
    DAYCALC_ORDER_UNKNOWN = 0, /**< Accept only text whose valid readings are all the same day. */
    DAYCALC_ORDER_DMY = 1,     /**< Day, month, year. */
    DAYCALC_ORDER_MDY = 2,     /**< Month, day, year. */
    DAYCALC_ORDER_YMD = 3,     /**< Year, month, day. */
    /** For daycalc_pattern_new_loose() only: each column shows its own order. Since 1.2. */
    DAYCALC_ORDER_DETECT = 4
};

/**
 * Read an ISO 8601 date, and nothing else.
 *
 * The forms are 2024-02-29, 2024-060 and 2024-W09-4, and the same without hyphens. With hyphens
 * the year may instead have a sign and 4 to 7 digits, though not minus zero. Space around the
 * date, or a time after it, is an error.
 *
 * @param text           The text.
 * @param length         Its length in bytes.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX  The text has none of these forms.
 * @retval DAYCALC_E_RANGE   The date is outside the range of days.
 * @retval DAYCALC_E_MONTH   There is no such month.
 * @retval DAYCALC_E_WEEK    The year has no such week.
 * @retval DAYCALC_E_DAY     There is no such day of the month, year or week.
 * @since 1.0
 */
daycalc_status daycalc_parse_iso(const char *text, size_t length, daycalc_day *out,
                                 size_t *error_at);

/**
 * Write a day as an ISO 8601 date.
 *
 * The years 0 to 9999 give YYYY-MM-DD. Others have a sign and at least six digits, as in
 * JavaScript: -000001-12-31. daycalc_parse_iso() reads every such text back to the same day.
 *
 * @param day          The day.
 * @param[out] buffer  The text and a NUL.
 * @param size         The buffer's size. `DAYCALC_ISO_SIZE` always suffices.
 * @param[out] length  The length of the text, without the NUL.
 * @retval DAYCALC_E_BUFFER  The text and its NUL do not fit.
 * @since 1.0
 */
daycalc_status daycalc_format_iso(daycalc_day day, char *buffer, size_t size, size_t *length);

/**
 * Read a date as spreadsheets, logs and people write it.
 *
 * It reads 29/2/2024, 2024.02.29, 20240229, 29FEB2024, Thursday the 29th of February 2024, the
 * Chinese, Japanese and Korean forms, and the forms of daycalc_parse_iso(), in the digits of any
 * script. Names are English, in any case. A weekday must agree, and BC or AD is obeyed. A time,
 * its zone and a comment on that are checked and dropped, and never move the date. Space, quotes,
 * brackets and invisible marks are skipped. A range, or text with two dates, is refused.
 *
 * A leading four-digit year means year, month, day. A month's name may stand first or second.
 * Otherwise `order` is obeyed, and never swapped to make a date fit.
 *
 * Eight bare digits follow `order`, and are YYYYMMDD without one. A valid YYYYMMDD before a T and
 * a time is that under any order. Otherwise, digits that are a YYYYMMDD of 1900 to 2099 and
 * another day in `order` are ambiguous. Seven digits are YYYYDDD only in 1900 to 2099.
 *
 * An unknown word may name an era or start a log's message, as in "Mar 5 14:07:09 ERROR 1045". Beside
 * such a word the year must be 1900 to 2099, or a weekday must agree.
 *
 * @param text           The text, at most 256 bytes.
 * @param length         Its length in bytes.
 * @param order          A `DAYCALC_ORDER_` constant, but not `DAYCALC_ORDER_DETECT`.
 * @param first_year     The first of the hundred years that a two-digit year falls in, or 0 to
 *                       refuse two-digit years.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX     The text is no date in that order, is too long, or is UTF-16.
 * @retval DAYCALC_E_AMBIGUOUS  The text, with this `order` and `first_year`, may mean several days.
 * @retval DAYCALC_E_RANGE      The date is outside the range of days, or in an era's year 0.
 * @retval DAYCALC_E_MONTH      There is no such month.
 * @retval DAYCALC_E_DAY        The month has no such day, or the weekday disagrees.
 * @since 1.0
 */
daycalc_status daycalc_parse_loose(const char *text, size_t length, int32_t order,
                                   int32_t first_year, daycalc_day *out, size_t *error_at);

/**
 * Compile a pattern for reading and writing dates.
 *
 * A directive is a percent sign and one of Y y C m d e j b h B a A u w G g V U W F D n t, with
 * strftime's meaning in the C locale, or q for the quarter; two percent signs stand for one.
 * Before the letter, a minus turns padding off, an underscore pads with spaces, and 0 with zeros.
 * All else is literal.
 *
 * Since 1.1 there are also H I M S p T R for the time, f for 1 to 9 digits of a second, z for Z or
 * an offset, and Z for a zone's name. Each is checked and dropped. Writing gives midnight, and a
 * pattern with z or Z cannot write.
 *
 * Years are padded to four digits and centuries to two, where glibc does not pad, so that the
 * year 20 cannot pass for a two-digit year.
 *
 * @param text           The pattern, at most 1,024 bytes. It is copied.
 * @param length         Its length in bytes.
 * @param[out] out       The handle, for daycalc_pattern_free(), or NULL on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX  An unknown directive, a NUL, invalid UTF-8, or too long a pattern.
 * @retval DAYCALC_E_MEMORY  The allocation failed.
 * @since 1.0
 */
daycalc_status daycalc_pattern_new(const char *text, size_t length, daycalc_pattern **out,
                                   size_t *error_at);

/**
 * Make a pattern that reads as daycalc_parse_loose() does.
 *
 * Use it to read a column loosely, or text in another language: it takes the names that its
 * setters give it beside the English ones, as whole words, with or without their final dot. A
 * word that then names two months is ambiguous. So is "mar 14.05", if mar names both a weekday and a
 * month. A loose pattern cannot write.
 *
 * With `DAYCALC_ORDER_DETECT`, daycalc_array_parse() and daycalc_arrow_read() first find the order of
 * the column that they are given. They do so as daycalc_array_detect_order() does, but with the pattern's
 * names, range and markers. Where they find none, and in daycalc_pattern_parse(), each text is read as
 * with `DAYCALC_ORDER_UNKNOWN`.
 *
 * @param order       A `DAYCALC_ORDER_` constant.
 * @param first_year  The first of the hundred years that a two-digit year falls in, or 0 to
 *                    refuse two-digit years.
 * @param[out] out    The handle, for daycalc_pattern_free(), or NULL on failure.
 * @retval DAYCALC_E_MEMORY  The allocation failed.
 * @since 1.1
 */
daycalc_status daycalc_pattern_new_loose(int32_t order, int32_t first_year, daycalc_pattern **out);

/**
 * Let a pattern read a period as its first day.
 *
 * A pattern that fixes only a year, a quarter, a month or an ISO week, and has no finer field,
 * then reads 2022-01, 2020-Q3 or 2021-W32. One that fixes a day is not changed by this.
 *
 * @param pattern  The pattern.
 * @param allowed  1, or 0 as in a new pattern.
 * @retval DAYCALC_E_ARGUMENT  `allowed` is neither, or is 1 for a loose pattern.
 * @since 1.1
 */
daycalc_status daycalc_pattern_set_partial(daycalc_pattern *pattern, int32_t allowed);

/**
 * Choose the hundred years that a pattern reads two-digit years into.
 *
 * A compiled pattern starts with 1969 to 2068, as in POSIX. Like the other setters, call this before the
 * pattern is shared between threads.
 *
 * @param pattern     The pattern.
 * @param first_year  The first of the years, or 0 to make two digits `DAYCALC_E_AMBIGUOUS`.
 * @retval DAYCALC_E_ARGUMENT  The pattern is NULL.
 * @since 1.0
 */
daycalc_status daycalc_pattern_set_first_year(daycalc_pattern *pattern, int32_t first_year);

/**
 * Say between which days the dates that a pattern reads lie.
 *
 * A text that can only be a date outside the range is `DAYCALC_E_RANGE`. So the range 1990 to 2030
 * stops the Thai year in 5/3/2567. A range can also settle a text that has several meanings: with
 * that range and a first year of 1950, 14/03/31 can only be 2014-03-31.
 *
 * The range does not affect writing. A new pattern has the whole range of days.
 *
 * @param pattern  The pattern, of any kind. On failure it is unchanged.
 * @param first    The first day that it reads.
 * @param last     The last.
 * @retval DAYCALC_E_ARGUMENT  `first` is after `last`.
 * @retval DAYCALC_E_MISSING   A day is `DAYCALC_NO_DAY`.
 * @since 1.2
 */
daycalc_status daycalc_pattern_set_range(daycalc_pattern *pattern, daycalc_day first,
                                         daycalc_day last);

/**
 * Add a marker: a text that stands for no date, such as NA, 0000-00-00 or 9999-12-31.
 *
 * A text is compared with the markers before it is read as a date, in any ASCII case and without the
 * space around it. In a column it is then missing, and no error. daycalc_pattern_parse() gives
 * `DAYCALC_E_MISSING`. The empty marker stands for a text that is all space.
 *
 * A new pattern has no markers, and holds up to 32. Adding a marker again changes nothing.
 *
 * @param pattern  The pattern, of any kind. On failure it is unchanged.
 * @param text     The marker, at most 32 bytes without the space around it. It is copied.
 * @param length   Its length in bytes.
 * @retval DAYCALC_E_ARGUMENT  The marker is too long.
 * @retval DAYCALC_E_SYNTAX    It holds a NUL or invalid UTF-8.
 * @retval DAYCALC_E_RANGE     The pattern has 32 others.
 * @since 1.2
 */
daycalc_status daycalc_pattern_add_missing(daycalc_pattern *pattern, const char *text,
                                           size_t length);

/**
 * Give a month its names in another language.
 *
 * Names are copied, and have 1 to 64 bytes. They match in any letter case, by the case folding
 * of Unicode 15. Greek accents, and the dot of a Turkish I, do not count. On failure the pattern is unchanged.
 *
 * @param pattern       The pattern.
 * @param month         1 to 12.
 * @param name          The full name.
 * @param name_length   Its length in bytes.
 * @param short_name    The abbreviation.
 * @param short_length  Its length in bytes.
 * @retval DAYCALC_E_ARGUMENT  A name is empty or too long.
 * @retval DAYCALC_E_MONTH     There is no such month.
 * @retval DAYCALC_E_SYNTAX    A name holds a NUL or invalid UTF-8.
 * @since 1.0
 */
daycalc_status daycalc_pattern_set_month_name(daycalc_pattern *pattern, int32_t month,
                                              const char *name, size_t name_length,
                                              const char *short_name, size_t short_length);

/**
 * Give a weekday its names in another language.
 *
 * The names are treated as by daycalc_pattern_set_month_name().
 *
 * @param pattern       The pattern.
 * @param weekday       1 (Monday) to 7 (Sunday).
 * @param name          The full name.
 * @param name_length   Its length in bytes.
 * @param short_name    The abbreviation.
 * @param short_length  Its length in bytes.
 * @retval DAYCALC_E_ARGUMENT  A name is empty or too long.
 * @retval DAYCALC_E_DAY       There is no such weekday.
 * @retval DAYCALC_E_SYNTAX    A name holds a NUL or invalid UTF-8.
 * @since 1.0
 */
daycalc_status daycalc_pattern_set_weekday_name(daycalc_pattern *pattern, int32_t weekday,
                                                const char *name, size_t name_length,
                                                const char *short_name, size_t short_length);

/**
 * Read a date with a pattern.
 *
 * The whole text must match, literals byte for byte. A name may be full or short, in any case,
 * and Sept, Tues, Thur and Thurs count as short. A number other than a year or a century may lack
 * its padding, unless it touches another number. Every field must agree with the date.
 *
 * The pattern must fix a date: by year, month and day; by year and day of the year; or by a
 * week, its own kind of year, and a weekday. daycalc_pattern_set_partial() lets it fix less.
 *
 * @param pattern        The pattern.
 * @param text           The text.
 * @param length         Its length in bytes.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_ARGUMENT   The pattern does not fix a date.
 * @retval DAYCALC_E_SYNTAX     The text does not match.
 * @retval DAYCALC_E_AMBIGUOUS  The text matches as several days, or its years disagree.
 * @retval DAYCALC_E_MISSING    The text is one of the pattern's markers.
 * @retval DAYCALC_E_RANGE      The date is outside the pattern's range, or the range of days.
 * @retval DAYCALC_E_MONTH      A month does not exist, or disagrees.
 * @retval DAYCALC_E_WEEK       A week does not exist, or disagrees.
 * @retval DAYCALC_E_DAY        A day of the month, year or week does not exist, or disagrees.
 * @since 1.0
 */
daycalc_status daycalc_pattern_parse(const daycalc_pattern *pattern, const char *text,
                                     size_t length, daycalc_day *out, size_t *error_at);

/**
 * Write a day with a pattern.
 *
 * @param pattern      The pattern.
 * @param day          The day.
 * @param[out] buffer  The text and a NUL.
 * @param size         The buffer's size.
 * @param[out] length  The length of the text, without the NUL.
 * @retval DAYCALC_E_ARGUMENT  The pattern is loose, or has a zone.
 * @retval DAYCALC_E_BUFFER    The text and its NUL do not fit.
 * @since 1.0
 */
daycalc_status daycalc_pattern_format(const daycalc_pattern *pattern, daycalc_day day, char *buffer,
                                      size_t size, size_t *length);

/**
 * Free a pattern.
 *
 * @param pattern  The pattern, or NULL to do nothing.
 * @since 1.0
 */
void daycalc_pattern_free(daycalc_pattern *pattern);

#ifdef __cplusplus
}
#endif

#endif
