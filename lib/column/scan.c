#include "column/scan.h"

#include "array/call.h"

/* Notes where the digits of a pair are. */
static void add_places(dc_arrangement *out, dc_pair pair, size_t ones, bool has_tens)
{
    if (pair > DC_PAIR_HOUR) {
        out->limits[ones - has_tens] = has_tens ? 5 : 9;
        return;
    }
    out->places[ones / DC_STRIP][2 * (size_t)pair + 1] = (uint8_t)(ones % DC_STRIP);
    if (has_tens) {
        out->places[(ones - 1) / DC_STRIP][2 * (size_t)pair] = (uint8_t)((ones - 1) % DC_STRIP);
    }
}

/* Whether a pair, from the offset `start`, may have one digit or two. */
static bool may_be_short(const dc_template *form, dc_pair pair, size_t start)
{
    const size_t end = form->ends[pair];
    return form->any_width && dc_between(pair, DC_PAIR_MONTH, DC_PAIR_HOUR) &&
           (start == 0 || !dc_is_digit(form->text[start - 1])) &&
           (end == form->length || !dc_is_digit(form->text[end]));
}

static void add_template(const dc_template *form, dc_arrangement *restrict out)
{
    uint8_t ending[1 + DC_TEMPLATE_BYTES] = {0}; /* 1 plus the pair that ends at each offset */
    for (size_t pair = 0; pair < DC_PAIRS; pair++) {
        ending[form->ends[pair]] = (uint8_t)(1 + pair);
    }
    size_t at = 0;
    for (size_t i = 0; i < form->length; i++, at++) {
        const bool is_free = dc_is_free(form, i);
        out->bytes[at] = (uint8_t)(is_free ? '0' : form->text[i]);
        out->limits[at] = is_free ? 9 : 0;
        if (ending[i + 1] == 0) {
            continue;
        }
        const dc_pair pair = (dc_pair)(ending[i + 1] - 1);
        const bool has_tens = dc_has_tens(form, pair);
        const uint8_t start = (uint8_t)(at - has_tens);
        /* The kernel pads a short number if it is in the first strip. */
        const bool is_padded = start + 1 < DC_STRIP && may_be_short(form, pair, i - has_tens);
        if (is_padded) {
            out->shorts[out->short_count++] = start;
            if (pair == DC_PAIR_MDAY && (form->readings & DC_SWAPS_YEAR) != 0) {
                out->mday_place = start;
            }
            at = start + 1U;
            out->bytes[at] = '0';
            out->limits[at] = 9;
        }
        add_places(out, pair, at, has_tens || is_padded);
    }
    out->length = (uint8_t)at;
}

void daycalc_private_arrange(dc_template form, int32_t first_year, dc_arrangement *out)
{
    *out = (dc_arrangement){.mday_place = DC_NOWHERE,
                            .readings = form.readings,
                            .lowest_hour = form.from_one,
                            .highest_hour = !dc_has_pair(&form, DC_PAIR_HOUR) ? 0
                                            : form.before_noon                ? 12
                                                                              : 23,
                            .absent_month_day =
                                (uint16_t)(form.month << 8 | !dc_has_pair(&form, DC_PAIR_MDAY)),
                            .first_year = dc_has_pair(&form, DC_PAIR_CENTURY) ? 0 : first_year};
    memset(out->places, DC_NOWHERE, sizeof out->places);
    form.any_width &= form.length + DC_COUNT(out->shorts) <= DC_TEMPLATE_BYTES;
    add_template(&form, out);
}

/*
 * Lays a marker's runs of digits over the template's, from their ends. If the marker fits, this
 * gives its numbers. If not, the kernel leaves a few rows more than it must.
 */
static void add_marker(const char *marker, size_t length, dc_scan *out)
{
    const dc_arrangement *const form = &out->form;
    uint16_t digits[DC_TEMPLATE_BYTES] = {0};
    uint32_t values[DC_PAIR_HOUR] = {0};
    for (size_t i = form->length; i-- > 0;) {
        const bool ends_run = i + 1 == form->length || !dc_is_digit((char)form->bytes[i + 1]);
        while (ends_run && length > 0 && !dc_is_digit(marker[length - 1])) {
            length--;
        }
        if (dc_is_digit((char)form->bytes[i]) && length > 0 && dc_is_digit(marker[length - 1])) {
            digits[i] = (uint16_t)dc_digit(marker[--length]);
        }
    }
    for (size_t i = 0; i < 2 * (size_t)DC_PAIR_HOUR; i++) {
        const size_t strip = form->places[0][i] == DC_NOWHERE;
        const size_t place = form->places[strip][i];
        const uint32_t digit = place != DC_NOWHERE ? digits[strip * DC_STRIP + place] : 0;
        values[i / 2] = 10 * values[i / 2] + digit;
    }
    uint16_t *const numbers = out->markers[out->marker_count];
    numbers[0] = (uint16_t)(100 * values[DC_PAIR_CENTURY] + values[DC_PAIR_YEAR]);
    numbers[1] = (uint16_t)(values[DC_PAIR_MONTH] << 8 | values[DC_PAIR_MDAY]);
    out->marker_count++;
}

bool daycalc_private_set_up_scan(const dc_template *form, const dc_reader *reader,
                                 const dc_texts *column, size_t sample, dc_scan *out)
{
    /* A name changes from row to row, and so would the template. names.c takes names out first. */
    if (form->weekday != 0 || (form->month != 0 && dc_has_pair(form, DC_PAIR_MDAY)) ||
        column->layout == DC_INDIRECT) {
        return false;
    }
    dc_row slot = {0};
    daycalc_private_slot_at(column, sample, &slot);
    daycalc_private_arrange(*form, reader->settings.first_year, &out->form);
    out->form.wide = out->form.length > DC_STRIP || slot.size > DC_STRIP;
    out->column = column;
    out->marker_count = 0;
    out->one_length = 0;
    memset(out->has_name, 0, sizeof out->has_name);
    for (size_t i = 0; reader->markers != NULL && i < reader->markers->count; i++) {
        const char *const marker = reader->markers->of[i].text;
        const size_t length = reader->markers->of[i].length;
        if (dc_has_digit(marker, length)) {
            add_marker(marker, length, out);
        }
    }
    return true;
}

static void leave_rows(dc_job *job, size_t at, size_t end)
{
    dc_batch *const batch = ((const dc_scan_call *)job->call)->batch;
    for (; at < end; at += DC_LEFT_BITS) {
        dc_leave_flagged(batch, at, UINT32_MAX >> (DC_LEFT_BITS - DC_MIN(end - at, DC_LEFT_BITS)));
    }
}

void daycalc_private_scan(const dc_scan *scan, dc_batch *batch)
{
    static const dc_method method = {leave_rows, DC_KERNELS(scan)};
    const dc_scan_call call = {scan, batch};
    /* A row may be scanned twice. If it is left once, the next route takes it afresh. */
    memset(batch->left, 0, sizeof batch->left);
    dc_run_on(scan != NULL ? dc_cpu_for(batch->count) : 0,
              dc_job_of(&method, &call, batch->count, 0, true), NULL);
}
