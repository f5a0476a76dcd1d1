/* Loads the library at run time, and asks for each function in the version it was written for. */
#define _GNU_SOURCE /* NOLINT: glibc's own switch, for dlvsym() */

#include <daycalc.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

/* The header gives each pointer its type, so no signature is typed again. */
#define LOAD(library, name) __extension__(__typeof__(&(name))) dlvsym(library, #name, "DAYCALC_1.0")

int main(void)
{
    void *const library = dlopen("libdaycalc.so.1", RTLD_NOW);
    if (library == NULL) {
        fprintf(stderr, "%s\n", dlerror());
        return EXIT_FAILURE;
    }
    __typeof__(daycalc_from_ymd) *const from_ymd = LOAD(library, daycalc_from_ymd);
    __typeof__(daycalc_strerror) *const describe = LOAD(library, daycalc_strerror);
    if (from_ymd == NULL || describe == NULL) {
        fputs("libdaycalc.so.1 lacks DAYCALC_1.0\n", stderr);
        return EXIT_FAILURE;
    }
    for (int year = 2024; year >= 2023; year--) {
        daycalc_day day;
        const daycalc_status status = from_ymd(year, 2, 29, &day);
        if (status == DAYCALC_OK) {
            printf("%d-02-29 is Unix day %d\n", year, (int)(day - DAYCALC_EPOCH_UNIX));
        } else {
            printf("%d-02-29: %s\n", year, describe(status));
        }
    }
    return dlclose(library) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
