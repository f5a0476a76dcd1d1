#include "build.h"

#include <stdio.h>

static void keep_schema(struct ArrowSchema *schema)
{
    ck_abort_msg("the library released %s", schema->format);
}

static void keep_array(struct ArrowArray *array)
{
    ck_abort_msg("the library released an array of %" PRId64, array->length);
}

static void add_buffer(arrow_column *column, const void *bytes, size_t size)
{
    const size_t number = (size_t)column->array.n_buffers++;
    column->pages[number] = guarded_new(size);
    column->buffers[number] =
        memcpy(column->pages[number].start + column->pages[number].size - size, bytes, size);
}

static void put_number(uint8_t *slots, size_t index, size_t width, int64_t number)
{
    const union {
        int8_t one;
        int16_t two;
        int32_t four;
        int64_t eight;
    } of[] = {{.one = (int8_t)number},
              {.two = (int16_t)number},
              {.four = (int32_t)number},
              {.eight = number}};
    memcpy(slots + index * width, &of[__builtin_ctz((unsigned)width)], width);
}

static uint8_t slots[(MOST_ROWS + 1) * LONGEST_ROW];
static uint8_t data[3][MOST_ROWS * LONGEST_ROW];

static void add_offsets(arrow_column *column, const row *rows, size_t count, size_t width)
{
    size_t size = 0;
    for (size_t i = 0; i < count; size += rows[i++].length) {
        put_number(slots, i, width, (int64_t)size);
        memcpy(data[0] + size, rows[i].text, rows[i].length);
    }
    put_number(slots, count, width, (int64_t)size);
    add_buffer(column, slots, (count + 1) * width);
    add_buffer(column, data[0], size);
}

/* Long texts mostly stay in the buffer of the one before. */
static void add_views(arrow_column *column, const row *rows, size_t count)
{
    int64_t sizes[COUNT(data)] = {0};
    size_t buffer = 0;
    memset(slots, 0, 16 * count);
    for (size_t i = 0; i < count; i++) {
        put_number(slots, 4 * i, 4, (int64_t)rows[i].length);
        memcpy(slots + 16 * i + 4, rows[i].text, rows[i].length <= 12 ? rows[i].length : 4);
        if (rows[i].length > 12) {
            buffer = random_bits() % 50 == 0 ? random_bits() % COUNT(data) : buffer;
            put_number(slots, 4 * i + 2, 4, (int64_t)buffer);
            put_number(slots, 4 * i + 3, 4, sizes[buffer]);
            memcpy(data[buffer] + sizes[buffer], rows[i].text, rows[i].length);
            sizes[buffer] += (int64_t)rows[i].length;
        }
    }
    add_buffer(column, slots, 16 * count);
    for (size_t i = 0; i < COUNT(data); i++) {
        add_buffer(column, data[i], (size_t)sizes[i]);
    }
    add_buffer(column, sizes, sizeof sizes);
}

static void add_fixed(arrow_column *column, const row *rows, size_t count)
{
    size_t width = 0;
    for (size_t i = 0; i < count; i++) {
        width = rows[i].length > width ? rows[i].length : width;
    }
    memset(slots, 0, width * count);
    for (size_t i = 0; i < count; i++) {
        memcpy(slots + i * width, rows[i].text, rows[i].length);
    }
    ck_assert_int_gt(snprintf(column->format, sizeof column->format, "w:%d", (int)width), 0);
    add_buffer(column, slots, width * count);
}

static void add_numbers(arrow_column *column, const row *rows, size_t count)
{
    static const char types[] = "cCsSiI";
    const char *const type =
        strchr(types, strcmp(column->format, "tdD") == 0 ? 'i' : column->format[0]);
    const size_t width = type != NULL ? (size_t)1 << (type - types) / 2 : 8;
    for (size_t i = 0; i < count; i++) {
        put_number(slots, i, width, rows[i].number);
    }
    add_buffer(column, slots, width * count);
}

void build_column(arrow_column *out, const char *format, const row *rows, size_t count,
                  size_t offset)
{
    *out = (arrow_column){.schema = {.format = out->format, .release = keep_schema},
                          .array = {.length = (int64_t)(count - offset),
                                    .offset = (int64_t)offset,
                                    .buffers = out->buffers,
                                    .release = keep_array}};
    ck_assert_int_gt(snprintf(out->format, sizeof out->format, "%s", format), -1);
    if (strcmp(format, "n") == 0) {
        return;
    }
    uint8_t bitmap[MOST_ROWS / 8 + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        bitmap[i / 8] |= (uint8_t)(!rows[i].null << i % 8);
        out->array.null_count += rows[i].null && i >= offset;
    }
    add_buffer(out, bitmap, (count + 7) / 8);
    out->buffers[0] = out->array.null_count == 0 && random_bits() % 2 == 0 ? NULL : out->buffers[0];
    out->array.null_count = random_bits() % 2 == 0 ? -1 : out->array.null_count;
    if (format[0] == 'u' || format[0] == 'U') {
        add_offsets(out, rows, count, format[0] == 'u' ? 4 : 8);
    } else if (format[0] == 'v') {
        add_views(out, rows, count);
    } else if (format[0] == 'w') {
        add_fixed(out, rows, count);
    } else {
        add_numbers(out, rows, count);
    }
}

void free_column(arrow_column *column)
{
    for (size_t i = 0; i < MOST_BUFFERS && column->pages[i].start != NULL; i++) {
        guarded_free(column->pages[i]);
    }
}
