/* Times and their zones. libical takes a zone that it cannot use for UTC, so each is checked. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
#define _DEFAULT_SOURCE
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "events.h"

daycalc_day day_of(int64_t seconds)
{
    return (daycalc_day)(seconds / DAY_SECONDS - (seconds % DAY_SECONDS < 0));
}

int64_t midnight_of(daycalc_day day)
{
    return (int64_t)day * DAY_SECONDS;
}

static struct icaltimetype fields_of(moment time)
{
    const daycalc_day day = day_of(time.seconds);
    const int second = (int)(time.seconds - midnight_of(day));
    struct icaltimetype fields = {.hour = second / 3600,
                                  .minute = second / 60 % 60,
                                  .second = second % 60,
                                  .is_date = time.is_date};
    daycalc_to_ymd(day, &fields.year, &fields.month, &fields.day);
    return fields;
}

const char *text_of(moment time)
{
    return icaltime_as_ical_string(fields_of(time));
}

/* libical 3.0 has some years of the system's zones wrong, such as Israel's 2015, so ask libc. */
static int32_t system_offset_at(const char *name, int64_t utc)
{
    daycalc_day epoch = 0;
    daycalc_from_ymd(1970, 1, 1, &epoch);
    const time_t instant = (time_t)(utc - midnight_of(epoch));
    struct tm fields;
    const bool is_set = instant == utc - midnight_of(epoch) && setenv("TZ", name, 1) == 0;
    tzset();
    if (!is_set || localtime_r(&instant, &fields) == NULL) {
        fprintf(stderr, "events: a time cannot be converted to the zone %s\n", name);
        exit(1);
    }
    return (int32_t)fields.tm_gmtoff;
}

int32_t offset_at(icaltimezone *zone, int64_t utc)
{
    if (zone == icaltimezone_get_utc_timezone()) {
        return 0;
    }
    if (icalcomponent_get_parent(icaltimezone_get_component(zone)) == NULL) { /* not the file's */
        return system_offset_at(icaltimezone_get_location(zone), utc);
    }
    struct icaltimetype fields = fields_of((moment){.seconds = utc});
    /* libical's zones end in 2582. The calendar repeats after 400 years, and so do their rules. */
    while (fields.year >= 2500) {
        fields.year -= 400;
    }
    return icaltimezone_get_utc_offset_of_utc_time(zone, &fields, NULL);
}

moment in_zone(moment time, icaltimezone *zone)
{
    if (time.zone != NULL && zone != NULL && time.zone != zone) {
        /* A time that the clocks skip or show twice has the offset from before they change. */
        const int32_t before = offset_at(time.zone, time.seconds - DAY_SECONDS);
        const int32_t after = offset_at(time.zone, time.seconds - before);
        const int64_t utc =
            time.seconds - (offset_at(time.zone, time.seconds - after) == after ? after : before);
        time.seconds = utc + offset_at(zone, utc);
    }
    time.zone = zone;
    return time;
}

/* A VTIMEZONE needs a STANDARD or a DAYLIGHT. Each needs a start, two offsets and no bad line. */
static bool is_valid(icalcomponent *zone)
{
    icalcompiter at = icalcomponent_begin_component(zone, ICAL_ANY_COMPONENT);
    bool valid = icalcompiter_deref(&at) != NULL;
    for (icalcomponent *part; valid && (part = icalcompiter_deref(&at)); icalcompiter_next(&at)) {
        valid = !icalcomponent_get_first_property(part, FAULT_PROPERTY) &&
                icalcomponent_get_first_property(part, ICAL_DTSTART_PROPERTY) &&
                icalcomponent_get_first_property(part, ICAL_TZOFFSETFROM_PROPERTY) &&
                icalcomponent_get_first_property(part, ICAL_TZOFFSETTO_PROPERTY);
    }
    return valid;
}

/*
 * A place, such as America/Sao_Paulo, is looked up in the system first: Google writes a VTIMEZONE
 * with today's offset alone. Any other name, such as EST, means what the file says, if it says
 * anything.
 */
static icaltimezone *zone_named(icalcomponent *event, const char *name)
{
    icaltimezone *own = icalcomponent_get_timezone(icalcomponent_get_parent(event), name);
    own = own != NULL && is_valid(icaltimezone_get_component(own)) ? own : NULL;
    icaltimezone *const known =
        own == NULL || strchr(name, '/') != NULL ? icaltimezone_get_builtin_timezone(name) : NULL;
    return known != NULL ? known : own;
}

static icaltimezone *find_zone(icalcomponent *event, const char *name)
{
    icaltimezone *const zone = zone_named(event, name);
    if (zone == NULL) {
        refuse(event, "this zone is not known, and has no valid VTIMEZONE", name);
    }
    return zone;
}

static const char *calendar_zone_name(icalcomponent *event)
{
    /* X-WR-TIMEZONE is the only X property that read.c keeps. */
    icalproperty *const name =
        icalcomponent_get_first_property(icalcomponent_get_parent(event), ICAL_X_PROPERTY);
    return name != NULL ? icalproperty_get_value_as_string(name) : NULL;
}

icaltimezone *calendar_zone(icalcomponent *event)
{
    const char *const name = calendar_zone_name(event);
    return name != NULL ? find_zone(event, name) : NULL;
}

icaltimezone *known_calendar_zone(icalcomponent *event)
{
    const char *const name = calendar_zone_name(event);
    return name != NULL ? zone_named(event, name) : NULL;
}

moment moment_of(icalcomponent *event, struct icaltimetype time, icalproperty *property)
{
    icalparameter *const tzid =
        property != NULL ? icalproperty_get_first_parameter(property, ICAL_TZID_PARAMETER) : NULL;
    daycalc_day day = 0;
    if (daycalc_from_ymd(time.year, time.month, time.day, &day) != DAYCALC_OK) {
        refuse(event, "there is no such date", icaltime_as_ical_string(time));
        day = 0;
    }
    const int second = time.hour * 3600 + time.minute * 60 + (time.second < 60 ? time.second : 59);
    moment result = {midnight_of(day) + second, NULL, time.is_date};
    if (icaltime_is_utc(time)) {
        result.zone = icaltimezone_get_utc_timezone();
    } else if (tzid != NULL && !time.is_date) {
        result.zone = find_zone(event, icalparameter_get_tzid(tzid));
    }
    return result;
}

moment value_of(icalproperty *property)
{
    const struct icaltimetype time = icalvalue_get_datetimedate(icalproperty_get_value(property));
    return moment_of(icalproperty_get_parent(property), time, property);
}

moment start_of(icalcomponent *event)
{
    if (icalcomponent_get_first_property(event, ICAL_DTSTART_PROPERTY) == NULL) {
        refuse(event, "this line is missing", "DTSTART");
        return (moment){.is_date = true};
    }
    moment start = value_of(icalcomponent_get_first_property(event, ICAL_DTSTART_PROPERTY));
    if (start.zone == NULL && !start.is_date) {
        start.zone = calendar_zone(event);
    }
    return start;
}

void check_zone(icalcomponent *event, moment time, moment start)
{
    if (time.zone != NULL && start.zone == NULL && !start.is_date) {
        refuse(event, "another time has a zone, so this line needs one too", "DTSTART");
    }
}
