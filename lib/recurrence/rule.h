/* An RRULE as it is written, checked against RFC 5545 and RFC 7529. */
#ifndef DAYCALC_RECURRENCE_RULE_H
#define DAYCALC_RECURRENCE_RULE_H

#include "recurrence/moment.h"

enum {
    DC_ENDLESS = -1 /* as a count */
};

typedef enum {
    DC_DAILY,
    DC_WEEKLY,
    DC_MONTHLY,
    DC_YEARLY
} dc_frequency;

typedef enum {
    DC_SKIP_OMIT,
    DC_SKIP_BACKWARD,
    DC_SKIP_FORWARD
} dc_skip;

typedef enum {
    DC_BYMONTH,
    DC_BYWEEKNO,
    DC_BYYEARDAY,
    DC_BYMONTHDAY,
    DC_BYSETPOS,
    DC_BYDAY,  /* the parts before it are lists of numbers */
    DC_BYHOUR, /* the parts before it pick days */
    DC_BYMINUTE,
    DC_BYSECOND,
    DC_FREQ,
    DC_INTERVAL,
    DC_COUNT_PART,
    DC_UNTIL,
    DC_WKST,
    DC_RSCALE,
    DC_SKIP,
    DC_RULE_PARTS
} dc_rule_part;

/* Places from 1 to 366 in something, counted from its start and from its end. */
typedef struct {
    uint64_t bits[2][6];
} dc_places;

typedef struct {
    uint32_t parts; /* a bit for each that is there */
    dc_frequency frequency;
    int32_t interval;
    int32_t count;
    dc_moment until;
    int32_t week_start;
    dc_skip skip;
    dc_places lists[DC_BYDAY];
    uint32_t weekdays;                      /* those without a number, a bit each from Monday */
    uint32_t numbered_weekdays;             /* those with one */
    dc_places nth_weekdays[DAYCALC_SUNDAY]; /* from Monday */
} dc_rule;

static inline bool dc_has_part(const dc_rule *rule, dc_rule_part part)
{
    return (rule->parts >> part & 1) != 0;
}

/* A negative place counts from the end. */
static inline void dc_add_place(dc_places *places, int32_t place)
{
    const uint32_t size = (uint32_t)(place < 0 ? -place : place);
    places->bits[place < 0][size / 64] |= UINT64_C(1) << size % 64;
}

/* Whether a place among `count` is listed, from either end. */
static inline bool dc_is_listed(const dc_places *places, int32_t place, int32_t count)
{
    const uint32_t forward = (uint32_t)place;
    const uint32_t backward = (uint32_t)(count + 1 - place);
    return ((places->bits[0][forward / 64] >> forward % 64 |
             places->bits[1][backward / 64] >> backward % 64) &
            1) != 0;
}

/* Reads the rest of the text as one rule. `start` is that of its event, or NULL if it has none. */
void daycalc_private_read_rule(dc_cursor *in, const dc_moment *start, dc_rule *out);

#endif
