/* daycalc/recurrence.h: the occurrences. Some may lie in the chunk before or after their day's. */
#include "recurrence/chunk.h"

static size_t list(const daycalc_recurrence *rule, int64_t from, int64_t to, daycalc_day *out,
                   size_t size)
{
    from = from > rule->first ? from : rule->first;
    to = to < rule->last ? to : rule->last;
    const int64_t end = from <= to ? dc_index_of(rule, to + DC_REACH) : -1;
    size_t count = 0;
    for (int64_t index = dc_index_of(rule, from - DC_REACH); index <= end && count < size;
         index++) {
        for (dc_chunk chunk = dc_chunk_within(rule, index, from, to);
             chunk.bits != 0 && count < size; chunk.bits &= chunk.bits - 1) {
            out[count++] = (daycalc_day)(chunk.first + __builtin_ctzll(chunk.bits));
        }
    }
    return count;
}

daycalc_status daycalc_recurrence_next(const daycalc_recurrence *recurrence, daycalc_day day,
                                       daycalc_day *out)
{
    const daycalc_status status = dc_check(recurrence != NULL && out != NULL, day);
    if (status != DAYCALC_OK) {
        return dc_fail_day(status, out);
    }
    return list(recurrence, day, DAYCALC_MAX_DAY, out, 1) == 1
               ? DAYCALC_OK
               : dc_fail_day(DAYCALC_E_NO_OCCURRENCE, out);
}

daycalc_status daycalc_recurrence_previous(const daycalc_recurrence *recurrence, daycalc_day day,
                                           daycalc_day *out)
{
    const daycalc_status status = dc_check(recurrence != NULL && out != NULL, day);
    if (status != DAYCALC_OK) {
        return dc_fail_day(status, out);
    }
    const int64_t to = day < recurrence->last ? day : recurrence->last;
    for (int64_t index = dc_index_of(recurrence, to + DC_REACH); index >= 0; index--) {
        const dc_chunk chunk = dc_chunk_within(recurrence, index, recurrence->first, to);
        if (chunk.bits != 0) {
            return dc_give_day(chunk.first + 63 - __builtin_clzll(chunk.bits), out);
        }
    }
    return dc_fail_day(DAYCALC_E_NO_OCCURRENCE, out);
}

daycalc_status daycalc_recurrence_list(const daycalc_recurrence *recurrence, daycalc_day from,
                                       daycalc_day to, daycalc_day *out, size_t size, size_t *count)
{
    const daycalc_status status =
        dc_check_two(recurrence != NULL && (out != NULL || size == 0), from, to);
    if (status != DAYCALC_OK) {
        return dc_fail_days(status, out, size, 0, count);
    }
    dc_put_size(count, list(recurrence, from, to, out, size));
    return DAYCALC_OK;
}
