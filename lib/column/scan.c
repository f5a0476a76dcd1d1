#include "column/scan.h"

#include "array/call.h"

static void add_byte(dc_arrangement *out, char byte, uint8_t limit)
{
    out->bytes[out->length] = (uint8_t)(limit != 0 ? '0' : byte);
    out->limits[out->length++] = limit;
}

/* Notes where the digits of a pair are, once its last has been added. */
static void add_places(dc_arrangement *out, dc_pair pair, bool has_tens)
{
    const size_t ones = out->length - 1U;
    for (size_t at = ones - has_tens; at <= ones && pair <= DC_PAIR_HOUR; at++) {
        out->places[at / DC_STRIP][2 * (size_t)pair + (at == ones)] = (uint8_t)(at % DC_STRIP);
    }
    if (has_tens && pair > DC_PAIR_HOUR) {
        out->limits[ones - 1] = 5;
    }
}

/*
 * Whether a pair may have one digit or two. The kernel pads such a number if it is in the first
 * strip.
 */
static bool may_be_short(const dc_template *form, dc_pair pair, size_t place)
{
    const size_t end = form->ends[pair];
    const size_t start = end - 1 - dc_has_tens(form, pair);
    return form->any_width && dc_between(pair, DC_PAIR_MONTH, DC_PAIR_HOUR) &&
           place + 1 < DC_STRIP && (start == 0 || !dc_is_digit(form->text[start - 1])) &&
           (end == form->length || !dc_is_digit(form->text[end]));
}

static void add_template(const dc_template *form, dc_arrangement *out)
{
    uint8_t ending[1 + DC_TEMPLATE_BYTES]; /* the pair that ends at each offset */
    memset(ending, DC_PAIRS, sizeof ending);
    for (size_t pair = 0; pair < DC_PAIRS; pair++) {
        ending[form->ends[pair]] = (uint8_t)pair;
    }
    for (size_t i = 0; i < form->length; i++) {
        const dc_pair pair = (dc_pair)ending[i + 1];
        bool has_tens = pair != DC_PAIRS && dc_has_tens(form, pair);
        if (pair != DC_PAIRS && may_be_short(form, pair, (size_t)out->length - has_tens)) {
            out->shorts[out->short_count++] = (uint8_t)(out->length - has_tens);
            out->mday_place = pair == DC_PAIR_MDAY && (form->readings & DC_SWAPS_YEAR) != 0
                                  ? (uint8_t)(out->length - has_tens)
                                  : out->mday_place;
            if (!has_tens) {
                add_byte(out, '0', 9);
            }
            has_tens = true;
        }
        add_byte(out, form->text[i], dc_is_free(form, i) ? 9 : 0);
        add_places(out, pair, has_tens);
    }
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
    memset(out->open_limits, UINT8_MAX, sizeof out->open_limits);
    memcpy(out->open_limits, out->limits, out->length);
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
    uint8_t *const left = batch->left + batch->left_count;
    memset(batch->readings + at, 0, (end - at) * sizeof *batch->readings);
    batch->left_count += end - at;
    for (size_t i = 0; i < end - at; i += 8) {
        static const uint8_t steps[8] = {0, 1, 2, 3, 4, 5, 6, 7};
        uint64_t eight = 0;
        memcpy(&eight, steps, 8);
        eight += (at + i) * UINT64_C(0x0101010101010101); /* a tail starts at a multiple of 8 */
        memcpy(left + i, &eight, 8);
    }
}

void daycalc_private_scan(const dc_scan *scan, dc_batch *batch)
{
    static const dc_method method = {leave_rows, DC_KERNELS(scan)};
    const dc_scan_call call = {scan, batch};
    batch->left_count = 0;
    dc_run_on(scan != NULL ? dc_cpu_for(batch->count) : 0,
              dc_job_of(&method, &call, batch->count, 0, false), NULL);
}
