/* daycalc/recurrence.h: compiling a rule, and finding where it ends. */
#include <stdlib.h>

#include "calendar/months.h"
#include "recurrence/chunk.h"

/* What a rule does not say is as the start has it. */
static void complete(dc_rule *rule, daycalc_day start)
{
    const dc_date date = dc_date_of(start);
    if (rule->frequency == DC_DAILY || dc_has_part(rule, DC_BYDAY) ||
        dc_has_part(rule, DC_BYMONTHDAY) || dc_has_part(rule, DC_BYYEARDAY)) {
        return;
    }
    if (rule->frequency == DC_WEEKLY || dc_has_part(rule, DC_BYWEEKNO)) {
        rule->parts |= 1U << DC_BYDAY;
        rule->weekdays = 1U << dc_days_since(DAYCALC_MONDAY, start);
        return;
    }
    rule->parts |= 1U << DC_BYMONTHDAY;
    dc_add_place(&rule->lists[DC_BYMONTHDAY], date.mday);
    if (rule->frequency == DC_YEARLY && !dc_has_part(rule, DC_BYMONTH)) {
        rule->parts |= 1U << DC_BYMONTH;
        dc_add_place(&rule->lists[DC_BYMONTH], date.month);
    }
}

static int64_t common_divisor(int64_t first, int64_t second)
{
    while (second != 0) {
        const int64_t rest = first % second;
        first = second;
        second = rest;
    }
    return first;
}

static void number_chunks(const dc_rule *rule, daycalc_day start, daycalc_recurrence *out)
{
    static const int32_t periods[] = {[DC_DAILY] = DC_CYCLE_DAYS,
                                      [DC_WEEKLY] = DC_CYCLE_DAYS / 7,
                                      [DC_MONTHLY] = DC_CYCLE_MONTHS,
                                      [DC_YEARLY] = DC_CYCLE_YEARS};
    const dc_date date = dc_date_of(start);
    /* Every day is the same as every month's days, in a thirtieth of the chunks. */
    out->frequency =
        rule->frequency == DC_DAILY && rule->interval == 1 ? DC_MONTHLY : rule->frequency;
    out->interval = rule->interval;
    out->origin = out->frequency == DC_WEEKLY ? dc_on_or_before(rule->week_start, start) : start;
    if (dc_has_part(rule, DC_BYWEEKNO)) {
        out->origin = 12 * (int64_t)dc_week_of(start, dc_weeks_of(rule)).year;
    } else if (out->frequency >= DC_MONTHLY) {
        out->origin = dc_month_number(date) - (out->frequency == DC_YEARLY ? date.month - 1 : 0);
    }
    const int64_t all = out->by_table ? periods[out->frequency] : 1;
    out->cycle = all / common_divisor(all, out->interval) * (out->frequency == DC_YEARLY ? 12 : 1);
}

/*
 * The day of an occurrence, counted from 1. It is before the start if the rule never occurs, and
 * otherwise `last` if that comes first. At most two cycles are walked, and the others are stepped over.
 */
static int64_t find_occurrence(const daycalc_recurrence *rule, int64_t number)
{
    const int64_t end = dc_index_of(rule, rule->last + DC_REACH);
    const int64_t whole =
        dc_index_of(rule, rule->first) + 2; /* no day from this chunk on is too early */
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

daycalc_status daycalc_recurrence_new(const char *text, size_t length, daycalc_day start,
                                      daycalc_recurrence **out, size_t *error_at)
{
    if (out != NULL) {
        *out = NULL;
    }
    dc_put_size(error_at, 0);
    const daycalc_status status = dc_check(text != NULL && out != NULL, start);
    if (status != DAYCALC_OK) {
        return status;
    }
    dc_rule rule;
    dc_cursor in = dc_cursor_on(text, length);
    daycalc_private_read_rule(&in, &rule);
    if (in.status != DAYCALC_OK) {
        dc_put_size(error_at, in.at);
        return in.status;
    }
    daycalc_recurrence *const recurrence = calloc(1, sizeof *recurrence);
    if (recurrence == NULL) {
        return DAYCALC_E_MEMORY;
    }
    complete(&rule, start);
    daycalc_private_tabulate(&rule, recurrence);
    number_chunks(&rule, start, recurrence);
    recurrence->first = start;
    recurrence->last = rule.until;
    const int64_t found = find_occurrence(recurrence, rule.count != 0 ? rule.count : 1);
    recurrence->last = rule.count != 0 || found < start ? found : rule.until;
    *out = recurrence;
    return DAYCALC_OK;
}

void daycalc_recurrence_free(daycalc_recurrence *recurrence)
{
    free(recurrence);
}
