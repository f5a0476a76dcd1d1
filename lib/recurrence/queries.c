/* daycalc/recurrence.h: the occurrences, which are the rule's between an event's changes. */
#include "recurrence/walk.h"

/* How many changes end before a day. */
static size_t changes_before(const daycalc_recurrence *recurrence, int64_t day)
{
    size_t low = 0;
    for (size_t high = recurrence->change_count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (recurrence->changes[middle].last < day) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static size_t list(const daycalc_recurrence *recurrence, int64_t from, int64_t to, daycalc_day *out,
                   size_t size)
{
    size_t count = 0;
    for (size_t i = changes_before(recurrence, from); count < size; i++) {
        const dc_change *const change = &recurrence->changes[i];
        const bool is_reached = i < recurrence->change_count && change->first <= to;
        count += daycalc_private_list_rule(recurrence, from, is_reached ? change->first - 1 : to,
                                           out + count, size - count);
        if (!is_reached) {
            break;
        }
        if (change->adds && count < size) {
            out[count++] = change->first;
        }
        from = change->last + 1;
    }
    return count;
}

static daycalc_day last_until(const daycalc_recurrence *recurrence, int64_t to)
{
    size_t left = changes_before(recurrence, to);
    left += left < recurrence->change_count && recurrence->changes[left].first <= to;
    for (; left > 0; left--) {
        const dc_change change = recurrence->changes[left - 1];
        const daycalc_day day = daycalc_private_last_of_rule(recurrence, change.last + 1, to);
        if (day != DAYCALC_NO_DAY || change.adds) {
            return day != DAYCALC_NO_DAY ? day : change.first;
        }
        to = change.first - 1;
    }
    return daycalc_private_last_of_rule(recurrence, DAYCALC_MIN_DAY, to);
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
    *out = last_until(recurrence, day);
    return *out != DAYCALC_NO_DAY ? DAYCALC_OK : DAYCALC_E_NO_OCCURRENCE;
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
