#include "array/templates.h"

#include "array/call.h"
#include "array/parse.h"
#include "text/loose/columns.h"

enum {
    SLOT_BITS = 11,
    MOST_PROBES = 4,
    MOST_TEMPLATES = 192, /* 12 months, 7 weekdays and 2 widths of the day need 168 */
    MOST_FAILURES = 64,   /* after which a column is taken to have no more templates */
    BATCH = 64,
};

typedef struct {
    size_t count;
    size_t failures; /* elements that were read, but gave no template */
    /* By hash: a template's number from 1, or 0. Where a slot is taken, the next one serves. */
    uint8_t slots[(1 << SLOT_BITS) + MOST_PROBES];
    dc_template of[MOST_TEMPLATES];
} templates;

/* Every 64-bit CPU that matters has such vectors. Elsewhere the compiler does without them. */
typedef uint8_t sixteen __attribute__((vector_size(16)));
typedef uint64_t two_words __attribute__((vector_size(16)));

/* An element's bytes, and then NULs. */
typedef struct {
    sixteen of[2];
} row;

/*
 * Some elements on their way. Each step is a loop over all of them, so that the CPU can work on
 * many at once. An element that a step leaves out is all NULs, or has no year.
 */
typedef struct {
    size_t first;
    size_t count;
    row texts[BATCH];
    uint16_t slots[BATCH];
    int32_t years[BATCH];
    uint8_t months[BATCH];
    uint8_t mdays[BATCH];
    uint8_t weekdays[BATCH]; /* or 0 */
    daycalc_day days[BATCH];
} batch;

DC_INLINE row load_row(const void *from)
{
    row bytes;
    memcpy(&bytes.of[0], from, 16);
    memcpy(&bytes.of[1], dc_input(from, 16, 1), 16);
    return bytes;
}

/* `room` is how many bytes of its buffer there are from the text's start on. */
DC_INLINE row row_of(dc_text text, size_t room)
{
    static const uint64_t ones_then_zeros[8] = {UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX};
    char copy[DC_TEMPLATE_BYTES];
    if (DC_UNLIKELY(room < DC_TEMPLATE_BYTES)) {
        memset(copy, 0, sizeof copy);
        text.bytes = memcpy(copy, text.bytes, text.size);
    }
    const row bytes = load_row(text.bytes);
    const row mask = load_row(dc_input(ones_then_zeros, DC_TEMPLATE_BYTES - text.size, 1));
    return (row){{bytes.of[0] & mask.of[0], bytes.of[1] & mask.of[1]}};
}

DC_INLINE size_t slot_of(const row *text)
{
    const uint64_t factor = UINT64_C(0x9E3779B97F4A7C15); /* 2^64 over the golden ratio */
    const sixteen first = text->of[0] | (sixteen)(text->of[0] - '0' <= 9);
    const sixteen second = text->of[1] | (sixteen)(text->of[1] - '0' <= 9);
    const two_words words = (two_words)first + (two_words)second * 4 + (two_words)second;
    return (size_t)((words[0] + words[1] * factor + (words[0] >> 32)) * factor >> (64 - SLOT_BITS));
}

DC_INLINE void load_texts(dc_texts column, const dc_markers *markers, size_t total, batch *rows)
{
    const size_t first = rows->first;
    for (size_t i = 0, count = rows->count; i < count; i++) {
        dc_text text;
        row bytes = {{{0}, {0}}};
        if (DC_LIKELY(dc_text_at(&column, first + i, &text) == DAYCALC_OK &&
                      text.size <= DC_TEMPLATE_BYTES &&
                      (markers == NULL || !dc_is_marker(markers, text.bytes, text.size)))) {
            bytes = row_of(text, dc_room_at(&column, first + i, total, text));
        }
        rows->texts[i] = bytes;
        rows->slots[i] = (uint16_t)slot_of(&bytes);
    }
}

/*
 * Gives the template that a text fits, or NULL. Each of `digits` gets the value of the text's digit
 * where the template leaves a digit free, and otherwise 0.
 */
DC_INLINE const dc_template *find_template(const templates *known, const row *text, size_t slot,
                                           uint8_t *digits)
{
    for (const size_t end = slot + MOST_PROBES; DC_LIKELY(slot < end && known->slots[slot] != 0);
         slot++) {
        const dc_template *const form = &known->of[known->slots[slot] - 1];
        const row low = load_row(form->low);
        const row span = load_row(form->span);
        const sixteen first = text->of[0] - low.of[0];
        const sixteen second = text->of[1] - low.of[1];
        const two_words within = (two_words)((first <= span.of[0]) & (second <= span.of[1]));
        memcpy(digits, &first, 16);
        memcpy(digits + 16, &second, 16);
        if (DC_LIKELY((within[0] & within[1]) == UINT64_MAX)) {
            return form;
        }
    }
    return NULL;
}

DC_INLINE int32_t pair_of(const dc_template *form, const uint8_t *digits, dc_pair pair)
{
    return 10 * digits[form->places[pair][0]] + digits[form->places[pair][1]];
}

static void read_digits(const templates *known, int32_t first_year, batch *rows)
{
    uint8_t digits[DC_TEMPLATE_BYTES + 1] = {0};
    for (size_t i = 0, count = rows->count; i < count; i++) {
        const dc_template *const form =
            find_template(known, &rows->texts[i], rows->slots[i], digits);
        if (DC_UNLIKELY(form == NULL || (dc_has_pair(form, DC_PAIR_HOUR) &&
                                         !dc_between(pair_of(form, digits, DC_PAIR_HOUR),
                                                     form->lowest_hour, form->highest_hour)))) {
            rows->years[i] = INT32_MIN;
            rows->months[i] = rows->mdays[i] = 0;
            continue;
        }
        const int32_t year = pair_of(form, digits, DC_PAIR_YEAR);
        const int32_t month = form->month + pair_of(form, digits, DC_PAIR_MONTH);
        const int32_t mday = form->mday + pair_of(form, digits, DC_PAIR_MDAY);
        rows->years[i] = dc_has_pair(form, DC_PAIR_CENTURY)
                             ? 100 * pair_of(form, digits, DC_PAIR_CENTURY) + year
                             : dc_expand_near_year((uint32_t)year, first_year);
        rows->months[i] = (uint8_t)month;
        rows->mdays[i] = (uint8_t)mday;
        rows->weekdays[i] = form->weekday;
    }
}

/*
 * Asks the reader for the template of an element that it has read as a day, unless one fits
 * already.
 */
static void learn(templates *known, const dc_reader *reader, const batch *rows, size_t i,
                  daycalc_day day)
{
    const char *const text = (const char *)&rows->texts[i];
    const char *const end = memchr(text, '\0', DC_TEMPLATE_BYTES); /* what is read has no NUL */
    const size_t length = end != NULL ? (size_t)(end - text) : DC_TEMPLATE_BYTES;
    uint8_t *const slot = memchr(&known->slots[rows->slots[i]], 0, MOST_PROBES);
    uint8_t digits[DC_TEMPLATE_BYTES];
    if (length == 0 || slot == NULL ||
        find_template(known, &rows->texts[i], rows->slots[i], digits) != NULL) {
        return;
    }
    dc_template *const form = memset(&known->of[known->count], 0, sizeof *form);
    memcpy(form->low, text, DC_TEMPLATE_BYTES);
    memset(form->places, DC_TEMPLATE_BYTES, sizeof form->places);
    if (dc_reads_loosely(reader)) {
        daycalc_private_loose_template(text, length, &reader->settings, form);
    } else {
        daycalc_private_pattern_template(reader->pattern, text, length, form);
    }
    const dc_date date = dc_date_of(day);
    form->month = (uint8_t)(dc_has_pair(form, DC_PAIR_MONTH) ? 0 : date.month);
    form->mday = (uint8_t)(dc_has_pair(form, DC_PAIR_MDAY) ? 0 : date.mday);
    form->weekday = (uint8_t)(form->has_weekday ? dc_weekday(day) : 0);
    if (form->failed || !(dc_has_pair(form, DC_PAIR_CENTURY) ||
                          dc_is_near_first_year(reader->settings.first_year))) {
        known->failures++;
    } else {
        *slot = (uint8_t)++known->count;
    }
}

/* Has the reader do an element, as the element function does. */
static DC_NOINLINE void read_and_learn(dc_job *job, templates *known, const batch *rows, size_t i)
{
    const dc_parse_call *const call = job->call;
    daycalc_day day = 0;
    const daycalc_status status = dc_parse_at(call->column, rows->first + i, call->reader, &day);
    dc_note(job, rows->first + i,
            dc_store_day(call->days, rows->first + i, status, day, job->epoch));
    if (status == DAYCALC_OK && known->count < MOST_TEMPLATES && known->failures < MOST_FAILURES) {
        learn(known, call->reader, rows, i, day);
    }
}

void daycalc_private_read_by_templates(dc_job *job, size_t at, size_t end)
{
    const dc_parse_call call = *(const dc_parse_call *)job->call;
    const dc_settings settings = call.reader->settings;
    const daycalc_day epoch = job->epoch;
    const dc_texts *const column = call.column;
    const dc_markers *const markers = &call.reader->pattern->markers;
    templates known;
    batch rows;
    memset(&known, 0, offsetof(templates, of));
    for (; at < end; at += BATCH) {
        const size_t count = DC_MIN(end - at, BATCH);
        rows.first = at;
        rows.count = count;
        /* The usual column has a loop of its own, to which padding is just more NULs. */
        if (column->layout == DC_OFFSETS_32 && column->validity.bits == NULL &&
            markers->count == 0) {
            load_texts(
                dc_texts_with_offsets(column->text.bytes, column->text.size, column->slots, false),
                NULL, job->count, &rows);
        } else {
            load_texts(*column, markers, job->count, &rows);
        }
        read_digits(&known, settings.first_year, &rows);
        daycalc_array_from_ymd(rows.years, rows.months, rows.mdays, count, 0, rows.days, NULL);
        for (size_t i = 0; i < count; i++) {
            /* NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): filled by that call */
            const int64_t day = rows.days[i];
            if (DC_LIKELY(dc_is_in_range(&settings, day) && dc_is_day(day - epoch) &&
                          (rows.weekdays[i] == 0 || rows.weekdays[i] == dc_weekday(day)))) {
                dc_store(call.days, at + i, (int32_t)(day - epoch));
            } else {
                read_and_learn(job, &known, &rows, i);
            }
        }
    }
}
