/* Between a suite and what runs it: Check, or on some targets bare/runner.c. */
#ifndef TESTS_SUPPORT_RUNNER_H
#define TESTS_SUPPORT_RUNNER_H

#include <check.h>
#include <stdbool.h>

/* Each suite's file defines this. */
void add_tests(TCase *tests);

/* Whether there were tests, and all passed. */
bool run_suite(const char *name, const char *variant);

#endif
