/* The SQL function from_excel(serial [, system]). */
#include "functions.h"
#include "reading.h"

/* A blank cell gives NULL, and is whatever read_date() takes as one. */
static void refuse_unless_blank(sql_call *call)
{
    sql_text text;
    daycalc_pattern *const reader =
        get_text(call, 0, &text) ? new_reader(call, DAYCALC_ORDER_UNKNOWN, 0) : NULL;
    if (reader != NULL && daycalc_pattern_parse(reader, text.bytes, text.length, &(daycalc_day){0},
                                                NULL) != DAYCALC_E_MISSING) {
        refuse(call, 0, "not a number");
    }
    daycalc_pattern_free(reader);
}

void from_excel(sql_call *call)
{
    const int type = sqlite3_value_numeric_type(call->values[0]);
    int32_t system = DAYCALC_EXCEL_1900;
    if (!get_integer(call, 1, &system)) {
        return;
    }
    daycalc_day day = 0;
    const double serial = sqlite3_value_double(call->values[0]);
    const daycalc_status status = daycalc_from_excel(serial, system, &day);
    if (status == DAYCALC_E_ARGUMENT) {
        refuse(call, 1, "the system must be 1900 or 1904");
    } else if (type != SQLITE_INTEGER && type != SQLITE_FLOAT) {
        refuse_unless_blank(call);
    } else if (status == DAYCALC_E_DAY) {
        refuse(call, 0, "no such day; a spreadsheet shows 29 February 1900, which never was");
    } else if (status != DAYCALC_OK) {
        refuse(call, 0,
               "out of range; serials run from 1 January %d to the year 9999, and "
               "read_date() reads digits such as 20240305",
               system);
    } else {
        give_day(call->context, day);
    }
}
