/* Loads, uses and unloads the library a thousand times. valgrind looks for what that leaks. */
#include <daycalc.h>
#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>

#define CALL(name) (__extension__(__typeof__(&daycalc_##name)) dlsym(library, "daycalc_" #name))

static bool use(void *library)
{
    int32_t days[64] = {0};
    daycalc_pattern *pattern = NULL;
    daycalc_workdays *calendar = NULL;
    const bool worked = CALL(pattern_new)("%F", 2, &pattern, NULL) == DAYCALC_OK &&
                        CALL(workdays_new)(31, days, 64, NULL, 0, &calendar) == DAYCALC_OK &&
                        CALL(array_field)(days, 64, DAYCALC_EPOCH_UNIX, DAYCALC_FIELD_YEAR, days,
                                          NULL) == DAYCALC_OK &&
                        days[0] == 1970;
    CALL(pattern_free)(pattern);
    CALL(workdays_free)(calendar);
    return worked;
}

int main(void)
{
    for (int round = 0; round < 1000; round++) {
        void *const library = dlopen("libdaycalc.so.1", RTLD_NOW);
        if (library == NULL || !use(library) || dlclose(library) != 0 ||
            dlopen("libdaycalc.so.1", RTLD_NOW | RTLD_NOLOAD) != NULL) {
            (void)fprintf(stderr, "round %d failed, or left the library loaded\n", round);
            return 1;
        }
    }
    return 0;
}
