/* From an Arrow column with nulls to a result with its own bitmap. */
#include <daycalc.h>
#include <stdio.h>
#include <stdlib.h>

#include "arrow_abi.h"

enum {
    ROWS = 4
};

/* The end of each day's quarter, as the two buffers of a date32 column. A bad row becomes null. */
static daycalc_status quarter_ends(const struct ArrowSchema *schema, const struct ArrowArray *array,
                                   const daycalc_pattern *pattern, int32_t *values, uint8_t *bitmap,
                                   size_t *null_count, size_t *bad)
{
    const size_t count = (size_t)array->length;
    const daycalc_status read =
        daycalc_arrow_read(schema, array, pattern, DAYCALC_EPOCH_UNIX, values, bad);
    const daycalc_status moved =
        daycalc_array_end_of(values, count, DAYCALC_EPOCH_UNIX, DAYCALC_UNIT_QUARTER, 1, values,
                             read == DAYCALC_OK ? bad : NULL);
    daycalc_array_to_validity(values, count, bitmap, null_count);
    return read != DAYCALC_OK ? read : moved;
}

static void release_schema(struct ArrowSchema *schema)
{
    schema->release = NULL;
}

static void release_array(struct ArrowArray *array)
{
    array->release = NULL;
}

int main(void)
{
    /* A producer such as DuckDB, Polars or GDAL fills these. The null slot holds a date too. */
    static const uint8_t valid[] = {0x0D};
    static const int32_t offsets[ROWS + 1] = {0, 10, 20, 30, 40};
    const void *buffers[] = {valid, offsets, "05/11/202401/01/197029/02/202331/01/2025"};
    struct ArrowSchema schema = {.format = "u", .release = release_schema};
    struct ArrowArray array = {.length = ROWS,
                               .null_count = 1,
                               .n_buffers = 3,
                               .buffers = buffers,
                               .release = release_array};

    /* A column in chunks has one order: add each chunk to the tally, and then read each. */
    uint64_t tally[DAYCALC_TALLY_SIZE] = {0};
    int32_t order = 0;
    daycalc_pattern *pattern = NULL;
    if (daycalc_pattern_new_loose(DAYCALC_ORDER_UNKNOWN, 0, &pattern) != DAYCALC_OK ||
        daycalc_arrow_tally_order(&schema, &array, pattern, tally) != DAYCALC_OK ||
        daycalc_order_from_tally(tally, &order, NULL) != DAYCALC_OK) {
        daycalc_pattern_free(pattern);
        return EXIT_FAILURE;
    }
    daycalc_pattern_set_order(pattern, order);
    int32_t values[ROWS];
    uint8_t bitmap[(ROWS + 7) / 8];
    size_t null_count = 0;
    size_t bad = 0;
    const daycalc_status status =
        quarter_ends(&schema, &array, pattern, values, bitmap, &null_count, &bad);
    daycalc_pattern_free(pattern);
    array.release(&array);
    schema.release(&schema);

    if (status != DAYCALC_OK) {
        printf("row %zu: %s\n", bad, daycalc_strerror(status));
    }
    printf("%zu nulls, bitmap %#x\n", null_count, (unsigned)bitmap[0]);
    for (size_t i = 0; i < ROWS; i++) {
        char text[DAYCALC_ISO_SIZE] = "null";
        if ((bitmap[i / 8] >> i % 8 & 1) != 0) {
            daycalc_format_iso(values[i] + DAYCALC_EPOCH_UNIX, text, sizeof text, NULL);
        }
        puts(text);
    }
    return EXIT_SUCCESS;
}
