/**
 * @file daycalc.h
 * @brief Calendar dates as day numbers.
 *
 * libdaycalc turns a date into one integer, the days since 1 March of year 0, and builds
 * conversion and arithmetic on that. It has no time zones and no clock.
 *
 * Include daycalc.h, which includes every topic header, and link with the flags that
 * `pkg-config --cflags --libs daycalc` prints.
 *
 * Read daycalc/base.h first: it has the rules for errors, NULL pointers, text and threads that
 * every function follows.
 */
#ifndef DAYCALC_H
#define DAYCALC_H

#include "daycalc/arithmetic.h"
#include "daycalc/array.h"
#include "daycalc/arrow.h"
#include "daycalc/base.h"
#include "daycalc/date.h"
#include "daycalc/day_count.h"
#include "daycalc/epoch.h"
#include "daycalc/explain.h"
#include "daycalc/historical.h"
#include "daycalc/recurrence.h"
#include "daycalc/schedule.h"
#include "daycalc/text.h"
#include "daycalc/week.h"
#include "daycalc/workdays.h"
#include "daycalc/world.h"

#endif
