/*
 * The spellings of a listed date. They are apart from the loose parser, so that a change to that
 * cannot change a stored calendar.
 */
#include "business/rules/list.h"
#include "calendar/week.h"
#include "text/iso/read.h"

/* Three parts, such as 25, Dec and 2026, with the weekday that may come before them. */
typedef struct {
    dc_token parts[3];
    size_t digits[3]; /* 0 for a month's name */
    dc_token weekday;
} spelling;

/* Takes a month's name, or a weekday's if `first` is past the months. Gives 0 if none is there. */
static int32_t take_name(dc_cursor *in, int32_t first, int32_t count)
{
    const int32_t number = daycalc_private_take_name(in, first, count);
    if (number != 0) {
        daycalc_private_back_over_space(in);
    }
    return number;
}

static void take_part(dc_cursor *in, size_t i, spelling *out)
{
    const size_t at = in->at;
    const size_t digits = out->digits[i] = dc_digits_next(in);
    if (digits == 1 || digits == 2 || digits == DC_YEAR_DIGITS) {
        out->parts[i] = dc_number_at(in->text, at, digits);
        in->at += digits;
        dc_take_word(in, "st nd rd th");
    } else {
        out->parts[i] = (dc_token){take_name(in, 1, DC_MONTHS), at};
        dc_expect(in, out->parts[i].value != 0, DC_WHY_DATE_FORM);
    }
}

/* Takes one of some marks and the spaces after it. Gives the mark, or NUL if there is none. */
static char take_mark(dc_cursor *in, const char *marks)
{
    const int32_t number = daycalc_private_take_word(in, marks);
    daycalc_private_take_padding(in);
    return (char)(number != 0 ? marks[2 * number - 2] : '\0');
}

/* In "Friday, 25 Dec 2026" a comma follows the weekday, unless commas end the cell. */
static dc_date_form take_spelling(dc_cursor *in, bool commas_end_it, spelling *out)
{
    const size_t *const digits = out->digits;
    out->weekday.at = in->at;
    out->weekday.value = take_name(in, DC_MONTHS + 1, DAYCALC_SUNDAY);
    if (out->weekday.value != 0) {
        take_mark(in, commas_end_it ? "-" : ", -");
    }
    take_part(in, 0, out);
    const char mark = take_mark(in, "- / .");
    take_part(in, 1, out);
    const bool named = digits[0] == 0 || digits[1] == 0;
    const char second_mark = take_mark(in, named ? "- / . ," : "- / .");
    take_part(in, 2, out);
    const bool year_first = digits[0] == DC_YEAR_DIGITS;
    if (in->status != DAYCALC_OK || digits[0] + digits[1] == 0 || digits[1] > 2 || digits[2] == 0 ||
        (year_first ? digits[2] > 2 : digits[2] < 2) ||
        (!named && (mark == '\0' || mark != second_mark))) {
        return DC_NO_DATE;
    }
    dc_advance(in, mark == '.' && dc_peek(in, 0) == '.');
    /* 25 dec-0026 is a shift. */
    return year_first || out->parts[2].value >= 1000 ? DC_FULL_DATE : DC_SHORT_DATE;
}

/* Takes the other forms of ISO 8601. Seven digits could be a date that lost its zero. */
static daycalc_day take_other_iso(dc_cursor *in)
{
    size_t length = 0;
    while (length < DAYCALC_ISO_SIZE &&
           (dc_is_digit(dc_peek(in, length)) || dc_peek(in, length) == '-' ||
            dc_peek(in, length) == 'W')) {
        length++;
    }
    dc_expect(in, dc_digits_next(in) >= DC_YEAR_DIGITS && length > 7, DC_WHY_DATE_FORM);
    return dc_take_iso(in, length);
}

dc_date_form daycalc_private_date_ahead(const dc_cursor *at, char separator)
{
    dc_cursor in = *at;
    const bool quoted = dc_take(&in, "\"");
    dc_cursor iso = in;
    spelling date;
    const dc_date_form form = take_spelling(&in, separator == ',' && !quoted, &date);
    if (form != DC_NO_DATE) {
        return form;
    }
    take_other_iso(&iso);
    return iso.status == DAYCALC_OK ? DC_FULL_DATE : DC_NO_DATE;
}

/* Reads the parts with the year and the month at these places. The day is at the third. */
static dc_reading read_parts(const dc_token *parts, size_t year, size_t month)
{
    const size_t mday = 3 - year - month;
    dc_reading out = {.reason = DC_WHY_NO_SUCH_DATE};
    out.status = dc_from_ymd(parts[year].value, parts[month].value, parts[mday].value, &out.day);
    out.error_at = (uint32_t)parts[out.status == DAYCALC_E_MONTH ? month : mday].at;
    return out;
}

/* 25/12/2026 or 12/25/2026. A date that only the other order reads is at odds with its list. */
static dc_reading read_in_order(const dc_token *parts, dc_list *list)
{
    const dc_reading own = read_parts(parts, 2, !list->month_first);
    const dc_reading other = read_parts(parts, 2, list->month_first);
    if (own.day != other.day && list->differs_after == 0) {
        list->differs_after = parts[0].at + 1;
    }
    if (own.status != DAYCALC_OK && other.status == DAYCALC_OK) {
        return dc_refusal(DAYCALC_E_AMBIGUOUS, parts[0].at, DC_WHY_ORDERS_MIXED, 0);
    }
    return own.status == DAYCALC_E_MONTH ? other : own;
}

static dc_reading read_spelling(const spelling *date, dc_list *list)
{
    const bool year_first = date->digits[0] == DC_YEAR_DIGITS;
    if (!year_first && date->digits[0] != 0 && date->digits[1] != 0) {
        return read_in_order(date->parts, list);
    }
    return read_parts(date->parts, year_first ? 0 : 2, date->digits[0] != 0);
}

static daycalc_day take_date(dc_cursor *in, bool commas_end_it, dc_list *list)
{
    dc_cursor ahead = *in;
    spelling date;
    const dc_date_form form = take_spelling(&ahead, commas_end_it, &date);
    if (form != DC_FULL_DATE) {
        dc_expect(in, form == DC_NO_DATE, DC_WHY_SHORT_LISTED_YEAR);
        return take_other_iso(in);
    }
    const dc_reading reading = read_spelling(&date, list);
    if (reading.status != DAYCALC_OK) {
        daycalc_private_refuse(in, reading.status, reading.error_at, reading.reason);
    } else if (date.weekday.value != 0 && date.weekday.value != dc_weekday(reading.day)) {
        daycalc_private_refuse(in, DAYCALC_E_DAY, date.weekday.at, DC_WHY_LISTED_WEEKDAY);
    }
    dc_advance(in, ahead.at - in->at);
    return reading.day;
}

/* Any other time than 00:00 may be half a day off, or midnight in another zone. */
static void take_midnight(dc_cursor *in)
{
    daycalc_private_take_space(in);
    dc_cursor time = *in;
    dc_take(&time, "t");
    const size_t digits = dc_digits_next(&time);
    if (digits > 0 && dc_peek(&time, digits) == ':') {
        while (daycalc_private_take_word(&time, "0 : .") != 0) {
        }
        dc_expect(in, !dc_is_digit(dc_next_byte(&time)), DC_WHY_TIME);
        dc_advance(in, time.at - in->at);
    }
    daycalc_private_take_space(in);
}

daycalc_day daycalc_private_take_listed_date(dc_cursor *in, dc_list *list)
{
    const bool quoted = dc_take(in, "\"");
    const size_t at = in->at;
    const daycalc_day day = take_date(in, list->separator == ',' && !quoted, list);
    dc_because(in, in->status == DAYCALC_E_SYNTAX ? DC_WHY_DATE_FORM : DC_WHY_NO_SUCH_DATE);
    if (!dc_between(day, dc_day_of(DC_FIRST_RULE_YEAR, 1, 1),
                    dc_day_of(DC_LAST_RULE_YEAR, 12, 31))) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, at, DC_WHY_YEAR);
    }
    take_midnight(in);
    dc_expect(in, !quoted || dc_take(in, "\""), DC_WHY_QUOTE);
    return in->status == DAYCALC_OK ? day : 0;
}
