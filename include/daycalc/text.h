/**
 * @file text.h
 * @brief Dates as text: strict ISO 8601, patterns, and dates as people type them.
 *
 * A date is never rolled over or half read. A text that may be two days is refused, unless a
 * setting or a rule that the function states chooses one. A refusal gives the cause as its status,
 * and the place as a byte offset. No call reads past `length` or depends on the locale.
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
    /** For a loose pattern only: find each column's order. Since 1.2. */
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
 * This reads 29/2/2024, 2024.02.29, 20240229, 29FEB2024, Thursday the 29th of February 2024, the
 * Chinese, Japanese and Korean forms, and the forms of daycalc_parse_iso(). Digits may be in any
 * script. Names are English, in any letter case. A weekday must agree with the date, and BC or AD
 * is obeyed. A time and its zone, as in "14:07 +0100 (CET)", are checked and dropped, and never
 * move the date. Space, quotes, brackets and invisible marks are skipped. A text with two dates is
 * refused, and so is a range such as "April 12-13".
 *
 * A text that starts with a four-digit year is read as year, month, day. A month's name may stand
 * first or second. Otherwise `order` is obeyed, and never swapped to make a date fit: 13/02/2024 is
 * refused with `DAYCALC_ORDER_MDY`.
 *
 * Eight digits without separators follow `order`, and are YYYYMMDD if the order is unknown. They
 * are ambiguous if they are a YYYYMMDD of 1900 to 2099 and `order` makes another day of them, as
 * `DAYCALC_ORDER_DMY` does of 20120305. But a valid YYYYMMDD before a T and a time is always read
 * as ISO 8601. Seven digits are a year and a day of the year, as in 2024060, but only in the
 * years 1900 to 2099. With DMY or MDY, other seven digits that end in such a year have lost their
 * first zero, so 5032024 is read as 05032024.
 *
 * An unknown word may name an era or start a log's message, as in "Mar 5 14:07:09 ERROR 1045". So
 * beside such a word the year must be 1900 to 2099, or a weekday must agree with the date.
 *
 * @param text           The text, at most 256 bytes.
 * @param length         Its length in bytes.
 * @param order          A `DAYCALC_ORDER_` constant, but not `DAYCALC_ORDER_DETECT`.
 * @param first_year     The first of the hundred years that a two-digit year falls in: with 1950,
 *                       49 is 2049 and 50 is 1950. Pass 0 to refuse two-digit years.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX     The text is not a date in that order, is too long, or is UTF-16.
 * @retval DAYCALC_E_AMBIGUOUS  The text, with this `order` and `first_year`, may mean several days.
 * @retval DAYCALC_E_RANGE      The date is outside the range of days, or is in 0 BC or 0 AD.
 * @retval DAYCALC_E_MONTH      There is no such month.
 * @retval DAYCALC_E_DAY        The month has no such day, or the weekday disagrees.
 * @since 1.0
 */
daycalc_status daycalc_parse_loose(const char *text, size_t length, int32_t order,
                                   int32_t first_year, daycalc_day *out, size_t *error_at);

/**
 * Compile a pattern for reading and writing dates.
 *
 * A pattern such as "%d/%m/%Y" is made of directives and literal text. A directive is a percent
 * sign and a letter. The letters Y y C m d e j b h B a A u w G g V U W F D n t mean what they do
 * for strftime in the C locale, and q is the quarter. Two percent signs stand for one. Before the
 * letter, a minus turns padding off, an underscore pads with spaces, and 0 pads with zeros. So
 * "%-d" writes 5 where "%d" writes 05.
 *
 * Since 1.1 a pattern may hold a time. The letters H I M S p T R are as for strftime, f is 1 to 9
 * digits of a second, z is Z or an offset, and Z is a zone's name. Reading checks the time and
 * drops it. Writing gives midnight, and a pattern with z or Z cannot write.
 *
 * Unlike glibc, this pads years to four digits and centuries to two. So the year 20 is written as
 * 0020, and cannot pass for a two-digit year.
 *
 * @param text           The pattern, at most 1,024 bytes. It is copied.
 * @param length         Its length in bytes.
 * @param[out] out       The handle, for daycalc_pattern_free(), or NULL on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_SYNTAX  The pattern is too long, or has an unknown directive, a NUL or invalid
 *                           UTF-8.
 * @retval DAYCALC_E_MEMORY  The allocation failed.
 * @since 1.0
 */
daycalc_status daycalc_pattern_new(const char *text, size_t length, daycalc_pattern **out,
                                   size_t *error_at);

/**
 * Make a pattern that reads as daycalc_parse_loose() does.
 *
 * Use it to read a column loosely, or to read another language. Names that you set, as with
 * daycalc_pattern_set_month_name(), are read beside the English ones. They match as whole words,
 * with or without their final dot. A word that names two months is ambiguous. So is "mar 14.05", if
 * mar names both a weekday and a month. A loose pattern cannot write.
 *
 * With `DAYCALC_ORDER_DETECT`, daycalc_array_parse() and daycalc_arrow_read() first find the order
 * of the column that they are given, as daycalc_array_tally_order() and daycalc_order_from_tally()
 * do. If several orders stay possible, a row is read only if all of them give it the same day. If
 * none does, as in a mix of US and European rows, a row is read if it has one meaning without the
 * range and is no typing slip. daycalc_pattern_parse() has only one text, so it reads as with
 * `DAYCALC_ORDER_UNKNOWN`.
 *
 * @param order       A `DAYCALC_ORDER_` constant.
 * @param first_year  The first of the hundred years that a two-digit year falls in: with 1950, 49
 *                    is 2049 and 50 is 1950. Pass 0 to refuse two-digit years.
 * @param[out] out    The handle, for daycalc_pattern_free(), or NULL on failure.
 * @retval DAYCALC_E_MEMORY  The allocation failed.
 * @since 1.1
 */
daycalc_status daycalc_pattern_new_loose(int32_t order, int32_t first_year, daycalc_pattern **out);

/**
 * Change the order of a loose pattern.
 *
 * The pattern keeps its names, range and markers. To read a column in parts, use
 * daycalc_pattern_apply_tally(), which passes on more of what the column shows than its order.
 *
 * @param pattern  The pattern. On failure it is unchanged.
 * @param order    A `DAYCALC_ORDER_` constant.
 * @retval DAYCALC_E_ARGUMENT  The pattern is not loose, or there is no such order.
 * @since 1.3
 */
daycalc_status daycalc_pattern_set_order(daycalc_pattern *pattern, int32_t order);

/**
 * Let a pattern read a period as its first day.
 *
 * The period may be a year, a quarter, a month or an ISO week, and the pattern must have no finer
 * field. So "%Y-%m" then reads 2022-01 as 2022-01-01, and "%Y-Q%q" reads 2020-Q3 as 2020-07-01.
 * This does not change a pattern that gives a whole date.
 *
 * @param pattern  The pattern.
 * @param allowed  1 to allow periods, or 0 to refuse them, as a new pattern does.
 * @retval DAYCALC_E_ARGUMENT  `allowed` is not 0 or 1, or is 1 for a loose pattern.
 * @since 1.1
 */
daycalc_status daycalc_pattern_set_partial(daycalc_pattern *pattern, int32_t allowed);

/**
 * Choose the hundred years that a pattern reads two-digit years into.
 *
 * A pattern from daycalc_pattern_new() starts with 1969 to 2068, as in POSIX. Call this, and every
 * other function that changes a pattern, before threads share the pattern.
 *
 * @param pattern     The pattern.
 * @param first_year  The first of the years, or 0 to make two digits `DAYCALC_E_AMBIGUOUS`.
 * @retval DAYCALC_E_ARGUMENT  The pattern is NULL.
 * @since 1.0
 */
daycalc_status daycalc_pattern_set_first_year(daycalc_pattern *pattern, int32_t first_year);

/**
 * Limit the days that a pattern reads.
 *
 * A text that can only be a date outside the range is `DAYCALC_E_RANGE`. So the range 1990 to 2030
 * stops the Thai year in 5/3/2567. A range can also settle a text that has several meanings: with
 * that range and a first year of 1950, 14/03/31 can only be 2014-03-31. But a column that is read
 * with `DAYCALC_ORDER_DETECT` has one order, and no row is read in an order of its own to make it
 * fit.
 *
 * If the pattern reads periods, the first day of the period must be in the range. The range does
 * not affect writing. A new pattern has the whole range of days.
 *
 * @param pattern  The pattern, of any kind. On failure it is unchanged.
 * @param first    The earliest day that it reads.
 * @param last     The latest day that it reads.
 * @retval DAYCALC_E_ARGUMENT  `first` is after `last`.
 * @retval DAYCALC_E_MISSING   A day is `DAYCALC_NO_DAY`.
 * @since 1.2
 */
daycalc_status daycalc_pattern_set_range(daycalc_pattern *pattern, daycalc_day first,
                                         daycalc_day last);

/**
 * Add a marker: a text that stands for no date, such as NA, 0000-00-00 or 9999-12-31.
 *
 * Each text is compared with the markers before it is read as a date. ASCII letter case and the
 * space around the text do not count, so the marker NA matches " na ". In a column, a text that
 * matches is missing, and is not an error. daycalc_pattern_parse() gives `DAYCALC_E_MISSING` for
 * it. The empty marker stands for a text that is all space.
 *
 * A new pattern has no markers, and holds up to 32. Adding a marker again changes nothing.
 *
 * @param pattern  The pattern, of any kind. On failure it is unchanged.
 * @param text     The marker, at most 32 bytes without the space around it. It is copied.
 * @param length   Its length in bytes.
 * @retval DAYCALC_E_ARGUMENT  The marker is too long.
 * @retval DAYCALC_E_SYNTAX    The marker holds a NUL or invalid UTF-8.
 * @retval DAYCALC_E_RANGE     The pattern already has 32 other markers.
 * @since 1.2
 */
daycalc_status daycalc_pattern_add_missing(daycalc_pattern *pattern, const char *text,
                                           size_t length);

/**
 * Give a month its names in another language.
 *
 * Names are copied, and have 1 to 64 bytes. They match in any letter case, by the case folding of
 * Unicode 15. Greek accents, and the dot of a Turkish I, do not count. On failure the pattern is
 * unchanged.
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
 * The whole text must match the pattern, and literal text must match byte for byte. A name may be
 * full or short, in any case, and Sept, Tues, Thur and Thurs count as short. A number other than a
 * year or a century may lack its padding, unless it touches another number: "%d/%m/%Y" reads
 * 5/3/2024. Every field must agree with the date, so a wrong weekday is an error.
 *
 * The pattern must give a whole date. It can do so with a year, month and day; with a year and a
 * day of the year; or with a week, the year that the week is counted in, and a weekday, as in
 * "%G-W%V-%u". daycalc_pattern_set_partial() lets a pattern give only a period, such as a month.
 *
 * @param pattern        The pattern.
 * @param text           The text.
 * @param length         Its length in bytes.
 * @param[out] out       The day, or `DAYCALC_NO_DAY` on failure.
 * @param[out] error_at  The offset of the fault.
 * @retval DAYCALC_E_ARGUMENT   The pattern does not give a whole date.
 * @retval DAYCALC_E_SYNTAX     The text does not match.
 * @retval DAYCALC_E_AMBIGUOUS  The text can be several days, or its years disagree with each other.
 * @retval DAYCALC_E_MISSING    The text is one of the pattern's markers.
 * @retval DAYCALC_E_RANGE      The date is outside the pattern's range, or the range of days.
 * @retval DAYCALC_E_MONTH      A month does not exist, or disagrees with the date.
 * @retval DAYCALC_E_WEEK       A week does not exist, or disagrees with the date.
 * @retval DAYCALC_E_DAY        A day of the month, year or week does not exist, or disagrees with
 *                              the date.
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
