/* Runs a suite with Check, each test in a process of its own. */
#include "runner.h"

bool run_suite(const char *name, const char *variant)
{
    Suite *const suite = suite_create(name);
    TCase *const tests = tcase_create(variant);
    tcase_set_timeout(tests, 0); /* meson keeps the time */
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *const runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed;
}
