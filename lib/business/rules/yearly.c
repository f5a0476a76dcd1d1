/* The date of a yearly rule, such as "dec 24 to 26", "3rd monday in january" or "chinese 1 1". */
#include "business/rules/grammar.h"

typedef struct {
    int32_t month; /* 0 if it is not named */
    int32_t mday;
    size_t mday_at;
} typed_day;

/* The most days that a month can have, or 0 if no year has it. */
static int32_t longest_month(const dc_statement *rule, int32_t month)
{
    if (rule->kind != DC_SAYS_WORLD_DATE) {
        return month != 0 ? dc_month_length(month, true) : 0;
    }
    if (rule->which == DAYCALC_CALENDAR_CHINESE || rule->which == DAYCALC_CALENDAR_DANGI) {
        const int32_t plain = month > DAYCALC_LEAP_MONTH ? month - DAYCALC_LEAP_MONTH : month;
        return dc_between(plain, 1, 12) ? 30 : 0;
    }
    /* In each of the others, every month is at its longest in one of these years. */
    int32_t longest = 0;
    for (int32_t year = 1400; year < 1408; year++) {
        const int32_t length = daycalc_calendar_days_in_month(rule->which, year, month);
        longest = DC_MAX(length, longest);
    }
    return longest;
}

/* 25 or 25th. Whether the month has that day is checked once the month is known. */
static int32_t take_mday(dc_cursor *in)
{
    const int32_t mday = daycalc_private_take_within(in, 0, 99, DAYCALC_E_DAY);
    dc_because(in, DC_WHY_MDAY);
    const size_t at = in->at;
    const int32_t suffix = daycalc_private_take_token(in, "th st nd rd");
    if (suffix != 0 && suffix - 1 != dc_ordinal_ending(mday)) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, at, DC_WHY_SUFFIX);
    }
    return mday;
}

/* "dec 25", "25 dec", "25th of dec", or a day alone. Other calendars have no names for months. */
static typed_day take_day(dc_cursor *in, const dc_statement *rule)
{
    const bool has_names = rule->kind != DC_SAYS_WORLD_DATE;
    typed_day day = {has_names ? dc_take_month(in) : 0, 0, 0};
    dc_expect(in, !has_names || day.month != 0 || dc_digits_next(in) > 0, DC_WHY_MONTH_NAME);
    day.mday_at = in->at;
    day.mday = take_mday(in);
    if (has_names && day.month == 0) {
        const bool of = dc_take(in, "of");
        day.month = dc_take_month(in);
        dc_expect(in, day.month != 0 || !of, DC_WHY_MONTH_NAME);
    }
    return day;
}

/*
 * Takes what stands between the ends of a range. A hyphen is also a shift's sign, so it makes a
 * range only before a month or a later day: 24-26 and 24 - 26 are ranges, but 24 -26 and 24-2 are
 * shifts.
 */
static bool take_range_mark(dc_cursor *in, const dc_statement *rule, typed_day first)
{
    if (dc_next_byte(in) != '-') {
        return dc_take(in, "to " DC_EN_DASH);
    }
    const char before = in->text[in->at - 1];
    const bool is_sign =
        !dc_is_digit(before) && !dc_is_letter(before) && dc_is_digit(dc_peek(in, 1));
    dc_cursor ahead = *in;
    dc_take(&ahead, "-");
    const typed_day last = take_day(&ahead, rule);
    const bool is_later =
        dc_between(last.mday, first.mday + 1, 99) && last.mday <= longest_month(rule, first.month);
    const bool is_range = first.month == 0 || last.month != 0 || (is_later && !is_sign);
    return is_range && ahead.status == DAYCALC_OK && dc_take(in, "-");
}

static void check_day(dc_cursor *in, const dc_statement *rule, typed_day day)
{
    if (day.mday < 1 || day.mday > longest_month(rule, day.month)) {
        daycalc_private_refuse(in, DAYCALC_E_DAY, day.mday_at, DC_WHY_MDAY);
    }
}

/* One day, or a range. An end that names no month has that of the other end. */
static void take_days(dc_cursor *in, bool may_be_range, dc_statement *out)
{
    typed_day first = take_day(in, out);
    first.month = first.month != 0 ? first.month : out->month;
    typed_day last = may_be_range && take_range_mark(in, out, first) ? take_day(in, out) : first;
    first.month = first.month != 0 ? first.month : last.month;
    last.month = last.month != 0 ? last.month : first.month;
    if (first.month == 0) {
        daycalc_private_refuse(in, DAYCALC_E_SYNTAX, first.mday_at, DC_WHY_DATE_FORM);
    }
    check_day(in, out, first);
    check_day(in, out, last);
    if (last.month == first.month && last.mday < first.mday) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, last.mday_at, DC_WHY_BACKWARDS);
    }
    out->month = first.month;
    out->mday = first.mday;
    out->last_month = last.month;
    out->last_mday = last.mday;
}

/* Each of the next four returns false, and takes nothing, if the rule is not of its kind. */

static bool take_world_date(dc_cursor *in, dc_statement *out)
{
    const int32_t number = daycalc_private_take_token(
        in, "hebrew islamic-civil islamic-tbla islamic-umalqura persian coptic ethiopic indian "
            "chinese dangi");
    if (number == 0) {
        return false;
    }
    const size_t at = in->at;
    out->kind = DC_SAYS_WORLD_DATE;
    out->which = DAYCALC_CALENDAR_HEBREW + number - 1;
    out->month = daycalc_private_take_number(in, 1, DAYCALC_LEAP_MONTH + 12, DAYCALC_E_MONTH,
                                             DC_WHY_WORLD_MONTH);
    if (longest_month(out, out->month) == 0) {
        daycalc_private_refuse(in, DAYCALC_E_MONTH, at, DC_WHY_WORLD_MONTH);
    }
    take_days(in, true, out);
    return true;
}

static bool take_easter(dc_cursor *in, dc_statement *out)
{
    const bool orthodox = dc_take(in, "orthodox");
    const bool easter = dc_take(in, "easter");
    dc_expect(in, easter || !orthodox, DC_WHY_ORTHODOX);
    if (easter) {
        out->kind = DC_SAYS_EASTER;
        out->which = orthodox ? DAYCALC_EASTER_ORTHODOX : DAYCALC_EASTER_WESTERN;
    }
    return easter;
}

static bool take_nth_weekday(dc_cursor *in, dc_statement *out)
{
    dc_cursor ahead = *in;
    const int32_t word = daycalc_private_take_token(
        &ahead, "1st 2nd 3rd 4th 5th first second third fourth fifth last");
    const int32_t weekday = dc_take_weekday(&ahead);
    /* Without a weekday, 1st is a day of the month. */
    if (word == 0 || (word <= 5 && weekday == 0)) {
        return false;
    }
    out->kind = DC_SAYS_NTH_WEEKDAY;
    out->which = word > 10 ? -1 : (word - 1) % 5 + 1;
    out->weekday = weekday;
    dc_expect(in, out->which != 5, DC_WHY_FIFTH);
    dc_advance(in, ahead.at - in->at);
    dc_expect(in, weekday != 0 && dc_take(in, "of in"), DC_WHY_NTH_WEEKDAY);
    out->month = out->last_month = dc_take_month(in);
    dc_expect(in, out->month != 0, DC_WHY_MONTH_NAME);
    return true;
}

static bool take_weekday_near_day(dc_cursor *in, dc_statement *out)
{
    out->weekday = dc_take_weekday(in);
    if (out->weekday == 0) {
        return false;
    }
    const bool on = dc_take(in, "on");
    dc_expect(in, !on || dc_take(in, "or"), DC_WHY_RELATION);
    out->which = !on;
    out->kind = dc_take(in, "before") ? DC_SAYS_BEFORE : DC_SAYS_AFTER;
    dc_expect(in, out->kind == DC_SAYS_BEFORE || dc_take(in, "after"), DC_WHY_RELATION);
    take_days(in, false, out);
    return true;
}

void daycalc_private_take_yearly_date(dc_cursor *in, dc_statement *out)
{
    if (take_world_date(in, out) || take_easter(in, out) || take_nth_weekday(in, out) ||
        take_weekday_near_day(in, out)) {
        return;
    }
    dc_cursor ahead = *in;
    dc_expect(in, dc_digits_next(in) > 0 || dc_take_month(&ahead) != 0, DC_WHY_STATEMENT);
    out->kind = DC_SAYS_DATE;
    take_days(in, true, out);
}
