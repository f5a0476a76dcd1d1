/* One way to read a text: which of the readers does it, with which settings and markers. */
#ifndef DAYCALC_TEXT_READER_READER_H
#define DAYCALC_TEXT_READER_READER_H

#include "text/loose/parse.h"
#include "text/loose/verdict.h"
#include "text/pattern/parse.h"
#include "text/reader/markers.h"

typedef enum {
    DC_ISO_READER,
    DC_PATTERN_READER,
    DC_LOOSE_READER,
    DC_EACH_ORDER_READER /* loose too, for a column whose order is not known */
} dc_reader_kind;

typedef struct {
    dc_reader_kind kind;
    dc_settings settings;
    const dc_markers *markers; /* or NULL if there are none */
    const dc_pattern *pattern; /* of DC_PATTERN_READER */
    uint32_t possible;         /* the orders that DC_EACH_ORDER_READER leaves possible */
    bool digits_in_names; /* a name such as "tháng 1" comes and goes with the value of a digit */
} dc_reader;

static inline dc_reader dc_reader_of(dc_reader_kind kind, int32_t order, int32_t first_year)
{
    return (dc_reader){.kind = kind, .settings = dc_settings_of(order, first_year)};
}

static inline bool dc_reads_as_missing(const dc_reader *reader, const char *text, size_t length)
{
    return reader->markers != NULL && dc_is_marker(reader->markers, text, length);
}

/* A marker is DAYCALC_E_MISSING. The ISO reader gives no place or reason. */
static inline dc_reading dc_read(const dc_reader *reader, const char *text, size_t length)
{
    dc_reading reading = dc_fault(DAYCALC_E_MISSING, 0);
    if (DC_UNLIKELY(dc_reads_as_missing(reader, text, length))) {
        return reading;
    }
    switch (reader->kind) {
    case DC_ISO_READER:
        reading.status = daycalc_parse_iso(text, length, &reading.day, NULL);
        return reading;
    case DC_PATTERN_READER:
        return dc_read_plain(reader->pattern, text, length, &reading.day)
                   ? dc_good(reading.day)
                   : daycalc_private_parse_pattern(reader->pattern, text, length);
    case DC_LOOSE_READER:
        return daycalc_private_parse_loose(text, length, &reader->settings);
    default:
        return daycalc_private_parse_unsettled(text, length, &reader->settings, reader->possible);
    }
}

/* The template that a plain pattern has without being shown a text, or NULL. */
static inline const dc_template *dc_plain_template(const dc_reader *reader)
{
    const dc_template *const form =
        reader->kind == DC_PATTERN_READER ? &reader->pattern->plain.form : NULL;
    return form != NULL && form->length > 0 && dc_gives_year(form, &reader->settings) ? form : NULL;
}

/* Makes the template of a text, which it borrows. Returns false if there is none. */
bool daycalc_private_template_of(const dc_reader *reader, const char *text, size_t length,
                                 dc_template *out, uint8_t names_at[DC_NAME_KINDS]);

#endif
