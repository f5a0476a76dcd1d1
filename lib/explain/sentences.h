/* The English for each reason. */
#ifndef DAYCALC_EXPLAIN_SENTENCES_H
#define DAYCALC_EXPLAIN_SENTENCES_H

#include "text/reasons.h"

const char *daycalc_private_sentence(dc_reason reason);

#endif
