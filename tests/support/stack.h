/* The limit that daycalc/base.h sets on the stack of a call. */
#ifndef TESTS_STACK_H
#define TESTS_STACK_H

#include "testing.h"

enum {
    MOST_STACK = 11 * 1024 /* glibc leaves a thread of 16 KiB a little more than this */
};

/* Runs a job, and fails the test if the job takes more stack than that. */
void run_in_little_stack(void (*job)(const void *), const void *argument);

#endif
