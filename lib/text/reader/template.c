/* Asking the reader of each kind for a template. */
#include "text/reader/reader.h"

/* Of the forms of ISO 8601, only 2024-03-05 and 20240305 have a template. */
static void iso_template(dc_template *form)
{
    const bool extended = form->length == 10 && form->text[4] == '-' && form->text[7] == '-';
    form->failed = !extended && form->length != 8;
    daycalc_private_free_ymd(form, 0, extended);
}

bool daycalc_private_template_of(const dc_reader *reader, const char *text, size_t length,
                                 dc_template *out, uint8_t names_at[DC_NAME_KINDS])
{
    if (length > DC_TEMPLATE_BYTES || reader->digits_in_names) {
        return false;
    }
    *out = (dc_template){.text = text, .length = (uint8_t)length, .readings = DC_ALL_ORDERS};
    memset(names_at, DC_NOWHERE, DC_NAME_KINDS);
    if (reader->kind == DC_ISO_READER) {
        iso_template(out);
    } else if (reader->kind == DC_PATTERN_READER) {
        daycalc_private_pattern_template(reader->pattern, out, names_at);
    } else {
        daycalc_private_loose_template(&reader->settings, reader->kind == DC_EACH_ORDER_READER, out,
                                       names_at);
    }
    return !out->failed && dc_gives_year(out, &reader->settings);
}
