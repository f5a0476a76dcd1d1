/* The parts of a statement. Each step fills in its own fields. */
#ifndef DAYCALC_BUSINESS_RULES_GRAMMAR_H
#define DAYCALC_BUSINESS_RULES_GRAMMAR_H

#include "business/rules/statement.h"

static inline int32_t dc_take_year(dc_cursor *in)
{
    return daycalc_private_take_number(in, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR, DAYCALC_E_RANGE,
                                       DC_WHY_YEAR);
}

static inline bool dc_take_range_mark(dc_cursor *in)
{
    return dc_take(in, "to - " DC_EN_DASH);
}

static inline void dc_check_direction(dc_cursor *in, int32_t first, int32_t last, size_t last_at)
{
    if (last < first) {
        daycalc_private_refuse(in, DAYCALC_E_RANGE, last_at, DC_WHY_BACKWARDS);
    }
}

/* yearly.c: a yearly rule, up to its shift. */
void daycalc_private_take_yearly_date(dc_cursor *in, dc_statement *out);

/* clauses.c: `from` or `until`, and its year. Returns false if neither is there. */
bool daycalc_private_take_bound(dc_cursor *in, dc_coverage covered, dc_statement *out);

/* clauses.c: the years after `except`. */
void daycalc_private_take_exceptions(dc_cursor *in, dc_coverage covered, dc_statement *out);

/* clauses.c: a move, such as "sat sun to next". */
void daycalc_private_take_move(dc_cursor *in, dc_statement *out);

/* rows.c: a date or a range of dates, and the rest of its line. */
void daycalc_private_take_listed(dc_cursor *in, dc_statement_kind kind, dc_list *list,
                                 dc_statement *out);

/* rows.c: a line whose date is not in its first cell, but at `date`. */
void daycalc_private_take_row(dc_cursor *in, dc_cursor *date, dc_list *list, dc_statement *out);

/* rows.c: gives a failed statement the fault of a row, if the line may have been meant as a row. */
void daycalc_private_blame_row(dc_cursor *in, const dc_cursor *start, const dc_list *list);

#endif
