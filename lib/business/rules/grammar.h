/* The parts of a statement. Each step fills in its own fields. */
#ifndef DAYCALC_BUSINESS_RULES_GRAMMAR_H
#define DAYCALC_BUSINESS_RULES_GRAMMAR_H

#include "business/rules/statement.h"
#include "business/rules/tokens.h"

static inline int32_t dc_take_year(dc_cursor *in)
{
    return daycalc_private_take_number(in, DC_FIRST_RULE_YEAR, DC_LAST_RULE_YEAR, DAYCALC_E_RANGE,
                                       DC_WHY_YEAR);
}

/* yearly.c: a yearly rule, up to its shift. */
void daycalc_private_take_yearly_date(dc_cursor *in, dc_statement *out);

/* clauses.c: `from` or `until`, and its year. Returns false if neither is there. */
bool daycalc_private_take_bound(dc_cursor *in, dc_coverage covered, dc_statement *out);

/* clauses.c: the years after `except`. */
void daycalc_private_take_exceptions(dc_cursor *in, dc_coverage covered, dc_statement *out);

/* clauses.c: a move, such as "sat sun to next". */
void daycalc_private_take_move(dc_cursor *in, dc_statement *out);

#endif
