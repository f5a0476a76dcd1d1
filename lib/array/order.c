/* daycalc/array.h: the order of a column. */
#include "array/order.h"

#define BIT(order) (1U << (order))
#define ALL_ORDERS (BIT(DAYCALC_ORDER_DMY) | BIT(DAYCALC_ORDER_MDY) | BIT(DAYCALC_ORDER_YMD))

typedef struct {
    uint32_t alive;                          /* the orders that have read all that any order read */
    uint32_t differs[DAYCALC_ORDER_YMD + 1]; /* from each order, those that gave another day */
    bool any_read;
} poll;

/* Gives those of some orders that read a text, and sets their days. */
static uint32_t read_in(uint32_t orders, dc_text text, int32_t first_year, daycalc_day *days)
{
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if ((orders & BIT(order)) != 0 &&
            daycalc_parse_loose(text.bytes, text.size, order, first_year, &days[order], NULL) !=
                DAYCALC_OK) {
            orders &= ~BIT(order);
        }
    }
    return orders;
}

/* Returns false if the text rules out the last order. */
static bool add_to_poll(poll *so_far, dc_text text, int32_t first_year)
{
    daycalc_day days[DAYCALC_ORDER_YMD + 1] = {0};
    const uint32_t readers = read_in(so_far->alive, text, first_year, days);
    if (readers == 0) {
        return read_in(ALL_ORDERS & ~so_far->alive, text, first_year, days) == 0;
    }
    so_far->alive = readers;
    so_far->any_read = true;
    for (int32_t order = DAYCALC_ORDER_DMY; order < DAYCALC_ORDER_YMD; order++) {
        for (int32_t other = order + 1; other <= DAYCALC_ORDER_YMD; other++) {
            so_far->differs[order] |= days[order] != days[other] ? BIT(other) : 0;
        }
    }
    return true;
}

static daycalc_status give_order(daycalc_status status, int32_t found, size_t at, int32_t *order,
                                 size_t *first_failed)
{
    dc_put(order, found);
    dc_put_size(first_failed, at);
    return status;
}

daycalc_status daycalc_private_detect_order(dc_text_source *source, const void *column,
                                            size_t count, int32_t first_year, int32_t *order,
                                            size_t *first_failed)
{
    if (source == NULL || order == NULL) {
        return give_order(DAYCALC_E_ARGUMENT, 0, 0, order, first_failed);
    }
    poll so_far = {.alive = ALL_ORDERS};
    for (size_t i = 0; i < count; i++) {
        dc_text text;
        const daycalc_status status = source(column, i, &text);
        if (status == DAYCALC_E_ARGUMENT) {
            return give_order(status, 0, i, order, first_failed);
        }
        if (status == DAYCALC_OK && !add_to_poll(&so_far, text, first_year)) {
            return give_order(DAYCALC_E_SYNTAX, 0, i, order, first_failed);
        }
    }
    const int32_t lowest = __builtin_ctz(so_far.alive);
    return so_far.any_read && (so_far.differs[lowest] & so_far.alive) == 0
               ? give_order(DAYCALC_OK, lowest, count, order, first_failed)
               : give_order(DAYCALC_E_AMBIGUOUS, 0, 0, order, first_failed);
}

static daycalc_status text_at(const void *column, size_t index, dc_text *out)
{
    return dc_text_at(column, index, out);
}

daycalc_status daycalc_array_detect_order(const char *text, size_t size, const int32_t *offsets,
                                          size_t count, int32_t first_year, int32_t *order,
                                          size_t *first_failed)
{
    const dc_texts column = dc_texts_with_offsets(text, size, offsets, true);
    return daycalc_private_detect_order(dc_has_offsets(&column, count) ? text_at : NULL, &column,
                                        count, first_year, order, first_failed);
}
