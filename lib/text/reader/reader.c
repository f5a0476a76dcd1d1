/* Handing a text to the reader of its kind. */
#include "text/reader/reader.h"

#include "text/loose/parse.h"
#include "text/loose/verdict.h"
#include "text/pattern/parse.h"

dc_reading daycalc_private_read(const dc_reader *reader, const char *text, size_t length)
{
    dc_reading reading = dc_fault(DAYCALC_E_MISSING, 0);
    if (DC_UNLIKELY(dc_reads_as_missing(reader, text, length))) {
        return reading;
    }
    switch (reader->kind) {
    case DC_ISO_READER:
        reading.status = daycalc_parse_iso(text, length, &reading.day, &reading.error_at);
        return reading;
    case DC_PATTERN_READER:
        return daycalc_private_parse_pattern(reader->pattern, text, length);
    case DC_LOOSE_READER:
        return daycalc_private_parse_loose(text, length, &reader->settings);
    default:
        return daycalc_private_parse_unsettled(text, length, &reader->settings, reader->possible);
    }
}

/* Of the forms of ISO 8601, only 2024-03-05 and 20240305 have a template. */
static void iso_template(dc_template *form)
{
    const bool extended = form->length == 10 && form->text[4] == '-' && form->text[7] == '-';
    form->failed = !extended && form->length != 8;
    daycalc_private_free_ymd(form, 0, extended);
}

bool daycalc_private_template_of(const dc_reader *reader, const char *text, size_t length,
                                 dc_template *out)
{
    if (length > DC_TEMPLATE_BYTES || reader->digits_in_names) {
        return false;
    }
    *out = (dc_template){.text = text, .length = (uint8_t)length, .readings = DC_ALL_ORDERS};
    if (reader->kind == DC_ISO_READER) {
        iso_template(out);
    } else if (reader->kind == DC_PATTERN_READER) {
        daycalc_private_pattern_template(reader->pattern, out);
    } else {
        daycalc_private_loose_template(&reader->settings, reader->kind == DC_EACH_ORDER_READER,
                                       out);
    }
    return !out->failed && (dc_has_pair(out, DC_PAIR_CENTURY) ||
                            dc_is_near_first_year(reader->settings.first_year));
}
