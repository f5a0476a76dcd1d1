/* daycalc/epoch.h: the two date systems of Excel. */
#include "calendar/excel.h"

#include <string.h>

daycalc_status daycalc_from_excel(double serial, int32_t system, daycalc_day *out)
{
    if (out == NULL || !dc_is_excel_system(system)) {
        return dc_fail_day(DAYCALC_E_ARGUMENT, out);
    }
    uint64_t bits = 0;
    memcpy(&bits, &serial, sizeof bits);
    return dc_from_excel(bits, system, out);
}

daycalc_status daycalc_to_excel(daycalc_day day, int32_t system, int32_t *out)
{
    daycalc_status status = dc_check(out != NULL && dc_is_excel_system(system), day);
    int64_t serial = (int64_t)day - dc_excel_epoch(system);
    if (system == DAYCALC_EXCEL_1900 && serial <= DC_FALSE_LEAP_DAY) {
        serial--;
    }
    if (status == DAYCALC_OK && (serial < dc_first_serial(system) || day > DC_EXCEL_LAST_DAY)) {
        status = DAYCALC_E_RANGE;
    }
    dc_put(out, status == DAYCALC_OK ? (int32_t)serial : 0);
    return status;
}
