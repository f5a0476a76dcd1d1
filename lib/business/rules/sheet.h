/* A bit for each day that a calendar's text covers, and a year more at each end for the moves. */
#ifndef DAYCALC_BUSINESS_RULES_SHEET_H
#define DAYCALC_BUSINESS_RULES_SHEET_H

#include "business/rules/statement.h"

enum {
    DC_SHEET_MARGIN = 368 /* days: whole bytes, so that the covered days start one */
};

typedef struct {
    int32_t first_year; /* that it covers */
    int32_t last_year;
    daycalc_day start; /* of the margin */
    uint32_t days;
    uint8_t *works;
    /* How many holidays move from each day to the next that is worked; NULL if no rule does that. */
    uint16_t *leaving;
    /* Holidays in the first margin, in years that their calendar lacks. */
    struct {
        uint32_t most;
        int64_t latest; /* day that one can be on */
        size_t at;      /* of that one's rule */
    } unknown;
} dc_sheet;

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

/* Marks a rule's date as off, or counts it as leaving, if the rule applies in its year. */
void daycalc_private_place_day(const dc_sheet *sheet, const dc_statement *rule, int64_t day);

/* Places each date of a Gregorian rule. */
void daycalc_private_place_rule(const dc_sheet *sheet, const dc_statement *rule);

/* The same in another calendar. Returns false if a covered day depends on a year that it lacks. */
bool daycalc_private_place_world_rule(dc_sheet *sheet, const dc_statement *rule);

/* After the moves have landed: whether those holidays could have pushed one onto a covered day. */
bool daycalc_private_moves_in_doubt(const dc_sheet *sheet);

/* Lands the holidays that are leaving. Returns false if one that leaves a covered day cannot. */
bool daycalc_private_land_moves(const dc_sheet *sheet);

#endif
