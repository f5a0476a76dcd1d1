/* A bit for each day that a calendar's text covers, and a year more at each end for the moves. */
#ifndef DAYCALC_BUSINESS_RULES_SHEET_H
#define DAYCALC_BUSINESS_RULES_SHEET_H

#include "business/rules/statement.h"

enum {
    DC_SHEET_MARGIN = 368 /* days: whole bytes, so that the covered days start one */
};

/* The holidays that move `to next`, or those that move `to previous`. */
typedef struct {
    uint16_t *leaving; /* how many from each day, or NULL if no statement has such a move */
    /* Unknown holidays may move in from the margin, where another calendar's table has ended. */
    uint32_t most_unknown;
    int64_t known_days; /* between the nearest of those and the covered days */
    size_t unknown_at;  /* the offset of that one's rule */
} dc_movers;

typedef struct {
    int32_t first_year; /* that it covers */
    int32_t last_year;
    daycalc_day start; /* of the margin */
    uint32_t days;
    uint8_t *works;
    dc_movers movers[DC_DIRECTIONS];
} dc_sheet;

/*
 * The place that is some steps from the first day going forward, or from the last going backward.
 */
static inline uint32_t dc_place_along(const dc_sheet *sheet, dc_direction direction, uint32_t steps)
{
    return direction == DC_FORWARD ? steps : sheet->days - 1 - steps;
}

static inline bool dc_works_on(const dc_sheet *sheet, uint32_t place)
{
    return (sheet->works[place / 8] >> place % 8 & 1) != 0;
}

/* A day outside the sheet is of no interest. */
static inline void dc_mark(const dc_sheet *sheet, int64_t day, bool works)
{
    const uint64_t place = (uint64_t)(day - sheet->start);
    if (place < sheet->days) {
        const uint32_t others = sheet->works[place / 8] & ~(1U << place % 8);
        sheet->works[place / 8] = (uint8_t)(others | (uint32_t)works << place % 8);
    }
}

/* Marks the weekdays that are worked, from a day until an end. Spans must come in order. */
void daycalc_private_mark_weeks(const dc_sheet *sheet, int64_t day, int64_t end, uint32_t worked);

/* Marks a rule's date as off, or counts it as leaving, if the rule applies in its year. */
void daycalc_private_place_day(const dc_sheet *sheet, const dc_statement *rule, int64_t day);

/* Places each date of a Gregorian rule. */
void daycalc_private_place_rule(const dc_sheet *sheet, const dc_statement *rule);

/* The same in another calendar. Returns false if a covered day depends on a year that it lacks. */
bool daycalc_private_place_world_rule(dc_sheet *sheet, const dc_statement *rule);

/* Whether an unknown holiday could have pushed a moved one onto a covered day. */
bool daycalc_private_moves_in_doubt(const dc_sheet *sheet, dc_direction direction);

/* Lands the holidays that are leaving. Returns false if one that leaves a covered day cannot. */
bool daycalc_private_land_moves(const dc_sheet *sheet, dc_direction direction);

#endif
