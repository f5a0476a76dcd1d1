/* The start and length of one occurrence, and the days that it touches. */
#include "events.h"

static length length_of(struct icaldurationtype duration)
{
    return (length){(int32_t)(7 * duration.weeks + duration.days),
                    INT64_C(3600) * duration.hours + INT64_C(60) * duration.minutes +
                        duration.seconds};
}

static length length_until(icalcomponent *event, moment start, moment end)
{
    icaltimezone *const utc = start.zone != NULL ? icaltimezone_get_utc_timezone() : NULL;
    check_zone(event, end, start);
    end.zone = end.zone != NULL ? end.zone : start.zone;
    const int64_t seconds = in_zone(end, utc).seconds - in_zone(start, utc).seconds;
    if (seconds < 0) {
        refuse(event, "the end is before the start", text_of(end));
    }
    return (length){0, seconds};
}

occurrence first_occurrence(icalcomponent *event)
{
    icalproperty *const end = icalcomponent_get_first_property(event, ICAL_DTEND_PROPERTY);
    icalproperty *const duration = icalcomponent_get_first_property(event, ICAL_DURATION_PROPERTY);
    const moment start = start_of(event);
    const length stated =
        duration != NULL ? length_of(icalproperty_get_duration(duration)) : (length){0, 0};
    const occurrence first = {start,
                              end != NULL ? length_until(event, start, value_of(end)) : stated};
    /* Thunderbird writes a DURATION of 0 beside a DTEND. */
    const int64_t seconds = (int64_t)stated.days * DAY_SECONDS + stated.seconds;
    if (end != NULL && seconds != 0 && seconds != first.length.seconds) {
        refuse(event, "two lines disagree", "DTEND and DURATION");
    }
    return first;
}

occurrence added_occurrence(icalcomponent *event, icalproperty *rdate, occurrence first)
{
    if (icalvalue_isa(icalproperty_get_value(rdate)) != ICAL_PERIOD_VALUE) {
        return (occurrence){like_start(event, value_of(rdate), first.start), first.length};
    }
    const struct icalperiodtype period = icalproperty_get_rdate(rdate).period;
    moment start = moment_of(event, period.start, rdate);
    start = first.start.is_date ? start : like_start(event, start, first.start);
    return (occurrence){start,
                        icaltime_is_null_time(period.end)
                            ? length_of(period.duration)
                            : length_until(event, start, moment_of(event, period.end, rdate))};
}

daycalc_day add_occurrence(icalcomponent *event, occurrence it, span window)
{
    icaltimezone *const utc = icaltimezone_get_utc_timezone();
    icaltimezone *const shown = it.start.zone == utc ? calendar_zone(event) : it.start.zone;
    moment end = it.start;
    end.seconds += (int64_t)it.length.days * DAY_SECONDS;
    end = in_zone(end, end.zone != NULL ? utc : NULL);
    end.seconds += it.length.seconds - 1;
    const daycalc_day first = day_of(in_zone(it.start, shown).seconds);
    const daycalc_day ends = day_of(in_zone(end, shown).seconds);
    const daycalc_day last = ends > first ? ends : first;
    for (daycalc_day day = first > window.first ? first : window.first;
         day <= last && day <= window.last; day++) {
        add_day(event, day);
    }
    return last;
}
