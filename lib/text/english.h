/* English names, as in the C locale. The first three letters are the abbreviation. */
#ifndef DAYCALC_TEXT_ENGLISH_H
#define DAYCALC_TEXT_ENGLISH_H

#include "api.h"

enum {
    DC_SHORT_NAME = 3
};

/* Months are 1 to 12, and weekdays 1 to 7. */
DC_INLINE const char *dc_english_month(int32_t month)
{
    static const char names[][10] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};
    return names[month - 1];
}

DC_INLINE const char *dc_english_weekday(int32_t weekday)
{
    static const char names[][10] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                     "Friday", "Saturday", "Sunday"};
    return names[weekday - 1];
}

#endif
