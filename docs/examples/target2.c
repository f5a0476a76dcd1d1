/* The euro payment system's calendar, TARGET2, and when trades made before its holidays settle. */
#include <daycalc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_YEAR = 2002, /* these closing days have held since then */
    YEARS = 100,
};

static daycalc_status make_target2(daycalc_workdays **out)
{
    static const int32_t fixed[4][2] = {{1, 1}, {5, 1}, {12, 25}, {12, 26}};
    daycalc_day holidays[YEARS * 6];
    size_t count = 0;
    /* A call that failed would leave DAYCALC_NO_DAY, which daycalc_workdays_new() refuses. */
    for (int32_t year = FIRST_YEAR; year < FIRST_YEAR + YEARS; year++) {
        for (size_t i = 0; i < 4; i++) {
            daycalc_from_ymd(year, fixed[i][0], fixed[i][1], &holidays[count++]);
        }
        daycalc_day easter;
        daycalc_easter(year, DAYCALC_EASTER_WESTERN, &easter);
        daycalc_add_days(easter, -2, &holidays[count++]); /* Good Friday */
        daycalc_add_days(easter, 1, &holidays[count++]);  /* Easter Monday */
    }
    return daycalc_workdays_new(DAYCALC_WEEKMASK_MONDAY_TO_FRIDAY, holidays, count, NULL, 0, out);
}

int main(void)
{
    static const char *const trades[] = {"2026-04-02", "2026-12-23", "2026-12-25"};
    daycalc_workdays *target2;
    daycalc_status status = make_target2(&target2);
    if (status != DAYCALC_OK) {
        fprintf(stderr, "%s\n", daycalc_strerror(status));
        return EXIT_FAILURE;
    }
    for (size_t i = 0; i < sizeof trades / sizeof *trades; i++) {
        daycalc_day day;
        char settled[DAYCALC_ISO_SIZE];
        daycalc_parse_iso(trades[i], strlen(trades[i]), &day, NULL);
        status = daycalc_workdays_add(target2, day, 2, DAYCALC_ROLL_REJECT, &day);
        daycalc_format_iso(day, settled, sizeof settled, NULL);
        printf("%s T+2: %s\n", trades[i],
               status == DAYCALC_OK ? settled : daycalc_strerror(status));
    }
    daycalc_workdays_free(target2);
    return EXIT_SUCCESS;
}
