/* A user's program. It is also compiled as C++. */
#include <daycalc.h>
#include <stdio.h>

int main(void)
{
    daycalc_day day;
    int32_t week = 0;
    const daycalc_status status = daycalc_from_ymd(2024, 12, 31, &day);
    if (status != DAYCALC_OK ||
        daycalc_array_field(&day, 1, 0, DAYCALC_FIELD_ISO_WEEK, &week, NULL) != DAYCALC_OK) {
        return 1;
    }
    printf("Unix day %d, week %d\n", (int)(day - DAYCALC_EPOCH_UNIX), (int)week);
    return 0;
}
