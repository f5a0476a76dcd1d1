/* What a column asks of the loose parser: a text's day in each order, and its template. */
#include "text/loose/columns.h"

#include "text/loose/quick.h"
#include "text/loose/written.h"

/* Whether a day that its month lacks looks like a slip: 31 April does, and 45 April does not. */
static bool is_slip(int32_t order, int32_t mday)
{
    return ((uint32_t)mday - 29 < 3) | ((mday == 0) & (order == DAYCALC_ORDER_DMY));
}

/*
 * A number that stands for a date, if it is valid. It is the day only where a range calls for that.
 * In a column it is a matter of chance which orders read a row, so only what is rare takes a
 * branch.
 */
DC_INLINE int32_t key_of(const dc_settings *range, int32_t order, int32_t year, uint32_t month,
                         uint32_t mday, bool *slip)
{
    static const uint8_t lengths[100] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const uint32_t length = lengths[month];
    bool valid = mday - 1 < length;
    if (DC_UNLIKELY((((mday == 0) | ((mday > length) & (mday < 32))) & (length != 0)) != 0)) {
        valid = mday == (uint32_t)dc_days_in_month(year, (int32_t)month);
        *slip |= !valid && is_slip(order, (int32_t)mday);
    }
    uint32_t key = (uint32_t)year << 16 | month << 8 | mday;
    if (range != NULL) {
        const int64_t day = dc_day_of(year, (int32_t)(month & -(uint32_t)valid), (int32_t)mday);
        valid &= dc_is_in_range(range, day);
        key = (uint32_t)day;
    }
    return (int32_t)((key & -(uint32_t)valid) | (uint32_t)!valid << 31);
}

static bool read_numbers(const dc_three_numbers *numbers, const dc_settings *settings,
                         int32_t *keys)
{
    const dc_settings *const range = dc_has_range(settings) ? settings : NULL;
    const uint32_t *const of = numbers->of;
    const int32_t first_year = settings->first_year;
    bool slip = false;
    keys[DAYCALC_ORDER_YMD] = DAYCALC_NO_DAY;
    if (numbers->year_first || (numbers->short_year && numbers->padded)) {
        const int32_t year =
            numbers->year_first ? (int32_t)of[0] : dc_expand_near_year(of[0], first_year);
        keys[DAYCALC_ORDER_YMD] = key_of(range, DAYCALC_ORDER_YMD, year, of[1], of[2], &slip);
    }
    if (numbers->year_first) {
        keys[DAYCALC_ORDER_DMY] = keys[DAYCALC_ORDER_MDY] = keys[DAYCALC_ORDER_YMD];
        return !slip;
    }
    const int32_t year =
        numbers->short_year ? dc_expand_near_year(of[2], first_year) : (int32_t)of[2];
    keys[DAYCALC_ORDER_DMY] = key_of(range, DAYCALC_ORDER_DMY, year, of[1], of[0], &slip);
    keys[DAYCALC_ORDER_MDY] = key_of(range, DAYCALC_ORDER_MDY, year, of[0], of[1], &slip);
    return !slip;
}

/* Kept out of line, so that three numbers need no room for the stages. */
static DC_NOINLINE bool read_in_stages(const char *text, size_t length, dc_settings settings,
                                       daycalc_day *days)
{
    dc_split split;
    bool slip = false;
    daycalc_private_split(text, length, settings.names, &split);
    const dc_written *const date = &split.date;
    for (settings.order = DAYCALC_ORDER_YMD; settings.order >= DAYCALC_ORDER_DMY;
         settings.order--) {
        const dc_reading reading = dc_read_split(&split, &settings);
        days[settings.order] = reading.day;
        slip |= reading.status == DAYCALC_E_DAY &&
                dc_count_digits(split.in.text, split.in.length, reading.error_at, 2) == 2 &&
                is_slip(settings.order, dc_number_at(split.in.text, reading.error_at, 2).value);
        if (settings.order == DAYCALC_ORDER_YMD && reading.status == DAYCALC_OK) {
            /* No order changes 5 Mar 2024. A likely 20240305 is a rival to any other reading. */
            const bool alike = dc_has_name(date) && date->parts[2].digits == DC_YEAR_DIGITS;
            if (alike || (date->digits == 8 && !date->before_t &&
                          dc_is_likely_year(dc_date_of(reading.day).year))) {
                days[DAYCALC_ORDER_DMY] = days[DAYCALC_ORDER_MDY] =
                    alike ? reading.day : DAYCALC_NO_DAY;
                break;
            }
        }
    }
    return !slip;
}

bool daycalc_private_read_in_each_order(const char *text, size_t length,
                                        const dc_settings *settings, int32_t *keys)
{
    dc_three_numbers numbers;
    if (dc_split_numbers(text, dc_before_quick_time(text, length, settings->names == NULL),
                         &numbers) &&
        (!numbers.short_year || dc_is_near_first_year(settings->first_year))) {
        return read_numbers(&numbers, settings, keys);
    }
    return read_in_stages(text, length, *settings, keys);
}

/* Frees the digits of a time with colons. Those of other spellings stay as they are. */
static void free_time(dc_cursor in, bool morning, dc_template *form)
{
    const size_t start = in.at;
    const size_t hour_digits = dc_digits_next(&in);
    const dc_clock clock = dc_take_clock(&in, ':');
    if (clock.fields > 1) {
        daycalc_private_free_pair(form, DC_PAIR_HOUR, start, hour_digits);
        form->highest_hour = morning ? 12 : 23;
        for (size_t at = start + hour_digits + 1; at < in.at; at += 3) {
            dc_free_digits(form, at, 2, 5);
        }
        const size_t digits = dc_take_fraction(&in, clock);
        dc_free_digits(form, in.at - digits, digits, 9);
    }
}

void daycalc_private_loose_template(const char *text, size_t length, const dc_settings *settings,
                                    dc_template *form)
{
    dc_split split;
    dc_part ymd[3];
    daycalc_private_split(text, length, settings->names, &split);
    const dc_written *const date = &split.date;
    if (date->by_value || date->doubt_at != 0 || date->era.value != 0 ||
        !daycalc_private_sole_reading(date, settings->order, ymd) || ymd[2].roles == DC_AS_MDAY) {
        form->failed = true;
        return;
    }
    daycalc_private_free_year(form, dc_original_offset(&split, ymd[0].at), ymd[0].digits);
    for (size_t i = 1; i < 3; i++) {
        if (ymd[i].digits != 0) {
            daycalc_private_free_pair(form, i == 1 ? DC_PAIR_MONTH : DC_PAIR_MDAY,
                                      dc_original_offset(&split, ymd[i].at), ymd[i].digits);
        }
    }
    form->has_weekday = date->weekday.value != 0;
    if (date->timed) {
        free_time(dc_cursor_at(text, length, dc_original_offset(&split, date->time_at)),
                  date->morning, form);
    }
}
