/*
 * How time zones are written. A zone is only ever dropped, so nothing here knows what one means:
 * the point is to tell it from words that would change the date.
 */
#ifndef DAYCALC_TEXT_ZONE_H
#define DAYCALC_TEXT_ZONE_H

#include "text/cursor.h"

typedef struct {
    bool valid;
    size_t length; /* or the offset of the fault */
    size_t digits;
    int32_t hours;
} dc_offset;

typedef enum {
    DC_ZONE_PLACE,   /* an IANA name, such as Europe/Paris */
    DC_ZONE_USUAL,   /* an abbreviation that ends in T, or another that the tz database has */
    DC_ZONE_UNKNOWN, /* any other short word in capitals */
} dc_zone_kind;

typedef struct {
    size_t length; /* 0 if there is none */
    dc_zone_kind kind;
} dc_zone_name;

/* A sign and hours, then perhaps minutes and seconds: all after colons, or none. */
dc_offset daycalc_private_offset_at(const char *text, size_t length);

/* An abbreviation or an IANA name, in its original case. */
dc_zone_name daycalc_private_zone_name_at(const char *text, size_t length);

/* Whether an English month or weekday, or a word for an era or a calendar, is next. */
bool daycalc_private_bears_on_date(dc_cursor in);

#endif
