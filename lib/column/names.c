#include "column/names.h"

enum {
    /* A batch stops looking for spellings when its failures are this far ahead of its finds. */
    MOST_FAILURES = 3
};

/* A row's template with its names taken out, and the spellings that they had. */
typedef struct {
    dc_template whole; /* with its names */
    dc_template form;
    char text[DC_TEMPLATE_BYTES];
    uint8_t lead; /* as in dc_scan */
    struct {
        const char *text;
        size_t length; /* or 0 if the row has no name there */
        uint8_t value;
        bool is_weekday;
    } names[DC_NAME_PLACES];
} nameless;

/* Takes out the spelling in the bytes from `at` up to `end`, which must hold only one name. */
static void take_out(const dc_template *from, size_t at, size_t end, bool is_weekday, nameless *out)
{
    dc_template *const form = &out->form;
    const size_t place = at == 0 ? DC_LEADING_NAME : DC_INNER_NAME;
    form->failed |= out->names[place].length != 0 || end == from->length ||
                    end - at > DC_LONGEST_SPELLING || form->length >= DC_STRIP ||
                    dc_has_digit(from->text + at, end - at);
    /* The space that pads the day in "Mar  5" would give each month a second spelling. */
    form->failed |= end - at > 2 && memcmp(from->text + end - 2, "  ", 2) == 0;
    out->names[place].text = from->text + at;
    out->names[place].length = end - at;
    out->names[place].value = is_weekday ? from->weekday : from->month;
    out->names[place].is_weekday = is_weekday;
    *(is_weekday ? &form->weekday : &form->month) = 0;
    if (place == DC_INNER_NAME) {
        /* A day before the name may have one digit fewer in another row. */
        out->lead = (uint8_t)(form->length -
                              (from->ends[DC_PAIR_MDAY] == at && dc_has_tens(from, DC_PAIR_MDAY)));
        out->text[form->length++] = '\0';
    }
}

/* Returns false if a row has no template, or has a name that cannot be taken out. */
static bool take_names_out(const dc_reader *reader, dc_row row, nameless *out)
{
    dc_template from;
    uint8_t names_at[DC_NAME_KINDS];
    /* A NUL stands for a name that is taken out, and ends a spelling, so a row may have none. */
    if (!daycalc_private_template_of(reader, row.bytes, row.size, &from, names_at) ||
        memchr(row.bytes, 0, row.size) != NULL) {
        return false;
    }
    dc_template *const form = &out->form;
    *out = (nameless){.whole = from, .form = from};
    form->text = out->text;
    form->length = 0;
    memset(form->free, 0, sizeof form->free);
    /* Each step is a run of free digits, or a run of other bytes that has at most one name. */
    const size_t earlier = DC_MIN(names_at[DC_MONTH_NAME], names_at[DC_WEEKDAY_NAME]);
    const size_t later = DC_MAX(names_at[DC_MONTH_NAME], names_at[DC_WEEKDAY_NAME]);
    for (size_t at = 0, end = 1; at < from.length; at = end++) {
        const bool is_free = dc_is_free(&from, at);
        while (end < from.length && dc_is_free(&from, end) == is_free &&
               (end != later || at > earlier)) {
            end++;
        }
        const bool has_weekday = names_at[DC_WEEKDAY_NAME] - at < end - at;
        if (has_weekday || names_at[DC_MONTH_NAME] - at < end - at) {
            take_out(&from, at, end, has_weekday, out);
            continue;
        }
        memcpy(out->text + form->length, from.text + at, end - at);
        form->length = (uint8_t)(form->length + end - at);
        daycalc_private_free_digits(form, form->length - (end - at), is_free ? end - at : 0);
        for (size_t pair = 0; pair < DC_PAIRS; pair++) {
            if (from.ends[pair] > at && from.ends[pair] <= end) {
                form->ends[pair] = (uint8_t)(from.ends[pair] + form->length - end);
            }
        }
    }
    return !form->failed && form->weekday == 0 && form->month == 0;
}

/* Arranges a row with its name in place, if that is a short month and the row fits one strip. */
static void arrange_whole(const nameless *row, int32_t first_year, dc_scan *out)
{
    const bool is_inner = out->has_name[DC_INNER_NAME];
    const size_t length = row->names[is_inner].length;
    dc_arrangement *const whole = &out->whole;
    daycalc_private_arrange(row->whole, first_year, whole);
    if (row->whole.weekday != 0 || length > 2 * (size_t)DC_SPARE_PAIRS ||
        whole->length > DC_STRIP || out->form.wide) {
        return;
    }
    /* An inner name starts where the other arrangement has its NUL. */
    const size_t start = is_inner ? strlen((const char *)out->form.bytes) : 0;
    for (size_t i = 0; i < length; i++) {
        whole->bytes[start + i] = 0;
        whole->limits[start + i] = UINT8_MAX;
        whole->places[0][2 * (size_t)DC_FIRST_SPARE + i] = (uint8_t)(start + i);
    }
    whole->absent_month_day = out->form.absent_month_day;
    out->one_length = (uint8_t)length;
}

bool daycalc_private_set_up_names(const dc_reader *reader, const dc_texts *column, size_t sample,
                                  dc_scan *out)
{
    dc_row row = {0};
    nameless first;
    if (dc_row_at(column, sample, &row) != DAYCALC_OK || !take_names_out(reader, row, &first) ||
        !daycalc_private_set_up_scan(&first.form, reader, column, sample, out)) {
        return false;
    }
    /* Rows keep their padding when they lose their names, but are otherwise that much shorter. */
    out->form.wide = out->form.length > DC_STRIP || column->layout == DC_FIXED_WIDTH;
    out->lead = first.lead;
    for (size_t place = 0; place < DC_NAME_PLACES; place++) {
        out->has_name[place] = first.names[place].length != 0;
        out->names[place] = (dc_spellings){.is_weekday = first.names[place].is_weekday};
    }
    arrange_whole(&first, reader->settings.first_year, out);
    return true;
}

/* Whether the kernel would find each name of a row. */
static bool has_known_names(const dc_scan *scan, dc_row row)
{
    const size_t first =
        daycalc_private_spelled(&scan->names[DC_LEADING_NAME], row.bytes, row.size);
    size_t at = first + scan->lead;
    at += at < row.size && dc_is_digit(row.bytes[at]);
    return (first != 0 || !scan->has_name[DC_LEADING_NAME]) &&
           (!scan->has_name[DC_INNER_NAME] ||
            (at < row.size && daycalc_private_spelled(&scan->names[DC_INNER_NAME], row.bytes + at,
                                                      row.size - at) != 0));
}

/* Whether there is a spelling for each month and weekday, if the column has only one for each. */
static bool is_complete(const dc_scan *scan)
{
    bool is_so = true;
    for (size_t place = 0; place < DC_NAME_PLACES; place++) {
        const dc_spellings *const names = &scan->names[place];
        is_so &= !scan->has_name[place] || names->count == (names->is_weekday ? 7 : 12);
    }
    return is_so;
}

/* Returns whether a row has taught a spelling. */
static bool learn_from(const dc_reader *reader, dc_row row, dc_scan *scan)
{
    nameless other;
    dc_arrangement form;
    bool is_alike = take_names_out(reader, row, &other);
    if (is_alike) {
        daycalc_private_arrange(other.form, reader->settings.first_year, &form);
        form.wide = scan->form.wide;
        is_alike = memcmp(&form, &scan->form, sizeof form) == 0;
    }
    for (size_t place = 0; is_alike && place < DC_NAME_PLACES; place++) {
        is_alike = (other.names[place].length != 0) == scan->has_name[place] &&
                   other.names[place].is_weekday == scan->names[place].is_weekday;
    }
    bool has_taught = false;
    for (size_t place = 0; is_alike && place < DC_NAME_PLACES; place++) {
        const size_t length = other.names[place].length;
        if (length != 0 &&
            daycalc_private_add_spelling(&scan->names[place], other.names[place].text, length,
                                         other.names[place].value)) {
            scan->one_length = length == scan->one_length ? scan->one_length : 0;
            has_taught = true;
        }
    }
    return has_taught;
}

/* Kept out of line, so that its templates are not on the stack while the kernel runs. */
DC_NOINLINE bool daycalc_private_learn_names(const dc_reader *reader, const dc_batch *batch,
                                             dc_scan *scan)
{
    bool has_learnt = false;
    int32_t failures = 0;
    for (size_t i = dc_next_left(batch, 0);
         i < DC_BATCH && failures < MOST_FAILURES && !is_complete(scan);
         i = dc_next_left(batch, i + 1)) {
        dc_row row = {0};
        /* A row such as NA is passed over, as it is shorter than the template. */
        if (dc_row_at(scan->column, batch->first + i, &row) == DAYCALC_OK &&
            row.size >= scan->form.length && !has_known_names(scan, row)) {
            const bool has_taught = learn_from(reader, row, scan);
            has_learnt |= has_taught;
            failures += has_taught ? -1 : 1;
        }
    }
    for (size_t place = 0; has_learnt && place < DC_NAME_PLACES; place++) {
        daycalc_private_hash_spellings(&scan->names[place]);
    }
    return has_learnt;
}
