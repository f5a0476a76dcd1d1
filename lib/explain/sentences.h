/* The English for each reason. */
#ifndef DAYCALC_EXPLAIN_SENTENCES_H
#define DAYCALC_EXPLAIN_SENTENCES_H

#include "text/reasons.h"

/* In the sentence for a date, an asterisk stands for what explain/date.c puts in. */
const char *daycalc_private_sentence(dc_reason reason);

#endif
