/* The month and the day of each day of a March year, which the compiler works out. */
#include "calendar/civil.h"

#define MARCH_MONTH(n) ((100 * (n) + 52) / 3060)
#define DAY(n)                                                                                     \
    {                                                                                              \
        (MARCH_MONTH(n) + 2) % 12 + 1, (n) - (306 * MARCH_MONTH(n) + 5) / 10 + 1                   \
    }

#define DAYS_6(n) DAY(n), DAY((n) + 1), DAY((n) + 2), DAY((n) + 3), DAY((n) + 4), DAY((n) + 5)
#define DAYS_30(n) DAYS_6(n), DAYS_6((n) + 6), DAYS_6((n) + 12), DAYS_6((n) + 18), DAYS_6((n) + 24)
#define DAYS_120(n) DAYS_30(n), DAYS_30((n) + 30), DAYS_30((n) + 60), DAYS_30((n) + 90)

const dc_month_day daycalc_private_month_days[366] = {DAYS_120(0), DAYS_120(120), DAYS_120(240),
                                                      DAYS_6(360)};
