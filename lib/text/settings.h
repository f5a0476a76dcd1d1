/* What the caller says about the dates in a text, beside how they are spelled. */
#ifndef DAYCALC_TEXT_SETTINGS_H
#define DAYCALC_TEXT_SETTINGS_H

#include "text/names.h"

/* Sets of orders have a bit for each. */
enum {
    DC_DMY = DC_BIT(DAYCALC_ORDER_DMY),
    DC_MDY = DC_BIT(DAYCALC_ORDER_MDY),
    DC_YEAR_FIRST = DC_BIT(DAYCALC_ORDER_YMD),
    DC_YEAR_LAST = DC_DMY | DC_MDY,
    DC_ALL_ORDERS = DC_YEAR_FIRST | DC_YEAR_LAST,
};

/* What a text's column says of six or seven bare digits, as in 200109 and 2017092. */
typedef enum {
    DC_ANY_COLUMN,
    DC_EIGHT_DIGITS,   /* it has dates of eight digits, so fewer may be a date that is cut short */
    DC_EIGHT_IN_ORDER, /* and its order is stated or proved, so a lost zero can be put back */
} dc_column_kind;

typedef struct {
    int32_t order; /* for loose text: unknown, DMY, MDY or YMD */
    int32_t first_year;
    /* The range of the dates. A day outside it is no reading. */
    daycalc_day first;
    daycalc_day last;
    const dc_vocabulary *names; /* or NULL if all are English */
    dc_column_kind column;
} dc_settings;

static inline dc_settings dc_settings_of(int32_t order, int32_t first_year)
{
    return (dc_settings){order, first_year, DAYCALC_MIN_DAY, DAYCALC_MAX_DAY, NULL, DC_ANY_COLUMN};
}

static inline bool dc_has_year_last(const dc_settings *settings)
{
    return settings->order == DAYCALC_ORDER_DMY || settings->order == DAYCALC_ORDER_MDY;
}

static inline bool dc_has_range(const dc_settings *settings)
{
    return settings->first != DAYCALC_MIN_DAY || settings->last != DAYCALC_MAX_DAY;
}

static inline bool dc_is_in_range(const dc_settings *settings, int64_t day)
{
    return (day >= settings->first) & (day <= settings->last);
}

#endif
