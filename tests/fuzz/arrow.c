/*
 * arrow_read on columns whose slots are any bytes. Each buffer is as long as the interface lets a
 * reader assume, and no longer. A column must give what its elements give one at a time.
 */
#include "../../docs/examples/arrow_abi.h"
#include "fuzz.h"

enum {
    HEADER = 6,
    MOST_ROWS = 255
};

typedef struct {
    struct ArrowSchema schema;
    struct ArrowArray array;
    void *buffers[4];
} column;

static const struct {
    const char *format;
    size_t width;
} types[] = {{"c", 1},     {"S", 2},          {"i", 4},    {"L", 8},   {"tdD", 4},
             {"tdm", 8},   {"u", 4},          {"U", 8},    {"vu", 16}, {"w:10", 10},
             {"w:19", 19}, {"tsn:+05:30", 8}, {"tss:", 8}, {"n", 0}};

static void keep_schema(struct ArrowSchema *schema)
{
    require(schema == NULL);
}

static void keep_array(struct ArrowArray *array)
{
    require(array == NULL);
}

/* The bytes, repeated as often as it takes. */
static void *repeated(const uint8_t *bytes, size_t count, size_t size)
{
    uint8_t *const buffer = malloc(size > 0 ? size : 1);
    require(buffer != NULL);
    for (size_t i = 0; i < size; i++) {
        buffer[i] = bytes[i % count];
    }
    return buffer;
}

/* Offsets mostly rise by the same step, as they must for the kernels to be reached. */
static void make_offsets(uint8_t *slots, size_t width, size_t rows, size_t step)
{
    for (size_t i = 0; i <= rows; i++) {
        const uint64_t offset = i * step;
        if (i == rows || slots[i * width] < 0xF0) {
            memcpy(slots + i * width, &offset, width); /* libFuzzer runs on little-endian CPUs */
        }
    }
}

static void make(column *out, size_t type, size_t rows, size_t offset, const uint8_t *bytes,
                 size_t count)
{
    const char layout = types[type].format[0];
    const bool has_offsets = layout == 'u' || layout == 'U';
    const size_t step = 8 + bytes[0] % 16;
    const int64_t size = (int64_t)(rows * step);
    *out = (column){{.format = types[type].format, .release = keep_schema},
                    {.length = (int64_t)(rows - offset),
                     .null_count = -1,
                     .offset = (int64_t)offset,
                     .n_buffers = layout == 'n' ? 0 : 2 + has_offsets + 2 * (layout == 'v'),
                     .buffers = (const void **)out->buffers,
                     .release = keep_array},
                    {bytes[0] < 128 ? NULL : repeated(bytes, count, (rows + 7) / 8),
                     repeated(bytes + 1, count - 1, (rows + has_offsets) * types[type].width),
                     repeated(bytes + 1, count - 1, (size_t)size),
                     repeated((const uint8_t *)&size, sizeof size, sizeof size)}};
    if (has_offsets) {
        make_offsets(out->buffers[1], types[type].width, rows, step);
    }
}

static void check(column *whole, const daycalc_pattern *pattern, bool detects)
{
    const int64_t length = whole->array.length;
    const bool has_offsets = whole->array.n_buffers == 3;
    int32_t days[MOST_ROWS];
    int32_t order = 0;
    size_t failed = SIZE_MAX;
    const daycalc_status status = daycalc_arrow_read(&whole->schema, &whole->array, pattern,
                                                     DAYCALC_EPOCH_UNIX, days, &failed);
    require(status == DAYCALC_OK ? failed == (size_t)length
                                 : failed == 0 || days[failed] == INT32_MIN);
    daycalc_arrow_detect_order(&whole->schema, &whole->array, 0, &order, NULL);
    /* A part of a column with offsets ends at an offset that may be beyond the text. */
    whole->array.length = 1;
    for (int64_t i = 0; i < length && !has_offsets; i++, whole->array.offset++) {
        int32_t day = 0;
        daycalc_arrow_read(&whole->schema, &whole->array, pattern, DAYCALC_EPOCH_UNIX, &day, NULL);
        require(day == days[i] || detects);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const size_t type_count = sizeof types / sizeof *types;
    if (size < HEADER + 4) {
        return 0;
    }
    const size_t half = (size - HEADER) / 2;
    const bool has_dictionary = data[0] % type_count < 4;
    column outer;
    column values;
    make(&outer, data[0] % type_count, data[1], data[2] % (data[1] + 1U) % 16, data + HEADER,
         has_dictionary ? half : size - HEADER);
    make(&values, data[3] % type_count, data[4], data[4] > 0, data + HEADER + half, half);
    outer.schema.dictionary = has_dictionary ? &values.schema : NULL;
    outer.array.dictionary = has_dictionary ? &values.array : NULL;
    daycalc_pattern *pattern = NULL;
    daycalc_pattern_new_loose(data[5] % 8, 1950, &pattern); /* or none, for ISO 8601 */
    if (data[5] >= 128) {
        daycalc_pattern_set_range(pattern, 726000, 740000);
        daycalc_pattern_add_missing(pattern, (const char *)data + HEADER + 1,
                                    (size - HEADER - 1) % 12);
    }
    check(&outer, pattern, data[5] % 8 == DAYCALC_ORDER_DETECT);
    daycalc_pattern_free(pattern);
    for (size_t i = 0; i < 4; i++) {
        free(outer.buffers[i]);
        free(values.buffers[i]);
    }
    return 0;
}
