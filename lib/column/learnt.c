#include "column/learnt.h"

#include "calendar/week.h"

enum {
    AT_ONCE = 32,
    MOST_FAILURES = 4, /* after which a batch asks for no more templates */
    RENEWAL =
        16 * DC_BATCH, /* rows after which a full table is emptied, as the column may change */
};

/* Every 64-bit CPU that matters has such vectors. Elsewhere the compiler does without them. */
typedef uint8_t sixteen __attribute__((vector_size(16)));
typedef int8_t signed_sixteen __attribute__((vector_size(16)));
typedef uint32_t four_words __attribute__((vector_size(16)));
typedef uint64_t two_words __attribute__((vector_size(16)));

typedef struct {
    sixteen of[2];
} thirty_two;

DC_INLINE thirty_two load(const void *from)
{
    thirty_two bytes;
    memcpy(&bytes.of[0], from, 16);
    memcpy(&bytes.of[1], dc_input(from, 16, 1), 16);
    return bytes;
}

DC_INLINE thirty_two mask_of(size_t length)
{
    static const uint64_t ones_then_zeros[8] = {UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX};
    return load(dc_input(ones_then_zeros, DC_TEMPLATE_BYTES - length, 1));
}

/* Sets all bits of each digit. Adding 127 - '9' makes the digits the ten highest signed bytes. */
DC_INLINE sixteen blank_digits(sixteen text)
{
    return text | (sixteen)((signed_sixteen)(text + (INT8_MAX - '9')) > INT8_MAX - 10);
}

/* Without `wide`, this and fits() look at only 16 bytes, and so suit only short texts. */
DC_INLINE size_t hash_of(const char *bytes, size_t size, bool wide)
{
    const uint64_t factor = UINT64_C(0x9E3779B97F4A7C15); /* 2^64 over the golden ratio */
    const thirty_two text = load(bytes);
    const thirty_two mask = mask_of(size);
    two_words words = (two_words)(blank_digits(text.of[0]) & mask.of[0]);
    if (wide) {
        const two_words second = (two_words)(blank_digits(text.of[1]) & mask.of[1]);
        words += second * 4 + second;
    }
    return (size_t)((words[0] + words[1] * factor + (words[0] >> 32)) * factor >>
                    (64 - DC_HASH_BITS));
}

/* Sets each of `digits` to the value of the row's digit where that is free, and otherwise to 0. */
DC_INLINE bool fits(const dc_template *form, const char *bytes, size_t size, bool wide,
                    uint8_t *digits)
{
    static const sixteen bits[2] = {
        {1, 1, 1, 1, 2, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8},
        {16, 16, 16, 16, 32, 32, 32, 32, 64, 64, 64, 64, 128, 128, 128, 128}};
    const thirty_two text = load(bytes);
    const thirty_two sample = load(form->text);
    const thirty_two mask = mask_of(size);
    uint32_t word = 0;
    memcpy(&word, form->free, sizeof word);
    sixteen faults = {0};
#pragma GCC unroll 2
    for (size_t half = 0; half < 1U + wide; half++) {
        /* Only the low four bits of a free digit may differ. */
        const sixteen free =
            (sixteen)(((sixteen)((four_words){0} + word) & bits[half]) == bits[half]) & 0x0F;
        const sixteen values = text.of[half] & free;
        faults |= ((text.of[half] ^ sample.of[half]) & mask.of[half] & ~free) |
                  (sixteen)((signed_sixteen)values > 9);
        memcpy(digits + 16 * half, &values, 16);
    }
    return (((two_words)faults)[0] | ((two_words)faults)[1] | (size ^ form->length)) == 0;
}

/* Rows are loaded whole, so the last few of a buffer have no template. */
DC_INLINE bool can_load(dc_row row)
{
    return row.size <= DC_TEMPLATE_BYTES && row.room >= DC_TEMPLATE_BYTES;
}

/* Tries each place that a hash may have, and asks the reader for the template if one is empty. */
static DC_NOINLINE const dc_template *find_or_learn(dc_learnt *learnt, const char *bytes,
                                                    size_t size, uint8_t *digits)
{
    uint8_t *number = &learnt->numbers[hash_of(bytes, size, true)];
    for (const uint8_t *const last = number + DC_MOST_PROBES - 1; *number != 0; number++) {
        if (fits(&learnt->of[*number - 1], bytes, size, true, digits)) {
            return &learnt->of[*number - 1];
        }
        if (number == last) {
            return NULL;
        }
    }
    if (learnt->count == DC_MOST_LEARNT || learnt->failures >= MOST_FAILURES) {
        return NULL;
    }
    dc_template *const form = &learnt->of[learnt->count];
    uint8_t names_at[DC_NAME_KINDS];
    if (!daycalc_private_template_of(learnt->reader, bytes, size, form, names_at) ||
        !fits(form, bytes, size, true, digits)) {
        learnt->failures++;
        return NULL;
    }
    learnt->has_wide |= size > sizeof(sixteen);
    *number = (uint8_t)++learnt->count;
    return form;
}

const dc_template *daycalc_private_learn_row(dc_learnt *learnt, size_t index)
{
    dc_row row = {0};
    uint8_t digits[DC_TEMPLATE_BYTES];
    return dc_row_at(learnt->column, index, &row) == DAYCALC_OK && can_load(row)
               ? find_or_learn(learnt, row.bytes, row.size, digits)
               : NULL;
}

/* `digits` starts with two zeros, which are the digits of a pair that is not there. */
DC_INLINE uint32_t value_of(const dc_template *form, const uint8_t *digits, dc_pair pair)
{
    return 10U * digits[form->ends[pair]] + digits[form->ends[pair] + 1];
}

/* Returns false if the time or the weekday is wrong. */
DC_INLINE bool take_numbers(const dc_template *form, const uint8_t *digits, int32_t first_year,
                            dc_batch *batch, size_t i)
{
    const uint32_t short_year = value_of(form, digits, DC_PAIR_YEAR);
    const uint32_t year = dc_has_pair(form, DC_PAIR_CENTURY)
                              ? 100 * value_of(form, digits, DC_PAIR_CENTURY) + short_year
                              : (uint32_t)dc_expand_near_year(short_year, first_year);
    const uint32_t month = form->month + value_of(form, digits, DC_PAIR_MONTH);
    const uint32_t mday = !dc_has_pair(form, DC_PAIR_MDAY) + value_of(form, digits, DC_PAIR_MDAY);
    if ((form->ends[DC_PAIR_HOUR] | form->ends[DC_PAIR_MINUTE] | form->ends[DC_PAIR_SECOND]) != 0) {
        const uint32_t hour = value_of(form, digits, DC_PAIR_HOUR);
        if (DC_UNLIKELY((hour < form->from_one) | (hour > 23U - 11U * form->before_noon) |
                        (digits[form->ends[DC_PAIR_MINUTE]] > 5) |
                        (digits[form->ends[DC_PAIR_SECOND]] > 5))) {
            return false;
        }
    }
    if (form->weekday != 0 &&
        DC_UNLIKELY(month - 1 > 11 ||
                    form->weekday !=
                        dc_weekday(dc_day_of((int32_t)year, (int32_t)month, (int32_t)mday)))) {
        return false;
    }
    batch->years[i] = (uint16_t)year;
    batch->month_days[i] = (uint16_t)(month << 8 | mday);
    batch->readings[i] = form->readings;
    return true;
}

/* Rows between the two loops below. With two loops, the CPU works on more rows at once. */
typedef struct {
    const char *bytes;
    uint16_t hash;
    uint8_t size;
    uint8_t index; /* in the batch */
} hashed_row;

/* Gives how many of the rows may have a template. It leaves those others that are not missing. */
DC_INLINE size_t hash_rows(const dc_learnt *learnt, bool wide, dc_batch *batch, const uint8_t *rows,
                           size_t count, hashed_row *restrict out)
{
    const dc_texts *const column = learnt->column;
    const dc_markers *markers = learnt->reader->markers;
    /* A row of spaces fits no template, so the empty marker alone can be left to the reader. */
    markers = markers != NULL && markers->lengths > 1 ? markers : NULL;
    const size_t first = batch->first;
    hashed_row *next = out;
    for (size_t k = 0; k < count; k++) {
        const uint8_t i = rows[k];
        dc_row row = {0};
        const daycalc_status status = dc_row_at(column, first + i, &row);
        if (status == DAYCALC_E_MISSING || (status == DAYCALC_OK && markers != NULL &&
                                            dc_is_marker(markers, row.bytes, row.size))) {
            continue;
        }
        if (DC_LIKELY(status == DAYCALC_OK && can_load(row))) {
            *next++ = (hashed_row){row.bytes, (uint16_t)hash_of(row.bytes, row.size, wide),
                                   (uint8_t)row.size, i};
        } else {
            dc_leave(batch, i);
        }
    }
    return (size_t)(next - out);
}

DC_INLINE void match_rows(dc_learnt *learnt, bool wide, dc_batch *batch, const hashed_row *rows,
                          size_t count)
{
    const int32_t first_year = learnt->reader->settings.first_year;
    uint8_t digits[2 + DC_TEMPLATE_BYTES] = {0};
    for (const hashed_row *row = rows; row < rows + count; row++) {
        const size_t number = learnt->numbers[row->hash];
        const dc_template *form = DC_LIKELY(number != 0) ? &learnt->of[number - 1] : NULL;
        if (DC_UNLIKELY(form == NULL || !fits(form, row->bytes, row->size, wide, digits + 2))) {
            form = find_or_learn(learnt, row->bytes, row->size, digits + 2);
        }
        if (DC_UNLIKELY(form == NULL ||
                        !take_numbers(form, digits, first_year, batch, row->index))) {
            dc_leave(batch, row->index);
        }
    }
}

/* Lists the rows that are left, and gives how many. It clears their bits and their readings. */
static size_t list_left(dc_batch *batch, uint8_t *restrict out)
{
    size_t count = 0;
    for (size_t word = 0; word < DC_BATCH / DC_LEFT_BITS; word++) {
        for (uint32_t bits = batch->left[word]; bits != 0; bits &= bits - 1) {
            const size_t row = word * DC_LEFT_BITS + (size_t)__builtin_ctz(bits);
            batch->readings[row] = 0;
            out[count++] = (uint8_t)row;
        }
    }
    memset(batch->left, 0, sizeof batch->left);
    return count;
}

/* Kept out of line, so that its rows are not on the stack while the kernel runs. */
DC_NOINLINE size_t daycalc_private_match_learnt(dc_learnt *learnt, dc_batch *batch)
{
    if (learnt->count == DC_MOST_LEARNT && batch->first % RENEWAL < DC_BATCH) {
        dc_start_learning(learnt, learnt->column, learnt->reader);
    }
    uint8_t left[DC_BATCH];
    const size_t seen = list_left(batch, left);
    for (size_t at = 0; at < seen; at += AT_ONCE) {
        hashed_row rows[AT_ONCE];
        const size_t count = DC_MIN(seen - at, AT_ONCE);
        if (learnt->has_wide) {
            match_rows(learnt, true, batch, rows,
                       hash_rows(learnt, true, batch, left + at, count, rows));
        } else {
            match_rows(learnt, false, batch, rows,
                       hash_rows(learnt, false, batch, left + at, count, rows));
        }
    }
    learnt->failures = 0;
    return seen;
}
