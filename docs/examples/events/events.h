/* What the files of this example share. Start reading at main.c. */
#ifndef EVENTS_H
#define EVENTS_H

#include <daycalc.h>
#include <libical/ical.h>
#include <stdbool.h>

enum {
    DAY_SECONDS = 24 * 60 * 60
};

/* A date or a time, as a clock in its zone shows it. */
typedef struct {
    int64_t seconds;    /* from the midnight that starts day 0 */
    icaltimezone *zone; /* NULL for a date, and for a time that names no zone */
    bool is_date;
} moment;

/* The days are counted on the calendar, so one may have 23 hours. The seconds really pass. */
typedef struct {
    int32_t days;
    int64_t seconds;
} length;

typedef struct {
    moment start;
    length length;
} occurrence;

/* All the occurrences of an event. */
typedef struct {
    icalcomponent *event;
    occurrence first;
    daycalc_recurrence *starts; /* of those that are like the first, or NULL if it is refused */
    icalarray *extras;          /* those of RDATE, which may each have their own time and length */
} series;

/* The days from one to another, both included. */
typedef struct {
    daycalc_day first;
    daycalc_day last;
} span;

/* report.c */

/* Ends the program if an allocation has failed. */
void *allocated(void *memory);
/* Says what is wrong with an event. The caller goes on until it reaches drop_if_refused(). */
void refuse(icalcomponent *event, const char *why, const char *detail);
void add_day(icalcomponent *event, daycalc_day day);
/* Drops the days that were added since the last call, if anything was refused since then. */
void drop_if_refused(void);
/* Prints the days in order, and gives the exit code. */
int print_days(void);

/* read.c */

/* An event's RRULE or EXRULE line is kept whole, as the text of a property of this kind. */
#define RULE_PROPERTY ICAL_COMMENT_PROPERTY

/* A line that cannot be read is kept as the text of a property of this kind. */
#define FAULT_PROPERTY ICAL_XLICERROR_PROPERTY

/* Gives a component that holds the file's calendars. Ends the program if the file is damaged. */
icalcomponent *read_calendars(FILE *file);

/* times.c */

/* The zone that X-WR-TIMEZONE names, or NULL if the event's calendar has no such line. */
icaltimezone *calendar_zone(icalcomponent *event);
/* The same, but a name that is not known gives NULL too, and does not refuse the event. */
icaltimezone *known_calendar_zone(icalcomponent *event);
/* Checks a time, and gives it the zone of a property's TZID. The property may be NULL. */
moment moment_of(icalcomponent *event, struct icaltimetype time, icalproperty *property);
/* The value of a DTSTART, DTEND, EXDATE or RECURRENCE-ID. */
moment value_of(icalproperty *property);
/* The event's DTSTART. A time that names no zone is in the calendar's zone. */
moment start_of(icalcomponent *event);
/* The same instant in another zone. It stays as it is written if either zone is NULL. */
moment in_zone(moment time, icaltimezone *zone);
/* Refuses a time in a zone if the start's time has no zone to compare it with. */
void check_zone(icalcomponent *event, moment time, moment start);
/* The seconds that a zone is east of UTC at an instant. */
int32_t offset_at(icaltimezone *zone, int64_t utc);
daycalc_day day_of(int64_t seconds);
int64_t midnight_of(daycalc_day day);
/* The time as iCalendar writes it, without a zone. libical owns the text. */
const char *text_of(moment time);

/* occurrences.c */

/* The occurrence of an event's DTSTART, with its DTEND or DURATION. */
occurrence first_occurrence(icalcomponent *event);
/* The occurrence of an RDATE. It is as long as the first, unless the RDATE is a period. */
occurrence added_occurrence(icalcomponent *event, icalproperty *rdate, occurrence first);
/* Adds the days that an occurrence touches, and gives the last. An end at 00:00 adds no day. */
daycalc_day add_occurrence(icalcomponent *event, occurrence it, span window);

/* series.c */

/*
 * Gives an RDATE, EXDATE or RECURRENCE-ID in the form of the start: a date in an all-day event, and
 * otherwise a time in the start's zone.
 */
moment like_start(icalcomponent *event, moment value, moment start);
/* `moved` has the RECURRENCE-ID properties of the instances to leave out. It may be NULL. */
series read_series(icalcomponent *event, icalarray *moved);
void free_series(series *all);
bool has_instance(const series *all, moment id);
void add_series(const series *all, span window);

#endif
