#include "model.h"

static daycalc_status call_library(const array_call *c, size_t *failed)
{
    const void *const first = c->in[0].data;
    const void *const second = c->in[1].data;
    void *const out = c->out[0].data;
    const size_t n = c->count;
    switch (c->operation) {
    case TO_YMD:
        return daycalc_array_to_ymd(first, n, c->epoch, out, c->out[1].data, c->out[2].data,
                                    failed);
    case FROM_YMD:
        return daycalc_array_from_ymd(first, second, c->in[2].data, n, c->epoch, out, failed);
    case FIELD:
        return daycalc_array_field(first, n, c->epoch, c->rule, out, failed);
    case ADD_MONTHS:
        return daycalc_array_add_months(first, n, c->epoch, c->amount, c->rule, out, failed);
    case DIFF_MONTHS:
        return daycalc_array_diff_months(first, second, n, c->epoch, out, failed);
    case START_OF:
        return daycalc_array_start_of(first, n, c->epoch, c->rule, c->amount, out, failed);
    case FROM_TICKS:
        return daycalc_array_from_ticks(first, n, c->ticks_per_day, out, failed);
    case TO_TICKS:
        return daycalc_array_to_ticks(first, n, c->ticks_per_day, out, failed);
    case PARSE_ISO:
        return daycalc_array_parse_iso(second, c->in[1].size, first, n, c->epoch, out, failed);
    case FORMAT_ISO:
        return daycalc_array_format_iso(first, n, c->epoch, c->out[1].data, c->out[1].size, out,
                                        failed);
    case FORMAT:
        return daycalc_array_format(c->pattern, first, n, c->epoch, c->out[1].data, c->out[1].size,
                                    out, failed);
    case ADD_MONTHS_EACH:
        return daycalc_array_add_months_each(first, second, n, c->epoch, c->rule, out, failed);
    case TO_WEEK:
        return daycalc_array_to_week(first, n, c->epoch, c->weeks[0], c->weeks[1], c->weeks[2], out,
                                     c->out[1].data, failed);
    case END_OF:
        return daycalc_array_end_of(first, n, c->epoch, c->rule, c->amount, out, failed);
    case YEAR_FRACTION:
        return daycalc_array_year_fraction(first, second, n, c->epoch, c->rule, out, failed);
    case FROM_EXCEL:
        return daycalc_array_from_excel(first, n, c->rule, c->epoch, out, failed);
    case WORKDAYS_ADD:
        return daycalc_array_workdays_add(c->calendar, first, second, n, c->epoch, c->rule, out,
                                          failed);
    default:
        return daycalc_array_workdays_count(c->calendar, first, second, n, c->epoch, c->rule, out,
                                            failed);
    }
}

verdict perform(const array_call *call)
{
    verdict result = {UNSET, UNSET};
    result.status = call_library(call, &result.first_failed);
    return result;
}
