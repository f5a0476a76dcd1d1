/* Runs one suite. With a kernel's name as argument, runs it on that kernel or says it skipped. */
#include <stdio.h>

#include "testing.h"

enum {
    EXIT_SKIPPED = 77
};

static bool choose_kernel(const char *name)
{
    static char setting[40];
    return snprintf(setting, sizeof setting, "DAYCALC_KERNEL=%s", name) > 0 &&
           putenv(setting) == 0 && strcmp(daycalc_kernel_name(), name) == 0;
}

int main(int argc, char **argv)
{
    if (argc > 1 && !choose_kernel(argv[1])) {
        printf("skipped: this CPU cannot run the %s kernel\n", argv[1]);
        return EXIT_SKIPPED;
    }
    return run_suite(argv[0], argc > 1 ? argv[1] : "all") ? EXIT_SUCCESS : EXIT_FAILURE;
}
