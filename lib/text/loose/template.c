/* The template of a loose text. */
#include "text/clock.h"
#include "text/loose/written.h"

/* Frees the digits of a time with colons. Other spellings get no template. */
static void free_time(size_t at, dc_template *form)
{
    dc_cursor in = dc_cursor_at(form->text, form->length, at);
    const dc_clock clock = dc_take_clock(&in, ':');
    for (int32_t field = 0; field < clock.fields; field++) {
        const size_t digits = dc_count_digits(in.text, in.length, at, 2);
        daycalc_private_free_pair(form, (dc_pair)(DC_PAIR_HOUR + field), at, digits);
        at += digits + 1;
    }
    const size_t digits = dc_take_fraction(&in, clock);
    daycalc_private_free_digits(form, in.at - digits, digits);
    form->failed |= clock.fields < 2;
}

/* Sets `ymd` to the parts as the lowest order reads them, and gives how each order does. */
static uint32_t readings_in_each_order(const dc_written *date, dc_part *ymd)
{
    uint32_t readings = 0;
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        dc_part its[3];
        const size_t count = daycalc_private_count_readings(date, order, readings == 0 ? ymd : its);
        /* With its order stated, a text has at most one reading. */
        if (count != 0 && (readings == 0 || its[2].at == ymd[2].at)) {
            readings |= DC_BIT(order);
        } else if (count != 0) {
            readings |= order == DAYCALC_ORDER_MDY ? DC_SWAPS_MONTH : DC_SWAPS_YEAR;
        }
    }
    return readings;
}

static void free_parts(const dc_split *split, int32_t order, bool each_order, dc_template *form,
                       uint8_t *names_at)
{
    const dc_written *const date = &split->date;
    dc_part ymd[3];
    if (each_order) {
        form->readings = (uint8_t)readings_in_each_order(date, ymd);
    } else if (daycalc_private_count_readings(date, order, ymd) != 1) {
        form->readings = 0;
    }
    /* The suffix of an ordinal depends on its value. */
    if (form->readings == 0 || ymd[1].value == DC_TWO_NAMES || ymd[2].roles == DC_AS_MDAY) {
        form->failed = true;
        return;
    }
    daycalc_private_free_year(form, dc_original_offset(split, ymd[0].at), ymd[0].digits);
    daycalc_private_free_pair(form, DC_PAIR_MDAY, dc_original_offset(split, ymd[2].at),
                              ymd[2].digits);
    if (ymd[1].digits != 0) {
        daycalc_private_free_pair(form, DC_PAIR_MONTH, dc_original_offset(split, ymd[1].at),
                                  ymd[1].digits);
    } else {
        form->month = (uint8_t)ymd[1].value;
        names_at[DC_MONTH_NAME] = (uint8_t)dc_original_offset(split, ymd[1].at);
    }
    /*
     * Where no order is stated, the width of a day says whether it could be a year of two digits.
     */
    const bool settled = ymd[0].digits == DC_YEAR_DIGITS || (form->readings & DC_SWAPS_YEAR) != 0 ||
                         (!each_order && order != DAYCALC_ORDER_UNKNOWN);
    /* After a name that comes first, as in "Mar 5 24", it says so whatever the order is. */
    form->any_width = settled && date->form == DC_FORM_PARTS &&
                      (ymd[0].digits == DC_YEAR_DIGITS || date->parts[0].digits != 0);
}

void daycalc_private_loose_template(const dc_settings *settings, bool each_order, dc_template *form,
                                    uint8_t *names_at)
{
    dc_split split;
    daycalc_private_split(form->text, form->length, settings->names, &split);
    const dc_written *const date = &split.date;
    if (split.in.status != DAYCALC_OK || date->by_value || date->doubt_at != 0 ||
        date->era.value != 0 || date->weekday.value == DC_TWO_NAMES ||
        (settings->column != DC_ANY_COLUMN && dc_is_six_digits(date))) {
        form->failed = true;
        return;
    }
    if (date->digits == 8 && !date->timed && (each_order || !dc_has_year_last(settings))) {
        daycalc_private_free_ymd(form, dc_original_offset(&split, date->at), 0);
        form->readings = each_order ? DC_YEAR_FIRST | DC_IF_LIKELY : DC_ALL_ORDERS;
    } else {
        free_parts(&split, settings->order, each_order, form, names_at);
        form->readings |= each_order && dc_is_six_digits(date) ? DC_SIX_DIGITS : 0;
    }
    if (date->timed) {
        free_time(dc_original_offset(&split, date->time_at), form);
    }
    form->before_noon = date->morning;
    form->weekday = (uint8_t)date->weekday.value;
    if (form->weekday != 0) {
        names_at[DC_WEEKDAY_NAME] = (uint8_t)dc_original_offset(&split, date->weekday.at);
    }
    form->failed |= form->weekday != 0 && form->readings != DC_ALL_ORDERS;
}
