/* daycalc/schedule.h */
#include "calendar/months.h"

enum {
    THIRD_WEEK = 14 /* days of a month before it */
};

/* The wide regular date in the month that lies some months after the anchor's. */
static inline int64_t regular_date(dc_date anchor, int64_t months, int32_t mday)
{
    const dc_month month = dc_month_after(anchor, months);
    if (mday == DAYCALC_MDAY_THIRD_WEDNESDAY) {
        return dc_on_or_after(DAYCALC_WEDNESDAY, month.first_day + THIRD_WEEK);
    }
    return month.first_day + DC_MIN(mday, month.length) - 1;
}

daycalc_status daycalc_schedule(daycalc_day start, daycalc_day end, int32_t months, int32_t mday,
                                int32_t stub, daycalc_day *out, size_t size, size_t *count)
{
    daycalc_status status =
        dc_check_two(months > 0 && dc_between(mday, DAYCALC_MDAY_THIRD_WEDNESDAY, 31) &&
                         dc_between(stub, DAYCALC_STUB_NONE, DAYCALC_STUB_LONG_LAST),
                     start, end);
    status = status == DAYCALC_OK && start >= end ? DAYCALC_E_ARGUMENT : status;
    if (status != DAYCALC_OK) {
        return dc_fail_days(status, out, size, 0, count);
    }
    const bool backward = stub == DAYCALC_STUB_SHORT_FIRST || stub == DAYCALC_STUB_LONG_FIRST;
    const int64_t step = backward ? -months : months;
    const daycalc_day anchor_day = backward ? end : start;
    const daycalc_day other_day = backward ? start : end;
    const dc_date anchor = dc_date_of(anchor_day);
    const dc_date other = dc_date_of(other_day);
    mday = mday == DAYCALC_MDAY_OF_ANCHOR ? anchor.mday : mday;

    /* Only the last regular date from the anchor can fall on or beyond the other end. */
    const int64_t periods = (dc_month_number(other) - dc_month_number(anchor)) / step;
    const int64_t furthest = regular_date(anchor, periods * step, mday);
    if (regular_date(anchor, 0, mday) != anchor_day ||
        (furthest != other_day && stub == DAYCALC_STUB_NONE)) {
        return dc_fail_days(DAYCALC_E_DAY, out, size, 0, count);
    }
    int64_t between = periods - (backward ? furthest <= start : furthest >= end);
    between -= between > 0 && furthest != other_day &&
               (stub == DAYCALC_STUB_LONG_FIRST || stub == DAYCALC_STUB_LONG_LAST);

    const size_t needed = (size_t)between + 2;
    if (size < needed || out == NULL) {
        return size < needed ? dc_fail_days(DAYCALC_E_BUFFER, out, size, needed, count)
                             : dc_fail_days(DAYCALC_E_ARGUMENT, NULL, 0, 0, count);
    }
    out[0] = start;
    for (int64_t i = 1; i <= between; i++) {
        out[i] = (daycalc_day)regular_date(anchor, (backward ? i - between - 1 : i) * months, mday);
    }
    out[needed - 1] = end;
    dc_put_size(count, needed);
    return DAYCALC_OK;
}
