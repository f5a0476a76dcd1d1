/* Runs a suite without Check. */
#include "check.h"

#include "../runner.h"

void tcase_add_checked_fixture(TCase *tests, void (*set_up)(void), void (*tear_down)(void))
{
    tests->set_up = set_up;
    tests->tear_down = tear_down;
}

void tcase_add_loop_test(TCase *tests, void (*test)(int), int start, int end)
{
    for (int i = start; i < end; i++, tests->runs++) {
        if (tests->set_up != NULL) {
            tests->set_up();
        }
        test(i);
        if (tests->tear_down != NULL) {
            tests->tear_down();
        }
    }
}

bool run_suite(const char *name, const char *variant)
{
    TCase tests = {0};
    add_tests(&tests);
    printf("%s, %s: %d checks\n", name, variant, tests.runs);
    return tests.runs > 0;
}
