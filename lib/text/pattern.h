/* A compiled pattern, and the fields of a day that its steps read and write. */
#ifndef DAYCALC_TEXT_PATTERN_H
#define DAYCALC_TEXT_PATTERN_H

#include "calendar/floor.h"
#include "calendar/week.h"

enum {
    DC_MAX_PATTERN = 1024,
    DC_MAX_NAME = 64,
};

typedef enum {
    DC_YEAR,
    DC_ISO_YEAR,
    DC_CENTURY,
    DC_SHORT_YEAR,
    DC_SHORT_ISO_YEAR,
    DC_MONTH,
    DC_ISO_WEEK,
    DC_SUNDAY_WEEK, /* week 1 starts on the year's first Sunday, */
    DC_MONDAY_WEEK, /* or Monday, and the days before are week 0 */
    DC_MDAY,
    DC_YDAY,
    DC_WEEKDAY,
    DC_WEEKDAY_FROM_0, /* Sunday is 0 */
    DC_FIELD_COUNT
} dc_field;

#define DC_BIT(field) (1U << (field))

typedef enum {
    DC_STEP_LITERAL,
    DC_STEP_NUMBER,
    DC_STEP_NAME,
    DC_STEP_SHORT_NAME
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
    bool digit_may_follow;
} dc_step;

typedef struct {
    uint8_t length;
    char text[DC_MAX_NAME];
} dc_name;

typedef struct {
    dc_name full;
    dc_name abbreviated;
} dc_names;

struct daycalc_pattern {
    dc_names months[12];
    dc_names weekdays[7];
    int32_t first_year;
    uint32_t fields;    /* a DC_BIT for each that has a step */
    uint32_t redundant; /* those of them that the route does not use */
    dc_route route;
    size_t step_count;
    dc_step steps[];
};

DC_INLINE bool dc_is_signed_field(uint32_t field)
{
    return field <= DC_CENTURY;
}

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
    case DC_ISO_WEEK:
        return dc_iso_week_of(day).week;
    case DC_SUNDAY_WEEK:
        return (dc_ordinal_of(day).yday + 6 - dc_days_since(DC_SUNDAY, day)) / 7;
    case DC_MONDAY_WEEK:
        return (dc_ordinal_of(day).yday + 6 - dc_days_since(DC_MONDAY, day)) / 7;
    case DC_MDAY:
        return date.mday;
    case DC_YDAY:
        return dc_ordinal_of(day).yday;
    case DC_WEEKDAY:
        return dc_weekday(day);
    default:
        return dc_days_since(DC_SUNDAY, day);
    }
}

#endif
