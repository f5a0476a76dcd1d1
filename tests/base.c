#include "testing.h"

START_TEST(version_is_the_projects)
{
    ck_assert_str_eq(daycalc_version(), PROJECT_VERSION);
}
END_TEST

START_TEST(each_status_has_its_own_message)
{
    /* -1 stands for all that are unknown. */
    for (daycalc_status a = -1; a <= DAYCALC_E_NOT_COVERED; a++) {
        for (daycalc_status b = -1; b < a; b++) {
            ck_assert_str_ne(daycalc_strerror(a), daycalc_strerror(b));
        }
    }
    ck_assert_str_eq(daycalc_strerror(DAYCALC_E_NOT_COVERED + 1), daycalc_strerror(-1));
    ck_assert_str_eq(daycalc_strerror(INT32_MIN), daycalc_strerror(INT32_MAX));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, version_is_the_projects);
    tcase_add_test(tests, each_status_has_its_own_message);
}
