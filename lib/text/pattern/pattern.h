/* A compiled pattern, and the fields of a day that its steps read and write. */
#ifndef DAYCALC_TEXT_PATTERN_PATTERN_H
#define DAYCALC_TEXT_PATTERN_PATTERN_H

#include "calendar/week.h"
#include "text/template.h"

enum {
    DC_MAX_PATTERN = 1024,
    DC_MOST_STEPS_PER_BYTE = 3, /* the two bytes of %F make five */
    DC_MOST_FRACTION_DIGITS = 9,
};

typedef enum {
    DC_YEAR,
    DC_ISO_YEAR,
    DC_CENTURY,
    DC_SHORT_YEAR,
    DC_SHORT_ISO_YEAR,
    DC_MONTH,
    DC_QUARTER,
    DC_ISO_WEEK,
    DC_SUNDAY_WEEK, /* week 1 starts on the year's first Sunday, */
    DC_MONDAY_WEEK, /* or Monday, and the days before are week 0 */
    DC_MDAY,
    DC_YDAY,
    DC_WEEKDAY,
    DC_WEEKDAY_FROM_0, /* Sunday is 0 */
    DC_DATE_FIELDS,
    /* These are checked against their ranges, and dropped. */
    DC_HOUR = DC_DATE_FIELDS,
    DC_HOUR_OF_12,
    DC_MINUTE,
    DC_SECOND,
    DC_FRACTION
} dc_field;

typedef enum {
    DC_STEP_LITERAL,
    DC_STEP_NUMBER,
    DC_STEP_NAME,
    DC_STEP_SHORT_NAME,
    DC_STEP_HALF, /* AM or PM */
    DC_STEP_OFFSET,
    DC_STEP_ZONE
} dc_step_kind;

/* Which fields give the date when parsing. The rest are checked against it. */
typedef enum {
    DC_ROUTE_NONE,
    DC_ROUTE_YMD,
    DC_ROUTE_ORDINAL,
    DC_ROUTE_SUNDAY_WEEK,
    DC_ROUTE_MONDAY_WEEK,
    DC_ROUTE_ISO_WEEK
} dc_route;

typedef struct {
    uint8_t kind;  /* a dc_step_kind */
    uint8_t field; /* a dc_field */
    char byte;     /* a literal itself, or a number's padding: '0', ' ' or NUL for none */
    uint8_t width; /* of a padded number */
    /* For parsing a number: */
    uint8_t fewest_digits;
    uint8_t most_digits;
    /* Whether the next step can start with what would also lengthen this one. */
    bool open_ended;
} dc_step;

/* A plain pattern has only a year, a month, a day and two separators, as "%d/%m/%Y" has. */
typedef struct {
    dc_template form; /* of its padded texts; its length is 0 if the pattern is not plain */
    char text[sizeof "01/01/0001"];
    uint8_t separator_at[2];
} dc_plain_pattern;

/* The handle in text/reader/ owns what these point to. */
typedef struct {
    const dc_settings *settings;
    const dc_vocabulary *names; /* English, or as they were given */
    dc_step *steps;
    size_t step_count;
    bool can_write;
    uint32_t fields;    /* a DC_BIT for each of the date's that has a step */
    uint32_t redundant; /* those of them that the route does not use */
    bool partial;       /* the route lacks fields, which are those of the period's first day */
    dc_route route;
    dc_plain_pattern plain;
} dc_pattern;

static inline bool dc_is_signed_field(uint32_t field)
{
    return field <= DC_CENTURY;
}

static inline bool dc_is_name(const dc_step *step)
{
    return step->kind == DC_STEP_NAME || step->kind == DC_STEP_SHORT_NAME;
}

static inline bool dc_is_time_value(uint32_t field, int32_t value)
{
    static const int32_t highest[] = {23, 12, 59, 60, INT32_MAX};
    return dc_between(value, field == DC_HOUR_OF_12, highest[field - DC_HOUR]);
}

/* The time is midnight. */
DC_INLINE int32_t dc_field_of(uint32_t field, daycalc_day day, dc_date date)
{
    switch (field) {
    case DC_YEAR:
        return date.year;
    case DC_ISO_YEAR:
        return dc_iso_week_of(day).year;
    case DC_CENTURY:
        return (int32_t)dc_floor_div(date.year, 100);
    case DC_SHORT_YEAR:
        return (int32_t)dc_floor_mod(date.year, 100);
    case DC_SHORT_ISO_YEAR:
        return (int32_t)dc_floor_mod(dc_iso_week_of(day).year, 100);
    case DC_MONTH:
        return date.month;
    case DC_QUARTER:
        return (date.month + 2) / 3;
    case DC_ISO_WEEK:
        return dc_iso_week_of(day).week;
    case DC_SUNDAY_WEEK:
        return (dc_ordinal_of(day).yday + 6 - dc_days_since(DAYCALC_SUNDAY, day)) / 7;
    case DC_MONDAY_WEEK:
        return (dc_ordinal_of(day).yday + 6 - dc_days_since(DAYCALC_MONDAY, day)) / 7;
    case DC_MDAY:
        return date.mday;
    case DC_YDAY:
        return dc_ordinal_of(day).yday;
    case DC_WEEKDAY:
        return dc_weekday(day);
    case DC_WEEKDAY_FROM_0:
        return dc_days_since(DAYCALC_SUNDAY, day);
    default:
        return field == DC_HOUR_OF_12 ? 12 : 0;
    }
}

#endif
