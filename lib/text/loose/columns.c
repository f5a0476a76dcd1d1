/* What a column asks of the loose parser: a text's day in each order, and its template. */
#include "text/loose/columns.h"

#include "text/clock.h"
#include "text/loose/written.h"

/* Frees the digits of a time with colons. Those of other spellings stay as they are. */
static void free_time(dc_cursor in, bool morning, dc_template *form)
{
    const size_t start = in.at;
    const size_t hour_digits = dc_digits_next(&in);
    const dc_clock clock = dc_take_clock(&in, ':');
    if (clock.fields > 1) {
        daycalc_private_free_pair(form, DC_PAIR_HOUR, start, hour_digits);
        form->highest_hour = morning ? 12 : 23;
        for (size_t at = start + hour_digits + 1, digits = 0; at < in.at; at += digits + 1) {
            digits = dc_count_digits(in.text, in.length, at, 2);
            dc_free_digits(form, at, digits, digits == 2 ? 5 : 9);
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
