/* The SQL aggregate date_order(text [, first_year]). */
#include "functions.h"
#include "reading.h"

/* The state of one group of rows, which SQLite sets to zero. */
typedef struct {
    daycalc_pattern *reader;
    int32_t first_year;
    uint64_t tally[DAYCALC_TALLY_SIZE];
    /* A tally does not tell rows that fit several orders from rows that fit none. These do. */
    bool has_date;
    char *first_fault;
} group;

static bool is_date_in_some_order(sql_text text, int32_t first_year)
{
    daycalc_day day = 0;
    for (int32_t order = DAYCALC_ORDER_DMY; order <= DAYCALC_ORDER_YMD; order++) {
        if (daycalc_parse_loose(text.bytes, text.length, order, first_year, &day, NULL) ==
            DAYCALC_OK) {
            return true;
        }
    }
    return false;
}

/* Gives NULL after it has made the call fail. */
static group *group_of(sql_call *call, int32_t first_year)
{
    group *const rows = sqlite3_aggregate_context(call->context, sizeof *rows);
    if (rows == NULL) {
        fail_with(call, NULL);
        return NULL;
    }
    if (rows->reader == NULL) {
        rows->reader = new_reader(call, DAYCALC_ORDER_UNKNOWN, first_year);
        rows->first_year = first_year;
    } else if (first_year != rows->first_year) {
        refuse(call, 1, "date_order needs the same first year for every row");
        return NULL;
    }
    return rows->reader != NULL ? rows : NULL;
}

void date_order_step(sql_call *call)
{
    sql_text text;
    int32_t first_year = 0;
    if (!get_written(call, 0, &text) || !get_first_year(call, 1, &first_year)) {
        return;
    }
    group *const rows = group_of(call, first_year);
    if (rows == NULL) {
        return;
    }
    /* SQLite holds no value of more than INT32_MAX bytes, so these offsets cannot be bad. */
    const int32_t offsets[] = {0, (int32_t)text.length};
    daycalc_array_tally_order(rows->reader, text.bytes, text.length, offsets, 1, rows->tally);

    rows->has_date = rows->has_date || is_date_in_some_order(text, first_year);
    if (!rows->has_date && rows->first_fault == NULL) {
        char why[EXPLANATION_SIZE];
        explain_reading(rows->reader, text, why);
        if (why[0] != '\0' && (rows->first_fault = describe(call->values[0], why)) == NULL) {
            fail_with(call, NULL);
        }
    }
}

/* If every row is NULL or blank, this sets no result, and so gives NULL. */
static void give_order(sqlite3_context *context, const group *rows)
{
    int32_t order = DAYCALC_ORDER_UNKNOWN;
    const daycalc_status status = daycalc_order_from_tally(rows->tally, &order, NULL);
    if (status == DAYCALC_OK) {
        sqlite3_result_text(context, order_names[order], -1, SQLITE_STATIC);
    } else if (status == DAYCALC_E_SYNTAX) {
        sqlite3_result_error(context,
                             "no order: the rows need different orders; explain_date() with an "
                             "order shows the rows that do not fit it",
                             -1);
    } else if (rows->has_date) {
        sqlite3_result_error(context,
                             "no order: the rows fit several orders, which give different days; "
                             "give read_date() the order that the source uses",
                             -1);
    } else if (rows->first_fault != NULL) {
        give_error(context,
                   sqlite3_mprintf("no order: no row can be read; for %s", rows->first_fault));
    }
}

/* SQLite also calls this when a query stops early. */
void date_order_final(sqlite3_context *context)
{
    group *const rows = sqlite3_aggregate_context(context, 0);
    if (rows != NULL) {
        give_order(context, rows);
        daycalc_pattern_free(rows->reader);
        sqlite3_free(rows->first_fault);
    }
}
