/* Walks over a rule's chunks. Some occurrences lie in the chunk before or after their day's. */
#include "recurrence/walk.h"

#include "recurrence/chunk.h"

size_t daycalc_private_list_rule(const daycalc_recurrence *rule, int64_t from, int64_t to,
                                 daycalc_day *out, size_t size)
{
    from = DC_MAX(from, rule->first);
    to = DC_MIN(to, rule->last);
    const int64_t end = from <= to ? dc_index_of(rule, to + rule->reach) : -1;
    size_t count = 0;
    for (int64_t index = dc_index_of(rule, from - rule->reach); index <= end && count < size;
         index++) {
        for (dc_chunk chunk = dc_chunk_within(rule, index, from, to);
             chunk.bits != 0 && count < size; chunk.bits &= chunk.bits - 1) {
            out[count++] = (daycalc_day)(chunk.first + __builtin_ctzll(chunk.bits));
        }
    }
    return count;
}

daycalc_day daycalc_private_last_of_rule(const daycalc_recurrence *rule, int64_t from, int64_t to)
{
    from = DC_MAX(from, rule->first);
    to = DC_MIN(to, rule->last);
    const int64_t end = from <= to ? dc_index_of(rule, from - rule->reach) : INT64_MAX;
    for (int64_t index = dc_index_of(rule, to + rule->reach); index >= end; index--) {
        const dc_chunk chunk = dc_chunk_within(rule, index, from, to);
        if (chunk.bits != 0) {
            return (daycalc_day)(chunk.first + 63 - __builtin_clzll(chunk.bits));
        }
    }
    return DAYCALC_NO_DAY;
}

/* At most two cycles are walked, and the others are stepped over. */
int64_t daycalc_private_find_occurrence(const daycalc_recurrence *rule, int64_t number)
{
    const int64_t end = dc_index_of(rule, rule->last + rule->reach);
    /* From this chunk on, no day is before the start. */
    const int64_t whole = dc_index_of(rule, rule->first) + 2;
    int64_t in_cycle = 0;
    for (int64_t index = 0; index <= end; index++) {
        if (index == whole + rule->cycle) {
            if (in_cycle == 0) {
                return rule->first - 1;
            }
            index += (number - 1) / in_cycle * rule->cycle;
            number = (number - 1) % in_cycle + 1;
            if (index > end) {
                break;
            }
        }
        for (dc_chunk chunk = dc_chunk_within(rule, index, rule->first, rule->last);
             chunk.bits != 0; chunk.bits &= chunk.bits - 1) {
            if (--number == 0) {
                return chunk.first + __builtin_ctzll(chunk.bits);
            }
            in_cycle += index >= whole;
        }
    }
    return rule->last;
}
