/* The SQL function from_excel(serial [, system]). */
#include "functions.h"
#include "values.h"

void from_excel(sql_call *call)
{
    const int type = sqlite3_value_numeric_type(call->values[0]);
    if (type != SQLITE_INTEGER && type != SQLITE_FLOAT) {
        refuse(call, 0, "not a number");
        return;
    }
    int32_t system = DAYCALC_EXCEL_1900;
    if (!get_integer(call, 1, &system)) {
        return;
    }
    daycalc_day day = 0;
    const double serial = sqlite3_value_double(call->values[0]);
    const daycalc_status status = daycalc_from_excel(serial, system, &day);
    if (status == DAYCALC_E_ARGUMENT) {
        refuse(call, 1, "the system must be 1900 or 1904");
    } else if (check(call, 0, status)) {
        give_day(call->context, day);
    }
}
