/* Runs one suite. With a kernel's name as argument, runs it on that kernel or says it skipped. */
#include <stdio.h>

#include "testing.h"

enum {
    EXIT_SKIPPED = 77
};

int main(int argc, char **argv)
{
    if (argc > 1 && (setenv("DAYCALC_KERNEL", argv[1], 1) != 0 ||
                     strcmp(daycalc_kernel_name(), argv[1]) != 0)) {
        printf("skipped: this CPU cannot run the %s kernel\n", argv[1]);
        return EXIT_SKIPPED;
    }
    Suite *const suite = suite_create(argv[0]);
    TCase *const tests = tcase_create(argc > 1 ? argv[1] : "all");
    tcase_set_timeout(tests, 0); /* meson keeps the time */
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *const runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
