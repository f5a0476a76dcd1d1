/* daycalc/recurrence.h: compiling a rule, and finding where it ends. */
#include <stdlib.h>

#include "calendar/months.h"
#include "recurrence/walk.h"

/* What a rule does not say is as the start has it. */
static void complete(dc_rule *rule, daycalc_day start)
{
    const dc_date date = dc_date_of(start);
    if (rule->frequency == DC_DAILY || dc_has_part(rule, DC_BYDAY) ||
        dc_has_part(rule, DC_BYMONTHDAY) || dc_has_part(rule, DC_BYYEARDAY)) {
        return;
    }
    if (rule->frequency == DC_WEEKLY || dc_has_part(rule, DC_BYWEEKNO)) {
        rule->parts |= DC_BIT(DC_BYDAY);
        rule->weekdays = 1U << dc_days_since(DAYCALC_MONDAY, start);
        return;
    }
    rule->parts |= DC_BIT(DC_BYMONTHDAY);
    dc_add_place(&rule->lists[DC_BYMONTHDAY], date.mday);
    if (rule->frequency == DC_YEARLY && !dc_has_part(rule, DC_BYMONTH)) {
        rule->parts |= DC_BIT(DC_BYMONTH);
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

daycalc_recurrence *daycalc_private_compile_rule(dc_rule *rule, daycalc_day start, int64_t until,
                                                 size_t changes)
{
    daycalc_recurrence *const out = calloc(1, sizeof *out + changes * sizeof(dc_change));
    if (out != NULL) {
        complete(rule, start);
        daycalc_private_tabulate(rule, out);
        number_chunks(rule, start, out);
        out->first = start;
        out->last = until;
    }
    return out;
}

void daycalc_private_end_rule(daycalc_recurrence *rule, int32_t count)
{
    const int64_t found =
        count == 0 ? rule->first - 1
                   : daycalc_private_find_occurrence(rule, count == DC_ENDLESS ? 1 : count);
    rule->last = count != DC_ENDLESS || found < rule->first ? found : rule->last;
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
    daycalc_private_read_rule(&in, NULL, &rule);
    if (in.status != DAYCALC_OK) {
        dc_put_size(error_at, in.at);
        return in.status;
    }
    *out = daycalc_private_compile_rule(&rule, start, rule.until.day, 0);
    if (*out == NULL) {
        return DAYCALC_E_MEMORY;
    }
    daycalc_private_end_rule(*out, rule.count);
    return DAYCALC_OK;
}

void daycalc_recurrence_free(daycalc_recurrence *recurrence)
{
    free(recurrence);
}
