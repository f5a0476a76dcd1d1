/* A date argument, which SQLite calls a time value. */
#include "time_value.h"

#include <string.h>

#define SPACES " \t\n\v\f\r"
#define DIGITS "0123456789"

/* The Julian days with which the years 0 and 10000 start. */
static const double first_julian_day = 1721059.5;
static const double end_of_julian_days = 5373484.5;

enum {
    DAY_MINUTES = 24 * 60,
    DAY_MILLISECONDS = DAY_MINUTES * 60 * 1000,
};

static const char not_a_date[] =
    "not a date such as 2024-01-31, or a Julian day number; use read_date() for other text, "
    "date('now') for today, and date(n, 'unixepoch') for seconds since 1970, with n / 1000.0 for "
    "milliseconds or n + 978307200 for Apple's seconds since 2001";
static const char time_alone[] = "a time without a date; put its date before it";
static const char small_number[] =
    "as a Julian day this is before the year 0, so it may be a year, a spreadsheet's serial, a "
    "count of days or a date in digits; use printf('%d-01-01', n) for a year, from_excel(n) "
    "for a serial, date(n + 2440587.5) for days since 1970, or read_date() for digits";

/* Each take_ function moves past its part of a text that ends in NUL, and says if it was there. */

static bool take_one_of(const char **text, const char *bytes)
{
    const bool found = **text != '\0' && strchr(bytes, **text) != NULL;
    *text += found;
    return found;
}

static bool take_all_of(const char **text, const char *bytes)
{
    const char *const start = *text;
    while (take_one_of(text, bytes)) {
    }
    return *text != start;
}

static bool take_number(const char **text, int32_t digits, int32_t highest, int32_t *out)
{
    for (*out = 0; digits > 0 && **text >= '0' && **text <= '9'; digits--) {
        *out = 10 * *out + (*(*text)++ - '0');
    }
    return digits == 0 && *out <= highest;
}

/* HH:MM */
static bool take_minutes(const char **text, int32_t highest_hour, int32_t *out)
{
    int32_t hour = 0;
    const bool found = take_number(text, 2, highest_hour, &hour) && take_one_of(text, ":") &&
                       take_number(text, 2, 59, out);
    *out += 60 * hour;
    return found;
}

/* Z, +HH:MM or -HH:MM, as minutes east of UTC. */
static bool take_zone(const char **text, int32_t highest_hour, int32_t *out)
{
    const int32_t sign = **text == '-' ? -1 : 1;
    *out = 0;
    const bool found = take_one_of(text, "Zz") ||
                       (take_one_of(text, "+-") && take_minutes(text, highest_hour, out));
    *out *= sign;
    return found;
}

/*
 * Whether a text is a time, with a zone or without. Sets the days by which its date in UTC is later
 * than its date as written. Seconds never change that, however close to 60 they are.
 */
static bool is_time(const char *text, int32_t *later, bool *is_midnight)
{
    int32_t minutes = 0;
    int32_t offset = 0;
    bool good = take_minutes(&text, 24, &minutes);
    const char *const seconds = text;
    if (good && take_one_of(&text, ":")) {
        good = take_number(&text, 2, 59, &(int32_t){0}) &&
               (!take_one_of(&text, ".") || take_all_of(&text, DIGITS));
    }
    const bool is_whole_minute = seconds + strspn(seconds, ":.0") >= text;
    take_all_of(&text, SPACES);
    good = good && (*text == '\0' || take_zone(&text, 14, &offset));
    take_all_of(&text, SPACES);
    /* Without an offset the date stays, also at 24:00. */
    *later = offset != 0 ? (minutes - offset + DAY_MINUTES) / DAY_MINUTES - 1 : 0;
    *is_midnight = is_whole_minute && minutes - offset == *later * DAY_MINUTES;
    return good && *text == '\0';
}

/* YYYY-MM-DD or -YYYY-MM-DD, perhaps with a time. Any other text is DAYCALC_E_SYNTAX. */
static daycalc_status read_timestamp(const char *text, time_value *out)
{
    int32_t year = 0;
    int32_t month = 0;
    int32_t mday = 0;
    int32_t later = 0;
    const int32_t sign = take_one_of(&text, "-") ? -1 : 1;
    if (!take_number(&text, 4, 9999, &year) || !take_one_of(&text, "-") ||
        !take_number(&text, 2, 99, &month) || !take_one_of(&text, "-") ||
        !take_number(&text, 2, 99, &mday)) {
        return DAYCALC_E_SYNTAX;
    }
    take_all_of(&text, SPACES "T");
    if (*text != '\0' && !is_time(text, &later, &out->is_midnight)) {
        return DAYCALC_E_SYNTAX;
    }
    out->is_moved = later != 0;
    const daycalc_status status = daycalc_from_ymd(sign * year, month, mday, &out->day);
    return status == DAYCALC_OK ? daycalc_add_days(out->day, later, &out->day) : status;
}

/* Whether a text is a number as SQL writes one, such as 2460100.5 or 2.4601e6. */
static bool is_number(const char *text)
{
    take_all_of(&text, SPACES);
    take_one_of(&text, "+-");
    bool good = take_all_of(&text, DIGITS);
    take_one_of(&text, ".");
    good |= take_all_of(&text, DIGITS);
    if (take_one_of(&text, "eE")) {
        take_one_of(&text, "+-");
        good &= take_all_of(&text, DIGITS);
    }
    take_all_of(&text, SPACES);
    return good && *text == '\0';
}

/* As in SQLite, the number is rounded to a millisecond, since midnight may be stored inexactly. */
static bool get_julian_day(sql_call *call, int32_t place, time_value *out)
{
    const double number = sqlite3_value_double(call->values[place]);
    if (number < first_julian_day) {
        return refuse(call, place, "%s", small_number);
    }
    const int64_t since_noon = ((int64_t)(number * (2.0 * DAY_MILLISECONDS)) + 1) / 2;
    const int64_t milliseconds = since_noon + DAY_MILLISECONDS / 2;
    daycalc_add_days(DAYCALC_EPOCH_JDN, milliseconds / DAY_MILLISECONDS, &out->day);
    out->is_midnight = milliseconds % DAY_MILLISECONDS == 0;
    return true;
}

bool get_time_value(sql_call *call, int32_t place, time_value *out)
{
    sqlite3_value *const value = call->values[place];
    const int type = sqlite3_value_type(value);
    *out = (time_value){.day = DAYCALC_NO_DAY, .is_midnight = true};
    if ((type == SQLITE_INTEGER || type == SQLITE_FLOAT) &&
        sqlite3_value_double(value) < end_of_julian_days) {
        return get_julian_day(call, place, out);
    }
    const char *const text = (const char *)sqlite3_value_text(value);
    if (text == NULL) {
        return fail_with(call, NULL);
    }
    /* Most values are plain dates, which the library reads fastest. */
    const size_t length = (size_t)sqlite3_value_bytes(value);
    if (length == strlen("YYYY-MM-DD") &&
        daycalc_parse_iso(text, length, &out->day, NULL) == DAYCALC_OK) {
        return true;
    }
    daycalc_status status = read_timestamp(text, out);
    if (status == DAYCALC_E_SYNTAX) {
        sql_text written;
        if (is_number(text) && sqlite3_value_double(value) < end_of_julian_days) {
            /* A Julian day is not padded, but 05032024 is. */
            return text[0] == '0' && strspn(text, DIGITS) == 8
                       ? refuse(call, place, "%s", not_a_date)
                       : get_julian_day(call, place, out);
        }
        if (is_time(text, &(int32_t){0}, &(bool){false})) {
            return refuse(call, place, "%s", time_alone);
        }
        if (!get_written(call, place, &written)) {
            return false;
        }
        /* ISO 8601 has more forms, such as 2024-W05-3. But seven digits are always a Julian day. */
        if (written.length != 7) {
            status = daycalc_parse_iso(written.bytes, written.length, &out->day, NULL);
        }
    }
    return status == DAYCALC_E_SYNTAX ? refuse(call, place, "%s", not_a_date)
                                      : check(call, place, status);
}

bool get_day(sql_call *call, int32_t place, daycalc_day *out)
{
    time_value value;
    const bool is_good = get_time_value(call, place, &value);
    *out = value.day;
    return is_good;
}

bool get_utc_offset(sql_call *call, int32_t place, int32_t *out)
{
    if (place >= call->count) {
        return true;
    }
    const char *text = (const char *)sqlite3_value_text(call->values[place]);
    if (text == NULL) {
        return fail_with(call, NULL);
    }
    const char *const end = text + sqlite3_value_bytes(call->values[place]);
    int32_t minutes = 0;
    if (text == end) {
        return true;
    }
    if (!take_zone(&text, 23, &minutes) || text != end) {
        return refuse(call, place, "not an offset such as '+01:00'");
    }
    *out = 60 * minutes;
    return true;
}
