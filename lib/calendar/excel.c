/* daycalc/epoch.h: the two date systems of Excel. */
#include "api.h"

enum {
    EPOCH_1904 = 695361, /* 1904-01-01 */
    LAST_DAY = 3652364,  /* 9999-12-31 */
    /*
     * The 1900 system counts a 29 February 1900. Serials after it are OLE Automation's, and
     * those before it are one less.
     */
    FALSE_LEAP_DAY = 60,
};

static bool is_system(int32_t system)
{
    return system == DAYCALC_EXCEL_1900 || system == DAYCALC_EXCEL_1904;
}

static daycalc_day epoch_of(int32_t system)
{
    return system == DAYCALC_EXCEL_1900 ? DAYCALC_EPOCH_OLE : EPOCH_1904;
}

static int32_t first_serial(int32_t system)
{
    return system == DAYCALC_EXCEL_1900 ? 1 : 0;
}

daycalc_status daycalc_from_excel(double serial, int32_t system, daycalc_day *out)
{
    if (out == NULL || !is_system(system)) {
        return dc_fail_day(DAYCALC_E_ARGUMENT, out);
    }
    /* NaN fails both comparisons. */
    if (!(serial >= first_serial(system) && serial < LAST_DAY + 1 - epoch_of(system))) {
        return dc_fail_day(DAYCALC_E_RANGE, out);
    }
    int32_t days = (int32_t)serial;
    if (system == DAYCALC_EXCEL_1900 && days <= FALSE_LEAP_DAY) {
        if (days == FALSE_LEAP_DAY) {
            return dc_fail_day(DAYCALC_E_DAY, out);
        }
        days++;
    }
    return dc_give_day(epoch_of(system) + days, out);
}

daycalc_status daycalc_to_excel(daycalc_day day, int32_t system, int32_t *out)
{
    daycalc_status status = dc_check(out != NULL && is_system(system), day);
    int64_t serial = (int64_t)day - epoch_of(system);
    if (system == DAYCALC_EXCEL_1900 && serial <= FALSE_LEAP_DAY) {
        serial--;
    }
    if (status == DAYCALC_OK && (serial < first_serial(system) || day > LAST_DAY)) {
        status = DAYCALC_E_RANGE;
    }
    dc_put(out, status == DAYCALC_OK ? (int32_t)serial : 0);
    return status;
}
