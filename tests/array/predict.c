#include <math.h>

#include "model.h"

static int32_t input(const array_call *call, size_t c, size_t i)
{
    return ((const int32_t *)call->in[c].data)[i];
}

static bool is_missing(const array_call *call, size_t i)
{
    switch (call->operation) {
    case FROM_TICKS:
        return ((const int64_t *)call->in[0].data)[i] == INT64_MIN;
    case PARSE_ISO:
        return input(call, 0, i) == input(call, 0, i + 1) && input(call, 0, i) >= 0 &&
               (size_t)input(call, 0, i) <= call->in[1].size;
    case FROM_EXCEL:
        return isnan(((const double *)call->in[0].data)[i]);
    case ADD_MONTHS_EACH:
    case YEAR_FRACTION:
    case DIFF_MONTHS:
    case WORKDAYS_ADD:
    case WORKDAYS_COUNT:
        return input(call, 0, i) == INT32_MIN || input(call, 1, i) == INT32_MIN;
    default:
        return input(call, 0, i) == INT32_MIN;
    }
}

/* The element's first day, or its only one. */
static daycalc_status read_day(const array_call *call, size_t i, daycalc_day *day)
{
    if (call->operation == FROM_YMD) {
        return daycalc_from_ymd(input(call, 0, i), ((const uint8_t *)call->in[1].data)[i],
                                ((const uint8_t *)call->in[2].data)[i], day);
    }
    if (call->operation == FROM_TICKS) {
        return daycalc_from_ticks(((const int64_t *)call->in[0].data)[i], call->ticks_per_day, 0,
                                  day);
    }
    if (call->operation == FROM_EXCEL) {
        return daycalc_from_excel(((const double *)call->in[0].data)[i], call->rule, day);
    }
    if (call->operation != PARSE_ISO) {
        return daycalc_from_serial(input(call, 0, i), call->epoch, day);
    }
    const int64_t start = input(call, 0, i);
    const int64_t end = input(call, 0, i + 1);
    if (start < 0 || end < start || end > (int64_t)call->in[1].size) {
        return DAYCALC_E_ARGUMENT;
    }
    return daycalc_parse_iso((const char *)call->in[1].data + start, (size_t)(end - start), day,
                             NULL);
}

static int32_t field_of(daycalc_day day, int32_t field)
{
    int32_t f[DAYCALC_FIELD_ISO_WEEK + 1];
    daycalc_to_ymd(day, &f[DAYCALC_FIELD_YEAR], &f[DAYCALC_FIELD_MONTH], &f[DAYCALC_FIELD_MDAY]);
    daycalc_to_ordinal(day, NULL, &f[DAYCALC_FIELD_YDAY]);
    daycalc_to_iso_week(day, &f[DAYCALC_FIELD_ISO_YEAR], &f[DAYCALC_FIELD_ISO_WEEK],
                        &f[DAYCALC_FIELD_WEEKDAY]);
    f[DAYCALC_FIELD_QUARTER] = (f[DAYCALC_FIELD_MONTH] - 1) / 3 + 1;
    return f[field];
}

static int32_t week_of(const array_call *call, daycalc_day day, bool number)
{
    int32_t found[2];
    daycalc_to_week(day, call->weeks[0], call->weeks[1], call->weeks[2], &found[0], &found[1]);
    return found[number];
}

static daycalc_status between(const array_call *call, size_t i, daycalc_day from, int64_t *result)
{
    daycalc_day to = 0;
    int32_t months = 0;
    daycalc_status status = daycalc_from_serial(input(call, 1, i), call->epoch, &to);
    if (status == DAYCALC_OK && call->operation == WORKDAYS_COUNT) {
        status = daycalc_workdays_count(call->calendar, from, to, call->rule, result);
    } else if (status == DAYCALC_OK && call->operation == YEAR_FRACTION) {
        status = daycalc_year_fraction(from, to, call->rule, (double *)call->out[0].data + i);
    } else if (status == DAYCALC_OK) {
        status = daycalc_diff_months(from, to, &months);
        *result = months;
    }
    return status;
}

/* The value of the first output, before it is narrowed. */
static daycalc_status compute(const array_call *call, size_t i, daycalc_day day, int64_t *result)
{
    daycalc_status status = DAYCALC_OK;
    switch (call->operation) {
    case TO_YMD:
    case FIELD:
    case FORMAT_ISO:
    case FORMAT:
        *result = field_of(day, call->operation == FIELD ? call->rule : DAYCALC_FIELD_YEAR);
        return DAYCALC_OK;
    case TO_WEEK:
        *result = week_of(call, day, false);
        return DAYCALC_OK;
    case TO_TICKS:
        return daycalc_to_ticks(day, call->ticks_per_day, 0, result);
    case DIFF_MONTHS:
    case YEAR_FRACTION:
    case WORKDAYS_COUNT:
        return between(call, i, day, result);
    case ADD_MONTHS:
        status = daycalc_add_months(day, call->amount, call->rule, &day);
        break;
    case ADD_MONTHS_EACH:
        status = daycalc_add_months(day, input(call, 1, i), call->rule, &day);
        break;
    case END_OF:
        status = daycalc_end_of(day, call->rule, call->amount, &day);
        break;
    case START_OF:
        status = daycalc_start_of(day, call->rule, call->amount, &day);
        break;
    case WORKDAYS_ADD:
        status = daycalc_workdays_add(call->calendar, day, input(call, 1, i), call->rule, &day);
        break;
    default:
        break;
    }
    *result = (int64_t)day - call->epoch;
    return status;
}

static daycalc_status append_text(const array_call *call, size_t i, bool present, daycalc_day day)
{
    int32_t *const offsets = call->out[0].data;
    char text[100];
    size_t length = 0;
    if (present && call->operation == FORMAT) {
        daycalc_pattern_format(call->pattern, day, text, sizeof text, &length);
    } else if (present) {
        daycalc_format_iso(day, text, sizeof text, &length);
    }
    const bool fits = (size_t)offsets[i] + length <= call->out[1].size;
    memcpy((char *)call->out[1].data + offsets[i], text, fits ? length : 0);
    offsets[i + 1] = offsets[i] + (int32_t)(fits ? length : 0);
    return fits ? DAYCALC_OK : DAYCALC_E_BUFFER;
}

static daycalc_status predict_element(const array_call *call, size_t i)
{
    daycalc_day day = 0;
    int64_t result = 0;
    const bool missing = is_missing(call, i);
    daycalc_status status = missing ? DAYCALC_OK : read_day(call, i, &day);
    if (!missing && status == DAYCALC_OK) {
        status = compute(call, i, day, &result);
    }
    if (status == DAYCALC_OK &&
        !(call->operation == TO_TICKS ? result != INT64_MIN : ref_is_day(result))) {
        status = DAYCALC_E_RANGE;
    }
    const bool present = !missing && status == DAYCALC_OK;
    if (writes_text(call->operation)) {
        return status | append_text(call, i, present, day);
    }
    if (call->operation == YEAR_FRACTION) {
        double *const fraction = (double *)call->out[0].data + i;
        *fraction = present ? *fraction : (double)NAN;
    } else if (call->operation == TO_TICKS) {
        ((int64_t *)call->out[0].data)[i] = present ? result : INT64_MIN;
    } else {
        ((int32_t *)call->out[0].data)[i] = present ? (int32_t)result : INT32_MIN;
    }
    if (call->operation == TO_WEEK) {
        ((uint8_t *)call->out[1].data)[i] = (uint8_t)(present ? week_of(call, day, true) : 0);
    }
    if (call->operation == TO_YMD) {
        ((uint8_t *)call->out[1].data)[i] =
            (uint8_t)(present ? field_of(day, DAYCALC_FIELD_MONTH) : 0);
        ((uint8_t *)call->out[2].data)[i] =
            (uint8_t)(present ? field_of(day, DAYCALC_FIELD_MDAY) : 0);
    }
    return status;
}

verdict predict(const array_call *call)
{
    verdict first = {DAYCALC_OK, call->count};
    if (writes_text(call->operation)) {
        *(int32_t *)call->out[0].data = 0;
    }
    for (size_t i = 0; i < call->count; i++) {
        const daycalc_status status = predict_element(call, i);
        if (status != DAYCALC_OK && first.status == DAYCALC_OK) {
            first = (verdict){status, i};
        }
    }
    return first;
}
